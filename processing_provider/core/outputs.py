"""The kinds of output. During a run each is a writer, or for a number an attribute to set."""

from __future__ import annotations

import math
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, Optional

from qgis import core

from ...workflows.core.schemas import Schema
from .compat import tr
from .declared import Declared, T
from .inputs import Switch
from .job import Job, existing_file
from .replacing import layers_of, refuse_unsaved

if TYPE_CHECKING:
    from ...workflows.core.report import Report
    from .layer_writer import LayerWriter
    from .raster_writer import RasterWriter


class _Destination(Declared[T]):
    """An `optional` one is made by default in the dialog, unless it is also `advanced`."""

    def register(self, algorithm: Any) -> None:
        definition = self.define()
        definition.setHelp(tr(self.help))
        definition.setCreateByDefault(not self.advanced)
        algorithm.addParameter(definition)

    def wanted(self, job: Job) -> bool:
        return not self.optional or job.given(self.name) not in (None, "")

    def check(self, job: Job) -> None:
        given = job.given(self.name)
        if given not in (None, ""):
            job.staging.refuse_input(Path(str(given)))
            if given != core.QgsProcessing.TEMPORARY_OUTPUT and not str(given).startswith(
                "memory:"
            ):
                job.staging.claim(str(given), self.name)
            if file := existing_file(str(given)):
                refuse_unsaved(layers_of(job.context.project(), file))
        else:
            super().check(job)


class LayerOutput(_Destination["LayerWriter"]):
    def __init__(
        self, label: str, schema: Schema, optional: bool = False, advanced: bool = False
    ) -> None:
        super().__init__(label, optional=optional, advanced=advanced)
        self.schema = schema

    def __set_name__(self, owner: type, name: str) -> None:
        super().__set_name__(owner, name)
        if name == "OUTPUT" and {"twtt_sd_ns", "reflected_ms"} & set(self.schema.fields.split()):
            help = "Replaces an output file even if picks that were made by hand are lost with it."
            self.companions = [
                Switch("Discard picks made by hand", help, False, True).named("DISCARD_EDITS")
            ]

    def define(self) -> Any:
        kinds = core.QgsProcessing.SourceType
        shapes = {"Poin": kinds.TypeVectorPoint, "Line": kinds.TypeVectorLine}
        kind = shapes.get(self.schema.geometry[:4], kinds.TypeVector)
        return core.QgsProcessingParameterFeatureSink(
            self.name, tr(self.label), kind, optional=self.optional
        )

    def read(self, job: Job) -> LayerWriter:
        from .layer_writer import LayerWriter

        discard = self.companions[0].value(job) if self.companions else None
        return LayerWriter(job, self.name, self.schema, self.wanted(job), discard)


class RasterOutput(_Destination["RasterWriter"]):
    def define(self) -> Any:
        return core.QgsProcessingParameterRasterDestination(
            self.name, tr(self.label), optional=self.optional
        )

    def read(self, job: Job) -> RasterWriter:
        from .raster_writer import RasterWriter

        return RasterWriter(job, self.name, self.wanted(job))


class FolderOutput(_Destination[Any]):
    """Its value is the folder to write in, or None if an optional folder is not wanted."""

    def define(self) -> Any:
        return core.QgsProcessingParameterFolderDestination(
            self.name, tr(self.label), optional=self.optional
        )

    def read(self, job: Job) -> Path | None:
        if not self.wanted(job):
            return None
        final = Path(job.get("FileOutput", self.name))
        job.results[self.name] = str(final)
        return job.staging.place_for(final / "any").parent


class CsvOutput(_Destination[Path]):
    """Its value is the file to write."""

    def define(self) -> Any:
        return core.QgsProcessingParameterFileDestination(
            self.name, tr(self.label), "CSV files (*.csv)"
        )

    def read(self, job: Job) -> Path:
        final = job.results[self.name] = job.get("FileOutput", self.name)
        return job.staging.place_for(Path(final))


@dataclass
class ReportWriter:
    job: Job
    name: str
    wanted: bool

    def write(self, report: Report) -> None:
        """With all that the run said, and its inputs and settings as the dialog names them."""
        if self.wanted:
            final = self.job.get("FileOutput", self.name)
            if self.job.given(self.name) == core.QgsProcessing.TEMPORARY_OUTPUT:
                final = str(Path(final).with_name(f"{self.job.algorithm.name()}_report.html"))
            self.job.results[self.name] = final
            report.record(self.job.said, self.job.described)
            self.job.staging.place_for(Path(final)).write_text(report.html(), encoding="utf-8")


class ReportOutput(_Destination[ReportWriter]):
    def __init__(self) -> None:
        super().__init__("Report", optional=True)

    def register(self, algorithm: Any) -> None:
        """The list of results shows only this name, so it says whose report it is."""
        definition = self.define()
        definition.setDescription(f"{tr(self.label)}: {algorithm.displayName()}")
        algorithm.addParameter(definition)

    def define(self) -> Any:
        return core.QgsProcessingParameterFileDestination(
            self.name, tr(self.label), "HTML files (*.html)", optional=True
        )

    def read(self, job: Job) -> ReportWriter:
        return ReportWriter(job, self.name, self.wanted(job))


class Result(Declared[Optional[float]]):
    """A number that the algorithm sets. It is None where it could not be found."""

    def register(self, algorithm: Any) -> None:
        algorithm.addOutput(core.QgsProcessingOutputNumber(self.name, tr(self.label)))

    def check(self, job: Job) -> None:
        job.results[self.name] = None

    def read(self, job: Job) -> float | None:
        return job.results[self.name]

    def __set__(self, algorithm: Any, value: Any) -> None:
        if algorithm.job and value is not None and math.isfinite(value):
            algorithm.job.results[self.name] = float(value)  # a numpy scalar would arrive as ""
