"""The course of one echo across an echo image, and where along it the echo is really there."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.ndimage import maximum_filter1d, median_filter, uniform_filter1d
from scipy.special import expit

from ..geophysics.numerics import runs
from ..geophysics.tracking.seeds import Seeds
from .best_path import FORBIDDEN, best_path, smoothest_path
from .echo_image import EchoImage

BEND_COST_DB = 6.0
DIP_REWARD_DB = 8.0
_SATURATION_DB = 6.0
MAX_RISE_ROWS = 24
WINDOW_COLUMNS = 25
# The best path through pure noise has a clarity of about 1, and seldom passes this.
CLEAR = 1.7


def along(image: np.ndarray, row: np.ndarray) -> np.ndarray:
    """The image's value at one row in each column."""
    rows = np.clip(np.round(row), 0, image.shape[1] - 1).astype(int)
    return image[np.arange(len(image)), rows].astype(np.float32)


def rows_between(
    image: EchoImage, top: np.ndarray | float, bottom: np.ndarray | float
) -> np.ndarray:
    rows = np.arange(image.level_db.shape[1], dtype=np.float32)
    inside = (rows >= np.reshape(top, (-1, 1))) & (rows <= np.reshape(bottom, (-1, 1)))
    return np.broadcast_to(inside, image.level_db.shape)


@dataclass(frozen=True)
class Course:
    """`clarity` is the running mean of the echo's contrast over its scatter along the course."""

    image: EchoImage
    row: np.ndarray
    contrast_db: np.ndarray
    seeds: Seeds | None = None

    @cached_property
    def clarity(self) -> np.ndarray:
        steps = np.diff(self.contrast_db, prepend=self.contrast_db[0])
        mean = uniform_filter1d(self.contrast_db, WINDOW_COLUMNS)
        scatter = np.sqrt(
            np.abs(
                uniform_filter1d((self.contrast_db - mean) ** 2 + steps**2 / 2, 3 * WINDOW_COLUMNS)
            )
            / 2
        )
        return mean / np.clip(scatter, 1.5, 4.0)

    @property
    def level_db(self) -> np.ndarray:
        """The echo's own strength: the loudest within a row or two of the course."""
        return np.max(
            [along(self.image.level_db, self.row + shift) for shift in range(-2, 3)], axis=0
        )

    def clear(self, clarity: float = CLEAR) -> np.ndarray:
        """The columns in long stretches of at least this clarity."""
        mask = self.clarity > clarity
        for start, stop in runs(mask):
            if stop - start < min(1.5 * WINDOW_COLUMNS, len(mask) / 3):
                mask[start:stop] = False
        return mask

    def tube(self, cycles: float) -> np.ndarray:
        reach = cycles * self.image.cycle_rows
        return rows_between(self.image, self.row - reach, self.row + reach)

    def confidence(self) -> np.ndarray:
        """0 to 1 for each column; 0 is a gap.

        A faint stretch is a gap if an echo as strong as the one on either side would have shown,
        or if it is far from any. Otherwise clutter may be hiding the echo, and the course is kept
        with a low confidence.
        """
        clarity, columns = self.clarity, np.arange(len(self.row))
        nearby = median_filter(self.contrast_db, 9, mode="mirror")
        # Against the whole trace's level, which changes with coupling and at a line's ends.
        level = median_filter(self.level_db - self.image.trace_level_db, 9, mode="mirror")
        known = self.clear() & (nearby > 0.7 * uniform_filter1d(self.contrast_db, WINDOW_COLUMNS))
        seeded = self.seeds.cells(self.image)[0] if self.seeds else columns[:0]
        known[seeded] = True
        if not known.any():
            return np.zeros(len(columns))
        expected = np.interp(
            columns, columns[known], median_filter(level[known], WINDOW_COLUMNS, mode="mirror")
        )
        expected = np.minimum(expected, np.interp(columns, columns[known], level[known]) + 6)
        before = np.maximum.accumulate(np.where(known, columns, -np.inf))
        after = np.minimum.accumulate(np.where(known, columns, np.inf)[::-1])[::-1]
        far = np.minimum(columns - before, after - columns) > 3 * WINDOW_COLUMNS
        gap = far | ((level < expected - 9) & (nearby < 4))
        gap = median_filter(gap, WINDOW_COLUMNS, mode="mirror")
        gap[seeded] = False
        return np.where(gap, 0.0, np.maximum(expit(3 * (clarity - CLEAR)), 0.02))

    def centred(self, peak_db: np.ndarray) -> np.ndarray:
        """The course moved onto the crest of its echo, whose roughness straight segments miss."""
        reach = int(1.3 * self.image.cycle_rows)
        shifts = np.arange(-reach, reach + 1)
        band = np.stack([along(peak_db, self.row + shift) for shift in shifts], axis=1)
        # Where the echo is faint the nearest crest is as likely noise, and the course is kept.
        band -= (3 + 20 * expit(3 * (CLEAR + 1 - self.clarity)))[:, None] * (shifts / reach) ** 2
        if self.seeds:
            column, row = self.seeds.cells(self.image)
            miss = np.abs(self.row[column, None] + shifts - row[:, None])
            band[column] += FORBIDDEN * (miss > 0.7 * self.image.cycle_rows)
        return self.row + shifts[best_path(band, 1.0)]


def _search(
    image: EchoImage, score_db: np.ndarray, seeds: Seeds | None, bend_db: float, dip_db: float
) -> np.ndarray:
    """The smoothest path through the cells whose score is not exactly zero, and any seeds."""
    column, row = seeds.cells(image) if seeds else (np.empty(0, dtype=int), np.empty(0))
    used = np.r_[np.flatnonzero(score_db.any(axis=0)), row]
    top, bottom = (max(int(used.min()) - 1, 0), int(used.max()) + 2) if len(used) else (0, 2)
    score_db, length = score_db[:, top:bottom].astype(np.float32), image.segment_columns
    grain = image.phase_step[:, top:bottom].astype(np.float32).view(np.complex64)[..., 0]
    grain *= np.float32(dip_db / 127) * (score_db != 0)
    miss = np.abs(top + np.arange(score_db.shape[1]) - row[:, None])
    score_db[column] += FORBIDDEN * np.clip(miss - image.cycle_rows, 0, 10)
    rises = np.arange(-MAX_RISE_ROWS, MAX_RISE_ROWS + 1)
    turns = np.exp(2j * np.pi * rises / (length * image.traces_per_column * image.cycle_rows))
    path = top + smoothest_path(score_db, grain, turns, length, bend_db)
    if seeds:  # seeds closer together than a segment can ask for more than segments can do
        miss = row - path[column]
        path += np.interp(
            np.arange(len(path)), column, miss * (np.abs(miss) > 1.5 * image.cycle_rows)
        )
    return path


def follow_onset(image: EchoImage, onset_db: np.ndarray, seeds: Seeds | None = None) -> Course:
    """The best bed-like course. Dips are ignored, since clutter has steady dips too."""
    path = _search(image, onset_db, seeds, BEND_COST_DB, 0.0)
    return Course(image, path, along(onset_db, path), seeds)


def along_the_grain(course: Course, onset_db: np.ndarray) -> Course:
    """A bed's course searched again close by, now bending freely to follow the echoes' dips."""
    score_db = np.maximum(onset_db, np.float32(0.01)) * (course.tube(8) & (onset_db != 0))
    path = _search(course.image, score_db, course.seeds, BEND_COST_DB / 2, DIP_REWARD_DB)
    return Course(course.image, path, along(onset_db, path), course.seeds)


def follow_crest(image: EchoImage, peak_db: np.ndarray, seeds: Seeds | None = None) -> Course:
    """The best layer-like course: continuity counts, not loudness, and changing crests is dear."""
    off_crest = maximum_filter1d(peak_db, 2 * round(image.cycle_rows / 2) + 1) - peak_db
    score_db = _SATURATION_DB * np.tanh(peak_db / _SATURATION_DB) - 0.3 * off_crest * (peak_db > 0)
    path = _search(image, score_db, seeds, BEND_COST_DB, DIP_REWARD_DB)
    return Course(image, path, along(peak_db, path), seeds)


def follow_seeds(
    image: EchoImage, seeds: Seeds, is_bed: bool, free: np.ndarray | bool = True
) -> Course:
    """The course through the seeds, within the `free` cells, and not straying to a louder echo.

    If the best course without seeds misses them all and is clear where they are, it is another
    horizon. Should the two touch, it is erased and the search repeated.
    """
    follow = follow_onset if is_bed else follow_crest
    contrast_db = (image.onset_db() if is_bed else image.peak_db()) * free
    (column, row), apart = seeds.cells(image), 1.5 * image.cycle_rows
    course = follow(image, contrast_db, seeds)
    for _ in range(5):
        rival = follow(
            image, contrast_db * rows_between(image, course.row.min() - 2, course.row.max() + 2)
        )
        elsewhere = (
            np.all(np.abs(rival.row[column] - row) > apart) and rival.clear()[column].mean() >= 0.5
        )
        if not elsewhere or not np.any(np.abs(rival.row - course.row) < apart):
            break
        contrast_db[rival.tube(3 if is_bed else 1)] = 0
        course = follow(image, contrast_db, seeds)
    return along_the_grain(course, contrast_db) if is_bed else course
