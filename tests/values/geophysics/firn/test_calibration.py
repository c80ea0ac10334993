"""The velocity in ice from layers of known depth, against a textbook regression."""

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from firnline.geophysics.errors import FirnlineError
from firnline.geophysics.firn.calibration import calibrate
from firnline.geophysics.firn.ice import Ice
from firnline.geophysics.firn.velocity_model import VelocityModel


@pytest.mark.parametrize("sd_m", [0.5, 0.1, np.nan])
def test_calibration_is_a_straight_line_with_the_textbooks_errors(sd_m):
    twtt_ns = 3000.0 * np.arange(1, 6)
    depth_m = 0.085 * twtt_ns - 4 + np.array([0.12, -0.15, 0.1, -0.13, 0.11])
    found = calibrate(twtt_ns, depth_m, np.full(5, sd_m), VelocityModel.uniform(Ice()))
    line, spread = stats.linregress(twtt_ns / 2000, depth_m), np.std(twtt_ns / 2000) * np.sqrt(5)
    scatter_m = line.stderr * spread
    error_m = scatter_m * stats.t.ppf(0.8413, 3) if np.isnan(sd_m) else max(sd_m, scatter_m)
    assert (found.ice.velocity_m_us, found.offset_m) == approx((line.slope, -line.intercept))
    assert found.ice.velocity_sd_m_us == approx(error_m / spread)
    assert found.offset_sd_m == approx(error_m * np.sqrt(np.mean((twtt_ns / 2000) ** 2)) / spread)
    assert found.model.velocity_sd_m_us == approx(found.ice.velocity_sd_m_us, rel=0.01)
    assert found.offsets_m(np.r_[160.0])[:, 0] == approx(0.08 * twtt_ns - depth_m)


@pytest.mark.parametrize("factor", [0.5, 2])
def test_layers_that_give_no_ice_are_refused(factor):
    twtt_ns, model = np.r_[3000.0, 6000], VelocityModel.uniform(Ice())
    with pytest.raises(FirnlineError, match="not ice"):
        calibrate(twtt_ns, factor * 0.084 * twtt_ns, np.ones(2), model)
