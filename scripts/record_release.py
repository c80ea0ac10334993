"""Record what a release offers and what it stores, for tests/test_released.py.

Run it with that release's checkout on PYTHONPATH as `firnline`, and this one's tests after it.
"""

import json
import os
import shutil
import sys
import tempfile
from pathlib import Path

import numpy as np

from firnline.formats.radar import segy_line
from support.interface import algorithms, python_names
from support.qgis_app import run, start
from support.sections import BED, DIRECT, section


def store_a_project(folder: Path) -> None:
    place = {"longitude": np.linspace(10, 10.002, 120), "latitude": np.full(120, 60.0)}
    line = section(DIRECT, (BED[:120] / 2, 3), count=120, samples=450, **place)
    segy_line.write(folder / "simulated.sgy", line, "EPSG:4326")
    files = {name: folder / f"{name}.gpkg" for name in ("raw", "firn", "lines", "picks", "depths")}
    run("importradar", INPUT=[folder / "simulated.sgy"], OUTPUT=files["raw"])
    run("firncorrection", TEMPERATURE=-20, ACCUMULATION=0.5, OUTPUT=files["firn"])
    run("processradar", INPUT=files["raw"], OUTPUT=files["lines"])
    run("trackhorizons", INPUT=files["lines"], OUTPUT=files["picks"])
    run("depthconvert", INPUT=files["picks"], VELOCITY_MODEL=files["firn"], OUTPUT=files["depths"])
    (folder / "simulated.sgy").unlink()


if __name__ == "__main__":
    start()
    target = Path(__file__).resolve().parents[1] / "tests" / "released" / sys.argv[1]
    entries = {**python_names(), **algorithms()}
    rows = (f"{json.dumps(name)}: {json.dumps(own)}" for name, own in sorted(entries.items()))
    target.with_suffix(".json").write_text("{\n" + ",\n".join(rows) + "\n}\n")
    with tempfile.TemporaryDirectory() as scratch:
        store_a_project(Path(scratch))
        shutil.make_archive(str(target), "zip", scratch)
    os._exit(0)  # QGIS's layers cannot be freed after its application
