"""Released functions that took picks as any `Table`. Their successors take a `PickTable`."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..formats.cells.text_rows import text_rows
from ..formats.columns import picks
from ..formats.columns import quantities as q
from ..formats.columns.clock import clock_of
from ..formats.columns.pick_table import PickTable
from ..formats.columns.table import Table
from ..formats.raster import Raster
from ..geophysics.firn.blends import Blend
from ..geophysics.firn.depth import Depths
from ..geophysics.firn.velocity_model import VelocityModel
from ..geophysics.radar.radargram import Radargram
from ..geophysics.tracking.picks import Picks
from ..workflows.steps import conversion, crossed_picks


def clock_s(table: Table) -> np.ndarray:
    if clock := clock_of(table):
        return next(iter(clock.readings.values()))
    raise table.error("no column holds times.", "time=<column>")


def traces_on(table: Table, line: Radargram) -> np.ndarray:
    return picks.traces_on(PickTable.of(table, q.TRACE, q.DISTANCE), line)


def picks_on(table: Table, line: Radargram) -> dict[str, Picks]:
    return picks.picks_on(PickTable.of(table, *picks.ON_LINES, needed=q.TWTT), line)


def depths_of(
    table: Table, models: Sequence[VelocityModel], weights: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    picks = conversion.with_depth_or_time(table)
    if np.isfinite(picks.depth_m).any():
        return picks.depth_m, np.nan_to_num(picks.depth_sd_m)
    depths = conversion.converted(picks, [Blend(np.arange(len(picks)), models, weights)])
    return depths.depth_m, depths.depth_sd_m


def surface_heights(table: Table, dem: Raster | None) -> np.ndarray:
    picks = PickTable.of(table)
    depths = Depths(picks.depth_m, picks.depth_sd_m, picks.shared_sd_m)
    return conversion.surface_of(picks, depths, "dem", dem, None).surface_m


class CrossedPicks(crossed_picks.CrossedPicks):
    def __init__(self, table: Table) -> None:
        super().__init__(PickTable.of(table, *crossed_picks.SOUGHT))


def split_lines(lines: Sequence[str]) -> list[list[str]]:
    dialect, rows, _ = text_rows("the table", lines)
    return list(map(list, [*dialect.header, *rows]))
