"""Tables of times picked on gathers: a row for each event and offset."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import PurePath

import numpy as np

from ...geophysics.cdp.picked import AIR, SURFACE, PickedTimes
from ...geophysics.errors import FirnlineError
from ...geophysics.geodesy import LocalFrame
from ...geophysics.numerics import group_means, members
from ..cells import units
from . import quantities as q
from .coordinates import geographic, located
from .table import Table

GATHER = q.plain("gather", r"^(gather|cmp|cdp|warr|site|station)( ?(name|id|no))?$")
EVENT = q.plain(
    "event",
    r"^(event|horizon|reflect(or|ion)|layer|arrival|wave|phase)( ?(name|id|no))?$",
    also="horizon",
)
_OFFSET = q.Quantity("offset", "offset_m", r"offset|separation|abstand", units.LENGTH, (0.05, 2e3))
# These may as well be places along a traverse, so they count only where nothing else does.
_VAGUE_OFFSET = replace(_OFFSET, pattern=r"^(x|dist|distance)$")
_DIRECT_NAMES = {
    AIR: r"(direct ?)?(air|luft) ?(wave|welle)?|d?aw",
    SURFACE: r"(direct ?)?(surface|ground|lateral|boden) ?(wave|welle)?|d?gw",
}


def _event_name(text: str) -> str:
    words = re.sub(r"[\W_]+", " ", text.lower()).strip()
    return next((name for name, said in _DIRECT_NAMES.items() if re.fullmatch(said, words)), text)


def picked_gathers(table: Table, crs: str = "") -> list[PickedTimes]:
    """One for each value of the column `gather`. `crs` is that of x and y, if there are any.

    Times at one offset, as on both sides of a midpoint, are averaged.
    """
    vague = not table.has(_OFFSET) and table.has(_VAGUE_OFFSET) and not table.has(q.NORTHING)
    offset_m = np.abs(table.numbers(_VAGUE_OFFSET if vague else _OFFSET))
    twtt_ns, events = table.numbers(q.TWTT), table.text(EVENT)
    mapped = table.has(q.EASTING) and table.has(q.NORTHING)
    longitude, latitude = geographic(located(table, crs, "{CRS}" if mapped else ""))
    usable = np.isfinite(offset_m + twtt_ns) & (events != "")
    if not usable.any():
        raise FirnlineError(
            "{}: no row has an event, an offset and a time. Add them.", [table.source]
        )
    gathers = []
    for name, rows in members(table.text(GATHER, PurePath(table.source).stem)).items():
        if not len(rows := rows[usable[rows]]):
            table.warn("gather {} has no times, and was left out.", [name])
            continue
        names, event = np.unique(list(map(_event_name, events[rows])), return_inverse=True)
        offsets_m, channel = np.unique(np.round(offset_m[rows], 3), return_inverse=True)
        cell, shape = event * len(offsets_m) + channel, (len(names), len(offsets_m))
        if np.bincount(cell).max() > 2:
            cause = "an event of {} has several times at one offset, as if of several gathers."
            raise table.error(cause, "gather=<column>", [name])
        times_ns = group_means(cell, twtt_ns[rows], shape[0] * shape[1]).reshape(shape)
        place = np.nan, np.nan
        if np.isfinite(longitude[rows]).any():
            centre = LocalFrame.around(longitude[rows], latitude[rows])
            place = centre.longitude, centre.latitude
        gathers.append(PickedTimes(name, names.tolist(), offsets_m, times_ns, *place))
    return gathers
