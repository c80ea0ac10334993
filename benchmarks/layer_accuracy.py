"""Layers on real patches and lines, through the algorithms, and on simulated surveys."""

from __future__ import annotations

import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np
from bed_lines import DATA, on_every_trace
from figure import Figure
from layer_lines import LOST_SAMPLES, RIGHT_SAMPLES, Patch, patches

from firnline.figures.section import radargram_figure
from firnline.formats.radar import netcdf
from firnline.formats.radar.any_format import read_radar
from firnline.geophysics.constants import CONFIDENT
from firnline.geophysics.feedback import listening
from firnline.geophysics.radar.radargram import Radargram, Traces
from firnline.geophysics.tracking.picks import Picks
from firnline.geophysics.tracking.survey import Survey
from support.layered import CYCLE_NS, layered_survey
from support.listener import Recorder
from support.qgis_app import Log, columns, make_layer, run

SIMULATED_SEEDS = range(2000, 2012)
UNSEEDED_LAYERS, SIMULATED_LAYERS = 20, 20
_SHIFTS = np.arange(-15, 15, 0.25)  # samples
_CONFIDENCE_BINS = (0, 0.5, 0.7, 0.9, 0.97, 1.01)


def _track(path: Path, **settings) -> tuple[Radargram, dict[str, Picks]]:
    with tempfile.TemporaryDirectory() as scratch:
        raw = run("importradar", Log(), INPUT=[path], OUTPUT=Path(scratch, "raw.gpkg"))["OUTPUT"]
        lines = run("processradar", Log(), INPUT=raw, OUTPUT=Path(scratch, "lines.gpkg"))["OUTPUT"]
        line = read_radar(next(Path(scratch, "lines_radargrams").iterdir()))[0].in_memory()
        found = columns(
            run("trackhorizons", Log(), INPUT=lines, TARGET="layers", **settings)["OUTPUT"]
        )
    fields = found["trace"].astype(int), found["twtt_ns"], found["twtt_sd_ns"], found["confidence"]
    return line, {
        name: Picks(*fields).take(found["horizon"] == name) for name in np.unique(found["horizon"])
    }


def _seeded(patch: Patch, count: int, overlays: Path | None) -> np.ndarray:
    """For each labelled trace: the miss in samples, the confidence, whether it was fitted, and the
    miss once the whole layer is shifted to suit its label best.
    """
    labels, seeds = patch.labels(), []
    for name, (trace, twtt_ns) in labels.items():
        at = ((np.arange(count) + 0.5) * len(trace) / count).astype(int)
        seeds += zip([name] * count, trace[at], twtt_ns[at])
    table = make_layer(**dict(zip(("horizon", "trace", "twtt_ns"), map(np.array, zip(*seeds)))))
    line, found = _track(patch.path, SEEDS=table)
    parts = []
    for name, (trace, twtt_ns) in labels.items():
        own_ns, confidence = on_every_trace(found[name], len(line.amplitude))[:, trace]
        miss = (own_ns - twtt_ns) / line.dt_ns
        shifted = np.abs(miss - _SHIFTS[:, None])
        best = shifted[np.sum(shifted <= RIGHT_SAMPLES, axis=1).argmax()]
        parts.append([np.abs(miss), confidence, 0 * trace + patch.fitted, best])
    if overlays:
        figure = radargram_figure(line, found)
        for trace, twtt_ns in labels.values():
            figure.axes[0].plot(
                line.distance_m[trace[::4]], twtt_ns[::4], ".", ms=1, color="yellow"
            )
        figure.savefig(overlays / f"{patch.path.stem}_{count}_seeds.png", dpi=130)
    return np.hstack(parts)


def _patches(overlays: Path | None) -> list[Figure]:
    (miss, confidence, fitted, _), (miss_of_five, *_, at_best) = (
        np.hstack([_seeded(patch, count, overlays) for patch in patches()]) for count in (1, 5)
    )
    lost, name = ~(miss <= LOST_SAMPLES), "AWI layers"
    sure = (confidence >= CONFIDENT) & (fitted == 0)
    return [
        Figure.share(name, "one seed: within 4 samples", miss <= RIGHT_SAMPLES, 65, 60),
        Figure.share(name, "one seed: over 20 samples off", lost, 4, 4.5, True),
        Figure.share(name, "one seed: over 20 off, of confident picks", lost[sure], None, 5, True),
        Figure.share(name, "five seeds: within 4 samples", miss_of_five <= RIGHT_SAMPLES, 80, 72),
        Figure.share(
            name, "five seeds, each layer shifted in hindsight", at_best <= RIGHT_SAMPLES, None, 75
        ),
    ]


def _unseeded(stem: str, overlays: Path | None) -> list[Figure]:
    path = DATA / "tracking" / "no-bed" / f"{stem}.mat"
    (raw,), (line, found) = read_radar(path), _track(path, LAYER_COUNT=UNSEEDED_LAYERS)
    with tempfile.TemporaryDirectory() as scratch:
        backwards = replace(raw, amplitude=Traces.of(np.asarray(raw.amplitude)[::-1]))
        netcdf.write(Path(scratch, "reversed.nc"), backwards)
        again = _track(Path(scratch, "reversed.nc"), LAYER_COUNT=UNSEEDED_LAYERS)[1]
    there, back = (
        np.array([on_every_trace(own, len(line.amplitude))[0] for own in picks.values()])
        for picks in (found, again)
    )
    same = (np.abs(there[:, None] - back[:, ::-1]) <= 2 * line.dt_ns).mean(axis=2).max(axis=1)
    if overlays:
        radargram_figure(line, found).savefig(overlays / f"{stem}_layers.png", dpi=200)
    covered = 100 * np.isfinite(there).sum() / (UNSEEDED_LAYERS * there.shape[1])
    return [
        Figure(stem, "20 unseeded layers: picked", covered, None, 95),
        Figure.share(stem, "the same within 2 samples, reversed", same, 95, 95),
    ]


def _simulated(seed: int) -> tuple[np.ndarray, np.ndarray]:
    """For each pick whether it is right, its confidence, and whether it is within two errors; and
    for each layer and crossing whether both lines have it.

    A layer is the true one that it follows most where its confidence is highest.
    """
    truth = layered_survey(seed)
    with listening(Recorder()):
        survey = Survey(truth.lines)
        survey.find_layers(SIMULATED_LAYERS)
    picks, joined = [], []
    for name in {name for layers in survey.layers.values() for name in layers}:
        own = {n: layers[name] for n, layers in survey.layers.items() if name in layers}
        miss_ns = {n: np.abs(truth.layers_ns[n][:, p.trace] - p.twtt_ns) for n, p in own.items()}
        every_ns = np.hstack(list(miss_ns.values()))
        confidence, sd_ns = np.hstack([[p.confidence, p.twtt_sd_ns] for p in own.values()])
        layer = np.bincount(every_ns.argmin(axis=0)[np.argsort(confidence)[-50:]]).argmax()
        picks.append([every_ns[layer] < CYCLE_NS / 2, confidence, every_ns[layer] < 2 * sd_ns])
        right = {n: set(own[n].trace[miss_ns[n][layer] < CYCLE_NS / 2]) for n in own}
        joined += [
            all(round(trace) in right.get(n, ()) for n, trace in zip(*crossing))
            for crossing in zip(survey.crossings.line, survey.crossings.vertex)
        ]
    return np.hstack(picks), np.array(joined)


def _surveys() -> list[Figure]:
    picks, joined = map(np.hstack, zip(*map(_simulated, SIMULATED_SEEDS)))
    (right, confidence, inside), name = picks, f"{len(SIMULATED_SEEDS)} simulated surveys"
    astray = np.bincount(np.digitize(confidence, _CONFIDENCE_BINS), right - confidence)
    return [
        Figure.share(name, "crossings on the right layer in both lines", joined, 95, 92),
        Figure.share(
            name, "layer right, of picks at 0.9 or more", right[confidence >= 0.9], None, 93
        ),
        Figure(
            name,
            "confidence against share right, mean gap",
            100 * np.abs(astray).sum() / len(right),
            None,
            7,
            True,
        ),
        Figure.share(name, "time within 2 sd, of right picks", inside[right > 0], None, 90),
    ]


def figures(overlays: Path | None = None) -> list[Figure]:
    unseeded = [row for stem in ("ekstroem", "firn") for row in _unseeded(stem, overlays)]
    return [*_patches(overlays), *unseeded, *_surveys()]
