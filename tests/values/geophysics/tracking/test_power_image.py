"""The rows, columns and levels of a power image."""

import numpy as np
from pytest import approx

from firnline.geophysics.tracking.power_image import PowerImage
from support.complaints import refused
from support.power_images import power_image
from support.sections import section


def test_rows_and_columns_of_a_power_image():
    image = power_image()
    assert (image.twtt_of(np.r_[0, 10]), image.row_of(83.0)) == (approx([3, 83]), approx(10))
    assert (image.first_row, image.surface_row) == (approx(67 / 8), approx(-3 / 8))
    assert image.at_traces(np.arange(100.0))[10:12] == approx([4.75, 5.25])
    flown = image.flown_over(83 + np.tile([-1.0, 1], 100))
    assert (flown.surface_row, flown.first_row) == (approx(10), approx(8))


def test_an_image_holds_power_in_decibels():
    line = section((300, 10), (900, 1), count=20, noise=0.001, antenna_separation_m=3)
    image = PowerImage.of(line.after("time_zero", "set").after("bandpass", "none"))
    power = 10 ** (image.level_db[5] / 10)
    rows = np.round(image.row_of(np.r_[300.0, 900])).astype(int)
    loud, faint = (power[row - 4 : row + 5].sum() for row in rows)
    assert loud / faint == approx(100, rel=0.02)
    assert image.quiet_ns == approx(20 + 2.5 * image.cycle_ns, rel=1e-3)
    assert image.aspect == approx(1 / (image.row_ns * 0.08405))


def test_a_record_of_a_few_samples_is_refused():
    with refused("too short to track"):
        PowerImage.of(section(samples=20))
