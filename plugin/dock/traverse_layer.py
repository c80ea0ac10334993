"""The radargrams of a traverse layer, and the picks of lines where they cross."""

from __future__ import annotations

from collections import defaultdict
from contextlib import suppress
from dataclasses import replace

import numpy as np
from qgis import core

from ...formats.radar.any_format import read_radar
from ...geophysics.crossings import find_crossings
from ...geophysics.errors import FirnlineError
from ...geophysics.geodesy import to_geocentric
from ...geophysics.radar.radargram import Radargram
from ...processing_provider.core.job import layer_file
from ...workflows.core.traverse import radargram_file
from .pick_layer import LinePicks

FIELDS = ("line", "radargram")
_REACH_TRACES = 3


def line_of(layer: core.QgsVectorLayer, feature: core.QgsFeature) -> Radargram:
    others = filter(None, map(layer_file, core.QgsProject.instance().mapLayers().values()))
    path = radargram_file(str(feature["radargram"]), layer_file(layer), others)
    return replace(read_radar(path)[0], name=str(feature["line"]))


def crossing_picks(
    layer: core.QgsVectorLayer,
    feature: core.QgsFeature,
    line: Radargram,
    picks: core.QgsVectorLayer,
) -> dict[str, np.ndarray]:
    """By horizon, rows of this line's trace and the other line's pick, in this line's time."""
    found, shape = defaultdict(list), feature.geometry()
    for other in layer.getFeatures(shape.boundingBox()) if feature.hasGeometry() else ():
        if other.id() == feature.id() or not other.geometry().intersects(shape):
            continue
        with suppress(FirnlineError):  # that line's trouble is told when it is opened
            theirs = LinePicks.read(picks, line_of(layer, other))
            crossings = find_crossings(
                [to_geocentric(one.longitude, one.latitude) for one in (line, theirs.line)]
            )
            for here, there in crossings.vertex[np.all(crossings.line == [0, 1], axis=1)]:
                air_ns = line.air_ns[round(here)] - theirs.line.air_ns[round(there)]
                for name, rows in theirs.rows.items():
                    miss = np.abs(rows[:, 0] - there)
                    if np.any(miss <= _REACH_TRACES):
                        found[name].append((here, rows[miss.argmin(), 1] + air_ns))
    return {name: np.array(rows) for name, rows in found.items()}
