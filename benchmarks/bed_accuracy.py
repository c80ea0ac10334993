"""The bed tracker on real lines, run through the algorithms with their defaults.

Each line is tracked with weights that were fitted without it. The scores are those that the
field data's README defines.
"""

from __future__ import annotations

import tempfile
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from bed_lines import DATA, NO_BED, RealLine, Truth, real_lines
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
from firnline.geophysics.tracking.weights import weights_from
from support.qgis_app import Log, columns, make_layer, run
from support.varied import varied_line

SEEDS, SURE = 10, 0.9
SIMULATED_SEEDS = range(10_000, 10_100)
# Set, and the target and the floor for the share of its labelled traces that are right.
SETS = {
    "focused": (90, 88),
    "unfocused": (80, 80),
    "Alaska": (75, 75),
    "Kroppbreen": (90, 95),
    "NEGIS": (95, 95),
    "NEGIS, raw": (None, 95),
    "Juneau": (95, 93),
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


def track(source: RealLine, overlays: Path | None = None) -> Tracked:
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
            trace, twtt_ns = truth.seeds(SEEDS)
            seeds = make_layer(trace=nearest[trace], twtt_ns=twtt_ns)
            again = run("trackhorizons", Log(), INPUT=lines["OUTPUT"], SEEDS=seeds)["OUTPUT"]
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
    return [*rows, _layer_patches(), *_simulated()]
