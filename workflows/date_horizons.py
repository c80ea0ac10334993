"""Layers and cores to ages and accumulation."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..figures.cores import ages_figure
from ..formats.files import unique_name
from ..formats.tables.ages import cores_from
from ..formats.tables.contents import (
    confidences,
    geographic,
    horizons_of,
    located,
    points_of,
)
from ..formats.tables.picks import depths_of
from ..formats.tables.quantities import exactly
from ..geophysics.constants import BED
from ..geophysics.cores import dating
from ..geophysics.cores.layer_ages import date_layer
from ..geophysics.errors import FirnlineError
from ..geophysics.feedback import warn
from ..geophysics.firn.depth import site_weights
from ..geophysics.firn.ice import Ice
from ..geophysics.firn.velocity_model import VelocityModel
from ..geophysics.geodesy import to_geocentric
from ..geophysics.numerics import members
from .core import schemas
from .core.given import (
    ModelsLike,
    TableLike,
    as_models,
    as_table,
    maybe_table,
)
from .core.places import Place, as_place
from .core.report import Report, with_error
from .core.results import Layer, Outcome
from .core.running import workflow

_SOLID = 0.9  # a mean density, against water, that leaves no room for firn


@dataclass(frozen=True, repr=False, eq=False)
class Dated(Outcome):
    dated: Layer
    disagreement_a: float


@workflow(
    age_datum="auto survey bp b2k",
    survey_year=(1900, 2200),
    max_distance_m=(1, 1e6),
    ice_thickness_m=(1, 5000),
)
def date_horizons(
    picks: TableLike,
    ages: TableLike,
    *,
    location: tuple[float, float] | Place | None = None,
    second_ages: TableLike | None = None,
    second_location: tuple[float, float] | Place | None = None,
    velocity_model: ModelsLike = None,
    survey_year: float | None = None,
    age_datum: str = "auto",
    max_distance_m: float = 2000,
    ice_thickness_m: float | None = None,
) -> Dated:
    """Date tracked layers where they pass cores, and give the accumulation all along them.

    With several cores, the report says how far a layer's ages at them disagree. That is the one
    independent check that it was tracked rightly between them.

    The accumulation is the mean since the layer formed. Thinning by flow is not corrected, so it is
    too low for layers below about a tenth of the ice thickness. To map it, grid the field
    accumulation_m_we_a.

    Parameters
    ----------
    picks : Picks. Of internal layers, with or without depths.
    ages : Depth–age table. Depth, and age in years, or the calendar year, BP or b2k. Optionally
        age_sd_a. For several cores, add their name as 'core', and their longitude and latitude.
    location : Location of the core, as longitude and latitude. By default the table's own, or the
        velocity model's site.
    second_ages : Depth–age table of a second core. Like the first.
    second_location : Location of the second core, as longitude and latitude. Unless its table gives
        it.
    velocity_model : Velocity model. Gives the firn's density. Without it the ice is taken as solid,
        and accumulation is too high.
    survey_year : Year of the radar survey. For tables in calendar years, BP or b2k.
    age_datum : Ages count from. The survey, 1950 or 2000. auto goes by the column's name, and asks
        if the ages do not come to zero at the surface. One of "auto", "survey", "bp", "b2k".
    max_distance_m : Greatest distance to the core (m). A layer with no pick this near is not dated.
    ice_thickness_m : Ice thickness (m). To judge thinning by. By default from the nearest bed pick.

    Returns
    -------
    dated : Dated picks.
    disagreement_a : Greatest disagreement between cores (a).
    report : What was found, assumed and warned of.

    Examples
    --------
    >>> picks = {"longitude": -65.5, "latitude": 67.2, "horizon": "ash", "depth_m": [20.0]}
    >>> firn = firnline.firn_correction("survey/density.csv", location=(-65.5, 67.2))
    >>> dated = firnline.date_horizons(picks, "survey/core/ages.csv", velocity_model=firn)
    >>> round(float(dated["accumulation_m_we_a"][0]), 2)
    0.25

    Sources
    -------
    Hempel et al. 2000, who join GRIP to GISP2 in this way.
    """
    ages = as_table(ages)
    location = as_place(location)
    second_ages = maybe_table(second_ages)
    second_location = as_place(second_location)
    velocity_model = as_models(velocity_model)
    report = Report("Date horizons")
    picks, models = located(as_table(picks)), velocity_model or [VelocityModel.uniform(Ice())]
    longitude, latitude = geographic(picks)
    if np.isnan(longitude).all():
        raise FirnlineError("{} has no positions. Use picks from lines with GPS.", [picks.source])
    cores = cores_from(ages, location[:2], survey_year, models, age_datum=age_datum)
    if second_ages:
        unplaced = [replace(m, longitude=np.nan) for m in models] if len(models) == 1 else models
        second = second_ages, second_location[:2], survey_year, unplaced
        cores += cores_from(*second, "SECOND_LOCATION", age_datum)
    elif second_location.crs:
        raise FirnlineError("{SECOND_LOCATION} needs that core's table as {SECOND_AGES}.")
    if len({(core.longitude, core.latitude, core.scale.age_a.tobytes()) for core in cores}) < len(
        cores
    ):
        raise FirnlineError("One core is given twice. Leave one of its tables out.")
    taken: set[str] = set()
    cores = [replace(core, name=unique_name(core.name, taken)) for core in cores]
    points_m, weights = (
        to_geocentric(longitude, latitude),
        site_weights(models, longitude, latitude),
    )
    depth_m, depth_sd_m = depths_of(picks, models, weights)

    horizons, layers = members(horizons_of(picks, "layer")), {}
    age_a, age_sd_a, spread_a = np.full((3, len(picks)), np.nan)
    known = np.column_stack([depth_m, depth_sd_m, confidences(picks)])
    for name, rows in horizons.items():
        if name != BED and (
            layer := date_layer(name, known[rows], points_m[rows], cores, max_distance_m)
        ):
            layers[name] = layer
            age_a[rows], age_sd_a[rows], spread_a[rows] = *layer.age, layer.spread_a
    if not layers:
        raise FirnlineError(
            "No layer could be dated; the warnings say why. Check {LOCATION}, {MAX_DISTANCE} and "
            "the table's depths."
        )

    used = {at.core for layer in layers.values() for at in layer.at_cores}
    for core in cores:
        if core.name not in used:
            warn("{} dates no layer, and so checks none. The notes say why.", [core.name])

    mass_m, per_m = np.sum(
        [w * np.array(dating.water_equivalent_m(m, depth_m)) for m, w in zip(models, weights)],
        0,
    )
    mass_sd_m = per_m * depth_sd_m
    stated = [picks.numbers(exactly(f"water_equivalent{end}"), np.nan) for end in ("_m", "_sd_m")]
    if not velocity_model:
        mass_m, mass_sd_m = np.where(np.isfinite(stated[0]), stated, (mass_m, mass_sd_m))
        if np.nanmedian(mass_m / depth_m) > _SOLID:
            warn(
                "With no velocity model the firn is taken as solid ice, so the accumulation "
                "is too high."
            )
    rate, rate_sd = dating.accumulation(mass_m, mass_sd_m, age_a, age_sd_a)
    thickness_m = ice_thickness_m or dating.nearest_thickness_m(
        points_m, depth_m, horizons.get(BED)
    )
    column_m = dating.water_equivalent_m(cores[0].model, thickness_m + 0 * depth_m)[0]
    thinning = dating.thinning(mass_m, column_m) + 0 * rate
    usual = {
        name: np.nanmedian(own)
        for name in layers
        if np.isfinite(own := thinning[horizons[name]]).any()
    }
    if deep := [name for name, share in usual.items() if share > dating.FAIR_THINNING]:
        warn(
            "{} {} too deep to ignore thinning: the accumulation is up to {:.0%} too low. The "
            "field 'thinning' has that share.",
            [", ".join(deep), "are" if deep[1:] else "is", max(usual.values())],
        )
    added = {
        "age_a": age_a,
        "age_sd_a": age_sd_a,
        "age_spread_a": spread_a,
        "accumulation_m_we_a": rate,
        "accumulation_sd_m_we_a": rate_sd,
        "thinning": thinning,
    }
    dated = Layer.of(
        schemas.DATED_PICKS,
        {**picks.fields(), "depth_m": depth_m, "depth_sd_m": depth_sd_m, **added},
        points_of(picks),
        picks.crs,
    )
    disagreement_a = np.fmax.reduce(spread_a)

    rates = {name: rate[horizons[name]] for name in layers}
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
    return Dated(report, dated, disagreement_a)
