"""One horizon on one line: a time on each trace, with what is known of its echo."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...legacy import forwarder
from ..radar.radargram import Radargram
from .timing import Crests


@dataclass(frozen=True)
class Picks:
    """Traces in gaps are left out. What is None is not known, or does not apply.

    `twtt_ns` is the radargram's own time; from the air, the ice begins at `surface_twtt_ns`.
    `doubt_ns` is the part of the error that comes from the route, and not from the echo.
    """

    trace: np.ndarray
    twtt_ns: np.ndarray
    twtt_sd_ns: np.ndarray
    confidence: np.ndarray
    surface_twtt_ns: np.ndarray | None = None
    power_db: np.ndarray | None = None
    polarity: np.ndarray | None = None
    doubt_ns: np.ndarray | None = None

    @classmethod
    def none(cls) -> Picks:
        return cls(np.empty(0, dtype=int), *np.empty((3, 0)))

    @classmethod
    def at_crests(
        cls, line: Radargram, crests: Crests, doubt_ns: np.ndarray, confidence: np.ndarray
    ) -> Picks:
        """A pick on each live trace with confidence. `doubt_ns` adds to the crests' own error."""
        equalised = any(details != "spreading" for details in line.details_of("gain"))
        is_dead = (crests.signal == 0) & crests.signal.any()
        return cls(
            np.arange(len(confidence)),
            crests.twtt_ns,
            np.hypot(crests.twtt_sd_ns, doubt_ns),
            confidence,
            line.surface_twtt_ns,
            None if equalised else crests.power_db,
            crests.polarity,
            np.broadcast_to(doubt_ns, len(confidence)),
        ).take((confidence > 0) & ~is_dead)

    def take(self, rows: np.ndarray) -> Picks:
        return Picks(*(None if column is None else column[rows] for column in vars(self).values()))  # type: ignore[arg-type]


__getattr__ = forwarder(__name__)
