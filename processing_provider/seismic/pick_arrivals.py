from __future__ import annotations

from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note, steps, warn
from ..core import schemas
from ..core.algorithm import Algorithm
from ..core.inputs import Crs, Files, Number, Switch
from ..core.layer_inputs import MaybeTable
from ..core.outputs import FolderOutput, LayerOutput, ReportOutput

_IN_REPORT = 12


class PickArrivals(Algorithm):
    """Picks the first break and the bed reflection on seismic shot records.

    It reads SEG-2 and SEG-Y. Both times are onsets. The small differences between geophones, which
    give the bed's dip, are measured by cross-correlation. Look at the plots before you trust them.
    """

    title = "Pick seismic arrivals"
    keywords = "seismic, shot, first break, reflection, seg-2, seg-y, pick"

    INPUT = Files(
        "Shot files or folders",
        "SEG-2 (.sg2, .seg2, .dat) or SEG-Y. A shot is named after its file, or its SEG-Y "
        "record number.",
    )
    GEOPHONE_POSITIONS = MaybeTable(
        "Geophone positions",
        "Used instead of the headers'. Points with a field 'geophone' (the channel), and 'shot' "
        "if the spread moved.",
    )
    SHOT_POSITIONS = MaybeTable(
        "Shot positions",
        "Used instead of the headers'. Points on the surface with a field 'shot', and optionally "
        "shot_depth_m.",
    )
    CRS = Crs(
        "Coordinate reference system",
        "Of the coordinates in the headers. Without one they are a local grid in metres.",
    )
    REFLECTION = Switch("Pick the bed reflection", "Switch it off for a refraction line.", True)
    VELOCITY = Number(
        "Rough P velocity in ice (m/s)",
        "Only tells where on the record to look.",
        3750,
        (1000, 7000),
        advanced=True,
    )
    OUTPUT = LayerOutput("Arrivals", schemas.ARRIVALS)
    SHOTS = LayerOutput("Shots", schemas.SHOTS, optional=True)
    PLOTS = FolderOutput("Plots of all records", optional=True, advanced=True)
    REPORT = ReportOutput()

    def execute(self) -> None:
        import numpy as np

        from ...figures.seismic import shot_figure
        from ...formats.files import safe_name, unique_name
        from ...formats.seismic.any_format import find_shot_files, read_shots
        from ...formats.tables.arrivals import Ground, ShotPositions
        from ...formats.tables.picks import stacked
        from ...geophysics.seismic.picking import pick_arrivals

        positions = ShotPositions(self.SHOT_POSITIONS, self.GEOPHONE_POSITIONS, self.CRS)
        rows, shots, failures = [], [], []
        names: set[str] = set()
        files: set[str] = set()
        for file in steps(find_shot_files(self.INPUT)):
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
                picks = pick_arrivals(shot, points_m, self.VELOCITY, self.REFLECTION)
                if self.REFLECTION and np.isnan(picks.reflected_ms).all():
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
                shots.append((name, shot.depth_m, shot.shot_point))
                if self.PLOTS:
                    shot_figure(shot, picks).savefig(self.PLOTS / f"{safe_name(name, files)}.png")
                if len(shots) <= _IN_REPORT:
                    self.REPORT.figure(f"Shot {name} with its picks.", shot_figure, shot, picks)
        if not rows:
            raise FirnlineError(
                " ".join(failures[:5])
                or f"{self.INPUT[0]} holds no SEG-2 or SEG-Y files. Choose the folder with "
                "the shots."
            )

        arrivals = stacked(rows)
        points = arrivals.pop("points")
        self.OUTPUT.write(arrivals, points, positions.crs)
        shot_names, depths_m, shot_points = zip(*shots)
        self.SHOTS.write(
            {"shot": shot_names, "shot_depth_m": depths_m}, np.array(shot_points), positions.crs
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
        self.REPORT.table("Shots", ("Shot", "Geophones", "First breaks", "Reflections"), counts)
        self.REPORT.assume(
            "The reflection is the clearest event from one point below, after the direct wave and "
            "clear of the surface waves.",
            f"The first {_IN_REPORT} records are shown here. The output PLOTS has them all.",
        )
