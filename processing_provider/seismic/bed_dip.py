from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note, steps, warn
from ..core import schemas
from ..core.algorithm import Algorithm
from ..core.inputs import Choice, Crs, MaybeNumber, Number
from ..core.layer_inputs import MaybeTable, RasterInput, TableInput
from ..core.outputs import LayerOutput, ReportOutput

if TYPE_CHECKING:
    from ...formats.tables.bed_points import PlacedShot
    from ...geophysics.seismic.medium import Medium


class BedDip(Algorithm):
    """Finds where each seismic reflection came from, and the bed's dip and strike there.

    It needs the reflection on three or more geophones that are not in a line. A shot that cannot
    be solved is reported with the reason, and the others go on.
    """

    title = "Bed position and dip"
    keywords = "seismic, reflection, dip, strike, bed, geophone, röthlisberger"

    INPUT = TableInput(
        "Arrivals", "From 'Pick seismic arrivals', or a table with shot, x, y, z and reflected_ms."
    )
    SHOTS = TableInput(
        "Shots",
        "Points on the surface with their elevation, a field 'shot', and optionally shot_depth_m.",
    )
    VELOCITY = MaybeNumber(
        "P velocity in ice (m/s)",
        "By default the firn profile's deepest, or else fitted to the direct waves.",
        (1000, 7000),
    )
    FIRN = MaybeTable("Firn profile", "From 'Seismic refraction'. Rays are bent through it.")
    METHOD = Choice(
        "Method",
        "exact takes any layout. The others are Röthlisberger's formulas, for squares and right "
        "triangles.",
        "exact four_geophones three_geophones",
    )
    DEM = RasterInput(
        "Surface elevation (DEM)",
        "For depths below the surface, and for points that have no elevation.",
    )
    SHOT_DEPTH = Number(
        "Shot depth (m)",
        "Of the charge below the surface, for shots that do not give their own.",
        0,
        (0, 500),
    )
    TIME_SD = MaybeNumber(
        "Error of the times (ms)",
        "By default the picks' own; or else what spare geophones show; or else 0.5.",
        (1e-6, 100),
        advanced=True,
    )
    POSITION_SD = Number(
        "Error of the positions (m)",
        "Of each coordinate of each geophone and shot.",
        0.1,
        (0, 100),
        advanced=True,
    )
    VELOCITY_SD = Number(
        "Error of the velocity (m/s)",
        "A fitted velocity's own error is added to it.",
        10,
        (0, 1000),
        advanced=True,
    )
    CRS = Crs(
        "Coordinate reference system",
        "Of coordinates in tables. Without one they are a local grid in metres.",
        advanced=True,
    )
    OUTPUT = LayerOutput("Bed points", schemas.BED_POINTS)
    RAYS = LayerOutput("Ray paths", schemas.RAYS, optional=True, advanced=True)
    REPORT = ReportOutput()

    def execute(self) -> None:
        import numpy as np

        from ...figures.seismic import dips_figure
        from ...formats.tables.bed_points import bed_point_fields, ray_paths, shots_from
        from ...formats.tables.contents import located
        from ...geophysics.seismic.bed_dip import bed_points, timing_scatter_s
        from ..core.report import with_error

        crs = located(self.INPUT).crs or self.CRS or located(self.SHOTS).crs
        shots, failed = shots_from(
            self.INPUT, self.SHOTS, crs, self.DEM, self.SHOT_DEPTH, self.POSITION_SD
        )
        medium, usual_s = self._medium(shots), (self.TIME_SD or 0) / 1000
        if not usual_s and not all(np.all(shot.sounding.time_sd_s > 0) for shot in shots):
            usual_s = max(timing_scatter_s([shot.sounding for shot in shots], medium) or 5e-4, 1e-5)
            note(f"Times with no error of their own were given {1000 * usual_s:.2g} ms.")
        found = []
        for shot in steps(shots):
            own_s = shot.sounding.time_sd_s
            sounding = replace(
                shot.sounding, time_sd_s=np.where((own_s > 0) & (not self.TIME_SD), own_s, usual_s)
            )
            try:
                found += [(shot, bed) for bed in bed_points(sounding, medium, self.METHOD)]
            except FirnlineError as error:
                failed[shot.name] = str(error)
        for name, reason in failed.items():
            warn(f"Shot {name} was left out: {reason}.")
        if not found:
            raise FirnlineError(
                "No shot could be solved. "
                + " ".join(f"Shot {name}: {reason}." for name, reason in list(failed.items())[:5])
            )
        if flagged := dict.fromkeys(shot.name for shot, bed in found if bed.flag):
            warn(
                f"The reflector is not plane under shot {', '.join(flagged)}. Each triangle of "
                "geophones was solved on its own, and flagged."
            )
        if others := dict.fromkeys(shot.name for shot, bed in found if bed.method != self.METHOD):
            warn(
                f"{self.METHOD} does not suit the geophones of shot {', '.join(others)}. The "
                "field 'method' says what was used."
            )

        columns, points = bed_point_fields(found, self.DEM)
        self.OUTPUT.write(columns, points, crs)
        self.RAYS.write({"shot": columns["shot"]}, ray_paths(found), crs)
        numbers = {
            "Shots solved": f"{len(set(columns['shot']))}, and {len(failed)} left out",
            "Velocity in ice": with_error(medium.velocity_m_s, medium.velocity_sd_m_s, "m/s"),
        }
        if self.METHOD != "exact":
            numbers["Greatest difference from exact"] = (
                f"{max(bed.from_exact_m for _, bed in found):.2f} m, and "
                f"{max(bed.from_exact_deg for _, bed in found):.3f}°"
            )
        self.REPORT.numbers("Result", numbers)
        self.REPORT.figure(
            "Depth against dip with their errors, and the direction in which the bed falls.",
            dips_figure,
            columns,
        )
        shown = (
            "shot",
            "depth_m",
            "depth_sd_m",
            "dip_deg",
            "dip_sd_deg",
            "dip_direction_deg",
            "diagonal_ms",
            "flag",
        )
        self.REPORT.table("Bed points", shown, zip(*(columns[name] for name in shown)))
        self.REPORT.assume(
            "The bed is plane over the patch that one spread sees. A curved bed biases the point "
            "along the ray.",
            "Without a DEM, depth is from the plane through the shot and the geophones. Strike "
            "follows the right-hand rule.",
        )

    def _medium(self, shots: list[PlacedShot]) -> Medium:
        import numpy as np

        from ...formats.tables.arrivals import firn_profile
        from ...geophysics.seismic.medium import choose_medium

        direct = np.concatenate([np.empty((0, 2)), *(shot.direct for shot in shots)])
        firn, firn_sd_m_s = firn_profile(self.FIRN) if self.FIRN else (None, 0.0)
        return choose_medium(self.VELOCITY, self.VELOCITY_SD, firn, firn_sd_m_s, direct)
