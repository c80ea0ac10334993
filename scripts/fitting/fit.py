"""Fit the tracker's weights: once without each fold of the real lines, and once on them all."""

from __future__ import annotations

import json
import sys
from dataclasses import replace
from functools import partial
from multiprocessing import get_context
from pathlib import Path

import examples
import numpy as np
from bed_lines import FOLDS, HELD_OUT, NO_BED, RealLine, real_lines
from calibration import Trial, fit_confidence, trial
from learning import fit_network

from firnline.geophysics.tracking.weights import (
    SHIPPED,
    Network,
    Weights,
    current_weights,
    weights_from,
)

SIMULATED_LINES = 900  # seeds from 0; tests and benchmarks use others
BED_UNITS, SURFACE_UNITS = 12, 6  # 32 units are no better on lines left out
BED_STEPS, SURFACE_STEPS = 12_000, 3000
# HiCARS is one radar, however many its lines.
FAMILY_SHARES = {examples.SIMULATED: 0.53, "HiCARS": 0.33, "others": 0.14}
CONFIDENCE_SHARES = {examples.SIMULATED: 0.3, "HiCARS": 0.48, "others": 0.22}
NO_BED_SHARE = 0.4  # against a line with a bed

# Filled before the workers are forked, which then share it.
LINES: list[tuple[examples.Labelled, examples.Example, examples.Example | None, float]] = []


def prepare(source: RealLine | int) -> list:
    if isinstance(source, int):
        found = [replace(examples.simulated(source), fold=source % FOLDS)]
    else:
        found = examples.real(source)
    prepared = []
    for line in found:
        flown = line.image.line.surface_twtt_ns is not None
        share = line.share * (NO_BED_SHARE if line.group == NO_BED else 1)
        # Lake ice would teach it to take a sounder's own pulse for the surface.
        surface = examples.surface_example(line) if flown and not line.is_shallow else None
        # The traces have served, and would be slow to send between processes.
        whole = line.image.line
        empty = replace(
            whole, amplitude=np.zeros((len(whole.amplitude), 2)), twtt_ns=whole.twtt_ns[:2]
        )
        light = replace(line, image=replace(line.image, line=empty))
        prepared.append((light, examples.bed_example(line), surface, share))
    return prepared


def shares(numbers: list[int], families: dict[str, float] = FAMILY_SHARES) -> np.ndarray:
    groups = [LINES[n][0].group for n in numbers]
    family = np.array(
        ["HiCARS" if "focused" in g else g if g in FAMILY_SHARES else "others" for g in groups]
    )
    share = np.array([LINES[n][3] for n in numbers], dtype=float)
    for name in set(family):
        share[family == name] *= families[name] / share[family == name].sum()
    return share


def outside(fold: int | None) -> list[int]:
    return [n for n, (line, *_) in enumerate(LINES) if line.fold != fold]


def file_of(fold: int | None) -> Path:
    return SHIPPED if fold is None else HELD_OUT / f"fold_{fold}.json"


def stored(fold: int | None) -> Weights:
    with weights_from(file_of(fold)):
        return current_weights()


def present(fold: int | None, name: str, example: examples.Example) -> Network | None:
    """The network to go on from, unless it is for other features.

    Fits from a random start differ by ten points on single lines.
    """
    network = getattr(stored(fold), name)
    return network if network.features == example.names else None


def fit_bed(fold: int | None, name: str) -> Network:
    # Summer surfaces in firn would teach it to take a layer for the bed. They teach doubt instead.
    numbers = [n for n in outside(fold) if not LINES[n][0].has_rivals]
    numbers = [n for n in numbers if name == "shallow_bed" or not LINES[n][0].is_shallow]
    lines = [LINES[n][1] for n in numbers]
    return fit_network(lines, shares(numbers), BED_UNITS, BED_STEPS, present(fold, name, lines[0]))


def fit_surface(fold: int | None) -> Network:
    numbers = [n for n in outside(fold) if LINES[n][2]]
    flown = [LINES[n][2] for n in numbers]
    start = present(fold, "surface", flown[0])
    return fit_network(flown, shares(numbers), SURFACE_UNITS, SURFACE_STEPS, start)


def try_out(number: int, weights: Weights) -> Trial:
    line, example = LINES[number][:2]
    return trial(weights.bed_for(line.image), line, example, number)


def save(path: Path, weights: Weights) -> None:
    def row(values: np.ndarray) -> str:
        return json.dumps(np.round(np.asarray(values, dtype=float), 4).tolist())

    def text(network: Network) -> str:
        inner = (f'   "{name}": {row(own)}' for name, own in zip(network.features, network.inner))
        rest = (
            f'  "{n}": {row(getattr(network, n))}' for n in ("inner_bias", "outer", "outer_bias")
        )
        return '{\n  "inner": {\n' + ",\n".join(inner) + "\n  },\n" + ",\n".join(rest) + "\n }"

    path.parent.mkdir(exist_ok=True)
    parts = {
        k: text(v) if isinstance(v, Network) else json.dumps(v) for k, v in vars(weights).items()
    }
    path.write_text("{\n" + ",\n".join(f' "{k}": {v}' for k, v in parts.items()) + "\n}\n")


def main() -> None:
    folds, fork = [*range(FOLDS), None], get_context("fork")
    with fork.Pool() as pool:
        for prepared in pool.imap(prepare, [*real_lines(), *range(SIMULATED_LINES)]):
            LINES.extend(prepared)
    print(f"{len(LINES)} lines, with their variants", flush=True)
    fitted = {fold: stored(fold) for fold in folds}
    with fork.Pool() as pool:
        for name in sys.argv[1:] or ("surface", "bed", "shallow_bed"):
            if name != "confidence":
                fit = fit_surface if name == "surface" else partial(fit_bed, name=name)
                for fold, network in zip(folds, pool.map(fit, folds, 1)):
                    fitted[fold] = replace(fitted[fold], **{name: network})
        # Confidence is for lines as they come, so those in disguise have no say in it.
        tried = [n for n, (line, *_) in enumerate(LINES) if line.as_recorded]
        jobs = [(n, fitted[LINES[n][0].fold]) for n in tried]
        trials = dict(zip(tried, pool.starmap(try_out, jobs, 4)))
    for fold, weights in fitted.items():
        numbers = [n for n in outside(fold) if n in trials]
        found = fit_confidence([trials[n] for n in numbers], shares(numbers, CONFIDENCE_SHARES))
        save(file_of(fold), replace(weights, confidence=found))
        print(f"Wrote {file_of(fold).name}")


if __name__ == "__main__":
    main()
