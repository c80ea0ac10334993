"""The horizons of a whole survey: surface, bed and layers, each helped by the others."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from concurrent.futures import Executor
from functools import cached_property

import numpy as np

from ..constants import BED, CONFIDENT, SURFACE
from ..crossings import Crossings, find_crossings
from ..errors import concerning
from ..feedback import stage, steps, warn
from ..geodesy import to_geocentric
from ..layers.floor import above_the_bed, in_order
from ..layers.network import Tie
from ..layers.stratigraphy import Stratigraphy
from ..layers.survey import SeedsByName, track_layers
from ..parallel import each
from ..radar.radargram import Radargram
from ..radar.traces import side_by_side
from .bed import FOUND_SHARE, track_bed
from .picks import Picks
from .seeds import Seeds
from .surface import with_surface

_HELD_SAMPLES = 2**25
_SURE = 0.9  # the confidence that a bed needs to seed a line that crosses it


def _confident_share(line: Radargram, picks: Picks) -> float:
    return float(np.sum(picks.confidence >= CONFIDENT) / len(line.amplitude))


def _bed_of(line: Radargram, seeds: Seeds | None) -> Picks:
    with concerning(line.name):
        return track_bed(_held(line), seeds)


def _layering(
    line: Radargram, bed: Picks | None, seeds: list[Seeds], may_be_a_layer: bool
) -> tuple[Stratigraphy, np.ndarray | None]:
    with concerning(line.name):
        if bed is None or _confident_share(line, bed) < FOUND_SHARE:
            return Stratigraphy.of(line), None
        return above_the_bed(line, bed, seeds, may_be_a_layer)


def _held(line: Radargram) -> Radargram:
    """Tracking reads a line several times, and each reading may migrate it anew."""
    traces, samples = line.amplitude.shape
    is_due = traces * samples <= _HELD_SAMPLES and not line.amplitude.is_in_memory
    return line.in_memory() if is_due else line


class Survey:
    """Lines, known by their numbers, and what has been found on them so far."""

    def __init__(self, lines: Sequence[Radargram], executor: Executor | None = None) -> None:
        self.lines, self.executor = list(lines), executor
        self.beds: dict[int, Picks] = {}
        self.layers: dict[int, dict[str, Picks]] = {}
        self.ties: list[Tie] = []
        self._unwanted: set[int] = set()
        self._layer_seeds: SeedsByName = {}
        self._threads = side_by_side((line.amplitude for line in lines), _HELD_SAMPLES)

    @cached_property
    def crossings(self) -> Crossings:
        return find_crossings([to_geocentric(one.longitude, one.latitude) for one in self.lines])

    @classmethod
    def tracked(
        cls,
        lines: Sequence[Radargram],
        bed: bool,
        layers: int,
        seeds: SeedsByName,
        executor: Executor | None = None,
    ) -> Survey:
        """See `track`."""
        seeds = dict(seeds)
        with stage(0, 0.05):
            survey = cls(with_surfaces(lines, "auto", seeds.pop(SURFACE, {})), executor)
        has_layers = bool(layers or seeds.keys() - {BED})
        with stage(0.05, 0.3 if has_layers else 1):
            with stage(0, 0.5 * (BED in seeds)):
                survey.follow_seeds(seeds)
            with stage(0.5 * (BED in seeds), 1):
                if bed or has_layers:
                    survey.find_beds(keep=bed)
        if has_layers:
            with stage(0.3, 1):
                survey.find_layers(layers)
        return survey

    def _track_beds(self, seeds: Mapping[int, Seeds | None]) -> None:
        jobs = {index: (self.lines[index], line_seeds) for index, line_seeds in seeds.items()}
        self.beds.update(each(_bed_of, jobs, self.executor, "No bed was tracked", self._threads))

    def _bed_seeds(self, index: int) -> Seeds | None:
        """Where lines that already have a sure bed cross this one."""
        if not self.beds:
            return None
        line, found = self.lines[index], []
        for pair, vertex in zip(self.crossings.line, np.round(self.crossings.vertex).astype(int)):
            for here, there in ((0, 1), (1, 0)):
                if pair[here] == index and pair[there] in self.beds:
                    bed, air_ns = self.beds[pair[there]], self.lines[pair[there]].air_ns
                    sure = (bed.trace == vertex[there]) & (bed.confidence >= _SURE)
                    twtt_ns = bed.twtt_ns[sure] - air_ns[vertex[there]] + line.air_ns[vertex[here]]
                    found += [
                        (vertex[here], seed_ns) for seed_ns in twtt_ns if seed_ns < line.twtt_ns[-1]
                    ]
        return Seeds(*np.array(found).T) if found else None

    def follow_seeds(self, seeds: SeedsByName) -> None:
        """Track the bed where it has seeds, and keep those of layers for `find_layers`."""
        self._track_beds(seeds.get(BED, {}))
        self._layer_seeds = {name: by_line for name, by_line in seeds.items() if name != BED}

    def find_beds(self, keep: bool) -> None:
        """Find the bed where no seeds gave it. Unless kept, it only bounds the search for layers.

        Seeded lines help those that they cross. Unseeded ones do not, so that their crossings
        remain a check.
        """
        offers = {n: self._bed_seeds(n) for n in range(len(self.lines)) if n not in self.beds}
        self._track_beds(offers)
        self._unwanted |= set() if keep else set(offers)

    def find_layers(self, count: int) -> None:
        """The seeded layers, and the `count` others that are easiest to trace."""
        wanted = {n for by_line in self._layer_seeds.values() for n in by_line}
        wanted |= set(range(len(self.lines)) if count else self.crossings.line.ravel().tolist())
        jobs = {
            n: (
                self.lines[n],
                self.beds.get(n),
                [by_line[n] for by_line in self._layer_seeds.values() if n in by_line],
                n in self._unwanted,
            )
            for n in sorted(wanted)
        }
        with stage(0, 0.7):
            solved = each(_layering, jobs, self.executor, "No layers were tracked", self._threads)
        strata = {n: stratigraphy for n, (stratigraphy, _) in solved.items()}
        floors_ns = {n: floor_ns for n, (_, floor_ns) in solved.items()}
        with stage(0.7, 1):
            found = track_layers(strata, self.crossings, self._layer_seeds, count, floors_ns)
        self.layers, self.ties = found.picks, found.ties

    def horizons(self, index: int) -> dict[str, Picks]:
        """One line's picks by name. It warns if the bed was wanted and not found."""
        line, layers = self.lines[index], self.layers.get(index, {})
        if index not in self.beds or index in self._unwanted:
            return layers
        if (share := _confident_share(line, self.beds[index])) < FOUND_SHARE:
            warn(
                "{}: the bed was not found; {:.0%} of the line has a confident pick. The record "
                "may end above it, or hold several reflectors that could be it. If you can see it, "
                "give seeds.",
                [line.name, share],
            )
        bed, layers = in_order(self.beds[index], layers)
        return {BED: bed, **layers}


def track(
    lines: Sequence[Radargram],
    bed: bool = True,
    layers: int = 0,
    seeds: Mapping[str, Mapping[int, Seeds]] | None = None,
) -> list[dict[str, Picks]]:
    """The picks of each horizon, for each line. Seeds named "surface" guide that of a flown line.

    A line on which no bed can be seen has no picks of it, or doubtful ones, and a warning.
    """
    survey = Survey.tracked(lines, bed, layers, seeds or {})
    return [survey.horizons(index) for index in range(len(lines))]


def with_surfaces(
    lines: Sequence[Radargram], platform: str, seeds: Mapping[int, Seeds]
) -> list[Radargram]:
    """`with_surface` for each line. Seeds are given by line number."""
    found = []
    for index, line in steps(enumerate(lines)):
        with concerning(line.name):
            found.append(with_surface(line, platform, seeds.get(index)))
    return found
