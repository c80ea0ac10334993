"""Recorded gathers and tables of picked times, each analysed as a site."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from os import PathLike as AnyPath
from pathlib import Path

import numpy as np

from ...formats.columns import quantities as q
from ...formats.columns.moveout import picked_gathers
from ...formats.columns.reflections import reflections_from
from ...formats.columns.table import Table
from ...formats.crs import suitable_crs
from ...formats.files import unique_name
from ...formats.radar.any_format import find_radar_files, is_radar_file, read_radar
from ...geophysics.cdp.analysis import analyse
from ...geophysics.cdp.gather import prepare_gather
from ...geophysics.cdp.picked import PickedTimes, analyse_picked
from ...geophysics.errors import FirnlineError, concerning
from ...geophysics.feedback import Transcript, held_back, note, say_in_short, steps, warn
from ...geophysics.firn.ice import Ice, water_percent
from ...geophysics.geodesy import LocalFrame
from ...geophysics.wording import worded
from ..core.given import PathsLike, TableLike, as_paths, as_table, read_table
from ..core.places import Place
from .gather_sites import Site

_TOO_DRY_SDS = 2.0  # less below zero, a water content is that of dry ice


@dataclass(frozen=True)
class Settings:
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
        with concerning(worded("Gather {}", [name])):
            found = analyse_picked(times, self.medium, self.prior, self.mixing, self.time_zero_ns)
        return Site(name, times.longitude, times.latitude, found.spread, found)


def analyses(
    given: PathsLike | TableLike, settings: Settings, columns: str, crs: str
) -> dict[str, Callable[[str], Site]]:
    """The analysis of each gather, under a name of its own."""
    found: list[tuple[str, Callable[[str], Site]]] = []
    sources: Sequence[Path | Table] = (
        find_radar_files(as_paths(given))
        if isinstance(given, (str, AnyPath, Sequence))
        else [as_table(given, "path")]
    )
    for own in sources:
        if isinstance(own, Path) and is_radar_file(own):
            found.append((own.stem, partial(settings.recorded, own)))
            continue
        table = (
            read_table(own, columns, worded("{INPUT_COLUMNS}")) if isinstance(own, Path) else own
        )
        found += [(one.name, partial(settings.picked, one)) for one in picked_gathers(table, crs)]
    if not found:
        raise FirnlineError("The folder holds no radar file. Choose a gather, or a table of times.")
    taken: set[str] = set()
    return {unique_name(name, taken): job for name, job in found}


def analysed(jobs: dict[str, Callable[[str], Site]]) -> list[Site]:
    """Those that could be analysed. If none could, that is an error."""
    sites, errors = [], []
    said: dict[str, Transcript] = {}
    for name, job in steps(jobs.items()):
        with held_back() as said[name]:
            try:
                sites.append(job(name))
            except FirnlineError as error:
                errors.append(error)
                warn("Left out. {}", [error])
    if not sites:
        raise errors[0]
    say_in_short(said, "gathers")
    return sites


def usual(values: np.ndarray) -> float | None:
    return float(np.nanmedian(values)) if np.isfinite(values).any() else None


def water_content(ice: Ice, dry: Ice) -> tuple[float, float]:
    percent, sd = water_percent(ice, dry)
    if percent < -_TOO_DRY_SDS * sd:
        warn(
            "The water content is negative: the waves are faster than in dry ice, so there is air "
            "in it. If that is firn, set {MEDIUM} to firn, or deep picks will be too deep."
        )
    return percent, sd


def placed(sites: list[Site], place: Place, crs: str) -> tuple[list[Site], str]:
    """The sites, of which a lone one may be given its place; and a CRS to map them in."""
    if place.crs:
        return [replace(sites[0], longitude=place.longitude, latitude=place.latitude)], place.crs
    longitude, latitude = np.array([(one.longitude, one.latitude) for one in sites]).T
    if len(sites) > 1 and np.isnan(longitude).any():
        warn(
            "{} of the {} sites have no position. To convert depths with them, give them one, or "
            "select a single site.",
            [np.isnan(longitude).sum(), len(sites)],
        )
    return sites, (crs or suitable_crs(longitude, latitude)) if np.isfinite(longitude).any() else ""
