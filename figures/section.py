"""A radargram with its picks, and a core log beside it."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import cycle
from typing import TYPE_CHECKING

import numpy as np

from ..geophysics.constants import CONFIDENT
from ..geophysics.firn.ice import Ice
from ..geophysics.firn.velocity_model import VelocityModel
from ..geophysics.logs import Log
from ..geophysics.radar.processing import is_evenly_spaced
from ..geophysics.radar.radargram import Radargram
from ..geophysics.radar.section import VerticalAxis, for_display, read_traces, resampled
from ..geophysics.tracking.picks import Picks
from .canvas import COLOURS, panels, plain, show_traces

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_LABELS = {"time": "Two-way time (ns)", "depth": "Depth (m)", "elevation": "Elevation (m)"}
_SURFACE_COLOUR = "#7b3294"
_COLUMNS, _ROWS = 2000, 2000


def _columns(place: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The traces to read, and which of them each column shows: −1 in a pause.

    `place` is each trace's distance from the first, in usual steps.
    """
    order = np.argsort(place, kind="stable")
    wanted = np.linspace(0, place[-1], min(round(place[-1]) + 1, _COLUMNS))
    nearest = order[np.round(np.interp(wanted, place[order], np.arange(len(place)))).astype(int)]
    numbers, shown = np.unique(nearest, return_inverse=True)
    return numbers, np.where(np.abs(place[nearest] - wanted) > 1, -1, shown)


def radargram_figure(
    line: Radargram,
    horizons: Mapping[str, Picks],
    kind: str = "time",
    model: VelocityModel | None = None,
    log: tuple[str, Log] | None = None,
    clip: float = 0.99,
) -> Figure:
    """`log` is a label and a core log, which is set on the section's own vertical axis."""
    axis = VerticalAxis(kind, line, model or VelocityModel.uniform(Ice()))
    figure, axes = panels(
        1, 2 if log else 1, 5.0, sharey=True, gridspec_kw={"width_ratios": [6, 1] if log else [1]}
    )
    count, (top, bottom) = len(line.amplitude), axis.limits()
    levels = np.linspace(top, bottom, _ROWS)
    even = is_evenly_spaced(line)
    along = line.distance_m if even else np.arange(count)
    step = np.copysign(line.spacing_m, along[-1] - along[0]) if even else 1.0
    numbers, shown = _columns((along - along[0]) / step)
    image = resampled(axis, numbers, for_display(line, read_traces(line, numbers)), levels)
    image = np.where(shown[:, None] < 0, np.nan, image[shown])
    show_traces(axes[0], image, (along[0] - step / 2, along[-1] + step / 2, bottom, top), clip)
    if line.air_ns.any():
        surface = axis.from_twtt(np.arange(count), line.air_ns)
        axes[0].plot(along, surface, ".", ms=0.7, color=_SURFACE_COLOUR, label="surface")

    size = 1.5 if len(horizons) <= len(COLOURS) else 0.8
    for (name, picks), colour in zip(horizons.items(), cycle(COLOURS)):
        x = np.interp(picks.trace, np.arange(count), along)
        y = axis.from_twtt(picks.trace, picks.twtt_ns)
        doubtful = picks.confidence < CONFIDENT
        axes[0].plot(x[~doubtful], y[~doubtful], ".", ms=size, color=colour, label=plain(name))
        axes[0].plot(x[doubtful], y[doubtful], ".", ms=size, color=colour, alpha=0.25)
        if len(horizons) > len(COLOURS) and len(x):  # colours no longer tell them apart
            beside = ("axes fraction", "data")
            axes[0].annotate(plain(name), (1.003, y[-1]), xycoords=beside, size=5, va="center")
    if 0 < len(horizons) <= len(COLOURS):
        axes[0].legend(markerscale=7, fontsize=8, loc="lower left", ncol=min(len(horizons), 6))
    axes[0].set(
        title=plain(line.name), xlabel="Distance (m)" if even else "Trace", ylabel=_LABELS[kind]
    )
    if log:
        binned, last = log[1].binned(0.1), np.array([count - 1])
        time_ns = VerticalAxis("depth", line, axis.model).to_twtt(last, binned.depth_m)
        axes[1].plot(binned.values, axis.from_twtt(last, time_ns), color="black", lw=0.5)
        axes[1].set_xlabel(plain(log[0]))
    axes[0].set_ylim(bottom, top)
    return figure
