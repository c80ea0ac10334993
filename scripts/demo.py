"""Gather the demo's results in a project, and print its map."""

import sys
from pathlib import Path

from qgis.core import QgsApplication, QgsLayoutExporter

from firnline.plugin.sample_project import write_project

if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    folder = Path(sys.argv[1])
    project = write_project(folder)
    exporter = QgsLayoutExporter(project.layoutManager().printLayouts()[0])
    saved = exporter.renderPageToImage(0, dpi=170).save(str(folder / "map.png"))
    project.clear()
    sys.exit(0 if saved else f"{folder}/map.png cannot be written.")
