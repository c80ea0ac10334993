"""The cores of a table, and where each of them is."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.firn.velocity_model import VelocityModel
from ...geophysics.numerics import members
from ...geophysics.wording import worded
from ..files import unique_name
from . import quantities as q
from .coordinates import geographic, located
from .table import Table


class CoreSite(NamedTuple):
    """`table` has its own rows. Its position is NaN if that is unknown."""

    name: str
    longitude: float
    latitude: float
    table: Table


def core_sites(
    table: Table,
    place: tuple[float, float],
    models: Sequence[VelocityModel],
    setting: str = "{LOCATION}",
    must_be_placed: bool = True,
) -> list[CoreSite]:
    """They are told apart by a `core` column, or by their positions.

    A lone core is at `place`, a longitude and latitude that `setting` gives, unless that is NaN.
    Otherwise a core is where its rows are, or at the velocity model of its name, or the only one.
    """
    if not len(table):
        raise FirnlineError("{} has no rows. Give the core's table.", [table.source])
    points, names = np.column_stack(geographic(located(table))), table.text(q.CORE, "")
    places = np.unique(np.nan_to_num(points.round(4), nan=999), axis=0, return_inverse=True)[1]
    groups, sites = members(names if any(names) else places.ravel().astype(str)), []
    if len(groups) > 1 and np.isfinite(place).all():
        raise FirnlineError(
            "{} has {} cores, and {} can place only one. Leave it empty, and give the table a "
            "longitude and a latitude.",
            [table.source, len(groups), worded(setting)],
        )
    for rows in groups.values():
        unnamed = "the core at {:.4f}, {:.4f}".format(*points[rows[0]])
        name = names[rows[0]] or (unnamed if len(groups) > 1 else table.source)
        known = [m for m in models if m.site == name or len(models) == len(groups) == 1]
        offers = np.vstack([place, points[rows], *((m.longitude, m.latitude) for m in known)])
        offers = offers[np.isfinite(offers).all(axis=1)]
        if must_be_placed and not len(offers):
            by_setting = worded("Set {}", [worded(setting)])
            remedy = by_setting if len(groups) == 1 else worded("Add a longitude and a latitude")
            raise FirnlineError(
                "{}: the position of {} is not known. {}.", [table.source, name, remedy]
            )
        source = f"{table.source}, {name}" if len(groups) > 1 else table.source
        longitude, latitude = offers[0] if len(offers) else (np.nan, np.nan)
        sites.append(CoreSite(name, longitude, latitude, replace(table.take(rows), source=source)))
    return sites


def paired_sites(
    first: tuple[Table, tuple[float, float]],
    second: tuple[Table | None, tuple[float, float]],
    models: Sequence[VelocityModel],
    second_setting: str,
    must_be_placed: bool = True,
) -> list[CoreSite]:
    """The cores of one or two tables, each with its place, under names of their own."""
    sites, (table, place) = core_sites(*first, models, must_be_placed=must_be_placed), second
    if table:  # a lone velocity model's site is the first core's
        sites += core_sites(table, place, models if len(models) > 1 else [], "{SECOND_LOCATION}")
    elif np.isfinite(place).all():
        raise FirnlineError(
            "{SECOND_LOCATION} needs that core's table as {}.", [worded(second_setting)]
        )
    taken: set[str] = set()
    return [site._replace(name=unique_name(site.name, taken)) for site in sites]
