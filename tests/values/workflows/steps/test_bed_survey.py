"""The trigger delays and timing errors of shots that are solved together."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.formats.columns.bed_points import PlacedShot
from firnline.geophysics.seismic.bed_dip import Sounding
from firnline.geophysics.seismic.medium import Medium
from firnline.geophysics.seismic.trigger import Delay
from firnline.workflows.core.given import as_table
from firnline.workflows.steps import bed_survey

X_M = np.arange(20, 260, 20.0)


def shot(delay=None, late_s=0.0, sd_s=np.nan, depth_m=0.0):
    time_s = np.hypot(X_M, 800) / 3750 + late_s
    own = Sounding(np.zeros(3), np.outer(X_M, [1, 0, 0]), time_s, sd_s + 0 * X_M, depth_m, 0.003)
    return PlacedShot("a", None, own, np.column_stack([X_M, X_M / 3750 + late_s]), delay or Delay())


def test_a_shot_that_shows_no_delay_takes_the_usual_one_with_its_spread(heard):
    shots = [shot(Delay(0.002, 0.004)), shot(Delay(0.008, 0.004)), shot()]
    found, _ = bed_survey.timed_in_medium(shots, None, 3750, 0, None)
    assert [shot().sounding.time_s[0] - own.sounding.time_s[0] for own in found] == approx(
        [0.002, 0.008, 0.005]
    )
    assert [1000 * own.sounding.common_sd_s for own in found] == approx([5, 5, 34**0.5])
    assert found[1].direct == approx(shot().direct[1:] - [0, 0.008])
    assert "+5.0 ± 5.0 ms" in heard.notes and found[2].delay == Delay(0, 0)


def test_a_known_column_shows_the_delay_of_a_buried_shot():
    def timed(own):
        column = as_table({"depth_m": [0, 50], "velocity_m_s": 3750}, "firn")
        return bed_survey.timed_in_medium([own], column, 3750, 75, None)[0][0]

    own, head_waves = shot(late_s=0.004, depth_m=12), np.tile([2000, 0.17], (30, 1))
    found = timed(replace(own, direct=np.vstack([own.direct, head_waves]))).sounding
    assert own.sounding.time_s - found.time_s == approx(0.004, rel=0.03)
    added_s = np.sqrt(found.common_sd_s**2 - own.sounding.common_sd_s**2)
    assert added_s == approx(np.hypot(0.0005, 1.3 / 3750), rel=0.03)
    assert not timed(replace(own, direct=head_waves)).delay.is_known


@pytest.mark.parametrize(
    ("stated", "given_ms", "taken_ms"), [(Delay(0.002, 0), None, 2), (Delay(0.002, 0), 4, 4)]
)
def test_a_given_delay_beats_a_stated_one(stated, given_ms, taken_ms):
    (found,), ice = bed_survey.timed_in_medium(
        [shot(stated, taken_ms / 1000)], None, None, 9, given_ms
    )
    assert found.sounding.time_s == approx(shot().sounding.time_s)
    assert (ice.velocity_m_s, ice.velocity_sd_m_s, ice.has_firn) == (approx(3750), approx(9), False)


def test_times_without_an_error_get_their_scatter_unless_one_is_given():
    own = shot(late_s=0.001 * (-1.0) ** np.arange(12), sd_s=np.where(X_M < 50, 0.002, np.nan))

    def errors_ms(own, given_ms):
        found, _ = bed_survey.with_time_errors([own] * 2, Medium(3750), given_ms)
        return 1000 * found.sounding.time_sd_s

    assert errors_ms(own, 0.7) == approx(0.7)
    assert errors_ms(own, None) == approx([2, 2] + [1.1] * 10, rel=0.1)
    assert errors_ms(shot(), None) == approx(0.01)
    assert errors_ms(replace(own, sounding=own.sounding.only(np.r_[3:5])), None) == approx(0.5)
