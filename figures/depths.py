"""The velocity models behind a depth conversion, and its errors."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ..geophysics.firn.depth import Depths
from ..geophysics.firn.probes import ProbeFit
from ..geophysics.firn.velocity_model import VelocityModel
from .canvas import BLUE, GREY, RED, depth_down, panels, plain

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def probe_figure(fit: ProbeFit) -> Figure:
    figure, (depths, misses) = panels(1, 2)
    for axes, values in ((depths, fit.left_out_m), (misses, fit.miss_m)):
        axes.plot(fit.probed_m[~fit.is_stray], values[~fit.is_stray], "o", ms=4, color=BLUE)
        axes.plot(
            fit.probed_m[fit.is_stray], values[fit.is_stray], "x", color=RED, label="not used"
        )
        axes.set_xlabel("Probed depth (m)")
    depths.axline([fit.probed_m.mean()] * 2, slope=1, color=GREY, lw=0.8)
    misses.axhline(0, color=GREY, lw=0.8)
    depths.set_ylabel("Radar depth (m)")
    misses.set_ylabel("Radar less probe (m)")
    if fit.is_stray.any():
        depths.legend()
    return figure


def depth_figure(models: Sequence[VelocityModel], depths: Depths) -> Figure:
    figure, (velocity, error) = panels(1, 2, sharey=True)
    depth_m = np.linspace(0, 1.05 * np.nanmax(np.r_[depths.depth_m, 1.0]), 500)
    for model in models:
        velocity.plot(model.velocity_at(depth_m), depth_m, label=plain(model.site or "solid ice"))
    shown = slice(None, None, len(depths.depth_m) // 20_000 + 1)
    error.plot(
        depths.depth_sd_m[shown], depths.depth_m[shown], ".", ms=2, color=GREY, label="whole"
    )
    error.plot(
        depths.shared_sd_m[shown],
        depths.depth_m[shown],
        ".",
        ms=2,
        color=BLUE,
        label="velocity and firn",
    )
    velocity.set_xlabel("Velocity (m/µs)")
    error.set(xlabel="Error of depth (m)", xlim=(0, None))
    velocity.legend()
    error.legend(markerscale=5)
    depth_down(velocity)
    return figure
