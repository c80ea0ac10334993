"""Misfits and levelling, on grids of picks that can be worked out by hand."""

import re

import numpy as np
from pytest import approx

import firnline as f
from firnline.formats.columns.pick_table import PickTable
from firnline.workflows.core import given
from firnline.workflows.steps.crossed_picks import CrossedPicks
from support.complaints import assert_warned, refused
from support.pick_grids import UNPLACED, grid_of_picks
from support.small import FRAME, picks, placed, rows_of, warned


def crossed(count):
    number, along_m = (
        np.repeat(np.arange(2 * count), 20),
        np.tile(np.arange(-95, 99, 10.0), 2 * count),
    )
    aside_m = 50.0 * (number // 2)
    points = placed(*np.where(number % 2, (along_m, aside_m), (aside_m, along_m)))
    return f.crossovers({**points, "line": number, "depth_m": 99 + number})


def test_lines_cross_beside_the_antimeridian():
    along = np.arange(-9.5, 10) / 1000
    table = {
        "line": np.repeat(["a", "b"], 20),
        "lon": np.r_[(along + 360) % 360 - 180, np.full(20, 179.9999)],
        "lat": np.r_[np.full(20, -80), along - 80],
        "depth_m": 100,
    }
    found = f.crossovers(table).crossings.flat()
    assert np.r_[found["longitude"], found["latitude"]] == approx([179.9999, -80], abs=5e-4)


def test_levelling_lifts_no_pick_out_of_the_ice_and_goes_by_trace():
    line, along_m = np.repeat(np.arange(6), 10), np.tile(np.arange(-45, 50, 10.0), 6)
    aside_m = 20.0 * (line % 3 - 1)
    depth_m = np.where(line == 1, np.where(along_m == 45, 2, 16), 10.0)
    table = {**placed(*np.where(line < 3, (along_m, aside_m), (aside_m, along_m))), "line": line}
    table |= {"depth_m": np.r_[np.nan, depth_m[1:]], "distance_m": along_m}
    table["trace"] = np.where(along_m == 5, np.nan, along_m % 20)
    order = np.random.default_rng(0).permutation(60)
    found = f.crossovers({name: own[order] for name, own in table.items()})
    assert (
        len(found.crossings) == 9
        and "elevation_m"
        not in CrossedPicks(PickTable.of(given.as_table(table, "picks"))).levelled()
    )
    assert found.levelled["depth_m"][np.argsort(order)][10:20] == approx([10] * 9 + [0])
    assert any(row.startswith("bed|1|3|-6|") for row in rows_of(found))
    assert warned(f.crossovers({name: own[:20] for name, own in table.items()}), "No lines cross")


def test_every_field_of_a_crossover():
    found = f.crossovers(grid_of_picks())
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
    assert any(re.fullmatch(r"bed\|9\|3.5\|6\|.*\|2.8", row) for row in rows_of(found))
    assert "Shifts of whole lines, which levelling removes|3.5 m" in rows_of(found)
    assert not f.crossovers({**grid_of_picks(), "depth_sd_m": 9}).report.warnings


def test_lines_flown_at_different_heights_are_levelled_by_their_time_in_the_ice():
    picks = {name: grid_of_picks()[name] for name in ("lon", "lat", "line", "twtt_ns")}
    air_ns = 100.0 * (1 + picks["line"])
    found = f.crossovers({**picks, "twtt_ns": picks["twtt_ns"] + air_ns, "surface_twtt_ns": air_ns})
    assert found.levelled["twtt_ns"] == approx(200 / 0.08405 + air_ns)


def test_a_lone_crossing_is_warned_of():
    assert_warned("checked by no other", crossed, 1, 2)


def test_picks_without_values_or_places_are_refused():
    with refused("no depth_m, twtt_ns"):
        f.crossovers(picks(depth_m=np.nan))
    with refused("lines cannot cross"):
        f.crossovers(UNPLACED)
