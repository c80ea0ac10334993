"""A radargram with its picks, and core logs set into it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import cycle
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from ..geophysics.constants import CONFIDENT
from ..geophysics.firn.ice import Ice
from ..geophysics.firn.velocity_model import VelocityModel
from ..geophysics.logs import Log
from ..geophysics.radar.processing import is_evenly_spaced, period_ns
from ..geophysics.radar.radargram import Radargram
from ..geophysics.radar.section import VerticalAxis, for_display, levelled, read_traces, resampled
from ..geophysics.radar.signal import analytic
from ..geophysics.tracking.picks import Picks
from .canvas import COLOURS, MOST_CYCLES, panels, plain, show_traces

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_LABELS = {"time": "Two-way time (ns)", "depth": "Depth (m)", "elevation": "Elevation (m)"}
_SURFACE_COLOUR = "#7b3294"
_COLUMNS, _ROWS = 2000, (1000, 2000)
_NARROWEST = 0.06  # of the line: a core nearer to an end is drawn there


class PlacedLog(NamedTuple):
    """A core's log at its nearest trace. With no `model`, the section's converts it."""

    label: str
    log: Log
    trace: int
    name: str = ""
    model: VelocityModel | None = None


def _columns(place: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The traces to read, and which of them each column shows: −1 in a pause.

    `place` is each trace's distance from the first, in usual steps.
    """
    order = np.argsort(place, kind="stable")
    wanted = np.linspace(0, place[-1], min(round(place[-1]) + 1, _COLUMNS))
    nearest = order[np.round(np.interp(wanted, place[order], np.arange(len(place)))).astype(int)]
    numbers, shown = np.unique(nearest, return_inverse=True)
    return numbers, np.where(np.abs(place[nearest] - wanted) > 1, -1, shown)


def _as_shown(line: Radargram, numbers: np.ndarray, gain: float, share: float) -> np.ndarray:
    """For this share of the record. Cycles too fine to draw give way to their envelope."""
    traces = for_display(line, read_traces(line, numbers))
    traces = levelled(traces, gain, share) if gain else traces
    if line.had("detection") or share * np.ptp(line.twtt_ns) < MOST_CYCLES * period_ns(line):
        return traces
    envelope = np.abs(analytic(traces))
    return np.median(envelope) - envelope


def _draw_picks(
    axes: Any, axis: VerticalAxis, along: np.ndarray, horizons: Mapping[str, Picks]
) -> None:
    traces = np.arange(len(along))
    if axis.line.air_ns.any():
        surface = axis.from_twtt(traces, axis.line.air_ns)
        axes.plot(along, surface, ".", ms=0.7, color=_SURFACE_COLOUR, label="surface")
    size = 1.5 if len(horizons) <= len(COLOURS) else 0.8
    for (name, picks), colour in zip(horizons.items(), cycle(COLOURS)):
        x, y = np.interp(picks.trace, traces, along), axis.from_twtt(picks.trace, picks.twtt_ns)
        doubtful = picks.confidence < CONFIDENT
        axes.plot(x[~doubtful], y[~doubtful], ".", ms=size, color=colour, label=plain(name))
        axes.plot(x[doubtful], y[doubtful], ".", ms=size, color=colour, alpha=0.25)


def _name_picks(axes: Any, last: Any, axis: VerticalAxis, horizons: Mapping[str, Picks]) -> None:
    """In a legend; or beside the `last` panel, when colours no longer tell them apart."""
    if 0 < len(horizons) <= len(COLOURS):
        axes.legend(markerscale=7, fontsize=8, loc="lower left", ncol=min(len(horizons), 3))
        return
    for name, picks in horizons.items():
        for level in axis.from_twtt(picks.trace[-1:], picks.twtt_ns[-1:]):
            if min(last.get_ylim()) <= level <= max(last.get_ylim()):
                beside = ("axes fraction", "data")
                last.annotate(plain(name), (1.003, level), xycoords=beside, size=5, va="center")


def _draw_log(axes: Any, axis: VerticalAxis, core: PlacedLog) -> None:
    binned, trace, model = core.log.binned(0.1), np.array([core.trace]), core.model or axis.model
    time_ns = VerticalAxis("depth", axis.line, model).to_twtt(trace, binned.depth_m + model.zero_m)
    level = axis.from_twtt(trace, time_ns)
    shown = (level >= min(axes.get_ylim())) & (level <= max(axes.get_ylim()))
    axes.plot(binned.values[shown], level[shown], color="black", lw=0.5)
    axes.set_xlabel(plain(core.label), size=8)
    axes.set_title(plain(core.name), size=9)


def _layout(shares: Sequence[float]) -> list[tuple[float, float] | int]:
    """From left to right: a stretch of the line, in shares of it, or the number of a log."""
    found: list[tuple[float, float] | int] = []
    start = 0.0
    for number, share in sorted(enumerate(shares), key=lambda each: each[1]):
        share = 1.0 if share > 1 - _NARROWEST else share
        if share - start > _NARROWEST:
            found.append((start, share))
            start = share
        found.append(number)
    return found + ([(start, 1.0)] if start < 1 else [])


def radargram_figure(
    line: Radargram,
    horizons: Mapping[str, Picks],
    kind: str = "time",
    model: VelocityModel | None = None,
    log: tuple[str, Log] | None = None,
    clip: float = 0.99,
    *,
    cores: Sequence[PlacedLog] = (),
    window: tuple[float | None, float | None] = (None, None),
    gain: float = 0.0,
) -> Figure:
    """The section is opened at each of `cores` for its log. `log` is a label and one for the end.

    `window` is the top and the bottom, on the axis. A `gain` of 1 makes all times equally strong.
    """
    axis = VerticalAxis(kind, line, model or VelocityModel.uniform(Ice()))
    count, even, (top, bottom) = len(line.amplitude), is_evenly_spaced(line), axis.within(*window)
    along = line.distance_m if even else np.arange(count)
    step = np.copysign(line.spacing_m, along[-1] - along[0]) if even else 1.0
    numbers, shown = _columns((along - along[0]) / step)
    share = (bottom - top) / np.diff(axis.limits())[0]
    levels = np.linspace(top, bottom, int(np.clip(share * len(line.twtt_ns), *_ROWS)))
    image = resampled(axis, numbers, _as_shown(line, numbers, gain, share), levels)
    image = np.where(shown[:, None] < 0, np.nan, image[shown])

    cores, ends = (
        [*cores, *([PlacedLog(*log, count - 1)] if log else [])],
        (along[0] - step / 2, along[-1] + step / 2),
    )
    parts = _layout([(along[core.trace] - ends[0]) / (ends[1] - ends[0]) for core in cores])
    widths = [1 if isinstance(part, int) else 6 * (part[1] - part[0]) for part in parts]
    figure, axes = panels(1, len(parts), 5.0, sharey=True, gridspec_kw={"width_ratios": widths})
    axes[0].set(ylim=(bottom, top), ylabel=_LABELS[kind])
    sections = {}
    for panel, part in zip(axes, parts):
        if isinstance(part, int):
            _draw_log(panel, axis, cores[part])
            continue
        show_traces(panel, image, (*ends, bottom, top), clip)
        _draw_picks(panel, axis, along, horizons)
        panel.set(xlim=np.interp(part, (0, 1), ends), ylim=(bottom, top))
        sections[panel] = part[1] - part[0]
    widest = max(sections, key=sections.__getitem__)
    widest.set(title=plain(line.name), xlabel="Distance (m)" if even else "Trace")
    _name_picks(widest, list(sections)[-1], axis, horizons)
    return figure
