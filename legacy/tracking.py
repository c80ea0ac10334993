"""The first tracker's search for the bed, and its timing of picks."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..geophysics.numerics import group_means
from ..geophysics.radar.processing import without_gain
from ..geophysics.tracking.bed_model import find_bed_route
from ..geophysics.tracking.picks import Picks
from ..geophysics.tracking.power_image import PowerImage
from ..geophysics.tracking.surface import with_surface
from ..geophysics.tracking.timing import time_crests
from .course import CLEAR, Course, along, follow_onset, rows_between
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
    """The route of `track_bed`, as a course across this image."""
    power = PowerImage.of(with_surface(image.line))
    twtt_ns = power.at_traces(power.twtt_of(find_bed_route(power).row))
    row = image.row_of(group_means(image.column, twtt_ns))
    return Course(image, row, along(image.onset_db(), row))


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
