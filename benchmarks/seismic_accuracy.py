"""Shots: real ones on ice, and full-wave simulations through the B26 core."""

from __future__ import annotations

import numpy as np
from bed_lines import DATA
from cdp_accuracy import off_percent
from figure import Figure

import firnline
from firnline.geophysics.feedback import silenced

SIMULATED, BED_M = DATA / "seismic/simulated", 300.0
SPREADS = ("line", "cross", "sq60", "sq150", "sq250")
SLAB_M = 10  # rays cannot see the core's thinner layers, so profiles are scored over this


def _real() -> list[Figure]:
    windows = {"34": {}, "33": {"window_from_ms": 240, "window_to_ms": 290}}
    rows = []
    for shot, window in windows.items():
        picked = firnline.pick_arrivals(DATA / f"seismic/ice-hammer/{shot}.su", **window)
        depth_m = firnline.bed_dip(picked.arrivals, picked.shots)["depth_m"][0]
        measure = f"shot {shot}, {'in a window' if window else 'unaided'}, against 477 m"
        rows.append(off_percent("ice-hammer", measure, depth_m, 477, 3))
    found = firnline.bed_dip(DATA / "seismic/inline-picks/42_ice.csv", velocity_m_s=3800)
    miss_m = abs(found["distance_m"][0] - 610)
    return [*rows, Figure("inline-picks", "against 610 m: off by", miss_m, 3, 3, True, "m")]


def _slabs(depth_m: np.ndarray, velocity_m_s: np.ndarray, bottom_m: float) -> np.ndarray:
    """The velocity of a vertical ray through each slab."""
    fine_m = np.arange(0.05, SLAB_M * (bottom_m // SLAB_M), 0.1)
    return 1 / (1 / np.interp(fine_m, depth_m, velocity_m_s)).reshape(-1, 10 * SLAB_M).mean(axis=1)


def _misses_sd(name: str, profile: firnline.Layer) -> list[float]:
    """Of the bed points, with the profile and without it."""
    picked = firnline.pick_arrivals(SIMULATED / f"{name}.sgy")
    beds = [firnline.bed_dip(picked.arrivals, picked.shots, firn=own) for own in (profile, None)]
    return [miss for bed in beds for miss in np.abs(bed["depth_m"] - BED_M) / bed["depth_sd_m"]]


def _simulated() -> list[Figure]:
    true = np.loadtxt(SIMULATED / "truth.csv", delimiter=",", skiprows=1).T[:2]
    rows, sds = [], []
    for source, target in (("hammer", None), ("buried", 5)):
        line = firnline.pick_arrivals(SIMULATED / f"{source}_line.sgy")
        profile = firnline.refraction(line.arrivals, shots=line.shots).profile
        bottom_m = profile["depth_m"][-1]
        ratio = _slabs(profile["depth_m"], profile["velocity_m_s"], bottom_m) / _slabs(
            *true, bottom_m
        )
        worst = 100 * np.abs(ratio - 1).max()
        measure = f"profile: worst {SLAB_M} m"
        rows.append(Figure(f"simulated {source} line", measure, worst, target, target or 10, True))
        sds += [miss for own in SPREADS for miss in _misses_sd(f"{source}_{own}", profile)]
    measure = "bed within 2 sd, with and without the profile"
    return [*rows, Figure.share("10 simulated spreads", measure, np.array(sds) < 2, 100, 100)]


def figures(overlays=None) -> list[Figure]:
    with silenced():
        return [*_real(), *_simulated()]
