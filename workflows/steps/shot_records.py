"""Shot files as records with positions, and their picks as columns."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ...formats.columns.arrivals import Ground, ShotPositions
from ...formats.crs import is_in_degrees
from ...formats.files import unique_name
from ...formats.seismic.any_format import find_shot_files, read_shots
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import steps, warn
from ...geophysics.numerics import stacked
from ...geophysics.seismic import flags, picking
from ...geophysics.seismic.repeats import stack_repeats
from ...geophysics.seismic.shot import Shot
from ...geophysics.seismic.trigger import Delay, tell_of
from ...geophysics.wording import worded
from ..core.report import Report

_ROUGH_SHARE, _FIRN_MS = 0.15, 20.0  # a rough depth is this good, and firn delays an echo so much
_DEGREE_M = 111e3


def read_records(paths: list[Path], positions: ShotPositions, stack: bool) -> list[Shot]:
    shots: list[Shot] = []
    failures = []
    names: set[str] = set()
    for file in steps(find_shot_files(paths)):
        try:
            shots += map(positions.place, read_shots(file))
        except FirnlineError as error:
            failures.append(str(error))
            warn("Not read: {}", [error])
    if failures and not shots:
        raise FirnlineError("{}", [" ".join(failures[:5])])
    if not shots:
        raise FirnlineError(
            "{} holds no SEG-2, SEG-Y or Seismic Unix files. Choose the folder with the shots.",
            paths[:1],
        )
    shots = [replace(shot, name=unique_name(shot.name, names)) for shot in shots]
    return (
        stack_repeats(shots, _DEGREE_M if is_in_degrees(positions.crs) else 1.0) if stack else shots
    )


def window_ms(
    given_ms: tuple[float, float], depth_m: float | None, offset_m: np.ndarray, velocity_m_s: float
) -> tuple[float, float] | None:
    """What the times and the rough depth both allow; None if neither is given."""
    first_ms, last_ms = given_ms
    if depth_m and np.isfinite(offset_m).any():
        depths_m = depth_m * (1 + _ROUGH_SHARE * np.array([-1, 1]))
        paths_m = np.hypot(2 * depths_m, np.nanmean(offset_m))
        early_ms, late_ms = 1000 * paths_m / velocity_m_s + [0, _FIRN_MS]
        first_ms, last_ms = max(first_ms, early_ms), min(last_ms, late_ms)
    if first_ms >= last_ms:
        raise FirnlineError(
            "The reflection is to be after {:.0f} ms and before {:.0f} ms. Check {WINDOW_FROM}, "
            "{WINDOW_TO} and {ROUGH_DEPTH}.",
            [first_ms, last_ms],
        )
    return (first_ms, last_ms) if first_ms or np.isfinite(last_ms) else None


def tell_of_picks(
    shot: Shot, picks: picking.Arrivals, has_positions: bool, reflection: bool
) -> None:
    tell_of(Delay(picks.delay_ms / 1000, picks.delay_sd_ms / 1000))
    if flags.SMEARED in picks.flag:
        warn(
            "The first breaks have no sharp start, as after a zero-phase filter, and may be a "
            "cycle early. They are flagged '{}'. Use the record as it was recorded.",
            [flags.SMEARED],
        )
    if flags.DOUBTFUL_ECHO in picks.flag:
        warn(
            "The reflection at {:.0f} ms may be another wave, and is flagged '{}'. Look at the "
            "plot, and set {ROUGH_DEPTH} if it is.",
            [np.nanmedian(picks.reflected_ms), flags.DOUBTFUL_ECHO],
        )
    if reflection and np.isnan(picks.reflected_ms).all():
        remedy = "Set a window or {ROUGH_DEPTH}." if has_positions else "It needs positions."
        warn("No reflection was found up to {:.0f} ms. {}", [shot.time_ms[-1], worded(remedy)])


def from_shot_m(shot: Shot, crs: str) -> np.ndarray:
    """The geophones east of, north of and above the shot."""
    ground = Ground.around(shot.shot_point[None], crs)
    points_m = ground.to_metres(np.vstack([shot.shot_point, shot.geophone_points]))
    points_m = points_m[1:] - points_m[0]
    points_m[:, 2] = np.nan_to_num(points_m[:, 2])
    return points_m


def arrival_fields(
    shot: Shot, offset_m: np.ndarray, picks: picking.Arrivals
) -> dict[str, np.ndarray]:
    columns: dict[str, Any] = {"shot": shot.name, "geophone": shot.geophones, "offset_m": offset_m}
    columns |= {**vars(picks), "shot_depth_m": shot.depth_m}
    del columns["echo_hz"]
    return {name: np.broadcast_to(column, len(offset_m)) for name, column in columns.items()}


def report_counts(report: Report, rows: list[dict[str, np.ndarray]]) -> None:
    counts = [
        (
            row["shot"][0],
            len(row["shot"]),
            np.isfinite(row["direct_ms"]).sum(),
            np.isfinite(row["reflected_ms"]).sum(),
            round(row["confidence"][0], 2),
            round(row["delay_ms"][0], 2),
            row["flag"][0],
        )
        for row in rows
    ]
    header = "Shot", "Geophones", "First breaks", "Reflections", "Confidence", "Trigger delay (ms)"
    report.table("Shots", (*header, "Flag"), counts)
    causes = {"reflected_sd_ms": "the noise on its trace", "common_sd_ms": "the onset of the stack"}
    picked = stacked(rows)
    if (is_echo := np.isfinite(picked["reflected_ms"])).any():
        errors_ms = {cause: np.median(picked[name][is_echo]) for name, cause in causes.items()}
        report.budget("a usual reflection's time", errors_ms, "ms")
