"""A density log or a climate to a velocity model."""

from __future__ import annotations

from dataclasses import dataclass

from ..figures.firn import firn_figure
from ..formats.tables.contents import log_from
from ..formats.tables.quantities import DENSITY
from ..geophysics.errors import FirnlineError, concerning
from ..geophysics.feedback import warn
from ..geophysics.firn import correction
from ..geophysics.firn.column import column_from_climate, column_from_log
from ..geophysics.firn.densification import Climate
from ..geophysics.firn.ice import Ice
from ..geophysics.firn.mixing import COMPARED_LAWS
from ..geophysics.firn.velocity_model import VelocityModel
from .core.given import (
    TableLike,
    maybe_table,
)
from .core.places import Place, as_place
from .core.report import Report, with_error
from .core.results import Layer, Outcome
from .core.running import workflow

_ICE = Ice()


@dataclass(frozen=True, repr=False, eq=False)
class Firn(Outcome):
    model: Layer
    firn_correction_m: float
    firn_correction_sd_m: float
    firn_air_content_m: float


def _bare_ice(report: Report, site: str, ice: Ice, place: Place) -> Firn:
    warn(
        "With no density log the ice is taken as bare. Under firn, depths will be about 10 m too "
        "small."
    )
    model = VelocityModel.uniform(ice).at_site(site, place.longitude, place.latitude)
    report.numbers(site, {"Velocity in ice (m/µs)": ice.velocity_m_us})
    return Firn(report, Layer.of_model(model, place.crs), 0.0, 0.0, 0.0)


@workflow(
    temperature_c=(-70, 0),
    accumulation_m_we_a=(0.005, 6),
    surface_density_kg_m3=(100, 800),
    mixing="looyenga linear kovacs maxwell_garnett air_in_ice ice_in_air",
    ice=(130, 200),
)
def firn_correction(
    density: TableLike | None = None,
    *,
    temperature_c: float | None = None,
    accumulation_m_we_a: float | None = None,
    surface_density_kg_m3: float = 350,
    mixing: str = "looyenga",
    ice: Ice = _ICE,
    location: tuple[float, float] | Place | None = None,
    site: str = "",
    bare_ice: bool = False,
) -> Firn:
    """Make a velocity model, and the firn correction, from a density log or from climate.

    Radio waves are faster in firn than in ice, so echoes lie deeper than the ice velocity says: by
    about 10 m on a polar ice sheet. A log that starts late or stops short is extended, and the
    uncertainty grows with that. With no log, give temperature and accumulation for the
    Herron–Langway model.

    Parameters
    ----------
    density : Density log. Depth and density, as a layer or as the file came: text, PANGAEA, NOAA or
        a workbook.
    temperature_c : Mean annual temperature (°C). Needed without a log. With one, it guides the
        extension.
    accumulation_m_we_a : Accumulation (m w.e./a). Needed without a log. With one, it guides the
        extension.
    surface_density_kg_m3 : Surface density (kg/m³). Of the top metre, where no log gives it.
    mixing : Mixing law. How velocity follows density. air_in_ice and ice_in_air are the two limits
        of maxwell_garnett. One of "looyenga", "linear", "kovacs", "maxwell_garnett", "air_in_ice",
        "ice_in_air".
    ice : Velocity in ice (m/µs), as `Ice(velocity, error)`. The default was measured at −32 °C in
        central Greenland.
    location : Location, as longitude and latitude. Where the log is from. Needed to interpolate
        between several sites.
    site : Site name. By default the log's name.
    bare_ice : Bare ice, if neither log nor climate is given. Then the model is solid ice from the
        surface down, and the correction is zero.

    Returns
    -------
    model : Velocity model.
    firn_correction_m : Firn correction (m).
    firn_correction_sd_m : Error of the firn correction (m).
    firn_air_content_m : Firn air content (m).
    report : What was found, assumed and warned of.

    Examples
    --------
    >>> firn = firnline.firn_correction(temperature_c=-31.7, accumulation_m_we_a=0.21)
    >>> round(firn.firn_correction_m)
    12

    Sources
    -------
    Hempel et al. 2000. Without a log, the densification model of Herron and Langway.
    """
    density = maybe_table(density)
    location = as_place(location)
    report = Report("Firn correction")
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
    model = Layer.of_model(
        chosen.model.at_site(site, location.longitude, location.latitude),
        location.crs,
    )
    firn_correction_m, firn_correction_sd_m = chosen.correction_m, chosen.correction_sd_m
    firn_air_content_m = column.air_content_m

    report.numbers(
        site,
        {
            f"Firn correction ({mixing})": with_error(
                chosen.correction_m, chosen.correction_sd_m, "m"
            ),
            "Firn air content": f"{column.air_content_m:.1f} m",
            "Depth of 550 and 830 kg/m³": f"{column.depth_of(550):.1f} m and "
            f"{column.depth_of(830):.1f} m",
            "Velocity in ice": with_error(ice.velocity_m_us, ice.velocity_sd_m_us, "m/µs"),
        },
    )
    report.figure(
        "Density, velocity with its error, and the correction for an echo at each depth.",
        firn_figure,
        column,
        chosen,
        by_law,
    )
    report.numbers(
        "Mixing laws compared",
        {law: f"{result.correction_m:.2f} m" for law, result in by_law.items()},
    )
    report.numbers(
        "Where the error comes from",
        {source: f"{sd:.2f} m" for source, sd in chosen.budget_m.items()},
    )
    report.assume(
        "The firn is dry, and ice has a density of 917 kg/m³.",
        "Below the firn, depth = ice velocity × time / 2 + correction. Inside it, use the "
        "velocity model.",
    )
    return Firn(report, model, firn_correction_m, firn_correction_sd_m, firn_air_content_m)
