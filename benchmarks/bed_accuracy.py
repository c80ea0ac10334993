"""The bed tracker on real lines, run through the algorithms with their defaults.

Each line is tracked with weights that were fitted without it. The scores are those that the
field data's README defines.
"""

from __future__ import annotations

import tempfile
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from bed_lines import DATA, NO_BED, RealLine, Truth, ground_lines, on_every_trace, real_lines
from figure import Figure

from firnline.figures.section import radargram_figure
from firnline.formats.radar.any_format import read_radar
from firnline.geophysics.constants import CONFIDENT, ICE_VELOCITY_M_US
from firnline.geophysics.radar.radargram import Radargram
from firnline.geophysics.radar.recipe import Recipe, process
from firnline.geophysics.tracking.bed import track_bed
from firnline.geophysics.tracking.bed_model import RIGHT_ROWS, RIGHT_SHARE
from firnline.geophysics.tracking.picks import Picks
from firnline.geophysics.tracking.power_image import PULSE_CYCLES
from firnline.geophysics.tracking.seeds import Seeds
from firnline.geophysics.tracking.weights import weights_from
from support.qgis_app import Log, columns, make_layer, run
from support.shallow import shallow_line
from support.varied import varied_line

SEEDS, FEW_SEEDS, SURE = 10, 3, 0.9
SHALLOW_SEEDS = range(30_000, 30_060)
SIMULATED_SEEDS = range(10_000, 10_100)
# Set, and the target and the floor for the share of its labelled traces that are right.
SETS = {
    "focused": (90, 88),
    "unfocused": (80, 80),
    "Alaska": (75, 75),
    "Kroppbreen": (90, 95),
    "NEGIS": (95, 95),
    "NEGIS, raw": (None, 95),
    "Juneau": (95, 83),  # over its last tenth, two faint echoes are about as likely
}
GROUND_FLOORS = {
    "chena_lake_drone": 95,
    "groundhog_alaska": 85,
    "snowex_caribou": 60,
    "south_cascade_2017": 0,  # unaided, it follows the louder of two reflectors
}
_FIELDS = ("twtt_ns", "twtt_sd_ns", "confidence", "depth_m", "depth_sd_m")


@dataclass(frozen=True)
class Tracked:
    """`unaided` and `seeded` hold the picks' fields on each trace as imported; NaN in a gap."""

    source: RealLine
    truth: Truth
    unaided: dict[str, np.ndarray]
    seeded: dict[str, np.ndarray]
    has_surface: np.ndarray
    warnings: str


def _nearest(raw: Radargram, line: Radargram) -> np.ndarray:
    """Even spacing renumbers the traces."""
    if not line.had("spacing") or raw.had("spacing"):
        return np.arange(len(raw.amplitude))
    place = np.interp(raw.distance_m, line.distance_m, np.arange(len(line.amplitude)))
    return np.round(np.nan_to_num(place)).astype(int)


def _on_traces(layer: object, line: Radargram, nearest: np.ndarray) -> dict[str, np.ndarray]:
    found, every = columns(layer), {}
    for name in set(_FIELDS) & set(found):
        every[name] = np.full(len(line.amplitude), np.nan)
        every[name][found["trace"].astype(int)] = found[name]
    return {name: values[nearest] for name, values in every.items()}


def _overlay(path: Path, line: Radargram, nearest: np.ndarray, tracked: Tracked) -> None:
    truth, own = tracked.truth, tracked.unaided
    label_ns, sure = (truth.bed_from_ns + truth.bed_to_ns) / 2, np.ones(len(nearest))
    picks = Picks(nearest, own["twtt_ns"], own["twtt_sd_ns"], own["confidence"])
    horizons = {"label": Picks(nearest, label_ns, sure, sure), "tracked": picks}
    shown = {name: one.take(np.isfinite(one.twtt_ns)) for name, one in horizons.items()}
    radargram_figure(line, shown).savefig(path)


def track(source: RealLine, overlays: Path | None = None, seeds: int = SEEDS) -> Tracked:
    truth, (raw,), log = source.truth(), read_radar(source.path), Log()
    with tempfile.TemporaryDirectory() as scratch, weights_from(source.weights):
        imported = run("importradar", Log(), INPUT=[source.path], OUTPUT=Path(scratch, "raw.gpkg"))
        lines = run(
            "processradar", Log(), INPUT=imported["OUTPUT"], OUTPUT=Path(scratch, "lines.gpkg")
        )
        (line,) = read_radar(next(Path(scratch, "lines_radargrams").iterdir()))
        nearest = _nearest(raw, line)
        picks = run("trackhorizons", log, INPUT=lines["OUTPUT"])["OUTPUT"]
        depths = (
            run("depthconvert", Log(), INPUT=picks)["OUTPUT"] if picks.featureCount() else picks
        )
        unaided, seeded = _on_traces(depths, line, nearest), {}
        if truth.labelled.any():
            trace, twtt_ns = truth.seeds(seeds)
            layer = make_layer(trace=nearest[trace], twtt_ns=twtt_ns)
            again = run("trackhorizons", Log(), INPUT=lines["OUTPUT"], SEEDS=layer)["OUTPUT"]
            seeded = _on_traces(again, line, nearest)
        has_surface = truth.has_surface(line.air_ns[nearest], raw.dt_ns)
        tracked = Tracked(source, truth, unaided, seeded, has_surface, log.warnings)
        if overlays:
            _overlay(overlays / f"{source.path.stem}.png", line, nearest, tracked)
    return tracked


def _depth_covered(one: Tracked) -> np.ndarray:
    """Whether the labelled span comes within two stated errors of each depth."""
    miss_m = one.truth.miss_ns(one.unaided["twtt_ns"]) * ICE_VELOCITY_M_US / 2000
    return np.abs(miss_m) <= 2 * one.unaided["depth_sd_m"]


def _simulated() -> list[Figure]:
    """Lines that no fit has seen, many of them with a bed that gives no echo."""
    parts = []
    for seed in SIMULATED_SEEDS:
        truth = varied_line(seed)
        platform = "air" if np.isfinite(truth.surface_ns).any() else "ground"
        picks = track_bed(process(truth.line, Recipe(platform=platform)).in_memory())
        ice_ns = (truth.bed_ns - np.nan_to_num(truth.surface_ns))[picks.trace]
        miss_ns = np.abs(picks.twtt_ns - truth.bed_ns[picks.trace])
        right = miss_ns < np.maximum(
            RIGHT_ROWS * PULSE_CYCLES * truth.cycle_ns, RIGHT_SHARE * ice_ns
        )
        parts.append([picks.confidence, right, miss_ns < 2 * picks.twtt_sd_ns])
    confidence, right, inside = np.hstack(parts)
    name = f"{len(SIMULATED_SEEDS)} simulated lines"
    return [
        Figure.share(name, "right, of picks at 0.9 or more", right[confidence >= SURE], None, 85),
        Figure.share(name, "time within 2 sd, of right picks", inside[right > 0], None, 90),
    ]


def _shallow() -> list[Figure]:
    """Simulated snow, firn, lake ice and temperate ice, without seeds and with exact ones."""
    right, wrong = ([], []), ([], [])
    for seed in SHALLOW_SEEDS:
        drawn = shallow_line(seed)
        platform = "air" if np.isfinite(drawn.surface_ns).any() else "ground"
        line = process(drawn.line, Recipe(platform=platform)).in_memory()
        ice_ns = drawn.bed_ns - np.nan_to_num(drawn.surface_ns)
        within_ns = np.maximum(RIGHT_ROWS * PULSE_CYCLES * drawn.cycle_ns, RIGHT_SHARE * ice_ns)
        truth = Truth(drawn.surface_ns, drawn.bed_ns, drawn.bed_ns, within_ns)
        for number, seeds in enumerate((None, Seeds(*truth.seeds(FEW_SEEDS)))):
            twtt_ns, confidence = on_every_trace(track_bed(line, seeds), len(line.amplitude))
            right[number].extend(own := truth.is_right(twtt_ns))
            wrong[number].extend(~own & (confidence >= CONFIDENT))
    name = f"{len(SHALLOW_SEEDS)} simulated shallow lines"
    return [
        Figure.share(name, "right", right[0], None, 70),
        Figure.share(name, "confidently wrong", wrong[0], None, 17, True),
        Figure.share(name, "right with three seeds", right[1], None, 92),
        Figure.share(name, "confidently wrong with three seeds", wrong[1], None, 6, True),
    ]


def _as_shipped() -> list[Figure]:
    """With the weights that were fitted on all the lines, these among them."""
    right = {}
    for source in real_lines():
        if source.group != NO_BED:
            truth, (raw,) = source.truth(), read_radar(source.path)
            line = process(raw, Recipe()).in_memory()
            twtt_ns = on_every_trace(track_bed(line), len(line.amplitude))[0, _nearest(raw, line)]
            right.setdefault(source.group, []).extend(truth.is_right(twtt_ns)[truth.labelled])
    right["all beds"] = np.concatenate(list(right.values()))
    floors = {"all beds": 88, "Alaska": 75, "Juneau": 75}
    return [Figure.share(n, "right, as shipped", right[n], None, floors[n]) for n in floors]


def _on_the_ground(overlays: Path | None) -> list[Figure]:
    def scores(one: Tracked, found: dict[str, np.ndarray]) -> np.ndarray:
        right = one.truth.is_right(found["twtt_ns"])
        return np.array([right, ~right & (found["confidence"] >= CONFIDENT)])[:, one.truth.labelled]

    tracked = [track(source, overlays, FEW_SEEDS) for source in ground_lines()]
    unaided = {one.source.group: scores(one, one.unaided) for one in tracked}
    right, wrong = np.hstack([scores(one, one.seeded) for one in tracked])
    rivalled, name = "south_cascade_2017", "those four"
    return [
        *(Figure.share(n, "bed right", unaided[n][0], None, GROUND_FLOORS[n]) for n in unaided),
        Figure.share(rivalled, "confidently wrong", unaided[rivalled][1], 10, 10, True),
        Figure.share(name, "right with three seeds", right, 85, 85),
        Figure.share(name, "confidently wrong with three seeds", wrong, 5, 5, True),
    ]


def _layer_patches() -> Figure:
    """Deep layers with no bed, from a radar that no fit has seen."""
    sure = []
    for path in sorted(DATA.glob("tracking/layers/*.mat")):
        line = process(read_radar(path)[0], Recipe()).in_memory()
        sure.append(np.sum(track_bed(line).confidence >= CONFIDENT) / len(line.amplitude))
    return Figure(
        "no bed: AWI layers", "confident bed, worst of 12", 100 * max(sure), None, 20, True
    )


def figures(overlays: Path | None = None) -> list[Figure]:
    tracked = [track(source, overlays) for source in real_lines()]
    beds = [one for one in tracked if one.source.group != NO_BED]

    def pooled(measure, lines: list[Tracked] = beds) -> np.ndarray:
        return np.concatenate([measure(one)[one.truth.labelled] for one in lines])

    def is_right(one: Tracked) -> np.ndarray:
        return one.truth.is_right(one.unaided["twtt_ns"])

    right, confidence = pooled(is_right), pooled(lambda one: one.unaided["confidence"])
    every_pick = np.concatenate([one.unaided["confidence"] for one in beds])
    inside = pooled(
        lambda one: abs(one.truth.miss_ns(one.unaided["twtt_ns"])) <= 2 * one.unaided["twtt_sd_ns"]
    )
    seeded = pooled(lambda one: one.truth.is_right(one.seeded["twtt_ns"]))
    surface = np.concatenate([one.has_surface for one in tracked])
    rows = [
        Figure.share(name, "bed right", pooled(is_right, own), *SETS[name])
        for name in SETS
        if (own := [one for one in beds if one.source.group == name])
    ]
    rows += [
        Figure.share("all beds", *row)
        for row in (
            ("right", right, None, 88),
            ("confidently wrong", ~right & (confidence >= CONFIDENT), 7, 7, True),
            ("right, of picks at 0.9 or more", right[confidence >= SURE], 93, 95),
            ("picks at 0.9 or more", every_pick[np.isfinite(every_pick)] >= SURE, 50, 50),
            ("time within 2 sd, of right picks", inside[right], None, 88),
            ("depth within 2 sd, of all picks", pooled(_depth_covered)[confidence > 0], None, 88),
            ("right with ten seeds", seeded, 95, 94),
        )
    ]
    rows.append(Figure.share("all flown", "surface within 4 samples", surface, 95, 96))
    for one in tracked:
        if one.source.group == NO_BED:
            name, sure = f"no bed: {one.source.path.stem}", one.unaided["confidence"] >= CONFIDENT
            rows.append(Figure.share(name, "confident bed", sure, 10, 10, True))
            rows.append(Figure.share(name, "warned", ["not found" in one.warnings], 100, 100))
    rows += [_layer_patches(), *_as_shipped(), *_on_the_ground(overlays)]
    return [*rows, *_simulated(), *_shallow()]
