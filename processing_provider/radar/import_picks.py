from __future__ import annotations

from ...geophysics.feedback import stage
from ...workflows.core import schemas
from ..core.algorithm import Algorithm
from ..core.inputs import Crs, Files, Text
from ..core.layer_inputs import columns_of
from ..core.outputs import LayerOutput


class ImportPicks(Algorithm):
    """Reads other people's picks or thicknesses into a picks layer.

    It takes any table or point layer with a time, thickness or bed elevation (Bedmap, GlaThiDa
    and IceBridge among them), and the picks of ImpDAR, RAGU, ReflexW and CReSIS. The leg through
    the air is taken off. Times still need 'Convert picks to depth'. The log ends with what each
    column was read as.
    """

    title = "Import picks"
    keywords = "picks, import, bedmap, glathida, cresis, impdar, thickness"

    INPUT = Files(
        "Files or folders", "A file that cannot be read is reported, and the others are imported."
    )
    CRS = Crs(
        "Coordinate reference system",
        "Of the output, and of coordinates that come without one. By default the local UTM zone, "
        "or polar stereographic.",
    )
    HORIZON = Text("Horizon", "The name for picks that have none. By default 'bed'.")
    INPUT_COLUMNS = columns_of("Tables")
    OUTPUT = LayerOutput("Picks", schemas.IMPORTED_PICKS)

    def execute(self) -> None:
        from ...workflows.import_picks import import_picks

        with stage(0, 0.5):
            found = import_picks(
                self.INPUT, crs=self.CRS, horizon=self.HORIZON, columns=self.INPUT_COLUMNS
            )
        self.protect(found.files)
        with stage(0.5, 1):
            self.OUTPUT.write(found.picks)
