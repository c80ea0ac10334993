"""Shot records to arrival times."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ..figures.seismic import shot_figure
from ..formats.crs import is_in_degrees
from ..formats.files import safe_name, unique_name
from ..formats.seismic.any_format import find_shot_files, read_shots
from ..formats.tables.arrivals import Ground, ShotPositions
from ..formats.tables.picks import stacked
from ..geophysics.errors import FirnlineError
from ..geophysics.feedback import Transcript, held_back, say_in_short, stage, steps, warn
from ..geophysics.seismic import flags, picking
from ..geophysics.seismic.repeats import stack_repeats
from ..geophysics.seismic.shot import Shot
from ..geophysics.seismic.trigger import Delay, tell_of
from .core import schemas
from .core.given import (
    PathLike,
    PathsLike,
    TableLike,
    as_paths,
    maybe_table,
)
from .core.report import Report
from .core.results import Layer, Outcome
from .core.running import workflow

_IN_REPORT = 12
_ROUGH_SHARE, _FIRN_MS = 0.15, 20.0  # a rough depth is this good, and firn delays an echo so much
_DEGREE_M = 111e3


@dataclass(frozen=True, repr=False, eq=False)
class Arrivals(Outcome):
    arrivals: Layer
    shots: Layer


def _read(paths: list[Path], positions: ShotPositions) -> list[Shot]:
    shots: list[Shot] = []
    failures = []
    names: set[str] = set()
    for file in steps(find_shot_files(paths)):
        try:
            shots += map(positions.place, read_shots(file))
        except FirnlineError as error:
            failures.append(str(error))
            warn("Not read: {}", [error])
    if not shots:
        raise FirnlineError(
            " ".join(failures[:5])
            or f"{paths[0]} holds no SEG-2, SEG-Y or Seismic Unix files. Choose the folder with "
            "the shots."
        )
    return [replace(shot, name=unique_name(shot.name, names)) for shot in shots]


def _window_ms(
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


def _tell(shot: Shot, picks: picking.Arrivals, has_positions: bool, reflection: bool) -> None:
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
        remedy = "Set a window or ROUGH_DEPTH." if has_positions else "It needs positions."
        warn("No reflection was found up to {:.0f} ms. {}", [shot.time_ms[-1], remedy])


@workflow(
    velocity_m_s=(1000, 7000),
    window_from_ms=(0, 1e5),
    window_to_ms=(0, 1e5),
    rough_depth_m=(1, 5000),
    trigger_delay_ms=(-1000, 1000),
)
def pick_arrivals(
    paths: PathsLike,
    *,
    geophone_positions: TableLike | None = None,
    shot_positions: TableLike | None = None,
    crs: str = "",
    reflection: bool = True,
    velocity_m_s: float = 3750,
    plots: PathLike | None = None,
    window_from_ms: float | None = None,
    window_to_ms: float | None = None,
    rough_depth_m: float | None = None,
    stack: bool = True,
    trigger_delay_ms: float | None = None,
) -> Arrivals:
    """Pick the first break and the bed reflection on seismic shot records.

    It reads SEG-2, SEG-Y and Seismic Unix. Both times are onsets, on the record's clock. The echo
    is found by stacking across the spread; a window or a rough depth helps with a faint one. Look
    at the plots before you trust them.

    Parameters
    ----------
    paths : Shot files or folders. SEG-2 (.sg2, .seg2, .dat), SEG-Y or Seismic Unix (.su). A shot
        is named after its file, or its record number.
    geophone_positions : Geophone positions. Used instead of the headers'. Points with a field
        'geophone' (the channel), and 'shot' if the spread moved.
    shot_positions : Shot positions. Used instead of the headers'. Points on the surface with a
        field 'shot', and optionally shot_depth_m.
    crs : Coordinate reference system. Of the coordinates in the headers. Without one they are a
        local grid in metres.
    reflection : Pick the bed reflection. Switch it off for a refraction line.
    velocity_m_s : Rough P velocity in ice (m/s). Only tells where on the record to look.
    plots : A folder for a plot of every record.
    window_from_ms : Echo after (ms). Look for the reflection from this time.
    window_to_ms : Echo before (ms). Look for the reflection up to this time.
    rough_depth_m : Rough depth of the bed (m). Look for the reflection within 15 % of this.
    stack : Stack repeated shots. Those with the same positions and records that look alike.
    trigger_delay_ms : Trigger delay (ms). When the shot went off, on the record's clock. By default
        from the first breaks.

    Returns
    -------
    arrivals : Arrivals.
    shots : Shots.
    report : What was found, assumed and warned of.

    Examples
    --------
    >>> picked = firnline.pick_arrivals("survey/seismic/refraction", reflection=False)
    >>> len(picked.shots)
    2

    Sources
    -------
    Firnline's own method.
    """
    report, given_ms = (
        Report("Pick seismic arrivals"),
        (window_from_ms or 0, window_to_ms or np.inf),
    )
    positions = ShotPositions(maybe_table(shot_positions), maybe_table(geophone_positions), crs)
    with stage(0, 0.1):
        records = _read(as_paths(paths), positions)
    if stack:
        records = stack_repeats(records, _DEGREE_M if is_in_degrees(positions.crs) else 1.0)
    rows, places = [], []
    files: set[str] = set()
    said: dict[str, Transcript] = {}
    with stage(0.1, 1):
        for shot in steps(records):
            ground = Ground.around(shot.shot_point[None], positions.crs)
            points_m = ground.to_metres(np.vstack([shot.shot_point, shot.geophone_points]))
            points_m = points_m[1:] - points_m[0]
            points_m[:, 2] = np.nan_to_num(points_m[:, 2])
            offset_m = np.linalg.norm(points_m, axis=1)
            window_ms = _window_ms(given_ms, rough_depth_m, offset_m, velocity_m_s)
            picks = picking.pick_arrivals(
                shot, points_m, velocity_m_s, reflection, window_ms, trigger_delay_ms
            )
            with held_back() as said[f"Shot {shot.name}"]:
                _tell(shot, picks, bool(np.isfinite(offset_m).any()), reflection)
            columns = {"shot": shot.name, "geophone": shot.geophones, "offset_m": offset_m}
            columns |= {**vars(picks), "shot_depth_m": shot.depth_m}
            del columns["echo_hz"]
            row = {key: np.broadcast_to(own, len(offset_m)) for key, own in columns.items()}
            rows.append({**row, "points": shot.geophone_points})
            places.append((shot.name, shot.depth_m, shot.shot_point))
            if plots:
                Path(plots).mkdir(parents=True, exist_ok=True)
                shot_figure(shot, picks).savefig(Path(plots, f"{safe_name(shot.name, files)}.png"))
            if len(places) <= _IN_REPORT:
                report.figure(f"Shot {shot.name} with its picks.", shot_figure, shot, picks)
    say_in_short(said, "shots")

    every = stacked(rows)
    points = every.pop("points")
    arrivals = Layer.of(schemas.ARRIVALS, every, points, positions.crs)
    shot_names, depths_m, shot_points = zip(*places)
    shots = Layer.of(
        schemas.SHOTS,
        {"shot": shot_names, "shot_depth_m": depths_m},
        np.array(shot_points),
        positions.crs,
    )
    counts = [
        (
            row["shot"][0],
            len(row["shot"]),
            np.isfinite(row["direct_ms"]).sum(),
            np.isfinite(row["reflected_ms"]).sum(),
            row["confidence"][0],
            row["delay_ms"][0],
            row["flag"][0],
        )
        for row in rows
    ]
    header = "Shot", "Geophones", "First breaks", "Reflections", "Confidence", "Trigger delay (ms)"
    report.table("Shots", (*header, "Flag"), counts)
    report.assume(
        "The reflection is the earliest clear wave that comes from one point below.",
        f"The first {_IN_REPORT} records are shown here. The output PLOTS has them all.",
    )
    return Arrivals(report, arrivals, shots)
