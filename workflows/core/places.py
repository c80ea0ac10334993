"""Places that a user names. This module imports nothing heavy, so that dialogs can use it."""

from __future__ import annotations

import math
from typing import NamedTuple

from ...geophysics.errors import FirnlineError


class Place(NamedTuple):
    """Longitude and latitude, NaN if not given, and the CRS in which to map them."""

    longitude: float = math.nan
    latitude: float = math.nan
    crs: str = ""


class Box(NamedTuple):
    """An extent. Without a `crs` it is in that of the grid."""

    left: float
    bottom: float
    right: float
    top: float
    crs: str = ""


def as_place(given: tuple[float, float] | Place | None) -> Place:
    if given is None or isinstance(given, Place):
        return given or Place()
    if len(given) != 2 or not (abs(given[0]) <= 360 and abs(given[1]) <= 90):
        raise FirnlineError("{} is no place on Earth. Give a longitude and a latitude.", [given])
    return Place(*given, "EPSG:4326")
