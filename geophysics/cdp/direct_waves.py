"""The straight arrivals in a gather: the wave through the air and the one along the surface."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import maximum_filter, uniform_filter1d
from scipy.optimize import minimize

from ..feedback import checkpoint
from ..numerics import sample_rows

_SCAN_TRACES = 96
_MIN_COHERENCE = 0.35
_LEAST_CLEAR = 4  # traces: two fix a line, and the rest give its scatter
_SILENCE = 2e-3  # of a trace's greatest envelope: the phase of anything weaker is noise
_CHANCE_COHERENCE = 3.6  # over the root of the traces: about the best that noise stacks to
_CLEAR_COHERENCE = 0.8  # this is an arrival, however few the traces
_CLEAR_CYCLES = 1.5  # two pulses this far apart do not overlap


@dataclass(frozen=True)
class Arrival:
    """A straight line: its time on the first trace, and how much later it is on the last."""

    first_ns: float
    moveout_ns: float
    coherence: float
    strength: float
    first_sd_ns: float = 0.0
    moveout_sd_ns: float = 0.0
    phase: float = np.nan  # of the pulse at its envelope's peak

    def at(self, share: np.ndarray | float) -> np.ndarray:
        return np.asarray(self.first_ns + self.moveout_ns * share)


@dataclass(frozen=True)
class Record:
    """Analytic traces that start at time 0, and how far along the gather each lies, 0 to 1."""

    signal: np.ndarray
    share: np.ndarray
    dt_ns: float
    cycle_ns: float

    def along(self, time_ns: np.ndarray, rows: np.ndarray | slice = np.s_[:]) -> np.ndarray:
        """The signal at times on each trace, interpolated with its carrier taken off."""
        low = np.floor(time_ns / self.dt_ns)
        part, turn = time_ns / self.dt_ns - low, 2j * np.pi * self.dt_ns / self.cycle_ns
        traces = self.signal[rows]
        before, after = sample_rows(traces, low), sample_rows(traces, low + 1)
        return (before * (1 - part) + after * part * np.exp(-turn)) * np.exp(turn * part)


def straight_arrivals(record: Record) -> list[Arrival]:
    """Lines along which the phase agrees, which start with the first trace's first strong arrival.

    Phase alone is stacked, because the air wave is far weaker than what follows it.
    """
    rows = np.unique(np.linspace(0, len(record.signal) - 1, _SCAN_TRACES).astype(int))
    signal, share, cycle = record.signal[rows], record.share[rows], record.cycle_ns / record.dt_ns
    envelope, samples = np.abs(signal), signal.shape[1]
    # The floor keeps the phase of silence, and of a pulse's far tails, from counting.
    local = uniform_filter1d(envelope, int(4 * cycle) | 1)
    level = envelope + 0.5 * np.abs(local) + _SILENCE * envelope.max(axis=1, keepdims=True) + 1e-30
    unit = np.pad(signal / level, ((0, 0), (0, samples)))
    onset = np.argmax(envelope[0] > envelope[0].max() / 2)
    firsts = np.arange(0, min(1.5 * onset + 5 * cycle, samples / 2), max(cycle / 6, 1)).astype(int)
    moveouts = np.arange(0, samples, cycle / 5) / share[-1]
    stack = np.zeros((len(moveouts), len(firsts)), dtype=np.complex64)
    for trace, part in zip(unit, share):
        checkpoint()
        stack += trace[np.round(moveouts * part).astype(int)[:, None] + firsts]
    coherence = np.abs(stack) / len(rows) / 0.75
    floor = max(_MIN_COHERENCE, _CHANCE_COHERENCE / np.sqrt(len(rows)))
    peaks = np.argwhere(
        (coherence == maximum_filter(coherence, (11, 13)))
        & (coherence > min(floor, _CLEAR_COHERENCE))
    )
    arrivals = []
    for row, column in peaks:
        line = np.minimum(np.round(firsts[column] + moveouts[row] * share).astype(int), samples - 1)
        strength = float(np.median(envelope[np.arange(len(rows)), line]))
        arrivals.append(
            Arrival(
                firsts[column] * record.dt_ns,
                moveouts[row] * record.dt_ns,
                float(coherence[row, column]),
                strength,
            )
        )
    return arrivals


def clear_of(record: Record, arrival: Arrival, other: Arrival | None) -> np.ndarray:
    """The traces that hold an arrival whole, with the other wave out of its way."""
    time_ns = arrival.at(record.share)
    apart_ns = np.abs(time_ns - other.at(record.share)) if other else np.inf + time_ns
    clear = apart_ns > min(_CLEAR_CYCLES * record.cycle_ns, np.median(apart_ns))
    return clear & (time_ns < record.signal.shape[1] * record.dt_ns - record.cycle_ns)


def refined(record: Record, arrival: Arrival, other: Arrival | None) -> Arrival:
    """The line of the strongest stack, over the traces on which the other wave is out of the way.

    Its slope comes from the phase and its time from the envelope. Errors are from the scatter.
    """
    rows = np.flatnonzero(clear_of(record, arrival, other))
    if len(rows) < _LEAST_CLEAR:
        return arrival
    rows = rows[:: len(rows) // 300 + 1]
    lags_ns = record.cycle_ns * np.linspace(-0.6, 0.6, 7)
    share, middle = record.share[rows], record.share[rows].mean()
    # In single precision the stack's peak is flat, and each processor would stop elsewhere on it.
    near = Record(record.signal[rows].astype(complex), share, record.dt_ns, record.cycle_ns)
    scale = np.abs(near.along(arrival.at(share)[:, None] + lags_ns)).max(axis=1) + 1e-30

    def values(x: np.ndarray) -> np.ndarray:
        time_ns = arrival.at(share) + record.cycle_ns * (x[0] + x[1] * (share - middle))
        return near.along(time_ns[:, None])[:, 0] / scale

    options = {"initial_simplex": [[0, 0], [0.15, 0], [0, 0.15]], "xatol": 1e-6, "fatol": 1e-9}
    best = minimize(
        lambda x: -np.abs(values(x).mean()), [0, 0], method="Nelder-Mead", options=options
    ).x
    found = values(best)
    scatter_ns = np.std(np.angle(found * np.conj(found.mean()))) * record.cycle_ns / (2 * np.pi)
    # Noise moves the envelope about three times as far as the phase.
    centre_sd_ns = 3 * scatter_ns / np.sqrt(len(rows))
    moveout_sd_ns = scatter_ns / np.sqrt(np.sum((share - middle) ** 2))
    return Arrival(
        arrival.first_ns + record.cycle_ns * (best[0] - best[1] * middle),
        arrival.moveout_ns + record.cycle_ns * best[1],
        arrival.coherence,
        arrival.strength,
        float(np.hypot(centre_sd_ns, moveout_sd_ns * middle)),
        float(moveout_sd_ns),
        float(np.angle(found.mean())),
    )
