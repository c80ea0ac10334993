"""An outline as a guide to the thickness."""

import numpy as np
import pytest
from pytest import approx

from firnline.formats.shapes import Shapes
from firnline.geophysics.surfaces.grid import Grid
from firnline.geophysics.surfaces.soundings import Soundings
from firnline.workflows.core.given import as_table, maybe_shapes
from firnline.workflows.core.results import Maps
from firnline.workflows.steps import soundings
from firnline.workflows.steps.glacier import Glacier
from support.local_maps import HERE, RING, outline_of
from support.small import drawn


def test_an_outline_guides_to_zero_except_where_it_is_open(heard):
    x_m, y_m = np.mgrid[200:801:100.0, 100:301:50.0].reshape(2, -1)
    value_m = 5 * np.sqrt(np.minimum(y_m, 400 - y_m))
    data = Soundings.of_values(np.column_stack([x_m, y_m]), value_m)
    stray = Soundings.of_values(np.array([[500.0, 420], [500, 900], [-99, 9]]), np.full(3, 900.0))
    front = maybe_shapes(drawn([0, 0], [0, 400]), "front")
    found = Glacier(HERE, outline_of(RING), front).guided(Soundings.joined(data, stray)).far_field
    assert "85% of the outline" in heard.notes and "shape a weight of 100%" in heard.notes
    assert found.mean_m == approx(value_m.mean())
    assert found.processes[0].range_m == approx(4 * 400_000 / 2800, rel=0.03)
    value_m = found.at(np.array([[2.0, 200], [998, 200], [500, 2], [500, 200]]))[0]
    assert value_m[[0, 3]] == approx(69, abs=8) and value_m[1:3].max() < 22


def test_an_outline_with_no_soundings_in_it_guides_nothing(heard):
    ring = np.array([[0.0, 0, 0], [100, 0, 0], [100, 100, 0], [0, 100, 0], [0, 0, 0]])
    outline = Shapes(as_table({"name": ["a"]}, "outline"), [(0, ring)], True)
    outside = Soundings.of_values(ring[:, :2] + 500, np.full(5, 50.0))
    assert Glacier(soundings.Placement("", 1), outline).guided(outside) == (None, None)
    assert "Too few soundings" in heard.warnings


@pytest.mark.parametrize(
    ("rise", "closed", "open_m"),
    [(None, False, 370), (0.5, False, 0), (-0.2, False, 370), (0, False, 1000), (0, True, 0)],
)
def test_thick_ice_opens_a_margin_unless_a_wall_or_the_user_closes_it(rise, closed, open_m):
    """100 m of ice lie 75 m from the southern side. The ground beyond it has this rise."""
    x_m, y_m = np.mgrid[300:701:100.0, 150:251:50.0].reshape(2, -1)
    points_m = np.column_stack([np.r_[x_m, 500], np.r_[y_m, 75]])
    grid = Grid(-400, 800, 10, 120, 180)
    x, y = grid.centres().T.reshape(2, 120, -1)
    ground_m = (rise or 0) * np.maximum(-y, 0) + np.maximum(np.abs(x - 500) - 500, 0)
    dem = None if rise is None else Maps(grid, "", {"dem": ground_m}, "").raster
    wall = maybe_shapes(drawn([0, 0], [1000, 0]), "wall") if closed else None
    data = Soundings.of_values(points_m, np.full(16, 100.0))
    margins = Glacier(HERE, outline_of(RING), None, wall, dem).guided(data).margins
    south = margins.points_m[:, 1] < 1e-6
    assert 1000 * np.mean(margins.cause[south] == "thick soundings") == approx(open_m, abs=110)
