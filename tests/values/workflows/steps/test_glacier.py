"""An outline as a guide to the thickness."""

import numpy as np
from pytest import approx

from firnline.formats.shapes import Shapes
from firnline.geophysics.surfaces.soundings import Soundings
from firnline.workflows.core.given import as_table, maybe_shapes
from firnline.workflows.steps import soundings
from firnline.workflows.steps.glacier import guided
from support.local_maps import HERE, RING, outline_of
from support.small import drawn


def test_an_outline_guides_to_zero_except_where_it_is_open(heard):
    x_m, y_m = np.mgrid[200:801:100.0, 100:301:50.0].reshape(2, -1)
    value_m = 5 * np.sqrt(np.minimum(y_m, 400 - y_m))
    data = Soundings.of_values(np.column_stack([x_m, y_m]), value_m)
    stray = Soundings.of_values(np.array([[500.0, 420], [500, 900], [-99, 9]]), np.full(3, 900.0))
    front = maybe_shapes(drawn([0, 0], [0, 400]), "front")
    found = guided(Soundings.joined(data, stray), HERE, outline_of(RING), front, None)
    assert "85% of the outline" in heard.notes and "shape a weight of 100%" in heard.notes
    assert found.mean_m == approx(value_m.mean())
    assert found.processes[0].range_m == approx(4 * 400_000 / 2800, rel=0.03)
    value_m = found.at(np.array([[2.0, 200], [998, 200], [500, 2], [500, 200]]))[0]
    assert value_m[[0, 3]] == approx(69, abs=8) and value_m[1:3].max() < 22


def test_an_outline_with_no_soundings_in_it_guides_nothing(heard):
    ring = np.array([[0.0, 0, 0], [100, 0, 0], [100, 100, 0], [0, 100, 0], [0, 0, 0]])
    outline = Shapes(as_table({"name": ["a"]}, "outline"), [(0, ring)], True)
    outside = Soundings.of_values(ring[:, :2] + 500, np.full(5, 50.0))
    assert guided(outside, soundings.Placement("", 1), outline, None, None) is None
    assert "Too few soundings" in heard.warnings
