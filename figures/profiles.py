"""Cross-sections, the longitudinal section, and misfits at crossings."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import cycle
from typing import TYPE_CHECKING

import numpy as np

from ..geophysics.surfaces.sections import NEAR_M, Section
from .canvas import BLUE, COLOURS, GREY, ORANGE, RED, panels, plain

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure


def _label_heights(axes: Axes, has_heights: bool) -> None:
    axes.set_ylabel("Elevation (m)" if has_heights else "Depth below the surface (m)")
    if not has_heights:
        axes.yaxis.set_major_formatter(lambda height_m, _: f"{0 - height_m:g}")


def section_figure(section: Section) -> Figure:
    """As in Röthlisberger's Fig. 7, seismic points are short lines at their apparent dip."""
    figure, (axes,) = panels(height_in=3.8)
    along_m = section.distance_m
    axes.plot(along_m, section.surface_m, color="black", lw=1, label="surface")
    for (name, elevation_m), colour in zip(
        section.elevations_m.items(), cycle(("#6b5240", *COLOURS[1:]))
    ):
        axes.plot(along_m, elevation_m, color=colour, lw=1.2, label=plain(name))
        axes.fill_between(
            along_m,
            elevation_m - 2 * section.sds_m[name],
            elevation_m + 2 * section.sds_m[name],
            color=colour,
            alpha=0.25,
            lw=0,
        )
    if (near := section.soundings) and len(near.rows):
        axes.plot(
            near.distance_m, near.elevation_m, ".", ms=4, color=ORANGE, label="soundings", zorder=1
        )
    if found := section.seismic:
        run_m = along_m[-1] / 45 * np.array([-1, 1, np.nan])
        for rows, style, label in (
            (found.offset_m < NEAR_M, "-", "within"),
            (found.offset_m >= NEAR_M, (0, (2, 1)), "beyond"),
        ):
            heights_m = (
                found.elevation_m[rows, None]
                - np.tan(np.radians(found.dip_deg[rows, None])) * run_m
            )
            if rows.any():
                axes.plot(
                    (found.distance_m[rows, None] + run_m).ravel(),
                    heights_m.ravel(),
                    ls=style,
                    color=RED,
                    lw=1.4,
                    label=f"seismic, {label} {NEAR_M:g} m",
                )
    axes.set(title=plain(section.name), xlabel="Distance (m)")
    _label_heights(axes, section.has_heights)
    axes.legend(fontsize=8, loc="center left", bbox_to_anchor=(1, 0.5))
    return figure


def thalweg_figure(
    columns: Mapping[str, np.ndarray], segments: Sequence[np.ndarray], has_heights: bool
) -> Figure:
    figure, (axes,) = panels(height_in=3.2)
    for start_m, length_m, slope_deg, ends in zip(
        columns["distance_m"], columns["length_m"], columns["bed_slope_deg"], segments
    ):
        axes.plot([start_m, start_m + length_m], ends[:, 2], "o-", color="#6b5240")
        axes.plot([start_m, start_m + length_m], ends[:, 3], color="black", lw=1)
        axes.annotate(
            f"{slope_deg:.1f}°" if has_heights else "",
            (start_m + length_m / 2, ends[:, 2].mean()),
            (0, 6),
            textcoords="offset points",
            ha="center",
        )
    axes.set_xlabel(f"Distance {'down' if has_heights else 'along'} the valley (m)")
    _label_heights(axes, has_heights)
    return figure


def crossover_figure(
    points: np.ndarray, before: np.ndarray, after: np.ndarray, unit: str
) -> Figure:
    figure, (where, spread) = panels(1, 2)
    order, limit = np.argsort(np.abs(before)), np.abs(before).max() or 1.0
    dots = where.scatter(
        *points[order].T,
        c=np.abs(before[order]),
        cmap="magma_r",
        vmin=0,
        vmax=limit,
        edgecolors=GREY,
        linewidths=0.4,
    )
    figure.colorbar(dots, ax=where, label=f"Size of the misfit ({unit})")
    where.set(aspect="equal", xticks=[], yticks=[])
    spread.hist(
        [before, after],
        np.linspace(-limit, limit, 22),
        color=[GREY, BLUE],
        label=["before", "after levelling"],
    )
    spread.set(xlabel=f"Misfit ({unit})", ylabel="Crossings")
    spread.legend()
    return figure
