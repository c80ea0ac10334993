"""What may be given to a workflow."""

import pytest

import firnline as f
from firnline.workflows.core import given
from support.complaints import refused
from support.small import picks

REFUSED = {
    "a radar survey is needed": lambda: f.process_radar([1]),
    "list of paths": lambda: f.import_radar([]),
    "a raster is needed": lambda: f.grid_surface(picks(), dem=3),
}


def test_paths_are_all_paths_and_at_least_one_exists(tmp_path):
    assert given.as_paths([tmp_path, "nowhere"])[0] == tmp_path
    with pytest.raises(f.FirnlineError, match="list of paths"):
        given.as_paths([tmp_path, 3])
    table = given.as_table({"a": [1.5], "b": ["text"]}, "table")
    assert [own.dtype.kind for own in table.columns] == ["f", "O"]


@pytest.mark.parametrize("reason", REFUSED)
def test_an_input_of_the_wrong_kind_is_refused(reason):
    with refused(reason):
        REFUSED[reason]()
