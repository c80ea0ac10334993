"""A simulated traverse from the first core to a second, over the acid layers that both hold."""

from __future__ import annotations

import numpy as np

from ..radar.radargram import Radargram, Traces
from . import core, glacier
from .radar import DELAY_NS, START_S, add_pulses

FREQUENCY_MHZ, DT_NS, SAMPLES, SEPARATION_M = 50.0, 2.0, 2000, 2.0
END_M = np.array([-45.0, -900.0])  # where the second core was drilled


def _deepening(points_m: np.ndarray) -> np.ndarray:
    """How much deeper every layer lies than at the first core."""
    here, there = (glacier.horizons_m(*at)["layer_1"] for at in (points_m.T, glacier.SITE_M))
    return here / there


def record_line(random: np.random.Generator) -> Radargram:
    """Each acid peak reflects, but only roughly as its height would have it."""
    along_m = np.arange(-20, np.linalg.norm(END_M) + 20, 3.0)
    points_m = np.outer(along_m, END_M / np.linalg.norm(END_M))
    depth_m = np.arange(0, 400, 0.1)
    down_ns = np.r_[0, np.cumsum(0.2 / glacier.radar_m_ns(depth_m[1:] - 0.05))]
    layers_m, heights = core.acid_peaks()
    heights = heights * random.lognormal(0, 0.2, len(heights))
    layers = zip(np.outer(layers_m, _deepening(points_m)), heights)
    traces = random.normal(0, 12, (len(along_m), SAMPLES))
    for layer_m, height in [*layers, (glacier.thickness_m(*points_m.T), -400)]:
        time_ns = np.interp(np.hypot(layer_m, SEPARATION_M / 2), depth_m, down_ns)
        strength = 1.5e4 * height / time_ns * np.exp(-time_ns / 2600)
        add_pulses(traces, time_ns + DELAY_NS, strength, DT_NS, FREQUENCY_MHZ)
    direct_ns = np.full(len(along_m), DELAY_NS + SEPARATION_M / glacier.LIGHT_M_NS)
    add_pulses(traces, direct_ns, np.array(24000.0), DT_NS, FREQUENCY_MHZ)
    longitude, latitude = glacier.FRAME.unproject(points_m)
    return Radargram(
        "core_to_core",
        Traces.of(traces),
        DT_NS * np.arange(SAMPLES) - DELAY_NS,
        along_m - along_m[0],
        longitude,
        latitude,
        glacier.surface_m(*points_m.T),
        START_S + 86400 + np.arange(len(along_m)),
        FREQUENCY_MHZ,
        SEPARATION_M,
    )


def end_core(random: np.random.Generator) -> tuple[dict[str, np.ndarray], dict[str, np.ndarray]]:
    """The second core's conductivity and its ages."""
    ratio, depth_m = _deepening(END_M), np.arange(2.0, 180.0, 0.02)
    in_firn = (glacier.density_kg_m3(depth_m) / 917) ** 1.6
    measured = core.ice_conductivity_us_m(depth_m / ratio) * in_firn
    measured += random.normal(0, 0.6, len(depth_m))
    ages = core.ages()
    return (
        {"depth_m": depth_m.round(2), "conductivity_us_m": measured.round(2)},
        ages | {"depth_m": (ages["depth_m"] * ratio).round(2)},
    )
