"""Tables with layers side by side, as IsoInv and AntArchitecture have them."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import PurePath

import numpy as np

from ...geophysics.constants import BED
from ..cells import units
from ..columns import quantities as q
from ..columns.table import Table
from ..names import horizon_name
from . import columns as c

ANTARCTIC_CRS = "EPSG:3031"  # of AntArchitecture's PSX and PSY
_DEPTH_OR_TIME = replace(q.DEPTH, units=units.LENGTH | units.NANOSECONDS)
_NUMBERED = r"^((irh|layer|horizon|isochrone?|reflector) ?\d+|\d+ ?(ka|kyr))( depth| twtt?)?$"
_OF_LAYER = r"[)\]] \((?:of )?(.+)\)$"
_ISOINV_PLACE = (q.LONGITUDE, q.LATITUDE, q.EASTING, q.NORTHING, q.DISTANCE)
_NO_LAYER = r"basal unit|trace|elev"  # IsoInv's optional columns
_STRAY_SHARE = 0.1  # of a layer's picks may be out of order by mistake
_TELLING_LAYERS = 3  # so many columns in order are no coincidence


def with_polar_grid(table: Table) -> Table:
    """Placed by PSX and PSY, if it has them and no geometry."""
    if table.points is not None or not {"psx", "psy"} <= set(lower := table.lower_names):
        return table
    x, y = (table.raw_numbers(lower.index(name)) for name in ("psx", "psy"))
    return replace(table, points=np.column_stack([x, y, np.nan * x]), crs=ANTARCTIC_CRS)


def _isoinv_layers(table: Table) -> dict[str, int]:
    """Any table may begin with its place. But layers lie below each other, and above the bed.

    Older files have only the distance before the layers, and no bed.
    """
    has_bed = all(n in table.candidates(axis) for n, axis in enumerate(_ISOINV_PLACE))
    if not has_bed and 0 not in table.candidates(q.DISTANCE):
        return {}
    bed, first = ([len(_ISOINV_PLACE)], len(_ISOINV_PLACE) + 1) if has_bed else ([], 1)
    rest = (n for n in range(first, len(table.names)) if not table.says(n, _NO_LAYER))
    layers = [n for n in rest if table.has_numbers(n)]
    is_named = "radar-data" in table.source or any(table.says(n, "irh|layer|iso") for n in layers)
    is_other = not has_bed and any(map(table.has, (*_ISOINV_PLACE[:-1], c.TWTT, c.HEIGHT, c.BED)))
    if len(layers) < (1 if is_named else _TELLING_LAYERS) or is_other:
        return {}
    depth_m = np.array([table.raw_numbers(n, quiet=True) for n in (*layers, *bed)])
    gaps_m = np.vstack([np.diff(depth_m, axis=0, prepend=0), depth_m[-1] - depth_m[:-1]])
    in_order = np.sum(gaps_m <= 0, axis=1) <= _STRAY_SHARE * np.isfinite(gaps_m).sum(axis=1)
    names = [_name_of(table.names[n]) for n in layers]
    return dict(zip([*names, BED], [*layers, *bed])) if in_order.all() else {}


def _name_of(column: str) -> str:
    """Without its unit. PANGAEA writes TWT [ns] (of H1)."""
    named = re.search(_OF_LAYER, column)
    return horizon_name(named[1]) if named else re.sub(r"\s*[(\[].*", "", column)


def _with_horizons(table: Table, horizons: dict[str, int], dropped: list[int]) -> Table:
    """A row for each horizon at each place, in the unit of the first."""
    unit = table.stated_unit(next(iter(horizons.values())), _DEPTH_OR_TIME) or "m"
    kept = [n for n in range(len(table.names)) if n not in (*horizons.values(), *dropped)]
    kind = "twtt" if units.identify(unit, units.NANOSECONDS) else "thickness"
    names = np.repeat(np.array(list(horizons), dtype=object), len(table))
    values = np.concatenate([table.measurements(n) for n in horizons.values()])
    long = table.holding({}, kept).take(np.tile(np.arange(len(table)), len(horizons)))
    long = replace(long, names=[*long.names, "horizon", kind], units=[*long.units, "", unit])
    return replace(long, columns=[*long.columns, names, values])


def side_by_side(table: Table, horizon: str) -> list[Table]:
    """A long table of the layers, and one of the bed if the table has that too."""
    names = list(map(_name_of, table.names))
    words = [units.split_name(name, _DEPTH_OR_TIME.units)[0] for name in table.names]
    if horizons := _isoinv_layers(table):
        return [_with_horizons(table, horizons, list(range(min(horizons.values()), len(names))))]
    layers = {names[n]: n for n, name in enumerate(words) if re.search(_NUMBERED, name)}
    if single := [n for n, name in enumerate(words) if re.fullmatch("irh ?depth", name)]:
        layers = {horizon or PurePath(table.source).stem: single[0]}
    for quantity in (q.DEPTH, c.TWTT):
        told = [n for n in table.candidates(quantity) if re.search(_OF_LAYER, table.names[n])]
        if len(told) > 1:
            others = [n for n, name in enumerate(table.names) if re.search(_OF_LAYER, name)]
            return [_with_horizons(table, {names[n]: n for n in told}, others)]
    if not layers:
        return []
    if BED in words:  # beside layers it is a depth or a time like theirs
        layers[BED] = words.index(BED)
    of_bed = table.columns_of(c.THICKNESS, c.BED, c.TWTT) - set(layers.values())
    without = ["" if n in layers.values() else name for n, name in enumerate(table.names)]
    bed = replace(table, names=without, choices={**table.choices, "horizon": "none"})
    has_bed = BED not in layers and any(map(table.has_numbers, of_bed))
    return [_with_horizons(table, layers, sorted(of_bed)), *[bed] * has_bed]
