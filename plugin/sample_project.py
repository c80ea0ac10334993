"""The project that shows the results of the sample survey."""

from __future__ import annotations

from pathlib import Path

from qgis import core

from ..geophysics.errors import FirnlineError
from .sample_map import add_map_layout

PROJECT_FILE = "firnline.qgz"
# From the top of the legend down: file, layer name, and whether it is shown.
_LAYERS = (
    ("bed_points.gpkg", "Seismic dip and depth", True),
    ("cdp_model.gpkg", "CDP site", True),
    ("traverse.gpkg", "Radar lines", True),
    ("picks.gpkg", "Picks", False),
    ("dated.gpkg", "Dated picks", False),
    ("core_to_core_dated.gpkg", "Dated picks, core to core", False),
    ("matches.gpkg", "Matches at the cores", False),
    ("survey/outline.geojson", "Outline", True),
    ("contours.gpkg", "Contours", True),
    ("elevation.tif", "Bed elevation (m)", True),
    ("uncertainty.tif", "Uncertainty, 1 sd (m)", False),
    ("accumulation.tif", "Accumulation (m w.e./a)", False),
    ("depth.tif", "Ice thickness (m)", False),
)


def _open(path: Path, name: str) -> core.QgsMapLayer:
    is_raster = path.suffix in (".tif", ".vrt")
    layer = (core.QgsRasterLayer if is_raster else core.QgsVectorLayer)(str(path), name)
    if path.stem == "outline":
        layer.renderer().setSymbol(
            core.QgsFillSymbol.createSimple(
                {"style": "no", "outline_width": "0.35", "outline_color": "black"}
            )
        )
    return layer


def write_project(folder: Path) -> core.QgsProject:
    """Save a project of the results in the folder, each with the style that it was written with."""
    project = core.QgsProject()
    project.setTitle("Firnline sample survey (simulated)")
    others = [
        (path.name, f"{path.stem.partition('_')[2]} depth (m)", False)
        for path in sorted(folder.glob("depth_*.vrt"))
    ]
    layers = {}
    for file, name, shown in (*_LAYERS, *others):
        if (folder / file).exists():
            layers[Path(file).stem] = layer = project.addMapLayer(_open(folder / file, name), False)
            node = project.layerTreeRoot().addLayer(layer)
            node.setItemVisibilityChecked(shown)
            node.setExpanded(shown)
    bed = layers["elevation"]
    project.setCrs(bed.crs())
    project.viewSettings().setDefaultViewExtent(
        core.QgsReferencedRectangle(bed.extent().buffered(150), bed.crs())
    )
    add_map_layout(project, layers)
    if not project.write(str(folder / PROJECT_FILE)):
        raise FirnlineError(
            "{} cannot be written. Check the folder and its free space.", [folder / PROJECT_FILE]
        )
    return project
