"""Tables as soundings: their fields, units and dips."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.formats import schemas
from firnline.geophysics.surfaces import mapping
from firnline.geophysics.surfaces.soundings import Soundings
from firnline.workflows.core import given
from firnline.workflows.core.given import as_table
from firnline.workflows.core.results import Layer, Maps
from firnline.workflows.steps import soundings
from firnline.workflows.steps.map_area import map_area
from support.local_maps import FINE_GRID, HERE, points_at, without_the_fit
from support.pick_grids import DEM, FOOT_M, PICKED_M, survey_points


def slope_of(east, north):
    return Maps(
        FINE_GRID, "", {"top": 1000 + (FINE_GRID.centres() @ [east, north]).reshape(20, 20)}, ""
    )


def test_elevations_and_dips_become_thicknesses_below_the_dem():
    at_m = np.array([[425.0, 525]])
    bed = Soundings.joined(
        Soundings.of_values(at_m, np.r_[800.0]),
        Soundings.of_gradients(at_m, np.array([[0.3, 0.1]]), 0),
    )
    dem, area = slope_of(0.1, -0.2), mapping.MapArea(FINE_GRID, 1, np.ones((20, 20)))
    holed = replace(dem, images={"top": np.nan * dem["top"]})
    for own, top in ((dem, 0 * dem["top"]), (holed, dem["top"])):
        assert HERE.thickness(bed, own.raster, area, top).value == approx([137.5, -0.2, -0.3])


@pytest.mark.parametrize(("dem", "rise"), [(None, [0.05, 0]), (slope_of(0.1, -0.2), [0.1, -0.2])])
def test_a_beds_dip_becomes_a_slope_of_the_thickness(dem, rise):
    x_m, y_m = np.r_[225.0, 725, 225], np.r_[225.0, 225, 725]
    known = {"depth_m": 100.0, "elevation_m": 900 + 0.05 * x_m, "dip_deg": 45.0, "dip_sd_deg": 2.0}
    flag = ["", "", "no cross dip"]
    table = points_at(x_m, y_m, dip_direction_deg=np.r_[90.0, 180, 270], flag=flag, **known).table
    found = HERE.bed_points(table, "depth", dem and dem.raster)
    east, north = rise
    assert found.value[3:] == approx([east + 1, east, north, north - 1, east - 1], abs=1e-6)
    assert (found.direction[-1], found.sd[3:]) == (approx([1, 0]), approx(np.radians(4)))


@without_the_fit()
def test_holes_in_a_dem_are_kriged_within_the_outline(heard):
    dem, area = slope_of(0.002, 0), mapping.MapArea(FINE_GRID, 1, np.ones((20, 20)))
    true = dem["top"].copy()
    dem["top"][8:10, 5:15] = np.nan
    table = points_at(np.r_[1.0], np.r_[1.0], depth_m=1.0).table
    assert soundings.ice_surface([table], dem.raster, area, HERE) == approx(true, abs=0.1)
    assert "no value in" in heard.warnings
    assert soundings.ice_surface([table], None, area, HERE) is None


def test_lengths_become_metres_and_depths_point_down_but_other_quantities_stay():
    table = survey_points(PICKED_M[:2], **{"depth [cm]": np.r_[-100.0, -300]}).table
    place = soundings.Placement("", FOOT_M)
    found = {kind: place.values(table, "depth [cm]", kind) for kind in ("depth", "elevation")}
    assert (found["depth"].value, found["elevation"].value) == (approx([1, 3]), approx([-1, -3]))
    assert found["depth"].points_m == approx(PICKED_M[:2] * FOOT_M, abs=0.005)
    assert not found["depth"].sd.any() and found["depth"].shared_sd == approx([0.02, 0.06])


def test_a_dem_in_feet_is_read_at_places_in_metres():
    place, at_m = soundings.Placement("", FOOT_M), np.array([[30.48, 0], [304.8, 0]])
    area = map_area(np.array([[900.0, -50], [1100, 50]]), "", 50)
    top = np.tile(area.grid.centres()[: area.grid.columns, 0], (area.grid.rows, 1))
    found = place.thickness(Soundings.of_values(at_m, np.r_[900.0, 900]), DEM.raster, area, top)
    assert found.value == approx([110, 100])
    # Over a level bed, the ice thickens as its surface rises.
    level = survey_points(np.array([[400.0, 0]]), depth_m=100.0, dip_deg=0.0, dip_direction_deg=0.0)
    assert place.bed_points(level.table, "depth", DEM.raster).value[1:] == approx([0.1 / FOOT_M, 0])


def test_a_field_of_unknown_meaning_is_taken_as_a_depth_with_a_warning(heard):
    assert soundings.guess_kind("h") == "depth" and "set QUANTITY" in heard.warnings
    table = given.as_table({"depth_m": [np.nan] * 2, "elevation_m": [np.nan, 5]}, "points")
    assert soundings.value_field(table, "") == "elevation_m"


def test_fields_are_known_by_their_names():
    kinds = map(soundings.guess_kind, ("bed_z", "Thickness", "age_a", "twtt_ns"))
    assert list(kinds) == ["elevation", "depth", "other", "other"]
    table = as_table({"age_sd_a": [1], "h_sd": 1, "depth_sd_m": 1}, "points")
    errors = [soundings.error_field(table, own) for own in ("age_a", "h", "elevation_m", "z")]
    assert errors == ["age_sd_a", "h_sd", "depth_sd_m", ""]


def test_soundings_keep_their_shared_error_apart_and_a_dip_becomes_a_gradient():
    point = {"x": [5.0], "y": 7, "depth_m": 100, "elevation_m": 900, "depth_sd_m": 5}
    point |= {"shared_sd_m": 3, "dip_deg": 30, "dip_direction_deg": 60, "dip_sd_deg": 2}
    table = Layer.of(schemas.Schema("Point", "x"), point, np.array([[5.0, 7]])).table
    place, slope = soundings.Placement("", 1), np.tan(np.radians(30)) * np.r_[0.75**0.5, 0.5]
    for kind, values in (("depth", [100, *slope]), ("elevation", [900, *-slope])):
        found = place.bed_points(table, kind, None)
        assert (found.value, found.shared_sd) == (approx(values), approx([3, 0, 0]))
        assert found.sd == approx([4, *[np.radians(2) / 0.75] * 2])
    assert place.surface_heights(table).value == approx(1000)
