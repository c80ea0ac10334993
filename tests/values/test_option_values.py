"""Each option of a workflow does what it says, and its report says what was found."""

import csv
import re
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import firnline as f
from firnline.formats.radar import netcdf
from firnline.formats.sample.seismograph import write_seg2
from firnline.formats.schemas import Schema
from firnline.geophysics.radar.radargram import Traces
from firnline.workflows import pick_arrivals
from firnline.workflows.core.report import Report
from firnline.workflows.core.results import Layer
from support import field_files
from support.seismic import hammer_record
from support.small import OFFSET_M, RAMP, drawn, events, gather, line, picks, placed, rows_of

C = 0.299792458


def times(velocity_m_ns=0.16, **more):
    echoes = {f"r{n}": np.hypot(500 * n, OFFSET_M / velocity_m_ns) for n in (1, 2, 3)}
    return events(air=OFFSET_M / C, surface=OFFSET_M / velocity_m_ns, **echoes) | more


def traverse(*velocities, **more):
    parts = [
        times(v, gather=np.full(120, n), **placed(np.full(120, 500.0 * n)))
        for n, v in enumerate(velocities)
    ]
    return {name: np.concatenate([own[name] for own in parts]) for name in parts[0]} | more


def test_every_result_of_a_gather_on_wet_ice():
    found = f.cdp_velocity(times(), medium="ice", site="camp", location=(-39, 72))
    assert (found.direct_velocity_m_us, found.ice_velocity_m_us) == approx((160, 160), rel=1e-3)
    assert (found.firn_correction_m, found.firn_correction_sd_m) == (None, None)
    root, dry = (1000 * C / 160) ** (2 / 3), (1000 * C / 168.1) ** (2 / 3)
    per_root = 100 / (88 ** (1 / 3) - dry)
    assert found.water_content_percent == approx(per_root * (root - dry), rel=0.02)
    relative = np.hypot(found.ice_velocity_sd_m_us / 160, 0.8 / 168.1)
    assert found.water_content_sd_percent == approx(per_root * root * relative / 1.5, rel=0.02)
    assert (found.sites["site"][0], found.sites["flag"][0]) == ("camp", "")
    assert found.sites["sounded_depth_m"] == approx(120, rel=2e-3)
    assert found.sites.flat()["longitude"] == approx(-39)
    assert found.reflections["event"].tolist() == ["r1", "r2", "r3"]
    assert np.all(found.reflections["velocity_sd_m_us"] >= found.reflections["shared_sd_m_us"])
    assert len(list(found.report._figures)) == 2 and not len(found.stack)
    rows = rows_of(found)
    assert rows[0] == "Offsets|24, from 4.00 to 96.00 m" and rows[2] == "Reflections|3"
    assert [own.split("|")[0] for own in rows[3:5]] == ["Velocity in ice", "Content"]


@pytest.mark.parametrize(("count", "figures"), [(2, 5), (4, 9), (5, 3)])
def test_sites_along_a_traverse_are_placed_and_summed_up(count, figures):
    velocities = 0.16 + 0.001 * np.arange(count) ** 2 / 2
    found = f.cdp_velocity(traverse(*velocities), medium="ice")
    assert found.sites["ice_velocity_m_us"] == approx(1000 * velocities, rel=1e-3)
    assert found.ice_velocity_m_us == approx(1000 * np.median(velocities), rel=1e-3)
    assert found.sites.crs == found.model.crs == "EPSG:32624"
    assert found.sites.shapes[:, 0] == approx(500_000 + 500 * np.arange(count), abs=1)
    assert len(found.report._figures) == figures
    assert sum(own.count("|") == 6 for own in rows_of(found)) == count
    assert not any("no position" in own for own in found.report.warnings)


def test_one_site_takes_no_name_from_many_and_a_missing_place_is_told():
    table = traverse(0.16, 0.165)
    for given in ({"site": "a"}, {"location": (-39, 72)}):
        with pytest.raises(f.FirnlineError, match="there are 2"):
            f.cdp_velocity(table, **given)
    with pytest.raises(f.FirnlineError, match="for recorded gathers"):
        f.cdp_velocity(table, first_offset_m=3)
    table["lon"][:120] = np.nan
    found = f.cdp_velocity(table, medium="ice")
    assert any("1 of the 2 sites have no position" in own for own in found.report.warnings)
    assert np.isnan(found.sites.shapes[:, 0]).tolist() == [True, False]


def test_mean_density_is_that_of_the_mean_velocity():
    found = f.cdp_velocity(times(0.2), medium="firn", mixing="linear")
    sites, ice_m_us = found.sites, found.ice_velocity_m_us or 168.1

    def density(velocity_m_us):
        return 917 * (1000 * C / velocity_m_us - 1) / (1000 * C / ice_m_us - 1)

    assert sites["surface_density_kg_m3"] == approx(density(200), rel=0.005)
    depth_m = sites["sounded_depth_m"][0]
    sd_m = np.interp(depth_m, found["depth_m"], found["depth_sd_m"])
    mean, denser = density(2000 * np.r_[depth_m, depth_m - sd_m] / 1500)
    assert sites["mean_density_kg_m3"] == approx(mean, rel=0.005)
    assert sites["mean_density_sd_kg_m3"] == approx(denser - mean, rel=0.1)
    assert found.water_content_percent is None


@pytest.mark.parametrize(("sites", "count"), [("aab", 2), ("bbb", 3), (["", "a", "b"], 2)])
def test_edited_reflections_go_to_their_own_gather(tmp_path, sites, count):
    pytest.importorskip("osgeo")
    own = gather((0, C), (0, 0.17), (400, 0.17), (700, 0.17), (1000, 0.17))
    netcdf.write(
        tmp_path / "a.nc",
        replace(own, **dict(zip(("longitude", "latitude"), placed(OFFSET_M - 50).values()))),
    )
    edits = {"site": list(sites), "twtt_ns": [400, 700, 1000], "velocity_m_us": 170}
    found = f.cdp_velocity(tmp_path / "a.nc", medium="ice", edited_picks=edits)
    assert found.reflections["twtt_ns"] == approx([400, 700, 1000][:count], abs=3)
    assert found.sites.shapes[0, 0] == approx(500_000, abs=1)
    stack = found.stack
    assert stack["twtt_ns"].min() >= 0 and stack["depth_m"] == approx(
        0.085 * stack["twtt_ns"], 0.02
    )


def test_a_rough_depth_and_a_window_leave_what_both_allow():
    window, offset_m = pick_arrivals._window_ms, np.r_[200, np.nan, 400]
    early_ms, late_ms = np.hypot([340, 460], 300) / 4 + [0, 20]
    assert window((0, np.inf), 200, offset_m, 4000) == approx((early_ms, late_ms))
    assert window((120, 140), 200, offset_m, 4000) == (120, 140)
    assert window((0, np.inf), 200, np.nan * offset_m, 4000) is None
    assert window((50, np.inf), None, offset_m, 4000) == (50, np.inf)
    assert window((0, 90), None, offset_m, 4000) == (0, 90)
    with pytest.raises(f.FirnlineError, match="after 200 ms and before 157"):
        window((200, np.inf), 200, offset_m, 4000)


def test_shots_are_stacked_placed_counted_and_drawn(tmp_path):
    traces, time_ms, points_m, _ = hammer_record(1)
    at = np.r_[100.0, 200, 30]
    for name in "ab":
        write_seg2(tmp_path / f"{name}.sg2", traces[:, :400], time_ms[1], at, at + points_m)
    (tmp_path / "c.sg2").write_bytes(b"no record")
    found = f.pick_arrivals(tmp_path, reflection=False, plots=tmp_path / "new/plots")
    assert found.shots["shot"].tolist() == ["a+b"] and found.shots.shapes[0] == approx(at)
    assert found.arrivals.shapes == approx(at + points_m)
    assert len(list((tmp_path / "new/plots").iterdir())) == len(found.report._figures) == 1
    assert rows_of(found)[0].startswith(f"a+b|{len(traces)}|{len(traces)}|0|")
    assert any(own.startswith("Not read") for own in found.report.warnings)
    assert not any("No reflection" in own for own in found.report.warnings)
    found = f.pick_arrivals(tmp_path, stack=False)
    assert found.shots["shot"].tolist() == ["a", "b"]
    assert any("up to 100 ms. Set a window" in own for own in found.report.warnings)


def numbered(name, count=60, **known):
    """Each trace holds its own number."""
    own = line(count=count, name=name, spacing_m=2.0, **known)
    return replace(own, amplitude=Traces.of(np.arange(count)[:, None] + np.zeros(300)))


@pytest.mark.parametrize(
    ("given", "ends"),
    [
        ({"keep_from": 19, "keep_to": 60}, [(10, 30)]),
        ({"keep_to": 30, "unit": "trace"}, [(0, 30)]),
        (
            {"keep_from": 9.5, "unit": "trace", "split_at": "20; 40,"},
            [(10, 19), (20, 39), (40, 59)],
        ),
        ({"split_at": [60], "reverse": True}, [(29, 0), (59, 30)]),
        ({"reverse": True}, [(59, 0)]),
    ],
)
def test_a_line_is_cut_at_the_traces_that_are_named(given, ends):
    found = f.edit_lines([numbered("a"), numbered("b, c")], names="a", **given)
    assert [tuple(own.amplitude[:][[0, -1], 0]) for own in found] == [*ends, (0, 59)]


def test_lines_are_joined_in_the_order_of_their_names(heard):
    lines = [numbered("a"), numbered("b", 20), numbered("c; d", 30)]
    assert [len(own.amplitude) for own in f.edit_lines(lines, names="b, a, b", join=True)] == [
        80,
        30,
    ]
    assert "80 traces" in heard.notes
    assert list(f.edit_lines(lines, names="c; d", keep_to=9))[2].amplitude.shape[0] == 5
    for given in ({"names": "a"}, {"split_at": "9"}, {"turn_deg": 90}, {"split_at_pauses": True}):
        with pytest.raises(f.FirnlineError, match="JOIN needs"):
            f.edit_lines(lines, join=True, **given)


def test_what_the_user_states_of_a_line_replaces_its_header(tmp_path, heard):
    field_files.mala(tmp_path)
    (plain,) = f.import_radar(tmp_path)
    assert plain.elevation_m == approx(40) and "datum sea_level" in heard.notes
    assert "| 20 | 21.2 m by positions | 1.116 m | 0.8 ns | 100 MHz |" in heard.notes
    stated = {"antenna_separation_m": 3, "frequency_mhz": 80, "height_datum": "ellipsoid"}
    (own,) = f.import_radar(tmp_path, trace_spacing_m=0.25, height_offset_m=-7, **stated)
    assert {name: getattr(own, name) for name in stated} == stated and own.by_odometer
    assert (own.distance_m, own.elevation_m) == (approx(np.arange(20) / 4), approx(33))
    assert "4.75 m by header" in heard.notes and "33 to 33 m, datum ellipsoid" in heard.notes
    assert "has no positions" not in heard.notes and not heard.warnings


def test_only_sure_and_placed_picks_of_the_bed_are_exported(tmp_path):
    table = picks(depth_m=[11, 22, 33], horizon=["bed", "ash", "bed"], confidence=[0.6, 1, 0.4])
    for least, depths_m in ((0.5, ["11"]), (0.3, ["11", "33"])):
        path = f.export_picks(table, tmp_path / "a.CSV", date="2026-05-10", min_confidence=least)
        rows = list(csv.DictReader(path.read_text().splitlines()))
        assert [re.sub(r"\..*", "", own["thickness"]) for own in rows] == depths_m
        assert (float(rows[0]["longitude"]), float(rows[0]["latitude"])) == approx((-39, 72))
        assert rows[0]["date"] == "2026-05-10"


def test_a_firn_model_is_named_by_its_source_unless_it_has_a_name():
    bare = f.firn_correction(bare_ice=True, ice=f.Ice(160, 2), location=(-39, 72))
    assert (bare["site"][0], bare["velocity_m_us"][0]) == ("bare ice", 160)
    assert (bare.firn_correction_m, bare.firn_correction_sd_m, bare.firn_air_content_m) == (0, 0, 0)
    assert bare.model.flat()["latitude"] == approx(72)
    assert f.firn_correction(bare_ice=True, site="snout")["site"][0] == "snout"
    climate = {"temperature_c": -30, "accumulation_m_we_a": 0.2}
    found = f.firn_correction(**climate, mixing="linear", bare_ice=True)
    assert found["site"][0] == "Herron–Langway"
    assert found.firn_correction_m == approx(found.firn_air_content_m * (1 - 0.1681 / C), rel=0.01)
    assert f"linear|{found.firn_correction_m:.2f} m" in rows_of(found)
    assert f.firn_correction(**climate, site="camp")["site"][0] == "camp"
    for name, value in climate.items():
        with pytest.raises(f.FirnlineError, match="or both"):
            f.firn_correction(**{name: value}, bare_ice=True)


def test_sections_without_names_are_numbered_from_one():
    paths = [np.array([[5.0, y_m], [95, y_m]]) for y_m in (20, 50)]
    lines = Layer.of(Schema("LineString", "line"), {"line": ["", ""]}, paths)
    assert sorted(set(f.cross_section(lines, surfaces=RAMP)["profile"])) == ["1", "2"]
    assert set(f.cross_section(drawn([5, 9], [95, 9]), surfaces=RAMP)["profile"]) == {"a"}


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


def test_a_report_holds_its_parts_in_order():
    report = Report("A")
    report.numbers("First", {"a": 1})
    report.figure("A <map>.", RAMP.plot)
    report.assume("Flat.")
    page = report.html()
    places = [page.index(own) for own in ("First", "image/png", "<br>A &lt;map", "<li>Flat.")]
    assert places == sorted(places) and "Warnings" not in page and "Inputs and" not in page
