"""A survey's map, as a client gets it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ..geophysics.surfaces.grid import Grid, round_step
from ..geophysics.surfaces.stack import contour_levels
from .canvas import RED, panels, plain

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_A4_IN, _MOST_CELLS = (11.69, 8.27), 1200


@dataclass(frozen=True)
class SurveyMap:
    """`image` is coloured, and `bed_m` contoured. `ground` is a DEM on a grid of its own."""

    title: str
    footing: str
    grid: Grid
    unit_m: float
    image: np.ndarray
    label: str
    soundings: np.ndarray
    bed_m: np.ndarray | None = None
    ground: tuple[Grid, np.ndarray] | None = None
    outline: Sequence[np.ndarray] = ()
    basins: Sequence[np.ndarray] = ()


def _scale_bar(axes: Axes, unit_m: float) -> None:
    width_m = float(np.ptp(axes.get_xlim())) * unit_m
    length_m, corner = round_step(width_m / 4), {"transform": axes.transAxes, "zorder": 9}
    right = 0.04 + length_m / width_m
    axes.plot([0.04, right], [0.03, 0.03], "k|-", lw=2, ms=8, mew=1.5, **corner)
    text = f"{length_m / 1000:g} km" if length_m >= 1000 else f"{length_m:g} m"
    halo = {"facecolor": "white", "alpha": 0.7, "lw": 0, "pad": 1}
    axes.text((0.04 + right) / 2, 0.045, text, ha="center", bbox=halo, **corner)
    axes.text(0.96, 0.93, "N\n↑", ha="center", va="center", bbox=halo, **corner)


def survey_figure(shown: SurveyMap) -> Figure:
    from matplotlib.colors import LightSource

    figure, (axes,) = panels()
    figure.set_size_inches(_A4_IN if shown.grid.columns > 0.8 * shown.grid.rows else _A4_IN[::-1])
    bounds, stride = shown.grid.bounds, max(shown.image.shape) // _MOST_CELLS + 1
    if shown.ground and np.isfinite(shown.ground[1]).any():
        (grid, ground_m), light = shown.ground, LightSource()
        cell_m, filled_m = (
            grid.cell * shown.unit_m,
            np.nan_to_num(ground_m, nan=np.nanmean(ground_m)),
        )
        shade = light.hillshade(filled_m, dx=cell_m, dy=cell_m) + 0 * ground_m
        axes.imshow(shade, extent=(bounds := grid.bounds), cmap="gray", vmin=-0.4, vmax=1.1)
    every = np.s_[::stride, ::stride]
    colours = axes.imshow(shown.image[every], extent=shown.grid.bounds, cmap="GnBu", alpha=0.85)
    figure.colorbar(colours, ax=axes, shrink=0.5, label=plain(shown.label))
    bed_m = np.empty((0, 0)) if shown.bed_m is None else shown.bed_m[every]
    if min(bed_m.shape) > 1 and len(levels := contour_levels(bed_m, None)):
        place = {"extent": shown.grid.bounds, "origin": "upper"}
        lines = axes.contour(bed_m, levels, colors="0.1", linewidths=0.5, **place)
        axes.clabel(lines, fmt="%g", fontsize=6)
        axes.plot([], [], color="0.1", lw=0.5, label="Bed elevation (m)")
    axes.plot(*shown.soundings.T, ".", ms=1.2, color=RED, label="Soundings", rasterized=True)
    for rings, label, style in (
        (shown.outline, "Outline", {"color": "black", "lw": 1}),
        (shown.basins, "Likely overdeepenings", {"color": "magenta", "lw": 1, "ls": "--"}),
    ):
        for number, ring in enumerate(rings):
            axes.plot(*ring[:, :2].T, label="" if number else label, **style)
    axes.set(xlim=bounds[:2], ylim=bounds[2:], title=plain(shown.title))
    axes.set_xlabel(plain(shown.footing), fontsize=8)
    axes.ticklabel_format(useOffset=False, style="plain")
    axes.tick_params(labelsize=7)
    axes.legend(
        loc="upper left", bbox_to_anchor=(1.01, 1), fontsize=8, markerscale=4, frameon=False
    )
    _scale_bar(axes, shown.unit_m)
    return figure
