"""A first look at any layer or map."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

import numpy as np

from ..geophysics.surfaces.grid import Grid
from .canvas import BLUE, RED, depth_down, panels, plain

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MOST_PANELS = 4


def points_figure(
    shapes: np.ndarray | Sequence[np.ndarray], values: np.ndarray | None, label: str
) -> Figure:
    """Points coloured by their values, or lines."""
    figure, (axes,) = panels(height_in=7)
    if isinstance(shapes, np.ndarray):
        dots = axes.scatter(*shapes[:, :2].T, s=6, c=values)
        if values is not None:
            figure.colorbar(dots, label=plain(label))
    else:
        for vertices in shapes:
            axes.plot(*vertices[:, :2].T, color=RED, lw=0.8)
    axes.set(aspect="equal", xlabel="x", ylabel="y")
    return figure


def columns_figure(columns: Mapping[str, np.ndarray], only: str = "") -> Figure:
    """Values against depth, or else against the first column."""
    down = "depth_m" if "depth_m" in columns else next(iter(columns))
    names = [only] if only else [n for n in columns if n != down and "_sd" not in n][:_MOST_PANELS]
    figure, axes = panels(1, max(len(names), 1), 6, sharey=True)
    for panel, name in zip(axes, names):
        panel.plot(columns[name], columns[down], color=BLUE, lw=0.8)
        panel.set_xlabel(plain(name))
    depth_down(axes[0], plain(down))
    return figure


def image_figure(grid: Grid, image: np.ndarray, label: str, map_unit: str) -> Figure:
    figure, (axes,) = panels(height_in=7)
    figure.colorbar(axes.imshow(image, extent=grid.bounds), label=plain(label))
    axes.ticklabel_format(useOffset=False, style="plain")
    axes.set(xlabel=f"Easting ({map_unit})", ylabel=f"Northing ({map_unit})")
    return figure
