"""Firn columns from a density log or from the climate."""

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.errors import FirnlineError
from firnline.geophysics.firn.column import column_from_climate, column_from_log
from firnline.geophysics.firn.densification import (
    Climate,
    herron_langway,
    shape_prior,
    staged_density,
)
from firnline.geophysics.logs import Log


def test_a_log_is_kept_where_it_is_possible_and_extended_with_a_warning(heard):
    depth_m = np.arange(10, 50.1, 0.5)
    truth = herron_langway(depth_m, Climate(-30, 0.2), 350) + 8 * np.sin(depth_m)
    column = column_from_log(Log(depth_m, np.where(depth_m == 30, 5000, truth)))
    assert np.interp(depth_m, column.depth_m, column.density_kg_m3) == approx(truth, abs=1.5)
    assert "1 of 81 densities are impossible" in heard.warnings
    assert "above 10.0 m" in heard.warnings
    assert "below 50.0 m" in heard.warnings
    inside = (column.depth_m >= 10) & (column.depth_m <= 50)
    assert column.errors["measured densities"][0] == approx(0.01 * column.density_kg_m3 * inside)
    for side, share, rows in (
        ("up to the surface", 0.05, column.depth_m < 10),
        ("down to solid ice", 0.15, column.depth_m > 50),
    ):
        error = column.errors[f"extension {side}"][-1]
        assert error == approx(share * (917 - column.density_kg_m3) * rows)
    with pytest.raises(FirnlineError, match="in cm"):
        column_from_log(Log(20 * depth_m, truth))


def test_a_density_half_again_that_of_ice_is_left_out(heard):
    depth_m, shape = np.arange(0, 80, 0.5), shape_prior(None, 350.0)[0]
    column_from_log(Log(depth_m, np.where(depth_m == 40, 1400, staged_density(depth_m, shape))))
    assert "the first is 1400 kg/m³ at 40 m" in heard.warnings


@pytest.mark.parametrize(("temperature_c", "melts"), [(-17, False), (-13, True)])
def test_climate_warns_of_melt_and_ends_in_solid_ice(heard, temperature_c, melts):
    column = column_from_climate(Climate(temperature_c, 0.3))
    assert ("refrozen melt" in heard.warnings) == melts
    assert column.density_kg_m3[[0, -2, -1]] == approx([350, 916.8, 917], abs=0.05)
