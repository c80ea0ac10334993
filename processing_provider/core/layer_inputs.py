"""Parameters that are layers, tables or rasters."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any, Optional, TypeVar

from qgis import core

from .compat import crs_text, tr
from .declared import Declared, T
from .inputs import Text
from .job import Job, existing_file, layer_file

if TYPE_CHECKING:
    from ...formats.raster import Raster
    from ...formats.shapes import Shapes
    from ...formats.tables.table import Table
    from ...geophysics.firn.velocity_model import VelocityModel
    from ...workflows.core.traverse import Traverse

L = TypeVar("L", bound="_Layer[Any]")
Source = core.QgsProcessing.SourceType


def columns_of(label: str) -> Text:
    help = (
        "Only needed if a column or unit is not recognised. For example: depth=2 [cm]; "
        "density=rho; sheet=D2"
    )
    return Text(f"{label}: columns", help, advanced=True)


class _Layer(Declared[T]):
    """A vector layer, or the path of a table in any form that the table reader takes."""

    kinds: tuple[Any, ...] = (Source.TypeVector,)
    has_columns, widget = True, "layer"

    def taking(self: L, kinds: str) -> L:
        """It offers Firnline's layers of these kinds, besides those of the user's own."""
        self.takes = kinds
        return self

    def __set_name__(self, owner: type, name: str) -> None:
        super().__set_name__(owner, name)
        if self.has_columns:
            self.companions = [columns_of(self.label).named(f"{name}_COLUMNS")]

    def define(self) -> Any:
        return core.QgsProcessingParameterFeatureSource(
            self.name, tr(self.label), list(self.kinds), optional=self.optional
        )

    def check(self, job: Job) -> None:
        given = job.given(self.name)
        path = existing_file(given)
        if path is None:
            super().check(job)
            path = layer_file(given) if isinstance(given, core.QgsMapLayer) else None
        if path:
            job.staging.protect(path)

    def prepare(self, job: Job) -> None:
        from .features import reader_of

        if job.given(self.name) not in (None, ""):
            columns = self.companions[0] if self.companions else None
            choices = (columns.value(job), columns.name) if columns else ("", self.name)
            job.prepared[self.name] = reader_of(job, self.name, *choices)

    def read(self, job: Job) -> Any:
        return self.convert(job, job.prepared[self.name]()) if self.name in job.prepared else None

    def convert(self, job: Job, shapes: Shapes) -> Any:
        return shapes.table


class TableInput(_Layer["Table"]):
    pass


class MaybeTable(_Layer[Optional["Table"]]):
    def __init__(self, label: str, help: str, advanced: bool = False) -> None:
        super().__init__(label, help, advanced=advanced, optional=True)


class MaybeShapes(_Layer[Optional["Shapes"]]):
    """Features of any geometry, or of the kinds given."""

    def __init__(
        self, label: str, help: str, *kinds: Any, advanced: bool = False, optional: bool = True
    ) -> None:
        super().__init__(label, help, advanced=advanced, optional=optional)
        self.kinds, self.has_columns = kinds or self.kinds, not kinds

    def convert(self, job: Job, shapes: Shapes) -> Shapes:
        return shapes


class TraverseInput(_Layer["Traverse"]):
    has_columns, takes = False, "traverse"

    def __init__(self) -> None:
        super().__init__(
            "Radar survey", "The lines from 'Import radar files' or 'Process radar lines'."
        )

    def prepare(self, job: Job) -> None:
        super().prepare(job)
        stores = filter(None, (job.context.temporaryLayerStore(), job.context.project()))
        layers = (layer for store in stores for layer in store.mapLayers().values())
        job.prepared["layer files"] = list(filter(None, map(layer_file, layers)))

    def convert(self, job: Job, shapes: Shapes) -> Traverse:
        from ...workflows.core.traverse import read_traverse

        traverse, files = read_traverse(shapes, job.prepared["layer files"])
        for file in files:
            job.staging.protect(file)
        return traverse


class VelocityModels(_Layer[list["VelocityModel"]]):
    """One model for each site; none if the parameter is empty."""

    takes = "model"

    def __init__(self, help: str) -> None:
        super().__init__("Velocity model", help, optional=True)

    def read(self, job: Job) -> list[VelocityModel]:
        from ...formats.tables.contents import velocity_models_from

        table = super().read(job)
        return [] if table is None else velocity_models_from(table)


class RasterInput(Declared[Optional["Raster"]]):
    def __init__(self, label: str, help: str, advanced: bool = False) -> None:
        super().__init__(label, help, advanced=advanced, optional=True)

    def define(self) -> Any:
        return core.QgsProcessingParameterRasterLayer(self.name, tr(self.label), optional=True)

    def prepare(self, job: Job) -> None:
        self.value(job)

    def read(self, job: Job) -> Raster | None:
        layer = job.get("RasterLayer", self.name)
        return None if layer is None else raster_of(job, layer)


class RasterList(Declared[list["Raster"]]):
    def define(self) -> Any:
        return core.QgsProcessingParameterMultipleLayers(
            self.name, tr(self.label), Source.TypeRaster, optional=self.optional
        )

    def prepare(self, job: Job) -> None:
        self.value(job)

    def read(self, job: Job) -> list[Raster]:
        return [raster_of(job, layer) for layer in job.get("LayerList", self.name)]


def raster_of(job: Job, layer: core.QgsRasterLayer) -> Raster:
    from ...formats.raster import Raster

    job.staging.protect(Path(layer.source()))
    return Raster(layer.source(), crs_text(layer.crs()), layer.name())
