"""The processing steps. Each returns a radargram whose traces are computed when they are read."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import sparse
from scipy.ndimage import gaussian_filter1d, uniform_filter1d
from scipy.signal import find_peaks

from ..constants import LIGHT_M_NS
from ..errors import FirnlineError
from ..feedback import warn
from ..geodesy import interpolate_track
from ..numerics import parabola_vertex
from .radargram import BLOCK_SAMPLES, MAX_SAMPLES, Radargram, Traces
from .signal import analytic, band_passed, dominant_frequency_mhz, interpolator

SINC_LOBES = 4
_DETECTED_CYCLE_SAMPLES = 4  # power has no cycles, and a pulse is about this many samples long
_DIRECT_WAVE_RATIO = 4  # over the usual envelope: noise alone stays below
_SAME_ZERO_CYCLES = 1.0  # a first break lies up to this long before the pulse's peak
_MOST_GROWTH = 20  # times as many traces: such a spacing is in the wrong unit
_FIRST_PEAK, _RIPPLE = 0.3, 0.1  # of the greatest: the air wave may be weaker than the ground wave
_LOW_CUT, _HIGH_CUT = 0.4, 2.0  # of the antenna's frequency: the band of a short pulse
_FEW_TAPS = 48  # up to here, a matrix product is sooner done than a running sum
_EVEN = 0.02  # of the spacing: migration does not feel less


def period_ns(radargram: Radargram) -> float:
    """One cycle of the antenna frequency, or of the echoes if that is unknown."""
    if radargram.had("detection"):
        return _DETECTED_CYCLE_SAMPLES * radargram.dt_ns
    if radargram.frequency_mhz > 0:
        return 1000 / radargram.frequency_mhz
    return 1000 / dominant_frequency_mhz(radargram.amplitude.spread(), radargram.dt_ns)


def lanczos_weights(position: np.ndarray) -> np.ndarray:
    """For each fractional sample, the weights of the 2 × `SINC_LOBES` whole ones around it."""
    away = position[:, None] % 1 - np.arange(1 - SINC_LOBES, SINC_LOBES + 1)
    weight = np.sinc(away) * np.sinc(away / SINC_LOBES)
    return weight / weight.sum(axis=1, keepdims=True)


def resample_time(radargram: Radargram, twtt_ns: np.ndarray) -> Radargram:
    """Lanczos interpolation onto another time axis."""
    samples = len(radargram.twtt_ns)
    position = np.interp(twtt_ns, radargram.twtt_ns, np.arange(samples))
    taps = np.floor(position)[:, None] + np.arange(1 - SINC_LOBES, SINC_LOBES + 1)
    weight = lanczos_weights(position)
    weight[twtt_ns < radargram.twtt_ns[0] - radargram.dt_ns] = 0
    interpolated = interpolator(np.clip(taps, 0, samples - 1).astype(int), weight)
    amplitude = radargram.amplitude.map(interpolated, len(twtt_ns))
    return replace(radargram, amplitude=amplitude, twtt_ns=twtt_ns)


def evenly_sampled(radargram: Radargram) -> Radargram:
    """The radargram with one sample interval throughout, which filters need."""
    twtt_ns, dt_ns = radargram.twtt_ns, radargram.dt_ns
    if np.allclose(np.diff(twtt_ns), dt_ns, rtol=1e-3):
        return radargram
    if np.ptp(twtt_ns) / dt_ns > MAX_SAMPLES:
        raise FirnlineError("its time axis is too uneven to resample. Export it with even samples.")
    return resample_time(radargram, np.arange(twtt_ns[0], twtt_ns[-1] + dt_ns / 2, dt_ns))


def direct_wave_ns(radargram: Radargram) -> float | None:
    """When the first strong arrival that all traces share peaks; None if there is none.

    Echoes are picked at the peak of their envelope, so time zero has to come from the peak too:
    a first break would make every depth half a pulse too great.
    """
    dt_ns, cycle_ns = radargram.dt_ns, period_ns(radargram)
    traces = band_passed(radargram.amplitude.spread(), dt_ns, 300 / cycle_ns, 3000 / cycle_ns)
    envelope = np.median(np.abs(analytic(traces)), axis=0)
    # Clipping splits the top of the envelope; smoothing over a part of a cycle heals it.
    envelope = np.r_[0, gaussian_filter1d(envelope, cycle_ns / dt_ns / 6), 0]
    peaks = find_peaks(
        envelope, height=_FIRST_PEAK * envelope.max(), prominence=_RIPPLE * envelope.max()
    )[0]
    if (
        not len(peaks)
        or envelope.max() < _DIRECT_WAVE_RATIO * np.median(envelope)
        or peaks[0] > len(envelope) / 2
    ):
        return None
    sample = peaks[0] - 1 + parabola_vertex(*envelope[peaks[0] - 1 : peaks[0] + 2])
    return float(radargram.twtt_ns[0] + sample * dt_ns)


def set_time_zero(radargram: Radargram, zero_ns: float | None = None) -> Radargram:
    """Start the time axis when the pulse left: s / c before the direct wave reached the
    receiver.
    """
    arrival_ns = direct_wave_ns(radargram)
    if arrival_ns is not None:
        shown_ns = arrival_ns - float(np.nan_to_num(radargram.antenna_separation_m)) / LIGHT_M_NS
        zero_ns = shown_ns if zero_ns is None else zero_ns
        if abs(zero_ns - shown_ns) > _SAME_ZERO_CYCLES * period_ns(radargram):
            warn(
                "{}: time zero is set at {:g} ns, but its direct wave puts it at {:.1f} ns. "
                "{TIME_ZERO_AT} holds for every line of a run.",
                [radargram.name, zero_ns, shown_ns],
            )
    elif zero_ns is None:
        warn(
            "{}: no direct wave was found, so the file's time zero was kept. Set {TIME_ZERO_AT} "
            "if you know it.",
            [radargram.name],
        )
        zero_ns = 0.0
    samples = int((radargram.twtt_ns[-1] - zero_ns) / radargram.dt_ns) + 1
    if not 2 <= samples <= 2 * len(radargram.twtt_ns):
        raise FirnlineError(
            "a time zero of {:g} ns is outside its record. Check {TIME_ZERO_AT} and the antenna "
            "separation.",
            [zero_ns],
        )
    twtt_ns = radargram.dt_ns * np.arange(samples)
    shifted = resample_time(radargram, twtt_ns + zero_ns)
    if radargram.surface_twtt_ns is not None:
        shifted = replace(shifted, surface_twtt_ns=radargram.surface_twtt_ns - zero_ns)
    return shifted.after("time_zero", f"at {zero_ns:.2f} ns of the record", twtt_ns=twtt_ns)


def dewow(radargram: Radargram) -> Radargram:
    """Subtract the running mean over two cycles: the receiver's slow recovery and its offset."""
    window_ns = 2 * period_ns(radargram)
    size = int(np.clip(window_ns / radargram.dt_ns, 3, len(radargram.twtt_ns))) | 1
    if size > _FEW_TAPS:
        amplitude = radargram.amplitude.map(lambda b: b - uniform_filter1d(b, size, mode="nearest"))
    else:
        samples, offsets = len(radargram.twtt_ns), np.arange(size) - size // 2
        taps = np.clip(np.c_[:samples] + offsets, 0, samples - 1)
        amplitude = radargram.amplitude.map(interpolator(taps, (offsets == 0) - 1 / size))
    return radargram.after("dewow", f"{window_ns:.1f} ns window", amplitude=amplitude)


def band_pass(
    radargram: Radargram, low_mhz: float | None = None, high_mhz: float | None = None
) -> Radargram:
    """Zero-phase band-pass, by default from 0.4 to 2 times the antenna frequency."""
    dt_ns, cycle_ns = radargram.dt_ns, period_ns(radargram)
    low, high = low_mhz or 1000 * _LOW_CUT / cycle_ns, high_mhz or 1000 * _HIGH_CUT / cycle_ns
    if low >= min(high, 500 / dt_ns):
        raise FirnlineError(
            "the band {:g}–{:g} MHz is empty, or above the {:g} MHz that its samples can hold. "
            "Set {LOW_CUT} and {HIGH_CUT}.",
            [low, high, 500 / dt_ns],
        )
    amplitude = radargram.amplitude.map(lambda block: band_passed(block, dt_ns, low, high))
    return radargram.after(
        "bandpass", f"{low:.4g}–{min(high, 500 / dt_ns):.4g} MHz", amplitude=amplitude
    )


def remove_background(radargram: Radargram, whole_record: bool = False) -> Radargram:
    """Subtract the median trace: by default only while the direct wave rings.

    A flat layer is the same in every trace too, so subtracting at all times would erase it.
    """
    share, details = np.ones(len(radargram.twtt_ns)), "whole record"
    if not whole_record:
        cycle_ns = period_ns(radargram)
        start_ns = 0.0 if radargram.had("time_zero") else direct_wave_ns(radargram) or 0.0
        # The wave along the surface is the later of the two direct waves.
        end_ns = (
            start_ns + 2 * np.nan_to_num(radargram.antenna_separation_m) / LIGHT_M_NS + 2 * cycle_ns
        )
        share = np.clip(1 - (radargram.twtt_ns - end_ns) / cycle_ns, 0, 1)
        details = f"direct wave, to {end_ns:.0f} ns"
    background, some = share.astype(np.float32), radargram.amplitude.spread(1024)
    background[share > 0] *= np.median(some[:, share > 0], axis=0)
    amplitude = radargram.amplitude.map(lambda block: block - background)
    return radargram.after("background", details, amplitude=amplitude)


def _spreading_gain(twtt_ns: np.ndarray, cycle_ns: float) -> np.ndarray:
    return np.maximum(twtt_ns / cycle_ns, 1).astype(np.float32)


def without_gain(radargram: Radargram) -> Radargram:
    """The line with Firnline's spreading gain taken off again. No other gain can be undone."""
    count = radargram.details_of("gain").count("spreading")
    if not count:
        return radargram
    loss = _spreading_gain(radargram.twtt_ns, period_ns(radargram)) ** -count
    history = tuple(entry for entry in radargram.history if entry != "gain: spreading")
    return replace(radargram, amplitude=radargram.amplitude.map(loss.__mul__), history=history)


def apply_gain(radargram: Radargram, automatic: bool = False) -> Radargram:
    """Multiply by time, which undoes spherical spreading; or equalise each trace (AGC)."""
    cycle_ns = period_ns(radargram)
    if not automatic:
        gain = _spreading_gain(radargram.twtt_ns, cycle_ns)
        return radargram.after("gain", "spreading", amplitude=radargram.amplitude.map(gain.__mul__))
    size = max(3, int(20 * cycle_ns / radargram.dt_ns))

    def equalise(block: np.ndarray) -> np.ndarray:
        power = uniform_filter1d(block.astype(float) ** 2, size)
        return block / np.sqrt(np.maximum(power, 1e-12 * power.max(axis=1, keepdims=True) + 1e-30))

    amplitude = radargram.amplitude.map(equalise)
    return radargram.after("gain", f"AGC over {20 * cycle_ns:.0f} ns", amplitude=amplitude)


def is_evenly_spaced(radargram: Radargram) -> bool:
    """Pauses in recording aside."""
    moves = np.abs(np.diff(radargram.distance_m))[~radargram.pauses]
    return radargram.spacing_m > 0 and bool(np.allclose(moves, radargram.spacing_m, rtol=_EVEN))


def space_evenly(radargram: Radargram, spacing_m: float | None = None) -> Radargram:
    """One trace every `spacing_m`: close traces, as at a stop, are stacked; sparse ones
    interpolated. Where recording paused there are no traces.
    """
    # A fix every few traces smears a pause over the traces between two fixes, which lie nowhere.
    adrift = np.r_[False, radargram.pauses] & np.r_[radargram.pauses, False]
    known = np.flatnonzero(np.isfinite(radargram.distance_m) & ~adrift)
    distance_m, step_m = radargram.distance_m[known], spacing_m or radargram.spacing_m
    stretch = np.r_[0, np.cumsum(radargram.pauses)][known]
    starts = np.flatnonzero(np.diff(stretch, prepend=-1))
    first, last = (
        np.round((end.reduceat(distance_m, starts) - distance_m.min()) / step_m)
        for end in (np.minimum, np.maximum)
    )
    count = int(np.sum(last - first + 1))
    if not 2 <= count <= _MOST_GROWTH * len(radargram.amplitude):
        raise FirnlineError(
            "a spacing of {:g} m would turn its {} traces into {}. Check {TRACE_SPACING} and the "
            "line's positions.",
            [step_m, len(known), count],
        )
    places = np.unique(np.concatenate([np.arange(a, b + 1) for a, b in zip(first, last)]))
    target_m, count = distance_m.min() + step_m * places, len(places)

    # Stack the traces nearest to each target, then interpolate between the stacks' true positions.
    _, stack, size = np.unique(
        np.round((distance_m - target_m[0]) / step_m), return_inverse=True, return_counts=True
    )
    stacking = sparse.csr_matrix(
        (1 / size[stack], (stack, known)), (len(size), len(radargram.amplitude))
    )
    position = np.interp(target_m, np.bincount(stack, distance_m) / size, np.arange(len(size)))
    low = np.minimum(position.astype(int), len(size) - 2)
    rows, weight = np.arange(count), position - low
    between = sparse.csr_matrix(
        (np.r_[1 - weight, weight], (np.r_[rows, rows], np.r_[low, low + 1])), (count, len(size))
    )
    mixing = (between @ stacking).astype(np.float32)
    source, samples = radargram.amplitude, len(radargram.twtt_ns)

    def read(start: int, stop: int) -> np.ndarray:
        part, total = mixing[start:stop], np.zeros((stop - start, samples), dtype=np.float32)
        last, chunk = part.indices.max() + 1, max(2 * BLOCK_SAMPLES // samples, 1)
        for first in range(part.indices.min(), last, chunk):  # a long stop is read in pieces
            end = min(first + chunk, last)
            total += part[:, first:end] @ source[first:end]
        return total

    order = known[np.argsort(distance_m, kind="stable")]
    along_m = radargram.distance_m[order]
    longitude, latitude = interpolate_track(
        target_m, along_m, radargram.longitude[order], radargram.latitude[order]
    )
    dropped = len(source) - len(known)
    if dropped:
        warn(
            "{}: {} traces with no distance, or between two fixes across a pause, were left out "
            "by even spacing.",
            [radargram.name, dropped],
        )
    surface_ns, drift_ns = radargram.surface_twtt_ns, radargram.drift_ns
    return radargram.after(
        "spacing",
        f"{step_m:.4g} m",
        amplitude=Traces((count, samples), read),
        distance_m=target_m,
        longitude=longitude,
        latitude=latitude,
        elevation_m=np.interp(target_m, along_m, radargram.elevation_m[order]),
        time_s=np.interp(target_m, along_m, radargram.time_s[order]),
        surface_twtt_ns=None if surface_ns is None else mixing @ surface_ns,
        raw_trace=between @ (stacking @ radargram.raw_traces),
        drift_ns=None if drift_ns is None else mixing @ drift_ns,
    )
