"""What workflows take, keep and report."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import firnline as f
from firnline.geophysics.layers import refining
from firnline.geophysics.layers.network import Tie
from firnline.geophysics.logs import Log
from firnline.geophysics.radar.traces import Traces, side_by_side
from firnline.geophysics.surfaces import relocation
from firnline.geophysics.surfaces.covariance import Covariance
from firnline.geophysics.surfaces.soundings import Soundings
from firnline.geophysics.ties import preparation, tie
from firnline.geophysics.tracking.picks import Picks
from firnline.workflows import track_horizons
from firnline.workflows.core import traverse
from firnline.workflows.core.outcome import Outcome
from support.small import line, located, placed, rows_of


def named_line(name, count=60, **known):
    return located(np.arange(count, dtype=float), name=name, **known)


def test_a_survey_lists_its_lines_under_names_and_files_of_their_own(tmp_path):
    fixed = np.where(np.arange(40) % 8 == 3, 1, np.nan)
    lone = replace(named_line("a", 40), longitude=-39 * fixed, latitude=72 * fixed)
    assert traverse.Traverse.of([lone]).crs == "EPSG:32624"
    found = traverse.Traverse.of(
        [named_line("a"), lone, named_line("b/c", height_datum="ellipsoid")]
    )
    assert len({own.name for own in found}) == 3 and found["b/c"] is found[2]
    layer = found.layer()
    assert layer["n_traces"].tolist() == [60, 40, 60] and layer["length_m"] == approx([59, 39, 59])
    assert layer["height_datum"].tolist() == [None, None, "ellipsoid"]
    assert [len(own) for own in layer.shapes] == [60, 5, 60]
    assert layer.shapes[0][:, 0] == approx(500_000 + np.arange(60), abs=0.1)
    files = found.files_in(tmp_path / "x/y", "png")
    assert {file.parent for file in files} == {tmp_path / "x/y"} and len(set(files)) == 3
    many = traverse.Traverse.of([line(name=own) for own in "abcdefghi"], "EPSG:3031")
    assert repr(many) == "<Traverse of 9 lines in EPSG:3031: a, b, c, d, e, f, g, h, …>"
    assert repr(replace(many, lines=many.lines[:8])).endswith("h>")


def test_a_radargram_is_sought_beside_its_layer_and_then_beside_the_others(tmp_path):
    for folder in "ab":
        (tmp_path / folder / "lines").mkdir(parents=True)
    (tmp_path / "b/lines/1.nc").touch()
    a, b, c = (tmp_path / folder / "survey.gpkg" for folder in "abc")
    for home, others in ((b, []), (None, [a, b]), (c, [b])):
        assert traverse.radargram_file("lines/1.nc", home, others) == tmp_path / "b/lines/1.nc"
    with pytest.raises(f.FirnlineError, match="is missing"):  # not another survey's line 1
        traverse.radargram_file("lines/1.nc", a, [b])


def test_only_short_lines_share_the_cores():
    lines = [Traces((count, 1024), None) for count in (100, 2048)]
    assert (side_by_side(lines), side_by_side(lines, 2**20), side_by_side(lines[:1])) == (4, 0, 81)


def test_the_tracking_report_counts_picks_and_names_what_is_a_cycle_off():
    own = line(count=200, spacing_m=2.0)
    confidence = np.where(np.arange(150) < 100, 0.9, 0.3)
    bed = Picks(np.arange(150), np.full(150, 300.0), np.arange(150.0), confidence)
    ties = [
        Tie(("a", "b"), (1, 2), 20, 0.876, 9, {"ash": 3, "dust": -11}),
        Tie(("a", "c"), (3, 4), 20, 0.5, -11, {}),
    ]
    report = track_horizons._report([(own, {"bed": bed, "ash": Picks.none()})], ties)
    rows = rows_of(Outcome(report))
    assert rows[:2] == ["line|bed|75|50|74.5", "line|ash|0|0|–"]
    assert rows[2].startswith("line|100 to 199|200|398|")
    assert rows[-2:] == ["a|1|b|2|0.88|9|-11|dust", "a|3|c|4|0.5|-11|–|the whole line"]


@pytest.mark.parametrize(
    ("given", "names"),
    [
        ({"target": "both", "layer_count": 1}, ["bed", "layer_1"]),
        ({"target": "both", "seeds": {"trace": [50], "twtt_ns": [450]}}, ["bed"]),
        ({"target": "layers", "seeds": {"trace": [50], "twtt_ns": [250]}}, ["layer_1"]),
        ({"min_confidence": 1}, []),
    ],
)
def test_the_target_and_the_seeds_say_what_is_tracked(given, names):
    wave_ns = 20 * np.sin(np.arange(100) / 20 - 2.5)
    own = line((250 + wave_ns, 1), (450 - wave_ns, 4), count=100)
    found = f.track_horizons(own, **given)
    assert list(dict.fromkeys(found["horizon"])) == names
    for name, time_ns in (("bed", 450), ("layer_1", 250)):
        at = (found["horizon"] == name) & (found["trace"] == 50)
        assert found["twtt_ns"][at] == approx([time_ns] * (name in names), abs=2)


def test_picks_are_converted_as_before_and_a_new_one_as_its_neighbour():
    parts = [
        f.depth_convert({**placed(np.r_[east_m]), "twtt_ns": 2000}, ice=f.Ice(v, 1))["conversion"][
            0
        ]
        for east_m, v in ((0, 160), (900, 170))
    ]
    table = {**placed(np.r_[0, 900, 800, 100.0]), "twtt_ns": 1000, "conversion": [*parts, "", ""]}
    assert f.depth_convert(table)["depth_m"] == approx([80, 85, 85, 80])
    assert f.depth_convert(table, ice=f.Ice(150, 1))["depth_m"] == approx(75)
    for before_m, said in ((84.9, False), (85.2, True), (82.9, True)):
        warnings = f.depth_convert({"twtt_ns": 1000, "depth_m": before_m}).report.warnings
        assert any(f"{before_m - 84.05:+.1f} m from these" in own for own in warnings) == said


def test_imported_picks_are_counted_and_put_on_one_map(tmp_path):
    (tmp_path / "a.csv").write_text("line,lon,lat,twtt_ns\nx,-39,72,100\ny,-39,72.1,200")
    (tmp_path / "b.csv").write_text("line,lon,lat,twtt_ns\nz,-38.9,72,300")
    found = f.import_picks(tmp_path, horizon="ash")
    assert (found.picks.crs, found["twtt_ns"].tolist()) == ("EPSG:32624", [100, 200, 300])
    assert found.picks.flat()["longitude"] == approx([-39, -39, -38.9])
    assert rows_of(found)[0] == "a.csv|picks|||2 of ash, on 2 lines"


def test_of_two_layers_that_cross_the_less_sure_goes_only_where_they_do():
    along = np.arange(2500)
    twtt_ns = np.column_stack([100 + 0 * along, 130 - along // 2000 * 40])
    confidence = np.column_stack([0.8 + 0 * along, np.where(along < 2300, 0.6, 0.9)])
    kept = refining._in_order(twtt_ns, confidence)
    assert np.flatnonzero(~kept[:, 0]).tolist() == list(range(2300, 2500))
    assert np.flatnonzero(~kept[:, 1]).tolist() == list(range(2000, 2300))
    moved = refining._within_room(np.array([[30.0, 10, 20]]), np.array([[9.0, 9, -1]]))
    assert moved[0] == approx([39, 14.5, 19])


def test_a_gradient_and_its_error_are_those_of_the_kriged_differences():
    points_m = np.random.default_rng(0).uniform(-100, 100, (9, 2))
    data, model = Soundings.of_values(points_m, np.arange(9.0), 0.5), Covariance(4, 80)
    ends_m, across = np.array([[20.0, 0], [-20, 0]]), np.r_[1, -1] / 40
    towards = model.between(points_m, ends_m) @ across
    weights = np.linalg.solve(model.among(data, np.zeros(2)), towards)
    rise, covariance = relocation.gradients(data, model, np.zeros((1, 2)), np.r_[20.0])
    assert rise[0, 0] == approx(weights @ (data.value - 4))
    prior = across @ model.between(ends_m, ends_m) @ across
    assert covariance[0, 0, 0] == approx(prior - weights @ towards)


@pytest.mark.parametrize(
    ("other_m", "seen"), [((0, 150), True), ((90, 80), True), ((90, 55), False)]
)
def test_a_sounding_shows_the_cross_dip_if_it_lies_beside_the_line(other_m, seen):
    data = Soundings.of_values(np.array([[0.0, 0], other_m]), np.zeros(2))
    found = relocation._unknown_share(np.zeros((1, 2)), np.array([[0, 1]]), np.r_[100.0], data)
    assert found == approx(1 - seen * np.exp(-np.sum(np.square(other_m)) / 150**2 / 2))


def test_a_flat_ray_from_the_air_grazes_the_surface_and_keeps_half_its_range():
    ray = np.array([[0.6, 0, -0.8]] * 2)
    found = relocation._moves_m(ray, np.r_[500.0, 10], np.r_[60.0, 60])
    ice_m, spare = 500 - 40 / 1.7834, 5 * 1.7834 / 40
    expected = [[80 + 0.6 * ice_m, 0, -0.8 * ice_m], [80 * spare + 3, 0, -4]]
    assert found == approx(np.array(expected), rel=1e-4)


def log(step_m, bottom_m=100.0):
    depth_m = np.arange(0, bottom_m + step_m / 2, step_m)
    return Log(depth_m, np.sin(depth_m))


@pytest.mark.parametrize(
    ("first", "second", "blur_m", "step_m"),
    [
        (log(0.01), log(0.02), 0, 0.06),
        (log(0.01), log(1), 0, 0.25),
        (log(0.01), log(0.01), 2, 0.5),
        (log(0.01, 8), log(0.01), 0, 0.02),
    ],
)
def test_logs_are_compared_as_finely_as_both_allow(first, second, blur_m, step_m):
    assert tie.Pairing(first, second, ("peaks",) * 2, blur_m=blur_m).finest_m == approx(step_m)


def test_only_what_a_shift_can_reach_is_compared():
    short = Log(40 + np.arange(41) / 2, np.ones(41))
    found = tie.Pairing(short, log(0.5), ("peaks",) * 2, max_shift_m=5).overlapping()
    assert (found.reference.depth_m[[0, -1]].tolist(), len(found.log.depth_m)) == ([35.5, 64.5], 41)


def test_a_tie_is_real_by_how_far_it_stands_above_chance():
    assert [tie._real(10 + 2 * n, [8, 12], 0.05) for n in (2.2, 3.2, 1.2)] == approx(
        [1 / 2, 8 / 9, 1 / 9]
    )
    assert tie._real(99, [8, 12], 0.06) == 0.1


def test_a_log_is_averaged_onto_its_step_and_a_gap_is_not_bridged():
    depth_m = np.r_[0:10:0.1, 10.3:20:0.1, 22:30:0.1]
    values, known = preparation._even(
        Log(depth_m, (-1.0) ** np.arange(len(depth_m)) + depth_m), 0.4001
    )
    assert values[2:20] == approx(0.4 * np.arange(2, 20), abs=0.06)
    assert np.flatnonzero(~known).tolist() == [51, 52, 53, 54]


def test_a_radar_trace_is_tied_by_its_envelope():
    depth_m = np.arange(0, 60, 0.02)
    pulses = np.exp(-(((depth_m[:, None] - [20, 41]) / 0.4) ** 2)).sum(axis=1)
    first, second = (
        preparation.prepare(
            Log(depth_m, 5 + pulses * np.cos(25 * depth_m + phase)), "envelope", 0.1
        )
        for phase in (0, 2)
    )
    assert first.values == approx(second.values, abs=0.2)
    assert (first.values[:300].argmax(), first.values[300:].argmax()) == (200, 110)
