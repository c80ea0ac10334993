"""Gathers of a few clean pulses, and the picks and spreads that a velocity analysis takes."""

from dataclasses import replace

import numpy as np

from firnline.geophysics.cdp.direct_waves import Record
from firnline.geophysics.cdp.gather import Gather
from firnline.geophysics.cdp.reflections import Reflections
from firnline.geophysics.cdp.spread import Spread

from .gathers import reflection_ns


def record_of(*waves, dt_ns=1.0, samples=600, width=1.0):
    """Each wave is its times and its strength on the traces.

    A cycle is ten samples, and a pulse falls to 1 / e in `width` cycles.
    """
    signal = 1e-9
    for time_ns, strength in waves:
        cycles = (np.arange(samples) - time_ns[:, None] / dt_ns) / 10
        pulse = np.exp(2j * np.pi * cycles - (cycles / width) ** 2)
        signal = signal + np.reshape(strength, (-1, 1)) * pulse
    return Record(signal, np.linspace(0, 1, len(signal)), dt_ns, 10 * dt_ns)


def gather_of(offset_m, record, **known):
    return replace(Gather(record, offset_m, 0, 0, 0, 0, None, None), **known)


def exact_spread(offset_m):
    return Spread(offset_m, 0, 0, 0, np.zeros(3), np.nan, np.nan)


def picks(twtt_ns, velocity_m_us, sd_ns=1.0, sd_m_us=1.0, reach_m=40.0):
    columns = twtt_ns, sd_ns, velocity_m_us, sd_m_us, reach_m, np.nan, np.nan, 1.0
    return Reflections(*np.array(np.broadcast_arrays(*columns), float))


def traced_ns(velocity, depths_m, offset_m):
    """By reflector and offset, through a `gathers.column`."""
    return np.array([reflection_ns(velocity, depth_m, offset_m) for depth_m in depths_m])


def fitted_picks(offset_m, times_ns, sd_ns, sd_m_us):
    """The hyperbolas that fit these times best."""
    slowness2, zero2 = np.transpose([np.polyfit(offset_m**2, t**2, 1, w=1 / t) for t in times_ns])
    return picks(np.sqrt(zero2), 1000 / np.sqrt(slowness2), sd_ns, sd_m_us, offset_m[-1])
