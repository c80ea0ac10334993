"""Each result and option of a velocity analysis, on gathers of exact hyperbolas."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import firnline as f
from firnline.formats.radar import netcdf
from support import gathers, small
from support.complaints import refused
from support.gathers import C
from support.small import OFFSET_M, events, placed, rows_of, warned


def times(velocity_m_ns=0.16, **more):
    echoes = {f"r{n}": np.hypot(500 * n, OFFSET_M / velocity_m_ns) for n in (1, 2, 3)}
    return events(air=OFFSET_M / C, surface=OFFSET_M / velocity_m_ns, **echoes) | more


def traverse(*velocities, **more):
    parts = [
        times(v, gather=np.full(120, n), **placed(np.full(120, 500.0 * n)))
        for n, v in enumerate(velocities)
    ]
    return {name: np.concatenate([own[name] for own in parts]) for name in parts[0]} | more


def layered(*velocities, medium="any"):
    echoes = {f"r{n}": np.hypot(400 * n, OFFSET_M / v) for n, v in enumerate(velocities, 1)}
    return f.cdp_velocity(events(air=OFFSET_M / C, **echoes), medium=medium)


def with_event(time_ns):
    return f.cdp_velocity(events(surface=OFFSET_M / 0.2, odd=time_ns), medium="any")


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
    assert len(list(found.report.figures())) == 2 and not len(found.stack)
    rows = rows_of(found)
    assert rows[0] == "Offsets|24, from 4.00 to 96.00 m" and rows[2] == "Reflections|3"
    labels = [row.split("|")[0] for row in rows]
    assert labels[3:5] == ["Velocity in ice", "The distances between the antennas"]
    assert "Content" in labels


@pytest.mark.parametrize(("count", "figures"), [(2, 5), (4, 9), (5, 3)])
def test_sites_along_a_traverse_are_placed_and_summed_up(count, figures):
    velocities = 0.16 + 0.001 * np.arange(count) ** 2 / 2
    found = f.cdp_velocity(traverse(*velocities), medium="ice")
    assert found.sites["ice_velocity_m_us"] == approx(1000 * velocities, rel=1e-3)
    assert found.ice_velocity_m_us == approx(1000 * np.median(velocities), rel=1e-3)
    assert found.sites.crs == found.model.crs == "EPSG:32624"
    assert found.sites.shapes[:, 0] == approx(500_000 + 500 * np.arange(count), abs=1)
    assert len(list(found.report.figures())) == figures
    assert sum(own.count("|") == 4 for own in rows_of(found)) == count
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
    own = small.gather((0, C), (0, 0.17), (400, 0.17), (700, 0.17), (1000, 0.17))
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


@pytest.mark.parametrize(("velocity", "is_warned"), [(0.181, True), (0.168, False)])
def test_ice_that_is_faster_than_dry_ice_is_warned_of(velocity, is_warned):
    assert warned(layered(*[velocity] * 3, medium="ice"), "water content is negative") == is_warned


@pytest.mark.parametrize(("velocity", "is_warned"), [(0.12, True), (0.18, False)])
def test_an_impossible_interval_velocity_is_warned_of(velocity, is_warned):
    assert warned(layered(0.2, velocity), "are non-physical") == is_warned


@pytest.mark.parametrize(("velocity", "is_warned"), [(0.15, True), (0.175, False)])
def test_firn_that_is_slower_than_dry_ice_is_warned_of(velocity, is_warned):
    assert warned(layered(*[velocity] * 4, medium="firn"), "not that of dry ice") == is_warned


@pytest.mark.parametrize(("way", "is_warned"), [(-1, True), (1, False)])
def test_times_that_fall_with_offset_are_warned_of(way, is_warned):
    found = with_event(np.hypot(600, 5 * OFFSET_M)[::way])
    assert warned(found, "lie on no hyperbola") == is_warned


@pytest.mark.parametrize(("near_m", "is_warned"), [(1, True), (5, False)])
def test_an_event_with_too_few_picks_is_warned_of(near_m, is_warned):
    found = with_event(np.where(near_m > OFFSET_M % 40, np.hypot(600, 5 * OFFSET_M), np.nan))
    assert warned(found, "fewer than 3 offsets") == is_warned


def test_a_gather_with_too_few_picks_is_refused():
    with refused("Pick more"):
        f.cdp_velocity(events(r=np.where(OFFSET_M < 9, 300, np.nan)))


def test_an_empty_folder_is_refused(tmp_path):
    with refused("holds no"):
        f.cdp_velocity(tmp_path)


def test_one_gathers_edited_reflections_leave_the_others_alone(tmp_path):
    pytest.importorskip("osgeo")
    for name, v in (("a", 0.168), ("b", 0.155)):
        netcdf.write(tmp_path / f"{name}.nc", small.gather((0, C), (0, v), (700, v), (1000, v)))
    edits = {"site": "a", "twtt_ns": [700, 1000], "velocity_m_us": 170}
    found = f.cdp_velocity(sorted(tmp_path.iterdir()), medium="ice", edited_picks=edits)
    assert found.sites["ice_velocity_m_us"] == approx([170, 155], abs=0.5)
    assert not warned(found, "another gather")
    other = f.cdp_velocity(tmp_path / "b.nc", medium="ice", edited_picks=edits)
    assert warned(other, "of the site 'a', and were used for 'b'")
    with refused("must name its own"):
        f.cdp_velocity(sorted(tmp_path.iterdir()), medium="ice", edited_picks=edits | {"site": ""})


def test_a_gather_with_an_air_wave_alone_gives_its_spectra_and_no_model(tmp_path):
    pytest.importorskip("osgeo")
    netcdf.write(tmp_path / "a.nc", small.gather((0, C)))
    found = f.cdp_velocity(tmp_path / "a.nc")
    assert warned(found, "Only the air wave") and not len(found.model)
    assert len(list(found.report.figures())) == 2
    edits = {"twtt_ns": [700], "velocity_m_us": 100}
    picked = f.cdp_velocity(tmp_path / "a.nc", medium="any", edited_picks=edits)
    assert picked.model["velocity_m_us"] == approx(100)


@pytest.mark.parametrize("medium", ["ice", "any"])
def test_a_stated_dip_is_taken_out_of_a_fixed_antennas_gather(medium):
    def found(**more):
        path_m = np.sqrt(OFFSET_M**2 + 200**2 + 400 * OFFSET_M * np.sin(np.radians(1)))
        given = events(air=OFFSET_M / C, r=path_m / 0.16 + 0.3 * np.sin(OFFSET_M**2))
        model = f.cdp_velocity(given, medium=medium, **more).model
        return model["velocity_m_us"][-1], model["velocity_sd_m_us"][-1]

    assert found(dip_deg=1)[0] == approx(160, abs=0.3)
    assert found(gather_kind="midpoint")[0] < 156
    velocity, sd = found(dip_sd_deg=1)
    assert abs(velocity - 160) < 2 * sd


@pytest.mark.parametrize("stated_deg", [1, -1])
def test_a_dip_of_the_wrong_sign_is_warned_of(tmp_path, stated_deg):
    pytest.importorskip("osgeo")
    netcdf.write(tmp_path / "a.nc", gathers.gather("hempel", 3, dip_deg=1)[0])
    found = f.cdp_velocity(tmp_path / "a.nc", dip_deg=stated_deg)
    assert warned(found, "gather itself gives a dip of +") == (stated_deg < 0)
