"""Few picks, far coordinates and the ends of records, where a method takes another branch."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import firnline as f
from firnline.geophysics.cdp import gather, offsets, picked
from firnline.geophysics.cdp.direct_waves import Arrival
from firnline.geophysics.cores.dating import water_equivalent_m
from firnline.geophysics.firn.velocity_model import VelocityModel
from firnline.geophysics.layers import choosing, refining, slopes
from firnline.geophysics.layers.image import LayerImage
from firnline.geophysics.layers.stratigraphy import Isochrones, Stratigraphy
from firnline.geophysics.radar.processing import apply_gain
from firnline.geophysics.radar.traces import Traces
from firnline.geophysics.seismic import buried, echo_search
from firnline.geophysics.surfaces import relocation
from firnline.geophysics.surfaces.covariance import Covariance
from firnline.geophysics.surfaces.kriging import krige, sd_of_sum
from firnline.geophysics.surfaces.soundings import Soundings
from firnline.geophysics.ties import tie
from firnline.geophysics.ties.warping import Limits
from support import small
from support.seismic import FIRNS, buried_s, diving_s

C = 0.299792458


def test_few_picked_times_lean_on_the_usual_error():
    usual2 = picked._USUAL_SD_NS**2
    assert picked._scatter_ns(np.r_[1, -2, 1, np.nan], 2) == approx(np.sqrt((6 + usual2) / 2))
    assert picked._scatter_ns(np.zeros(3), 3) == approx(usual2**0.5)
    assert picked._scatter_ns(np.full(5, 3.0), 2) == approx(15**0.5)


@pytest.mark.parametrize(("drift_ns", "length_m"), [(2.4, 3), (2.6, 3 + 2.6 * C)])
def test_a_short_gather_may_drift_by_a_quarter_of_a_cycle(drift_ns, length_m):
    air = Arrival(0, 3 / C + drift_ns, 1, 1)
    assert offsets.span_of(air, 10, 3, None).length_m == approx(length_m)


def test_a_gather_with_a_missing_position_is_taken_in_its_recorded_order():
    line = small.gather((0, C))
    distance_m = np.where(np.arange(24) == 7, np.nan, small.OFFSET_M**2)
    record, position_m = gather._record(replace(line, distance_m=distance_m))
    assert record.share == approx(np.linspace(0, 1, 24)) and np.isnan(position_m).all()


def test_a_layer_ends_at_the_ice_surface_and_at_the_start_of_the_record():
    line = small.line(history=("time_zero: known",))
    line = replace(line, twtt_ns=line.twtt_ns + 100)
    image = LayerImage.of(line)
    row = image.row_of(np.linspace(30, 170, len(image.cells)))[:, None]
    (found,) = refining.pick_layers(image, Isochrones(row, 0 * row)).values()
    assert 100 < found.twtt_ns.min() < 106 and len(found.trace) == approx(30, abs=4)


def test_the_usual_order_of_two_layers_is_where_both_are_sure():
    twtt_ns = np.column_stack([np.full(10, 100), np.where(np.arange(10) < 4, 130, 90)])
    confidence = np.column_stack([np.ones(10), np.where(np.arange(10) < 4, 0.9, 0.2)])
    assert refining._in_order(twtt_ns, confidence)[:, 1].tolist() == [True] * 4 + [False] * 6


@pytest.mark.parametrize("way", [1, -1])
def test_slopes_level_off_into_a_disturbed_end(way):
    unmatched = np.r_[np.zeros(20), np.ones(30)][::way, None]
    found = slopes._draped(slopes.Slopes(0.5 + 3 * unmatched, None, unmatched))[::way, 0]
    assert found == approx(0.5 * np.exp(-np.maximum(np.arange(50) - 20, 0) / 16))


def test_each_echo_offers_one_layer():
    wave_ns = 25 * np.sin(np.arange(100) / 15)
    strata = Stratigraphy.of(small.line((250 + wave_ns, 2), (400 + wave_ns, 2), count=100))
    found = choosing.candidates(strata)
    best = np.sort(found.mean_row[np.argsort(-found.merit)[:2]])
    assert strata.image.ice_ns(best) == approx([250, 400], abs=5)


def test_agc_does_not_raise_silence():
    line = small.line(count=2)
    faint = np.where(np.arange(900) < 300, 1, 1e-9) * np.sin(np.arange(900.0)) * np.ones((2, 1))
    line = replace(line, amplitude=Traces.of(faint), twtt_ns=2.0 * np.arange(900))
    found = apply_gain(line, True).amplitude[:][0]
    assert (found[:200].std(), found[500:].std()) == approx((1, 1e-3), rel=0.03)


def test_the_velocity_at_the_bottom_of_a_model_is_that_of_its_ice():
    model = VelocityModel.from_velocity(np.r_[0, 10, 50.0], np.r_[220, 200, 160.0], np.ones(3))
    assert water_equivalent_m(model, np.r_[60.0])[1] == approx(0.917)
    firn = 0.917 * ((1000 * C / 200) ** (2 / 3) - 1) / ((1000 * C / 160) ** (2 / 3) - 1)
    assert water_equivalent_m(model, np.r_[10.0])[1] == approx(firn)


def test_one_of_five_layers_can_be_left_out_of_a_calibration():
    twtt_ns = 2000.0 * np.arange(1, 6)
    depth_m = 0.085 * twtt_ns + 9 + 30 * (twtt_ns == 8000)
    found = f.calibrate_velocity({"twtt_ns": twtt_ns, "depth_m": depth_m, "depth_sd_m": 0.5})
    assert found.ice_velocity_m_us == approx(170)


def test_kriging_reaches_far_targets_and_does_not_depend_on_the_origin():
    points_m = np.random.default_rng(0).uniform(0, 1000, (30, 2))
    data, model = Soundings.of_values(points_m, np.sin(np.arange(30.0))), Covariance(4, 200)
    targets_m = np.array([[500.0, 500], [9000, 500]])
    alone = [krige(data, model, own[None]).value[0] for own in targets_m]
    assert krige(data, model, targets_m).value == approx(alone)
    dense = Soundings.of_values(np.mgrid[:1000:45.0, :1000:45.0].reshape(2, -1).T, np.ones(529))
    assert krige(dense, model, targets_m).value == approx(1)
    targets_m, origin_m = points_m[:, ::-1], np.r_[5e5, 7e6]
    moved = replace(data, points_m=points_m + origin_m)
    here = sd_of_sum(data, model, targets_m, np.ones(30))
    assert sd_of_sum(moved, model, targets_m + origin_m, np.ones(30)) == approx(here)


def test_a_lines_heading_follows_its_bend():
    turn, one = np.linspace(0, np.pi, 60), np.ones(60)
    points_m = 500 * np.column_stack([np.cos(turn), np.sin(turn)])
    echoes = relocation.Echoes(points_m, one, 80 * one, one, 0 * one, 0 * one, one, one > 0)
    nodes = relocation._Nodes(echoes)
    outwards = np.sum(nodes.headings(one)[:, :2] * nodes.points_m / 500, axis=1)
    assert np.abs(outwards).max() < 0.2 and np.median(np.abs(outwards)) < 1e-6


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


def test_maps_have_their_axes_in_xarray():
    pytest.importorskip("xarray", reason="xarray is tested on the newest stack")
    found = small.RAMP.to_xarray()
    assert (found["x"].values[[0, -1]], found["y"].values[[0, -1]]) == (
        approx([5, 95]),
        approx([95, 5]),
    )


def test_textbook_dtw_keeps_to_its_limits_beyond_a_tie_point():
    first, second, at = np.zeros(80), np.zeros(80), np.arange(80.0)
    first[45], second[65] = 1, 1
    places = {
        reach: tie._classic(
            first, second, Limits(at - reach, at + reach, 1, ties=np.array([[30, 30]]))
        )[0]
        for reach in (5, 25)
    }
    assert places[25][45] == 65 and np.abs(places[5] - at).max() <= 5


def test_a_buried_shot_with_only_far_geophones_is_lifted_by_the_nearest_eight():
    offset_m, velocity = np.arange(150, 550, 40.0), FIRNS["deep"]
    time_s = buried_s(velocity, offset_m, 2.0)
    found = buried.lifted(offset_m, time_s, np.full(10, 2.0), np.zeros(10, dtype=bool))
    assert found.time_s == approx(diving_s(velocity, offset_m), abs=7e-4)
    late = buried.lifted(offset_m, time_s + 0.02 * (offset_m > 160), np.full(10, 2.0), offset_m < 0)
    assert np.abs(late.time_s - found.time_s)[0] > 1e-5


def test_echoes_are_sought_in_true_directions_and_a_line_cannot_tell_how_far_aside():
    points_m = np.outer(np.arange(10, 250, 10.0), [1, 0, 0])
    directions = echo_search._directions(points_m, 30)
    assert np.linalg.norm(directions, axis=1) == approx(1) and directions[:, 2].max() < 0
    time_ms, found = np.arange(600.0), []
    for turned_m in (points_m, points_m @ np.array([[0.6, 0.8, 0], [0, 0, 0], [0, 0, 0]])):
        spread = echo_search.Spread(None, time_ms, turned_m, None, 3.75)
        found.append(echo_search._scan(spread, np.zeros((24, 600), "F"), 8, 3.75, np.r_[200.0]))
    assert found[0][2] == approx(found[1][2])
    aside = echo_search.Spread(None, time_ms, points_m + np.r_[0, 400, 0], None, 3.75)
    assert echo_search._scan(aside, np.zeros((24, 600), "F"), 8, 3.75, np.r_[200.0])[2] == approx(
        found[0][2]
    )
