"""A radar line: its traces, and where and when each was recorded."""

from __future__ import annotations

import re
import zlib
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.ndimage import median_filter

from ..constants import LIGHT_M_NS
from ..errors import FirnlineError
from ..feedback import warn
from .traces import BLOCK_SAMPLES as BLOCK_SAMPLES
from .traces import Traces as Traces

MAX_SAMPLES = 2**17  # a trace; deep ice-sheet radars record a few tens of thousands
ELLIPSOID, SEA_LEVEL = "ellipsoid", "sea_level"
_ALONG = ("distance_m", "longitude", "latitude", "elevation_m", "time_s")
# No change of pace, and no dropped trace or two, makes one move this many times its neighbours.
PAUSE_MOVES = 6.0
_NEIGHBOURING_MOVES = 41


def _usual_move_m(moves_m: np.ndarray) -> float:
    """The median by distance covered, which any number of traces at a stop cannot shift."""
    moves_m = np.sort(moves_m[moves_m > 0])
    if not len(moves_m):
        return np.nan
    return float(moves_m[np.searchsorted(np.cumsum(moves_m), moves_m.sum() / 2)])


def _as_traces(name: str, amplitude: ArrayLike) -> Traces:
    samples = np.asarray(amplitude, dtype=np.float32)
    if samples.ndim != 2:
        raise FirnlineError("{}: its amplitudes need a row for each trace. Reshape them.", [name])
    if (lost := ~np.isfinite(samples)).any():
        warn("{}: {} samples are not numbers, and were set to zero.", [name, lost.sum()])
    return Traces.of(np.where(lost, np.float32(0), samples))


@dataclass(frozen=True)
class Radargram:
    """Per-trace arrays and header values are NaN where the file does not say.

    `amplitude` may be given as an array of traces by samples.

    `time_s` counts from 1970, or from midnight if the date is unknown. Each `history` entry
    reads "step: details". `surface_twtt_ns` is the time of the ice surface's echo on a line flown
    above it, and None on the ground or while nobody has looked. `height_datum` is what
    `elevation_m` counts from, if that is known. Distances are `by_odometer` unless positions
    gave them.

    Three things outlast any processing. `recording` tells this field file from any other.
    `raw_trace` is where each trace lies among those that were recorded, and `drift_ns` how far its
    time zero lay from the line's.
    """

    name: str
    amplitude: Traces
    twtt_ns: np.ndarray
    distance_m: np.ndarray
    longitude: np.ndarray
    latitude: np.ndarray
    elevation_m: np.ndarray
    time_s: np.ndarray
    frequency_mhz: float = np.nan
    antenna_separation_m: float = np.nan
    history: tuple[str, ...] = ()
    surface_twtt_ns: np.ndarray | None = None
    height_datum: str = ""
    by_odometer: bool = True
    recording: str = ""
    raw_trace: np.ndarray | None = None
    drift_ns: np.ndarray | None = None

    def __post_init__(self) -> None:
        if not isinstance(self.amplitude, Traces):
            object.__setattr__(self, "amplitude", _as_traces(self.name, self.amplitude))
        for key, values in {"twtt_ns": self.twtt_ns, **self.along()}.items():
            object.__setattr__(self, key, np.atleast_1d(np.asarray(values, dtype=float)))
        traces, samples = self.amplitude.shape
        if traces < 1 or samples < 2:
            raise FirnlineError("there is no whole trace in it. Copy the file again.")
        if len(self.twtt_ns) != samples or not np.all(np.diff(self.twtt_ns) > 0):
            raise FirnlineError(
                "its time axis does not increase or fit its traces. Check the header."
            )
        if any(len(values) != traces for values in self.along().values()):
            raise FirnlineError("its positions do not match its traces in number. Export it again.")

    def __repr__(self) -> str:
        steps = dict.fromkeys(entry.partition(":")[0] for entry in self.history)
        return (
            f"<Radargram {self.name!r}: {len(self.amplitude)} traces of {len(self.twtt_ns)} "
            f"samples at {self.dt_ns:.3g} ns, {self.length_m:.0f} m; "
            f"{', '.join(steps) or 'as recorded'}>"
        )

    @classmethod
    def new(cls, name: str, amplitude: Traces, twtt_ns: np.ndarray, **known: Any) -> Radargram:
        """A radargram about which nothing is known but what is given."""
        unknown: dict[str, Any] = {key: np.full(len(amplitude), np.nan) for key in _ALONG}
        return cls(name, amplitude, twtt_ns, **{**unknown, **known})

    def along(self) -> dict[str, Any]:
        """The arrays with a value for each trace."""
        keys = (*_ALONG, "surface_twtt_ns", "raw_trace", "drift_ns")
        return {key: getattr(self, key) for key in keys if getattr(self, key) is not None}

    @property
    def dt_ns(self) -> float:
        return float(np.median(np.diff(self.twtt_ns)))

    @property
    def located(self) -> np.ndarray:
        return np.isfinite(self.longitude) & np.isfinite(self.latitude)

    @property
    def length_m(self) -> float:
        known = self.distance_m[np.isfinite(self.distance_m)]
        return float(np.ptp(known)) if len(known) else np.nan

    @property
    def spacing_m(self) -> float:
        """The usual distance between traces while moving; NaN if that is unknown."""
        return _usual_move_m(np.abs(np.diff(self.distance_m))[~self.pauses])

    @cached_property
    def pauses(self) -> np.ndarray:
        """For each trace but the last, whether the radar then moved on without recording."""
        moves_m = np.nan_to_num(np.abs(np.diff(self.distance_m)))
        long, moving = np.zeros(len(moves_m), dtype=bool), moves_m > 0
        if moving.sum() > 2:
            size = min(_NEIGHBOURING_MOVES, moving.sum() - 1) | 1
            nearby_m = median_filter(moves_m[moving], size, mode="mirror")
            long[moving] = moves_m[moving] > PAUSE_MOVES * nearby_m
        # At a stop the neighbouring moves are only the noise of the GPS.
        return long & (moves_m > PAUSE_MOVES * _usual_move_m(moves_m[~long]))

    @property
    def unbridged(self) -> np.ndarray:
        """The traces counted as if each pause were endless, so that nothing interpolates across."""
        return np.arange(len(self.amplitude)) + 1e6 * np.r_[0, np.cumsum(self.pauses)]

    @property
    def stretches(self) -> list[slice]:
        """The traces between one pause in recording and the next."""
        edges = [0, *(np.flatnonzero(self.pauses) + 1).tolist(), len(self.amplitude)]
        return [slice(start, stop) for start, stop in zip(edges, edges[1:])]

    @cached_property
    def air_ns(self) -> np.ndarray:
        """For each trace, the two-way time spent above the ice: zero on the ground."""
        if self.surface_twtt_ns is None or np.isnan(self.surface_twtt_ns).all():
            return np.zeros(len(self.amplitude))
        known = np.flatnonzero(np.isfinite(self.surface_twtt_ns))
        return np.interp(np.arange(len(self.amplitude)), known, self.surface_twtt_ns[known])

    def ice_surface_m(self, trace: np.ndarray, air_ns: np.ndarray) -> np.ndarray:
        """The elevation of the surface under these traces, whose echo of it takes so long."""
        half_m = np.nan_to_num(self.antenna_separation_m) / 2
        return self.elevation_m[trace] - np.sqrt(
            np.maximum((air_ns * LIGHT_M_NS / 2) ** 2 - half_m**2, 0)
        )

    @cached_property
    def identity(self) -> str:
        """The same for two versions of a line only if their echoes lie in the same places."""
        moves = [self.details_of(step) for step in ("edit", "time_zero", "spacing", "migration")]
        facts = f"{len(self.amplitude)} {self.twtt_ns[0] + 0:.2f} {self.dt_ns:.5g} {moves}"
        return f"r{zlib.crc32(facts.encode()):08x}"

    @property
    def zero_ns(self) -> float:
        """Where its time zero lay on the line as it was imported."""
        shifts = (
            re.match(r"at (-?[\d.]+) ns", details) for details in self.details_of("time_zero")
        )
        return sum((float(shift[1]) for shift in shifts if shift), 0.0)

    @property
    def zeros_ns(self) -> np.ndarray:
        """`zero_ns`, trace by trace."""
        drift_ns = np.zeros(len(self.amplitude)) if self.drift_ns is None else self.drift_ns
        return self.zero_ns + drift_ns

    @property
    def raw_traces(self) -> np.ndarray:
        """`raw_trace`; NaN if the line was cut or spaced by something that did not keep it."""
        if self.raw_trace is not None:
            return self.raw_trace
        is_renumbered = self.had("spacing") or self.had("edit")
        return np.arange(len(self.amplitude)) + (np.nan if is_renumbered else 0.0)

    @property
    def migration(self) -> str:
        """How it was migrated; "" if it was not."""
        return "; ".join(details or "yes" for details in self.details_of("migration"))

    def fingerprinted(self) -> Radargram:
        """With a `recording`, which is a checksum of its middle trace and its sample interval."""
        if self.recording:
            return self
        middle = len(self.amplitude) // 2
        samples = np.asarray(self.amplitude[middle : middle + 1], "<f4").tobytes()
        checksum = zlib.crc32(samples + f"{self.dt_ns:.5g}".encode())
        return replace(self, recording=f"f{checksum:08x}")

    def in_memory(self) -> Radargram:
        """The line with its traces computed once, for work that reads them more than once."""
        return replace(self, amplitude=Traces.of(np.asarray(self.amplitude)))

    def part(self, start: int, stop: int) -> Radargram:
        """The traces from `start` up to `stop`."""
        stop, whole = min(stop, len(self.amplitude)), self.amplitude
        traces = Traces(
            (stop - start, whole.shape[1]), lambda a, b: whole.read(start + a, start + b)
        )
        every = {**self.along(), "raw_trace": self.raw_traces}
        along = {key: values[start:stop] for key, values in every.items()}
        return replace(self, amplitude=traces, **along)

    def had(self, step: str) -> bool:
        return bool(self.details_of(step))

    def details_of(self, step: str) -> list[str]:
        """What the history says of each time that a step was done."""
        entries = (entry.partition(":") for entry in self.history)
        return [details.strip() for name, _, details in entries if name == step]

    def after(self, step: str, details: str, **changes: Any) -> Radargram:
        return replace(self, history=(*self.history, f"{step}: {details}"), **changes)
