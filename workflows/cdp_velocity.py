"""Gathers to velocity models."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from os import PathLike as AnyPath
from pathlib import Path

import numpy as np

from ..formats.crs import suitable_crs
from ..formats.files import unique_name
from ..formats.radar.any_format import find_radar_files, is_radar_file, read_radar
from ..formats.tables import quantities as q
from ..formats.tables.moveout import picked_gathers
from ..formats.tables.reflections import reflections_from
from ..formats.tables.table import Table
from ..geophysics.cdp.analysis import analyse
from ..geophysics.cdp.gather import prepare_gather
from ..geophysics.cdp.picked import PickedTimes, analyse_picked
from ..geophysics.errors import FirnlineError, concerning
from ..geophysics.feedback import Transcript, held_back, note, say_in_short, steps, warn
from ..geophysics.firn.ice import Ice, water_percent
from ..geophysics.geodesy import LocalFrame
from .core.gather_sites import Site, report_sites, site_layers
from .core.given import PathsLike, TableLike, as_paths, as_table, maybe_table, read_table
from .core.places import Place, as_place
from .core.report import Report
from .core.results import Layer, Outcome
from .core.running import workflow

_TOO_DRY_SDS = 2.0  # less below zero, a water content is that of dry ice
_PRIOR = Ice(velocity_sd_m_us=0.8)


@dataclass(frozen=True, repr=False, eq=False)
class CdpVelocity(Outcome):
    model: Layer
    reflections: Layer
    stack: Layer
    direct_velocity_m_us: float
    ice_velocity_m_us: float | None
    ice_velocity_sd_m_us: float | None
    firn_correction_m: float | None
    firn_correction_sd_m: float | None
    water_content_percent: float | None
    water_content_sd_percent: float | None
    sites: Layer


@dataclass(frozen=True)
class _Settings:
    medium: str
    prior: Ice
    mixing: str
    geometry: tuple[float | None, float | None]
    time_zero_ns: float | None
    spectrum: str
    stretch: float
    edited: Table | None

    def recorded(self, file: Path, name: str) -> Site:
        line, *others = read_radar(file)
        if others:
            warn(
                "{} holds several lines; {} was analysed. For another, import the file and choose "
                "its .nc.",
                [file.name, line.name],
            )
        with concerning(file.name):
            gather = prepare_gather(line, *self.geometry, self.time_zero_ns)
            picks = (
                reflections_from(own, gather, self.stretch) if (own := self._edits(name)) else None
            )
            found = analyse(
                gather, self.medium, self.prior, self.mixing, self.spectrum, self.stretch, picks
            )
        if not line.located.any():
            return Site(name, np.nan, np.nan, gather.spread, found)
        note("The site is the middle of the gather's GPS positions.")
        centre = LocalFrame.around(line.longitude, line.latitude)
        return Site(name, centre.longitude, centre.latitude, gather.spread, found)

    def _edits(self, name: str) -> Table | None:
        """Rows that name no site, or all of one site, are for any gather."""
        if self.edited is None:
            return None
        sites = self.edited.text(q.exactly("site"), "")
        own = (sites == name) | (sites == "")
        return self.edited if len(set(sites)) == 1 else self.edited.take(np.flatnonzero(own))

    def picked(self, times: PickedTimes, name: str) -> Site:
        if self.edited or any(own is not None for own in self.geometry):
            raise FirnlineError(
                "{FIRST_OFFSET}, {OFFSET_STEP} and {EDITED_PICKS} are for recorded gathers. Leave "
                "them empty, and edit the table of times."
            )
        with concerning(f"Gather {name}"):
            found = analyse_picked(times, self.medium, self.prior, self.mixing, self.time_zero_ns)
        return Site(name, times.longitude, times.latitude, found.spread, found)


def _jobs(
    given: PathsLike | TableLike, settings: _Settings, columns: str, crs: str
) -> dict[str, Callable[[str], Site]]:
    """The analysis of each gather, under a name of its own."""
    found: list[tuple[str, Callable[[str], Site]]] = []
    sources: Sequence[Path | Table] = (
        find_radar_files(as_paths(given))
        if isinstance(given, (str, AnyPath, Sequence))
        else [as_table(given)]
    )
    for own in sources:
        if isinstance(own, Path) and is_radar_file(own):
            found.append((own.stem, partial(settings.recorded, own)))
            continue
        table = read_table(own, columns, "INPUT_COLUMNS") if isinstance(own, Path) else own
        found += [(one.name, partial(settings.picked, one)) for one in picked_gathers(table, crs)]
    if not found:
        raise FirnlineError("The folder holds no radar file. Choose a gather, or a table of times.")
    taken: set[str] = set()
    return {unique_name(name, taken): job for name, job in found}


def _sites(jobs: dict[str, Callable[[str], Site]]) -> list[Site]:
    """Those that could be analysed. If none could, that is an error."""
    sites, errors = [], []
    said: dict[str, Transcript] = {}
    for name, job in steps(jobs.items()):
        with held_back() as said[name]:
            try:
                sites.append(job(name))
            except FirnlineError as error:
                errors.append(str(error))
                warn("Left out. {}", [error])
    if not sites:
        raise FirnlineError(errors[0])
    say_in_short(said, "gathers")
    return sites


def _usual(values: np.ndarray) -> float | None:
    return float(np.nanmedian(values)) if np.isfinite(values).any() else None


@workflow(
    medium="firn ice any",
    first_offset_m=(0, 10000),
    offset_step_m=(0.001, 1000),
    mixing="looyenga linear kovacs maxwell_garnett air_in_ice ice_in_air",
    prior=(130, 200),
    time_zero_ns=(-100000, 100000),
    spectrum="semblance ab_semblance stacked_amplitude",
    stretch_mute_percent=(5, 200),
)
def cdp_velocity(
    path: PathsLike | TableLike,
    *,
    medium: str = "firn",
    first_offset_m: float | None = None,
    offset_step_m: float | None = None,
    mixing: str = "looyenga",
    location: tuple[float, float] | Place | None = None,
    prior: Ice = _PRIOR,
    time_zero_ns: float | None = None,
    spectrum: str = "semblance",
    stretch_mute_percent: float = 50,
    edited_picks: TableLike | None = None,
    site: str = "",
    columns: str = "",
    crs: str = "",
) -> CdpVelocity:
    """Make a velocity model, and the firn correction, from a common-midpoint or WARR gather.

    Offsets and time zero are checked against the air wave. To overrule the automatic picks, edit
    `reflections` and run again with them as `edited_picks`. Several gathers give a site each; the
    numbers returned are then their medians.

    Parameters
    ----------
    path : Gather. A radar file recorded with the antennas moving apart, or several. Or a table of
        picked times, with the columns event, offset and time, and optionally gather, longitude and
        latitude. The direct waves are the events "air" and "surface".
    medium : Medium. firn: firn over ice, by ray tracing. ice: one velocity, and its water content.
        any: Dix's layers alone. One of "firn", "ice", "any".
    first_offset_m : First offset (m). Between the antennas on the nearest trace. By default from
        the header and the direct waves.
    offset_step_m : Offset step (m). How much the distance between the antennas grows each trace.
    mixing : Mixing law. How velocity follows density. air_in_ice and ice_in_air are the two limits
        of maxwell_garnett. One of "looyenga", "linear", "kovacs", "maxwell_garnett", "air_in_ice",
        "ice_in_air".
    location : Location, as longitude and latitude. Of the midpoint. By default from the gather's
        GPS, if it has one.
    prior : Expected velocity in dry ice (m/µs), as `Ice(velocity, error)`. The default was measured
        at −32 °C in central Greenland.
    time_zero_ns : Time zero at (ns). When the pulse left, on the file's time axis. Replaces the
        direct wave's.
    spectrum : Spectrum to pick on. ab_semblance also finds echoes that change sign with offset. One
        of "semblance", "ab_semblance", "stacked_amplitude".
    stretch_mute_percent : Stretch mute (%). Samples that the moveout correction would stretch by
        more are left out.
    edited_picks : Edited reflections. Used instead of automatic picks. A row needs twtt_ns and
        velocity_m_us.
    site : Site name. By default the file's name.
    columns : Columns of a table of picked times, as in "offset=2 [ft]; event=name".
    crs : Coordinate reference system. Of x and y in a table of picked times.

    Returns
    -------
    model : Velocity model.
    reflections : Reflections.
    stack : Stacked trace.
    direct_velocity_m_us : Velocity of the surface wave (m/µs).
    ice_velocity_m_us : Velocity in ice (m/µs).
    ice_velocity_sd_m_us : Error of the velocity in ice (m/µs).
    firn_correction_m : Firn correction (m).
    firn_correction_sd_m : Error of the firn correction (m).
    water_content_percent : Water content (% by volume).
    water_content_sd_percent : Error of the water content (% by volume).
    sites : Summary of each site.
    report : What was found, assumed and warned of.

    Examples
    --------
    >>> gather = firnline.cdp_velocity("survey/cdp/cdp.DT1")
    >>> round(gather.ice_velocity_m_us)
    168

    Sources
    -------
    Hempel et al. 2000, for the velocity and the firn correction; Travassos et al. 2022, for the
    semblance.
    """
    place, report = as_place(location), Report("CDP velocity")
    geometry, stretch = (first_offset_m, offset_step_m), stretch_mute_percent / 100
    settings = _Settings(
        medium, prior, mixing, geometry, time_zero_ns, spectrum, stretch, maybe_table(edited_picks)
    )
    jobs = _jobs(path, settings, columns, crs)
    if len(jobs) > 1 and (site or place.crs):
        raise FirnlineError(
            "{SITE} and {LOCATION} are for one gather, and there are {}. Leave them empty.",
            [len(jobs)],
        )
    sites = _sites({site or name: job for name, job in jobs.items()})
    if place.crs:
        sites = [replace(sites[0], longitude=place.longitude, latitude=place.latitude)]
    longitude, latitude = np.array([(one.longitude, one.latitude) for one in sites]).T
    if len(sites) > 1 and np.isnan(longitude).any():
        warn(
            "{} of the {} sites have no position. To convert depths with them, give them one, or "
            "select a single site.",
            [np.isnan(longitude).sum(), len(sites)],
        )
    crs = place.crs or (
        crs or suitable_crs(longitude, latitude) if np.isfinite(longitude).any() else ""
    )
    model, reflections, stack, summary = site_layers(sites, crs, mixing, prior)
    ice = [_usual(summary[name]) for name in ("ice_velocity_m_us", "ice_velocity_sd_m_us")]
    firn = [_usual(summary[name]) for name in ("firn_correction_m", "firn_correction_sd_m")]
    water = _water(Ice(ice[0], ice[1]), prior) if ice[0] and ice[1] and not firn[1] else None
    report_sites(report, sites, summary, water)
    return CdpVelocity(
        report,
        model,
        reflections,
        stack,
        _usual(summary["surface_velocity_m_us"]) or np.nan,
        ice[0],
        ice[1],
        firn[0],
        firn[1],
        water[0] if water else None,
        water[1] if water else None,
        summary,
    )


def _water(ice: Ice, dry: Ice) -> tuple[float, float]:
    percent, sd = water_percent(ice, dry)
    if percent < -_TOO_DRY_SDS * sd:
        warn(
            "The water content is negative: the waves are faster than in dry ice, so there is air "
            "in it. If that is firn, set {MEDIUM} to firn, or deep picks will be too deep."
        )
    return percent, sd
