"""Power images whose levels and layout are given."""

import numpy as np

from firnline.geophysics.tracking.power_image import PowerImage

from .sections import section

QUIET_LINE = section(count=200, samples=400, history=("time_zero: set",), antenna_separation_m=3)


def power_image():
    """Two traces to a column and four samples to a row."""
    return PowerImage(
        QUIET_LINE, np.zeros((100, 100)), np.arange(200) // 2, 4, 20, 0, 70, 1, np.zeros(100, bool)
    )


def image_of(level_db):
    line = section(count=len(level_db), samples=level_db.shape[1], history=("time_zero: known",))
    column = np.arange(len(level_db))
    return PowerImage(line, level_db.astype(np.float32), column, 1, 20, 0, 0, 4, column < 0)
