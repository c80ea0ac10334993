"""Horizons over a whole survey: one name on every line that crossings lead onto."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..constants import BED, CONFIDENT, SURFACE
from ..crossings import find_crossings
from ..errors import concerning
from ..feedback import stage, steps, warn
from ..geodesy import to_geocentric
from ..numerics import group_means
from ..radar.radargram import Radargram
from .bed import FOUND_SHARE, track_bed
from .course import Course, along, follow_crest, follow_seeds, rows_between
from .echo_image import EchoImage
from .picks import Picks, pick
from .seeds import Seeds
from .surface import with_surface

_SURE = 0.9  # the confidence that a bed needs to seed a line that crosses it


@dataclass
class _Line:
    """One line and the horizons found on it so far. `floor` is the bed, if it bounds the layers."""

    radargram: Radargram
    courses: dict[str, Course] = field(default_factory=dict)
    bed: Picks | None = None
    floor: np.ndarray | None = None

    @cached_property
    def image(self) -> EchoImage:
        with concerning(self.radargram.name):
            return EchoImage.of(self.radargram).compact()

    def _rows(self, twtt_ns: np.ndarray) -> np.ndarray:
        return self.image.row_of(group_means(self.image.column, twtt_ns))

    def bed_course(self) -> Course | None:
        """Through the confident picks, if there are enough of them to go by."""
        count = len(self.radargram.amplitude)
        sure = self.bed.take(self.bed.confidence >= CONFIDENT) if self.bed else None
        if sure is None or len(sure.trace) < max(FOUND_SHARE * count, 1):
            return None
        row = self._rows(np.interp(np.arange(count), sure.trace, sure.twtt_ns))
        return Course(self.image, row, along(self.image.peak_db(), row))

    def free(self, floor: np.ndarray | None = None) -> np.ndarray:
        """Where a further layer may lie: within the ice, and off the layers already taken."""
        clearance = 2 * self.image.cycle_rows
        top = self._rows(self.radargram.air_ns) + clearance if self.radargram.air_ns.any() else 0
        floor = self.floor if floor is None else floor
        bottom = np.inf if floor is None else floor - clearance
        free = rows_between(self.image, top, bottom).copy()
        for course in self.courses.values():
            free &= ~(course.tube(1.3) & (course.confidence() > 0)[:, None])
        return free

    def best_layer(self) -> Course:
        return follow_crest(self.image, self.image.peak_db() * self.free())

    def ice_ns(self, name: str, trace: int) -> float | None:
        """A horizon's time below the surface at a crossing, if it is clear there."""
        if name == BED and self.bed is not None:
            found = self.bed.twtt_ns[(self.bed.trace == trace) & (self.bed.confidence >= _SURE)]
        elif name in self.courses:
            course, column = self.courses[name], self.image.column[[trace]]
            found = self.image.twtt_of(course.row[column])[course.clear()[column]]
        else:
            return None
        return float(found[0] - self.radargram.air_ns[trace]) if len(found) else None

    def find_bed(self, seeds: Seeds | None) -> None:
        with concerning(self.radargram.name):
            self.bed = track_bed(self.radargram, seeds)


class Survey:
    def __init__(self, lines: Sequence[Radargram]) -> None:
        self.lines = [_Line(line) for line in lines]
        self.crossings = find_crossings(
            [to_geocentric(line.longitude, line.latitude) for line in lines]
        )

    def _seeds_from_crossings(self, index: int, name: str) -> Seeds | None:
        """Where lines that already have this horizon cross this one, and it has an echo there."""
        target, found = self.lines[index].radargram, []
        for pair, vertex in zip(self.crossings.line, np.round(self.crossings.vertex).astype(int)):
            for here, there in ((0, 1), (1, 0)):
                if pair[here] == index:
                    ice_ns = self.lines[pair[there]].ice_ns(name, vertex[there])
                    if ice_ns is not None:
                        found.append((vertex[here], ice_ns + target.air_ns[vertex[here]]))
        inside = [seed for seed in found if seed[1] < target.twtt_ns[-1]]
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
            course = follow_seeds(line.image, seeds, False, line.free())
            if course.clear()[seeds.cells(line.image)[0]].any():
                line.courses[name] = course

    def follow_seeds(self, seeds: Mapping[str, Mapping[int, Seeds]]) -> None:
        """Track each named horizon from its seeds, which are given by line number."""
        for name in steps(seeds):
            for index, given in steps(seeds[name].items()):
                line = self.lines[index]
                if name == BED:
                    line.find_bed(given)
                else:
                    line.courses[name] = follow_seeds(line.image, given, False)
            if name != BED:
                self._spread(name)

    def find_beds(self, keep: bool) -> None:
        """Find the bed where no seeds gave it. Unless kept, it only bounds the search for layers.

        Seeded lines help those that they cross. Unseeded ones do not, so that their crossings
        remain a check.
        """
        waiting = [index for index, line in enumerate(self.lines) if line.bed is None]
        offers = {index: self._seeds_from_crossings(index, BED) for index in waiting}
        for index in steps(waiting):
            line = self.lines[index]
            line.find_bed(offers[index])
            if not keep:
                course = line.bed_course()
                if course and not _is_one_more_layer(line, course):
                    line.floor = course.row
                line.bed = None

    def find_layers(self, count: int) -> None:
        """Give every line `count` layers, if it has so many that are clear for half its length."""
        for line in self.lines:
            if course := line.bed_course():
                line.floor = course.row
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


def _is_one_more_layer(line: _Line, deepest: Course) -> bool:
    """Whether the deepest echo is no bed: no louder than the layers, and parallel to them."""
    layer = follow_crest(line.image, line.image.peak_db() * line.free(deepest.row))
    both = layer.clear() & deepest.clear()
    if both.mean() < 0.5:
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
    """The picks of each horizon, for each line. Seeds named "surface" guide that of a flown line.

    A line on which no bed can be seen has no picks of it, or doubtful ones, and a warning.
    """
    seeds = dict(seeds or {})
    on_surface = seeds.pop(SURFACE, {})
    with stage(0, 0.1):
        survey = Survey(with_surfaces(lines, "auto", on_surface))
    seeded, beds = (0.4, 0.6) if seeds else (0.1, 0.4) if layers else (0.1, 0.99)
    with stage(0.1, seeded):
        survey.follow_seeds(seeds)
    with stage(seeded, beds):
        if bed or layers:
            survey.find_beds(keep=bed)
    with stage(beds, (1 + beds) / 2):
        if layers:
            survey.find_layers(layers)
    with stage((1 + beds) / 2, 1):
        return [_picks(line) for line in steps(survey.lines)]


def with_surfaces(
    lines: Sequence[Radargram], platform: str, seeds: Mapping[int, Seeds]
) -> list[Radargram]:
    """`with_surface` for each line. Seeds are given by line number."""
    found = []
    for index, line in steps(enumerate(lines)):
        with concerning(line.name):
            found.append(with_surface(line, platform, seeds.get(index)))
    return found


def _picks(line: _Line) -> dict[str, Picks]:
    found = pick(line.image, line.courses) if line.courses else {}
    if line.bed is None:
        return found
    share = np.sum(line.bed.confidence >= CONFIDENT) / len(line.radargram.amplitude)
    if share < FOUND_SHARE:
        warn(
            f"{line.radargram.name}: the bed was not found; {share:.0%} of the line has a "
            "confident pick. The record may end above it. If you can see it, give seeds."
        )
    return {BED: line.bed, **found}
