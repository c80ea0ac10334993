"""A common-midpoint gather at the simulated glacier's site, by shooting fans of rays."""

from __future__ import annotations

import numpy as np

from ..radar.radargram import Radargram, Traces
from . import glacier
from .radar import START_S, add_pulses

FREQUENCY_MHZ, DT_NS, SAMPLES, DELAY_NS = 100.0, 1.0, 4200, 40.0


def _reflection_ns(depth_m: float, offset_m: np.ndarray) -> np.ndarray:
    velocity = glacier.radar_m_ns(depth_m * (np.arange(1000) + 0.5) / 1000)
    sine = np.sin(np.linspace(0, 1.5, 200))[:, None] * velocity / velocity.max()
    reach_m, time_ns = (
        depth_m / 500 * np.sum(part / np.sqrt(1 - sine**2), axis=1) for part in (sine, 1 / velocity)
    )
    return np.sqrt(np.interp(offset_m**2, reach_m**2, time_ns**2, right=np.nan))


def record_gather(random: np.random.Generator) -> Radargram:
    """As from many real surveys, the recorded positions are one antenna's: half the offsets."""
    rng = random
    offset_m = np.arange(1.0, 240.5, 1.0)
    traces = np.zeros((len(offset_m), SAMPLES))
    for speed_m_ns, strength in (
        (glacier.LIGHT_M_NS, 9000),
        (glacier.radar_m_ns(np.array(0.0)), 14000),
    ):
        add_pulses(
            traces, DELAY_NS + offset_m / speed_m_ns, strength / offset_m**0.7, DT_NS, FREQUENCY_MHZ
        )
    crusts_m = 2 + np.cumsum(1.9 + 0.4 * np.sin(np.arange(44) ** 2))
    deep_m = [*np.arange(100, 280, 17.0), float(glacier.thickness_m(*glacier.SITE_M))]
    for depth_m in (*crusts_m, *deep_m):
        time_ns = _reflection_ns(depth_m, offset_m)
        strength = rng.choice([-1, 1]) * rng.uniform(0.5, 1) * 3e5 / (time_ns + 100)
        add_pulses(traces, DELAY_NS + time_ns, strength, DT_NS, FREQUENCY_MHZ)
    longitude, latitude = glacier.FRAME.unproject(np.tile(glacier.SITE_M, (len(offset_m), 1)))
    return Radargram(
        "cdp",
        Traces.of(traces + rng.normal(0, 14, traces.shape)),
        DT_NS * np.arange(SAMPLES) - DELAY_NS + 3,
        offset_m / 2,
        longitude,
        latitude,
        np.full(len(offset_m), glacier.surface_m(*glacier.SITE_M)),
        START_S + 30_000 + 20 * np.arange(len(offset_m)),
        FREQUENCY_MHZ,
        1.0,
    )
