"""Workflows on tables so small that every field of the result can be worked out by hand."""

import re
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import firnline
from firnline.formats import schemas
from firnline.formats.shapes import Shapes
from firnline.geophysics.cores.decomp import decompose
from firnline.geophysics.surfaces.grid import Grid
from firnline.geophysics.surfaces.soundings import Soundings
from firnline.workflows.core.given import as_table
from firnline.workflows.core.places import as_place
from firnline.workflows.core.report import Report, with_error
from firnline.workflows.core.results import Layer, Maps
from firnline.workflows.steps import soundings, understood
from firnline.workflows.steps.glacier import guided
from firnline.workflows.steps.kept_edits import with_edits
from firnline.workflows.steps.map_area import map_area
from support.sections import BED, DIRECT, section
from support.seismic import FIRNS, diving_s
from support.small import FRAME, placed, rows_of, warned

ICE = firnline.Ice(170, 1.7)


@pytest.mark.parametrize(
    ("value", "sd", "text"),
    [
        (12.3456, 0.123, "12.35 ± 0.12 m"),
        (1234.6, 123, "1235 ± 123 m"),
        (12.34567, 0, "12.346 m"),
        (np.nan, 1, "not resolved"),
    ],
)
def test_a_value_is_rounded_to_its_error(value, sd, text):
    assert with_error(value, sd, "m") == text


def test_a_report_escapes_rounds_and_counts_what_it_leaves_out():
    report = Report("")
    report.table("", ["<b>"], [["a<b", 1.23456, 123456.7, np.nan, None]] * 503)
    page = report.html()
    assert page.count("<td>a&lt;b</td><td>1.235</td><td>123457</td><td>–</td><td>–</td>") == 500
    assert "3 more rows" in page


def test_places():
    assert understood.place_text(np.r_[-39.0], np.r_[72.5]) == "72.5000° N 39.0000° W"
    assert understood.place_text(np.r_[9.0], np.r_[-0.5]) == "0.5000° S 9.0000° E"
    assert as_place((200, -80)) == (200, -80, "EPSG:4326")
    with pytest.raises(firnline.FirnlineError, match="no place on Earth"):
        as_place((70, 120))


def test_a_layer_fits_where_its_kind_is_wanted():
    picks, model = (own.fields.split() for own in (schemas.PICKS, schemas.VELOCITY_MODEL))
    cases = (picks, "picks"), (model, "picks"), (["z"], "picks"), (["z"], "traverse")
    assert [schemas.fits(*own) for own in cases] == [True, False, True, False]
    assert schemas.full_name("twtt_sd_ns") == "twtt_sd_ns"
    assert schemas.full_name("velocity_m") == "velocity_m"  # in m/µs or in m/s


def test_fields_are_known_by_their_names():
    kinds = map(soundings.guess_kind, ("bed_z", "Thickness", "age_a", "twtt_ns"))
    assert list(kinds) == ["elevation", "depth", "other", "other"]
    table = as_table({"age_sd_a": [1], "h_sd": 1, "depth_sd_m": 1})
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


def test_a_maps_cells_have_their_true_area():
    points = np.array([[499_000.0, 8e6], [501_000, 8_001_000]])
    area = map_area(points, "EPSG:32624", None)
    assert area.grid == Grid(498_900, 8_001_100, 5, 240, 440)
    assert (area.unit_m, area.cell_area_m2) == (approx(1 / 0.9996), approx(25 / 0.9996**2, 1e-5))
    assert area.for_volume.cell_area_m2.size == approx(25_000, rel=0.02)
    box = map_area(points, "EPSG:32624", 100, [[499_050, 8e6], [499_450, 8_000_230]])
    assert box.grid == Grid(499_050, 8_000_230, 100, 3, 4)


def test_every_field_of_a_converted_pick():
    picks = {
        "horizon": ["bed", "bed", "ash", "bed"],
        "twtt_ns": [2200, 2200, 1200, np.nan],
        "twtt_sd_ns": 20,
        "surface_twtt_ns": 200,
        "confidence": [1, 0.2, 0.2, 1],
        "surface_elevation_m": 1000,
        "depth_m": [np.nan, np.nan, np.nan, 77],
    }
    found = firnline.depth_convert(picks, ice=ICE)
    sure_m = 1.7 * 2**0.5
    assert (found["depth_m"], found["elevation_m"]) == (
        approx([170, 170, 85, 77]),
        approx([830, 830, 915, 923]),
    )
    assert found["shared_sd_m"][:3] == approx([1.7, 1.7, 0.85])
    doubted_m = np.hypot(sure_m, 17 * np.log(16))
    assert found["depth_sd_m"][:3] == approx([sure_m, doubted_m, np.hypot(1.7, 0.85)])
    assert found["flag"].tolist() == [None, "doubtful", "doubtful", None]
    assert found["water_equivalent_m"] == approx(0.917 * found["depth_m"])
    assert found["water_equivalent_sd_m"][0] == approx(0.917 * np.hypot(sure_m, 3.4))
    assert warned(found, "2 of 4 picks are more likely wrong")
    assert "ash|1|85|85|1.901|0.85" in rows_of(found)
    apart = firnline.depth_convert({"twtt_ns": [200]}, ice=ICE, antenna_separation_m=16)
    assert apart["depth_m"] == approx(15)
    assert warned(apart, "no twtt_sd_ns")


def grid_of_picks():
    """Three lines each way over a level bed, of which the second is 6 m too deep."""
    line, along_m = np.repeat(np.arange(6), 40), np.tile(np.arange(-195, 200, 10.0), 6)
    aside_m, depth_m = 100.0 * (line % 3 - 1), 200 + 6.0 * (line == 1)
    return {
        **placed(*np.where(line < 3, (along_m, aside_m), (aside_m, along_m))),
        "line": line,
        "depth_m": depth_m,
        "twtt_ns": depth_m / 0.08405,
        "elevation_m": 1000 - depth_m,
        "depth_sd_m": 2.5,
        "shared_sd_m": 1.5,
        "twtt_sd_ns": 10,
    }


def test_every_field_of_a_crossover():
    found = firnline.crossovers(grid_of_picks())
    assert (found.rms, found.rms_levelled) == approx((12**0.5, 0), abs=1e-6)
    assert found["misfit_m"] == approx(6.0 * (found["line"] == "1"), abs=1e-6)
    assert found["misfit_ns"] == approx(found["misfit_m"] / 0.08405, abs=1e-6)
    assert (found["misfit_sd_m"], found["misfit_sd_ns"]) == (approx(8**0.5), approx(200**0.5))
    flat = found.crossings.flat()
    points_m = FRAME.project(flat["longitude"], flat["latitude"])
    assert points_m == approx(100.0 * (np.array([*np.ndindex(3, 3)])[:, ::-1] - 1), abs=0.01)
    for name, value in (("depth_m", 200), ("elevation_m", 800), ("twtt_ns", 200 / 0.08405)):
        assert found.levelled[name] == approx(value)
    assert warned(found, "Line 1 stands out: its bed is +6 m")
    assert any(re.fullmatch(r"bed\|9\|3.464\|6\|.*\|2.828", row) for row in rows_of(found))
    assert not firnline.crossovers({**grid_of_picks(), "depth_sd_m": 9}).report.warnings


def test_lines_flown_at_different_heights_are_levelled_by_their_time_in_the_ice():
    picks = {name: grid_of_picks()[name] for name in ("lon", "lat", "line", "twtt_ns")}
    air_ns = 100.0 * (1 + picks["line"])
    found = firnline.crossovers(
        {**picks, "twtt_ns": picks["twtt_ns"] + air_ns, "surface_twtt_ns": air_ns}
    )
    assert found.levelled["twtt_ns"] == approx(200 / 0.08405 + air_ns)


def test_every_field_of_a_dated_pick():
    picks = {**placed(np.r_[0, 900, 900.0]), "horizon": ["ash", "ash", "bed"], "depth_sd_m": 0.5}
    ages = {"depth_m": [0, 20, 40], "age_a": [0, 100, 200], "age_sd_a": 2}
    found = firnline.date_horizons({**picks, "depth_m": [20, 30, 100]}, ages, location=(-39, 72))
    rate, sd_a = 0.917 * np.r_[20, 30] / 100, np.hypot(2.5, 2)
    assert np.r_[found["age_a"][:2], found["age_sd_a"][:2]] == approx([100, 100, sd_a, sd_a])
    assert found["accumulation_m_we_a"] == approx([*rate, np.nan], nan_ok=True)
    relative = np.sqrt((0.5 / np.r_[20, 30]) ** 2 + 0.02**2 + (sd_a / 100) ** 2)
    assert found["accumulation_sd_m_we_a"][:2] == approx(rate * relative)
    assert found["thinning"][:2] == approx(1 + np.r_[0.2, 0.3] / np.log([0.8, 0.7]))
    assert warned(found, "ash is too deep to ignore thinning")
    assert warned(found, "taken as solid ice")
    assert rows_of(found)[0].startswith("ash|100.0 ± 3.2 a|0.229")


def test_calibration_weighs_both_errors_and_names_the_layer_that_does_not_fit():
    twtt_ns = 2000.0 * np.arange(1, 8)
    depth_m = 0.085 * twtt_ns - 4 - 9 * (twtt_ns == 8000)
    layers = {"twtt_ns": twtt_ns, "depth_m": depth_m, "depth_sd_m": 0.3, "twtt_sd_ns": 4.759}
    found = firnline.calibrate_velocity(layers)
    assert (found.ice_velocity_m_us, found.offset_m) == approx((170, 4))
    assert found.ice_velocity_sd_m_us == approx(0.5 / 28**0.5, rel=1e-3)
    assert warned(found, "layer 4 at 667 m does not fit: it is +9.0 m")


def test_a_dielectric_log_in_its_own_units():
    depth_m = np.arange(20.0)
    density = 400 + 20 * depth_m
    firn = (1 + density / 919.7 * ((3.12 - 1j) ** (1 / 3) - 1)) ** 3
    log = {"depth_m": depth_m, "permittivity": firn.real, "loss_factor": -firn.imag}
    measured = {"depth_m": depth_m, "density_kg_m3": density}
    found = firnline.decomp(log, density=measured, frequency_khz=500)
    assert found["ice_conductivity_us_m"] == approx(27.816, rel=1e-4)
    assert found["ice_conductivity_sd_us_m"] == approx(27.816 * found["ice_loss_factor_sd"], 1e-4)
    assert (found.slope, found["ice_permittivity"]) == (approx(1), approx(3.12))
    worse = firnline.decomp(log, measurement_sd_percent=10)
    stated = decompose(depth_m, firn, 0.1 * firn.conj()).ice_loss_factor_sd
    assert worse["ice_loss_factor_sd"] == approx(stated)


@pytest.mark.parametrize(("frequency_mhz", "coarse"), [(70, False), (100, True)])
def test_a_log_coarser_than_a_quarter_wavelength_is_warned_of(frequency_mhz, coarse):
    log = {"depth_m": np.arange(0, 30, 0.5), "density_kg_m3": np.linspace(350, 650, 60)}
    found = firnline.synthetic_trace(log, frequency_mhz=frequency_mhz)
    assert warned(found, "over a quarter of a wavelength") == coarse


def test_sections_and_their_thalweg():
    grid = Grid(0, 1000, 10, 100, 100)
    x, y = grid.centres().T.reshape(2, 100, 100)
    bed, dem, sd = (
        Maps(grid, "", images, kind)
        for images, kind in (
            ({"ash": 10 + 0 * x, "bed": 200 - np.abs(x - 505) / 5 - y / 20}, "depth"),
            ({"surface": 1000 + y / 10}, "elevation"),
            ({"bed": y / 100}, "uncertainty"),
        )
    )
    paths = [np.array([[105.0, at], [905, at]]) for at in (200, 800, 400)]
    lines = Layer.of(schemas.Schema("LineString", "line"), {"line": list("abc")}, paths)
    point = {"depth_m": [150.0], "dip_deg": 20, "dip_direction_deg": 270}
    seismic = Layer.of(schemas.BED_POINTS, point, np.array([[305.0, 260, 876]]))
    found = firnline.cross_section(
        lines,
        surfaces=[bed],
        uncertainty=sd,
        dem=dem,
        bed_points=seismic,
        step_m=200,
        max_distance_m=100,
    )
    own = (found["profile"] == "a") & (found["horizon"] == "bed")
    assert found["distance_m"][own] == approx([0, 200, 400, 600, 800, 200])
    assert found["depth_m"][own] == approx([110, 150, 190, 150, 110, 144])
    assert found["elevation_m"][own] == approx(1020 - found["depth_m"][own])
    assert found["depth_sd_m"][own][:5] == approx(2)
    assert (found["offset_m"][own][5], found["dip_deg"][own][5]) == approx((60, -20))
    valley = found.thalweg
    assert (valley["profile"].tolist(), valley["length_m"]) == (["b", "c"], approx([400, 200]))
    assert valley["distance_m"] == approx([0, 400])
    for name, slope in (("bed", 0.15), ("surface", 0.1)):
        assert valley[f"{name}_slope_deg"] == approx(np.degrees(np.arctan(slope)))
    assert not found.report.warnings


def test_every_field_of_a_relocated_pick():
    picks, dip = grid_of_picks(), np.radians(10)
    east_m = FRAME.project(picks["lon"], picks["lat"])[:, 0]
    range_m = 200 + np.sin(dip) * east_m
    picks = {**picks, "depth_m": range_m, "elevation_m": 1000 - range_m, "depth_sd_m": 0.5}
    some = {name: np.resize(own, 240)[::3] for name, own in picks.items()}
    found = firnline.relocate_picks(some, migrated="no")
    assert found["depth_m"] == approx(range_m[::3] * np.cos(dip), abs=0.2)
    assert (found["elevation_m"] + found["depth_m"], found["depth_sd_m"]) == (
        approx(1000),
        approx(0.5 / np.cos(dip), rel=0.6),
    )
    assert (found["dip_deg"], found["dip_direction_deg"]) == (
        approx(10, abs=0.5),
        approx(90, abs=2),
    )
    assert found["moved_m"] == approx(range_m[::3] * np.sin(dip), abs=2)


def test_the_volume_under_a_plane_within_an_extent():
    random = np.random.default_rng(0)
    east_m, north_m = random.uniform(-500, 500, (2, 40))
    points = {**placed(east_m, north_m), "depth_m": 100 + east_m / 20, "surface_elevation_m": 900}
    points |= {"depth_sd_m": 2.01, "shared_sd_m": 2}
    extent = (499_600, 7_988_700, 500_400, 7_989_200)
    found = firnline.grid_surface(points, extent=extent, cell_size_m=100, max_distance_m=0)
    expected = np.tile(100 + np.arange(-350, 351, 100) / 20, (5, 1))
    assert (found["bed"], found.elevation["bed"]) == (
        approx(expected, abs=0.3),
        approx(900 - expected, abs=0.3),
    )
    assert (found.volume_m3, found.volume_sd_m3) == approx((4e7, 8e5), rel=0.02)
    assert (found.uncertainty["bed"], found.blank_percent) == (approx(2, abs=0.2), 0)


def test_a_firn_profile_has_kohnens_density_and_ends_at_its_deepest_ray():
    offset_m = np.arange(4, 100, 4.0)
    table = {"offset_m": offset_m, "direct_ms": 1000 * diving_s(FIRNS["deep"], offset_m) + 7}
    found = firnline.refraction(table, trigger_delay_ms=7)
    assert found["velocity_m_s"][2:] == approx(FIRNS["deep"](found["depth_m"][2:]), rel=0.02)
    kohnen = 915 / (1 + ((3850 - found["velocity_m_s"]) / 2250) ** 1.22)
    assert (found["density_kg_m3"], found.bed_depth_m) == (approx(kohnen), None)
    assert 15 < found["depth_m"][-1] < 25


def test_a_given_trigger_delay_and_error_reach_the_bed_points():
    offset_m = np.arange(-200, 201, 50.0)
    table = {"offset_m": offset_m, "reflected_ms": np.hypot(offset_m, 600) / 3.75 + 8}
    exact = {"velocity_m_s": 3750, "velocity_sd_m_s": 0, "position_sd_m": 0}
    found = firnline.bed_dip(table, trigger_delay_ms=8, time_sd_ms=0.4, **exact)
    assert found["depth_m"] == approx(300)
    assert found["distance_sd_m"] == approx(0.75 / 3, rel=0.08)


def test_edits_take_the_place_of_picks_on_their_own_horizon_and_line():
    place = placed(np.arange(600.0))
    line = section(DIRECT, (BED, 2), longitude=place["lon"], latitude=place["lat"])
    found = firnline.track_horizons(line)
    assert rows_of(found)[0].startswith("line|bed|100|100|")
    columns = {name: own[[5, 9]].copy() for name, own in found.picks.columns.items()}
    columns["twtt_ns"], columns["origin"] = np.r_[1.0, 2], np.array(["hand", ""], object)
    edited = replace(found.picks, columns=columns, shapes=found.picks.shapes[[5, 9]])
    kept = with_edits(found.picks, edited.table, [line])
    assert kept["twtt_ns"] == approx(np.where(np.arange(600) == 5, 1, found["twtt_ns"]))
    assert kept.shapes == approx(found.picks.shapes)
    with pytest.raises(firnline.FirnlineError, match="do not fit it now"):
        with_edits(found.picks, edited.table, [line.after("migration", "done")])


def test_an_outline_with_no_soundings_in_it_guides_nothing(heard):
    ring = np.array([[0.0, 0, 0], [100, 0, 0], [100, 100, 0], [0, 100, 0], [0, 0, 0]])
    outline = Shapes(as_table({"name": ["a"]}), [(0, ring)], True)
    outside = Soundings.of_values(ring[:, :2] + 500, np.full(5, 50.0))
    assert guided(outside, soundings.Placement("", 1), outline, None, None) is None
    assert "Too few soundings" in heard.warnings


def test_a_layer_is_plotted_as_a_map_and_a_table_against_depth():
    table = Layer.of(schemas.STACK, {"depth_m": [1.0, 2], "amplitude": [3.0, 5]})
    assert table.plot("amplitude").axes[0].lines[0].get_xydata().tolist() == [[3, 1], [5, 2]]
    points = replace(table, shapes=np.array([[7.0, 8], [9, 10]]))
    assert points.plot().axes[0].collections[0].get_offsets().tolist() == [[7, 8], [9, 10]]


@pytest.mark.parametrize(
    ("field", "least", "is_held"),
    [("accumulation_m_we_a", 0, True), ("accumulation_m_we_a", -0.01, False), ("melt", 0, False)],
)
def test_accumulation_is_not_carried_below_zero_unless_a_point_is(field, least, is_held):
    x, y = np.mgrid[:600:50, :600:50].reshape(2, -1)
    points = {"x": 5e5 + x, "y": 7e6 + y, field: least + x / 1000}
    extent = (5e5 - 100, 7e6, 5e5 + 550, 7e6 + 550, "EPSG:32633")
    found = firnline.grid_surface(
        points, field=field, quantity="other", crs="EPSG:32633", extent=extent
    )
    lowest = np.nanmin(*found.surface.images.values())
    assert lowest == 0 if is_held else lowest < -0.03


@pytest.mark.parametrize(
    ("confidence", "added_m2"),
    [([1, 1, 1], 0.2**2), ([0.25, 0.25, 0], 0.25 * 0.2**2 + 0.75 * 2**2), ([np.nan] * 3, 2**2)],
)
def test_a_tie_adds_its_precision_if_right_and_its_shift_if_wrong(confidence, added_m2):
    model = {
        "depth_m": [0, 50, 100],
        "velocity_m_us": 170,
        "depth_sd_m": [0, 0.3, 0.3],
        "tied_depth_m": [0, 52, 102],
        "confidence": confidence,
    }
    picks = {"twtt_ns": [2000 * 100 / 170], "twtt_sd_ns": 0}
    found = firnline.depth_convert(picks, velocity_model=model)
    assert found["depth_m"] == approx(102)
    assert found["shared_sd_m"] == approx(np.sqrt(0.3**2 + added_m2), rel=0.01)


def test_only_the_picks_that_are_used_cast_doubt_on_a_bed_point():
    offset_m = np.arange(-200, 201, 50.0)
    table = {
        "offset_m": offset_m,
        "reflected_ms": np.hypot(offset_m, 900) / 3.75,
        "confidence": np.where(offset_m, 1, 0.2),
        "flag": np.where(offset_m, "", "doubtful echo"),
    }
    assert "doubtful" in firnline.bed_dip(table, velocity_m_s=3750)["flag"][0]
    table["reflected_ms"][4] = np.nan
    found = firnline.bed_dip(table, velocity_m_s=3750)
    assert "doubtful" not in found["flag"][0] and found["confidence"] == approx(1)
