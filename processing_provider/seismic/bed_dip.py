from __future__ import annotations

from ...workflows.core import schemas
from ..core.algorithm import Algorithm
from ..core.ice_inputs import trigger_delay
from ..core.inputs import Choice, Crs, MaybeNumber, Number
from ..core.layer_inputs import MaybeTable, RasterInput, TableInput
from ..core.outputs import LayerOutput, ReportOutput, Result


class BedDip(Algorithm):
    """Finds where each seismic reflection came from, and the bed's dip and strike there.

    It needs the reflection on three or more geophones. In a line they give the distance to the bed
    and the dip along the line; crossing or parallel spreads add the dip across it. A shot that
    cannot be solved is reported with the reason, and the others go on.
    """

    title = "Bed position and dip"
    keywords = "seismic, reflection, dip, strike, bed, geophone, röthlisberger"

    INPUT = TableInput(
        "Arrivals",
        "From 'Pick seismic arrivals', or a table with shot, x, y, z and reflected_ms. For one "
        "line, signed offsets and times are enough.",
    ).taking("arrivals")
    SHOTS = MaybeTable(
        "Shots",
        "Points on the surface with their elevation, a field 'shot', and optionally shot_depth_m. "
        "Not needed with offsets.",
    ).taking("shots")
    VELOCITY = MaybeNumber(
        "P velocity in ice (m/s)",
        "By default from the firn profile or the direct waves, if they reach the ice; or else from "
        "the moveout of long spreads.",
        (1000, 7000),
    )
    FIRN = MaybeTable(
        "Firn profile", "From 'Seismic refraction'. Rays are bent through it."
    ).taking("profile")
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
    TRIGGER_DELAY = trigger_delay()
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
    ICE_VELOCITY = Result("Velocity in ice that was used (m/s)")
    ICE_VELOCITY_SD = Result("Error of the velocity in ice (m/s)")
    MOVEOUT_VELOCITY = Result("Velocity in ice by the moveout of long spreads (m/s)")

    def execute(self) -> None:
        from ...workflows.bed_dip import bed_dip

        found = bed_dip(
            self.INPUT,
            self.SHOTS,
            velocity_m_s=self.VELOCITY,
            firn=self.FIRN,
            method=self.METHOD,
            dem=self.DEM,
            shot_depth_m=self.SHOT_DEPTH,
            time_sd_ms=self.TIME_SD,
            position_sd_m=self.POSITION_SD,
            velocity_sd_m_s=self.VELOCITY_SD,
            crs=self.CRS,
            trigger_delay_ms=self.TRIGGER_DELAY,
        )
        self.OUTPUT.write(found.points)
        self.RAYS.write(found.rays)
        self.ICE_VELOCITY = found.ice_velocity_m_s
        self.ICE_VELOCITY_SD = found.ice_velocity_sd_m_s
        self.MOVEOUT_VELOCITY = found.moveout_velocity_m_s
        self.REPORT.write(found.report)
