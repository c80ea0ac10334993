"""The trigger's delay, from first breaks that are late by a known time."""

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.seismic import trigger


def test_a_trigger_delay_counts_if_it_is_significant(heard):
    assert trigger.Delay(0.003, 0.001).if_significant() == trigger.Delay(0.003, 0.001)
    assert trigger.Delay(0.003, 0.004).if_significant() == trigger.Delay(0, 0.005)
    offset_m = np.arange(2, 30, 2.0)
    found = trigger.surface_delay(offset_m, 0.01 + offset_m / 2000)
    assert (found.time_s, found.sd_s) == approx((0.01 - 0.15e-3, 3.3e-4), abs=3e-5)
    assert not trigger.surface_delay(offset_m + 11, offset_m / 2000).is_known
    column = trigger.column_delay(np.full(3, 0.05), np.full(3, 0.06), np.full(3, 0.04), 0)
    assert (column.time_s, column.sd_s) == approx((0.01, 0.0013))
    trigger.tell_of(column)
    assert "+10.0 ± 1.3 ms" in heard.warnings


@pytest.mark.parametrize(("bend_sds", "is_bent"), [(1.3, False), (1.7, True), (-3, False)])
def test_a_bend_of_the_first_breaks_is_not_taken_for_a_delay(bend_sds, is_bent):
    offset_m = np.arange(2, 12, 2.0)
    weight = 1 / (offset_m + 2)
    design = np.vander(offset_m, 3, increasing=True)
    fitting = np.linalg.pinv(design * weight[:, None]) * weight
    bend = -bend_sds * 0.00025 * np.linalg.norm(fitting[2])
    time_s = 0.01 + 0.001 * offset_m + bend * offset_m**2
    *_, slope, intercept = np.polyfit(offset_m, time_s, 1 + is_bent, w=weight)
    assert trigger.surface_delay(offset_m, time_s).time_s == approx(intercept - 0.3 * slope)
