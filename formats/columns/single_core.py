"""One core's log against depth, from a table that may hold several."""

from __future__ import annotations

import numpy as np

from ...geophysics.errors import concerning
from ...geophysics.feedback import note, silenced
from ...geophysics.logs import Log
from ...geophysics.numerics import members
from . import quantities as q
from .densities import check_depths, in_kg_m3
from .table import Table

_LEAST_ROWS = 3  # in a core
_SLIP_STEPS, _IN_ORDER = 8, 0.85  # a lost decimal point moves a depth further; share of the steps
_OF_SAMPLES = rf"{q.ERROR_WORDS}|qual|note|remark|comment|length|thick|type|class"


def _overlapping(groups: dict[str, np.ndarray], depth_m: np.ndarray) -> bool:
    """Sections of one core follow each other down. Different cores cover the same depths."""
    spans = np.array([(depth_m[rows].min(), depth_m[rows].max()) for rows in groups.values()])
    lengths = spans[:, 1] - spans[:, 0]
    return bool(lengths.sum() - np.ptp(spans) > 0.5 * (lengths.sum() - lengths.max()) > 0)


def _without_slips(table: Table) -> Table:
    """A depth that lies far from both its neighbours, which are in order, has a slip in it."""
    with silenced():
        depth_m = np.abs(table.numbers(q.DEPTH))
    known = np.flatnonzero(np.isfinite(depth_m))
    steps_m = np.diff(depth_m[known])
    if len(steps_m) < _SLIP_STEPS or np.mean(steps_m > 0) < _IN_ORDER:
        return table
    down_m, up_m = np.r_[0, steps_m], -np.r_[steps_m, -np.inf]
    is_slip = (down_m >= up_m) & (np.minimum(down_m, up_m) > _SLIP_STEPS * np.median(steps_m))
    is_slip[-1] = steps_m[-1] > max(_SLIP_STEPS * steps_m[:-1].max(), 3 * depth_m[known[-2]])
    for row in known[is_slip]:
        text = "the depth {:g} in data row {} is far from its neighbours, and was left out."
        table.warn(text, [depth_m[row], row + 1])
    return table.take(np.delete(np.arange(len(table)), known[is_slip]))


def _one_core(table: Table, quantity: q.Quantity) -> Table:
    """The rows of the core that reaches deepest, if some column tells cores apart."""
    used = table.columns_of(q.DEPTH, quantity)
    with silenced():
        depth_m = np.abs(table.numbers(q.DEPTH))
    known = np.flatnonzero(np.isfinite(depth_m))
    for index in sorted(set(range(len(table.names))) - used):
        cells = table.cells(index)[known]
        if table.says(index, _OF_SAMPLES) or not 1 < len(set(cells)) <= len(known) / _LEAST_ROWS:
            continue
        groups = members(cells)
        in_blocks = np.sum(cells[1:] != cells[:-1]) < len(groups)
        is_label = in_blocks or index in table.candidates(q.CORE)
        if is_label and min(map(len, groups.values())) > 1 and _overlapping(groups, depth_m[known]):
            name = max(groups, key=lambda group: depth_m[known[groups[group]]].max())
            cores = table.label(index), len(groups), ", ".join(list(groups)[:8])
            table.warn(
                "column {} tells {} cores apart ({}), and {} was read. For another, set {} to "
                "keep={}:<its name>.",
                [*cores, name, table.setting, table.names[index] or index + 1],
            )
            return table.take(known[groups[name]])
    restarts = np.diff(depth_m[known]) < -np.ptp(depth_m[known]) / 4 if len(known) else known
    if 0 < restarts.sum() < _LEAST_ROWS and np.mean(np.diff(depth_m[known]) > 0) > 0.5:
        runs = members(np.r_[0, np.cumsum(restarts)].astype(str))
        if min(map(len, runs.values())) >= _LEAST_ROWS and _overlapping(runs, depth_m[known]):
            table.warn(
                "its depths start again in data row {}, and both parts were read as one log. If "
                "they are two cores, split the file.",
                [known[restarts.argmax() + 1] + 1],
            )
    return table


def log_from(table: Table, quantity: q.Quantity) -> Log:
    table = _one_core(_without_slips(table.named_in_order(q.DEPTH, quantity).kept()), quantity)
    if quantity is q.DENSITY:
        table = in_kg_m3(table)
        check_depths(table)
    depth_m = depths_from(table)
    values = table.numbers(quantity)
    is_code = (values == 999) & (quantity is q.DENSITY)
    with concerning(table.source):
        return Log.tidy(depth_m, np.where(is_code, np.nan, values))


def depths_from(table: Table) -> np.ndarray:
    return downwards(table.numbers(q.DEPTH), table.source)


def downwards(depth_m: np.ndarray, source: str) -> np.ndarray:
    """Depths counted downwards, though some tables count them as negative heights."""
    if np.any(depth_m < 0) and not np.any(depth_m > 0):
        note("{}: depths are negative, and were read as heights above the surface.", [source])
        return -depth_m
    return depth_m
