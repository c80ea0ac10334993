"""The firn of one site from its log, or of sites along a traverse from maps of the climate."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import nullcontext
from dataclasses import dataclass

import numpy as np

from ...figures.firn import firn_figure, ice_velocity_figure
from ...formats.columns import quantities as q
from ...formats.columns.coordinates import geographic, located
from ...formats.columns.core_logs import CONDUCTIVITY, LOSS_FACTOR, PERMITTIVITY
from ...formats.columns.single_core import log_from
from ...formats.columns.table import Table
from ...formats.crs import WGS84
from ...formats.raster import Raster
from ...formats.shapes import Shapes
from ...geophysics.constants import ICE_DENSITY_KG_M3, LIGHT_M_US
from ...geophysics.cores.decomp import ICE_PERMITTIVITY
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note, silenced, steps, warn
from ...geophysics.firn.climate_sites import MOST_SITES, air_contents_m, representative_sites
from ...geophysics.firn.column import FirnColumn, column_from_climate
from ...geophysics.firn.correction import FirnCorrection, firn_correction
from ...geophysics.firn.densification import CLOSE_OFF_KG_M3, CRITICAL_KG_M3, Climate
from ...geophysics.firn.ice import Ice
from ...geophysics.firn.mixing import COMPARED_LAWS, density_from_velocity
from ...geophysics.firn.velocity_model import VelocityModel
from ...geophysics.geodesy import interpolate_track, path_length_m, to_geocentric
from ...geophysics.logs import Log
from ...geophysics.wording import worded
from ..core.report import Report, with_error

TEMPERATURES_C, ACCUMULATIONS_M_WE_A = (-70, 0), (0.005, 6)
_PLACES = 1000  # at which the maps are read
_ICE_FROM_M, _LEVEL_SHARE, _LEAST_ICE_PERMITTIVITY = 100.0, 0.004, 3.08  # a log that ends in ice
_KELVIN = 273.15
_NOTED_MISS_M = 0.5  # of air
_MOST_PERMITTIVITY = 4  # dry firn lies between air's 1 and ice's 3.2


@dataclass(frozen=True)
class FirnSite:
    name: str
    place: tuple[float, float]
    column: FirnColumn
    correction: FirnCorrection

    @property
    def model(self) -> VelocityModel:
        return self.correction.model.at_site(self.name, *self.place)

    @property
    def numbers_m(self) -> tuple[float, float, float]:
        """The correction, its error, and the air content."""
        found = self.correction
        return found.correction_m, found.correction_sd_m, self.column.air_content_m


def _plateau(log: Log) -> float:
    """The permittivity of its deep end, if that has all but stopped rising."""
    sixths = (log.depth_m // (log.depth_m[-1] / 6 + 1e-9) == n for n in (4, 5))
    upper, lower = (np.median(log.values[part]) if part.any() else np.nan for part in sixths)
    return (
        float(lower)
        if log.depth_m[-1] > _ICE_FROM_M and abs(lower / upper - 1) < _LEVEL_SHARE
        else np.nan
    )


def density_log(table: Table, law: str, ice: Ice) -> Log:
    """Its densities; or those that its permittivities stand for, by the velocities' own law."""
    if table.has(q.DENSITY) or not table.has(PERMITTIVITY):
        return log_from(table, q.DENSITY)
    log = log_from(table, PERMITTIVITY)
    if not 1 < np.median(log.values) < _MOST_PERMITTIVITY:
        cause = worded(
            "its permittivities are near {:g}, and dry firn's are from 1 to 3.2.",
            [np.median(log.values)],
        )
        raise table.error(cause, "permittivity=<column>")
    is_dep = table.has(CONDUCTIVITY) or table.has(LOSS_FACTOR)
    ice_m_us = LIGHT_M_US / np.sqrt(ICE_PERMITTIVITY) if is_dep else ice.velocity_m_us
    if (plateau := _plateau(log)) > _LEAST_ICE_PERMITTIVITY:
        ice_m_us = LIGHT_M_US / np.sqrt(plateau)
    note(
        "{}: solid ice is taken to have a permittivity of {:.2f}.",
        [table.source, (LIGHT_M_US / ice_m_us) ** 2],
    )
    return Log(
        log.depth_m,
        density_from_velocity(LIGHT_M_US / np.sqrt(np.maximum(log.values, 1)), law, ice_m_us),
    )


def _places_deg(lines: Shapes) -> np.ndarray:
    """Evenly along its lines, or among its points."""
    paths = [path[:, :2] for _, path in lines.parts(WGS84)] if lines.table.crs else []
    places = [np.column_stack(geographic(located(lines.table)))] * (not paths)
    for path in paths:
        along_m = path_length_m(to_geocentric(*path.T))
        even_m = np.linspace(0, along_m[-1], max(_PLACES // len(paths), 2))
        places.append(np.column_stack(interpolate_track(even_m, along_m, *path.T)))
    known = np.vstack(places)[np.isfinite(np.vstack(places)).all(axis=1)]
    if not len(known):
        raise FirnlineError(
            "{} has no positions. Use lines or picks with GPS.", [lines.table.source]
        )
    return known[np.unique(np.linspace(0, len(known) - 1, _PLACES).astype(int))]


def _read(given: Raster | float, places_deg: np.ndarray, within: tuple[float, float]) -> np.ndarray:
    """A map in kelvin or in millimetres cannot be taken for one in °C or metres."""
    if not isinstance(given, Raster):
        return np.full(len(places_deg), given)
    name, values = given.name or given.source, given.sample(places_deg, WGS84)
    if np.isnan(values).any():  # climate models count longitudes from 0 to 360
        values = np.fmax(values, given.sample(places_deg + np.array([360, 0]), WGS84))
    if np.isnan(values).all():
        raise FirnlineError("{} has no value along {LINES}. Check the CRS of both.", [name])
    if np.nanmedian(values) > _KELVIN / 2 and within is TEMPERATURES_C:
        note("{} was read in kelvin.", [name])
        values = values - _KELVIN
    elif np.nanmedian(values) > within[1] and within is ACCUMULATIONS_M_WE_A:
        warn(
            "{} has values near {:.0f}, and was read in mm w.e./a, or kg/m² a year.",
            [name, np.nanmedian(values)],
        )
        values = values / 1000
    if not (usable := (values >= within[0]) & (values <= within[1])).any():
        raise FirnlineError(
            "{} has values near {:g} along {LINES}, and firn needs {:g} to {:g}. Check its unit.",
            [name, np.nanmedian(values), *within],
        )
    if not usable.all():
        warn(
            "{} has no value from {:g} to {:g} along {:.0%} of {LINES}. The nearest firn is used "
            "there, which is wrong on bare ice.",
            [name, *within, 1 - usable.mean()],
        )
    return np.where(usable, values, np.nan)


def sites_along(
    lines: Shapes | None,
    temperature: Raster | float | None,
    accumulation: Raster | float | None,
    surface_density_kg_m3: float,
    ice: Ice,
    law: str,
) -> list[FirnSite]:
    if lines is None or temperature is None or accumulation is None:
        raise FirnlineError(
            "Maps of the climate need {LINES}, and both a temperature and an accumulation."
        )
    places_deg = _places_deg(lines)
    climates = np.column_stack(
        [
            _read(temperature, places_deg, TEMPERATURES_C),
            _read(accumulation, places_deg, ACCUMULATIONS_M_WE_A),
        ]
    )
    if not (known := np.isfinite(climates).all(axis=1)).any():
        raise FirnlineError(
            "The two maps have no values at the same part of {LINES}. Check their CRS."
        )
    places_deg, climates = places_deg[known], climates[known]
    chosen, miss_m = representative_sites(
        places_deg, air_contents_m(climates, surface_density_kg_m3)
    )
    if miss_m > _NOTED_MISS_M:
        warn(
            "Between {} sites, the maps' air content is missed by up to {:.1f} m. For more detail, "
            "give the lines in parts.",
            [MOST_SITES, miss_m],
        )
    sites: list[FirnSite] = []
    warmest = max(chosen, key=lambda row: climates[row, 0])
    for row in steps(chosen):
        with nullcontext() if row == warmest else silenced():  # one warning of melt is enough
            column = column_from_climate(Climate(*climates[row]), surface_density_kg_m3)
        name = "{} ({:.1f} °C, {:.3f} m w.e./a)".format(len(sites) + 1, *climates[row])
        sites.append(
            FirnSite(name, tuple(places_deg[row]), column, firn_correction(column, ice, law))
        )
    return sites


def firn_report(sites: Sequence[FirnSite], ice: Ice, law: str) -> Report:
    """Of several sites, the one with the middle correction is shown in full."""
    report = Report()
    if len(sites) > 1:
        header = "Site", "Longitude", "Latitude", "Firn correction (m)", "± (m)", "Air content (m)"
        report.table(
            "Sites",
            header,
            [(s.name, *(f"{d:.4f}" for d in s.place), *np.round(s.numbers_m, 1)) for s in sites],
        )
    site = middle_of(sites)
    column, chosen = site.column, site.correction
    by_law: Mapping[str, FirnCorrection] = {
        each: firn_correction(column, ice, each) for each in (*COMPARED_LAWS, law)
    }
    numbers = {
        f"Firn correction ({law})": with_error(chosen.correction_m, chosen.correction_sd_m, "m"),
        "Firn air content": f"{column.air_content_m:.1f} m",
        "Depth of 550 and 830 kg/m³": " and ".join(
            f"{column.depth_of(d):.1f} m" for d in (CRITICAL_KG_M3, CLOSE_OFF_KG_M3)
        ),
        "Velocity in ice": with_error(ice.velocity_m_us, ice.velocity_sd_m_us, "m/µs"),
    }
    report.numbers(site.name, numbers)
    caption = "Density, velocity with its error, and the correction for an echo at each depth."
    report.figure(caption, firn_figure, column, chosen, by_law)
    report.numbers(
        "Mixing laws compared", {n: f"{c.correction_m:.2f} m" for n, c in by_law.items()}
    )
    report.budget("the correction", chosen.budget_m, "m")
    caption = "Velocity in ice against temperature, as in figure 6 of Hempel et al. 2000."
    report.figure(caption, ice_velocity_figure, ice)
    report.assume(
        f"The firn is dry, and ice has a density of {ICE_DENSITY_KG_M3:g} kg/m³.",
        "Below the firn, depth = ice velocity × time / 2 + correction. Inside it, use the "
        "velocity model.",
    )
    return report


def middle_of(sites: Sequence[FirnSite]) -> FirnSite:
    return sorted(sites, key=lambda site: site.numbers_m)[len(sites) // 2]
