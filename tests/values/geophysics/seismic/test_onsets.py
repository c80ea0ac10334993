"""Onsets of clean waves that start at known times."""

import numpy as np
from pytest import approx

from firnline.geophysics.seismic.onsets import aligned, onset
from support.blows import wave


def test_an_onset_is_finer_than_a_sample_at_any_strength_and_sign():
    for start, size in ((100.0, 1), (100.5, -1e-6), (37.25, 1e4)):
        assert onset(size * wave(start)[0, :130], 20) == approx(start, abs=0.4)
    start = np.r_[100, 120.3, 141.6, 160.1, 183.8]
    found, errors, alike, common = aligned(wave(start), start + np.r_[3, -2, 0, 2, -3], 20, 6)
    assert found - start == approx(np.mean(found - start), abs=0.15)
    assert (np.mean(found - start), common) == approx((0, 0.4), abs=0.5)
    assert (errors.max() < 0.3, alike.min() > 0.97) == (True, True)
