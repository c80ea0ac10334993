"""The three bundled models on the simulated sample survey, with nothing set but their input."""

from __future__ import annotations

import re
import tempfile
from pathlib import Path

import numpy as np
from figure import Figure
from osgeo import gdal

from support.qgis_app import run

RADAR, SEISMIC = "Radar traverse to layer and bed surfaces", "Seismic shots to bed surface"
CORE = "CDP gather to core-tied permittivity log"


def _greatest_depth_m(model: str, folder: Path, **inputs: Path) -> float:
    from qgis.core import QgsApplication

    algorithm = QgsApplication.processingRegistry().algorithmById(f"firnline:{model}")
    outputs = {
        own.name(): "TEMPORARY_OUTPUT" for own in algorithm.destinationParameterDefinitions()
    }
    run(model, **inputs, **{**outputs, "gridsurface:Depth": folder / "depth.tif"})
    depth_m = gdal.Open(str(folder / "depth.tif")).ReadAsArray().ravel()
    return float(np.max(depth_m))


def figures(overlays=None) -> list[Figure]:
    with tempfile.TemporaryDirectory() as name:
        survey = Path(name)
        run("samplesurvey", OUTPUT=survey)
        true_m = gdal.Open(str(survey / "truth/depths.tif")).ReadAsArray().max()
        rows = [
            Figure(
                f"sample, {kind} model",
                "greatest thickness: off by",
                100 * abs(_greatest_depth_m(model, survey, **inputs) / true_m - 1),
                None,
                8,
                True,
            )
            for kind, model, inputs in (
                ("radar", RADAR, {"INPUT": survey / "radar"}),
                ("seismic", SEISMIC, {"INPUT": survey / "seismic/reflection"}),
            )
        ]
        report = survey / "tie.html"
        outputs = {"dtwtie:Tied log": "TEMPORARY_OUTPUT", "dtwtie:Tie report": report}
        run(CORE, INPUT=survey / "cdp/cdp.DT1", DENSITY=survey / "density.csv", **outputs)
        p_value = float(re.search(r"or less\)\D+([\d.]+)", report.read_text("utf-8"))[1])
    return [*rows, Figure("sample, core model", "p-value of the tie", 100 * p_value, 5, 10, True)]
