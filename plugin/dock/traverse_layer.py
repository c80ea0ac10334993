"""The radargrams of a traverse layer, and the picks of lines where they cross."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from qgis import core

from ...formats.files import natural_order
from ...formats.radar.any_format import read_radar
from ...geophysics.crossings import find_crossings
from ...geophysics.errors import FirnlineError
from ...geophysics.geodesy import to_geocentric
from ...geophysics.radar.radargram import Radargram
from ...processing_provider.core.job import layer_file
from ...workflows.core.traverse import radargram_file
from .pick_layer import LinePicks, equals

FIELDS = ("line", "radargram")
_REACH_TRACES = 3


class Crossing(NamedTuple):
    """`twtt_ns` has the other line's picks there, by horizon, in this line's time."""

    trace: float
    line: str
    its_trace: int
    twtt_ns: dict[str, float]


def line_names(layer: core.QgsVectorLayer) -> list[str]:
    return sorted({str(feature["line"]) for feature in layer.getFeatures()}, key=natural_order)


def _feature(layer: core.QgsVectorLayer, name: str) -> core.QgsFeature:
    for feature in layer.getFeatures(equals("line", name)):
        return feature
    raise FirnlineError("{} is no longer in {}.", [name, layer.name()])


def line_named(layer: core.QgsVectorLayer, name: str) -> Radargram:
    others = filter(None, map(layer_file, core.QgsProject.instance().mapLayers().values()))
    path = radargram_file(str(_feature(layer, name)["radargram"]), layer_file(layer), others)
    return replace(read_radar(path)[0], name=name)


def crossings_of(
    layer: core.QgsVectorLayer, line: Radargram, picks: core.QgsVectorLayer | None
) -> list[Crossing]:
    found, shape = [], _feature(layer, line.name).geometry()
    for feature in () if shape.isNull() else layer.getFeatures(shape.boundingBox()):
        if str(feature["line"]) == line.name or not feature.geometry().intersects(shape):
            continue
        with suppress(FirnlineError):  # that line's trouble is told when it is opened
            other = line_named(layer, str(feature["line"]))
            theirs = {} if picks is None else LinePicks.read(picks, other).rows
            crossings = find_crossings(
                [
                    to_geocentric(radargram.longitude, radargram.latitude)
                    for radargram in (line, other)
                ]
            )
            for here, there in crossings.vertex[np.all(crossings.line == [0, 1], axis=1)]:
                air_ns = line.air_ns[round(here)] - other.air_ns[round(there)]
                misses = {name: np.abs(rows[:, 0] - there) for name, rows in theirs.items()}
                times_ns = {
                    name: theirs[name][miss.argmin(), 1] + air_ns
                    for name, miss in misses.items()
                    if np.any(miss <= _REACH_TRACES)
                }
                found.append(Crossing(float(here), other.name, round(there), times_ns))
    return found


def line_near(layer: core.QgsVectorLayer, point: core.QgsPointXY, reach: float) -> str | None:
    """The name of the nearest line within reach of a point, both in the layer's CRS."""
    place = core.QgsGeometry.fromPointXY(point)
    near = layer.getFeatures(place.boundingBox().buffered(reach))
    distance, name = min(
        ((feature.geometry().distance(place), str(feature["line"])) for feature in near),
        default=(np.inf, ""),
    )
    return name if distance <= reach else None
