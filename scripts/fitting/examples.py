"""Lines with a known bed, real and simulated, in the form that the fit needs."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from bed_lines import FOLDS, NO_BED, RealLine, Truth
from scipy.ndimage import uniform_filter1d

from firnline.formats.radar.any_format import read_radar
from firnline.geophysics.radar.radargram import Traces
from firnline.geophysics.radar.recipe import Recipe, process
from firnline.geophysics.tracking import features
from firnline.geophysics.tracking.bed_model import contrast_db
from firnline.geophysics.tracking.power_image import PowerImage
from support.shallow import shallow_line
from support.varied import varied_line

FEATURE_STEPS = 127  # features lie within ±1, and are kept in a byte each
SIMULATED = "simulated"
VARIED_LINES = 600  # later seeds are of snow, lake ice and valley glaciers
_VISIBLE_DB = 2.5  # a simulated bed with less contrast need not be found
_VARIANT_SHARE = 0.4  # how much it counts against the line itself
_TRACE_DB = 1.5
_SLACK_ROWS = 1.0  # of an exact label
_SLACK_TOLERANCES = 0.45  # of a picked one


@dataclass(frozen=True)
class Labelled:
    """An image with its truth. `visible` says on which traces the bed must be found."""

    image: PowerImage
    truth: Truth
    visible: np.ndarray
    group: str
    fold: int
    share: float = 1.0
    as_recorded: bool = True
    has_rivals: bool = False
    is_shallow: bool = False


@dataclass(frozen=True)
class Example:
    """`values` is indexed by feature, column and row; the rest are rows or flags by column.

    The horizon is between `top` and `bottom`, and can be nowhere above `first`. Without a label it
    cannot be seen, except at `bare`: ground with no ice on it may go unlabelled.
    """

    names: tuple[str, ...]
    values: np.ndarray
    first: np.ndarray
    top: np.ndarray
    bottom: np.ndarray
    visible: np.ndarray
    bare: np.ndarray
    group: str
    fold: int


def _flown(image: PowerImage, truth: Truth) -> PowerImage:
    known = np.flatnonzero(np.isfinite(truth.surface_ns))
    if not len(known):
        return image.flown_over(None)
    return image.flown_over(np.interp(np.arange(len(image.column)), known, truth.surface_ns[known]))


def simulated(seed: int) -> Labelled:
    # Kinds and folds both take turns. Skipping seeds gives each fold every kind.
    varied = varied_line(seed) if seed < VARIED_LINES else shallow_line(seed + seed // FOLDS)
    image = PowerImage.of(process(varied.line, Recipe(platform="ground")).in_memory())
    ice_ns = varied.bed_ns - np.nan_to_num(varied.surface_ns)
    tolerance_ns = np.fmax(varied.cycle_ns, 0.03 * ice_ns)
    truth = Truth(varied.surface_ns, varied.bed_ns, varied.bed_ns, tolerance_ns)
    shown_db = contrast_db(image, np.nan_to_num(image.row_of(image.at_columns(varied.bed_ns))))
    visible = uniform_filter1d(shown_db, 15)[image.column] > _VISIBLE_DB
    visible &= (uniform_filter1d(varied.contrast_db, 9) > _VISIBLE_DB) & (
        ice_ns > 3 * varied.cycle_ns
    )
    kind = {"has_rivals": varied.has_rivals, "is_shallow": seed >= VARIED_LINES}
    return Labelled(_flown(image, truth), truth, visible, SIMULATED, -1, **kind)


def _disguised(image: PowerImage, rng: np.random.Generator) -> PowerImage:
    """As if from another radar: with more noise, another gain and another contrast."""
    level_db, rows = image.level_db, image.level_db.shape[1]
    noise_db = np.quantile(level_db, 0.2) + rng.uniform(-8, 4)
    looks = rng.choice([1, 2, 6])
    power = 10 ** (level_db / 10) + 10 ** (noise_db / 10) * rng.gamma(
        looks, 1 / looks, level_db.shape
    )
    gain_db = max(rng.uniform(-15, 25), 0) * np.log10(3 + np.arange(rows))
    level_db = (10 * np.log10(power) + gain_db) * np.exp(rng.uniform(-0.4, 0.3))
    return replace(image, level_db=level_db.astype(np.float32))


def _stands_out(image: PowerImage, truth: Truth) -> np.ndarray:
    """Pickers worked on finer data, and drew some beds that have left no trace here."""
    level_db, row = image.level_db, np.arange(image.level_db.shape[1])
    top, bottom = (
        image.row_of(image.at_columns(t))[:, None] for t in (truth.bed_from_ns, truth.bed_to_ns)
    )
    peak_db = level_db - uniform_filter1d(level_db, 25)
    best_db = np.where((row > top - 2) & (row < bottom + 2), peak_db, 0).max(axis=1)
    return truth.labelled & (uniform_filter1d(best_db, 3) > _TRACE_DB)[image.column]


def real(source: RealLine) -> list[Labelled]:
    """The line itself; then at half the resolution; then cut off above some or all of its bed."""
    truth, (raw,) = source.truth(), read_radar(source.path)
    line = process(raw, Recipe(even_spacing=False, migration="none", platform="ground")).in_memory()
    image = PowerImage.of(line)
    if source.group == NO_BED and line.had("detection"):  # over the sea, the loudest echo
        truth = replace(truth, surface_ns=image.at_traces(image.twtt_of(image.level_db.argmax(1))))
    columns, rows = (size // 2 for size in image.level_db.shape)
    power = 10 ** (image.level_db[: 2 * columns, : 2 * rows] / 10)
    coarse = replace(
        image,
        level_db=10 * np.log10(power.reshape(columns, 2, rows, 2).sum(axis=(1, 3))),
        column=np.minimum(image.column // 2, columns - 1),
        samples_per_row=2 * image.samples_per_row,
        is_dead=image.is_dead[: 2 * columns : 2],
    )
    variants, short = [(image, truth), (coarse, truth)], None
    if truth.labelled.any():
        top_ns = np.nan_to_num(truth.surface_ns).max()
        end_ns = top_ns + 0.85 * (np.nanquantile(truth.bed_from_ns, 0.3) - top_ns)
        if end_ns - top_ns > 40 * image.row_ns:
            samples = int(np.searchsorted(line.twtt_ns, end_ns))
            cut = Traces.of(np.asarray(line.amplitude)[:, :samples])
            short = PowerImage.of(replace(line, amplitude=cut, twtt_ns=line.twtt_ns[:samples]))
            lost = np.where(truth.bed_to_ns < end_ns, 0, np.nan)
            variants.append((short, replace(truth, bed_from_ns=truth.bed_from_ns + lost)))
    rng = np.random.default_rng(list(source.path.name.encode()))
    copies = 1 if "focused" in source.group else 4
    variants += [(_disguised(one, rng), truth) for one in (image, coarse) * copies]
    if len(image.level_db) > 300:  # from traces further apart, the bed looks more rugged
        every = int(rng.integers(3, 7))
        kept = image.column % every == 0
        few = {name: values[kept] for name, values in vars(truth).items()}
        sparse = replace(
            image,
            line=image.line.part(0, int(kept.sum())),
            level_db=image.level_db[::every],
            column=image.column[kept] // every,
            aspect=image.aspect * every,
            is_dead=image.is_dead[::every],
        )
        variants += [(sparse, Truth(**few)), (_disguised(sparse, rng), Truth(**few))]
    return [
        Labelled(
            _flown(one, own),
            own,
            _stands_out(one, own),
            source.group,
            source.fold,
            1 if one is image else _VARIANT_SHARE,
            one is image or one is short,
        )
        for one, own in variants
    ]


def _values(image: PowerImage, measure: Callable) -> tuple[tuple[str, ...], np.ndarray]:
    named = set()

    def rounded(names: tuple[str, ...], values: np.ndarray) -> np.ndarray:
        named.add(names)
        return np.round(FEATURE_STEPS * values).astype(np.int8)

    values = features.map_features(image, measure, rounded)
    return named.pop(), values


def bed_example(line: Labelled) -> Example:
    image, truth = line.image, line.truth
    slack = _SLACK_TOLERANCES * image.at_columns(truth.tolerance_ns) / image.row_ns
    slack = _SLACK_ROWS if line.group == SIMULATED else np.fmax(slack, _SLACK_ROWS)
    return Example(
        *_values(image, features.bed_features),
        image.first_row,
        image.row_of(image.at_columns(truth.bed_from_ns)) - slack,
        image.row_of(image.at_columns(truth.bed_to_ns)) + slack,
        image.at_columns(line.visible) > 0.5,
        image.surface_row,
        line.group,
        line.fold,
    )


def surface_example(line: Labelled) -> Example:
    image, row = line.image.flown_over(None), line.image.surface_row
    return Example(
        *_values(image, features.surface_features),
        np.zeros(len(row)),
        row - _SLACK_ROWS,
        row + _SLACK_ROWS,
        np.ones(len(row), dtype=bool),
        row,
        line.group,
        line.fold,
    )
