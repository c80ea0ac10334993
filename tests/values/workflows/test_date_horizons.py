"""Dating of tables so small that every field can be worked out by hand."""

import numpy as np
import pytest
from pytest import approx

import firnline as f
from support import small
from support.complaints import refused
from support.small import AGES, placed, rows_of, warned

CORE = (-39, 72)


def test_every_field_of_a_dated_pick():
    picks = {**placed(np.r_[0, 900, 900.0]), "horizon": ["ash", "ash", "bed"], "depth_sd_m": 0.5}
    ages = {"depth_m": [0, 20, 40], "age_a": [0, 100, 200], "age_sd_a": 2}
    found = f.date_horizons({**picks, "depth_m": [20, 30, 100]}, ages, location=CORE)
    rate, sd_a = 0.917 * np.r_[20, 30] / 100, np.hypot(2.5, 2)
    assert np.r_[found["age_a"][:2], found["age_sd_a"][:2]] == approx([100, 100, sd_a, sd_a])
    assert found["accumulation_m_we_a"] == approx([*rate, np.nan], nan_ok=True)
    relative = np.sqrt((0.5 / np.r_[20, 30]) ** 2 + 0.02**2 + (sd_a / 100) ** 2)
    assert found["accumulation_sd_m_we_a"][:2] == approx(rate * relative)
    assert found["thinning"][:2] == approx(1 + np.r_[0.2, 0.3] / np.log([0.8, 0.7]))
    assert warned(found, "ash is too deep to ignore thinning")
    assert warned(found, "taken as solid ice")
    assert rows_of(found)[0].startswith("ash|100.0 ± 3.2 a|0.229")


@pytest.mark.parametrize(("longitude", "is_warned"), [(-38, True), (-39.001, False)])
def test_a_second_core_far_from_the_picks_is_warned_of(longitude, is_warned):
    found = f.date_horizons(
        small.picks(), AGES, location=CORE, second_ages=AGES, second_location=(longitude, 72)
    )
    assert warned(found, "dates no layer") == is_warned


@pytest.mark.parametrize(
    ("picks", "given", "reason"),
    [
        ({"depth_m": [10.0, 20], "line": "a"}, {}, "lines with GPS"),
        (small.picks(), {"second_location": (0, 0)}, "needs that core's"),
        (small.picks(), {"second_ages": AGES, "second_location": CORE}, "given twice"),
        (small.picks(depth_m=50), {}, "No layer could be dated"),
    ],
)
def test_what_cannot_be_dated_is_refused(picks, given, reason):
    with refused(reason):
        f.date_horizons(picks, AGES, location=CORE, **given)
