"""One time for each layer at each crossing of a survey, with the loops closed.

Each crossing has a station on either line. Links join the two, and neighbouring stations along a
line. A layer spreads from its seeds by the safest links; the other links then test it.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import dijkstra
from scipy.sparse.linalg import spsolve

from ..crossings import Crossings
from ..feedback import steps
from .image import CYCLE_ROWS
from .matching import KNOT_ROWS, best_match, knot_rows, likeness, smoothed
from .slopes import stack
from .stratigraphy import Isochrones, Pins, Stratigraphy

_STACK_COLUMNS = 6
# Two lines hear the same ice at a crossing, but their time zeros and positions differ a little.
_USUAL_ROWS, _REACH_ROWS, _DRIFT_ROWS, _STRETCHING = 2.0, 3 * CYCLE_ROWS, 0.15, 300.0
_ALIKE = 0.6  # traces less alike than this are joined by their times, not their patterns
_MATCHED_RISK, _UNMATCHED_RISK, _LEAST_RISK = 0.003, 0.05, 1e-4
_SCATTER_CYCLES = 0.1  # a link that misses by more has slipped, and then pulls no harder
_ROUNDS = 25
_MOST_STATIONS = 500  # with more, only the safest way to each counts
_SURE_MATCH = 0.9  # the chance, at most knots, that a crossing's match is not a cycle off


@dataclass(frozen=True)
class Link:
    """A layer at `from_ns` at the first station is at `to_ns` at the second, with this risk."""

    stations: tuple[int, int]
    from_ns: np.ndarray
    to_ns: np.ndarray
    risk: np.ndarray

    def onward(self, ice_ns: float, start: int) -> tuple[float, float]:
        """The time at the other station, and the risk on the way."""
        here, there = (self.from_ns, self.to_ns)[:: 1 if start == self.stations[0] else -1]
        risk = float(np.interp(ice_ns, here, self.risk))
        return ice_ns + float(np.interp(ice_ns, here, there - here)), max(risk, _LEAST_RISK)


@dataclass(frozen=True)
class Tie:
    """A crossing of two lines. The second line's pattern lies `shift_ns` later than the first's.

    `mistie_ns` says by layer how far it arrived from where the rest of the survey puts it.
    """

    lines: tuple[str, str]
    traces: tuple[int, int]
    cycle_ns: float
    likeness: float
    shift_ns: float
    mistie_ns: dict[str, float]

    @property
    def a_cycle_off(self) -> list[str]:
        return [name for name, miss in self.mistie_ns.items() if abs(miss) > self.cycle_ns / 2]


def _pattern(strata: Stratigraphy, column: int) -> np.ndarray:
    start, knots = np.array([[column]]), knot_rows(strata.image.cells.shape[1])[None]
    sides = (stack(strata.image, strata.slopes, start, knots, n, _STACK_COLUMNS) for n in (-1, 1))
    return sum(side[0][0] for side in sides)  # type: ignore[return-value]


def _match(
    stations: tuple[int, int], lines: list[Stratigraphy], columns: np.ndarray
) -> tuple[Link, float]:
    """The link across a crossing, and the likeness of the lines there. Either may be inverted."""
    (first, second), image = map(_pattern, lines, columns), lines[0].image
    there = lines[1].image.row_of(image.ice_ns(np.arange(len(first))))
    second = np.interp(there, np.arange(len(second)), second, 0, 0)
    alike = likeness(first[None], second[None], _REACH_ROWS)
    signed = not any(strata.image.line.had("detection") for strata in lines)
    matches = [best_match(sign * alike, _USUAL_ROWS, _DRIFT_ROWS) for sign in (1, -1)[: 1 + signed]]
    match = max(matches, key=lambda one: one.likeness.mean())
    seen = float(np.quantile(match.likeness, 0.75))
    matched = seen > _ALIKE and np.median(match.chance) > _SURE_MATCH
    shift_ns = matched * image.row_ns * smoothed(match.shift, match.trust, _STRETCHING)[0]
    from_ns = image.ice_ns(KNOT_ROWS * np.arange(len(shift_ns)))
    risk = np.full(len(from_ns), _MATCHED_RISK if matched else _UNMATCHED_RISK)
    return Link(stations, from_ns, from_ns + shift_ns, risk), seen


def _along(strata: Stratigraphy, stations: np.ndarray, columns: np.ndarray) -> list[Link]:
    order, knots = np.argsort(columns), knot_rows(strata.image.cells.shape[1])
    pins, from_ns = strata.no_pins(len(knots)), strata.image.ice_ns(knots.astype(float))
    pins.row[columns] = knots
    carried = strata.carry(pins)
    return [
        Link((stations[a], stations[b]), from_ns, from_ns, 0 * from_ns)
        if columns[a] == columns[b]
        else Link(
            (stations[a], stations[b]),
            from_ns,
            strata.image.ice_ns(carried.row[columns[b]]),
            carried.way_risk[columns[b]],
        )
        for a, b in zip(order, order[1:])
    ]


class Network:
    """Stations 2 n and 2 n + 1 belong to crossing n, and so does link n."""

    def __init__(self, strata: Mapping[int, Stratigraphy], crossings: Crossings) -> None:
        usable = np.isin(crossings.line, list(strata)).all(axis=1)
        self.strata, self.line = strata, crossings.line[usable].ravel()
        self.trace = np.round(crossings.vertex[usable]).astype(int).ravel()
        self.column = np.zeros(len(self.line), dtype=int)
        self.on_line = {n: np.flatnonzero(self.line == n) for n in np.unique(self.line).tolist()}
        for n, stations in self.on_line.items():
            self.column[stations] = strata[n].image.column_of(self.trace[stations])
        matched = [
            _match((a, a + 1), [strata[n] for n in self.line[a : a + 2]], self.column[a : a + 2])
            for a in steps(range(0, len(self.line), 2))
        ]
        self.links, self.likeness = [link for link, _ in matched], [seen for _, seen in matched]
        for n, stations in self.on_line.items():
            self.links += (
                _along(strata[n], stations, self.column[stations]) if len(stations) > 1 else []
            )
        self.ends = np.array([link.stations for link in self.links], dtype=int).reshape(-1, 2)
        self.cycle_ns = np.array([strata[n].image.cycle_ns for n in self.line])

    def _spread(self, seed_ns: np.ndarray, seed_risk: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Time and risk at each station, by the safest way from a seed."""
        count, seeded = len(self.line), np.flatnonzero(np.isfinite(seed_ns))
        between = {frozenset(link.stations): link for link in self.links}
        ice_ns = np.full(count, np.median(seed_ns[seeded]))
        for _ in range(2):  # a link's risk depends on the time, which depends on the way
            risks = [
                link.onward(ice_ns[link.stations[0]], link.stations[0])[1] for link in self.links
            ]
            pairs = np.vstack([self.ends, np.column_stack([seeded, 0 * seeded + count])])
            costs = np.r_[risks, seed_risk[seeded] + _LEAST_RISK]
            graph = sparse.csr_matrix((costs, pairs.T.astype(np.int32)), (count + 1, count + 1))
            risk, came_from = dijkstra(graph, False, count, return_predecessors=True)
            for station in np.argsort(risk)[1 : np.isfinite(risk).sum()]:
                start = came_from[station]
                ice_ns[station] = (
                    seed_ns[station]
                    if start == count
                    else between[frozenset((start, station))].onward(ice_ns[start], start)[0]
                )
        return np.where(np.isfinite(risk[:-1]), ice_ns, np.nan), risk[:-1]

    def _close(self, seed_ns: np.ndarray, seed_risk: np.ndarray) -> np.ndarray:
        """For one layer, rows of the time, the risk and the mis-tie at each station.

        Least absolute misses leave a slip on the weakest link of its loops. Least squares share it
        out by the links' risks, which tells how likely it is to lie elsewhere.
        """
        (ice_ns, risk), count = self._spread(seed_ns, seed_risk), len(self.line)
        used, seeded = np.flatnonzero(np.isfinite(risk[self.ends[:, 0]])), np.isfinite(seed_ns)
        ends, each = self.ends[used], sparse.identity(count, format="csr")
        arrives_ns, risks = np.array(
            [self.links[n].onward(ice_ns[a], a) for n, a in zip(used, ends[:, 0])]
        ).T
        design = sparse.vstack([each[ends[:, 1]] - each[ends[:, 0]], each[seeded]], format="csr")
        miss_ns = np.r_[arrives_ns - ice_ns[ends[:, 1]], (seed_ns - ice_ns)[seeded]]
        trust = 1 / np.r_[risks, seed_risk[seeded] + _LEAST_RISK]
        scatter_ns = _SCATTER_CYCLES * np.median(self.cycle_ns)

        def solve(weight: np.ndarray) -> np.ndarray:
            weighted = design.T @ sparse.diags(weight)
            return spsolve((weighted @ design + 1e-9 * each).tocsc(), weighted @ miss_ns)

        shared_ns = moved_ns = solve(trust)
        for _ in range(_ROUNDS if np.abs(miss_ns).max() > scatter_ns else 0):
            left_ns = np.abs(miss_ns - design @ moved_ns)
            moved_ns = solve(np.sqrt(trust) / np.maximum(left_ns, scatter_ns))
        left_ns = miss_ns - design @ moved_ns
        # A link's miss is told at the end that is further from the seeds.
        far = risk[ends].argmax(axis=1)
        told_at = np.r_[ends[np.arange(len(ends)), far], np.flatnonzero(seeded)]
        left_ns[: len(ends)] *= 2 * far - 1
        mistie_ns, order = 0 * ice_ns, np.argsort(np.abs(left_ns))
        mistie_ns[told_at[order]] = left_ns[order]
        if count <= _MOST_STATIONS:  # ways that agree vouch for each other, like parallel wires
            joined = (design.T @ sparse.diags(trust) @ design + 1e-9 * each).toarray()
            risk = np.where(
                np.isfinite(risk), np.minimum(risk, np.diag(np.linalg.inv(joined))), risk
            )
        elsewhere = np.minimum(np.abs(shared_ns - moved_ns) / self.cycle_ns, 0.5)
        return np.array([ice_ns + moved_ns, risk + elsewhere / (1 - elsewhere), mistie_ns])

    def close(self, seeded: Mapping[int, Isochrones], layers: int) -> np.ndarray:
        """Time, risk and mis-tie, by station and layer, given the layers on the seeded lines."""
        seed_ns, seed_risk = np.full((2, len(self.line), layers), np.nan)
        for n in seeded.keys() & self.on_line.keys():
            stations = self.on_line[n]
            seed_ns[stations] = self.strata[n].image.ice_ns(seeded[n].row[self.column[stations]])
            seed_risk[stations] = seeded[n].risk[self.column[stations]]
        found = np.full((3, len(self.line), layers), np.nan)
        for layer in steps(np.flatnonzero(np.isfinite(seed_ns).any(axis=0))):
            found[..., layer] = self._close(seed_ns[:, layer], seed_risk[:, layer])
        return found

    def pinned(self, line: int, seeds: Pins, ice_ns: np.ndarray, risk: np.ndarray) -> Pins:
        """A line's seeds, and its stations in the columns that have none."""
        stations = self.on_line.get(line, np.empty(0, dtype=int))
        pins = Pins(seeds.row.copy(), seeds.risk.copy())
        free = np.isnan(seeds.row[self.column[stations]])
        row = self.strata[line].image.row_of(ice_ns[stations])
        pins.row[self.column[stations]] = np.where(free, row, seeds.row[self.column[stations]])
        pins.risk[self.column[stations]] = np.where(free, risk[stations], 0)
        return pins

    def ties(self, names: list[str], mistie_ns: np.ndarray) -> list[Tie]:
        found = []
        for crossing, (link, seen) in enumerate(zip(self.links, self.likeness)):
            a, b = link.stations
            first, second = mistie_ns[2 * crossing : 2 * crossing + 2]
            worse = np.where(np.abs(first) > np.abs(second), first, second)
            found.append(
                Tie(
                    (
                        self.strata[self.line[a]].image.line.name,
                        self.strata[self.line[b]].image.line.name,
                    ),
                    (int(self.trace[a]), int(self.trace[b])),
                    float(self.cycle_ns[a]),
                    seen,
                    float(np.median(link.to_ns - link.from_ns)),
                    {name: float(miss) for name, miss in zip(names, worse) if np.isfinite(miss)},
                )
            )
        return found
