"""Dated picks to their accumulation, with the flow model that suits them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...formats.columns.conversion import zeros_m
from ...formats.columns.pick_table import PickTable
from ...formats.raster import Raster
from ...geophysics.constants import BED, CONFIDENT
from ...geophysics.cores.accumulation import (
    UNSAFE_CHANGE,
    Accumulation,
    Level,
    accumulation_between,
    change_along_path,
)
from ...geophysics.cores.dating import mass_above_m, thickness_at, water_equivalent_m
from ...geophysics.cores.flow import Flow, fitted_flow
from ...geophysics.cores.layer_ages import Core
from ...geophysics.cores.stratigraphy import Strata
from ...geophysics.feedback import warn
from ...geophysics.firn.depth import site_weights, zero_of
from ...geophysics.firn.velocity_model import VelocityModel
from ...geophysics.geodesy import to_geocentric
from .isochrones import DatedLayers

_SOLID = 0.9  # a mean density, against water, that leaves no room for firn
_STATED_THICKNESS_SHARE = 0.1  # the error of one thickness for a whole survey
_FAIR_THINNING = 0.05  # ignoring it is fair while it changes the accumulation by less
_SHALLOW_M = 30.0  # above this, that holds in all but thin glaciers
NEAR_BED, FROM_AFAR = "near the bed", "flow"


@dataclass(frozen=True)
class Rates:
    """For every pick: since its layer formed, and between it and the layer above."""

    mean: Accumulation
    interval: Accumulation
    thinning: np.ndarray
    flag: np.ndarray
    flow: Flow | None

    def fields(self) -> dict[str, np.ndarray]:
        return {
            "accumulation_m_we_a": self.mean.rate_m_we_a,
            "accumulation_sd_m_we_a": self.mean.sd_m_we_a,
            "thinning": self.thinning,
            "uncorrected_accumulation_m_we_a": self.mean.uncorrected_m_we_a,
            "interval_accumulation_m_we_a": self.interval.rate_m_we_a,
            "interval_accumulation_sd_m_we_a": self.interval.sd_m_we_a,
            "flag": np.where(self.flag == "", np.array(None), self.flag),
        }


def _thickness_m(picks: PickTable, at_m: np.ndarray, stated_m: float | None) -> np.ndarray:
    """With its error, at geocentric places."""
    if stated_m:
        return np.outer([1, _STATED_THICKNESS_SHARE], np.full(len(at_m), stated_m))
    bed = picks.take((picks.horizon == BED) & (picks.trust >= CONFIDENT))
    return thickness_at(at_m, to_geocentric(*bed.geographic()), bed.depth_m, bed.depth_sd_m)


def masses_m(
    picks: PickTable,
    models: Sequence[VelocityModel],
    is_firn_stated: bool,
    is_to_survey: bool,
    thickness_m: float | None,
) -> tuple[np.ndarray, np.ndarray]:
    """Metres of water above each pick and in the whole column there, each with its error.

    If ages run to the survey, the snow on top of a tied core's zero counts too. With no velocity
    model, the picks' own water equivalents are the best that is known.
    """
    place = picks.geographic()
    weights = site_weights(models, *place)
    zero_m = np.where(picks.conversion == "", zero_of(models, weights), zeros_m(picks.conversion))
    on_top_m = zero_m * is_to_survey
    above_m = mass_above_m(models, weights, picks.depth_m + on_top_m, picks.depth_sd_m)
    column_m = mass_above_m(
        models, weights, *_thickness_m(picks, to_geocentric(*place), thickness_m)
    )
    if is_firn_stated:
        return above_m, column_m
    stated_m = picks.water_equivalent_m, picks.water_equivalent_sd_m
    best_m = np.where(np.isfinite(stated_m[0]), stated_m, above_m)
    column_m[0] -= above_m[0] - best_m[0]
    if np.nanmedian(best_m[0] / picks.depth_m) > _SOLID:
        warn(
            "With no velocity model the firn is taken as solid ice, so the accumulation is too "
            "high."
        )
    return best_m, column_m


def flow_of(
    model: str,
    layers: DatedLayers,
    shares: np.ndarray,
    cores: Sequence[Core],
    thickness_m: float | None,
) -> Flow:
    """Fitted to the cores' scales; or else to the layers, by their `shares` of the column."""
    columns = []
    for core in cores:
        at_m = to_geocentric(np.r_[core.longitude], np.r_[core.latitude])
        depth_m = np.r_[core.scale.depth_m, _thickness_m(layers.picks, at_m, thickness_m)[0]]
        mass_m = water_equivalent_m(core.model, depth_m)[0]
        columns.append((mass_m[:-1] / mass_m[-1], core.scale.age_a))
    shares = layers.strata.of(shares)
    if not cores and (whole := np.isfinite(shares).all(axis=0)).any():
        columns.append((np.median(shares[:, whole], axis=1), layers.age_a))
    return fitted_flow(model, columns)


def _change_along_paths(
    picks: PickTable, strata: Strata, speed: Raster, age_a: np.ndarray, *values: np.ndarray
) -> np.ndarray:
    speed_m_a, change = np.abs(speed.sample(picks.points, picks.crs)), np.full(len(picks), np.nan)
    if unknown := np.isnan(speed_m_a).sum():
        warn(
            "{} of {} picks are not on {FLOW_SPEED}, and are not judged by it.",
            [unknown, len(picks)],
        )
    points_m = to_geocentric(*picks.geographic())
    for rows in (np.unique(rows[rows >= 0]) for rows in strata.rows):
        path_m = speed_m_a[rows] * age_a[rows]
        change[rows] = change_along_path(points_m[rows], path_m, *(each[rows] for each in values))
    return np.nan_to_num(change)


def _warn_of_thinning(picks: PickTable, rates: Rates, is_corrected: bool) -> None:
    is_dated = np.isfinite(rates.mean.uncorrected_m_we_a)
    if np.any(
        is_dated & np.isnan(rates.thinning) & (picks.depth_m > _SHALLOW_M) & (rates.flag == "")
    ):
        warn(
            "With no bed picks, thinning by flow is not corrected, and the accumulation of deep "
            "layers is too low. Track the bed too, or set {ICE_THICKNESS}."
        )
    if not is_corrected and (deep := rates.thinning > _FAIR_THINNING).any():
        warn(
            "Ignoring thinning makes the accumulation up to {:.0%} too low, for {}. The field "
            "'thinning' has that share.",
            [rates.thinning[deep].max(), ", ".join(dict.fromkeys(picks.horizon[deep]))],
        )


def rates_of(
    layers: DatedLayers,
    level: Level,
    column_m: np.ndarray,
    flow: Flow,
    is_corrected: bool,
    speed: Raster | None,
) -> Rates:
    picks, strata = layers.picks, layers.strata
    surface, above = Level(*np.zeros((4, len(picks)))), strata.above()
    mean = accumulation_between(surface, level, column_m, flow)
    thinning = np.where(np.isfinite(column_m[0]), mean.thinning, np.nan)
    if not is_corrected:
        column_m = np.nan * column_m
        mean = accumulation_between(surface, level, column_m, flow)

    # Two layers share the velocity's error. Their own errors count twice: here, and at the core.
    shared = np.nan_to_num(picks.shared_sd_m) / np.maximum(picks.depth_sd_m, 1e-9)
    lower = level._replace(mass_sd_m=level.mass_sd_m * np.sqrt(2 * np.maximum(1 - shared**2, 0)))
    is_first = np.isin(np.arange(len(picks)), strata.rows[0])
    upper = Level(*np.where(above >= 0, np.array(lower)[:, above], np.where(is_first, 0, np.nan)))
    interval = accumulation_between(upper, Level(*np.where(is_first, level, lower)), column_m, flow)

    flag = picks.flag.copy()
    flag[np.isin(flag, (NEAR_BED, FROM_AFAR))] = ""
    if (
        deep := np.isfinite(level.mass_m + level.age_a)
        & np.isnan(mean.rate_m_we_a)
        & (level.mass_m > 0)
    ).any():
        flag[deep] = NEAR_BED
        warn("{} picks lie at or under the bed, and get no accumulation. Check both.", [deep.sum()])
    if speed:
        change = _change_along_paths(
            picks, strata, speed, level.age_a, mean.rate_m_we_a, column_m[0]
        )
        mean, interval = (
            replace(each, budget=each.budget | {"Snow that fell upstream": change / 2})
            for each in (mean, interval)
        )
        flag[(afar := change > UNSAFE_CHANGE) & (flag == "")] = FROM_AFAR
        if afar.any():
            warn(
                "At {} picks the ice has come so far that their accumulation is not that of their "
                "place. They are flagged '{}'.",
                [afar.sum(), FROM_AFAR],
            )
    rates = Rates(mean, interval, thinning, flag, flow if np.isfinite(column_m).any() else None)
    _warn_of_thinning(picks, rates, is_corrected)
    return rates
