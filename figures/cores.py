"""Ties, dielectric logs, synthetic traces and dated layers."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import cycle
from typing import TYPE_CHECKING

import numpy as np

from ..geophysics.cores.decomp import Decomposition
from ..geophysics.cores.layer_ages import Core, LayerAge
from ..geophysics.cores.synthetic import SyntheticTrace, thin_layer_coefficient
from ..geophysics.ties.tie import Tie
from .canvas import BLUE, COLOURS, GREEN, GREY, RED, depth_down, panels, plain

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_AROUND_PEAK_M = 2.0
_GAP_STEPS = 5  # no line is drawn over so many of a log's mean steps
_VOLCANIC_LOSS = 0.0018  # the step in loss tangent that Hempel et al. take as usual


def tie_figure(tie: Tie) -> Figure:
    figure, (before, after, shifts, confidence) = panels(
        4, 1, 8.5, sharex=True, gridspec_kw={"height_ratios": [3, 3, 1.5, 1]}
    )
    first, second = (
        np.where(series.known, series.values, np.nan) for series in (tie.first, tie.second)
    )
    warped = "After" if tie.used else "The best warp, which is not used"
    lift = 0.9 * np.nanmax(second) - np.nanmin(first)
    for axes, depth_m, title in (
        (before, tie.first.depth_m, "Before"),
        (after, tie.tied_m, f"{warped}: correlation {tie.correlation:.2f}"),
    ):
        axes.plot(depth_m, first + lift, color=RED, lw=0.6, label="log")
        axes.plot(tie.second.depth_m, second, color="black", lw=0.6, label="reference")
        axes.set(title=title, yticks=[])
    for row in np.linspace(0, len(first) - 1, 25).astype(int):
        before.plot([tie.first.depth_m[row], tie.tied_m[row]], [lift, 0], color=GREY, lw=0.5)
    before.legend(fontsize=8, ncol=2, loc="upper right")
    shifts.plot(tie.tied_m, tie.tied_m - tie.first.depth_m, color=GREY, lw=0.8, label="best warp")
    shifts.plot(tie.tied_m, tie.shift_m(tie.first.depth_m), color=BLUE, label="used")
    shifts.legend(fontsize=8, ncol=2)
    shifts.plot(tie.ties_m[:, 1], tie.ties_m[:, 1] - tie.ties_m[:, 0], "o", color=RED)
    shifts.set_ylabel("Shift (m)")
    confidence.fill_between(tie.tied_m, tie.confidence, color=GREEN, lw=0)
    confidence.set(xlabel="Depth (m)", ylabel="Confidence", ylim=(0, 1))
    return figure


def decomp_figure(
    depth_m: np.ndarray, firn_loss: np.ndarray, found: Decomposition, measured_kg_m3: np.ndarray
) -> Figure:
    figure, (density, firn, ice) = panels(1, 3, 7.0, sharey=True)
    order = np.argsort(depth_m)
    steps_m = np.diff(depth_m[order])
    gaps = (
        np.flatnonzero(steps_m > _GAP_STEPS * np.mean(steps_m)) + 1 if len(steps_m) else order[:0]
    )
    order, broken_m = np.insert(order, gaps, 0), np.insert(depth_m[order], gaps, np.nan)
    density.plot(found.density_kg_m3[order], broken_m, color=BLUE, lw=0.4, label="result")
    if np.isfinite(measured_kg_m3).any():
        density.plot(measured_kg_m3[order], broken_m, color=GREY, lw=0.8, label="density log")
    density.plot(
        found.density_kg_m3[found.ambiguous],
        depth_m[found.ambiguous],
        ".",
        ms=3,
        color=RED,
        label="ambiguous",
    )
    firn.plot(firn_loss[order], broken_m, color="black", lw=0.4)
    ice.plot(found.ice_loss_factor[order], broken_m, color="black", lw=0.4)
    density.set_xlabel("Density (kg/m³)")
    firn.set_xlabel("Loss factor of the firn")
    ice.set_xlabel("Loss factor of the ice in it")
    density.legend(fontsize=8, loc="lower left")
    depth_down(density)
    return figure


def phases_figure(
    depth_m: np.ndarray, firn: np.ndarray, density_kg_m3: np.ndarray, ice: np.ndarray
) -> Figure:
    """As in Wilhelms's Fig. 1: the complex permittivity of the firn, and of the ice in it."""
    curves = {
        "ε′ of the ice": ice.real,
        "ε′ of the firn": firn.real,
        "Density (kg/m³)": density_kg_m3,
        "ε″ of the firn": -firn.imag,
        "ε″ of the ice": -ice.imag,
    }
    figure, rows = panels(len(curves), 1, 7.0, sharex=True)
    for axes, (label, values) in zip(rows, curves.items()):
        axes.plot(depth_m, values, ".", ms=1, color=BLUE if "ice" in label else "black")
        axes.set_ylabel(label, fontsize=8)
    rows[-1].set_xlabel("Depth (m)")
    return figure


def peak_figure(depth_m: np.ndarray, firn_loss: np.ndarray, ice_loss: np.ndarray) -> Figure:
    """As in Wilhelms's Fig. 3: both losses, in order of depth, around the ice's greatest peak."""
    peak_m = depth_m[np.nanargmax(ice_loss)]
    near = np.abs(depth_m - peak_m) <= max(_AROUND_PEAK_M, _GAP_STEPS * np.median(np.diff(depth_m)))
    figure, rows = panels(2, 1, sharex=True)
    for axes, loss, part in zip(rows, (firn_loss, ice_loss), ("firn", "ice in it")):
        axes.plot(depth_m[near], loss[near], color="black", lw=0.8)
        axes.set_ylabel(f"Loss factor of the {part}", fontsize=8)
    rows[-1].set_xlabel("Depth (m)")
    return figure


def synthetic_figure(trace: SyntheticTrace) -> Figure:
    figure, axes = panels(1, 3, 7.0, sharey=True)
    parts = {
        "From density": trace.density_amplitude,
        "From conductivity": trace.conductivity_amplitude,
        "Both": trace.amplitude,
    }
    for panel, (title, amplitude) in zip(axes, parts.items()):
        panel.plot(amplitude, trace.twtt_ns, color="black", lw=0.5)
        panel.set(title=title, xlabel="Reflection coefficient")
        panel.ticklabel_format(axis="x", scilimits=(-2, 2))
    depth_down(axes[0], "Two-way time (ns)")
    return figure


def ages_figure(
    cores: Sequence[Core],
    layers: Mapping[str, LayerAge],
    rates: Mapping[str, tuple[np.ndarray, np.ndarray]],
) -> Figure:
    """`rates` has each layer's places, in the order of the lines, and its accumulation there."""
    oldest_a = max(layer.age[0] for layer in layers.values())
    figure, (ages, along) = panels(1, 2)
    for core, dashes in zip(cores, cycle(("-", "--", ":", "-."))):
        shown = slice(np.searchsorted(core.scale.age_a, 1.3 * oldest_a) + 1)
        scale = core.scale.age_a[shown], core.scale.depth_m[shown]
        ages.plot(*scale, dashes, lw=0.9, color=GREY, label=plain(core.name))
    for (name, layer), colour in zip(layers.items(), cycle(COLOURS)):
        points = [(at.age_a, at.depth_m, at.depth_sd_m, at.age_sd_a) for at in layer.at_cores]
        label = plain(name) if len(layers) <= len(COLOURS) else None
        ages.errorbar(*np.nan_to_num(points).T, "o", color=colour, label=label)
        along.plot(*rates[name], ".", ms=1, color=colour)
    ages.set_xlabel("Age (a)")
    ages.locator_params(axis="x", nbins=5)
    along.set(xlabel="Place, in the order of the lines", ylabel="Mean accumulation (m w.e./a)")
    if cores or len(layers) <= len(COLOURS):
        ages.legend(fontsize=8)
    depth_down(ages)
    return figure


def thin_layer_figure(kind: str, frequency_mhz: float, ice_m_us: float) -> Figure:
    figure, (axes,) = panels(height_in=3.2)
    thickness_m = np.linspace(0, 1.5 * ice_m_us / frequency_mhz, 300)
    shown = {"endless": "endless sine", "gaussian": "Gaussian pulse", kind: f"{kind} wavelet"}
    for (shape, label), colour in zip(shown.items(), COLOURS):
        echo = thin_layer_coefficient(thickness_m, shape, frequency_mhz, ice_m_us, _VOLCANIC_LOSS)
        axes.plot(thickness_m, echo, color=colour, label=label)
    axes.axhline(_VOLCANIC_LOSS / 4, color=GREY, ls="--", lw=0.8, label="half-space")
    axes.set(xlabel="Thickness of the layer (m)", ylabel="Reflection coefficient")
    axes.set_title(f"Δtan δ = {_VOLCANIC_LOSS:g}, at {frequency_mhz:g} MHz")
    axes.legend(fontsize=8, loc="upper left", bbox_to_anchor=(1, 1))
    return figure


def permittivity_figure(
    depth_m: np.ndarray, tied_m: np.ndarray, permittivity: np.ndarray
) -> Figure:
    figure, (axes,) = panels(height_in=3.2)
    axes.plot(depth_m, permittivity, color=GREY, lw=0.8, label="at the radar's depths")
    axes.plot(tied_m, permittivity, color=RED, label="at the tied depths")
    axes.set(xlabel="Depth (m)", ylabel="Permittivity")
    axes.legend(fontsize=8)
    return figure
