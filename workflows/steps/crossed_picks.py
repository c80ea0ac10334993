"""A table of picks, crossed and levelled one horizon at a time."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...figures.profiles import crossover_figure
from ...formats.columns import quantities as q
from ...formats.columns.pick_table import PickTable, warn_of_missing_depths
from ...formats.crs import ground_metres
from ...geophysics.budget import with_rest
from ...geophysics.constants import BED, CONFIDENT, ICE_VELOCITY_M_US
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import warn
from ...geophysics.numerics import known_median, members
from ...geophysics.surfaces.change import SAME_SURFACE_M
from ...geophysics.surfaces.levelling import Crossovers, across_a_change, checked, level
from ...geophysics.travel import travel_order
from ...geophysics.wording import worded
from ..core.report import Report, rounded
from ..core.results import Layer
from .heights import visits_of

SOUGHT = (q.THICKNESS, q.TWTT, q.LINE, q.TRACE, q.DISTANCE)


_WORDS = {"depth_m": "depth", "twtt_ns": "time", "elevation_m": "elevation"}
_PER_M = {"m": 1.0, "ns": 2000 / ICE_VELOCITY_M_US}  # a metre of ice, in each unit


class CrossedPicks:
    """`field` is what is compared: the first of depth, time and elevation that the picks have."""

    def __init__(self, picks: PickTable) -> None:
        self.picks = picks
        # Lines flown at different heights are compared by their time in the ice.
        ice_ns = picks.twtt_ns - picks.air_ns
        self._values = {
            "depth_m": picks.depth_m,
            "twtt_ns": ice_ns,
            "elevation_m": picks.elevation_m,
        }
        self._trusted = picks.trust >= CONFIDENT
        self.field = next(
            (name for name, values in self._values.items() if np.isfinite(values).any()), ""
        )
        if not self.field:
            raise FirnlineError(
                "{} has no depth_m, twtt_ns or elevation_m to compare. Use {import_picks} first.",
                [picks.source],
            )
        if self.field != "twtt_ns" and {"depth_m", "twtt_ns"} <= set(picks.columns):
            warn_of_missing_depths(picks.source, picks.depth_m, picks.twtt_ns)
        self.unit, self.horizons = self.field.rpartition("_")[2], members(picks.horizon)
        self._lines = np.where(picks.line == "", picks.source, picks.line)
        self._points_m = ground_metres(picks.points, picks.crs)
        # Along each line by trace, by distance, or else as the rows come.
        orders = picks.trace, picks.distance_m, np.arange(len(picks))
        self._order = next(order for order in orders if np.isfinite(order).all())
        self._is_counted = self._order is not orders[-1]
        unshared_m2 = np.abs(picks.depth_sd_m**2 - np.nan_to_num(picks.shared_sd_m) ** 2)
        self._variance = {"m": unshared_m2, "ns": picks.twtt_sd_ns**2}
        self._shift = np.zeros(len(picks))
        self._visits, self._visit = np.unique(
            np.r_[[""], visits_of(picks.date)], return_inverse=True
        )
        self.changes: list[tuple[str, str, int, float, float]] = []

    def _compared(
        self, horizon: str, found: Crossovers
    ) -> tuple[dict[str, np.ndarray], np.ndarray, np.ndarray]:
        """The misfits by unit, the surface's change, and the part of a misfit that is no line's.

        Between two dates the bed is compared by its elevation. What is then left between them as a
        whole may be a change too, and is never levelled away.
        """
        misfits = {
            "m": found.misfit(self._values["depth_m"]),
            "ns": found.misfit(self._values["twtt_ns"]),
        }
        misfits[self.unit] = found.misfit(self._values[self.field])
        surface_m, visits = (
            found.misfit(self.picks.surface_elevation_m),
            self._visit[1:][found.rows[..., 0]],
        )
        way = across_a_change(
            misfits[self.unit] / _PER_M[self.unit], surface_m, visits, SAME_SURFACE_M
        )
        if horizon == BED and self.field != "elevation_m":
            moved_m = np.nan_to_num(surface_m) * np.abs(way)
            misfits = {unit: misfit - moved_m * _PER_M[unit] for unit, misfit in misfits.items()}
        change_m, common = np.where(way, way * surface_m, np.nan), np.zeros(len(way))
        names = [
            " to ".join(self._visits[np.unique(pair)]) if len(set(pair) - {0}) > 1 else ""
            for pair in visits
        ]
        for name, rows in members(np.array(names, dtype=object)).items():
            if len(rows := rows[way[rows] != 0]):
                left = float(np.median((way * misfits[self.unit])[rows]))
                common[rows] = way[rows] * left
                self.changes.append((horizon, name, len(rows), known_median(change_m[rows]), left))
        return misfits, change_m, common

    def _travelled(self, line: str, rows: np.ndarray) -> np.ndarray:
        """A counter that starts again, as on a second day, tells no order."""
        is_repeat = np.diff(self._order[rows]) == 0
        if self._is_counted and not np.diff(self._points_m[rows], axis=0)[is_repeat].any():
            return rows
        rows = np.sort(rows)
        order = travel_order(self._points_m[rows])
        if order is None:
            raise FirnlineError(
                "{}: the rows of line {} are in no order of travel, as after sorting by depth or "
                "latitude. Restore their order, or give them the fields 'line' and 'trace'.",
                [self.picks.source, line],
            )
        if np.any(np.diff(order) < 0):
            warn("The rows of line {} zigzag, and were put in order along it.", [line])
        return rows[order]

    def cross(
        self, horizon: str, max_gap_m: float | None
    ) -> tuple[dict[str, np.ndarray], list[tuple[Any, ...]]]:
        """The crossings' columns; and for each line its horizon, name, crossings, shift and whether
        it stands out.
        """
        rows = self.horizons[horizon]
        rows = rows[np.isfinite(self._values[self.field][rows] + self._points_m[rows].sum(axis=1))]
        rows = rows[np.argsort(self._order[rows], kind="stable")]
        lines = {
            n: self._travelled(n, rows[on_line])
            for n, on_line in members(self._lines[rows]).items()
        }
        trusted = [on_line[self._trusted[on_line]] for on_line in lines.values()]
        found = Crossovers.of(self._points_m, trusted, max_gap_m)
        names = np.array(list(lines), dtype=object)
        misfits, change_m, common = self._compared(horizon, found)
        misfit = misfits[self.unit]
        shift, stands_out = level(found.line, misfit - common, max(len(lines), 1))
        if len(rows):  # a shift within the picks' own errors is no news
            stands_out &= ~(shift**2 < np.median(self._variance[self.unit][rows]))
        for line_rows, amount in zip(lines.values(), shift):
            self._shift[line_rows] = amount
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
        x, y = self.picks.points[found.rows[:, 0], :2].transpose(2, 1, 0)
        run = np.where(np.abs(np.abs(x[1] - x[0]) - 360) < 1, 0, x[1] - x[0])
        columns = {
            "horizon": np.full(len(misfit), horizon, dtype=object),
            "line": names[found.line[:, 0]],
            "other_line": names[found.line[:, 1]],
            **{f"misfit_{unit}": misfit for unit, misfit in misfits.items()},
            "surface_change_m": change_m,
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
            **self.picks.columns,
            self.field: self._values[self.field] + self._shift,
            f"adjustment_{self.unit}": self._shift,
        }
        if self.field == "depth_m" and "elevation_m" in columns:
            columns["elevation_m"] = self._values["elevation_m"] - self._shift
        if self.field == "depth_m" and "twtt_ns" in columns:
            columns["twtt_ns"] = self._values["twtt_ns"] + self._shift * _PER_M["ns"]
        if self.field != "elevation_m" and "twtt_ns" in columns:
            columns["twtt_ns"] = columns["twtt_ns"] + self.picks.air_ns
        return columns


def _report_changes(report: Report, crossed: CrossedPicks) -> None:
    """Of the surface, between lines of different dates."""
    rows, usual = [], SAME_SURFACE_M * _PER_M[crossed.unit]
    for horizon, dates, count, surface_m, left in crossed.changes:
        dates = dates or worded("the higher lines to the lower")
        rows.append((horizon, dates, count, round(surface_m, 1), round(left, 1)))
        if horizon == BED and abs(surface_m) > SAME_SURFACE_M:
            warn(
                "From {}, the surface changes by {:+.1f} m at {} crossings. There the bed's "
                "elevations were compared, and not its depths.",
                [dates, surface_m, count],
            )
        if abs(left) > usual:
            warn(
                "From {}, {} differs by {:+.1f} {} that the picks' heights do not explain. That "
                "was not levelled. Check each date's heights, their datum, and its velocity.",
                [dates, horizon, left, crossed.unit],
            )
    if rows:
        header = "Horizon", "From", "Crossings", "The surface's change (m)"
        report.table("Between dates", (*header, f"Misfit that is left ({crossed.unit})"), rows)


def report_misfits(
    report: Report, crossed: CrossedPicks, crossings: Layer, lines: list[tuple[Any, ...]]
) -> tuple[float, float]:
    """It gives the RMS misfit before and after levelling."""
    unit = crossed.unit
    names = f"misfit_{unit}", f"levelled_misfit_{unit}", f"misfit_sd_{unit}"
    before, after, sd = (crossings[name] for name in names)
    summary = [
        (
            name,
            rows.sum(),
            rounded(_rms(before[rows])),
            rounded(np.abs(before[rows]).max()),
            rounded(_rms(after[rows])),
            rounded(_rms(sd[rows])),
        )
        for name in crossed.horizons
        if (rows := crossings["horizon"] == name).any()
    ]
    header = "Horizon", "Crossings", "RMS", "Largest", "RMS after levelling"
    expected = "RMS expected from the picks' errors"
    report.table(f"Misfits of {_WORDS[crossed.field]} ({unit})", (*header, expected), summary)
    stated = {"the picks' stated errors": min(_rms(np.nan_to_num(sd)), _rms(after))}
    causes = with_rest(stated, "what neither those nor levelling explain", _rms(after))
    causes = with_rest(causes, "shifts of whole lines, which levelling removes", _rms(before))
    report.budget("a crossing, as its RMS misfit", causes, unit)
    _report_changes(report, crossed)
    caption = "The misfits on the map, and before and after levelling."
    report.figure(caption, crossover_figure, crossings.shapes, before, after, unit)
    rows = [
        (*row[:3], rounded(row[3]), "stands out" * bool(row[4]))
        for row in sorted(lines, key=lambda row: -abs(row[3]))
    ]
    report.table("Lines", ("Horizon", "Line", "Crossings", f"Shift ({unit})", ""), rows)
    report.assume(
        "A misfit is the first line less the other. Errors that all lines share, such as the "
        "velocity's, do not show in it."
    )
    return _rms(before), _rms(after)


def _rms(values: np.ndarray) -> float:
    return float(np.sqrt(np.mean(values**2)))
