"""The stretches of a line where a person should look at the bed."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.ndimage import maximum_filter1d, minimum_filter1d

from ..constants import CONFIDENT
from ..numerics import runs
from ..radar.radargram import Radargram
from .picks import Picks

_JOINED_TRACES = 21  # stretches nearer than this are taken in at one glance


class Stretch(NamedTuple):
    """From the first trace to the last. A trace with no pick has no confidence."""

    first: int
    last: int
    finding: str
    mean_confidence: float


def doubtful_stretches(line: Radargram, picks: Picks) -> list[Stretch]:
    """In order along the line."""
    confidence, bare = np.zeros(len(line.amplitude)), np.zeros(len(line.amplitude), dtype=bool)
    confidence[picks.trace] = picks.confidence
    if picks.surface_twtt_ns is not None:
        bare[picks.trace] = picks.twtt_ns <= picks.surface_twtt_ns
    doubtful = np.pad(confidence < CONFIDENT, _JOINED_TRACES)
    doubtful = minimum_filter1d(maximum_filter1d(doubtful, _JOINED_TRACES), _JOINED_TRACES)

    def stretch(start: int, stop: int) -> Stretch:
        stretch_confidence = confidence[start:stop]
        if np.mean(stretch_confidence == 0) > 0.5:
            finding = "no echo of the bed"
        elif bare[start:stop].mean() > 0.5:
            finding = "no ice, or no echo from under it"
        else:
            finding = "may be another echo"
        return Stretch(start, stop - 1, finding, float(stretch_confidence.mean()))

    return [stretch(*ends) for ends in runs(doubtful[_JOINED_TRACES:-_JOINED_TRACES]).tolist()]
