"""A gather and its velocity analysis; and the calibration against a core."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ..geophysics.cdp.analysis import Analysis
from ..geophysics.cdp.layering import Layering
from ..geophysics.cdp.picked import PickedAnalysis
from ..geophysics.firn.calibration import Calibration
from ..geophysics.firn.velocity_model import VelocityModel
from .canvas import BLUE, GREY, ORANGE, RED, depth_down, panels, plain, show_traces

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def _last_ns(analysis: Analysis) -> float:
    """The end of the part of the record that was used; all of it, if that is yet to be picked."""
    if not analysis.picks:
        return float(analysis.gather.twtt_ns[-1])
    return float(
        min(
            analysis.gather.twtt_ns[-1],
            1.3 * np.max(analysis.picks.twtt_ns, initial=0) + 20 * analysis.record.cycle_ns,
        )
    )


def gather_figure(analysis: Analysis) -> Figure:
    gather, picks = analysis.gather, analysis.picks
    figure, (clear, recorded, corrected, stacked) = panels(
        1, 4, 7.0, sharey=True, gridspec_kw={"width_ratios": [4, 4, 4, 1]}
    )
    extent = (*gather.offset_m[[0, -1]], *gather.twtt_ns[[-1, 0]])
    traces = gather.record.signal.real
    for axes in (clear, recorded):
        show_traces(axes, traces / (np.sqrt(np.mean(traces**2, axis=0)) + 1e-6), extent)
    for wave, colour, label in (
        (gather.air, BLUE, "air wave"),
        (gather.surface, ORANGE, "surface wave"),
    ):
        if wave:
            recorded.plot(
                gather.offset_m,
                gather.start_ns + wave.at(gather.record.share),
                "--",
                color=colour,
                lw=0.8,
                label=label,
            )
    for row in range(len(picks)):
        offset_m = np.linspace(gather.offset_m[0], picks.max_offset_m[row], 40)
        time_ns = np.hypot(picks.twtt_ns[row], 1000 * offset_m / picks.velocity_m_us[row])
        recorded.plot(
            offset_m,
            analysis.firn.times_ns(row, offset_m) if analysis.firn else time_ns,
            color=RED,
            lw=0.35,
            label=None if row else "fitted",
        )
    if analysis.layering.measured:
        flattened, stack = analysis.corrected()
        show_traces(corrected, flattened, extent)
        stacked.plot(stack, gather.twtt_ns, color="black", lw=0.5)
    recorded.set(title="Fitted", xlabel="Offset (m)")
    clear.set(
        title="Gather",
        xlabel="Offset (m)",
        ylabel="Two-way time (ns)",
        ylim=(_last_ns(analysis), 0),
    )
    recorded.legend(loc="upper right", fontsize=8)
    corrected.set(title="Moveout corrected", xlabel="Offset (m)")
    stacked.set(title="Stack", xticks=[])
    return figure


def spectra_figure(analysis: Analysis) -> Figure:
    spectra, picks = analysis.spectra, analysis.picks
    figure, axes = panels(1, 3, 6.0, sharex=True, sharey=True)
    images = {
        "Semblance": spectra.semblance,
        "AB semblance": spectra.ab_semblance,
        "Stacked amplitude": spectra.stacked_amplitude,
    }
    edges = [
        np.interp(np.arange(len(axis) + 1) - 0.5, np.arange(len(axis)), axis)
        for axis in (spectra.velocity_m_us, spectra.twtt_ns)
    ]
    for panel, (title, image) in zip(axes, images.items()):
        panel.pcolorfast(*edges, image.T, cmap="Blues", vmin=0)
        if len(picks):
            path_m_us = analysis.stacking_velocity(spectra.twtt_ns)
            panel.plot(path_m_us, spectra.twtt_ns, color=ORANGE, lw=0.8)
        panel.errorbar(
            picks.velocity_m_us,
            picks.twtt_ns,
            xerr=picks.velocity_sd_m_us,
            fmt="o",
            ms=3,
            mfc="none",
            color=RED,
        )
        panel.set(title=title, xlabel="RMS velocity (m/µs)")
    axes[0].set(ylabel="Two-way time (ns)", ylim=(_last_ns(analysis), 0))
    return figure


def picked_figure(analysis: PickedAnalysis) -> Figure:
    picks, offset_m = analysis.layering.picks, analysis.spread.offset_m
    figure, (times, misfits, delays) = panels(1, 3, 5.0, sharex=True)
    fine_m = np.linspace(0, offset_m[-1], 50)
    for zero_ns, velocity, picked_ns in zip(picks.twtt_ns, picks.velocity_m_us, analysis.twtt_ns):
        (dots,) = times.plot(offset_m, picked_ns, "o", ms=3)
        times.plot(fine_m, np.hypot(zero_ns, 1000 * fine_m / velocity), lw=0.6, c=dots.get_color())
        misfit_ns = picked_ns - np.hypot(zero_ns, 1000 * offset_m / velocity)
        misfits.plot(offset_m, misfit_ns, ".-", lw=0.6, c=dots.get_color())
    delays.plot(offset_m, analysis.delay_ns, "o-", color=BLUE)
    depth_down(times, "Two-way time (ns)")
    times.set(title="Reflections", xlabel="Offset (m)")
    misfits.set(title="Time less hyperbola (ns)", xlabel="Offset (m)")
    delays.set(title="Delay taken off (ns)", xlabel="Offset (m)")
    return figure


def traverse_figure(models: Sequence[VelocityModel], sounded_m: np.ndarray) -> Figure:
    """Density, or velocity where there is none, site by site down to each one's last reflection."""
    figure, (axes,) = panels()
    depth_m = np.linspace(0, max(np.fmax.reduce(sounded_m, initial=1), 1), 200)
    has_density = all(np.isfinite(model.density_kg_m3).any() for model in models)
    image = [
        np.interp(
            depth_m, model.depth_m, model.density_kg_m3 if has_density else model.velocity_m_us
        )
        for model in models
    ]
    shown = axes.imshow(
        np.where(depth_m[:, None] <= sounded_m, np.transpose(image), np.nan),
        aspect="auto",
        interpolation="nearest",
        extent=(-0.5, len(models) - 0.5, depth_m[-1], 0),
    )
    figure.colorbar(shown, label="Density (kg/m³)" if has_density else "Velocity (m/µs)")
    named = range(0, len(models), len(models) // 10 + 1)
    axes.set(xticks=named, xlabel="Site", ylabel="Depth (m)")
    axes.set_xticklabels([plain(models[n].site) for n in named])
    return figure


def velocity_figure(analysis: Analysis | Layering) -> Figure:
    model, picks, layers = analysis.model, analysis.picks, analysis.intervals
    figure, (rms, interval) = panels(1, 2, 5.5, sharey=True)
    picked_m = model.depth_at(picks.twtt_ns)
    depth_m = np.linspace(0, 1.05 * np.max(picked_m, initial=1), 600)
    rms.plot(model.rms_velocity_at(model.twtt_at(depth_m)), depth_m, color=BLUE, label="model")
    rms.errorbar(
        picks.velocity_m_us,
        picked_m,
        xerr=picks.velocity_sd_m_us,
        fmt="o",
        ms=3,
        color=RED,
        label="best hyperbola",
    )
    velocity = model.velocity_at(depth_m)
    sd = np.interp(depth_m, model.depth_m, model.velocity_sd_m_us)
    interval.fill_betweenx(depth_m, velocity - sd, velocity + sd, color=BLUE, alpha=0.25, lw=0)
    interval.plot(velocity, depth_m, color=BLUE, label="model")
    if layers:
        edges_m = np.r_[0, picked_m]
        middle_m, odd = (edges_m[1:] + edges_m[:-1]) / 2, layers.non_physical
        interval.plot(
            np.repeat(layers.usable_m_us, 2),
            np.repeat(edges_m, 2)[1:-1],
            color=RED,
            lw=0.8,
            label="Dix",
        )
        interval.errorbar(
            layers.usable_m_us,
            middle_m,
            xerr=np.minimum(layers.velocity_sd_m_us, 30),
            fmt="none",
            color=RED,
            lw=0.6,
        )
        if odd.any():
            interval.plot(
                layers.usable_m_us[odd], middle_m[odd], "x", color="black", label="non-physical"
            )
    rms.set_xlabel("RMS velocity (m/µs)")
    interval.set_xlabel("Interval velocity (m/µs)")
    rms.legend(loc="lower right")
    interval.legend(loc="lower right")
    depth_down(rms)
    return figure


def calibration_figure(result: Calibration) -> Figure:
    figure, (axes,) = panels()
    best, sd = result.ice.velocity_m_us, result.ice.velocity_sd_m_us
    velocity = best + max(1.25, 3 * sd) * np.array([-1, 1])
    for offsets_m, depth_m, misfit in zip(
        result.offsets_m(velocity), result.core_depth_m, result.misfit
    ):
        axes.plot(
            velocity,
            offsets_m,
            ":" if misfit else "-",
            label=f"{depth_m:g} m" + " (does not fit)" * bool(misfit),
        )
    axes.axvspan(best - sd, best + sd, color=GREY, alpha=0.2, lw=0)
    axes.plot(best, result.offset_m, "o", color="black")
    axes.set(xlabel="Velocity in ice (m/µs)", ylabel="Radar depth less core depth (m)")
    axes.legend(fontsize=8, ncol=2)
    return figure
