from __future__ import annotations

from ...geophysics.feedback import stage
from ...workflows.core import schemas
from ..core.algorithm import Algorithm
from ..core.inputs import Choice, Crs, Files, MaybeNumber, Number, Text
from ..core.layer_inputs import MaybeShapes, RasterInput
from ..core.outputs import LayerOutput


class ImportRadar(Algorithm):
    """Reads radar field files into a survey: a map layer with one feature for each line.

    Start here. It takes pulseEKKO, MALÅ, ImpulseRadar, GSSI, SEG-Y, Blue Systems, ImpDAR and CReSIS
    files, and the netCDF of NSIDC, BAS, UTIG and AWI. Positions come from the GPS file beside each
    line. Amplitudes are kept as recorded, in a folder beside the output layer. The log ends with a
    table of what was understood: check it.
    """

    title = "Import radar files"
    keywords = (
        "radar, gpr, import, pulseekko, mala, gssi, impdar, seg-y, cresis, iceradar, dt1, rd3, dzt"
    )

    INPUT = Files(
        "Radar files or folders",
        "Choose data files, or folders to search. A file that cannot be read is reported, and the "
        "others are imported.",
    )
    POSITIONS = MaybeShapes(
        "Positions",
        "Used instead of the lines' own GPS. Either points with a field trace (from 0), "
        "distance_m or time, or a line drawn from the first trace to the last. With several radar "
        "lines, a field 'line' says which is which.",
    )
    CRS = Crs(
        "Coordinate reference system",
        "Of the output, and of positions that come without one. By default the local UTM zone, or "
        "polar stereographic.",
    )
    ANTENNA_SEPARATION = MaybeNumber(
        "Antenna separation (m)",
        "Replaces the header's. GSSI and ImpDAR files do not have one.",
        (0, 1000),
        advanced=True,
    )
    FREQUENCY = MaybeNumber(
        "Antenna frequency (MHz)",
        "Replaces the header's, or the estimate from the echoes.",
        (0.1, 20000),
        advanced=True,
    )
    CLOCK_OFFSET = Number(
        "Clock offset (s)",
        "Added to the radar's clock before positions are matched by time.",
        0,
        (-1e10, 1e10),
        advanced=True,
    )
    TIME_SCALE = Choice(
        "Time scale of the positions",
        "GPS time is 18 s ahead of UTC. auto goes by the track's format, and asks if that is "
        "unclear.",
        "auto utc gps",
        advanced=True,
    )
    SAMPLE_INTERVAL = MaybeNumber(
        "Sample interval (ns)", "Replaces the header's.", (1e-4, 1000), advanced=True
    )
    DISTANCES = Choice(
        "Distances from",
        "auto keeps the odometer's unless the GPS rules them out.",
        "auto odometer gps",
        advanced=True,
    )
    TRACE_SPACING = MaybeNumber(
        "Trace spacing (m)",
        "Replaces the odometer's and the GPS's distances.",
        (1e-4, 1e4),
        advanced=True,
    )
    DEM = RasterInput(
        "Heights from a DEM",
        "Replaces the GPS's. Not for a flown line whose file has no surface.",
        advanced=True,
    )
    SMOOTH_HEIGHTS = MaybeNumber(
        "Smooth heights over (m)",
        "For a plain GPS, whose heights wander by metres.",
        (0.1, 1e5),
        advanced=True,
    )
    HEIGHT_OFFSET = Number(
        "Height offset (m)",
        "Added to the GPS's heights, as for a pole or the geoid.",
        0,
        (-1e4, 1e4),
        advanced=True,
    )
    HEIGHT_DATUM = Choice(
        "Heights count from",
        "It is recorded, and converts nothing.",
        "auto ellipsoid sea_level",
        advanced=True,
    )
    VARIABLE = Text("netCDF variable", "Which of a file's gains or pulses to read.", advanced=True)
    OUTPUT = LayerOutput("Radar survey", schemas.TRAVERSE)

    def execute(self) -> None:
        from ...workflows.import_radar import import_radar

        with stage(0, 0.3):
            traverse = import_radar(
                self.INPUT,
                positions=self.POSITIONS,
                crs=self.CRS,
                antenna_separation_m=self.ANTENNA_SEPARATION,
                frequency_mhz=self.FREQUENCY,
                clock_offset_s=self.CLOCK_OFFSET,
                time_scale=self.TIME_SCALE,
                sample_interval_ns=self.SAMPLE_INTERVAL,
                distances=self.DISTANCES,
                trace_spacing_m=self.TRACE_SPACING,
                dem=self.DEM,
                smooth_heights_m=self.SMOOTH_HEIGHTS,
                height_offset_m=self.HEIGHT_OFFSET,
                height_datum=self.HEIGHT_DATUM,
                variable=self.VARIABLE,
            )
        with stage(0.3, 1):
            self.OUTPUT.write_traverse(traverse)
