"""A radargram with its picks, and a core log beside it."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import cycle

import numpy as np
from matplotlib.figure import Figure

from ..geophysics.firn.ice import Ice
from ..geophysics.firn.velocity_model import VelocityModel
from ..geophysics.logs import Log
from ..geophysics.radar.processing import is_evenly_spaced
from ..geophysics.radar.radargram import Radargram
from ..geophysics.radar.section import VerticalAxis, for_display, read_traces, resampled
from ..geophysics.tracking.picks import Picks
from .canvas import COLOURS, panels, plain, show_traces

_LABELS = {"time": "Two-way time (ns)", "depth": "Depth (m)", "elevation": "Elevation (m)"}
_COLUMNS, _ROWS = 2000, 2000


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
    numbers = np.unique(np.linspace(0, count - 1, _COLUMNS).round().astype(int))
    levels = np.linspace(top, bottom, _ROWS)
    even = is_evenly_spaced(line)
    along = line.distance_m if even else np.arange(count)
    half = (along[-1] - along[0]) / max(count - 1, 1) / 2 or 0.5
    image = resampled(axis, numbers, for_display(line, read_traces(line, numbers)), levels)
    show_traces(axes[0], image, (along[0] - half, along[-1] + half, bottom, top), clip)

    for (name, picks), colour in zip(horizons.items(), cycle(COLOURS)):
        x, y = (
            np.interp(picks.trace, np.arange(count), along),
            axis.from_twtt(picks.trace, picks.twtt_ns),
        )
        doubtful = picks.confidence < 0.5
        axes[0].plot(x[~doubtful], y[~doubtful], ".", ms=1.5, color=colour, label=plain(name))
        axes[0].plot(x[doubtful], y[doubtful], ".", ms=1.5, color=colour, alpha=0.25)
    if horizons:
        axes[0].legend(markerscale=7, fontsize=8, loc="lower left", ncol=min(len(horizons), 6))
    axes[0].set(
        title=plain(line.name), xlabel="Distance (m)" if even else "Trace", ylabel=_LABELS[kind]
    )
    if log:
        shown, last = log[1].binned(0.1), np.array([count - 1])
        time_ns = VerticalAxis("depth", line, axis.model).to_twtt(last, shown.depth_m)
        axes[1].plot(shown.values, axis.from_twtt(last, time_ns), color="black", lw=0.5)
        axes[1].set_xlabel(plain(log[0]))
    axes[0].set_ylim(bottom, top)
    return figure
