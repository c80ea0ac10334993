"""Tables of other programs and archives, as tables whose columns and units are named."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import PurePath

import numpy as np

from ...geophysics.constants import BED
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note
from ..columns import quantities as q
from ..columns.table import Table
from .archives import FULL_NAME
from .layer_columns import side_by_side, with_polar_grid

# What ImpDAR's Layer_<number>_<kind> holds.
_IMPDAR = {"twtt": "twtt [us]", "depth": "thickness [m]", "elev": "bed [m]"}
_REFLEXW = ["line", "trace", "distance", "", "x", "y", "elevation", "twtt", "depth", "amplitude"]
_SUMMARIES = {"mean_thickness", "max_thickness", "maximum_thickness"}
_SURVEY = q.plain("survey", r"^(gla ?thi ?da|survey|glacier) id$")


def _only(table: Table, sources: dict[str, str], **more: np.ndarray) -> Table:
    """A table of these columns under new names, and of further ones."""
    held = dict(zip(table.lower_names[::-1], table.columns[::-1]))
    return table.holding({name: held[old] for name, old in sources.items() if old in held} | more)


def _named(table: Table, horizon: str) -> np.ndarray:
    return np.full(len(table), horizon, dtype=object)


def _impdar_kind(name: re.Match[str]) -> str:
    """Its CSV export writes depths under Layer_1_elev. Only a layer's L1_elev is an elevation."""
    return "depth" if name[2] == "elev" and name[0].startswith("layer") else name[2]


def _impdar(table: Table, horizon: str) -> list[Table]:
    layers = [re.fullmatch(r"l(?:ayer_)?(\d+)_(\w+)", name.lower()) for name in table.names]
    found = [layer for layer in layers if layer]
    counters = [n for n, name in enumerate(table.lower_names) if name in ("tnum", "tracenum")]
    if not found or not counters:
        return []
    if not all(match[2] in _IMPDAR for match in found):
        raise FirnlineError(
            "{} holds ImpDAR's sample numbers. Import its .mat file instead.", [table.source]
        )
    trace = table.raw_numbers(counters[0]) - 1
    tables = []
    for match in found:
        sources = {"lon": "lon", "lat": "lat", _IMPDAR[_impdar_kind(match)]: match[0]}
        name = (horizon or BED) if len(found) == 1 else f"pick_{match[1]}"
        tables.append(_only(table, sources, trace=trace, horizon=_named(table, name)))
    return tables


def _ragu(table: Table, horizon: str) -> list[Table]:
    """Times are seconds from the transmission. `elev` is the antenna's."""
    lower = table.lower_names
    stems = [name[: -len("_twtt")] for name in lower if name.endswith("_twtt")]
    stems = [stem for stem in stems if f"{stem}_sample" in lower]
    # Only under a surface does it work out elevations, and the surface comes first.
    tops = [stem for stem in stems if stem in ("srf", "surf", "surface")]
    top = next(iter(tops or [stem for stem in stems[:-1] if f"{stem}_elev" in lower]), "")
    if {"trace", "elev", "sample", "twtt"} <= set(lower) or (stems and not top):
        table.warn(
            "RAGU's times and 'elev' count from the antenna, and it has no surface. If the line "
            "was flown, they include the air: export the merged horizons instead."
        )
    below = [stem for stem in stems if stem != top]
    shared = {"trace": "trace", "lon": "lon", "lat": "lat", "surface twtt [s]": f"{top}_twtt"}
    shared["surface [m]"] = f"{top}_elev" if top else "elev"
    tables = []
    for stem in below:
        sources = {"twtt [s]": f"{stem}_twtt", "bed [m]": f"{stem}_elev"}
        sources["thickness [m]"] = f"{top}_{stem}_thick"
        name = horizon if len(below) == 1 and horizon else stem
        tables.append(_only(table, shared | sources, horizon=_named(table, name)))
    return tables


def _reflexw(table: Table, _horizon: str) -> list[Table]:
    """Its export has no header. A time and a depth that agree bear out the usual ten columns."""
    if list(table.names) != [""] * len(_REFLEXW) or not table.source.lower().endswith(".pck"):
        return []
    note("{} is read as ReflexW's {}.", [table.source, ", ".join(filter(None, _REFLEXW))])
    return [replace(table, names=_REFLEXW, units=["ns" * (name == "twtt") for name in _REFLEXW])]


def is_summary(table: Table) -> bool:
    """GlaThiDa's tables of surveys, glaciers and elevation bands hold no soundings."""
    has_points = "thickness" in [*table.lower_names, *table.choices]
    return not has_points and bool(_SUMMARIES & set(table.lower_names))


def _glathida(table: Table, _horizon: str) -> list[Table]:
    """Profiles are numbered within each survey and glacier."""
    ids = table.candidates(_SURVEY)
    if not ids or not table.has(q.THICKNESS):
        return []
    parts = [cells for cells in map(table.cells, ids) if len(set(cells)) > 1]
    parts += [table.text(q.LINE, "")] * table.has(q.LINE)
    stem = PurePath(table.source).stem
    lines = ["-".join(filter(None, row)) or stem for row in zip(*parts)] or [stem] * len(table)
    remarks = (re.search(f"{FULL_NAME}(.*)", text) for text in table.text(q.exactly("remarks"), ""))
    lines = [named[1] if named else line for named, line in zip(remarks, lines)]
    return [table.holding({"line": np.array(lines, dtype=object)}, range(len(table.names)))]


def plain_tables(table: Table, horizon: str) -> list[Table]:
    """One for each horizon that the table has side by side. The user's choices come first."""
    table = with_polar_grid(table)
    if {"twtt", "thickness", "bed", "line"} & set(table.choices):
        return [table]
    dialects = (_impdar, _ragu, _reflexw, side_by_side, _glathida)
    return next(filter(None, (dialect(table, horizon) for dialect in dialects)), [table])
