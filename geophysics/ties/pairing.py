"""Two logs that are to be tied, and the limits that a tie must keep."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ..logs import Log
from .peak_search import PeakSearch
from .peaks import FINEST_STEP_M, Peaks
from .phase import phase_rotated
from .preparation import Series, prepare
from .warping import Limits

FINEST_M = 0.06  # about the width of a volcanic peak; finer detail is not shared between cores
_SHALLOW_M = 30.0  # two logs that begin above this both count from the surface
SURFACES_APART_M = 2.5  # cores are drilled some years of snow apart
_FEWEST_KEPT = 10  # samples: a log that would be cut to these stays whole, and is refused later
_SLACK_M = 20.0  # of shift, beyond what the stretch allows
_SECTIONS_SHALLOW, _SECTIONS_DEEP = 0.01, 0.3  # the chance that logs do not count from the surface


@dataclass(frozen=True)
class Pairing:
    """The two logs, how each is prepared, and the limits. `ties_m` has rows of depth
    and its match.

    `peak_stretch` is the limit for a search of peaks, if that is wider. `turn_rad` turns the
    phase of a trace.
    """

    log: Log
    reference: Log
    preparations: tuple[str, str]
    max_stretch: float = 0.5
    max_shift_m: float | None = None
    blur_m: float = 0.0
    ties_m: np.ndarray = field(default_factory=lambda: np.empty((0, 2)))
    surfaces_apart_m: float = SURFACES_APART_M
    peak_stretch: float = 0.0
    turn_rad: float | None = None

    @property
    def finest_m(self) -> float:
        coarser_m = max(self.log.spacing_m, self.reference.spacing_m)
        return max(coarser_m / 4, self.blur_m / 4, min(FINEST_M, np.ptp(self.log.depth_m) / 400))

    def overlapping(self) -> Pairing:
        """Without the parts of either log that the limit on shifts keeps from the other."""

        def near(log: Log, other: Log) -> Log:
            reach_m = self.max_shift_m or np.inf
            rows = (log.depth_m > other.depth_m[0] - reach_m) & (
                log.depth_m < other.depth_m[-1] + reach_m
            )
            return Log(log.depth_m[rows], log.values[rows]) if rows.sum() > _FEWEST_KEPT else log

        return replace(
            self, log=near(self.log, self.reference), reference=near(self.reference, self.log)
        )

    def prepared(self, step_m: float) -> tuple[Series, Series]:
        blur_m = max(self.blur_m, self.log.spacing_m / 3, self.reference.spacing_m / 3)
        first, second = (
            prepare(log, how, step_m, blur_m)
            for log, how in zip((self.log, self.reference), self.preparations)
        )
        return replace(first, values=phase_rotated(first.values, self.turn_rad or 0)), second

    def bounds_m(self, depth_m: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The least and the greatest depth that each may match."""
        if self.max_shift_m is not None or len(self.ties_m):
            reach_m = 1e5 if self.max_shift_m is None else self.max_shift_m
            return depth_m - reach_m, depth_m + reach_m
        up_m = np.abs(depth_m) * self.max_stretch / (1 + self.max_stretch)
        return depth_m - up_m - _SLACK_M, depth_m + np.abs(depth_m) * self.max_stretch + _SLACK_M

    def peak_search(self) -> PeakSearch:
        step_m = max(FINEST_STEP_M, self.log.spacing_m / 2, self.reference.spacing_m / 2)
        ends_m = self.log.depth_m[[0, -1]]
        shallow = max(abs(ends_m[0]), abs(self.reference.depth_m[0])) < _SHALLOW_M
        return PeakSearch(
            Peaks.of(self.log, step_m),
            Peaks.of(self.reference, step_m),
            np.column_stack([ends_m, *self.bounds_m(ends_m)]),
            self.max_stretch,
            self.surfaces_apart_m,
            _SECTIONS_SHALLOW if shallow and not len(self.ties_m) else _SECTIONS_DEEP,
        )

    def limits(self, first: Series, second: Series) -> Limits:
        surface = (
            float(first.place(np.zeros(1))[0]),
            float(second.place(np.zeros(1))[0]),
            1 + self.surfaces_apart_m / first.step_m,
        )
        ties = np.column_stack([first.place(self.ties_m[:, 0]), second.place(self.ties_m[:, 1])])
        shallow = max(abs(first.start_m), abs(second.start_m)) < _SHALLOW_M and not len(ties)
        low, high = map(second.place, self.bounds_m(first.depth_m))
        return Limits(low, high, self.max_stretch, surface, ties, shallow)
