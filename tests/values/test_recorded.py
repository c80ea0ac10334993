"""No result of a tracker, a picker or a fit changes unnoticed.

These say nothing of whether a result is right. If a change is meant, and the accuracy table bears
it out, record the results again as `support/recorded.py` says.
"""

import numpy as np
import pytest

from support.recorded import CASES, FILE, result_of

# Each value may move by this share of its array's range. Between processors, and from numpy 1.20
# to the newest, most move by under a fifth of that.
CLOSE = 1e-3
LOOSER = {
    "glacier relocated/": 1e-2,  # seven rounds of refitting compound the rounding: 0.1 m at most
    "refraction 2.0/profile": 3e-2,  # scipy's optimisers stop 24 m/s apart; the stated sd is 150
    "bed 15/bed.twtt_sd_ns": 3e-2,  # numpy 2 moves a few errors by 1.5 %; the times stay
    "bed 11/bed.doubt_ns": 5e-3,  # and these by 0.14 % of their range
}
ROUNDING = 2e-4  # of the value itself, for single numbers and for arrays that hardly vary


@pytest.mark.parametrize("case", CASES)
def test_recorded(case):
    found = {f"{case}/{name}": array for name, array in result_of(case).items()}
    with np.load(FILE) as file:
        recorded = {name: file[name] for name in file.files if name.startswith(f"{case}/")}
    assert list(found) == list(recorded)
    for name, array in recorded.items():
        if array.dtype.kind == "U":
            assert found[name].tolist() == array.tolist(), name
            continue
        share = next((share for start, share in LOOSER.items() if name.startswith(start)), CLOSE)
        margin = share * np.ptp(array[np.isfinite(array)]) + 1e-9
        np.testing.assert_allclose(found[name], array, ROUNDING, margin, err_msg=name)
