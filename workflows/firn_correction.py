"""A density log or a climate to a velocity model."""

from __future__ import annotations

from ..formats import schemas
from ..geophysics.errors import FirnlineError, concerning
from ..geophysics.feedback import warn
from ..geophysics.firn.ice import GRIP_ICE, Ice
from . import core
from .core.declaration import workflow
from .core.inputs import (
    IceVelocity,
    Location,
    Number,
    Raster,
    Shapes,
    Switch,
    Table,
    Text,
    mixing_law,
)
from .core.outcome import Outcome
from .core.outputs import LayerOutput, ReportOutput, Result
from .core.places import Place, as_place
from .core.report import Report, with_error


class Firn(Outcome):
    model: core.Layer
    firn_correction_m: float
    firn_correction_sd_m: float
    firn_air_content_m: float


def _bare_ice(site: str, ice: Ice, place: Place) -> Firn:
    from ..geophysics.firn.velocity_model import VelocityModel

    warn(
        "With no density log the ice is taken as bare. Under firn, depths will be about 10 m too "
        "small."
    )
    model = VelocityModel.uniform(ice).at_site(site, place.longitude, place.latitude)
    report = Report()
    report.numbers(
        site, {"Velocity in ice": with_error(ice.velocity_m_us, ice.velocity_sd_m_us, "m/µs")}
    )
    return Firn(report, core.Layer.of_model(model, place.crs), 0.0, 0.0, 0.0)


@workflow(
    "Firn correction",
    group="velocity",
    keywords="firn, density, velocity, core, looyenga, kovacs, herron, langway, air content",
    INPUT=Table("density", "Density log", takes="log profile model").means(
        "Depth with density or permittivity, as a layer or as the file came: text, PANGAEA, NOAA "
        "or a workbook."
    ),
    TEMPERATURE=Number("temperature_c", "Mean annual temperature (°C)", (-70, 0)).means(
        "Needed without a log. With one, it guides the extension."
    ),
    ACCUMULATION=Number("accumulation_m_we_a", "Accumulation (m w.e./a)", (0.005, 6)).means(
        "Needed without a log. With one, it guides the extension."
    ),
    TEMPERATURE_MAP=Raster("temperature_map", "Map of the temperature (°C)").means(
        "In place of {TEMPERATURE} and a log, for firn that changes along {LINES}. It may be in K."
    ),
    ACCUMULATION_MAP=Raster("accumulation_map", "Map of the accumulation (m w.e./a)").means(
        "Likewise, in place of {ACCUMULATION}. It may be in mm w.e./a."
    ),
    LINES=Shapes("lines", "Survey or picks", takes="traverse picks").means(
        "Where the maps are read. The model gets as many sites along them as it needs."
    ),
    SURFACE_DENSITY=Number("surface_density_kg_m3", "Surface density (kg/m³)", (100, 800)).means(
        "Of the top metre, where no log gives it."
    ),
    MIXING=mixing_law(),
    ICE_VELOCITY=IceVelocity(),
    LOCATION=Location("location", "Location").means(
        "Where the log is from. Needed to interpolate between several sites."
    ),
    SITE=Text("site", "Site name", advanced=True).means("By default the log's name."),
    BARE_ICE=Switch(
        "bare_ice", "Bare ice, if neither log nor climate is given", advanced=True
    ).means("Then the model is solid ice from the surface down, and the correction is zero."),
    OUTPUT=LayerOutput("model", "Velocity model", schemas.VELOCITY_MODEL),
    REPORT=ReportOutput(),
    FIRN_CORRECTION=Result("firn_correction_m", "Firn correction (m)"),
    FIRN_CORRECTION_SD=Result("firn_correction_sd_m", "Error of the firn correction (m)"),
    FIRN_AIR_CONTENT=Result("firn_air_content_m", "Firn air content (m)"),
)
def firn_correction(
    density: core.TableLike | None = None,
    *,
    temperature_c: float | None = None,
    accumulation_m_we_a: float | None = None,
    surface_density_kg_m3: float = 350,
    mixing: str = "looyenga",
    ice: Ice = GRIP_ICE,
    location: tuple[float, float] | Place | None = None,
    site: str = "",
    bare_ice: bool = False,
    temperature_map: core.RasterLike | None = None,
    accumulation_map: core.RasterLike | None = None,
    lines: core.ShapesLike | None = None,
) -> Firn:
    """Makes a velocity model, and the firn correction, from a density log or from climate.

    Radio waves are faster in firn than in ice, so echoes lie deeper than the ice velocity says: by
    about 10 m on a polar ice sheet. A log that starts late or stops short is extended, and the
    uncertainty grows with that. With no log, give temperature and accumulation for the
    Herron–Langway model. With maps of them, the model has several sites, and the numbers are
    those of the one with the middle correction.

    Examples
    --------
    >>> firn = firnline.firn_correction(temperature_c=-31.7, accumulation_m_we_a=0.21)
    >>> round(firn.firn_correction_m)
    12

    Sources
    -------
    Hempel et al. 2000. Without a log, the densification model of Herron and Langway.
    """
    from ..geophysics.firn.column import column_from_climate, column_from_log
    from ..geophysics.firn.correction import firn_correction as correction_of
    from ..geophysics.firn.densification import Climate
    from .steps import firn_sites

    log, location = core.maybe_table(density, "density"), as_place(location)
    maps = core.maybe_raster(temperature_map), core.maybe_raster(accumulation_map)
    if any(maps):
        if log:
            raise FirnlineError("Give either a log as {INPUT}, or maps of the climate.")
        shapes = core.maybe_shapes(lines, "lines")
        given = maps[0] or temperature_c, maps[1] or accumulation_m_we_a
        sites = firn_sites.sites_along(shapes, *given, surface_density_kg_m3, ice, mixing)
        crs = (shapes and shapes.table.crs) or "EPSG:4326"
    else:
        climate = None
        if temperature_c is not None and accumulation_m_we_a is not None:
            climate = Climate(temperature_c, accumulation_m_we_a)
        if log:
            with concerning(log.source):
                measured = firn_sites.density_log(log, mixing, ice)
                column = column_from_log(measured, climate, surface_density_kg_m3)
        elif climate:
            column = column_from_climate(climate, surface_density_kg_m3)
        elif bare_ice and temperature_c is None and accumulation_m_we_a is None:
            return _bare_ice(site or "bare ice", ice, location)
        else:
            raise FirnlineError(
                "Give a density log as {INPUT}, or both {TEMPERATURE} and {ACCUMULATION}. Where "
                "there is no firn, tick {BARE_ICE}."
            )
        name, crs = site or (log.source if log else "Herron–Langway"), location.crs
        sites = [
            firn_sites.FirnSite(name, location[:2], column, correction_of(column, ice, mixing))
        ]
    models = core.Layer.joined([core.Layer.of_model(each.model, crs) for each in sites])
    report = firn_sites.firn_report(sites, ice, mixing)
    return Firn(report, models, *firn_sites.middle_of(sites).numbers_m)
