from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...geophysics.errors import FirnlineError, concerning
from ...geophysics.feedback import note, steps, warn
from ..core import schemas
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
        from ...formats.crs import WGS84, is_projected
        from ...formats.files import unique_name
        from ...formats.radar.any_format import find_radar_files, read_radar
        from ...formats.tables.positions import PositionTable
        from ..core.traverse import TraverseWriter

        files, crs = find_radar_files(self.INPUT), self.CRS
        if not files:
            raise FirnlineError(
                f"{self.INPUT[0]} holds no radar files. Choose the folder with the .DT1, .rd3, "
                ".DZT, .GPZ, .sgy, .h5 or .mat files."
            )
        positions = None
        if shapes := self.POSITIONS:
            positions = PositionTable.of(
                shapes.table, shapes.parts(WGS84), crs, self.CLOCK_OFFSET, len(files)
            )
            crs = crs or (shapes.table.crs if is_projected(shapes.table.crs) else "")

        traverse, failures = TraverseWriter(self.OUTPUT), []
        names: set[str] = set()
        given = {"antenna_separation_m": self.ANTENNA_SEPARATION, "frequency_mhz": self.FREQUENCY}
        overrides: dict[str, Any] = {
            key: value for key, value in given.items() if value is not None
        }
        for file in steps(files):
            try:
                with concerning(file):
                    lines = read_radar(file, self.CRS)
                    lines = [positions.locate(line) for line in lines] if positions else lines
            except FirnlineError as error:
                failures.append(str(error))
                warn(f"Not imported: {error}")
                continue
            for line in steps(lines):
                if not line.located.any():
                    note(
                        f"{line.name} has no positions. It can be processed and tracked, but "
                        "not mapped."
                    )
                traverse.add(replace(line, name=unique_name(line.name, names), **overrides))
        if not names:
            raise FirnlineError(" ".join(failures[:5]))
        traverse.finish(crs)
