"""One horizon on one line: a time on each trace, with what is known of its echo."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..radar.processing import without_gain
from ..radar.radargram import Radargram
from .course import Course
from .echo_image import EchoImage
from .timing import Crests, time_crests


@dataclass(frozen=True)
class Picks:
    """Traces in gaps are left out. What is None is not known, or does not apply.

    `twtt_ns` is the radargram's own time; from the air, the ice begins at `surface_twtt_ns`.
    """

    trace: np.ndarray
    twtt_ns: np.ndarray
    twtt_sd_ns: np.ndarray
    confidence: np.ndarray
    surface_twtt_ns: np.ndarray | None = None
    power_db: np.ndarray | None = None
    polarity: np.ndarray | None = None

    @classmethod
    def none(cls) -> Picks:
        return cls(np.empty(0, dtype=int), *np.empty((3, 0)))

    @classmethod
    def at_crests(
        cls, line: Radargram, crests: Crests, doubt_ns: np.ndarray, confidence: np.ndarray
    ) -> Picks:
        """A pick on each trace with any confidence. `doubt_ns` adds to the crests' own error."""
        equalised = any(details.startswith("AGC") for details in line.details_of("gain"))
        return cls(
            np.arange(len(confidence)),
            crests.twtt_ns,
            np.hypot(crests.twtt_sd_ns, doubt_ns),
            confidence,
            line.surface_twtt_ns,
            None if equalised else crests.power_db,
            crests.polarity,
        ).take(confidence > 0)

    def take(self, rows: np.ndarray) -> Picks:
        return Picks(*(None if own is None else own[rows] for own in vars(self).values()))  # type: ignore[arg-type]


def pick(image: EchoImage, courses: Mapping[str, Course]) -> dict[str, Picks]:
    """Time each course on every trace, in one pass over the radargram."""
    line, peak_db, cycle_ns = without_gain(image.line), image.peak_db(), image.cycle_ns
    rough_ns = {
        name: image.at_traces(image.twtt_of(c.centred(peak_db))) for name, c in courses.items()
    }
    picks = {}
    for name, crests in time_crests(line, rough_ns, cycle_ns, 0.4 * cycle_ns).items():
        confidence = courses[name].confidence()[image.column]
        # A doubtful echo may be a cycle or two off.
        picks[name] = Picks.at_crests(line, crests, 2 * cycle_ns * (1 - confidence), confidence)
    return picks
