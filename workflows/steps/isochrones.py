"""Dated picks as layers by place, and the isochrones between them."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...figures.ages import age_section_figure
from ...formats import schemas
from ...formats.columns import quantities as q
from ...formats.columns.age_scale_text import scale_of
from ...formats.columns.ages import AGE, AGE_SD
from ...formats.columns.pick_table import PickTable
from ...formats.columns.table import Table
from ...geophysics.budget import with_rest
from ...geophysics.constants import BED, CONFIDENT
from ...geophysics.cores.dating import thickness_at
from ...geophysics.cores.isochrones import in_order, isochrones
from ...geophysics.cores.stratigraphy import Strata, strata_of
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note, warn
from ...geophysics.geodesy import path_length_m, to_geocentric
from ...geophysics.numerics import members
from ..core.report import Report, rounded, to_error
from ..core.results import Layer

_MOST_LAYERS, _MOST_AGES = 500, 200
_SECTIONS, _SECTION_PLACES, _SECTION_AGES = 4, 600, 120


@dataclass(frozen=True)
class DatedLayers:
    """From the youngest down. `scale` has a core's depths and ages, or is empty."""

    picks: PickTable
    strata: Strata
    age_a: np.ndarray
    age_sd_a: np.ndarray
    scale: np.ndarray

    def at(
        self, wanted_a: np.ndarray, *fields: np.ndarray, places: np.ndarray | slice = slice(None)
    ) -> np.ndarray:
        """Depths, the errors of interpolating them, and the picks' `fields`, by age and place."""
        guide, wanted = self.age_a, wanted_a
        if is_guided := bool(self.scale.size):
            guide, wanted = (
                np.interp(each, self.scale[1], self.scale[0], right=np.inf)
                for each in (guide, wanted)
            )
        depth_m, *others = (
            self.strata.of(each)[:, places] for each in (self.picks.depth_m, *fields)
        )
        return isochrones(guide, in_order(depth_m), wanted, is_guided, *others)


def wanted_ages(given: float | Sequence[float] | str) -> np.ndarray:
    """In the order given, each once."""
    words = (
        re.split(r"[\s,;]+", given.strip(" ,;[]()")) if isinstance(given, str) else np.ravel(given)
    )
    try:
        ages_a = np.array(list(dict.fromkeys(map(float, words))))
    except (ValueError, TypeError):
        ages_a = np.zeros(1)
    if not (0 < len(ages_a) <= _MOST_AGES and np.all((ages_a > 0) & np.isfinite(ages_a))):
        raise FirnlineError(
            "{AGES} cannot be '{}'. Give up to {} ages in years, above zero, as in 500, 11700.",
            [str(given)[:60], _MOST_AGES],
        )
    return ages_a


def strata_by(picks: PickTable, horizons: Mapping[str, np.ndarray]) -> Strata:
    points_m = to_geocentric(*picks.geographic()) if picks.crs else picks.points[:, :2]
    return strata_of(horizons, picks.line, picks.trace, picks.distance_m, points_m)


def dated_layers(
    picks: PickTable, age_a: np.ndarray, age_sd_a: np.ndarray, scales: np.ndarray
) -> DatedLayers:
    """Each age is a layer. Doubtful picks are left out. `scales` are the texts of age_scale."""
    rows = np.flatnonzero(np.isfinite(picks.depth_m) & (age_a > 0) & (picks.trust >= CONFIDENT))
    ages_a, first, layer = np.unique(age_a[rows], return_index=True, return_inverse=True)
    if not 0 < len(ages_a) <= _MOST_LAYERS:
        raise FirnlineError(
            "{} has no confident picks of layers with a depth and one age each. Check them, "
            "and run {date_horizons}.",
            [picks.source],
        )
    strata = strata_by(picks, {str(age): rows[layer == n] for n, age in enumerate(ages_a)})
    depth_m = strata.of(picks.depth_m)
    if crossed := np.sum(np.isfinite(depth_m) & np.isnan(in_order(depth_m))):
        warn("{} picks cross a layer of another age. Check the tracking.", [crossed])
    scale = scale_of(filter(None, scales[rows[first]]))
    if scale[1, -1] < ages_a[-1] or np.any(np.diff(np.interp(np.r_[0, ages_a], *scale[::-1])) <= 0):
        scale = scale[:, :0]
    return DatedLayers(picks, strata, ages_a, age_sd_a[rows[first]], scale)


def layers_in(table: Table) -> DatedLayers:
    ages = table.numbers(AGE, np.nan), table.numbers(AGE_SD, np.nan)
    picks = PickTable.of(table, q.DEPTH, q.LINE)
    layers = dated_layers(picks, *ages, table.text(q.exactly("age_scale"), ""))
    if not layers.scale.size:
        note("The picks carry no core's scale, so depth is taken as a smooth curve of age.")
    return layers


def isochrone_layer(layers: DatedLayers, wanted_a: np.ndarray) -> Layer:
    picks, places, oldest_a = layers.picks, layers.strata.places, layers.age_a[-1]
    if len(older := wanted_a[wanted_a > oldest_a]):
        message = "The oldest dated layer is of {:.6g} years, so there is no depth for {}."
        values = [oldest_a, ", ".join(f"{age:.10g}" for age in older)]
        if len(older) == len(wanted_a):
            raise FirnlineError(message, values)
        warn(message, values)
    errors_m = np.nan_to_num([picks.depth_sd_m, picks.shared_sd_m])
    depth_m, between_m, sd_m, shared_m, confidence = layers.at(
        wanted_a, *errors_m, picks.trust
    ).reshape(5, -1)
    rows, age_a = np.tile(places, len(wanted_a)), np.repeat(wanted_a, len(places))
    zero_m = np.where(
        np.isfinite(picks.elevation_m), picks.elevation_m + picks.depth_m, picks.surface_elevation_m
    )
    columns = {
        name: getattr(picks, name)[rows]
        for name in ("line", "trace", "distance_m", "surface_elevation_m")
    }
    columns |= {
        "horizon": np.repeat([f"{age:.10g} a" for age in wanted_a], len(places)),
        "age_a": age_a,
        "age_sd_a": np.interp(age_a, np.r_[0, layers.age_a], np.r_[0, layers.age_sd_a]),
        "depth_m": depth_m,
        "depth_sd_m": np.hypot(sd_m, between_m),
        "shared_sd_m": np.hypot(shared_m, between_m),  # it changes slowly along a line
        "elevation_m": zero_m[rows] - depth_m,
        "confidence": confidence,
        "conversion": np.where(picks.conversion == "", np.array(None), picks.conversion)[rows],
        "flag": np.where(np.isnan(depth_m), "below the dated layers", np.array(None)),
    }
    return Layer.of(schemas.ISOCHRONES, columns, picks.points[rows], picks.crs)


def add_age_sections(report: Report, layers: DatedLayers, wanted_a: Sequence[float] = ()) -> None:
    """Of the longest lines."""
    picks = layers.picks.take(layers.strata.places)
    lines = sorted(members(picks.line).items(), key=lambda line: -len(line[1]))[:_SECTIONS]

    def draw(name: str, places: np.ndarray) -> object:
        places = places[:: len(places) // _SECTION_PLACES + 1]
        shown = picks.take(places)
        points_m = to_geocentric(*shown.geographic())
        bed = layers.picks.take((layers.picks.horizon == BED) & (layers.picks.line == name))
        ways = (
            shown.distance_m,
            path_length_m(points_m),
            np.arange(len(places)),
        )
        along_m = next(way for way in ways if np.isfinite(way).all())
        steps = np.linspace(0, len(layers.age_a), _SECTION_AGES)
        ages_a = np.interp(steps, np.arange(len(layers.age_a) + 1), np.r_[0, layers.age_a])
        all_m, wanted_m = (
            layers.at(np.array(a, float), places=places)[0] for a in (ages_a, wanted_a)
        )
        dated_m = layers.strata.of(layers.picks.depth_m)[:, places]
        bed_m = thickness_at(points_m, to_geocentric(*bed.geographic()), bed.depth_m, bed.depth_m)[
            0
        ]
        return age_section_figure(
            name, along_m, bed_m, ages_a, all_m, dated_m, dict(zip(wanted_a, wanted_m))
        )

    for name, places in (line for line in lines if len(line[1]) > 1):
        caption = (
            "Age against depth. Dated layers are white"
            + ", and the ages asked for orange" * bool(len(wanted_a))
        )
        report.figure(f"{caption}.", draw, name, places)


def isochrone_report(layers: DatedLayers, found: Layer) -> Report:
    report, summary = Report(), []
    for name, rows in members(found["horizon"]).items():
        if len(rows := rows[np.isfinite(found["depth_m"][rows])]):
            errors = [np.median(found[field][rows]) for field in ("depth_sd_m", "age_sd_a")]
            span_m = (to_error(z, errors[0]) for z in np.quantile(found["depth_m"][rows], [0, 1]))
            summary.append((name, len(rows), *span_m, *map(rounded, errors)))
    header = "Age", "Places", "Least (m)", "Greatest (m)", "Usual error (m)", "Error of the age (a)"
    report.table("Depths", header, summary)
    known = np.isfinite(found["depth_sd_m"])
    if known.any():
        picked = {
            "the dated layers' depths": np.median(
                np.nan_to_num(layers.picks.depth_sd_m[layers.strata.rows[layers.strata.rows >= 0]])
            )
        }
        errors_m = with_rest(picked, "the way between them", np.median(found["depth_sd_m"][known]))
        report.budget("a usual depth", errors_m, "m")
    add_age_sections(report, layers, np.unique(found["age_a"]).tolist())
    report.assume(
        "Between dated layers, ages are spaced as in the core, under a smooth strain.",
        "A depth's error is for ages on the scale that dated the layers, whose own error is apart.",
    )
    return report
