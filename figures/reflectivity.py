"""The power of echoes."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..geophysics.radar.attenuation import Powers
from .canvas import BLUE, GREY, RED, panels

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_DOTS = 20_000


def power_figure(
    echoes: Powers, attenuation_db_km: float, reflectivity_db: np.ndarray, sd_db: np.ndarray
) -> Figure:
    figure, (fit, along) = panels(1, 2, gridspec_kw={"width_ratios": [2, 3]})
    some = echoes.take(np.arange(0, len(echoes.depth_m), len(echoes.depth_m) // _DOTS + 1))
    fit.plot(some.depth_m, some.power_db, ".", ms=1.5, color=GREY)
    ends_m = np.quantile(some.depth_m, [0, 1])
    level_db = np.median(some.reflectivity_db(attenuation_db_km))
    label = f"{attenuation_db_km:.1f} dB/km"
    fit.plot(ends_m, level_db - 2 * attenuation_db_km * ends_m / 1000, color=RED, label=label)
    fit.set(xlabel="Depth (m)", ylabel="Power without spreading (dB)")
    fit.legend()
    rows = np.arange(0, len(sd_db), len(sd_db) // _DOTS + 1)
    along.fill_between(
        rows, -sd_db[rows], sd_db[rows], color=GREY, alpha=0.25, lw=0, label="± 1 sd"
    )
    along.plot(rows, reflectivity_db[rows], ".", ms=1.5, color=BLUE)
    along.set(xlabel="Pick, in the order of the lines", ylabel="Relative reflectivity (dB)")
    along.legend()
    return figure
