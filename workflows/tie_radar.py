"""Radar lines and a core's log to a velocity model on the core's depth scale."""

from __future__ import annotations

from ..formats import schemas
from ..geophysics.feedback import steps
from . import core
from .core.declaration import workflow
from .core.inputs import Count, Location, Number, Survey, Table, scale_sd, velocity_model
from .core.outcome import Outcome
from .core.outputs import LayerOutput, ReportOutput, Result
from .core.places import Place, as_place


class RadarTied(Outcome):
    model: core.Layer
    matches: core.Layer
    ice_velocity_m_us: float | None
    ice_velocity_sd_m_us: float | None
    offset_m: float | None
    offset_sd_m: float | None
    p_value: float


@workflow(
    "Tie radar lines to a core",
    group="cores",
    keywords="tie, core, ecm, dep, sulphate, traverse, velocity, offset, isochrone, hempel",
    INPUT=Survey(),
    REFERENCE=Table("reference", "Core log", takes="log other").means(
        "Depth with ECM, DEP, sulphate or density. For several cores, add their name as 'core', "
        "and their longitude and latitude."
    ),
    LOCATION=Location("location", "Location of the core").means(
        "By default the table's own, or the velocity model's site."
    ),
    VELOCITY_MODEL=velocity_model().means(
        "Gives the firn's velocities. By default the log's densities do, or else usual firn."
    ),
    PICKS=Table("picks", "Picks", takes="picks").means(
        "Of layers, each of which is matched with its peak. By default the clearest echoes are."
    ),
    SECOND_REFERENCE=Table("second_reference", "Log of a second core", takes="log other").means(
        "Like the first."
    ),
    SECOND_LOCATION=Location("second_location", "Location of the second core").means(
        "Unless its table gives it."
    ),
    MAX_DISTANCE=Number(
        "max_distance_m", "Greatest distance to the core (m)", (1, 1e5), advanced=True
    ).means("A line must pass this near. The errors grow with the distance."),
    MAX_OFFSET=Number("max_offset_m", "Greatest offset (m)", (0.1, 500), advanced=True).means(
        "Between the core's zero and the radar's surface, as by snow that fell since the drilling."
    ),
    SCALE_SD=scale_sd(),
    SURROGATES=Count("surrogates", "Surrogates", (199, 9999), advanced=True).means(
        "Shuffled logs that the tie must beat."
    ),
    OUTPUT=LayerOutput("model", "Tied velocity model", schemas.VELOCITY_MODEL),
    MATCHES=LayerOutput("matches", "Matches", schemas.MATCHES, optional=True),
    REPORT=ReportOutput(),
    ICE_VELOCITY=Result("ice_velocity_m_us", "Velocity in ice (m/µs)"),
    ICE_VELOCITY_SD=Result("ice_velocity_sd_m_us", "Error of the velocity in ice (m/µs)"),
    OFFSET=Result("offset_m", "The core's zero below the radar's surface (m)"),
    OFFSET_SD=Result("offset_sd_m", "Error of the offset (m)"),
    P_VALUE=Result("p_value", "Chance that unrelated logs tie as well"),
)
def tie_radar(
    lines: core.LinesLike,
    reference: core.TableLike,
    *,
    location: tuple[float, float] | Place | None = None,
    velocity_model: core.ModelsLike = None,
    picks: core.TableLike | None = None,
    second_reference: core.TableLike | None = None,
    second_location: tuple[float, float] | Place | None = None,
    max_distance_m: float = 2000,
    max_offset_m: float = 25,
    scale_sd_percent: float = 0.05,
    surrogates: int = 499,
) -> RadarTied:
    """Ties a survey to a core's log, and gives a velocity model on the core's depth scale.

    The traces near the core are stacked along the layers, and compared with the log for every ice
    velocity and offset. They may be signed or power, of any phase. Give the result to
    {depth_convert} and {date_horizons}. A tie that is no better than chance changes no depth.

    Several cores get a site each. The numbers are then their medians, and the greatest p-value.

    Examples
    --------
    >>> lines = firnline.process_radar(firnline.import_radar("survey/traverse"))
    >>> firn = firnline.firn_correction("survey/density.csv")
    >>> tied = firnline.tie_radar(lines, "survey/south_core/ecm.csv", velocity_model=firn)
    >>> round(tied.ice_velocity_m_us), tied.p_value < 0.01
    (168, True)

    Sources
    -------
    Hempel et al. 2000.
    """
    from ..formats.columns import quantities as q
    from ..formats.columns.core_sites import paired_sites
    from ..formats.columns.pick_table import PickTable
    from ..formats.columns.picks import ON_LINES
    from .steps import core_ties

    lines, models = core.as_traverse(lines), core.as_models(velocity_model)
    first = core.as_table(reference, "reference"), as_place(location)[:2]
    second = core.maybe_table(second_reference, "second_reference"), as_place(second_location)[:2]
    sites = paired_sites(first, second, models, "{SECOND_REFERENCE}")
    table = core.maybe_table(picks, "picks")
    layers = PickTable.of(table, *ON_LINES, needed=q.TWTT, horizon="layer") if table else None

    search = max_offset_m, surrogates, scale_sd_percent / 100
    ties = [
        core_ties.tie_core(site, lines.lines, models, layers, max_distance_m, search)
        for site in steps(sites)
    ]
    model, matches = core_ties.tie_layers(ties, models, lines.crs)
    velocity, velocity_sd, offset_m, offset_sd_m = core_ties.usual_numbers(ties)
    p_value = max(each.tie.alignment.p_value for each in ties)
    report = core_ties.ties_report(ties)
    return RadarTied(report, model, matches, velocity, velocity_sd, offset_m, offset_sd_m, p_value)
