from __future__ import annotations

from ...geophysics.errors import concerning
from ...geophysics.feedback import note, warn
from ..core import schemas
from ..core.algorithm import Algorithm
from ..core.inputs import MaybeNumber, Number
from ..core.layer_inputs import MaybeTable, TableInput
from ..core.outputs import LayerOutput, ReportOutput, Result


class Refraction(Algorithm):
    """Finds the velocity and density of firn against depth, and the bed, from seismic first breaks.

    The bed needs offsets of over four times its depth. Its dip and true velocity need shots from
    both ends, or a spread of shots into a spread of geophones.
    """

    title = "Seismic refraction"
    keywords = "seismic, refraction, firn, herglotz, wiechert, head wave, bedrock, kohnen"

    INPUT = TableInput(
        "First breaks",
        "Arrivals along one line, or a table of offset_m and direct_ms. For reversed shots, give "
        "points, or the places along the line as shot_m and geophone_m.",
    )
    SHOTS = MaybeTable(
        "Shots", "Their positions. Without them, each shot is placed by its offsets."
    )
    KNOWN_BED_VELOCITY = MaybeNumber(
        "Known velocity of the bed (m/s)",
        "With it, a line shot one way only gives the dip.",
        (500, 8000),
        advanced=True,
    )
    HIDDEN_VELOCITY = Number(
        "Velocity of a hidden layer (m/s)",
        "Of frozen sediment that could lie on the rock and give no first break.",
        4800,
        (500, 8000),
        advanced=True,
    )
    OUTPUT = LayerOutput("Firn profile", schemas.FIRN_PROFILE)
    REPORT = ReportOutput()
    BED_DEPTH = Result("Depth of the bed under the middle of the line (m)")
    BED_DEPTH_SD = Result("Error of the bed's depth (m)")
    BED_DIP = Result("Dip of the bed along the line (°)")
    BED_DIP_SD = Result("Error of the bed's dip (°)")
    BED_VELOCITY = Result("Velocity of the bed (m/s)")
    BED_VELOCITY_SD = Result("Error of the bed's velocity (m/s)")

    def execute(self) -> None:
        import numpy as np

        from ...figures.seismic import refraction_figure
        from ...formats.tables.arrivals import refraction_line
        from ...geophysics.seismic.medium import COLD_ICE_M_S, ICE_M_S, kohnen_density
        from ...geophysics.seismic.refraction import hidden_layer_m, interpret
        from ..core.report import with_error

        line = refraction_line(self.INPUT, self.SHOTS)
        with concerning(self.INPUT.source):
            result = interpret(line, self.KNOWN_BED_VELOCITY)
        bed, last_m_s = result.bed, result.velocity_m_s[-1]
        ice_m_s = last_m_s if 3650 < last_m_s < ICE_M_S[1] else COLD_ICE_M_S
        profile = {
            "depth_m": result.depth_m,
            "velocity_m_s": result.velocity_m_s,
            "velocity_sd_m_s": result.velocity_sd_m_s,
        }
        self.OUTPUT.write(
            {**profile, "density_kg_m3": kohnen_density(result.velocity_m_s, ice_m_s)}
        )

        self.REPORT.numbers(
            "Diving waves",
            {
                "Deepest velocity": with_error(last_m_s, result.velocity_sd_m_s[-1], "m/s"),
                "Depth that they reach": f"{result.sounded_m:.0f} m",
                "Scatter of the first breaks": f"{1000 * result.scatter_s[0]:.2f} ms",
            },
        )
        for refractor in result.refractors:
            falls = (
                f", falling {'along' if refractor.dip_deg > 0 else 'against'} the line's direction"
            )
            numbers = {
                "Depth under the middle of the line": with_error(
                    refractor.depth_m, refractor.depth_sd_m, "m"
                ),
                "Dip": with_error(abs(refractor.dip_deg), refractor.dip_sd_deg, "°") + falls
                if refractor.dip_known
                else "assumed parallel to the surface",
                "Velocity": with_error(refractor.velocity_m_s, refractor.velocity_sd_m_s, "m/s"),
            }
            for end_m in (line.shot_m.min(), line.shot_m.max()) if refractor.dip_known else ():
                depth_m = refractor.depth_m + (end_m - line.middle_m) * np.tan(
                    np.radians(refractor.dip_deg + line.slope_deg)
                )
                numbers[f"Depth under the shot at {end_m:.0f} m"] = f"{depth_m:.1f} m"
            if refractor is bed and last_m_s < self.HIDDEN_VELOCITY < refractor.velocity_m_s:
                above_m, layer_m = hidden_layer_m(
                    refractor.depth_m, last_m_s, self.HIDDEN_VELOCITY, refractor.velocity_m_s
                )
                numbers["Hidden-layer bound"] = (
                    f"{above_m:.0f} m of ice on {layer_m:.0f} m at {self.HIDDEN_VELOCITY:g} m/s "
                    "would give the same first breaks"
                )
            self.REPORT.numbers(
                "Bed" if refractor is bed else "Ice layer" if refractor.is_ice else "Refractor",
                numbers,
            )
        self.REPORT.figure(
            "First breaks, their misfits, and velocity against depth.", refraction_figure, result
        )
        self.REPORT.assume(
            "Velocity does not fall with depth, and the firn is the same all along the line. "
            "Refractors are plane.",
            f"Density follows Kohnen's (1972) relation for dry firn, with {ice_m_s:.0f} "
            "m/s in ice.",
        )
        if bed is None:
            note(
                "No first break comes from the bed. That needs offsets of over four times "
                "its depth."
            )
            return
        self.BED_DEPTH, self.BED_DEPTH_SD = bed.depth_m, bed.depth_sd_m
        self.BED_VELOCITY, self.BED_VELOCITY_SD = bed.velocity_m_s, bed.velocity_sd_m_s
        if bed.dip_known:
            self.BED_DIP, self.BED_DIP_SD = abs(bed.dip_deg), bed.dip_sd_deg
        else:
            warn(
                "The line was shot one way only, so the bed is assumed to be parallel to the "
                "surface. Each degree of dip would change its velocity by 2 %."
            )
