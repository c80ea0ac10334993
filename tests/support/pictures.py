"""Follow the tutorial in the desktop, and take the pictures that it shows."""

import os

from qgis import core
from qgis.PyQt.QtWidgets import QSplitter

from .driver import WORK, Hands, iface, install, open_dock, picture, play, project

LINES = ("across2", "across3", "across4", "along1")


def step(algorithm, height, output, **given):
    import processing

    dialog = processing.createAlgorithmDialog(f"firnline:{algorithm}", {**given, "OUTPUT": output})
    dialog.show()
    dialog.resize(820, height)
    dialog.findChild(QSplitter).setSizes([540, 280])
    picture(algorithm, dialog)
    dialog.close()
    if output.endswith(".gpkg"):
        processing.run(f"firnline:{algorithm}", {**given, "OUTPUT": str(WORK / output)})
        return project.addMapLayer(core.QgsVectorLayer(str(WORK / output), output[:-5]))


def scenario():
    import processing

    plugin = install()
    os.chdir(WORK)
    processing.run("firnline:samplesurvey", {"OUTPUT": str(WORK / "survey")})
    for file in (WORK / "survey/radar").iterdir():
        if file.stem not in LINES:
            file.unlink()
    raw = step("importradar", 480, "raw.gpkg", INPUT=["survey/radar"])
    firn = step("firncorrection", 600, "firn.gpkg", INPUT="survey/density.csv")
    lines = step("processradar", 720, "lines.gpkg", INPUT=raw, VELOCITY_MODEL=firn)
    picks = step("trackhorizons", 600, "picks.gpkg", INPUT=lines, TARGET="both")
    project.removeMapLayer(raw.id())
    iface.zoomFull()
    dock = open_dock(plugin)
    Hands(dock.view).keys("n")
    picture("dock")
    given = {"INPUT": picks, "VELOCITY_MODEL": firn, "DEM": "survey/dem.tif"}
    moved = step("depthconvert", 560, "depths.gpkg", **given)
    moved.setName("moved")
    given = {"HORIZON": "bed", "OUTLINE": "survey/outline.geojson", "DEM": "survey/dem.tif"}
    step("gridsurface", 800, "thickness.tif", INPUT=moved, CELL_SIZE=20, **given)


play(scenario)
