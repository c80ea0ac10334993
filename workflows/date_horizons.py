"""Layers and cores to ages and accumulation."""

from __future__ import annotations

from dataclasses import replace

from ..formats import schemas
from ..geophysics.firn.ice import Ice
from . import core
from .core.declaration import workflow
from .core.inputs import AUTO, Choice, Location, Number, Raster, Table, velocity_model
from .core.outcome import Outcome
from .core.outputs import LayerOutput, ReportOutput, Result
from .core.places import Place, as_place

_FLOW_MODELS = {
    "lliboutry": "Lliboutry",
    "dansgaard_johnsen": "Dansgaard–Johnsen",
    "nye": "Nye",
    "none": "None",
}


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
        "several cores, add their name as 'core', and their longitude and latitude. For published "
        "ages of the layers, give 'horizon' in place of the depth."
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
        "For the flow model. By default from the nearest bed pick."
    ),
    FLOW_MODEL=Choice("flow_model", "Flow model", _FLOW_MODELS).means(
        "Corrects the accumulation for thinning. The shape of the first two is fitted to the ages."
    ),
    FLOW_SD=Number("flow_sd_percent", "Error of the flow model (%)", (0, 100), advanced=True).means(
        "As a share of its correction. It stands for melting, and for flow that is not steady."
    ),
    FLOW_SPEED=Raster("flow_speed", "Map of the surface speed (m/a)", advanced=True).means(
        "To flag the picks whose snow fell too far upstream for a local accumulation."
    ),
    SCALE_CORRELATION=Number(
        "scale_correlation", "Correlation of the cores' dating errors", (0, 1), advanced=True
    ).means("Near 1 if the cores are dated by the same eruptions; 0 if each was counted alone."),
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
    flow_model: str = "lliboutry",
    flow_sd_percent: float = 15,
    flow_speed: core.RasterLike | None = None,
    scale_correlation: float = 0.9,
) -> Dated:
    """Dates tracked layers where the survey passes cores, and gives the accumulation all along it.

    With several cores, the report says how far a layer's ages at them disagree. That is the one
    independent check that it was tracked rightly between them.

    The accumulation is the mean since the layer formed, and also that up to the layer above. It is
    corrected for thinning if the picks include the bed, or a thickness is given. To map it, grid
    the field accumulation_m_we_a.

    Examples
    --------
    >>> picks = {"longitude": -65.5, "latitude": 67.2, "horizon": "ash", "depth_m": [20.0]}
    >>> firn = firnline.firn_correction("survey/density.csv", location=(-65.5, 67.2))
    >>> dated = firnline.date_horizons(picks, "survey/core/ages.csv", velocity_model=firn)
    >>> round(float(dated["accumulation_m_we_a"][0]), 2)
    0.25

    Sources
    -------
    Hempel et al. 2000, who join GRIP to GISP2 in this way. Nye 1963, Dansgaard and Johnsen 1969
    and Lliboutry 1979 for the flow, and Waddington et al. 2007 for where it is local.
    """
    import numpy as np

    from ..geophysics.cores.accumulation import Level
    from ..geophysics.cores.layer_ages import ages_by_pick
    from ..geophysics.firn.velocity_model import VelocityModel
    from ..geophysics.numerics import members
    from .steps import accumulation, dating, isochrones
    from .steps.conversion import with_depth_or_time, with_depths

    stated = core.as_models(velocity_model)
    models = stated or [VelocityModel.uniform(Ice())]
    found = with_depths(with_depth_or_time(core.as_table(picks, "picks"), "layer"), models)
    first = core.as_table(ages, "ages"), as_place(location)
    second = core.maybe_table(second_ages, "second_ages"), as_place(second_location)
    datum, horizons = (survey_year, age_datum), members(found.horizon)
    layers, cores = dating.layers_and_cores(
        found, (first, second), models, datum, max_distance_m, scale_correlation
    )
    found = dating.with_slips_flagged(found, layers)
    age_a, age_sd_a, spread_a = ages_by_pick(layers, horizons)
    scales = dating.scale_texts(found, layers, cores)
    stack = isochrones.dated_layers(found, age_a, age_sd_a, scales)

    known = bool(stated), survey_year is not None
    mass_m, column_m = accumulation.masses_m(found, models, *known, ice_thickness_m)
    is_corrected, speed = flow_model != "none", core.maybe_raster(flow_speed)
    model, shares = flow_model if is_corrected else "nye", mass_m[0] / column_m[0]
    flow = accumulation.flow_of(model, stack, shares, cores, ice_thickness_m)
    flow = replace(flow, error_share=flow_sd_percent / 100)
    level = Level(mass_m[0], mass_m[1], age_a, age_sd_a)
    rates = accumulation.rates_of(stack, level, column_m, flow, is_corrected, speed)

    added = {"depth_m": found.depth_m, "depth_sd_m": found.depth_sd_m} | rates.fields()
    added |= {"age_a": age_a, "age_sd_a": age_sd_a, "age_spread_a": spread_a, "age_scale": scales}
    dated = core.Layer.of(schemas.DATED_PICKS, found.columns | added, found.points, found.crs)
    report = dating.dating_report(stack, layers, cores, rates)
    isochrones.add_age_sections(report, stack)
    return Dated(report, dated, np.fmax.reduce(spread_a))
