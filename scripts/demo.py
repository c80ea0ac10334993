"""Run the sample survey through qgis_process, gather the results in a project, and
print its map.
"""

import shutil
import subprocess
import sys
from pathlib import Path

from qgis.core import QgsApplication, QgsLayoutExporter

from firnline.plugin.sample_project import write_project
from firnline.plugin.sample_steps import sample_steps

if __name__ == "__main__":
    folder = Path(sys.argv[1]).resolve()
    program = shutil.which("qgis_process.bin") or "qgis_process"
    for algorithm, parameters in sample_steps(folder):
        print("Running", algorithm, flush=True)
        arguments = [f"{name}={value}" for name, value in parameters.items()]
        done = subprocess.run(
            [program, "run", algorithm, "--", *arguments], capture_output=True, text=True
        )
        if done.returncode:
            sys.exit(done.stdout + done.stderr)
    application = QgsApplication([], False)
    application.initQgis()
    project = write_project(folder)
    exporter = QgsLayoutExporter(project.layoutManager().printLayouts()[0])
    saved = exporter.renderPageToImage(0, dpi=170).save(str(folder / "map.png"))
    project.clear()
    sys.exit(0 if saved else f"{folder}/map.png cannot be written.")
