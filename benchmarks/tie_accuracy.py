"""Ties between real cores, scored at horizons that their owners dated."""

from __future__ import annotations

import itertools

import numpy as np
from bed_lines import DATA
from figure import Figure

import firnline
from firnline.geophysics.feedback import unheard

NONE = np.nan
# Depths in m of Katmai, Tambora, Laki, Tarumai, Hekla, one unknown, Komagatake, Huaynaputina and
# Samalas.
ERUPTIONS = {
    "B19": [17.46, 32.71, 37.28, 43.00, 48.86, 52.27, 55.42, NONE, 95.95],
    "B20": [17.63, 32.67, 37.04, 42.94, 48.91, 52.68, 56.09, 60.91, 100.81],
    "B22": [24.15, 45.48, 52.14, NONE, 68.05, 72.92, NONE, NONE, NONE],
    "B23": [21.22, 39.48, 45.43, NONE, NONE, NONE, NONE, 73.31, 120.60],
}


def misses(log, reference, depth_m, true_m, picture=None) -> np.ndarray:
    """Rows of the miss in m, and the confidence, at each horizon that both cores have."""
    with unheard():
        found = firnline.dtw_tie(log, reference)
    if picture:
        found.plot().savefig(picture)
    both = np.isfinite(np.add(depth_m, true_m))
    tied_m, confidence = (
        np.interp(np.array(depth_m)[both], found["depth_m"], found[field])
        for field in ("tied_depth_m", "confidence")
    )
    return np.array([np.abs(tied_m - np.array(true_m)[both]), confidence])


def figures(overlays=None) -> list[Figure]:
    miss_m, confidence = np.hstack(
        [
            misses(
                *(DATA / f"cores/conductivity/DepthDEP__{name}.csv" for name in pair),
                *(ERUPTIONS[name] for name in pair),
                overlays and overlays / f"tie_{'_'.join(pair)}.png",
            )
            for pair in itertools.permutations(ERUPTIONS, 2)
        ]
    )
    deep = DATA / "cores/deep"
    logs = deep / "ngrip1_ecm.csv", deep / "grip_ecm.csv"
    points_m = np.loadtxt(deep / "match_points.csv", delimiter=",", skiprows=1).T
    there, back = (
        misses(*logs[::way], *points_m[::way], overlays and overlays / f"tie_deep_{way}.png")
        for way in (1, -1)
    )
    name, right = "B19, B20, B22, B23", miss_m < 0.4
    every = np.r_[right, there[0] < 0.5, back[0] < 0.5]
    sure = np.r_[confidence, there[1], back[1]] >= 0.8
    return [
        Figure.share(name, "eruptions within 0.4 m, all 12 pairs", right, 90, 90),
        Figure.share("NGRIP onto GRIP", "match points within 0.5 m", there[0] < 0.5, 100, 100),
        Figure.share("GRIP onto NGRIP", "match points within 0.5 m", back[0] < 0.5, None, 95),
        Figure.share("all ties", "right, of points at 0.8 or more", every[sure], None, 95),
        Figure.share("all ties", "at 0.8 or more, of right points", sure[every], None, 80),
    ]
