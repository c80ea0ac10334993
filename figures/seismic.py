"""Shot records, refraction lines and bed dips."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
from matplotlib.figure import Figure

from ..geophysics.seismic.picking import Arrivals
from ..geophysics.seismic.refraction import Refraction
from ..geophysics.seismic.shot import Shot
from .canvas import BLUE, COLOURS, GREY, RED, depth_down, panels, plain


def shot_figure(shot: Shot, arrivals: Arrivals) -> Figure:
    figure, (axes,) = panels(height_in=4.0)
    picked_ms = np.r_[arrivals.direct_ms, arrivals.reflected_ms, 0.1 * shot.time_ms[-1]]
    shown, numbers = shot.time_ms < 1.4 * np.nanmax(picked_ms), np.arange(len(shot.traces))
    traces = shot.traces[:, shown] - np.median(shot.traces, axis=1, keepdims=True)
    # Each trace is scaled to what arrives up to its last pick, and later, louder waves are clipped.
    until_ms = (
        np.nan_to_num(np.fmax(arrivals.direct_ms, arrivals.reflected_ms), nan=np.inf)
        + 40 * shot.dt_ms
    )
    scale = (
        np.max(np.abs(traces) * (shot.time_ms[shown] < until_ms[:, None]), axis=1, keepdims=True)
        + 1e-30
    )
    axes.plot(
        shot.time_ms[shown],
        (numbers[:, None] + 0.45 * np.clip(traces / scale, -1.3, 1.3)).T,
        color="black",
        lw=0.5,
    )
    axes.plot(arrivals.direct_ms, numbers, "|", ms=14, mew=1.5, color=BLUE, label="first break")
    axes.plot(arrivals.reflected_ms, numbers, "|", ms=14, mew=1.5, color=RED, label="reflection")
    every = len(numbers) // 24 + 1
    axes.set_yticks(numbers[::every])
    axes.set_yticklabels([plain(name) for name in shot.geophones[::every]])
    axes.set(title=f"Shot {plain(shot.name)}", xlabel="Time (ms)", ylabel="Geophone")
    axes.legend(fontsize=8, loc="upper left")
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
