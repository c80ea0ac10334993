"""Outputs: checked before a run, and written from a workflow's result."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessing

from ...workflows.core import outputs
from .arguments import refuse_unacceptable
from .job import Job, existing_file
from .replacing import layers_of, refuse_unsaved


def is_wanted(output: outputs.Parameter, job: Job) -> bool:
    return not output.optional or job.is_given(output.id)


def check_output(output: outputs.Output, job: Job) -> None:
    if isinstance(output, outputs.Result):
        return
    if not job.is_given(output.id):
        return refuse_unacceptable(output, job)
    given = str(job.given(output.id))
    job.staging.refuse_input(Path(given))
    if given != QgsProcessing.TEMPORARY_OUTPUT and not given.startswith("memory:"):
        job.staging.claim(given, output.name)
    if file := existing_file(given):
        refuse_unsaved(layers_of(job.context.project(), file))


def place_for(output: outputs.FolderOutput, job: Job) -> Path | None:
    """Where the workflow is to write, until the run has succeeded."""
    if not is_wanted(output, job):
        return None
    final = job.results[output.id] = job.get("FileOutput", output.id)
    if isinstance(output, outputs.CsvOutput):
        return job.staging.place_for(Path(final))
    return job.staging.place_for(Path(final, "any")).parent


def _write_report(output: outputs.Output, job: Job, report: Any) -> None:
    """With all that the run said, and its inputs and settings as the dialog names them."""
    final = job.get("FileOutput", output.id)
    if job.given(output.id) == QgsProcessing.TEMPORARY_OUTPUT:
        final = str(Path(final).with_name(f"{job.algorithm.name()}_report.html"))
    job.results[output.id] = final
    report.record(job.said, job.described)
    job.staging.place_for(Path(final)).write_text(report.html(), encoding="utf-8")


def write(output: outputs.Output, job: Job, value: Any) -> None:
    from .layer_writer import LayerWriter
    from .raster_writer import write_maps

    if isinstance(output, outputs.Result):  # a numpy scalar would arrive as ""
        job.results[output.id] = (
            float(value) if value is not None and math.isfinite(value) else None
        )
    elif value is None:
        return
    elif isinstance(output, outputs.SurveyOutput):
        LayerWriter(job, output).write_traverse(value)
    elif isinstance(output, outputs.LayerOutput):
        LayerWriter(job, output).write(value)
    elif isinstance(output, outputs.RasterOutput):
        write_maps(job, output.id, value)
    else:
        _write_report(output, job, value)
