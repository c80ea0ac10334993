"""A density log or a climate to a velocity model."""

from __future__ import annotations

from ..formats import schemas
from ..geophysics.errors import FirnlineError, concerning
from ..geophysics.feedback import warn
from ..geophysics.firn.ice import GRIP_ICE, Ice
from . import core
from .core.declaration import workflow
from .core.inputs import IceVelocity, Location, Number, Switch, Table, Text, mixing_law
from .core.outcome import Outcome
from .core.outputs import LayerOutput, ReportOutput, Result
from .core.places import Place, as_place
from .core.report import Report, with_error


class Firn(Outcome):
    model: core.Layer
    firn_correction_m: float
    firn_correction_sd_m: float
    firn_air_content_m: float


def _bare_ice(report: Report, site: str, ice: Ice, place: Place) -> Firn:
    from ..geophysics.firn.velocity_model import VelocityModel

    warn(
        "With no density log the ice is taken as bare. Under firn, depths will be about 10 m too "
        "small."
    )
    model = VelocityModel.uniform(ice).at_site(site, place.longitude, place.latitude)
    report.numbers(site, {"Velocity in ice (m/µs)": ice.velocity_m_us})
    return Firn(report, core.Layer.of_model(model, place.crs), 0.0, 0.0, 0.0)


@workflow(
    "Firn correction",
    group="velocity",
    keywords="firn, density, velocity, core, looyenga, kovacs, herron, langway, air content",
    INPUT=Table("density", "Density log", takes="log profile model").means(
        "Depth and density, as a layer or as the file came: text, PANGAEA, NOAA or a workbook."
    ),
    TEMPERATURE=Number("temperature_c", "Mean annual temperature (°C)", (-70, 0)).means(
        "Needed without a log. With one, it guides the extension."
    ),
    ACCUMULATION=Number("accumulation_m_we_a", "Accumulation (m w.e./a)", (0.005, 6)).means(
        "Needed without a log. With one, it guides the extension."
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
) -> Firn:
    """Makes a velocity model, and the firn correction, from a density log or from climate.

    Radio waves are faster in firn than in ice, so echoes lie deeper than the ice velocity says: by
    about 10 m on a polar ice sheet. A log that starts late or stops short is extended, and the
    uncertainty grows with that. With no log, give temperature and accumulation for the
    Herron–Langway model.

    Examples
    --------
    >>> firn = firnline.firn_correction(temperature_c=-31.7, accumulation_m_we_a=0.21)
    >>> round(firn.firn_correction_m)
    12

    Sources
    -------
    Hempel et al. 2000. Without a log, the densification model of Herron and Langway.
    """
    from ..figures.firn import firn_figure
    from ..formats.columns.quantities import DENSITY
    from ..formats.columns.single_core import log_from
    from ..geophysics.firn import correction
    from ..geophysics.firn.column import column_from_climate, column_from_log
    from ..geophysics.firn.densification import Climate
    from ..geophysics.firn.mixing import COMPARED_LAWS

    density = core.maybe_table(density, "density")
    location = as_place(location)
    report = Report()
    climate = None
    if temperature_c is not None and accumulation_m_we_a is not None:
        climate = Climate(temperature_c, accumulation_m_we_a)
    if density:
        with concerning(density.source):
            column = column_from_log(log_from(density, DENSITY), climate, surface_density_kg_m3)
    elif climate:
        column = column_from_climate(climate, surface_density_kg_m3)
    elif bare_ice and temperature_c is None and accumulation_m_we_a is None:
        return _bare_ice(report, site or "bare ice", ice, location)
    else:
        raise FirnlineError(
            "Give a density log as {INPUT}, or both {TEMPERATURE} and {ACCUMULATION}. Where there "
            "is no firn, tick {BARE_ICE}."
        )
    by_law = {law: correction.firn_correction(column, ice, law) for law in (*COMPARED_LAWS, mixing)}
    chosen = by_law[mixing]

    site = site or (density.source if density else "Herron–Langway")
    model = chosen.model.at_site(site, location.longitude, location.latitude)
    found_m = chosen.correction_m, chosen.correction_sd_m

    stages = f"{column.depth_of(550):.1f} m and {column.depth_of(830):.1f} m"
    numbers = {
        f"Firn correction ({mixing})": with_error(*found_m, "m"),
        "Firn air content": f"{column.air_content_m:.1f} m",
        "Depth of 550 and 830 kg/m³": stages,
        "Velocity in ice": with_error(ice.velocity_m_us, ice.velocity_sd_m_us, "m/µs"),
    }
    report.numbers(site, numbers)
    caption = "Density, velocity with its error, and the correction for an echo at each depth."
    report.figure(caption, firn_figure, column, chosen, by_law)
    compared = {law: f"{result.correction_m:.2f} m" for law, result in by_law.items()}
    report.numbers("Mixing laws compared", compared)
    budget = {source: f"{sd:.2f} m" for source, sd in chosen.budget_m.items()}
    report.numbers("Where the error comes from", budget)
    report.assume(
        "The firn is dry, and ice has a density of 917 kg/m³.",
        "Below the firn, depth = ice velocity × time / 2 + correction. Inside it, use the "
        "velocity model.",
    )
    return Firn(report, core.Layer.of_model(model, location.crs), *found_m, column.air_content_m)
