"""Short lines with six known layers, and blank ones with a given layering."""

from functools import cache

import numpy as np

from firnline.geophysics.layers.image import LayerImage
from firnline.geophysics.layers.slopes import Slopes
from firnline.geophysics.layers.stratigraphy import Stratigraphy
from firnline.geophysics.tracking.picks import Picks
from firnline.geophysics.tracking.seeds import Seeds

from .sections import section

X = np.arange(80)
WAVE_NS = 20 * np.sin(X / 15)
LAYERS = [(150, 2), (205, -1), (290, 3), (335, 1), (420, -2), (510, 2)]


def layered(late_ns=0.0, sign=1, relief_ns=WAVE_NS, air_ns=0.0, **known):
    echoes = [(own + late_ns + relief_ns + air_ns, sign * size) for own, size in LAYERS]
    flown = {"surface_twtt_ns": air_ns + 0.0 * X} if np.any(air_ns) else {}
    known = {"history": ("time_zero: known", "surface: known"), **flown, **known}
    return section(*echoes, count=80, samples=400, **known)


@cache
def strata(late_ns=0.0, sign=1):
    return Stratigraphy.of(layered(late_ns, sign))


def seed(*places):
    return Seeds(*np.array(places, dtype=float).T)


def sure_picks(twtt_ns):
    ones = {name: np.ones(80) for name in vars(Picks.none())}
    return Picks(**{**ones, "trace": X, "twtt_ns": twtt_ns + 0.0 * X})


def blank_image(columns):
    """Of a silent line, with a trace to a column, 2 ns to a row and 12 ns to a cycle."""
    line = section(count=columns, samples=121, noise=0, history=("time_zero: known",))
    return LayerImage(line, np.zeros((columns, 121), np.int8), np.arange(columns + 1), 0, 12)


def even_strata(slope=0.0, risk=0.01):
    """Eleven blank columns, with one slope in rows and one risk at each gap."""
    zeros = np.zeros((10, 11), np.float32)
    return Stratigraphy(blank_image(11), Slopes(zeros + slope, zeros, zeros), zeros + risk)
