"""The snow's velocity and density from probes."""

import numpy as np
import pytest
from pytest import approx

import firnline as f
from support.complaints import refused
from support.dry_snow import snow_m_us
from support.small import rows_of, warned

X_M, AT_M = np.arange(0, 100, 0.5), np.arange(5, 100, 10.0)
MISS_M = 0.03 * (-1) ** np.arange(10)


def depth_m(x_m):
    return 1.5 + 0.5 * np.sin(x_m / 15)


def calibrated(velocity=None, per_m=1, off_m=MISS_M, y_m=0.3, **more):
    twtt_ns = 2000 * np.hypot(depth_m(X_M), 0.2) / (velocity or snow_m_us(350))
    picks = {"x": X_M, "y": 0, "twtt_ns": twtt_ns, "antenna_separation_m": 0.4}
    probes = {"x": AT_M, "y": y_m, "depth": per_m * (depth_m(AT_M) + off_m)}
    return f.calibrate_velocity(probes, picks=picks, **more), picks


@pytest.mark.parametrize("per_m", [1, 100])
def test_probes_give_the_velocity_the_density_and_a_model(per_m):
    found, picks = calibrated(per_m=per_m)
    assert found.ice_velocity_m_us == approx(snow_m_us(350), rel=1e-3)
    assert found.density_kg_m3 == approx(350, abs=2)
    assert found.probe_rmse_m == approx(0.03 * 10 / 9, rel=0.05)
    mean_m = depth_m(AT_M).mean()
    share = np.hypot(0.02, 1.16 * 0.03 / 3) / mean_m
    assert found.ice_velocity_sd_m_us == approx(share * snow_m_us(350), rel=0.05)
    depths = f.depth_convert(picks, velocity_model=found)
    assert depths["water_equivalent_m"] == approx(0.35 * depth_m(X_M), rel=0.01)
    assert len(found.plot().axes) == 2


def test_a_probe_that_stopped_on_ice_and_one_far_away_are_left_out():
    found, _ = calibrated(off_m=MISS_M - 0.7 * (AT_M == 25), y_m=np.where(AT_M == 55, 9, 0))
    assert warned(found, "Probe 3 is -0.6") and warned(found, "1 of 10 probes have no pick")
    assert found.ice_velocity_m_us == approx(snow_m_us(350), rel=2e-3)


def test_wet_snow_needs_a_pit_for_its_mass():
    found, picks = calibrated(160)
    assert warned(found, "probably wet") and np.isnan(found.density_kg_m3)
    assert warned(f.depth_convert(picks, velocity_model=found), "far too high")
    found, picks = calibrated(160, snow_density_kg_m3=480)
    assert any(row.startswith("Liquid water, by volume|9.") for row in rows_of(found))
    depths = f.depth_convert(picks, velocity_model=found)
    for own in (depths, f.depth_convert(depths)):
        assert own["water_equivalent_m"] == approx(0.48 * depth_m(X_M), rel=0.01)
        assert not warned(own, "far too high")


def test_probes_that_cannot_be_used_are_refused():
    for reason, run in {
        "0 probes are beside a pick": lambda: calibrated(y_m=50),
        "which no snow has": lambda: calibrated(per_m=1.4),
        "no confident pick of 'ash'": lambda: calibrated(horizon="ash"),
        "give the `picks` beside": lambda: f.calibrate_velocity({"x": AT_M, "y": 0, "depth": 1}),
    }.items():
        with refused(reason):
            run()
