"""Parameters that are plain values or files. Each knows its QGIS definition and how to be read."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Optional

from qgis import core

from ...geophysics.errors import FirnlineError
from ...workflows.core.places import Box, Place
from .compat import crs_text, tr
from .declared import Declared, T
from .job import Job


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
                "{} is {:g}, but '{}' must be from {:g} to {:g}. Check the unit.",
                [self.name, value, self.label, low, high],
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

    widget = "choice"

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
                "{} cannot be '{}'. Choose from: {}.",
                [self.name, self.read(job), ", ".join(self.options)],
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

    def prepare(self, job: Job) -> None:
        self.value(job)

    def read(self, job: Job) -> str:
        given, crs = job.given(self.name), job.get("Crs", self.name)
        if isinstance(given, str) and given and not crs.isValid():
            raise FirnlineError(
                "{}: '{}' is no known reference system. Write it as EPSG:3413.", [self.name, given]
            )
        return crs_text(crs)


class Location(Declared[Place]):
    def __init__(self, label: str, help: str) -> None:
        super().__init__(label, help, optional=True)

    def define(self) -> Any:
        return core.QgsProcessingParameterPoint(self.name, tr(self.label), optional=True)

    def prepare(self, job: Job) -> None:
        self.value(job)

    def read(self, job: Job) -> Place:
        if job.given(self.name) in (None, ""):
            return Place()
        import numpy as np

        from ...formats.crs import WGS84, transform

        point, crs = job.get("Point", self.name), crs_text(job.get("PointCrs", self.name))
        longitude, latitude = transform(np.array([[point.x(), point.y()]]), crs, WGS84)[0]
        if not (abs(longitude) <= 360 and abs(latitude) <= 90):
            raise FirnlineError(
                "{} is no place on Earth. Give its CRS too, as in 500000,7450000 [EPSG:32620].",
                [self.name],
            )
        return Place(float(longitude), float(latitude), crs or WGS84)


class Extent(Declared[Optional[Box]]):
    def define(self) -> Any:
        return core.QgsProcessingParameterExtent(self.name, tr(self.label), optional=True)

    def prepare(self, job: Job) -> None:
        self.value(job)

    def read(self, job: Job) -> Box | None:
        if job.given(self.name) in (None, ""):
            return None
        box, crs = job.get("Extent", self.name), crs_text(job.get("ExtentCrs", self.name))
        return Box(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum(), crs)


class Files(Declared[list[Path]]):
    """Files and folders."""

    widget = "files"

    def define(self) -> Any:
        return core.QgsProcessingParameterMultipleLayers(
            self.name,
            tr(self.label),
            core.QgsProcessing.SourceType.TypeFile,
            optional=self.optional,
        )

    def read(self, job: Job) -> list[Path]:
        given = job.given(self.name)
        names = given if isinstance(given, (list, tuple)) else [given] if given else []
        return [Path(str(name)) for name in names]

    def check(self, job: Job) -> None:
        paths = self.read(job)
        if not any(path.exists() for path in paths) and (paths or not self.optional):
            problem = f"{paths[0]} does not exist" if paths else "nothing is chosen"
            raise FirnlineError("{}: {}. {}", [self.name, problem, self.help])
        for path in paths:
            job.staging.protect(path)


class File(Files):
    widget = ""

    def define(self) -> Any:
        return core.QgsProcessingParameterFile(self.name, tr(self.label))
