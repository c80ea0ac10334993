"""The kinds of parameter. Each knows its QGIS definition and how to turn into a value."""

from __future__ import annotations

import math
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, Optional

from qgis import core

from ...geophysics import constants
from ...geophysics.errors import FirnlineError
from ...geophysics.firn.ice import Ice, ice_velocity_m_us
from .algorithm import Declared, T
from .compat import crs_text, tr

if TYPE_CHECKING:
    from ...formats.raster import Raster
    from ...formats.tables.table import Table
    from ...geophysics.firn.velocity_model import VelocityModel
    from .features import Shapes
    from .job import Job
    from .traverse import Traverse

Source = core.QgsProcessing.SourceType


class _Number(Declared[T]):
    """`within` is checked here, not by QGIS, so that the refusal can say what the unit is."""

    default: float | None = None
    whole = False

    def __init__(
        self, label: str, help: str, within: tuple[float, float], advanced: bool = False
    ) -> None:
        super().__init__(label, help, advanced=advanced, optional=self.default is None)
        self.within = within

    def define(self) -> Any:
        kinds = core.QgsProcessingParameterNumber.Type
        kind = kinds.Integer if self.whole else kinds.Double
        return core.QgsProcessingParameterNumber(
            self.name, tr(self.label), kind, self.default, self.optional
        )

    def read(self, job: Job) -> Any:
        if job.given(self.name) in (None, ""):
            return self.default
        return job.get("Int" if self.whole else "Double", self.name)

    def check(self, job: Job) -> None:
        super().check(job)
        value, (low, high) = self.read(job), self.within
        if value is not None and not low <= value <= high:
            raise FirnlineError(
                f"{self.name} is {value:g}, but '{self.label}' must be from {low:g} to {high:g}. "
                "Check the unit."
            )


class MaybeNumber(_Number[Optional[float]]):
    pass


class Number(_Number[float]):
    def __init__(
        self,
        label: str,
        help: str,
        default: float,
        within: tuple[float, float],
        advanced: bool = False,
    ) -> None:
        self.default = default
        super().__init__(label, help, within, advanced)


class Count(_Number[int]):
    whole = True

    def __init__(
        self, label: str, help: str, default: int, within: tuple[int, int], advanced: bool = False
    ) -> None:
        self.default = default
        super().__init__(label, help, within, advanced)


class Switch(Declared[bool]):
    def __init__(self, label: str, help: str, default: bool, advanced: bool = False) -> None:
        super().__init__(label, help, advanced=advanced)
        self.default = default

    def define(self) -> Any:
        return core.QgsProcessingParameterBoolean(self.name, tr(self.label), self.default)

    def read(self, job: Job) -> bool:
        return bool(job.get("Boolean", self.name))


class Choice(Declared[str]):
    """One of some strings, of which the first is the default."""

    def __init__(self, label: str, help: str, options: str, advanced: bool = False) -> None:
        super().__init__(label, help, advanced=advanced)
        self.options = options.split()

    def define(self) -> Any:
        return core.QgsProcessingParameterEnum(
            self.name, tr(self.label), self.options, False, self.options[0], usesStaticStrings=True
        )

    def read(self, job: Job) -> str:
        given = job.given(self.name)
        text = self.options[0] if given in (None, "") else str(given)
        # The batch dialog of some QGIS versions passes the position instead.
        return (
            self.options[int(text)] if text.isdecimal() and int(text) < len(self.options) else text
        )

    def check(self, job: Job) -> None:
        if self.read(job) not in self.options:
            raise FirnlineError(
                f"{self.name} cannot be '{self.read(job)}'. Choose from: {', '.join(self.options)}."
            )


class Text(Declared[str]):
    def __init__(self, label: str, help: str, advanced: bool = False) -> None:
        super().__init__(label, help, advanced=advanced, optional=True)

    def define(self) -> Any:
        return core.QgsProcessingParameterString(self.name, tr(self.label), optional=True)

    def read(self, job: Job) -> str:
        return str(job.get("String", self.name)).strip()


class FieldName(Text):
    """A field of the layer in INPUT."""

    def define(self) -> Any:
        return core.QgsProcessingParameterField(
            self.name, tr(self.label), None, "INPUT", optional=True
        )

    def check(self, job: Job) -> None:
        """The table reader names a missing field, with those that there are."""


class Crs(Text):
    def define(self) -> Any:
        return core.QgsProcessingParameterCrs(self.name, tr(self.label), optional=True)

    def read(self, job: Job) -> str:
        given, crs = job.given(self.name), job.get("Crs", self.name)
        if isinstance(given, str) and given and not crs.isValid():
            raise FirnlineError(
                f"{self.name}: '{given}' is no known reference system. Write it as EPSG:3413."
            )
        return crs_text(crs)


class Place(NamedTuple):
    """Longitude and latitude, NaN if not given, and the CRS that the user gave them in."""

    longitude: float = math.nan
    latitude: float = math.nan
    crs: str = ""


class Location(Declared[Place]):
    def __init__(self, label: str, help: str) -> None:
        super().__init__(label, help, optional=True)

    def define(self) -> Any:
        return core.QgsProcessingParameterPoint(self.name, tr(self.label), optional=True)

    def read(self, job: Job) -> Place:
        if job.given(self.name) in (None, ""):
            return Place()
        import numpy as np

        from ...formats.crs import WGS84, transform

        point, crs = job.get("Point", self.name), crs_text(job.get("PointCrs", self.name))
        longitude, latitude = transform(np.array([[point.x(), point.y()]]), crs, WGS84)[0]
        if not (abs(longitude) <= 360 and abs(latitude) <= 90):
            raise FirnlineError(
                f"{self.name} is no place on Earth. Give its CRS too, as in 500000,7450000 "
                "[EPSG:32620]."
            )
        return Place(float(longitude), float(latitude), crs or WGS84)


class Extent(Declared[Any]):
    """Its value is a function from a CRS to the lower left and upper right corners, or None."""

    def define(self) -> Any:
        return core.QgsProcessingParameterExtent(self.name, tr(self.label), optional=True)

    def read(self, job: Job) -> Any:
        def corners(crs: str) -> tuple[tuple[float, float], ...]:
            box = job.get("Extent", self.name, core.QgsCoordinateReferenceSystem(crs))
            return (box.xMinimum(), box.yMinimum()), (box.xMaximum(), box.yMaximum())

        return None if job.given(self.name) in (None, "") else corners


class Files(Declared[list[Path]]):
    """Files and folders."""

    def define(self) -> Any:
        return core.QgsProcessingParameterMultipleLayers(self.name, tr(self.label), Source.TypeFile)

    def read(self, job: Job) -> list[Path]:
        given = job.given(self.name)
        names = given if isinstance(given, (list, tuple)) else [given] if given else []
        return [Path(str(name)) for name in names]

    def check(self, job: Job) -> None:
        paths = self.read(job)
        if not any(path.exists() for path in paths):
            problem = f"{paths[0]} does not exist" if paths else "nothing is chosen"
            raise FirnlineError(f"{self.name}: {problem}. {self.help}")
        for path in paths:
            job.staging.protect(path)


class File(Files):
    def define(self) -> Any:
        return core.QgsProcessingParameterFile(self.name, tr(self.label))


def columns_of(label: str) -> Text:
    help = (
        "Only needed if a column or unit is not recognised. For example: depth=2 [cm]; "
        "density=rho; sheet=D2"
    )
    return Text(f"{label}: columns", help, advanced=True)


class _Layer(Declared[T]):
    """A vector layer, or the path of a table in any form that the table reader takes."""

    kinds: tuple[Any, ...] = (Source.TypeVector,)
    has_columns = True

    def __set_name__(self, owner: type, name: str) -> None:
        super().__set_name__(owner, name)
        if self.has_columns:
            self.companions = [columns_of(self.label).named(f"{name}_COLUMNS")]

    def define(self) -> Any:
        return core.QgsProcessingParameterFeatureSource(
            self.name, tr(self.label), list(self.kinds), optional=self.optional
        )

    def check(self, job: Job) -> None:
        from .job import existing_file, layer_file

        given = job.given(self.name)
        path = existing_file(given)
        if path is None:
            super().check(job)
            path = layer_file(given) if isinstance(given, core.QgsMapLayer) else None
        if path:
            job.staging.protect(path)

    def shapes(self, job: Job) -> Shapes:
        from .features import read_shapes

        columns = self.companions[0] if self.companions else None
        return read_shapes(
            job,
            self.name,
            columns.value(job) if columns else "",
            columns.name if columns else self.name,
        )

    def read(self, job: Job) -> Any:
        return None if job.given(self.name) in (None, "") else self.convert(job, self.shapes(job))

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
    has_columns = False

    def __init__(self) -> None:
        super().__init__(
            "Traverse", "The lines from 'Import radar files' or 'Process radar lines'."
        )

    def convert(self, job: Job, shapes: Shapes) -> Traverse:
        from .traverse import read_traverse

        return read_traverse(job, shapes)


class VelocityModels(_Layer[list["VelocityModel"]]):
    """One model for each site; none if the parameter is empty."""

    has_columns = True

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

    def read(self, job: Job) -> Raster | None:
        layer = job.get("RasterLayer", self.name)
        return None if layer is None else raster_of(job, layer)


class RasterList(Declared[list["Raster"]]):
    def define(self) -> Any:
        return core.QgsProcessingParameterMultipleLayers(
            self.name, tr(self.label), Source.TypeRaster, optional=self.optional
        )

    def read(self, job: Job) -> list[Raster]:
        return [raster_of(job, layer) for layer in job.get("LayerList", self.name)]


def raster_of(job: Job, layer: core.QgsRasterLayer) -> Raster:
    from ...formats.raster import Raster

    job.staging.protect(Path(layer.source()))
    return Raster(layer.source(), crs_text(layer.crs()), layer.name())


class IceVelocity(Number):
    """The velocity in solid ice. Its companions give its error and move it with the conditions."""

    def __init__(
        self, label: str = "Velocity in ice (m/µs)", sd_m_us: float = constants.ICE_VELOCITY_SD_M_US
    ) -> None:
        self.sd_m_us = sd_m_us
        help = "The default was measured at −32 °C in central Greenland."
        super().__init__(label, help, constants.ICE_VELOCITY_M_US, (130, 200))

    def __set_name__(self, owner: type, name: str) -> None:
        super().__set_name__(owner, name)
        self.companions = [
            Number(
                "Error of the velocity in ice (m/µs)",
                "One standard deviation. Use 2 or more for temperate ice.",
                self.sd_m_us,
                (1e-6, 30),
                True,
            ).named(f"{name}_SD"),
            MaybeNumber(
                "Mean ice temperature (°C)",
                "If set, the velocity is taken to hold at −32 °C and is moved to this temperature.",
                (-90, 0),
                True,
            ).named("ICE_TEMPERATURE"),
            Number(
                "Mean ice pressure (bar)",
                "About 0.045 bar for each metre of thickness. It lowers the velocity very "
                "slightly.",
                0,
                (0, 500),
                True,
            ).named("ICE_PRESSURE"),
        ]

    def ice(self, job: Job) -> Ice:
        sd, temperature_c, pressure_bar = (companion.value(job) for companion in self.companions)
        if temperature_c is None:
            temperature_c = constants.ICE_REFERENCE_TEMPERATURE_C
        return Ice(ice_velocity_m_us(temperature_c, pressure_bar, self.read(job)), sd)

    def __get__(self, algorithm: Any, _owner: type) -> Ice:  # type: ignore[override]
        return self if algorithm is None or algorithm.job is None else self.ice(algorithm.job)  # type: ignore[return-value]


def mixing_law() -> Choice:
    return Choice(
        "Mixing law",
        "How velocity follows density. air_in_ice and ice_in_air are the two limits of "
        "maxwell_garnett.",
        "looyenga linear kovacs maxwell_garnett air_in_ice ice_in_air",
    )
