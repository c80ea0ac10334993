"""Depths for picks that are made in a layer of converted ones."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis import core

from ...geophysics.feedback import silenced
from ...geophysics.firn.velocity_model import VelocityModel
from ...processing_provider.core.compat import python_value
from ...workflows.depth_convert import depth_convert
from .pick_layer import place_of

_KNOWN = (
    "trace",
    "twtt_ns",
    "surface_twtt_ns",
    "antenna_separation_m",
    "surface_elevation_m",
    "depth_m",
    "conversion",
)
_SAME_M = 0.5
Columns = dict[str, np.ndarray]


def _converted(layer: core.QgsVectorLayer, request: core.QgsFeatureRequest) -> dict[str, Any]:
    """Those of the features that have a depth, in the order of their traces."""
    places = [place_of(layer, name) for name in _KNOWN]
    rows: list[list[Any]] = [
        [python_value(feature.attribute(n)) if n >= 0 else None for n in places]
        for feature in layer.getFeatures(request)
    ]
    rows = sorted((row for row in rows if None not in (*row[:2], row[5])), key=lambda row: row[0])
    return {
        name: np.array(cells, dtype=object if name == "conversion" else float)
        for name, cells in zip(_KNOWN, zip(*rows))
    }


def with_depths(
    layer: core.QgsVectorLayer, columns: Columns, neighbours: list[int], model: VelocityModel
) -> Columns:
    """Converted as their `neighbours` on the line were, or else as any pick in the layer.

    Picks that do not say how they were converted must agree with `model`, or there are no depths.
    """
    if place_of(layer, "depth_m") < 0 or np.isnan(columns["twtt_ns"]).all():
        return columns
    old = near = _converted(layer, core.QgsFeatureRequest().setFilterFids(neighbours))
    if not old:
        request = core.QgsFeatureRequest().setFilterExpression('"depth_m" IS NOT NULL').setLimit(1)
        old = _converted(layer, request)
    if not old:
        return columns
    columns, stated = dict(columns), None
    for name in ("surface_elevation_m", "antenna_separation_m") if near else ():
        # They may have had their heights from a DEM, and their separation from the user.
        if (known := np.isfinite(near[name])).any():
            beyond = np.nan if name == "surface_elevation_m" else None
            theirs = np.interp(
                columns["trace"], near["trace"][known], near[name][known], beyond, beyond
            )
            columns[name] = np.where(np.isnan(theirs), columns[name], theirs)
    with silenced():
        if old["conversion"].astype(bool).all():
            nearest = np.minimum(
                np.searchsorted(old["trace"], columns["trace"]), len(old["trace"]) - 1
            )
            columns["conversion"] = old["conversion"][nearest]
        else:
            stated = model
            if (
                np.median(
                    np.abs(depth_convert(old, velocity_model=model)["depth_m"] - old["depth_m"])
                )
                > _SAME_M
            ):
                return columns
        return columns | depth_convert(columns, velocity_model=stated).depths.columns
