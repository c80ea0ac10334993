"""A table of picks, crossed and levelled one horizon at a time."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...formats.crs import ground_metres
from ...formats.tables import quantities as q
from ...formats.tables.contents import (
    air_times_ns,
    confidences,
    horizons_of,
    points_of,
    warn_of_unconverted,
)
from ...formats.tables.table import Table
from ...geophysics.constants import CONFIDENT, ICE_VELOCITY_M_US
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import warn
from ...geophysics.numerics import members
from ...geophysics.surfaces.levelling import Crossovers, checked, level

_COMPARED = {"depth_m": q.THICKNESS, "twtt_ns": q.TWTT, "elevation_m": q.exactly("elevation_m")}


class CrossedPicks:
    """`field` is what is compared: the first of depth, time and elevation that the picks have."""

    def __init__(self, table: Table) -> None:
        self.table = table
        self._values = {
            name: table.numbers(quantity, np.nan) for name, quantity in _COMPARED.items()
        }
        # Lines flown at different heights are compared by their time in the ice.
        self._air_ns = air_times_ns(table)
        self._values["twtt_ns"] = self._values["twtt_ns"] - self._air_ns
        self._trusted = confidences(table) >= CONFIDENT
        self.field = next(
            (name for name, values in self._values.items() if np.isfinite(values).any()), ""
        )
        if not self.field:
            raise FirnlineError(
                "{} has no depth_m, twtt_ns or elevation_m to compare. Use {import_picks} first.",
                [table.source],
            )
        warn_of_unconverted(table, self.field)
        self.unit = self.field.rpartition("_")[2]
        self.horizons, self._lines = (
            members(horizons_of(table)),
            table.text(q.LINE, table.source),
        )
        self._points_m = ground_metres(points_of(table), table.crs)
        # Along each line by trace, by distance, or else as the rows come.
        orders = (table.numbers(quantity, np.nan) for quantity in (q.TRACE, q.DISTANCE))
        self._order = next(
            (order for order in orders if np.isfinite(order).all()), np.arange(len(table))
        )
        depth_sd_m, shared_m, twtt_sd_ns = (
            table.numbers(q.exactly(name), np.nan)
            for name in ("depth_sd_m", "shared_sd_m", "twtt_sd_ns")
        )
        self._variance = {
            "m": np.abs(depth_sd_m**2 - np.nan_to_num(shared_m) ** 2),
            "ns": twtt_sd_ns**2,
        }
        self._shift = np.zeros(len(table))

    def cross(
        self, horizon: str, max_gap_m: float | None
    ) -> tuple[dict[str, np.ndarray], list[tuple[Any, ...]]]:
        """The crossings' columns; and for each line its horizon, name, crossings, shift and whether
        it stands out.
        """
        rows = self.horizons[horizon]
        rows = rows[np.isfinite(self._values[self.field][rows] + self._points_m[rows].sum(axis=1))]
        rows = rows[np.argsort(self._order[rows], kind="stable")]
        lines = {name: rows[own] for name, own in members(self._lines[rows]).items()}
        trusted = [own[self._trusted[own]] for own in lines.values()]
        found, names = (
            Crossovers.of(self._points_m, trusted, max_gap_m),
            np.array(list(lines), dtype=object),
        )
        misfit = found.misfit(self._values[self.field])
        shift, stands_out = level(found.line, misfit, max(len(lines), 1))
        if len(rows):  # a shift within the picks' own errors is no news
            stands_out &= ~(shift**2 < np.median(self._variance[self.unit][rows]))
        for own, amount in zip(lines.values(), shift):
            self._shift[own] = amount
        if self.field != "elevation_m":  # no pick is lifted out of the ice
            self._shift[rows] = np.maximum(
                self._shift[rows], -np.maximum(self._values[self.field][rows], 0)
            )
        if lone := int(np.sum(~checked(found.line, max(len(lines), 1)))):
            warn(
                "{} crossings of {} are checked by no other, so their misfits were not levelled "
                "away. That needs a line to cross the others twice.",
                [lone, horizon],
            )
        # In degrees, a line may jump by 360 between two picks.
        x, y = points_of(self.table)[found.rows[:, 0], :2].transpose(2, 1, 0)
        run = np.where(np.abs(np.abs(x[1] - x[0]) - 360) < 1, 0, x[1] - x[0])
        columns = {
            "horizon": np.full(len(misfit), horizon, dtype=object),
            "line": names[found.line[:, 0]],
            "other_line": names[found.line[:, 1]],
            "misfit_m": found.misfit(self._values["depth_m"]),
            "misfit_ns": found.misfit(self._values["twtt_ns"]),
            f"misfit_{self.unit}": misfit,
            **{
                f"misfit_sd_{unit}": np.sqrt(found.sides(variance).sum(axis=1))
                for unit, variance in self._variance.items()
            },
            f"levelled_misfit_{self.unit}": misfit + shift[found.line] @ [1, -1],
            "points": np.column_stack(
                [x[0] + found.share[:, 0] * run, y[0] + found.share[:, 0] * (y[1] - y[0])]
            ),
        }
        crossed = np.bincount(found.line.ravel(), minlength=len(lines))
        return columns, list(zip([horizon] * len(lines), lines, crossed, shift, stands_out))

    def levelled(self) -> dict[str, np.ndarray]:
        """The picks' columns after `cross` has been called for each horizon. Elevations and
        times follow depths, so that converting again keeps the levelling.
        """
        columns = {
            **self.table.fields(),
            self.field: self._values[self.field] + self._shift,
            f"adjustment_{self.unit}": self._shift,
        }
        if self.field == "depth_m" and "elevation_m" in columns:
            columns["elevation_m"] = self._values["elevation_m"] - self._shift
        if self.field == "depth_m" and "twtt_ns" in columns:
            columns["twtt_ns"] = self._values["twtt_ns"] + 2000 * self._shift / ICE_VELOCITY_M_US
        if self.field != "elevation_m" and "twtt_ns" in columns:
            columns["twtt_ns"] = columns["twtt_ns"] + self._air_ns
        return columns
