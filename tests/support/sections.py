"""Radargrams drawn from given arrival times, with no code of Firnline's."""

from dataclasses import replace

import numpy as np

from firnline.geophysics.radar.radargram import Radargram, Traces

X = np.arange(600)
BED = 1200 + 200 * np.sin(X / 130)
DIRECT = (20, 30)


def pulse(time_ns, frequency_mhz=50.0, phase=0.0):
    """A Gabor pulse: on purpose not the Ricker pulse of the sample survey."""
    cycles = time_ns * frequency_mhz / 1000
    return np.exp(-((cycles / 0.55) ** 2)) * np.cos(2 * np.pi * cycles + phase)


def section(
    *echoes,
    count=600,
    samples=900,
    dt_ns=2.0,
    spacing_m=1.0,
    noise=0.1,
    seed=0,
    name="line",
    **known,
):
    """Each echo is (time in ns, amplitude), either a number or an array along the line."""
    twtt_ns = dt_ns * np.arange(samples)
    traces = np.random.default_rng(seed).normal(0, noise, (count, samples))
    for time_ns, amplitude in echoes:
        traces += np.reshape(amplitude, (-1, 1)) * pulse(twtt_ns - np.reshape(time_ns, (-1, 1)))
    known = {"distance_m": spacing_m * np.arange(count), "frequency_mhz": 50.0, **known}
    return Radargram.new(name, Traces.of(traces), twtt_ns, **known)


def as_power(line):
    """As an airborne sounder delivers it: the squared envelope, here over a cycle's samples."""
    squares = np.pad(np.asarray(line.amplitude, dtype=float) ** 2, ((0, 0), (2, 2)), mode="edge")
    power = sum(squares[:, n : n + len(line.twtt_ns)] for n in range(5))
    return replace(line, amplitude=Traces.of(power), history=("detection: simulated",))


def share_within(picks, truth_ns, tolerance_ns):
    return np.sum(np.abs(picks.twtt_ns - truth_ns[picks.trace]) < tolerance_ns) / len(truth_ns)
