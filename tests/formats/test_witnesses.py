"""Numbers that physics, or another column, must bear out."""

import json

import numpy as np
import pytest
from pytest import approx

import firnline
from firnline.formats.columns import quantities as q
from firnline.formats.columns.arrivals import refraction_line
from firnline.formats.columns.single_core import log_from
from firnline.formats.crs import WGS84, transform
from firnline.formats.raster import write_raster
from firnline.geophysics.radar.positions import Fixes, locate
from firnline.geophysics.surfaces.grid import Grid
from support.sections import section
from support.small import picks, placed, warned

DEPTH_M = np.arange(0.5, 200)
DENSITY = 917 - 560 * np.exp(-DEPTH_M / 32)


def air_m(**log):
    return firnline.firn_correction(log).firn_air_content_m


def test_densities_over_those_of_ice_are_relative():
    assert air_m(depth=DEPTH_M, density=DENSITY / 917) == approx(560 * 32 / 917, rel=0.01)
    assert air_m(depth=DEPTH_M, density=DENSITY / 1000) == approx(560 * 32 / 917, rel=0.01)


def test_a_log_that_is_upside_down_is_refused():
    with pytest.raises(firnline.FirnlineError, match="density falls"):
        air_m(depth=DEPTH_M[:80], density=DENSITY[:80][::-1])


def test_a_slab_does_not_change_the_extension_below_a_log():
    slab = np.where((DEPTH_M > 2) & (DEPTH_M < 10), 880, DENSITY)
    filled_m = np.sum(slab - DENSITY) / 917
    plain, slabbed = (air_m(depth=DEPTH_M[:60], density=own[:60]) for own in (DENSITY, slab))
    assert slabbed == approx(plain - filled_m, abs=0.3)


def test_a_pit_is_measured_from_the_ground_and_an_empty_column_yields():
    pit = {"top (cm)": [30, 20, 10], "bottom (cm)": [20, 10, 0], "mid depth": -9999}
    log = log_from(firnline.read_table(pit | {"density": [150, 250, 300]}), q.DENSITY)
    assert (log.depth_m, log.values) == (approx([0.05, 0.15, 0.25]), approx([150, 250, 300]))


def dated(ages, **more):
    at = {"location": (-39, 72)} | more
    return firnline.date_horizons(picks(horizon="a"), ages, **at)


def test_an_exact_name_wins_and_an_error_goes_with_its_age():
    ages = {"depth": [0, 40], "delta_depth": [1, 2], "ice age [ka]": [0, 0.2], "air_age": [0, 1]}
    found = dated(ages | {"sigma_air_age": [9, 8], "sigma_ice_age [±]": [0.02, 0.02]})
    assert (found["age_a"][0], found["age_sd_a"][0]) == approx((100, 20), rel=0.06)


def test_ages_may_repeat_but_not_reverse():
    found = dated({"depth_m": [0, 40, 60, 80], "age_a": [0, 200, 200, 200]})
    assert found["age_a"][0] == approx(100) and warned(found, "2 rows repeat")
    with pytest.raises(firnline.FirnlineError, match=r"at 60 m .* data row 3"):
        dated({"depth_m": [0, 40, 60, 80], "age_a": [0, 200, 190, 400]})


def test_ages_that_begin_deep_cannot_show_their_datum():
    with pytest.raises(firnline.FirnlineError, match="too deep"):
        dated({"depth": [15, 40], "age": [600, 1600]}, survey_year=2016)


@pytest.mark.parametrize("names", [("lat", "lon"), ("lon", "lat")])
@pytest.mark.parametrize("sign", [1, -1])
def test_degrees_are_read_as_the_grid_says(names, sign):
    degrees = np.array([[-39.2, 72.1], [-39.21, 72.1]])
    x, y = transform(degrees, WGS84, "EPSG:32624").T
    given = dict(zip(names, (degrees * [sign, 1]).T), easting=x, northing=y, depth_m=50)
    found = firnline.import_picks(given, crs="EPSG:32624")
    assert found.picks.shapes == approx(np.column_stack([x, y]))
    assert warned(found, "contradict") == ((names, sign) != (("lon", "lat"), 1))


def test_rows_out_of_order_are_mended_on_a_straight_line_and_refused_on_a_bent_one():
    along_m, order = np.linspace(-300, 300, 40), np.random.default_rng(0).permutation(80)

    def rms(bend):
        east_m, north_m = np.r_[along_m, 9 + 0 * along_m], np.r_[bend * along_m**2, along_m + 4]
        table = placed(east_m, north_m) | {"line": np.repeat(["a", "b"], 40)}
        table["depth_m"] = 100 + east_m**2 / 300 + 2 * (table["line"] == "a")
        return firnline.crossovers({name: own[order] for name, own in table.items()}).rms

    assert rms(0) == approx(2, abs=0.2)
    with pytest.raises(firnline.FirnlineError, match="order of travel"):
        rms(0.01)


@pytest.mark.parametrize("void", [-9999, -999, 32767])
def test_a_void_that_a_dem_does_not_declare(tmp_path, void):
    heights = np.where(np.arange(20) < 10, void, 1500.0) * np.ones((20, 1))
    write_raster(dem := tmp_path / "dem.tif", Grid(-40, 73, 0.1, 20, 20), WGS84, {"z": heights})
    found = firnline.depth_convert({"lon": [-39.5, -38.5], "lat": 72, "twtt_ns": 1000}, dem=dem)
    assert found["surface_elevation_m"] == approx([np.nan, 1500], nan_ok=True)
    assert warned(found, f"cells of {void}")


def volume_km3(folder, ring, longitude, latitude):
    (path := folder / "outline.geojson").write_text(
        json.dumps({"type": "Polygon", "coordinates": [ring]})
    )
    points = {"lon": longitude, "lat": latitude, "depth_m": 100 + np.sin(np.arange(40))}
    return firnline.grid_surface(points, outline=path, cell_size_m=300).volume_m3 / 1e9


@pytest.mark.slow
def test_outlines_over_180_degrees_around_a_pole_and_across_themselves(tmp_path):
    u, v = np.random.default_rng(0).uniform(-1, 1, (2, 40))
    box = np.array([[-1, -1], [1, -1], [1, 1], [-1, 1], [-1, -1]]) * [0.05, 0.01]

    def around(middle, corners=box):
        ring = np.column_stack([(corners[:, 0] + middle + 180) % 360 - 180, corners[:, 1] - 78])
        return volume_km3(tmp_path, ring.tolist(), middle + 0.04 * u, 0.008 * v - 78)

    assert around(180) == approx(around(0), rel=0.02)
    with pytest.raises(firnline.FirnlineError, match=r"crosses itself at (10|9\.99).*, -7[78]"):
        around(10, box[[0, 1, 3, 2, 0]])
    ring = [[east, -89.975] for east in range(-180, 181, 10)]
    whole_km3 = 0.1 * np.pi * 2.79**2
    assert volume_km3(tmp_path, ring, 180 * u, 0.01 * v - 89.99) == approx(whole_km3, rel=0.1)


def test_the_first_breaks_of_pygimli_and_refrapy(tmp_path):
    x_m = 10.0 * np.arange(6)
    sgt = ["7 # sensors", "#x y", "-20 0", *(f"{x} 0" for x in x_m), "7", "#g s t valid"]
    sgt += [f"{n + 2} 1 {(x + 20) / 2000} 1" for n, x in enumerate(x_m)] + ["3 2 9 0"]
    rp = ["1 6", "0 10", *(f"{x} {(x + 20) / 2} 1" for x in x_m), "/ -20.0"]
    for name, lines in {"line.sgt": sgt, "shot.rp": rp}.items():
        (tmp_path / name).write_text("\n".join(lines))
        line = refraction_line(firnline.read_table(tmp_path / name), None)
        assert (line.offset_m, line.time_s) == (approx(x_m + 20), approx((x_m + 20) / 2000))
        (tmp_path / name).write_text("\n".join(lines[:-1]))
        with pytest.raises(firnline.FirnlineError, match="cut short"):
            firnline.read_table(tmp_path / name)


def imported(folder, text):
    (folder / "a.csv").write_text(text, "utf-8")
    return firnline.import_picks(folder / "a.csv")


def test_ditto_marks_and_merged_cells(tmp_path):
    found = imported(tmp_path, 'line,lon,lat,depth,note\nA,8,46,1,wet\n",8.1,46,2,"\n,8.2,46,3,"\n')
    assert (found["line"].tolist(), found["depth_m"].tolist()) == (["A"] * 3, [1, 2, 3])


@pytest.mark.parametrize(
    "text", ["# Units: feet\n{}", "# thickness (ft)\n{}", "{}all of them in feet\n"]
)
def test_a_unit_in_a_comment_is_asked_about(tmp_path, text):
    with pytest.raises(firnline.FirnlineError, match="says"):
        imported(tmp_path, text.format("lon,lat,thickness\n8,46,300\n8.1,46,310\n"))


def test_a_row_of_units_and_an_error_of_two_sd(tmp_path):
    found = imported(
        tmp_path, "lon,lat,thickness,error (2 sigma)\n°E,°N,ft,m\n8,46,100,4\n9,46,200,4\n"
    )
    assert (found["depth_m"], found["depth_sd_m"]) == (approx([30.48, 60.96]), approx([2, 2]))


def test_an_error_beside_another_column_is_not_the_ages():
    ages = {"depth": [0, 40], "age": [0, 200], "d18O": [-35, -36], "sd": [9.0, 8.0]}
    assert dated(ages)["age_sd_a"][0] < 2
    del ages["d18O"]
    assert dated(ages)["age_sd_a"][0] > 8


@pytest.mark.parametrize(
    ("name", "said"),
    [("depth (m w.e.)", "no true depth"), ("height above ground", "recognised as depth")],
)
def test_what_is_no_depth_is_not_taken_for_want_of_one(name, said):
    with pytest.raises(firnline.FirnlineError, match=said):
        air_m(**{name: DEPTH_M, "density": DENSITY})


def test_tables_as_pandas_and_matlab_give_them():
    import pandas as pd

    frame = pd.DataFrame({"depth": DEPTH_M, "density": DENSITY})
    columns = {name: frame[[name]].to_numpy() for name in frame}
    for log in (frame.to_dict(), frame.set_index("depth")["density"], columns):
        assert firnline.firn_correction(log).firn_air_content_m == air_m(**frame)


@pytest.mark.parametrize("row", [20, 79])
def test_a_depth_that_has_lost_its_decimal_point_is_named_and_left_out(row):
    depth_m = np.where(np.arange(80) == row, 10, 1) * DEPTH_M[:80]
    with pytest.warns(firnline.FirnlineWarning) as said:
        found_m = air_m(depth=depth_m, density=DENSITY[:80])
    assert f"in data row {row + 1} is far" in str(said[0].message)
    assert found_m == approx(560 * 32 / 917, rel=0.03)


@pytest.mark.parametrize("name", ["depth_mwe", "Depth (m w.e.)"])
def test_water_equivalent_is_no_depth(name):
    with pytest.raises(firnline.FirnlineError, match="is in water equivalent"):
        air_m(**{name: DEPTH_M}, density=DENSITY)


def test_a_long_run_of_zeros_among_mountain_heights_is_no_height(heard):
    trace = np.arange(100.0)
    fixes = Fixes(trace, 8 + 0 * trace, 46 + trace / 1e5, 1800.0 * (np.abs(trace - 50) > 20))
    assert locate(section(count=100, samples=50), fixes).elevation_m == approx(1800)
    assert "41 heights" in heard.warnings
