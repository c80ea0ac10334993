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
from ...geophysics.cdp.spread import Setup
from ...geophysics.errors import FirnlineError, concerning
from ...geophysics.feedback import Transcript, buffered, note, steps, summarise, warn
from ...geophysics.firn.ice import Ice, water_percent
from ...geophysics.geodesy import LocalFrame
from ...geophysics.wording import worded
from ..core.given import PathsLike, TableLike, as_paths, as_table, read_table
from ..core.places import Place
from .gather_sites import Site

_TOO_DRY_SDS = 2.0  # less below zero, a water content is that of dry ice
# Sites for gathers are chosen to be level; and a line along one gives its dip to about this.
_UNKNOWN_DIP_DEG, _MEASURED_DIP_DEG = 0.4, 0.1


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
    setup: Setup
    alone: bool = True

    def recorded(self, file: Path, name: str) -> Site:
        line, *others = read_radar(file)
        if others:
            warn(
                "{} holds several lines; {} was analysed. For another, import the file and choose "
                "its .nc.",
                [file.name, line.name],
            )
        with concerning(file.name):
            gather = prepare_gather(line, *self.geometry, self.time_zero_ns, self.setup)
            picks = (
                reflections_from(edits, gather, self.stretch)
                if (edits := self._edits(name))
                else None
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
        """The rows of this site. A lone gather takes those of one site, whatever its name."""
        if self.edited is None:
            return None
        sites = self.edited.text(q.exactly("site"), "")
        if self.alone and len(set(sites)) == 1:
            if sites[0] not in ("", name):
                warn(
                    "{EDITED_PICKS} are of the site '{}', and were used for '{}'. If that is "
                    "another gather, the result is wrong: leave them out.",
                    [sites[0], name],
                )
            return self.edited
        if not len(rows := np.flatnonzero((sites == name) | (sites == ""))):
            note("{EDITED_PICKS} has no row for this site, so it was picked automatically.")
            return None
        return self.edited.take(rows)

    def picked(self, times: PickedTimes, name: str) -> Site:
        if self.edited or any(value is not None for value in self.geometry):
            raise FirnlineError(
                "{FIRST_OFFSET}, {OFFSET_STEP} and {EDITED_PICKS} are for recorded gathers. Leave "
                "them empty, and edit the table of times."
            )
        with concerning(worded("Gather {}", [name])):
            found = analyse_picked(
                times, self.medium, self.prior, self.mixing, self.time_zero_ns, self.setup
            )
        return Site(name, times.longitude, times.latitude, found.spread, found)


def setup_of(
    kind: str,
    dip_deg: float | None,
    dip_sd_deg: float | None,
    tape_percent: float,
    clock_percent: float,
) -> Setup:
    if kind == "midpoint":
        if dip_deg:
            note("About a common midpoint a slight dip changes nothing, so {DIP} was not used.")
        return Setup(tape_percent / 100, clock_percent / 100)
    if dip_sd_deg is None:
        dip_sd_deg = _UNKNOWN_DIP_DEG if dip_deg is None else _MEASURED_DIP_DEG
    dip_rad, dip_sd_rad = np.radians([dip_deg or 0.0, dip_sd_deg]).tolist()
    return Setup(tape_percent / 100, clock_percent / 100, dip_rad, dip_sd_rad)


def analyses(
    given: PathsLike | TableLike, settings: Settings, columns: str, crs: str
) -> dict[str, Callable[[str], Site]]:
    """The analysis of each gather, under a name of its own."""
    found: list[tuple[str, Path | PickedTimes]] = []
    sources: Sequence[Path | Table] = (
        find_radar_files(as_paths(given))
        if isinstance(given, (str, AnyPath, Sequence))
        else [as_table(given, "path")]
    )
    for source in sources:
        if isinstance(source, Path) and is_radar_file(source):
            found.append((source.stem, source))
            continue
        table = (
            read_table(source, columns, worded("{INPUT_COLUMNS}"))
            if isinstance(source, Path)
            else source
        )
        found += [(one.name, one) for one in picked_gathers(table, crs)]
    if not found:
        raise FirnlineError("The folder holds no radar file. Choose a gather, or a table of times.")
    taken: set[str] = set()
    named = {unique_name(name, taken): gather for name, gather in found}
    settings = replace(settings, alone=len(named) == 1)
    if settings.edited and not settings.alone:
        _check_sites(settings.edited, list(named))
    return {
        name: partial(settings.recorded, one)
        if isinstance(one, Path)
        else partial(settings.picked, one)
        for name, one in named.items()
    }


def _check_sites(edited: Table, names: list[str]) -> None:
    if strange := set(edited.text(q.exactly("site"), "")) - set(names):
        raise FirnlineError(
            "{}: with several gathers, each row's 'site' must name its own ({}), but some have "
            "'{}'. Fill in that column.",
            [edited.source, ", ".join(names[:5]), min(strange)],
        )


def analysed(jobs: dict[str, Callable[[str], Site]]) -> list[Site]:
    """Those that could be analysed. If none could, that is an error."""
    sites, errors = [], []
    said: dict[str, Transcript] = {}
    for name, job in steps(jobs.items()):
        with buffered() as said[name]:
            try:
                sites.append(job(name))
            except FirnlineError as error:
                errors.append(error)
                if len(jobs) > 1:
                    warn("Left out. {}", [error])
    if not sites:
        raise errors[0]
    summarise(said, "gathers")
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
