"""Dated layers."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from .canvas import RED, depth_down, panels, plain

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def age_section_figure(
    line: str,
    along_m: np.ndarray,
    bed_m: np.ndarray,
    ages_a: np.ndarray,
    depth_m: np.ndarray,
    dated_m: np.ndarray,
    wanted_m: np.ndarray,
) -> Figure:
    """`depth_m` is by age and place, and so are the dated and the wanted layers."""
    figure, (axes,) = panels()
    along_km, age_a = np.broadcast_arrays(along_m / 1000, ages_a[:, None])
    # A mesh needs every corner, so the cells below the deepest layer are folded onto it.
    corners_m = np.fmax.accumulate(np.nan_to_num(depth_m))
    shown = np.ma.masked_where(np.isnan(depth_m), age_a)
    mesh = axes.contourf(along_km, corners_m, shown, 24, cmap="viridis")
    figure.colorbar(mesh, ax=axes, label="Age (a)")
    for depths_m, colour, width in (
        (dated_m, "white", 0.6),
        (wanted_m, RED, 1.4),
        ([bed_m], "black", 1.4),
    ):
        for layer_m in depths_m:
            axes.plot(along_m / 1000, layer_m, color=colour, lw=width)
    axes.set(title=plain(line), xlabel="Distance (km)")
    depth_down(axes)
    return figure
