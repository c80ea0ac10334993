from __future__ import annotations

from ...geophysics.feedback import stage
from ...workflows.core import schemas
from ..core.algorithm import Algorithm
from ..core.inputs import Crs, Files, MaybeNumber, Number
from ..core.layer_inputs import MaybeShapes
from ..core.outputs import LayerOutput


class ImportRadar(Algorithm):
    """Reads radar field files into a traverse: a map layer with one feature for each line.

    Start here. It takes pulseEKKO, MALÅ, GSSI, SEG-Y, Blue Systems, ImpDAR and CReSIS files.
    Positions come from the GPS file beside each line. Amplitudes are kept as recorded, in a folder
    beside the output layer.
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
    OUTPUT = LayerOutput("Traverse", schemas.TRAVERSE)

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
            )
        with stage(0.3, 1):
            self.OUTPUT.write_traverse(traverse)
