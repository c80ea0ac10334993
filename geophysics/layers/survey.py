"""Layers over a whole survey: one name on every line that crossings lead onto."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ..crossings import Crossings
from ..feedback import stage, steps, warn
from ..tracking.picks import Picks
from ..tracking.seeds import Seeds
from .choosing import candidates
from .image import CYCLE_ROWS, LayerImage
from .network import Network, Tie
from .refining import pick_layers
from .stratigraphy import Isochrones, Pins, Stratigraphy

_NAMED_IN_A_WARNING = 3
_PLAIN_RISK, _SEED_CYCLES = 0.25, 1.5  # a seed this far off a way this safe is warned of
_LEVEL_CYCLES = 0.25

SeedsByName = Mapping[str, Mapping[int, Seeds]]


@dataclass(frozen=True)
class Layers:
    """The picks by line number and name, and how the lines tie."""

    picks: dict[int, dict[str, Picks]]
    ties: list[Tie]


def seed_cells(image: LayerImage, seeds: Seeds) -> tuple[np.ndarray, np.ndarray]:
    """The column and row of each seed."""
    trace = np.clip(seeds.trace, 0, len(image.line.air_ns) - 1).astype(int)
    return image.column_of(trace), image.row_of(seeds.twtt_ns - image.line.air_ns[trace])


def _pins(strata: Stratigraphy, line: int, seeds: SeedsByName) -> Pins:
    pins, image = strata.no_pins(len(seeds)), strata.image
    for layer, by_line in enumerate(seeds.values()):
        if line in by_line:
            column, row = seed_cells(image, by_line[line])
            pins.row[column, layer] = row
    return pins


def _warn_of_seeds(strata: Stratigraphy, line: int, seeds: SeedsByName) -> None:
    """Name the seeds that the layering plainly contradicts."""
    image, pins = strata.image, _pins(strata, line, seeds)
    arrived = strata.carry(pins)
    for layer, (name, by_line) in enumerate(seeds.items()):
        if line not in by_line:
            continue
        column, row = seed_cells(image, by_line[line])
        plain = arrived.way_risk[column, layer] < _PLAIN_RISK
        missed = np.where(plain, np.abs(row - arrived.row[column, layer]), 0)
        cycles = np.maximum(missed, np.abs(row - pins.row[column, layer])) / CYCLE_ROWS
        if cycles.max() > _SEED_CYCLES:
            trace = int(by_line[line].trace[cycles.argmax()])
            warn(
                "{}: the seed of {} at trace {} is {:.0f} cycles from where its other seeds lead. "
                "Check them.",
                [image.line.name, name, trace, cycles.max()],
            )


def _warn_of_level(image: LayerImage, picks: Mapping[str, Picks]) -> None:
    """Ringing and a surface's side lobes are continuous too."""
    level = [
        name
        for name, layer in picks.items()
        if min(np.std(layer.twtt_ns), np.std(layer.twtt_ns - image.line.air_ns[layer.trace]))
        < _LEVEL_CYCLES * image.cycle_ns
    ]
    if level:
        warn(
            "{}: there is next to no relief on {}. That may be ringing or side lobes of the "
            "radar, not layers. Look at the radargram.",
            [image.line.name, _listed(level)],
        )


def _listed(names: list[str]) -> str:
    more = len(names) - _NAMED_IN_A_WARNING
    return ", ".join(names[:_NAMED_IN_A_WARNING]) + f" and {more} more" * (more > 0)


def _solve(network: Network, seeds: SeedsByName) -> tuple[dict[int, Isochrones], list[Tie]]:
    strata = network.strata
    pins = {n: _pins(stratigraphy, n, seeds) for n, stratigraphy in strata.items()}
    seeded = {
        n: strata[n].through(line_pins)
        for n, line_pins in pins.items()
        if np.isfinite(line_pins.row).any()
    }
    ice_ns, risk, mistie_ns = network.close(seeded, len(seeds))
    found = {
        n: stratigraphy.through(network.pinned(n, pins[n], ice_ns, risk))
        if n in network.on_line
        else seeded[n]
        for n, stratigraphy in strata.items()
        if n in network.on_line or n in seeded
    }
    return found, network.ties(list(seeds), mistie_ns)


def _groups(network: Network) -> list[list[int]]:
    """The lines that crossings join."""
    count, (first, second) = max(network.strata) + 1, network.line.reshape(-1, 2).T
    graph = sparse.coo_matrix((np.ones(len(first)), (first, second)), (count, count))
    label = connected_components(graph, directed=False)[1]
    return [
        [n for n in network.strata if label[n] == group]
        for group in np.unique(label[list(network.strata)])
    ]


def _chosen(network: Network, count: int, seeds: SeedsByName) -> SeedsByName:
    """Seeds for `count` more layers in each group of lines, on the line that shows them best."""
    taken, found, groups = _solve(network, seeds)[0] if seeds else {}, [], _groups(network)
    for group in steps(groups):
        offers = {n: candidates(network.strata[n]) for n in group}
        line = max(group, key=lambda n: np.sort(offers[n].merit)[-count:].sum())
        image, column = network.strata[line].image, offers[line].column
        rows = taken[line].row[column] if line in taken else np.empty(0)
        rows = offers[line].best(count, rows[np.isfinite(rows)])
        if len(rows) < count:
            warn(
                "{}: only {} of the {} layers asked for are continuous enough to track.",
                [image.line.name, len(rows), count],
            )
        trace = image.edges[[column]]
        found += [
            {line: Seeds(trace, image.line.air_ns[trace] + image.ice_ns(row))} for row in rows
        ]
    if len(groups) > 1 and len(found) > count:
        warn(
            "The lines fall into {} groups that do not cross, and each has its own layer names. "
            "To join two layers, give both lines a seed with one horizon name.",
            [len(groups)],
        )
    names = (f"layer_{n + 1}" for n in range(len(found) + len(seeds)))
    return dict(zip((name for name in names if name not in seeds), found))


def _warn_of(ties: list[Tie]) -> None:
    for tie in ties:
        place = f"{tie.lines[0]} (trace {tie.traces[0]}) and {tie.lines[1]} (trace {tie.traces[1]})"
        if abs(tie.shift_ns) > tie.cycle_ns / 2:
            warn(
                "The crossing of {} is a cycle off: the layers of {} lie {:+.3g} ns from the "
                "other's. They were joined by their pattern. Check both lines' time zero and "
                "positions.",
                [place, tie.lines[1], tie.shift_ns],
            )
        if off := tie.a_cycle_off:
            warn(
                "The crossing of {} is a cycle off for {}. The miss was made up where the layers "
                "are least clear. Look there, and check any seeds.",
                [place, _listed(off)],
            )


def track_layers(
    strata: Mapping[int, Stratigraphy],
    crossings: Crossings,
    seeds: SeedsByName,
    count: int = 0,
    floors_ns: Mapping[int, np.ndarray | None] | None = None,
) -> Layers:
    """The seeded layers and `count` more. Lines are known by number, as in `crossings`."""
    if not strata:
        return Layers({}, [])
    given = set(seeds)
    for n in sorted({n for by_line in seeds.values() for n in by_line} & strata.keys()):
        _warn_of_seeds(strata[n], n, seeds)
    with stage(0, 0.4):
        network = Network({n: s.bent_to(_pins(s, n, seeds)) for n, s in strata.items()}, crossings)
    with stage(0.4, 0.5):
        seeds = {**seeds, **(_chosen(network, count, seeds) if count else {})}
    with stage(0.5, 0.6):
        (found, ties), names = _solve(network, seeds), list(seeds)
    _warn_of(ties)
    picks = {}
    with stage(0.6, 1):
        for n, isochrones in steps(found.items()):
            picked = pick_layers(strata[n].image, isochrones, (floors_ns or {}).get(n))
            picks[n] = {names[layer]: one for layer, one in picked.items()}
            _warn_of_level(strata[n].image, {k: v for k, v in picks[n].items() if k not in given})
    return Layers(picks, ties)
