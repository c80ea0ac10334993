"""Jobs that may fail one by one."""

import pytest

from firnline.geophysics.errors import FirnlineError, check_range, concerning
from firnline.geophysics.parallel import each


def test_a_bad_job_is_named_once_and_costs_only_itself(heard):
    def work(name, value):
        with concerning(name), concerning(name):
            check_range("X", value, 0, 1)
        return 2 * value

    assert each(work, {"a": ("a", 1), "b": ("b", 3)}, None, "Lost") == {"a": 2}
    assert heard.warnings.startswith("Lost: b: X is 3, but")
    with pytest.raises(FirnlineError, match="b: X is -1"):
        each(work, {"b": ("b", -1)}, None, "Lost")
