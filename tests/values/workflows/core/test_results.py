"""Layers and maps: joined, saved and plotted."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.formats import schemas
from firnline.formats.schemas import Schema
from firnline.workflows.core.results import Layer
from support import small
from support.complaints import refused
from support.small import RAMP, drawn


def test_maps_have_their_axes_in_xarray():
    pytest.importorskip("xarray", reason="xarray is tested on the newest stack")
    found = small.RAMP.to_xarray()
    assert (found["x"].values[[0, -1]], found["y"].values[[0, -1]]) == (
        approx([5, 95]),
        approx([95, 5]),
    )


def test_layers_are_joined_flattened_and_saved(tmp_path):
    schema = Schema("PointZ", "name depth_m")
    here = Layer.of(schema, {"name": ["=a"], "Depth_M": [5], "x2": [1.5]}, np.array([[1.0, 2, 3]]))
    assert list(here.columns) == ["name", "depth_m", "x2"]
    assert [here.flat()[axis][0] for axis in "xyz"] == [1, 2, 3]
    here.save(tmp_path / "a.csv")
    assert (tmp_path / "a.csv").read_text().splitlines()[1] == "'=a,,1.5,1.0,2.0,3.0"
    flat, nowhere = replace(here, shapes=here.shapes[:, :2]), Layer.of(schema, {"name": ["b"]})
    both = Layer.joined([nowhere, Layer.of(schema, {"name": []}), flat])
    assert np.column_stack([both.shapes, both["x2"]]) == approx(
        np.array([[np.nan] * 3, [1, 2, 1.5]]), nan_ok=True
    )
    assert Layer.joined([nowhere, nowhere]).shapes is None
    assert (
        repr(replace(here, crs="EPSG:3031")) == "<Layer of 1 rows in EPSG:3031: name, depth_m, x2>"
    )
    assert repr(RAMP) == "<Maps of depth on 10 × 10 cells of 10 in a local grid: bed>"


def test_contours_lie_at_their_levels():
    pytest.importorskip("osgeo")
    assert RAMP.contours(4)["level_m"].tolist() == [4, 8]
    assert RAMP.contours(4).shapes[0][:, 0] == approx(45, abs=1e-3)


def test_a_layer_is_plotted_as_a_map_and_a_table_against_depth():
    table = Layer.of(schemas.STACK, {"depth_m": [1.0, 2], "amplitude": [3.0, 5]})
    assert table.plot("amplitude").axes[0].lines[0].get_xydata().tolist() == [[3, 1], [5, 2]]
    points = replace(table, shapes=np.array([[7.0, 8], [9, 10]]))
    assert points.plot().axes[0].collections[0].get_offsets().tolist() == [[7, 8], [9, 10]]


def test_an_unknown_format_or_field_is_refused():
    with refused("saved as .csv"):
        drawn([0, 0], [9, 9]).save("a.txt")
    with refused("no 'z' to plot"):
        drawn([0, 0], [9, 9]).plot("z")
