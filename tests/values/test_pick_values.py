"""Picks, seeds, hand edits and the parts of the trackers, against values worked out by hand."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.layers import flow, matching
from firnline.geophysics.layers.choosing import Candidates
from firnline.geophysics.layers.floor import in_order
from firnline.geophysics.layers.image import LayerImage
from firnline.geophysics.layers.network import Link, Tie
from firnline.geophysics.layers.slopes import Slopes, uncrossed
from firnline.geophysics.layers.steepness import steepest_rows
from firnline.geophysics.layers.stratigraphy import Stratigraphy
from firnline.geophysics.tracking import hand_edits
from firnline.geophysics.tracking.features import multiple_nearness
from firnline.geophysics.tracking.picks import Picks
from firnline.geophysics.tracking.power_image import PowerImage
from firnline.geophysics.tracking.review import doubtful_stretches
from firnline.geophysics.tracking.route import around, sum_within
from firnline.geophysics.tracking.seeds import Seeds
from firnline.geophysics.tracking.timing import Crests, time_crests
from support.sections import BED, DIRECT, section

LINE = section(count=200, samples=400, history=("time_zero: set",), antenna_separation_m=3)


def power_image():
    """Two traces to a column and four samples to a row."""
    return PowerImage(LINE, np.zeros((100, 100)), np.arange(200) // 2, 4, 20, 0, 70, 1)


def horizon(**origins):
    found = hand_edits.Horizon.empty(600)
    found.twtt_ns[:], found.twtt_sd_ns[:], found.confidence[:] = BED, 2, 0.9
    for origin, traces in origins.items():
        found.origin[traces] = origin
    found.twtt_ns[found.origin == "erased"] = np.nan
    return found


def test_rows_and_columns_of_a_power_image():
    image = power_image()
    assert (image.twtt_of(np.r_[0, 10]), image.row_of(83.0)) == (approx([3, 83]), approx(10))
    assert (image.first_row, image.surface_row) == (approx(67 / 8), approx(-3 / 8))
    assert image.at_traces(np.arange(100.0))[10:12] == approx([4.75, 5.25])
    flown = image.flown_over(83 + np.tile([-1.0, 1], 100))
    assert (flown.surface_row, flown.first_row) == (approx(10), approx(8))


def test_an_image_holds_power_in_decibels():
    line = section((300, 10), (900, 1), count=20, noise=0.001, antenna_separation_m=3)
    image = PowerImage.of(line.after("time_zero", "set").after("bandpass", "none"))
    power = 10 ** (image.level_db[5] / 10)
    rows = np.round(image.row_of(np.r_[300.0, 900])).astype(int)
    loud, faint = (power[row - 4 : row + 5].sum() for row in rows)
    assert loud / faint == approx(100, rel=0.02)
    assert image.quiet_ns == approx(20 + 2.5 * image.cycle_ns, rel=1e-3)
    assert image.aspect == approx(1 / (image.row_ns * 0.08405))


def test_seeds_and_the_columns_between_them():
    image, seeds = power_image(), Seeds(np.r_[60, 20, 21, 64], np.r_[163.0, 0, 83, 563])
    assert np.array(seeds.cells(image)) == approx(np.array([[10, 30, 32], [10, 20, 70]]))
    assert seeds.rows_between(image)[[0, 15, 99]] == approx([10, 12.5, 70])
    assert seeds.columns_away(image)[[4, 10, 15, 40]] == approx([6, 0, 5 * 15 / 20, 8])
    assert np.flatnonzero(seeds.leaps(image)).tolist() == [31]
    placed, absent = np.ones((2, 100, 100)), np.ones(100)
    seeds.weigh(image, placed, absent)
    assert np.flatnonzero(placed[0, 10] > 1e-6).tolist() == [9, 10, 11]
    assert placed[0, 4, [10, 16]] == approx([1, 2 ** -np.exp(-0.5)])
    assert absent[[4, 10]] == approx([np.exp(-3 * np.exp(-0.06)), 0], abs=1e-9)


def test_values_around_a_route():
    image, row = np.arange(20.0).reshape(2, 10), np.r_[0.4, 4.6]
    assert around(image, row, np.r_[-1, 1]).tolist() == [[0, 1], [14, 16]]
    assert sum_within(image + 1, row, np.r_[1, 2]) == approx([1 + 2, 5 * 16])
    assert multiple_nearness(np.r_[40, 46, 0], np.r_[40, 40, 0]) == approx([1, 0.5, 0])


def test_a_crests_time_power_sign_and_error():
    line = section((500.7, -10), count=100, noise=0)
    found = time_crests(line, {"": np.full(100, 506.0)}, 20, 10)[""]
    assert (found.twtt_ns, found.power_db) == (approx(500.7, abs=0.05), approx(20, abs=0.1))
    assert (found.polarity, found.twtt_sd_ns) == (approx(-1), approx(0.8))
    jitter_ns = np.random.default_rng(0).normal(0, 2, 600)
    rough = time_crests(section((500 + jitter_ns, 1), noise=0), {"": np.full(600, 500.0)}, 20, 10)
    assert np.sqrt(np.mean(rough[""].twtt_sd_ns ** 2)) == approx(np.hypot(2, 0.8), rel=0.1)
    crests = Crests(np.r_[5.0, 6], np.r_[3.0, 3], np.r_[10j, 10j])
    picks = Picks.at_crests(LINE, crests, np.r_[4, 4], np.r_[0, 0.5])
    assert np.r_[picks.trace, picks.twtt_sd_ns, picks.power_db, picks.polarity] == approx(
        [1, 5, 20, 0]
    )
    assert Picks.at_crests(LINE.after("gain", "AGC"), crests, 0, np.ones(2)).power_db is None


def test_doubtful_stretches_are_joined_and_named():
    confidence, twtt_ns = np.ones(200), np.full(200, 500.0)
    confidence[np.r_[10:20, 30:40, 80:90, 170:200]] = 0.2
    confidence[120:140], twtt_ns[80:90] = 0, 100
    picks = Picks(np.arange(200), twtt_ns, twtt_ns, confidence, np.full(200, 100.0))
    assert doubtful_stretches(LINE, picks.take(confidence > 0)) == [
        (10, 39, "may be another echo", approx(14 / 30)),
        (80, 89, "no ice, or no echo from under it", approx(0.2)),
        (120, 139, "no echo of the bed", 0),
        (170, 199, "may be another echo", approx(0.2)),
    ]


def test_what_somebody_has_looked_at_is_not_doubtful():
    own, line = horizon(accepted=np.s_[100:150], erased=np.s_[300:350]), section(samples=2)
    own.confidence[100:200], own.twtt_ns[np.r_[:30, 560:600]] = 0.1, np.nan
    assert [s[:2] for s in own.doubtful(line, True)] == [(0, 29), (150, 199), (560, 599)]
    assert [s[:2] for s in own.doubtful(line, False)] == [(150, 199)]


def test_drawing_erasing_and_accepting():
    drawn = hand_edits.drawn(LINE, np.r_[14.2, 10, 13.8], np.r_[0.0, 100, 108]).picks
    assert (drawn.trace.tolist(), drawn.twtt_ns) == ([*range(10, 15)], approx(np.r_[100:109:2]))
    assert (drawn.twtt_sd_ns, drawn.confidence) == (approx(5), approx(1))
    assert hand_edits.erased(3, 5).traces.tolist() == [3, 4, 5]
    own = horizon(hand=[11])
    own.twtt_ns[13] = np.nan
    change = hand_edits.accepted(LINE, own, 10, 13)
    assert change.traces.tolist() == [10, 12, 13]
    assert change.origin.tolist() == ["accepted", "accepted", "erased"]
    assert change.picks.confidence == approx([1, 1, np.nan], nan_ok=True)


@pytest.mark.parametrize(
    ("trace", "visible", "doubtful", "extend", "span"),
    [
        (120, (0, 599), None, False, (100, 150)),
        (170, (0, 599), None, False, (150, 200)),
        (250, (0, 599), (240, 260), False, (240, 260)),
        (250, (0, 599), (10, 20), False, (250, 400)),
        (250, (0, 599), None, True, (200, 250)),
        (250, (210, 390), None, True, (250, 250)),
    ],
)
def test_the_stretch_that_a_seed_changes(trace, visible, doubtful, extend, span):
    own = horizon(mended=np.s_[100:201], seed=[100, 150, 200, 400])
    assert hand_edits.seed_span(own, trace, visible, doubtful, extend) == span


def test_a_mend_spares_hand_picks_seeds_and_erasures_that_were_not_clicked():
    line = section(DIRECT, (BED, 2))
    own = horizon(hand=[110], erased=np.r_[120:130, 150:160], seed=[140, 170])
    change = hand_edits.mended(line, own, (100, 180), {155: BED[155] + 3}, True, dropped=170)
    assert np.setdiff1d(np.r_[100:181], change.traces).tolist() == [110, *range(120, 130), 140]
    assert change.picks.twtt_ns == approx(BED[change.picks.trace], abs=1.5)
    assert change.picks.trace[change.origin == "seed"].tolist() == [155]


def test_knots_are_joined_by_straight_lines():
    assert (matching.knot_rows(25).tolist(), len(matching.knot_rows(26))) == ([0, 12, 24], 4)
    assert matching.at_rows(np.array([[0.0, 12, 36]]))[0] == approx(np.r_[0:12, 12:36:2])
    field = np.array([[0.0, 1, 2], [10, 20, 40]])
    found = flow.field_at(field, np.r_[0, 1, 1, 9], np.r_[6.0, 18, -5, 99])
    assert found == approx([0.5, 30, 10, 40], abs=0.03)


def test_layers_are_carried_by_the_slope_halfway_across_each_gap():
    slope = np.tile(0.1 * matching.knot_rows(100), (3, 1))
    pinned = np.array([[np.nan], [20], [np.nan], [np.nan]])
    grown = 1.05 / 0.95
    assert flow.carried(slope, pinned)[2:, 0] == approx([20 * grown, 20 * grown**2])
    for heading in (1, -1):
        assert flow.across(slope, np.r_[0], np.r_[20.0], heading) == approx(
            20 * grown**heading, 1e-3
        )
    assert uncrossed(np.array([[0.0, 1, 21]]))[0] == approx(np.r_[0, 1, 7] + 14 / 3)


@pytest.mark.parametrize("shift", [-4.3, 0.4, 2.0])
def test_a_pattern_is_matched_to_a_fraction_of_a_row(shift):
    random, row = np.random.default_rng(0), np.arange(240.0)
    at, size = random.uniform(0, 240, (60, 1)), random.normal(size=(60, 1))

    def trace(by):
        away = (row - at - by) / 6
        return np.sum(size * np.exp(-((away / 0.6) ** 2)) * np.cos(2 * np.pi * away), axis=0)[None]

    match = matching.best_match(matching.likeness(trace(0), trace(shift), 9), 5, 0.3)
    assert match.shift[0, 2:-2] == approx(shift, abs=0.25)
    assert np.median(match.likeness) > 0.93
    assert match.chance.min() > 0.95
    cells = np.vstack([trace(n * shift / 8) for n in range(40)])
    assert steepest_rows(cells, 6) == approx(abs(shift) / 8, rel=0.2)


def test_smoothing_is_least_squares_down_each_trace():
    shift, weight = np.random.default_rng(0).uniform(0.1, 2, (2, 3, 6))
    steps, bends = np.diff(np.eye(6), axis=0), np.diff(np.eye(6), 2, axis=0)
    for own, y, w in zip(matching.smoothed(shift, weight, 2, 3), shift, weight):
        design = np.vstack([np.diag(w**0.5), 2**0.5 * steps, 3**0.5 * bends])
        assert own == approx(np.linalg.lstsq(design, np.r_[w**0.5 * y, [0] * 9], None)[0], 1e-4)


def level_strata():
    """Eleven columns of level layers, with a risk of 0.01 at each gap."""
    image = LayerImage(LINE, np.zeros((11, 121), np.int8), np.arange(12), 0, 12)
    zeros = np.zeros((10, 11), np.float32)
    object.__setattr__(image, "lengths", np.ones(10))
    return Stratigraphy(image, Slopes(zeros, zeros, zeros), zeros + 0.01)


def test_risk_adds_up_from_the_nearest_pin_and_a_miss_is_shared_out():
    strata = level_strata()
    pins = strata.no_pins(2)
    pins.row[2], pins.row[6, 1], pins.risk[2, 0] = (30, 60), 63, 0.5
    found = strata.through(pins)
    assert found.risk[:, 0] == approx(0.5 + 0.01 * np.abs(np.arange(11) - 2))
    assert found.row[:, 1] == approx(np.interp(np.arange(11), (2, 6), (60, 63)))
    assert found.risk[[3, 4, 8], 1] == approx([0.01 + 1 / 15, 0.02 + 1 / 7, 0.02])
    bent = strata.bent_to(pins).slopes.slope
    assert bent[:, 5] == approx([0, 0, 0.75, 0.75, 0.75, 0.75, 0, 0, 0, 0], abs=0.005)
    assert bent[2, 0] == approx(0.75 / np.e, rel=0.02)


def test_cells_are_read_between_rows_and_not_outside():
    cells = (32 * np.arange(3) + np.array([[0], [16]])).astype(np.int8)
    image = replace(level_strata().image, cells=cells, edges=np.r_[0, 3, 8], top_ns=10)
    found = image.at(np.r_[0, 1, 1, 2, -1], np.r_[0.5, 2, 2.1, 1, 1])
    assert found == approx([0.5, 2.5, 0, 0, 0])
    assert (image.ice_ns(3), image.row_of(16)) == (16, 3)
    assert image.column_of(np.r_[2.4, 2.6, 99]).tolist() == [0, 1, 1]


def test_chosen_layers_keep_apart_and_away_from_those_taken():
    row = np.r_[10.0, 14, 50, 90, 130]
    offers = Candidates(0, row, row + 5, np.r_[1, 0.9, 0.6, 0.2, 0.5])
    assert offers.best(3, np.empty(0)).tolist() == [10, 50, 130]
    assert offers.best(9, np.r_[50.0]).tolist() == [10, 90, 130]


def test_a_link_works_both_ways_and_a_tie_names_what_slipped():
    link = Link((4, 7), np.r_[0.0, 100], np.r_[10.0, 130], np.r_[0.1, 0.3])
    assert (link.onward(50, 4), link.onward(70, 7)) == (approx((70, 0.2)), approx((50, 0.2)))
    assert Tie(("", ""), (0, 0), 20, 1, 0, {"a": 9, "b": -11}).a_cycle_off == ["b"]


def test_of_a_bed_above_a_layer_the_less_confident_goes():
    bed = Picks(np.arange(3), np.full(3, 100.0), np.ones(3), np.r_[0.9, 0.9, 0.2])
    layer = Picks(np.arange(4), np.r_[90.0, 110, 110, 110], np.ones(4), np.full(4, 0.6))
    bed, layers = in_order(bed, {"ash": layer})
    assert (bed.trace.tolist(), layers["ash"].trace.tolist()) == ([0, 1], [0, 2, 3])
