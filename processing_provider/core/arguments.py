"""The values of QGIS's parameters: checked before a run, and made into a workflow's arguments."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial, singledispatch
from pathlib import Path
from typing import Any

from qgis import core

from ...geophysics.errors import FirnlineError
from ...geophysics.firn.ice import GRIP_ICE, Ice
from ...workflows.core import inputs
from ...workflows.core.places import Box, Place
from .compat import crs_text
from .definitions import default_of
from .job import Job, existing_file, layer_file


def refuse_unacceptable(parameter: inputs.Parameter, job: Job) -> None:
    """What QGIS itself would refuse, with the parameter's help."""
    definition = job.algorithm.parameterDefinition(parameter.id)
    if not definition.checkValueIsAcceptable(job.parameters.get(parameter.id), job.context):
        if job.is_given(parameter.id):
            given = job.given(parameter.id)
            raise FirnlineError(
                "{} cannot use '{}'. {}", [parameter.name, given, definition.help()]
            )
        raise FirnlineError("{} is needed. {}", [parameter.name, definition.help()])


def check_input(parameter: inputs.Parameter, job: Job) -> None:
    """Refuse a wrong value, and keep outputs from replacing the files that it names."""
    given = job.given(parameter.id)
    if isinstance(parameter, inputs.Files):
        paths = _paths(parameter, job)
        if not any(path.exists() for path in paths) and (paths or not parameter.optional):
            help = job.algorithm.parameterDefinition(parameter.id).help()
            if paths:
                raise FirnlineError("{}: {} does not exist. {}", [parameter.name, paths[0], help])
            raise FirnlineError("{}: nothing is chosen. {}", [parameter.name, help])
        job.staging.protect(*paths)
    elif isinstance(parameter, inputs.Table) and (path := existing_file(given)):
        job.staging.protect(path)
    elif isinstance(parameter, inputs.Choice):
        parameter.check(value_of(parameter, job))
    elif not isinstance(parameter, inputs.FieldName):  # the reader names a missing field better
        refuse_unacceptable(parameter, job)
    if isinstance(given, core.QgsMapLayer) and (path := layer_file(given)):
        job.staging.protect(path)
    if isinstance(parameter, inputs.Number):
        inputs.Number.check(parameter, _number(parameter, job))


@singledispatch
def value_of(parameter: inputs.Parameter, job: Job) -> Any:
    """It runs on the thread of the project's layers. A table comes as a function that reads it."""
    if isinstance(parameter, inputs.Switch):
        return bool(job.get("Boolean", parameter.id))
    return str(job.get("String", parameter.id)).strip()


@value_of.register(inputs.Number)
def _number(parameter: inputs.Parameter, job: Job) -> Any:
    if not job.is_given(parameter.id):
        return default_of(parameter)
    return job.get("Int" if isinstance(parameter, inputs.Count) else "Double", parameter.id)


@value_of.register(inputs.IceVelocity)
def _ice(parameter: inputs.IceVelocity, job: Job) -> Ice | None:
    numbers = [_number(each, job) for each in (parameter, *parameter.companions())]
    velocity_m_us, *sd_m_us, temperature_c, pressure_bar = numbers
    if all(number is None for number in numbers):
        return None
    return Ice(velocity_m_us or GRIP_ICE.velocity_m_us, *sd_m_us).at(temperature_c, pressure_bar)


@value_of.register(inputs.Choice)
def _choice(parameter: inputs.Choice, job: Job) -> str:
    text = str(job.given(parameter.id)) if job.is_given(parameter.id) else parameter.default
    # The batch dialog of some QGIS versions passes the position instead.
    return {str(place): option for place, option in enumerate(parameter.options)}.get(text, text)


@value_of.register(inputs.Crs)
def _crs(parameter: inputs.Crs, job: Job) -> str:
    given, crs = job.given(parameter.id), job.get("Crs", parameter.id)
    if isinstance(given, str) and given and not crs.isValid():
        raise FirnlineError(
            "{}: '{}' is no known reference system. Write it as EPSG:3413.", [parameter.name, given]
        )
    return crs_text(crs)


@value_of.register(inputs.Location)
def _place(parameter: inputs.Location, job: Job) -> Place | None:
    import numpy as np

    from ...formats.crs import WGS84, transform

    if not job.is_given(parameter.id):
        return None
    point, crs = job.get("Point", parameter.id), crs_text(job.get("PointCrs", parameter.id))
    longitude, latitude = transform(np.array([[point.x(), point.y()]]), crs, WGS84)[0]
    if not (abs(longitude) <= 360 and abs(latitude) <= 90):
        raise FirnlineError(
            "{} is no place on Earth. Give its CRS too, as in 500000,7450000 [EPSG:32620].",
            [parameter.name],
        )
    return Place(float(longitude), float(latitude), crs or WGS84)


@value_of.register(inputs.Extent)
def _box(parameter: inputs.Extent, job: Job) -> Box | None:
    if not job.is_given(parameter.id):
        return None
    box, crs = job.get("Extent", parameter.id), crs_text(job.get("ExtentCrs", parameter.id))
    return Box(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum(), crs)


@value_of.register(inputs.Files)
def _paths(parameter: inputs.Files, job: Job) -> list[Path]:
    given = job.given(parameter.id)
    names = given if isinstance(given, (list, tuple)) else [given] if given else []
    return [Path(str(name)) for name in names]


@value_of.register(inputs.Raster)
@value_of.register(inputs.Rasters)
def _rasters(parameter: inputs.Parameter, job: Job) -> Any:
    from ...formats.raster import Raster

    is_list = isinstance(parameter, inputs.Rasters)
    found = job.get("LayerList" if is_list else "RasterLayer", parameter.id)
    layers = found if is_list else [] if found is None else [found]
    job.staging.protect(*(Path(layer.source()) for layer in layers))
    rasters = [Raster(layer.source(), crs_text(layer.crs()), layer.name()) for layer in layers]
    return rasters if is_list else next(iter(rasters), None)


@value_of.register(inputs.Table)
def _table(parameter: inputs.Table, job: Job) -> Callable[[], Any] | None:
    from .features import reader_of

    if not job.is_given(parameter.id):
        return None
    columns = job.declared.get(f"{parameter.id}_COLUMNS")
    choices = (value_of(columns, job), columns.name) if columns else ("", parameter.name)
    read = reader_of(job, parameter.id, *choices)
    if not isinstance(parameter, inputs.Survey):
        return read
    stores = filter(None, (job.context.temporaryLayerStore(), job.context.project()))
    files = (layer_file(layer) for store in stores for layer in store.mapLayers().values())
    return partial(_traverse, job, read, list(filter(None, files)))


def _traverse(job: Job, read: Callable[[], Any], other_files: list[Path]) -> Any:
    from ...workflows.core.traverse import read_traverse

    traverse, files = read_traverse(read(), other_files)
    job.staging.protect(*files)
    return traverse
