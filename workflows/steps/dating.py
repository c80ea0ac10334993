"""Picks and cores as dated picks with their accumulation, and as a report."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ...figures.cores import ages_figure
from ...formats.columns.ages import cores_from
from ...formats.columns.pick_table import PickTable
from ...formats.columns.table import Table
from ...formats.files import unique_name
from ...geophysics.cores.dating import FAIR_THINNING
from ...geophysics.cores.layer_ages import Core, LayerAge
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import warn
from ...geophysics.firn.velocity_model import VelocityModel
from ..core.places import Place
from ..core.report import Report, with_error

_SOLID = 0.9  # a mean density, against water, that leaves no room for firn


def given_cores(
    first: tuple[Table, Place],
    second: tuple[Table | None, Place],
    survey_year: float | None,
    models: Sequence[VelocityModel],
    age_datum: str,
) -> list[Core]:
    """From one or two tables of ages, each with its place, under names of their own."""
    cores = cores_from(first[0], first[1][:2], survey_year, models, age_datum=age_datum)
    table, place = second
    if table:
        unplaced = [replace(m, longitude=np.nan) for m in models] if len(models) == 1 else models
        cores += cores_from(table, place[:2], survey_year, unplaced, "{SECOND_LOCATION}", age_datum)
    elif place.crs:
        raise FirnlineError("{SECOND_LOCATION} needs that core's table as {SECOND_AGES}.")
    if len({(c.longitude, c.latitude, c.scale.age_a.tobytes()) for c in cores}) < len(cores):
        raise FirnlineError("One core is given twice. Leave one of its tables out.")
    taken: set[str] = set()
    return [replace(each, name=unique_name(each.name, taken)) for each in cores]


def stated_mass_m(picks: PickTable, in_solid_ice_m: np.ndarray, depth_m: np.ndarray) -> np.ndarray:
    """With no velocity model, the picks' own water equivalents are the best that is known."""
    stated_m = picks.water_equivalent_m, picks.water_equivalent_sd_m
    mass_m = np.where(np.isfinite(stated_m[0]), stated_m, in_solid_ice_m)
    if np.nanmedian(mass_m[0] / depth_m) > _SOLID:
        warn(
            "With no velocity model the firn is taken as solid ice, so the accumulation is too "
            "high."
        )
    return mass_m


def warn_of_thinning(thinning: np.ndarray, horizons: Mapping[str, np.ndarray]) -> None:
    judged = {name: rows for name, rows in horizons.items() if np.isfinite(thinning[rows]).any()}
    usual = {name: np.nanmedian(thinning[rows]) for name, rows in judged.items()}
    if deep := [name for name, share in usual.items() if share > FAIR_THINNING]:
        warn(
            "{} {} too deep to ignore thinning: the accumulation is up to {:.0%} too low. The "
            "field 'thinning' has that share.",
            [", ".join(deep), "are" if deep[1:] else "is", max(usual.values())],
        )


def dating_report(
    layers: Mapping[str, LayerAge], cores: Sequence[Core], rates: Mapping[str, np.ndarray]
) -> Report:
    report = Report()
    report.table(
        "Layers",
        ("Horizon", "Age", "Mean accumulation (m w.e./a)"),
        [
            (name, with_error(*own.age, "a"), np.nanmean(rates[name]))
            for name, own in layers.items()
        ],
    )
    report.table(
        "At the cores",
        ("Horizon", "Core", "Nearest pick (m)", "Depth", "Age"),
        [
            (
                name,
                at.core,
                round(at.distance_m),
                with_error(at.depth_m, at.depth_sd_m, "m"),
                with_error(at.age_a, at.age_sd_a, "a"),
            )
            for name, layer in layers.items()
            for at in layer.at_cores
        ],
    )
    disagreements = [
        (
            name,
            *own.cores,
            with_error(own.age_a, own.sd_a, "a"),
            "no" if own.is_significant else "yes",
        )
        for name, layer in layers.items()
        for own in layer.disagreements
    ]
    if disagreements:
        header = ("Horizon", "Core", "Other core", "Older at the other by", "Within two errors")
        report.table("Between the cores", header, disagreements)
    report.figure(
        "The layers on each core's age scale, and the accumulation along the lines.",
        ages_figure,
        cores,
        layers,
        rates,
    )
    report.assume(
        "A layer has one age everywhere, and the snow above it fell where it lies.",
        "Thinning is ignored. That is fair, to 5 %, for layers in the top tenth of the ice.",
    )
    return report
