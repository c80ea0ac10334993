"""Picks and cores as dated picks with their accumulation, and as a report."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ...figures.cores import ages_figure
from ...formats.columns.age_scale_text import STEPS, scale_text
from ...formats.columns.ages import dated_core
from ...formats.columns.conversion import zeros_m
from ...formats.columns.core_sites import CoreSite, paired_sites
from ...formats.columns.layer_ages import published_ages
from ...formats.columns.pick_table import PickTable
from ...formats.columns.table import Table
from ...geophysics.constants import BED
from ...geophysics.cores.layer_ages import Core, CoreAge, LayerAge, date_layers
from ...geophysics.cores.stratigraphy import stacking_order
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import warn
from ...geophysics.firn.velocity_model import VelocityModel
from ...geophysics.geodesy import to_geocentric
from ...geophysics.numerics import members
from ..core.places import Place
from ..core.report import Report, with_error
from .accumulation import Rates
from .isochrones import DatedLayers, strata_by

CORES_DISAGREE = "cores disagree"


def _given_cores(
    sites: Sequence[CoreSite],
    survey_year: float | None,
    models: Sequence[VelocityModel],
    age_datum: str,
    layer_m: float,
    is_tied: bool,
) -> list[Core]:
    cores = [dated_core(site, survey_year, models, age_datum, layer_m, is_tied) for site in sites]
    if len({(c.longitude, c.latitude, c.scale.age_a.tobytes()) for c in cores}) < len(cores):
        raise FirnlineError("One core is given twice. Leave one of its tables out.")
    return cores


def _is_tied(picks: PickTable, models: Sequence[VelocityModel]) -> bool:
    """Whether the depths count from a core's zero. Picks that do not say go by the models."""
    by_models, by_picks = any(model.zero_m for model in models), zeros_m(picks.conversion).any()
    if by_models and not by_picks and np.any(picks.conversion != ""):
        warn(
            "{} was converted without the tied {VELOCITY_MODEL}, so its depths are not the "
            "core's. Run {depth_convert} with it first.",
            [picks.source],
        )
        return False
    return bool(by_models or by_picks)


def layers_and_cores(
    picks: PickTable,
    tables: tuple[tuple[Table, Place], tuple[Table | None, Place]],
    models: Sequence[VelocityModel],
    datum: tuple[float | None, str],
    reach_m: float,
    correlation: float,
) -> tuple[dict[str, LayerAge], list[Core]]:
    """The ages of the layers, the youngest first. If they are published ones, there is no core."""
    (first, place), (second, second_place) = tables
    horizons, (survey_year, age_datum) = members(picks.horizon), datum
    usual_m = {name: picks.depth_m[horizons[name]] for name in from_the_top(picks)}
    usual_m = {name: float(np.nanmedian(depth_m)) for name, depth_m in usual_m.items()}
    if not usual_m:
        raise FirnlineError(
            "{} has no layers, only the bed. Track them with {track_horizons}.", [picks.source]
        )
    if ages := published_ages(first, usual_m, models[0], *datum):
        if second:
            raise FirnlineError("{} has the layers' ages. Leave {SECOND_AGES} out.", [first.source])
        at = {n: CoreAge(first.source, np.nan, usual_m[n], np.nan, *age) for n, age in ages.items()}
        return {name: LayerAge([age]) for name, age in at.items()}, []
    points_m = to_geocentric(*picks.geographic())
    if np.isnan(points_m).all():
        raise FirnlineError("{} has no positions. Use picks from lines with GPS.", [picks.source])
    sites = paired_sites((first, place[:2]), (second, second_place[:2]), models, "{SECOND_AGES}")
    cores = _given_cores(
        sites, survey_year, models, age_datum, min(usual_m.values()), _is_tied(picks, models)
    )
    known = np.column_stack([picks.depth_m, picks.depth_sd_m, picks.trust, picks.shared_sd_m])
    layers = date_layers(horizons, known, points_m, cores, reach_m, correlation)
    return dict(sorted(layers.items(), key=lambda layer: layer[1].age)), cores


def with_slips_flagged(picks: PickTable, layers: Mapping[str, LayerAge]) -> PickTable:
    slipping = np.isin(picks.horizon, [name for name, layer in layers.items() if layer.may_slip])
    flag = np.where(picks.flag == CORES_DISAGREE, "", picks.flag)
    return replace(picks, flag=np.where(slipping & (flag == ""), CORES_DISAGREE, flag))


def from_the_top(picks: PickTable) -> list[str]:
    """The layers with depths, in the order in which they lie where they meet."""
    known = np.flatnonzero((picks.horizon != BED) & np.isfinite(picks.depth_m))
    horizons = {name: known[rows] for name, rows in members(picks.horizon[known]).items()}
    if len(horizons) < 2:
        return list(horizons)
    depth_m = strata_by(picks, horizons).of(picks.depth_m)
    return [list(horizons)[n] for n in stacking_order(depth_m)]


def scale_texts(
    picks: PickTable, layers: Mapping[str, LayerAge], cores: Sequence[Core]
) -> np.ndarray:
    """For each dated pick, the scale around it of the core that reaches furthest back."""
    texts = np.full(len(picks), None)
    if not cores:
        return texts
    core, horizons = max(cores, key=lambda each: each.scale.age_a[-1]), members(picks.horizon)
    fine_m = np.linspace(0, core.scale.depth_m[-1], 20_000)
    ages_a = [0, *(layer.age[0] for layer in layers.values())]
    edges_m = np.interp([*ages_a, ages_a[-1]], core.scale.ages_at(fine_m, core.model), fine_m)
    for name, top_m, bottom_m in zip(layers, edges_m, edges_m[2:]):
        if top_m < (bottom_m := min(1.001 * bottom_m, fine_m[-1])):  # a margin for rounding
            depth_m = np.linspace(top_m, bottom_m, STEPS)
            texts[horizons[name]] = scale_text(depth_m, core.scale.ages_at(depth_m, core.model))
    return texts


def _add_accumulation(
    report: Report, layers: Mapping[str, LayerAge], horizons: Mapping[str, np.ndarray], rates: Rates
) -> None:
    def usual(values: np.ndarray, name: str) -> float:
        known = values[horizons[name]][np.isfinite(values[horizons[name]])]
        return float(np.median(known)) if len(known) else np.nan

    rows = []
    for name, layer in layers.items():
        mean, interval = (
            with_error(usual(each.rate_m_we_a, name), usual(each.sd_m_we_a, name))
            for each in (rates.mean, rates.interval)
        )
        rows.append(
            (
                name,
                with_error(*layer.age, "a"),
                mean,
                usual(rates.mean.uncorrected_m_we_a, name),
                interval,
            )
        )
    header = (
        "Horizon",
        "Age",
        "Accumulation since (m w.e./a)",
        "Uncorrected",
        "Up to the layer above",
    )
    report.table("Layers, as medians along the lines", header, rows)
    for name in dict.fromkeys([next(iter(layers)), list(layers)[-1]]):
        shares = {cause: 100 * usual(share, name) for cause, share in rates.mean.budget.items()}
        report.budget(
            f"the accumulation since {name}", {c: s for c, s in shares.items() if s > 0.05}, "%"
        )
    if flow := rates.flow:
        shape = with_error(flow.shape, flow.shape_sd)
        report.numbers(
            "Thinning",
            {"Flow model": flow.model, "Strain at the surface, against the column's mean": shape},
        )


def _add_cores(report: Report, layers: Mapping[str, LayerAge]) -> None:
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
            *disagreement.cores,
            with_error(disagreement.age_a, disagreement.sd_a, "a"),
            "no" if disagreement.is_significant else "yes",
        )
        for name, layer in layers.items()
        for disagreement in layer.disagreements
    ]
    if disagreements:
        header = ("Horizon", "Core", "Other core", "Older at the other by", "Within two errors")
        report.table("Between the cores", header, disagreements)


def dating_report(
    stack: DatedLayers, layers: Mapping[str, LayerAge], cores: Sequence[Core], rates: Rates
) -> Report:
    report, horizons = Report(), members(stack.picks.horizon)
    _add_accumulation(report, layers, horizons, rates)
    if cores:
        _add_cores(report, layers)
    place = np.where(stack.strata.place_of < 0, np.nan, stack.strata.place_of)
    by_layer = {
        name: (place[horizons[name]], rates.mean.rate_m_we_a[horizons[name]]) for name in layers
    }
    caption = "The layers on each core's age scale, and the accumulation along the lines."
    report.figure(caption, ages_figure, cores, layers, by_layer)
    report.assume(
        "A layer has one age everywhere, and the snow above it fell where it lies.",
        "The flow is steady, and the bed does not melt."
        if rates.flow
        else "Thinning is ignored. That is fair, to 5 %, for layers in the top tenth of the ice.",
    )
    return report
