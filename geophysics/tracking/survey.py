"""Horizons over a whole survey: one name on every line that crossings lead onto."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..constants import BED
from ..crossings import find_crossings
from ..errors import concerning
from ..feedback import stage, steps, warn
from ..geodesy import to_geocentric
from ..radar.radargram import Radargram
from .bed import find_bed
from .course import Course, Seeds, follow_crest, follow_seeds, rows_between
from .echo_image import EchoImage
from .picks import Picks, pick


@dataclass
class _Line:
    """One line and the horizons found on it so far."""

    image: EchoImage
    courses: dict[str, Course] = field(default_factory=dict)
    bed: Course | None = None

    def free(self) -> np.ndarray:
        """Where a further layer may lie: above the bed, and off the layers already taken."""
        free = np.ones(self.image.level_db.shape, dtype=bool)
        if self.bed is not None:
            free &= rows_between(self.image, 0, self.bed.row - 2 * self.image.cycle_rows)
        for course in self.courses.values():
            free &= ~(course.tube(1.3) & (course.confidence() > 0)[:, None])
        return free

    def best_layer(self) -> Course:
        return follow_crest(self.image, self.image.peak_db() * self.free())

    def twtt_ns(self, course: Course, trace: float) -> float | None:
        """A horizon's time at a crossing, if it is clear there."""
        column = int(trace) // self.image.traces_per_column
        return float(self.image.twtt_of(course.row[column])) if course.clear()[column] else None


class Survey:
    def __init__(self, lines: Sequence[Radargram]) -> None:
        self.lines = []
        for line in steps(lines):
            with concerning(line.name):
                self.lines.append(_Line(EchoImage.of(line).compact()))
        self.crossings = find_crossings(
            [to_geocentric(line.longitude, line.latitude) for line in lines]
        )

    def _seeds_from_crossings(self, index: int, name: str) -> Seeds | None:
        """Where lines that already have this horizon cross this one, and it has an echo there."""
        target, found = self.lines[index], []
        for pair, vertex in zip(self.crossings.line, self.crossings.vertex):
            for here, there in ((0, 1), (1, 0)):
                other = self.lines[pair[there]]
                if pair[here] == index and name in other.courses:
                    time_ns = other.twtt_ns(other.courses[name], vertex[there])
                    if time_ns is not None:
                        found.append((round(vertex[here]), time_ns))
        inside = [seed for seed in found if seed[1] < target.image.line.twtt_ns[-1]]
        return Seeds(*np.array(inside).T) if inside else None

    def _spread(self, name: str) -> None:
        """Carry a horizon across crossings, always onto the line with the most seeds next."""
        tried: dict[int, int] = {}
        while True:
            waiting = [index for index, line in enumerate(self.lines) if name not in line.courses]
            offers = [(index, self._seeds_from_crossings(index, name)) for index in waiting]
            fresh = [(index, s) for index, s in offers if s and len(s.trace) > tried.get(index, 0)]
            if not fresh:
                return
            index, seeds = max(fresh, key=lambda offer: len(offer[1].trace))
            line, tried[index] = self.lines[index], len(seeds.trace)
            course = follow_seeds(line.image, seeds, name == BED, line.free())
            if course.clear()[seeds.cells(line.image)[0]].any():
                line.courses[name] = course

    def follow_seeds(self, seeds: Mapping[str, Mapping[int, Seeds]]) -> None:
        """Track each named horizon from its seeds, which are given by line number."""
        for name in steps(seeds):
            for index, given in seeds[name].items():
                self.lines[index].courses[name] = follow_seeds(
                    self.lines[index].image, given, name == BED
                )
            self._spread(name)

    def find_beds(self, keep: bool) -> None:
        """Find the bed where no seeds gave it. Unless kept, it only bounds the search
        for layers.
        """
        for line in steps(self.lines):
            line.bed = line.courses.get(BED) or find_bed(line.image)
            if keep:
                line.courses[BED] = line.bed
            elif not line.bed.clear().any() or _is_one_more_layer(line):
                line.bed = None

    def find_layers(self, count: int) -> None:
        """Give every line `count` layers, if it has so many that are clear for half its length."""
        before = [len(line.courses) for line in self.lines]
        best: dict[int, tuple[int, Course]] = {}
        names: list[str] = []
        for _ in steps(range(count * len(self.lines))):
            wanting = [
                n for n, line in enumerate(self.lines) if len(line.courses) - before[n] < count
            ]
            for n in wanting:
                if best.get(n, (-1,))[0] != len(self.lines[n].courses):
                    best[n] = len(self.lines[n].courses), self.lines[n].best_layer()
            offers = {n: best[n][1] for n in wanting if best[n][1].clear().mean() >= 0.5}
            if not offers:
                break
            index = max(offers, key=lambda n: np.tanh(offers[n].clarity / 2).sum())
            names.append(f"\0{len(names)}")
            self.lines[index].courses[names[-1]] = offers[index]
            self._spread(names[-1])
        self._name_layers(names)
        if len(names) < count:
            warn(
                f"Only {len(names)} of the {count} layers asked for are continuous enough to track."
            )
        elif len(names) > count:
            warn(
                "Not every layer could be followed onto every line at crossings, so there are "
                f"{len(names)} names. To join two, give both lines a seed with one horizon name."
            )

    def _name_layers(self, names: list[str]) -> None:
        """layer_1, layer_2, … from the top down."""

        def mean_ns(name: str) -> float:
            courses = [line.courses[name] for line in self.lines if name in line.courses]
            return float(np.mean(np.concatenate([c.image.twtt_of(c.row) for c in courses])))

        taken = {name for line in self.lines for name in line.courses}
        numbered = (f"layer_{n + 1}" for n in range(len(taken)) if f"layer_{n + 1}" not in taken)
        for name, final in zip(sorted(names, key=mean_ns), numbered):
            for line in self.lines:
                if name in line.courses:
                    line.courses[final] = line.courses.pop(name)


def _is_one_more_layer(line: _Line) -> bool:
    """Whether the deepest echo is no bed: no louder than the layers, and parallel to them."""
    deepest, layer = line.bed, line.best_layer()
    both = layer.clear() & deepest.clear() if deepest else np.array([False])
    if deepest is None or both.mean() < 0.5:
        return False
    louder_db = np.median((deepest.level_db - layer.level_db)[both])
    deep, shallow = deepest.row[both], layer.row[both]
    astray = min(np.std(deep - shallow * ratio) for ratio in (1, deep.mean() / shallow.mean()))
    return bool(louder_db < 3 and astray < line.image.cycle_rows)


def track(
    lines: Sequence[Radargram],
    bed: bool = True,
    layers: int = 0,
    seeds: Mapping[str, Mapping[int, Seeds]] | None = None,
) -> list[dict[str, Picks]]:
    """The picks of each horizon, for each line."""
    with stage(0, 0.2):
        survey = Survey(lines)
    with stage(0.2, 0.3):
        survey.follow_seeds(seeds or {})
    with stage(0.3, 0.55):
        if bed or layers:
            survey.find_beds(keep=bed)
    with stage(0.55, 0.85):
        if layers:
            survey.find_layers(layers)
    with stage(0.85, 1):
        return [pick(line.image, line.courses) for line in steps(survey.lines)]
