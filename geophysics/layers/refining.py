"""From isochrones to picks: each layer on its own echo, and all in their order."""

from __future__ import annotations

import numpy as np
from scipy.ndimage import gaussian_filter1d, uniform_filter1d

from ..feedback import checkpoint
from ..numerics import parabola_vertex, sample_rows
from ..radar.signal import analytic
from ..tracking.picks import Picks
from ..tracking.timing import PULSE_SHAPE_CYCLES, Crests
from .image import CYCLE_ROWS, LayerImage, zero_mean_traces
from .stratigraphy import Isochrones

_BAND_ROWS = np.arange(-2 * CYCLE_ROWS, 2 * CYCLE_ROWS + 1, dtype=np.float32)
# An envelope is stacked over this many columns, and its peak then judged over this many. Among
# close layers it wanders with their interference, so the path must not follow it quickly.
_STACK_COLUMNS, _ENVELOPE_COLUMNS, _SAMPLED_COLUMNS = 15.0, 30.0, 4
# A layer goes all the way to the peak of a lone echo, and less far as the power a cycle away grows.
_PULL_ROWS, _CROWDING, _PULL = CYCLE_ROWS // 2, (0.1, 0.5), (1.0, 0.3)
_PHASE_COLUMNS, _STEADY_COLUMNS = 2.0, 40.0  # the phase here, against the phase around
_ROOM = 0.45  # of the way to the next layer: as far as refining may move one
_LEAST_CONFIDENCE = 0.01
_POWER_CYCLES = 0.1  # power has no phase to go by
_BLIND_CYCLES = 0.25  # the error of a layer that only its neighbours carry


def _onto_envelope(image: LayerImage, row: np.ndarray) -> np.ndarray:
    """The rows by which one layer must move to lie on the peak of its stacked envelope."""
    checkpoint()
    column = np.arange(len(row))
    band = image.at(column[:, None], row[:, None].astype(np.float32) + _BAND_ROWS)
    half = np.arange((len(row) - 1) // 2, -1, -_SAMPLED_COLUMNS)
    some = np.union1d(half, len(row) - 1 - half)
    band = (uniform_filter1d(band, 2 * _SAMPLED_COLUMNS + 1, axis=0))[some]
    band = gaussian_filter1d(band, _STACK_COLUMNS / _SAMPLED_COLUMNS, axis=0)
    envelope = image.envelope(band)
    power = gaussian_filter1d(envelope**2, _ENVELOPE_COLUMNS / _SAMPLED_COLUMNS, axis=0)
    near, each = np.abs(_BAND_ROWS) <= _PULL_ROWS, np.arange(len(some))
    peak = (power * near).argmax(axis=1).clip(1, len(_BAND_ROWS) - 2)
    before, top, after = (power[each, peak + n] for n in (-1, 0, 1))
    shift = _BAND_ROWS[peak] + parabola_vertex(before, top, after)
    beside = np.maximum(power[each, peak - CYCLE_ROWS], power[each, peak + CYCLE_ROWS])
    # With no peak in reach, the nearest flank is a neighbour's.
    shift *= np.interp(beside / (top + 1e-12), _CROWDING, _PULL) * (top > np.maximum(before, after))
    return np.interp(column, some, gaussian_filter1d(shift, _ENVELOPE_COLUMNS / _SAMPLED_COLUMNS))


def _within_room(time: np.ndarray, move: np.ndarray) -> np.ndarray:
    """Times by trace and layer, moved no further than keeps their order."""
    order = np.argsort(time, axis=1)
    room = _ROOM * np.diff(np.take_along_axis(time, order, 1), prepend=-np.inf, append=np.inf)
    held = np.empty_like(move)
    np.put_along_axis(
        held, order, np.take_along_axis(move, order, 1).clip(-room[:, :-1], room[:, 1:]), 1
    )
    return time + held


def _signals(image: LayerImage, twtt_ns: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """At each time: the analytic signal of the traces, and the echo as `Crests` holds it."""
    line = image.line

    def in_block(start: int, block: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        sample = (twtt_ns[start : start + len(block)] - line.twtt_ns[0]) / line.dt_ns
        signal = analytic(
            zero_mean_traces(line, block, image.cycle_ns), image.cycle_ns / line.dt_ns
        )
        # Between samples the phase may be interpolated, but the modulus would sag.
        phase = np.exp(1j * np.angle(sample_rows(signal, sample)))
        phase *= sample_rows(np.abs(signal), sample)
        power = line.had("detection")
        return phase, np.sqrt(sample_rows(np.abs(block), sample)) if power else phase

    phases, echoes = zip(*line.amplitude.each_block(in_block))
    return np.vstack(phases).astype(complex), np.vstack(echoes)


def _onto_phase(image: LayerImage, signal: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The time that keeps each layer on one phase of its echo, and the error of the pick."""
    move_ns, sd_ns = np.empty((2, *signal.shape))
    wide, per_turn_ns = len(signal) / len(image.cells), image.cycle_ns / (2 * np.pi)

    def around(values: np.ndarray, columns: float) -> np.ndarray:
        """Two running means, which cost the same at any length."""
        size = round(2.45 * columns * wide) | 1
        flat = np.ascontiguousarray(values).view(float)
        return uniform_filter1d(uniform_filter1d(flat, size, 0), size, 0).view(values.dtype)

    least_cycles = _POWER_CYCLES if image.line.had("detection") else PULSE_SHAPE_CYCLES
    for stretch in image.line.stretches:
        here, usual = (around(signal[stretch], n) for n in (_PHASE_COLUMNS, _STEADY_COLUMNS))
        power, tiny = np.abs(signal[stretch]) ** 2, np.finfo(float).tiny
        steady = np.abs(here) ** 2 / (np.abs(around(power, _PHASE_COLUMNS)) + tiny)
        move_ns[stretch] = (
            -per_turn_ns * np.sin(np.angle(here * usual.conj())) * np.minimum(steady, 1)
        )
        echo = around(np.abs(around(signal[stretch], _STACK_COLUMNS / 2)) ** 2, _STACK_COLUMNS / 2)
        clear = np.clip(echo / (np.abs(around(power, _STACK_COLUMNS)) + tiny), 0, 1)
        sd_ns[stretch] = image.cycle_ns * np.hypot(least_cycles, _BLIND_CYCLES * (1 - clear))
    return move_ns, sd_ns


def _in_order(twtt_ns: np.ndarray, confidence: np.ndarray) -> np.ndarray:
    """Which picks to keep, by trace and layer. Of two layers that cross, the surer one stays."""
    kept, layers = confidence > 0, twtt_ns.shape[1]
    some = slice(None, None, len(twtt_ns) // 2000 + 1)
    for layer in range(layers - 1):
        this, others = np.s_[:, [layer]], np.s_[:, layer + 1 :]
        below = np.sign(twtt_ns[others] - twtt_ns[this])
        usually = np.sign(np.sum((below * confidence[this] * confidence[others])[some], axis=0))
        crossed = (below * usually <= 0) & (confidence[this] > 0) & (confidence[others] > 0)
        surer = confidence[this] >= confidence[others]
        kept[others] &= ~(crossed & surer)
        kept[:, layer] &= ~np.any(crossed & ~surer, axis=1)
    return kept


def pick_layers(
    image: LayerImage, isochrones: Isochrones, floor_ns: np.ndarray | None = None
) -> dict[int, Picks]:
    """The picks of each layer that has any: within the record, the ice and `floor_ns`."""
    line, layers = image.line, np.flatnonzero(np.isfinite(isochrones.row[0]))
    if not len(layers):
        return {}
    row = isochrones.row[:, layers]
    row = _within_room(
        row, np.column_stack([_onto_envelope(image, layer_row) for layer_row in row.T])
    )
    twtt_ns = line.air_ns[:, None] + image.at_traces(image.ice_ns(row))
    signal, echo = _signals(image, twtt_ns)
    move_ns, sd_ns = _onto_phase(image, signal)
    twtt_ns = _within_room(twtt_ns, move_ns)
    if np.iscomplexobj(echo):
        echo = echo * np.exp(2j * np.pi * move_ns / image.cycle_ns)
    confidence = np.maximum(
        1 / (1 + image.at_traces(isochrones.risk[:, layers])), _LEAST_CONFIDENCE
    )
    top_ns = np.maximum(line.air_ns + image.surface_ns, line.twtt_ns[0])
    bottom_ns = np.fmin(line.twtt_ns[-1], line.twtt_ns[-1:] if floor_ns is None else floor_ns)
    confidence *= (twtt_ns > top_ns[:, None]) & (twtt_ns < bottom_ns[:, None])
    confidence *= _in_order(twtt_ns, confidence)
    doubt_ns = image.cycle_ns * (1 - confidence)  # it may be a cycle off
    return {
        layer: Picks.at_crests(
            line, Crests(twtt_ns[:, n], sd_ns[:, n], echo[:, n]), doubt_ns[:, n], confidence[:, n]
        )
        for n, layer in enumerate(layers.tolist())
        if confidence[:, n].any()
    }
