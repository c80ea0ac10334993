"""What is said of the log behind a synthetic trace."""

import numpy as np
import pytest

import firnline as f
from support.small import warned


@pytest.mark.parametrize(("frequency_mhz", "coarse"), [(70, False), (100, True)])
def test_a_log_coarser_than_a_quarter_wavelength_is_warned_of(frequency_mhz, coarse):
    log = {"depth_m": np.arange(0, 30, 0.5), "density_kg_m3": np.linspace(350, 650, 60)}
    found = f.synthetic_trace(log, frequency_mhz=frequency_mhz)
    assert warned(found, "over a quarter of a wavelength") == coarse
