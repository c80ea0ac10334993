"""Logs that are cut from one random signal, 300 m long."""

import numpy as np
from scipy.ndimage import gaussian_filter1d

from firnline.geophysics.logs import Log

FINE_M = np.arange(0, 300, 0.02)
SIGNAL = gaussian_filter1d(np.random.default_rng(0).normal(size=len(FINE_M)), 5)


def log(depth_m, true_m=None):
    """It has at `depth_m` what the signal has at `true_m`."""
    return Log(depth_m, np.interp(depth_m if true_m is None else true_m, FINE_M, SIGNAL))
