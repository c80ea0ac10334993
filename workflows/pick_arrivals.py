"""Shot records to arrival times."""

from __future__ import annotations

from pathlib import Path

from ..formats import schemas
from ..formats.files import make_folder, safe_name, whole_or_not
from ..geophysics.feedback import Transcript, buffered, stage, steps, summarise
from ..geophysics.wording import worded
from . import core
from .core.declaration import workflow
from .core.inputs import Crs, Files, Number, Switch, Table, trigger_delay
from .core.outcome import Outcome
from .core.outputs import FolderOutput, LayerOutput, ReportOutput
from .core.report import Report

_IN_REPORT = 12


class Arrivals(Outcome):
    arrivals: core.Layer
    shots: core.Layer


@workflow(
    "Pick seismic arrivals",
    group="seismic",
    keywords="seismic, shot, first break, reflection, seg-2, seg-y, pick",
    INPUT=Files("paths", "Shot files or folders").means(
        "SEG-2 (.sg2, .seg2, .dat), SEG-Y or Seismic Unix (.su). A shot is named after its file, "
        "or its record number."
    ),
    GEOPHONE_POSITIONS=Table("geophone_positions", "Geophone positions", takes="arrivals").means(
        "Used instead of the headers'. Points with a field 'geophone' (the channel), and 'shot' if "
        "the spread moved."
    ),
    SHOT_POSITIONS=Table("shot_positions", "Shot positions", takes="shots").means(
        "Used instead of the headers'. Points on the surface with a field 'shot', and optionally "
        "shot_depth_m."
    ),
    CRS=Crs().means(
        "Of the coordinates in the headers. Without one they are a local grid in metres."
    ),
    REFLECTION=Switch("reflection", "Pick the bed reflection").means(
        "Switch it off for a refraction line."
    ),
    WINDOW_FROM=Number("window_from_ms", "Echo after (ms)", (0, 1e5)).means(
        "Look for the reflection from this time."
    ),
    WINDOW_TO=Number("window_to_ms", "Echo before (ms)", (0, 1e5)).means(
        "Look for the reflection up to this time."
    ),
    ROUGH_DEPTH=Number("rough_depth_m", "Rough depth of the bed (m)", (1, 5000)).means(
        "Look for the reflection within 15 % of this."
    ),
    STACK=Switch("stack", "Stack repeated shots").means(
        "Those with the same positions and records that look alike."
    ),
    TRIGGER_DELAY=trigger_delay(),
    VELOCITY=Number(
        "velocity_m_s", "Rough P velocity in ice (m/s)", (1000, 7000), advanced=True
    ).means("Only tells where on the record to look."),
    OUTPUT=LayerOutput("arrivals", "Arrivals", schemas.ARRIVALS),
    SHOTS=LayerOutput("shots", "Shots", schemas.SHOTS, optional=True),
    PLOTS=FolderOutput("plots", "Plots of all records", optional=True, advanced=True),
    REPORT=ReportOutput(),
)
def pick_arrivals(
    paths: core.PathsLike,
    *,
    geophone_positions: core.TableLike | None = None,
    shot_positions: core.TableLike | None = None,
    crs: str = "",
    reflection: bool = True,
    velocity_m_s: float = 3750,
    plots: core.PathLike | None = None,
    window_from_ms: float | None = None,
    window_to_ms: float | None = None,
    rough_depth_m: float | None = None,
    stack: bool = True,
    trigger_delay_ms: float | None = None,
) -> Arrivals:
    """Picks the first break and the bed reflection on seismic shot records.

    It reads SEG-2, SEG-Y and Seismic Unix. Both times are onsets, on the record's clock. The echo
    is found by stacking across the spread; a window or a rough depth helps with a faint one. Look
    at the plots before you trust them.

    Examples
    --------
    >>> picked = firnline.pick_arrivals("survey/seismic/refraction", reflection=False)
    >>> len(picked.shots)
    2

    Sources
    -------
    Firnline's own method.
    """
    import numpy as np

    from ..figures.seismic import shot_figure
    from ..formats.columns.arrivals import ShotPositions
    from ..geophysics.numerics import stacked
    from ..geophysics.seismic import picking
    from .steps import shot_records

    report, given_ms = Report(), (window_from_ms or 0, window_to_ms or np.inf)
    shot_table = core.maybe_table(shot_positions, "shot_positions")
    geophone_table = core.maybe_table(geophone_positions, "geophone_positions")
    positions = ShotPositions(shot_table, geophone_table, crs)
    with stage(0, 0.1):
        records = shot_records.read_records(core.as_paths(paths), positions, stack)
    rows, crs = [], positions.crs
    said: dict[str, Transcript] = {}
    files: set[str] = set()
    with stage(0.1, 1):
        for shot in steps(records):
            points_m = shot_records.from_shot_m(shot, crs)
            offset_m = np.linalg.norm(points_m, axis=1)
            window_ms = shot_records.window_ms(given_ms, rough_depth_m, offset_m, velocity_m_s)
            picks = picking.pick_arrivals(
                shot, points_m, velocity_m_s, reflection, window_ms, trigger_delay_ms
            )
            with buffered() as said[f"Shot {shot.name}"]:
                shot_records.tell_of_picks(
                    shot, picks, bool(np.isfinite(offset_m).any()), reflection
                )
            rows.append(shot_records.arrival_fields(shot, offset_m, picks))
            if plots:
                make_folder(Path(plots))
                with whole_or_not(Path(plots, f"{safe_name(shot.name, files)}.png")) as part:
                    shot_figure(shot, picks).savefig(part)
            if len(rows) <= _IN_REPORT:
                report.figure(f"Shot {shot.name} with its picks.", shot_figure, shot, picks)
    summarise(said, "shots")

    geophones = np.concatenate([shot.geophone_points for shot in records])
    arrivals = core.Layer.of(schemas.ARRIVALS, stacked(rows), geophones, crs)
    names, depths_m, points = zip(*((s.name, s.depth_m, s.shot_point) for s in records))
    columns = {"shot": names, "shot_depth_m": depths_m}
    shots = core.Layer.of(schemas.SHOTS, columns, np.array(points), crs)
    shot_records.report_counts(report, rows)
    report.assume(
        "The reflection is the earliest clear wave that comes from one point below.",
        worded(
            "The first {} records are shown here. The output {PLOTS} has them all.", [_IN_REPORT]
        ),
    )
    return Arrivals(report, arrivals, shots)
