"""The radar trace at a core: the traces around it, stacked along the layers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.ndimage import uniform_filter1d

from ..errors import FirnlineError
from ..geodesy import to_geocentric
from ..layers.flow import across
from ..layers.image import LayerImage, zero_mean_traces
from ..layers.slopes import find_slopes
from ..numerics import sample_rows
from ..radar.radargram import Radargram
from ..tracking.power_image import ready_to_track

CYCLE_SAMPLES = 8
_READ_TRACES = 200  # to either side: what the slopes are measured on
_STACKED_COLUMNS = 20  # to either side: beyond that, errors of the slopes blur the pulse
_COHERENCE_CYCLES = 60


@dataclass(frozen=True)
class CoreTrace:
    """`amplitude` swings about zero against `ice_ns`, the time below the surface. Recorded power
    does so in its logarithm.

    `trace` is the line's nearest to the core, which is `distance_m` away. `coherence` is the
    correlation of two halves of the stack. `stretch_per_m` is the share by which the layers'
    times usually change over a metre of the line.
    """

    line: Radargram
    trace: int
    distance_m: float
    count: int
    cycle_ns: float
    ice_ns: np.ndarray
    amplitude: np.ndarray
    coherence: np.ndarray
    stretch_per_m: float

    @property
    def is_power(self) -> bool:
        return self.line.had("detection")

    @property
    def separation_m(self) -> float:
        """From the air, the rays in the ice are as good as vertical."""
        return float(np.nan_to_num(self.line.antenna_separation_m)) * (not self.line.air_ns.any())


def nearest_trace(
    lines: Sequence[Radargram], longitude: float, latitude: float
) -> tuple[Radargram, int, float]:
    """The line, its trace, and their distance from a place."""
    place_m, found = to_geocentric(longitude, latitude), []
    for line in (line for line in lines if line.located.any()):
        away_m = np.linalg.norm(to_geocentric(line.longitude, line.latitude) - place_m, axis=1)
        found.append((line, int(np.nanargmin(away_m)), float(np.nanmin(away_m))))
    if not found:
        raise FirnlineError("No line has positions. Import the lines with {POSITIONS}.")
    return min(found, key=lambda each: each[2])


def _rows_along(slope: np.ndarray, column: int, row: np.ndarray) -> dict[int, np.ndarray]:
    """The rows of the layers that lie at `row` in one column, in the columns around it."""
    rows = {column: row}
    for heading in (-1, 1):
        for here in range(column, column + heading * _STACKED_COLUMNS, heading):
            if not 0 <= here + heading <= len(slope):
                break
            rows[here + heading] = across(
                slope, np.array(here - (heading < 0)), rows[here], heading
            )
    return dict(sorted(rows.items()))


def stack_at(line: Radargram, trace: int, distance_m: float = 0.0) -> CoreTrace:
    """Stack the traces around one along the slopes of the layers, keeping their true amplitudes."""
    stretch = next(part for part in line.stretches if part.start <= trace < part.stop)
    start = max(trace - _READ_TRACES, stretch.start)
    image = LayerImage.of(line.part(start, min(trace + _READ_TRACES, stretch.stop)).in_memory())
    part, centres = image.line, (image.edges[:-1] + image.edges[1:] - 1) / 2
    cycle_ns = ready_to_track(part)[1]  # slopes in power are measured on a coarser scale
    bottom_ns = float(image.ice_ns(image.cells.shape[1] - 1))
    ice_ns: np.ndarray = np.arange(max(image.top_ns, 0), bottom_ns, cycle_ns / CYCLE_SAMPLES)
    row = (ice_ns - image.top_ns) / image.row_ns
    rows = _rows_along(find_slopes(image).slope, int(np.abs(centres - trace + start).argmin()), row)

    columns = np.array(list(rows))
    numbers = np.arange(image.edges[columns[0]], image.edges[columns[-1] + 1])
    place = np.interp(numbers, centres[columns], np.arange(len(columns)))
    moved = np.array(list(rows.values())).T
    moved_ns = sample_rows(moved, np.tile(place, (len(row), 1))).T * image.row_ns
    moved_ns -= moved_ns[trace - start - numbers[0]]
    traces = part.amplitude[int(numbers[0]) : int(numbers[-1]) + 1]
    traces = zero_mean_traces(part, traces / (np.abs(traces).max() or 1), cycle_ns)
    time_ns = ice_ns + moved_ns + part.air_ns[numbers, None]
    flat = sample_rows(traces, (time_ns - part.twtt_ns[0]) / part.dt_ns).astype(float)

    near, far = (half.mean(axis=0) for half in np.array_split(flat, 2))
    shared, *powers = (
        uniform_filter1d(product, _COHERENCE_CYCLES * CYCLE_SAMPLES)
        for product in (near * far, near**2, far**2)
    )
    coherence = np.clip(shared / np.sqrt(np.abs(powers[0] * powers[1]) + 1e-300), 0, 1)
    length_m = np.nan_to_num(np.ptp(part.distance_m[numbers])) or np.inf
    weight = coherence * ice_ns
    stretch_per_m = (
        np.sum(weight * np.ptp(moved_ns, axis=0)) / max(weight @ ice_ns, 1e-9) / length_m
    )
    stacked = flat.mean(axis=0)
    return CoreTrace(
        line,
        trace,
        distance_m,
        len(flat),
        cycle_ns,
        ice_ns,
        stacked,
        coherence,
        float(stretch_per_m),
    )
