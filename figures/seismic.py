"""Shot records, refraction lines and bed dips."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import numpy as np

from ..geophysics.seismic.echo_search import in_band
from ..geophysics.seismic.picking import Arrivals
from ..geophysics.seismic.refraction import Refraction
from ..geophysics.seismic.shot import Shot
from .canvas import BLUE, COLOURS, GREY, RED, depth_down, panels, plain

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_SYMBOL, _MOST_LABELS = 0.015, 100  # half a strike line, as a share of the plan's width
_GAIN_MS = 15.0  # to either side
_UNPICKED_MS = 1000.0  # shown of a record with no echo, for the user to look for one


def _wiggles(axes: Any, shot: Shot, traces: np.ndarray, arrivals: Arrivals, span_ms: tuple) -> None:
    shown = (shot.time_ms >= span_ms[0]) & (shot.time_ms <= span_ms[1])
    numbers = np.arange(len(traces))
    lines = numbers[:, None] + 0.45 * np.clip(traces[:, shown], -1.3, 1.3)
    axes.plot(shot.time_ms[shown], lines.T, color="black", lw=0.5)
    size = min(14, 220 / len(numbers))
    axes.plot(arrivals.direct_ms, numbers, "|", ms=size, mew=1.5, color=BLUE, label="first break")
    axes.plot(arrivals.reflected_ms, numbers, "|", ms=size, mew=1.5, color=RED, label="reflection")
    axes.set(xlabel="Time (ms)", xlim=span_ms)


def _gained(traces: np.ndarray, samples: float) -> np.ndarray:
    """Divided by their level over so many samples."""
    power = np.pad(traces.astype(float) ** 2, ((0, 0), (int(samples) + 1, int(samples))), "reflect")
    total = np.cumsum(power, axis=1)
    level = np.sqrt(
        np.abs(total[:, 2 * int(samples) + 1 :] - total[:, : traces.shape[1]]) / samples
    )
    return np.asarray(traces / (1.5 * level + 1e-6 * level.max(axis=1, keepdims=True) + 1e-300))


def shot_figure(shot: Shot, arrivals: Arrivals) -> Figure:
    """The record with a gain, and around its echo in the band in which that was found."""
    has_echo = bool(np.isfinite(arrivals.reflected_ms).any() and arrivals.echo_hz > 0)
    ratios = {"width_ratios": [3, 1][: 1 + has_echo]}
    figure, (axes, *close) = panels(1, 1 + has_echo, 5.0, sharey=True, gridspec_kw=ratios)
    picked_ms = np.r_[arrivals.direct_ms, arrivals.reflected_ms, 0.1 * shot.time_ms[-1]]
    last_ms = max(1.4 * np.nanmax(picked_ms), _UNPICKED_MS * (not has_echo))
    span_ms = shot.time_ms[0], min(last_ms, shot.time_ms[-1])
    traces = shot.traces - np.median(shot.traces, axis=1, keepdims=True)
    _wiggles(axes, shot, _gained(traces, _GAIN_MS / shot.dt_ms), arrivals, span_ms)
    if has_echo:
        cycle_ms, echo_ms = 1000 / arrivals.echo_hz, arrivals.reflected_ms
        span_ms = np.nanmin(echo_ms) - 3 * cycle_ms, np.nanmax(echo_ms) + 4 * cycle_ms
        band = in_band(traces, shot.dt_ms, arrivals.echo_hz, 0.7).real
        _wiggles(close[0], shot, _gained(band, 4 * cycle_ms / shot.dt_ms), arrivals, span_ms)
        close[0].set_title(f"Around {arrivals.echo_hz:.0f} Hz")
    every = len(traces) // 24 + 1
    axes.set_yticks(np.arange(len(traces))[::every])
    axes.set_yticklabels([plain(name) for name in shot.geophones[::every]])
    flag = f" ({arrivals.flag})" * bool(arrivals.flag)
    axes.set(title=f"Shot {plain(shot.name)}{flag}", ylabel="Geophone")
    axes.legend(fontsize=8, loc="upper right")
    return figure


def refraction_figure(result: Refraction) -> Figure:
    figure, (times, misfits, profile) = panels(1, 3)
    offset_m = result.line.offset_m
    for number, colour in zip(range(result.wave.max() + 1), COLOURS):
        rows = result.wave == number
        times.plot(
            offset_m[rows],
            1000 * result.line.time_s[rows],
            ".",
            color=colour,
            label=f"head wave {number}" if number else "diving wave",
        )
        misfits.plot(
            offset_m[rows], 1000 * (result.line.time_s - result.fitted_s)[rows], ".", color=colour
        )
    for rows in result.line.branches():
        times.plot(offset_m[rows], 1000 * result.fitted_s[rows], color=GREY, lw=0.7)
    band = (
        result.velocity_m_s - 2 * result.velocity_sd_m_s,
        result.velocity_m_s + 2 * result.velocity_sd_m_s,
    )
    profile.fill_betweenx(result.depth_m, *band, color=BLUE, alpha=0.25, lw=0, label="two sd")
    profile.plot(result.velocity_m_s, result.depth_m, color=BLUE)
    for refractor in result.refractors:
        profile.axhline(
            refractor.depth_m,
            color=GREY,
            ls="--",
            lw=0.8,
            label=f"refractor, {refractor.velocity_m_s:.0f} m/s",
        )
    times.set(xlabel="Offset (m)", ylabel="First break (ms)")
    misfits.set(xlabel="Offset (m)", ylabel="Measured less fitted (ms)", xscale="log")
    profile.set_xlabel("P velocity (m/s)")
    times.legend(fontsize=8)
    profile.legend(fontsize=8, loc="center left")
    depth_down(profile)
    return figure


def dips_figure(columns: Mapping[str, np.ndarray]) -> Figure:
    figure, (axes, unused) = panels(1, 2)
    axes.errorbar(
        columns["dip_deg"],
        columns["depth_m"],
        columns["depth_sd_m"],
        columns["dip_sd_deg"],
        "o",
        ms=3,
        lw=0.6,
        color=BLUE,
    )
    axes.set_xlabel("Dip (°)")
    depth_down(axes)
    unused.remove()
    rose = figure.add_subplot(
        unused.get_subplotspec(), projection="polar", theta_offset=np.pi / 2, theta_direction=-1
    )
    rose.plot(np.radians(columns["dip_direction_deg"]), columns["dip_deg"], "o", ms=3, color=RED)
    rose.set_title("Dip direction and dip (°)")
    return figure


def plan_figure(places_m: np.ndarray, columns: Mapping[str, np.ndarray]) -> Figure:
    """As in Röthlisberger's Figs. 5 and 6: each point's strike, a tick down dip, and the dip."""
    figure, (axes,) = panels(height_in=7)
    azimuth, dip_deg = np.radians(columns["dip_direction_deg"]), columns["dip_deg"]
    downhill = np.column_stack([np.sin(azimuth), np.cos(azimuth)])
    size_m = _SYMBOL * max(np.ptp(places_m, axis=0).max(), 100)
    strike = size_m * downhill[:, ::-1] * [1, -1]
    for start, stop in ((-strike, strike), (0 * strike, size_m * downhill / 2)):
        ends = places_m + np.array([start, stop])
        axes.plot(*ends.transpose(2, 0, 1), color="black", lw=0.8)
    dots = axes.scatter(*places_m.T, 16, columns["depth_m"], cmap="viridis", zorder=3)
    labels_m = places_m + 1.2 * size_m * downhill
    for place_m, dip in list(zip(labels_m, dip_deg))[:: len(dip_deg) // _MOST_LABELS + 1]:
        axes.text(*place_m, f"{dip:.0f}°", fontsize=7, ha="center", va="center")
    figure.colorbar(dots, ax=axes, label="Depth (m)")
    axes.set(xlabel="East (m)", ylabel="North (m)")
    axes.set_aspect("equal", "datalim")
    return figure
