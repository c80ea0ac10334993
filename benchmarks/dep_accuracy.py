"""DECOMP on a real bench log, against the weighed density of the same core."""

from __future__ import annotations

import numpy as np
from bed_lines import DATA
from figure import Figure

import firnline
from firnline.geophysics.feedback import silenced

NGRIP = DATA / "cores/ngrip-dep"


def figures(overlays=None) -> list[Figure]:
    with silenced():
        found = firnline.decomp(NGRIP / "bench.csv", empty_capacitance_pf=0.063)
    top_m, bottom_m, weighed = np.loadtxt(NGRIP / "bags.csv", delimiter=",", skiprows=1).T
    inside = (found["depth_m"] > top_m[:, None]) & (found["depth_m"] < bottom_m[:, None])
    density, sd = (inside @ found[f"density{n}_kg_m3"] / inside.sum(axis=1) for n in ("", "_sd"))
    off, name = 100 * np.abs(density / weighed - 1), "NGRIP's DEP against weighing"
    return [
        Figure(name, "the worst of five depths from 13 to 87 m", off[1:].max(), None, 2.5, True),
        Figure(name, "loose firn at 3 m, too low by", off[0], None, 12, True),
        Figure(
            name, "the worst of all six", np.max(abs(density - weighed) / sd), 2, 2.2, True, "sd"
        ),
    ]
