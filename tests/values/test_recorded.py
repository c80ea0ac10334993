"""No result of a tracker, a picker or a fit changes unnoticed.

These say nothing of whether a result is right. If a change is meant, and the accuracy table bears
it out, record the results again as `support/recorded.py` says.
"""

import json

import pytest
from pytest import approx

from support.recorded import CASES, FILE, result_of

# Ten times and more what processors and versions of numpy differ by. Optimisers stop less exactly.
CLOSE, FITTED = 2e-3, 2e-2


@pytest.mark.parametrize("case", CASES)
def test_recorded(case):
    (found, warnings), (recorded, warned) = result_of(case), json.loads(FILE.read_text())[case]
    share = FITTED if case.startswith(("refraction", "reversed", "glacier")) else CLOSE
    assert (list(found), warnings) == (list(recorded), warned)
    for name, (count, mean, spread) in recorded.items():
        assert found[name][0] == approx(count, rel=share), name
        margin = share * (abs(mean) + spread) + 1e-9
        assert found[name][1:] == approx([mean, spread], abs=margin), name
