"""Ties between real cores, scored at horizons that their owners dated."""

from __future__ import annotations

import itertools

import numpy as np
from bed_lines import DATA
from figure import Figure

import firnline
from firnline.geophysics.feedback import silenced

ANTARCTIC = DATA / "cores/antarctic"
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
    """Rows of the miss in m, the confidence and the sd, at each horizon that both cores have."""
    with silenced():
        found = firnline.dtw_tie(log, reference)
    if picture:
        found.plot().savefig(picture)
    both = np.isfinite(np.add(depth_m, true_m))
    tied_m, *stated = (
        np.interp(np.array(depth_m)[both], found["depth_m"], found[field])
        for field in ("tied_depth_m", "confidence", "shift_sd_m")
    )
    return np.array([np.abs(tied_m - np.array(true_m)[both]), *stated])


def antarctic(name, matches, span_m, reference_m, overlays=None) -> np.ndarray:
    """As `misses`, for a stretch of a core onto a wider one of Dome C."""

    def cut(name, span_m):
        depth_m, values = np.genfromtxt(ANTARCTIC / f"{name}.csv", delimiter=",")[1:].T
        rows = (depth_m >= span_m[0]) & (depth_m <= span_m[1])
        return {"depth_m": depth_m[rows], name.rpartition("_")[2]: values[rows]}

    log = cut(name, span_m)
    points_m = np.loadtxt(ANTARCTIC / f"matches_{matches}.csv", delimiter=",", skiprows=1)
    points_m = points_m[(points_m[:, 0] > log["depth_m"][0]) & (points_m[:, 0] < span_m[1])]
    picture = overlays and overlays / f"tie_{matches}_{span_m[0]}.png"
    return misses(log, cut("dome_c_sulphate", reference_m), *points_m.T, picture)


def onto_dome_c(overlays=None) -> list[Figure]:
    ties = {
        "Dome Fuji, 0 to 300 m": antarctic(
            "dome_fuji_ecm", "dome_fuji", (0, 300), (0, 350), overlays
        ),
        "Dome Fuji, 300 to 700 m": antarctic(
            "dome_fuji_ecm", "dome_fuji", (300, 700), (250, 700), overlays
        ),
        "Talos Dome": antarctic("talos_dome_sulphate", "talos_dome", (0, 700), (0, 420), overlays),
    }
    miss_m, confidence, sd_m = np.hstack(list(ties.values()))
    wrong = 100 * np.mean(miss_m[confidence >= 0.5] > 2)
    return [
        *(
            Figure.share(f"{name}, onto Dome C", "matches within 1 m", tie[0] < 1, 80, 80)
            for name, tie in ties.items()
        ),
        Figure("those three", "over 2 m off, of matches at 0.5 or more", wrong, 2, 2, True),
        Figure.share("those three", "matches at 0.5 or more", confidence >= 0.5, None, 70),
        Figure.share("those three", "matches within 2 sd", miss_m < 2 * sd_m, None, 85),
    ]


def figures(overlays=None) -> list[Figure]:
    miss_m, confidence, sd_m = np.hstack(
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
        Figure.share(name, "eruptions within 2 sd", miss_m < 2 * sd_m, None, 85),
        Figure.share("NGRIP onto GRIP", "match points within 0.5 m", there[0] < 0.5, 100, 100),
        Figure.share("GRIP onto NGRIP", "match points within 0.5 m", back[0] < 0.5, None, 95),
        Figure.share("all ties", "right, of points at 0.8 or more", every[sure], None, 95),
        Figure.share("all ties", "at 0.8 or more, of right points", sure[every], None, 80),
        *onto_dome_c(overlays),
    ]
