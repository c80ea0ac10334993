"""Dated layers."""

from __future__ import annotations

from collections.abc import Mapping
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
    wanted_m: Mapping[float, np.ndarray],
) -> Figure:
    """`depth_m` is by age and place, and so are the dated layers. `wanted_m` are labelled."""
    figure, (axes,) = panels()
    along_km, age_a = np.broadcast_arrays(along_m / 1000, ages_a[:, None])
    # A mesh needs every corner, so the cells below the deepest layer are folded onto it.
    corners_m = np.fmax.accumulate(np.nan_to_num(depth_m))
    shown = np.ma.masked_where(np.isnan(depth_m), age_a)
    mesh = axes.contourf(along_km, corners_m, shown, 24, cmap="viridis")
    figure.colorbar(mesh, ax=axes, label="Age (a)")
    for depths_m, colour, width in (
        (dated_m, "white", 0.6),
        (list(wanted_m.values()), RED, 1.4),
        ([bed_m], "black", 1.4),
    ):
        for layer_m in depths_m:
            axes.plot(along_m / 1000, layer_m, color=colour, lw=width)
    for wanted_a, layer_m in wanted_m.items():
        for place in np.flatnonzero(np.isfinite(layer_m))[:1]:
            box = {"facecolor": "white", "pad": 1, "lw": 0}
            axes.text(along_m[place] / 1000, layer_m[place], f"{wanted_a:.10g} a", size=7, bbox=box)
    axes.set(title=plain(line), xlabel="Distance (km)")
    depth_down(axes)
    return figure
