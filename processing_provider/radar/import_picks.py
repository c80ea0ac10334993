from __future__ import annotations

from ...geophysics.constants import BED
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import stage, steps, warn
from ..core import schemas
from ..core.algorithm import Algorithm
from ..core.inputs import Crs, Files, Text
from ..core.layer_inputs import columns_of
from ..core.outputs import LayerOutput

_IN_FOLDERS = (
    ".mat",
    ".csv",
    ".tsv",
    ".txt",
    ".tab",
    ".dat",
    ".xyz",
    ".xlsx",
    ".shp",
    ".gpkg",
    ".geojson",
)


class ImportPicks(Algorithm):
    """Reads other people's picks or thicknesses into a picks layer.

    It takes any table or point layer with a time, thickness or bed elevation (Bedmap and GlaThiDa
    among them), ImpDAR files and CReSIS layer files. The leg through the air is taken off. Times
    still need 'Convert picks to depth'.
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
        import numpy as np

        from ...formats.crs import first_projected, transform
        from ...formats.files import find_files
        from ...formats.picks.from_matlab import picks_from_matlab
        from ...formats.picks.from_table import picks_from_table
        from ...formats.tables.picks import stacked
        from ..core.features import read_file

        found, failures = [], []
        with stage(0, 0.5):
            for file in steps(find_files(self.INPUT, _IN_FOLDERS)):
                self.protect(file)
                try:
                    if file.suffix.lower() == ".mat":
                        found += picks_from_matlab(file, self.HORIZON or BED)
                    else:
                        found.append(
                            picks_from_table(
                                read_file(file, self.INPUT_COLUMNS, "INPUT_COLUMNS"),
                                self.CRS,
                                self.HORIZON or BED,
                            )
                        )
                except FirnlineError as error:
                    failures.append(str(error))
                    warn(f"Not imported: {error}")
        if not found:
            raise FirnlineError(
                " ".join(failures[:5])
                or f"{self.INPUT[0]} holds no picks. Choose tables or .mat files."
            )
        placed = next((picks for picks in found if np.isfinite(picks.points).any()), found[0])
        crs = self.CRS or first_projected([placed.crs], placed.points, placed.crs)
        with stage(0.5, 1):
            self.OUTPUT.write(
                stacked([picks.columns for picks in found]),
                np.concatenate([transform(p.points, p.crs, crs) for p in found]),
                crs,
            )
