"""How well each stretch of a radar trace resembles a core's log, at every shift between them.

A layer reflects where the log changes, so the log is differentiated and filtered to the radar's
band. Its phase is left free, since neither the pulse's nor the cause's is known.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from scipy import fft
from scipy.ndimage import gaussian_filter1d, median_filter, uniform_filter1d

from ..errors import FirnlineError
from ..feedback import steps
from ..firn.velocity_model import VelocityModel
from ..logs import Log
from ..numerics import robust_sd, running_integral
from .core_trace import CYCLE_SAMPLES, CoreTrace

LAG_SAMPLES = 2
_WINDOW_CYCLES, _LEAST_WINDOWS, _MOST_WINDOWS = 8, 6, 400
_LEAST_CYCLES = 12  # fewer match anything
_DIRECT_CYCLES = 3  # the direct wave or the surface's echo hides this much
_LEVEL_CYCLES = 60  # strengths are compared over so many, so that great eruptions stand out
_BAND_OCTAVES = 0.6  # one standard deviation of the band, as of a Ricker pulse
_DROPOUT_SDS = 1.5  # a break in a core reads low, and reflects nothing
_COMPRESSION = 0.7  # the power of the amplitudes: no one peak may carry a tie alone
_ENVELOPE_WEIGHT = 0.7  # beside the phases: only envelopes still agree where peaks are misplaced
_FAINTEST = 0.05  # of the usual level: silence is not raised to it


class Seen(NamedTuple):
    """A log of what reflects. One of conductivity or chemistry has only peaks, and dropouts."""

    log: Log
    has_dropouts: bool
    label: str = ""


@dataclass(frozen=True)
class Likeness:
    """`score` has a row for each window of the trace, whose middle is at `window_m`.

    Column n is the log moved up by n × `lag_m`, round in a circle. Where the two are unrelated,
    the scores have a mean of 0 and a mean variance of 1. `trace` and `synthetic` are what was
    compared, analytic signals or envelopes, at `depth_m`. One cycle takes `cycle_m` of depth.
    """

    seen: Seen
    score: np.ndarray
    window_m: np.ndarray
    lag_m: float
    cycle_m: float
    depth_m: np.ndarray
    trace: np.ndarray
    synthetic: np.ndarray


def size_of(signal: np.ndarray) -> np.ndarray:
    """The strength of a `Likeness`'s trace or synthetic."""
    return np.abs(signal) if np.iscomplexobj(signal) else np.maximum(signal, 0)


def _in_band(
    values: np.ndarray, cycle_samples: float, rise: int = 0, octaves: float = _BAND_OCTAVES
) -> np.ndarray:
    """The analytic signal in a band about one cycle, differentiated `rise` times."""
    size = fft.next_fast_len(len(values) + 20 * int(cycle_samples + 1))
    cycles = np.maximum(fft.fftfreq(size) * cycle_samples, 1e-9)
    gain = np.exp(-0.5 * (np.log2(cycles) / octaves) ** 2) * (1j * cycles) ** rise
    return fft.ifft(2 * gain * fft.fft(values, size))[: len(values)]


def _levelled(signal: np.ndarray) -> np.ndarray:
    """Of even strength down the record, and with its greatest peaks held back."""
    size = np.abs(signal) ** _COMPRESSION
    level = gaussian_filter1d(size, _LEVEL_CYCLES * CYCLE_SAMPLES / 4)
    return np.exp(1j * np.angle(signal)) * size / (level + _FAINTEST * np.median(level) + 1e-300)


def departure_of(seen: Seen, depth_m: np.ndarray) -> np.ndarray:
    """The log's means over even steps, less its background. It is zero in gaps."""
    log, step_m = seen.log, depth_m[1] - depth_m[0]
    edges_m = np.r_[depth_m - step_m / 2, depth_m[-1] + step_m / 2]
    binned = log.binned(step_m / 2)
    means = np.diff(
        np.interp(edges_m, binned.depth_m, running_integral(binned.values, binned.depth_m))
    )
    size = int(max(4 * CYCLE_SAMPLES, 8 * log.spacing_m / step_m)) | 1
    departure = means / step_m - median_filter(means / step_m, size, mode="mirror")
    after = np.clip(np.searchsorted(binned.depth_m, depth_m), 1, len(binned.depth_m) - 1)
    gap_m = np.diff(binned.depth_m)[after - 1]
    is_logged = gap_m < max(3 * log.spacing_m, 2 * step_m)
    lowest = -_DROPOUT_SDS * robust_sd(departure[is_logged]) if seen.has_dropouts else -np.inf
    return np.where(is_logged, np.maximum(departure, lowest), 0)


def _swing(signal: np.ndarray) -> np.ndarray:
    """An envelope about its local mean."""
    return np.abs(signal) - uniform_filter1d(np.abs(signal), _WINDOW_CYCLES * CYCLE_SAMPLES)


def _as_power(seen: Seen, depth_m: np.ndarray, carrier_m: float) -> np.ndarray:
    """The envelope that a receiver of power would record, if one cycle of its carrier takes so much
    depth. How the peaks interfere is seldom foreseen well, so their mere energy counts as much.
    """
    cycle_m = CYCLE_SAMPLES * (depth_m[1] - depth_m[0])
    carrier_m = float(
        np.clip(np.nan_to_num(carrier_m, nan=cycle_m / 3), 4 * seen.log.spacing_m, cycle_m)
    )
    fine_m = np.arange(depth_m[0], depth_m[-1], min(carrier_m, cycle_m) / CYCLE_SAMPLES)
    departure, pulse = departure_of(seen, fine_m), cycle_m / carrier_m * CYCLE_SAMPLES
    echoes = _in_band(departure, CYCLE_SAMPLES, 1, _BAND_OCTAVES * carrier_m / cycle_m)
    energy = gaussian_filter1d(np.abs(_in_band(departure, CYCLE_SAMPLES, 0, 2)) ** 2, pulse / 6)
    parts = (
        _swing(_levelled(np.interp(depth_m, fine_m, v))) for v in (np.abs(echoes), np.sqrt(energy))
    )
    return np.sum([part / (part.std() or 1) for part in parts], axis=0)


def _correlations(first: np.ndarray, second: np.ndarray, windows: list[np.ndarray]) -> np.ndarray:
    """Of each window of one series with all of another, in a circle; standardised."""
    spectrum, rows = fft.fft(second), []
    for window in steps(windows):
        part = np.zeros_like(first)
        part[window] = first[window]
        lagged = fft.ifft(spectrum * fft.fft(part).conj())[::LAG_SAMPLES]
        rows.append((np.abs(lagged) if np.iscomplexobj(first) else lagged.real).astype(np.float32))
    score = np.array(rows)
    score -= score.mean(axis=1, keepdims=True)
    return score / (score.std() or 1)


def _compared(
    trace: CoreTrace,
    seen: Seen,
    depth_m: np.ndarray,
    radar_m: np.ndarray,
    windows: list[np.ndarray],
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The scores, the trace and the synthetic. Where the stack is mostly noise it counts less."""
    amplitude, coherence = (
        np.interp(depth_m, radar_m, v) for v in (trace.amplitude, trace.coherence)
    )
    if trace.is_power:
        cycles = trace.cycle_ns * trace.line.frequency_mhz / 1000
        heard = _swing(_levelled(np.exp(amplitude / 2)))
        synthetic = _as_power(seen, depth_m, CYCLE_SAMPLES * (depth_m[1] - depth_m[0]) / cycles)
        return _correlations(heard * coherence, synthetic, windows), heard, synthetic
    heard = _levelled(_in_band(amplitude, CYCLE_SAMPLES))
    synthetic = _levelled(_in_band(departure_of(seen, depth_m), CYCLE_SAMPLES, rise=1))
    score = _correlations(heard * coherence, synthetic, windows)
    score += _ENVELOPE_WEIGHT * _correlations(_swing(heard) * coherence, _swing(synthetic), windows)
    return score, heard, synthetic


def likenesses(trace: CoreTrace, logs: Sequence[Seen], model: VelocityModel) -> list[Likeness]:
    """Compare a trace, put in depth by `model`, with each of a core's logs, and with all together.

    The first log sets the depths. Others count if they are fine enough to show what reflects.
    """
    log = logs[0].log
    ice_ns = np.maximum(trace.ice_ns, _DIRECT_CYCLES * trace.cycle_ns)
    radar_m = model.depth_at(np.nan_to_num(model.vertical_twtt(ice_ns, trace.separation_m)))
    top_m, bottom_m = max(radar_m[0], log.depth_m[0]), min(radar_m[-1], log.depth_m[-1])
    cycle_m = float(trace.cycle_ns * model.velocity_at(np.array((top_m + bottom_m) / 2)) / 2000)
    if bottom_m - top_m < _LEAST_CYCLES * cycle_m:
        raise FirnlineError(
            "the log runs from {:.4g} to {:.4g} m and the radar from {:.4g} to {:.4g} m, and a tie "
            "needs {:.3g} m of both. Check the unit of the log's depths.",
            [*log.depth_m[[0, -1]], *radar_m[[0, -1]], _LEAST_CYCLES * cycle_m],
        )
    step_m = cycle_m / CYCLE_SAMPLES
    depth_m = top_m + step_m * np.arange(
        int((bottom_m - top_m) / step_m) // LAG_SAMPLES * LAG_SAMPLES
    )
    count = np.clip(len(depth_m) // (_WINDOW_CYCLES * CYCLE_SAMPLES), _LEAST_WINDOWS, _MOST_WINDOWS)
    windows = np.array_split(np.arange(len(depth_m)), count)
    fine = [logs[0], *(seen for seen in logs[1:] if seen.log.spacing_m < cycle_m / 2)]
    middles_m, found = np.array([depth_m[window].mean() for window in windows]), []
    for seen in steps(fine):
        score, *signals = _compared(trace, seen, depth_m, radar_m, windows)
        scales = middles_m, LAG_SAMPLES * step_m, cycle_m, depth_m
        found.append(Likeness(seen, score / (score.std() or 1), *scales, *signals))
    score = np.sum([each.score for each in found], axis=0)
    return found + [replace(found[0], score=score / (score.std() or 1))] * (len(found) > 1)
