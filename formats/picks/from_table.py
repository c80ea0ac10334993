"""Picks in any table with coordinates and a time, thickness or elevation."""

from __future__ import annotations

from dataclasses import replace
from pathlib import PurePath

import numpy as np

from ...geophysics.feedback import note
from ..tables import quantities as q
from ..tables import units
from ..tables.contents import air_times_ns, located, points_of
from ..tables.table import Table
from .imported import ImportedPicks

_TIME = r"\btwt|two way|travel ?time"
_TWTT = replace(q.TWTT, pattern=_TIME, unless=r"surf")
_AIR = replace(
    q.TWTT,
    key="surface_twtt",
    field="surface_twtt_ns",
    pattern=rf"surf.*({_TIME}|time)|({_TIME}).*surf",
    typical=None,
)
_THICKNESS_SD = q.Quantity(
    "sd",
    "depth_sd_m",
    rf"(thick|depth).*{q.ERROR_WORDS}|^{q.ERROR_WORDS}$",
    units.LENGTH,
    unless="flag",
)
_BED = q.Quantity(
    "bed",
    "bed_elevation_m",
    r"\b(bed|bedrock|base|basal)\b",
    units.LENGTH,
    unless=rf"{_TIME}|time|power",
)
_SURFACE = q.Quantity(
    "surface",
    "surface_elevation_m",
    r"\b(surface|surf|dem)\b",
    units.LENGTH,
    unless=rf"{_TIME}|time|power",
)
_HEIGHT = replace(
    q.HEIGHT, unless=r"date|aircraft|platform|\b(bed|bedrock|base|basal|surface|surf|dem)\b"
)
_BOTTOM = q.Quantity("bottom", "bottom", r"^bottom$")
_DISTANCE = replace(q.DISTANCE, pattern=rf"{q.DISTANCE.pattern}|along track")
_LINE = replace(q.LINE, pattern=rf"{q.LINE.pattern}|^frame$")


def picks_from_table(table: Table, crs: str, horizon: str) -> ImportedPicks:
    """A plain elevation is the surface's beside a thickness or time, and otherwise the horizon's
    own.
    """
    table = (
        located(table, crs, "CRS")
        if table.crs or table.points is not None or table.has(q.EASTING)
        else located(table)
    )
    depth_m, bed_m, surface_m, height_m = (
        table.numbers(c, np.nan) for c in (q.THICKNESS, _BED, _SURFACE, _HEIGHT)
    )
    has_depth = np.isfinite(depth_m).any()
    twtt = _TWTT if has_depth or table.has(_TWTT) or table.has(_BED) else q.TWTT
    # Bedmap labels its travel times as metres, and does not say whether they include the air.
    usable = table.has(twtt) and not (
        has_depth and units.identify(table.stated_unit(table.find(twtt), twtt), units.LENGTH)
    )
    twtt_ns = table.numbers(twtt) if usable else np.full(len(table), np.nan)
    if usable and table.has(q.exactly("surface_twtt_ns")):  # Firnline's own: NULL on the ground
        twtt_ns -= air_times_ns(table)
    elif usable and table.has(_AIR):
        note(f"{table.source}: the time to the surface was taken off.")
        stated = table.stated_unit(table.find(_AIR), _AIR)
        twtt_ns -= (
            table.numbers(_AIR)
            if stated
            else table.raw_numbers(table.find(_AIR))
            * np.nanmedian(twtt_ns / table.raw_numbers(table.find(twtt)))
        )
    if has_depth and table.has(_BOTTOM) and table.has(_SURFACE) and table.has(_HEIGHT):
        note(
            f"{table.source}: as in CReSIS tables, SURFACE is taken as the range from the aircraft."
        )
        surface_m = height_m - surface_m
    elif table.has(q.exactly("depth_m")) and table.has(q.exactly("elevation_m")):
        bed_m = height_m  # Firnline's own fields
    elif has_depth or np.isfinite(twtt_ns).any() or table.has(_BED):
        surface_m = np.where(np.isnan(surface_m), height_m, surface_m)
    else:
        bed_m = height_m if table.has(_HEIGHT) else points_of(table)[:, 2]
    found = ImportedPicks.of(
        points_of(table),
        table.crs,
        table.text(_LINE, PurePath(table.source).stem),
        table.text(q.HORIZON, horizon),
        trace=table.numbers(q.TRACE, np.nan),
        distance_m=table.numbers(_DISTANCE, np.nan),
        twtt_ns=twtt_ns,
        twtt_sd_ns=table.numbers(q.exactly("twtt_sd_ns"), np.nan),
        confidence=table.numbers(q.exactly("confidence"), np.nan),
        depth_m=depth_m,
        depth_sd_m=table.numbers(_THICKNESS_SD, np.nan),
        elevation_m=bed_m,
        surface_elevation_m=surface_m,
    )
    if not len(found.points):
        raise table.error(
            f"none of {', '.join(table.names[:20])} is recognised as a time, thickness or "
            "elevation.",
            "twtt=, thickness= or bed=<column>",
        )
    if not np.isfinite(found.points).any():
        raise table.error(
            "no coordinates were found.", "x=<column>; y=<column>, or longitude and latitude"
        )
    return found
