"""Picks' times to depths: by which models, and what becomes of their other fields."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ...figures.depths import depth_figure
from ...formats import schemas
from ...formats.columns import quantities as q
from ...formats.columns.conversion import conversions, model_of
from ...formats.columns.pick_table import PickTable
from ...formats.columns.table import Table
from ...formats.raster import Raster
from ...geophysics.budget import Budget, with_rest
from ...geophysics.constants import BED, CONFIDENT, FIRN_SPREAD
from ...geophysics.feedback import note, warn
from ...geophysics.firn.blends import Blend, blended_depths, blended_firn, blended_water_equivalent
from ...geophysics.firn.depth import (
    Depths,
    distance_to_sites_m,
    firn_sd_share_at,
    site_weights,
    with_doubt,
    zero_of,
)
from ...geophysics.firn.velocity_model import VelocityModel
from ...geophysics.numerics import members, robust_sd
from ..core.report import Report, rounded, to_error
from ..core.results import Layer
from .heights import Heights, reconciled

_DATED = set(schemas.DATED_PICKS.fields.split()) - set(schemas.DEPTH_PICKS.fields.split())
_DOUBTFUL = "doubtful"
_MODELS_SHOWN, _SAME_DEPTH_M = 12, 1.0
_FAR_M = 100e3  # from here on, the distance is most of the firn's error
_SHARPER = 0.25  # the quantile of the picks' errors that a loud echo has


def by_site(
    picks: PickTable, models: Sequence[VelocityModel], firn_spread: float = FIRN_SPREAD
) -> list[Blend]:
    rows = np.arange(len(picks))
    if len(models) == 1 and np.isnan(models[0].longitude):
        if models[0].firn_correction_m > _SAME_DEPTH_M:
            note(
                "The velocity model has no position, so its firn is taken to be that of all picks."
            )
        return [Blend(rows, models, np.ones((1, len(picks))))]
    place = picks.geographic()
    away_m = distance_to_sites_m(models, *place)
    if firn_spread and away_m.max(initial=0) > _FAR_M:
        warn(
            "Picks lie up to {:.0f} km from where the firn is known. Their errors allow for its "
            "change over that way. A log or a climate from nearer by would be better.",
            [away_m.max() / 1000],
        )
    return [
        Blend(rows, models, site_weights(models, *place), firn_sd_share_at(away_m, firn_spread))
    ]


def as_before(picks: PickTable) -> list[Blend]:
    """By the picks' own conversions. One that has none takes that of the nearest that has."""
    texts, points = picks.conversion.copy(), np.nan_to_num(picks.points[:, :2])
    if not (known := texts != "").any():
        return []
    if not known.all():
        texts[~known] = texts[known][cKDTree(points[known]).query(points[~known])[1]]
    blends = [
        Blend(rows, [model_of(text)], np.ones((1, len(rows))))
        for text, rows in members(texts).items()
    ]
    (first,) = blends[0].models
    note(
        "The picks are converted as they were before: at {:.2f} m/µs, with {:.2f} m for the firn. "
        "The firn keeps its error too: {FIRN_SPREAD} needs a {VELOCITY_MODEL}.",
        [first.velocity_m_us[-1], first.firn_correction_m],
    )
    return blends


def with_separation(picks: PickTable, stated_m: float | None) -> PickTable:
    given_m = picks.antenna_separation_m if stated_m is None else np.full(len(picks), stated_m)
    return replace(picks, antenna_separation_m=np.nan_to_num(given_m))


def with_surface_error(picks: PickTable, stated_ns: float | None = None) -> PickTable:
    """With an error for the surface's time on flown lines, unless they state one.

    The surface is timed as well as the line's sharper picks are, and no better than it is smooth.
    """
    flown = np.flatnonzero(picks.air_ns > 0)
    sd_ns = np.zeros(len(picks))
    for rows in (flown[line] for line in members(picks.line[flown]).values()):
        traces, first = np.unique(picks.trace[rows], return_index=True)
        kinks_ns = np.diff(picks.air_ns[rows[first]], 2)[traces[2:] - traces[:-2] == 2]
        jitter_ns = robust_sd(kinks_ns) / np.sqrt(6) if len(kinks_ns) else 0.0
        sd_ns[rows] = max(np.quantile(np.nan_to_num(picks.twtt_sd_ns[rows]), _SHARPER), jitter_ns)
    known_ns = picks.surface_twtt_sd_ns[flown] if stated_ns is None else stated_ns
    sd_ns[flown] = np.where(np.isnan(known_ns), sd_ns[flown], known_ns)
    return replace(picks, surface_twtt_sd_ns=sd_ns)


def converted(picks: PickTable, blends: Sequence[Blend]) -> Depths:
    surface_sd_ns = with_surface_error(picks).surface_twtt_sd_ns
    sd_ns = np.hypot(np.nan_to_num(picks.twtt_sd_ns), surface_sd_ns)
    return blended_depths(blends, picks.twtt_ns, sd_ns, picks.air_ns, picks.antenna_separation_m)


def warn_of_lost_firn(picks: PickTable, depths: Depths, is_ice_stated: bool) -> None:
    """One velocity has replaced depths that may have had a firn correction."""
    lost_m = picks.depth_m - depths.depth_m
    if not (np.isfinite(lost_m).any() and abs(usual_m := np.nanmedian(lost_m)) > _SAME_DEPTH_M):
        return
    if not is_ice_stated:
        warn(
            "{} had depths that were {:+.1f} m from these, and does not say how they were "
            "converted. If there is firn, give its {VELOCITY_MODEL}.",
            [picks.source, usual_m],
        )
    elif any(len(model_of(text).depth_m) > 2 for text in set(picks.conversion[:1]) - {""}):
        warn(
            "{} had depths with a firn correction, which were {:+.1f} m from these. To keep it, "
            "leave {ICE_VELOCITY}, its error and the conditions unset.",
            [picks.source, usual_m],
        )


def surface_of(
    picks: PickTable, depths: Depths, choice: str, dem: Raster | None, geoid: Raster | None
) -> Heights:
    """The ice surface at each pick."""
    depth_m = np.where(np.isnan(picks.twtt_ns), picks.depth_m, depths.depth_m)
    unknown = np.full(len(picks), np.nan)  # an old elevation belongs to an old depth
    found = reconciled(replace(picks, depth_m=depth_m, elevation_m=unknown), dem, choice, geoid)
    if dem and (off := np.isnan(found.dem_m) & np.isfinite(depth_m)).any():
        warn(
            "{} of {} points are not on the DEM, and keep their own surface height if they have "
            "one.",
            [off.sum(), len(off)],
        )
    return found


def _flags(picks: PickTable) -> np.ndarray:
    doubtful, flag = picks.trust < CONFIDENT, picks.flag.copy()
    if doubtful.any():
        warn(
            "{} of {} picks are more likely wrong than right. They are flagged '{}', and are left "
            "out of grids.",
            [doubtful.sum(), len(picks), _DOUBTFUL],
        )
    flag[(flag == "") | (flag == _DOUBTFUL)] = None
    flag[doubtful] = _DOUBTFUL
    return flag


def converted_layer(
    picks: PickTable, blends: Sequence[Blend], depths: Depths, heights: Heights
) -> Layer:
    """Imported thicknesses have no time, and keep the depth and elevation that they came with."""
    untimed, conversion = np.isnan(picks.twtt_ns), np.empty(len(picks), dtype=object)
    if np.any(np.isnan(picks.twtt_sd_ns) & ~untimed):
        warn("Some picks have no twtt_sd_ns. Their depth_sd_m holds the velocity's error alone.")
    depths = with_doubt(depths, np.where(picks.horizon == BED, picks.trust, np.nan))
    added = {
        name: np.where(untimed, getattr(picks, name), new) for name, new in vars(depths).items()
    }
    mass_m, mass_sd_m = blended_water_equivalent(blends, Depths(**added))
    firn_m, air_m = blended_firn(blends, added["depth_m"], mass_m)
    zero_m = np.zeros(len(picks))
    for rows, models, weights, doubt in blends:
        conversion[rows] = conversions(models, weights, doubt)
        zero_m[rows] = zero_of(models, weights)
    flag, surface_m = _flags(picks), heights.surface_m
    elevation_m = surface_m - added["depth_m"] - np.where(untimed, 0, zero_m)
    if zero_m.any():
        note(
            "Depths are on the core's scale, whose zero lies {:.1f} m below the surface. "
            "Elevations allow for that.",
            [np.median(zero_m)],
        )
    added |= {
        "twtt_ns": picks.twtt_ns,
        "surface_elevation_m": surface_m,
        "elevation_m": np.where(
            untimed & np.isnan(elevation_m), picks.elevation_m + heights.raised_m, elevation_m
        ),
        "antenna_separation_m": picks.antenna_separation_m,
        "flag": flag,
        "conversion": np.where(untimed, np.array(None), conversion),
        "water_equivalent_m": mass_m,
        "water_equivalent_sd_m": mass_sd_m,
        "firn_correction_m": np.where(untimed, np.nan, firn_m),
        "firn_air_content_m": air_m,
    }
    kept = picks.columns
    if heights.raised_m.any() or "height_datum" in kept:
        added["height_datum"] = heights.datums
    if "age_a" in kept:
        warn("The picks' ages and accumulation rest on their old depths. Date them again.")
        kept = {name: column for name, column in kept.items() if name not in _DATED}
    return Layer.of(schemas.CONVERTED_PICKS, kept | added, picks.points, picks.crs)


def _budget_m(picks: PickTable, blends: Sequence[Blend], layer: Layer, row: int) -> Budget:
    """The causes of one pick's error."""
    rows, models, weights, doubt = next(blend for blend in blends if row in blend.rows)
    place = int(np.flatnonzero(rows == row)[0])
    model, depth_m = models[int(weights[:, place].argmax())], layer["depth_m"][row]
    per_ns = model.velocity_at(depth_m) / 2000
    shared = {
        "the velocity": depth_m * model.velocity_sd_m_us[-1] / model.velocity_m_us[-1],
        "the firn's change with distance": np.broadcast_to(doubt, len(rows))[place]
        * model.added_by_air_m(depth_m),
    }
    causes = with_rest(shared, "the firn, and any tie", layer["shared_sd_m"][row])
    causes["the pick's time"] = per_ns * np.nan_to_num(picks.twtt_sd_ns[row])
    causes["the surface's time"] = per_ns * np.nan_to_num(picks.surface_twtt_sd_ns[row])
    return with_rest(causes, "the chance of a wrong echo", layer["depth_sd_m"][row])


def conversion_report(layer: Layer, picks: PickTable, blends: Sequence[Blend]) -> Report:
    report, summary = Report(), []
    depths = Depths(layer["depth_m"], layer["depth_sd_m"], layer["shared_sd_m"])
    for name, rows in members(picks.horizon).items():
        if len(rows := rows[np.isfinite(depths.depth_m[rows])]):
            errors_m = np.median([depths.depth_sd_m[rows], depths.shared_sd_m[rows]], axis=1)
            span_m = (to_error(z, errors_m[0]) for z in np.quantile(depths.depth_m[rows], [0, 1]))
            summary.append((name, len(rows), *span_m, *map(rounded, errors_m)))
    header = "Horizon", "Picks", "Least (m)", "Greatest (m)", "Usual error (m)"
    report.table("Depths", (*header, "Of which shared (m)"), summary)
    timed = np.isfinite(depths.depth_sd_m + picks.twtt_ns)
    if timed.any():
        deepest = picks.horizon[np.nanargmax(np.where(timed, depths.depth_m, np.nan))]
        rows = np.flatnonzero(timed & (picks.horizon == deepest))
        usual = int(rows[np.argsort(depths.depth_sd_m[rows])[len(rows) // 2]])
        report.budget(f"a usual depth of {deepest}", _budget_m(picks, blends, layer, usual), "m")
    models = [model for blend in blends for model in blend.models][:_MODELS_SHOWN]
    report.figure(
        "The velocity models, and the error of each pick's depth.", depth_figure, models, depths
    )
    report.assume(
        "Echoes come from straight below the line: migration corrects dips along it, but "
        "not across.",
        "The bed's error includes the chance of a wrong echo, where confidence is below 0.95.",
        "Water equivalents take the snow as dry, and add 2 % for its density's changes.",
        "The shared error, from the velocity and the firn, is common to all picks and does not "
        "average away.",
        "Elevations are in the height system of the DEM or the GPS, whose error is not in "
        "the depths'.",
    )
    return report


def with_depth_or_time(table: Table, horizon: str = BED) -> PickTable:
    """Picks that have no depths need times."""
    has_depths = np.isfinite(table.numbers(q.exactly("depth_m"), np.nan)).any()
    return PickTable.of(table, needed=None if has_depths else q.TWTT, horizon=horizon)


def with_depths(picks: PickTable, models: Sequence[VelocityModel]) -> PickTable:
    """With their own depths and errors if they have them, or else with those of their times."""
    if np.isfinite(picks.depth_m).any():
        return replace(picks, depth_sd_m=np.nan_to_num(picks.depth_sd_m))
    return replace(picks, **vars(converted(picks, by_site(picks, models))))
