"""The bed with no help: the deepest continuous echo that is neither a multiple nor ringing."""

from __future__ import annotations

import numpy as np

from ..numerics import runs
from .course import CLEAR, Course, along_the_grain, follow_onset, rows_between
from .echo_image import EchoImage

_MAX_ROUNDS = 40
_SURE = 1.25 * CLEAR  # to overrule an echo above it, a deeper one must be more than just clear


def _is_ghost(deeper: Course, above: Course, where: np.ndarray) -> bool:
    """Whether an echo is too weak to be real, or a weaker multiple of `above`, or flat ringing."""
    image = deeper.image
    loss_db = np.median((above.level_db - deeper.level_db)[where])
    late_ns, early_ns = image.twtt_of(deeper.row[where]), image.twtt_of(above.row[where])
    if not image.line.had("gain"):
        loss_db -= 20 * np.log10(np.median(late_ns / np.maximum(early_ns, image.cycle_ns)))
    multiple = any(np.median(np.abs(late_ns - n * early_ns)) < n * image.cycle_ns for n in (2, 3))
    ringing = np.std(late_ns) < 0.3 * image.cycle_ns and np.std(early_ns) > image.cycle_ns
    return loss_db > 30 or (multiple and loss_db > 3) or (ringing and loss_db > 0)


def continuous_echoes(image: EchoImage, onset_db: np.ndarray) -> list[tuple[Course, np.ndarray]]:
    """The best echo, then the best below that, and so on; each with where it is clear."""
    # Start without what is the same in every trace, in case that is the instrument ringing.
    varying = onset_db - np.maximum(np.median(onset_db[:: len(onset_db) // 2000 + 1], axis=0), 0)
    course = follow_onset(image, varying)
    del varying
    if course.clear().mean() < 0.5:
        course = follow_onset(image, onset_db)
    found = [(course, course.clear())]
    search = onset_db.copy()
    for _ in range(_MAX_ROUNDS):
        search[rows_between(image, 0, found[-1][0].row + 3 * image.cycle_rows)] = 0
        course = follow_onset(image, search)
        clear = course.clear(_SURE)
        if clear.sum() < min(0.2 * len(clear), 400):
            break
        if any(_is_ghost(course, above, clear) for above, _ in found):
            search[course.tube(4)] = 0
        else:
            found.append((course, course.clear()))
    return found


def find_bed(image: EchoImage) -> Course:
    onset_db = image.onset_db()
    found = continuous_echoes(image, onset_db)
    if len(found) == 1:
        return along_the_grain(found[0][0], onset_db)
    # Silence all that lies above a deeper echo. A stretch that mostly does is a layer, and is
    # silenced over gaps in the bed too, where it would otherwise be taken for it.
    margin = 3 * image.cycle_rows
    floor = np.full(len(onset_db), -1.0)
    covered = np.zeros(len(onset_db), dtype=bool)
    for course, clear in found[::-1]:
        for start, stop in runs(clear):
            is_layer = covered[start:stop].mean() > 0.6
            level = course.row[start:stop] + (margin - 1 if is_layer else -margin)
            floor[start:stop] = np.maximum(floor[start:stop], level)
        covered |= clear
    onset_db[rows_between(image, 0, floor)] = 0
    return along_the_grain(follow_onset(image, onset_db), onset_db)
