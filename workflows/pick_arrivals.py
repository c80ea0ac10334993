"""Shot records to arrival times."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..figures.seismic import shot_figure
from ..formats.files import safe_name, unique_name
from ..formats.seismic.any_format import find_shot_files, read_shots
from ..formats.tables.arrivals import Ground, ShotPositions
from ..formats.tables.picks import stacked
from ..geophysics.errors import FirnlineError
from ..geophysics.feedback import note, steps, warn
from ..geophysics.seismic import picking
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


@dataclass(frozen=True, repr=False, eq=False)
class Arrivals(Outcome):
    arrivals: Layer
    shots: Layer


@workflow(velocity_m_s=(1000, 7000))
def pick_arrivals(
    paths: PathsLike,
    *,
    geophone_positions: TableLike | None = None,
    shot_positions: TableLike | None = None,
    crs: str = "",
    reflection: bool = True,
    velocity_m_s: float = 3750,
    plots: PathLike | None = None,
) -> Arrivals:
    """Pick the first break and the bed reflection on seismic shot records.

    It reads SEG-2 and SEG-Y. Both times are onsets. The small differences between geophones, which
    give the bed's dip, are measured by cross-correlation. Look at the plots before you trust them.

    Parameters
    ----------
    paths : Shot files or folders. SEG-2 (.sg2, .seg2, .dat) or SEG-Y. A shot is named after its
        file, or its SEG-Y record number.
    geophone_positions : Geophone positions. Used instead of the headers'. Points with a field
        'geophone' (the channel), and 'shot' if the spread moved.
    shot_positions : Shot positions. Used instead of the headers'. Points on the surface with a
        field 'shot', and optionally shot_depth_m.
    crs : Coordinate reference system. Of the coordinates in the headers. Without one they are a
        local grid in metres.
    reflection : Pick the bed reflection. Switch it off for a refraction line.
    velocity_m_s : Rough P velocity in ice (m/s). Only tells where on the record to look.
    plots : A folder for a plot of every record.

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
    paths = as_paths(paths)
    geophone_positions = maybe_table(geophone_positions)
    shot_positions = maybe_table(shot_positions)
    report = Report("Pick seismic arrivals")
    positions = ShotPositions(shot_positions, geophone_positions, crs)
    rows, places, failures = [], [], []
    names: set[str] = set()
    files: set[str] = set()
    for file in steps(find_shot_files(paths)):
        try:
            records = read_shots(file)
        except FirnlineError as error:
            failures.append(str(error))
            warn(f"Not read: {error}")
            continue
        for shot in steps(map(positions.place, records)):
            name, ground = (
                unique_name(shot.name, names),
                Ground.around(shot.shot_point[None], positions.crs),
            )
            points_m = ground.to_metres(shot.geophone_points) - ground.to_metres(
                shot.shot_point[None]
            )
            points_m[:, 2] = np.nan_to_num(points_m[:, 2])
            picks = picking.pick_arrivals(shot, points_m, velocity_m_s, reflection)
            if reflection and np.isnan(picks.reflected_ms).all():
                note(
                    f"Shot {name}: no reflection was "
                    f"found{', as it has no positions' * bool(np.isnan(points_m).all())}."
                )
            columns = {
                "shot": name,
                "geophone": shot.geophones,
                "offset_m": np.linalg.norm(points_m, axis=1),
                **vars(picks),
            }
            rows.append(
                {
                    **{key: np.broadcast_to(c, len(points_m)) for key, c in columns.items()},
                    "points": shot.geophone_points,
                }
            )
            places.append((name, shot.depth_m, shot.shot_point))
            if plots:
                Path(plots).mkdir(parents=True, exist_ok=True)
                shot_figure(shot, picks).savefig(Path(plots, f"{safe_name(name, files)}.png"))
            if len(places) <= _IN_REPORT:
                report.figure(f"Shot {name} with its picks.", shot_figure, shot, picks)
    if not rows:
        raise FirnlineError(
            " ".join(failures[:5])
            or f"{paths[0]} holds no SEG-2 or SEG-Y files. Choose the folder with the shots."
        )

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
        )
        for row in rows
    ]
    report.table("Shots", ("Shot", "Geophones", "First breaks", "Reflections"), counts)
    report.assume(
        "The reflection is the clearest event from one point below, after the direct wave and "
        "clear of the surface waves.",
        f"The first {_IN_REPORT} records are shown here. The output PLOTS has them all.",
    )
    return Arrivals(report, arrivals, shots)
