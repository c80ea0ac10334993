"""Layers and cores to ages and accumulation."""

from __future__ import annotations

from ..formats import schemas
from ..geophysics.constants import BED
from ..geophysics.errors import FirnlineError
from ..geophysics.firn.ice import Ice
from . import core
from .core.declaration import workflow
from .core.inputs import AUTO, Choice, Location, Number, Table, velocity_model
from .core.outcome import Outcome
from .core.outputs import LayerOutput, ReportOutput, Result
from .core.places import Place, as_place


class Dated(Outcome):
    dated: core.Layer
    disagreement_a: float


@workflow(
    "Date horizons",
    group="cores",
    keywords="age, date, accumulation, isochrone, core, mass balance",
    INPUT=Table("picks", "Picks", takes="picks").means(
        "Of internal layers, with or without depths."
    ),
    AGES=Table("ages", "Depth–age table").means(
        "Depth, and age in years, or the calendar year, BP or b2k. Optionally age_sd_a. For "
        "several cores, add their name as 'core', and their longitude and latitude."
    ),
    LOCATION=Location("location", "Location of the core").means(
        "By default the table's own, or the velocity model's site."
    ),
    SECOND_AGES=Table("second_ages", "Depth–age table of a second core").means("Like the first."),
    SECOND_LOCATION=Location("second_location", "Location of the second core").means(
        "Unless its table gives it."
    ),
    VELOCITY_MODEL=velocity_model().means(
        "Gives the firn's density. Without it the ice is taken as solid, and accumulation is too "
        "high."
    ),
    SURVEY_YEAR=Number("survey_year", "Year of the radar survey", (1900, 2200)).means(
        "For tables in calendar years, BP or b2k."
    ),
    AGE_DATUM=Choice(
        "age_datum",
        "Ages count from",
        AUTO | {"survey": "The survey", "bp": "1950 (BP)", "b2k": "2000 (b2k)"},
    ).means(
        "The survey, 1950 (bp) or 2000 (b2k). auto goes by the column's name, and asks if the ages "
        "do not come to zero at the surface."
    ),
    MAX_DISTANCE=Number(
        "max_distance_m", "Greatest distance to the core (m)", (1, 1e6), advanced=True
    ).means("A layer with no pick this near is not dated."),
    ICE_THICKNESS=Number("ice_thickness_m", "Ice thickness (m)", (1, 5000), advanced=True).means(
        "To judge thinning by. By default from the nearest bed pick."
    ),
    OUTPUT=LayerOutput("dated", "Dated picks", schemas.DATED_PICKS),
    REPORT=ReportOutput(),
    DISAGREEMENT=Result("disagreement_a", "Greatest disagreement between cores (a)"),
)
def date_horizons(
    picks: core.TableLike,
    ages: core.TableLike,
    *,
    location: tuple[float, float] | Place | None = None,
    second_ages: core.TableLike | None = None,
    second_location: tuple[float, float] | Place | None = None,
    velocity_model: core.ModelsLike = None,
    survey_year: float | None = None,
    age_datum: str = "auto",
    max_distance_m: float = 2000,
    ice_thickness_m: float | None = None,
) -> Dated:
    """Dates tracked layers where the survey passes cores, and gives the accumulation all along it.

    With several cores, the report says how far a layer's ages at them disagree. That is the one
    independent check that it was tracked rightly between them.

    The accumulation is the mean since the layer formed. Thinning by flow is not corrected, so it is
    too low for layers below about a tenth of the ice thickness. To map it, grid the field
    accumulation_m_we_a.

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
    import numpy as np

    from ..geophysics.cores import dating, layer_ages
    from ..geophysics.firn.depth import site_weights
    from ..geophysics.firn.velocity_model import VelocityModel
    from ..geophysics.geodesy import to_geocentric
    from ..geophysics.numerics import members
    from .steps import dating as steps
    from .steps.conversion import depths_of, with_depth_or_time

    stated = core.as_models(velocity_model)
    models = stated or [VelocityModel.uniform(Ice())]
    found = with_depth_or_time(core.as_table(picks, "picks"), "layer")
    longitude, latitude = found.geographic()
    if np.isnan(longitude).all():
        raise FirnlineError("{} has no positions. Use picks from lines with GPS.", [found.source])
    first = core.as_table(ages, "ages"), as_place(location)
    second = core.maybe_table(second_ages, "second_ages"), as_place(second_location)
    cores = steps.given_cores(first, second, survey_year, models, age_datum)

    points_m = to_geocentric(longitude, latitude)
    weights = site_weights(models, longitude, latitude)
    depth_m, depth_sd_m = depths_of(found, models, weights)
    horizons, known = members(found.horizon), np.column_stack([depth_m, depth_sd_m, found.trust])
    layers = layer_ages.date_layers(horizons, known, points_m, cores, max_distance_m)
    age_a, age_sd_a, spread_a = layer_ages.ages_by_pick(layers, horizons)

    mass = dating.mass_above_m(models, weights, depth_m, depth_sd_m)
    mass_m, mass_sd_m = mass if stated else steps.stated_mass_m(found, mass, depth_m)
    rate, rate_sd = dating.accumulation(mass_m, mass_sd_m, age_a, age_sd_a)
    bed_m = ice_thickness_m or dating.nearest_thickness_m(points_m, depth_m, horizons.get(BED))
    thinning = np.where(np.isnan(rate), np.nan, dating.thinning_in(cores[0].model, mass_m, bed_m))
    steps.warn_of_thinning(thinning, horizons)

    added = {"depth_m": depth_m, "depth_sd_m": depth_sd_m, "thinning": thinning}
    added |= {"age_a": age_a, "age_sd_a": age_sd_a, "age_spread_a": spread_a}
    added |= {"accumulation_m_we_a": rate, "accumulation_sd_m_we_a": rate_sd}
    dated = core.Layer.of(schemas.DATED_PICKS, found.columns | added, found.points, found.crs)
    report = steps.dating_report(layers, cores, {name: rate[horizons[name]] for name in layers})
    return Dated(report, dated, np.fmax.reduce(spread_a))
