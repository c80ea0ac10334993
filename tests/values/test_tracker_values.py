"""The tracker's chain against plain matrices, its measures against sums, and flown lines."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.radar.traces import Traces
from firnline.geophysics.tracking import chain, features, hand_edits, surface
from firnline.geophysics.tracking.bed import track_bed
from firnline.geophysics.tracking.bed_model import BedRoute
from firnline.geophysics.tracking.power_image import PowerImage
from firnline.geophysics.tracking.route import likeliest_route
from firnline.geophysics.tracking.seeds import Seeds
from firnline.geophysics.tracking.survey import track
from support import small
from support.sections import as_power, section

C = 0.299792458
X = np.arange(200)


def image_of(level_db):
    line = section(count=len(level_db), samples=level_db.shape[1], history=("time_zero: known",))
    return PowerImage(line, level_db.astype(np.float32), np.arange(len(level_db)), 1, 20, 0, 0, 4)


@pytest.mark.parametrize("states_in_memory", [2**25, 400])
def test_the_posterior_is_that_of_the_chains_whole_matrix(states_in_memory, monkeypatch):
    monkeypatch.setattr(chain, "_STATES_IN_MEMORY", states_in_memory)
    random, terrain = np.random.default_rng(0), chain.Terrain((1.5, 6.0), 0.1)
    placed, absent = random.lognormal(0, 1, (2, 7, 9)).astype("f"), random.uniform(0.5, 2, 7)
    walk = chain._Walk(9, terrain)
    starts = np.eye(135, dtype="f").reshape(135, 15, 9)
    stays = np.array([walk.moved(walk.changes @ own, False).ravel() for own in starts])
    anywhere = np.repeat(walk.anywhere, 9)
    step = np.block([[stays, np.full((135, 1), 0.1)], [0.1 * anywhere, 0.9]])
    seen = np.column_stack([np.tile(placed[0], 13), np.tile(placed[1], 2), absent])
    before, after = [np.r_[anywhere, 1] / 2], [np.ones(136)]
    for first, last in zip(seen, seen[::-1]):
        before.append(before[-1] @ step * first)
        after.append(step @ (last * after[-1]))
    both = np.array(before[1:]) * after[-2::-1]
    both /= both.sum(axis=1, keepdims=True)
    found = chain.posterior(placed, absent, terrain, np.zeros(7, bool))
    # Paths that step off these few rows count as absent on the way forward.
    assert found.absent == approx(both[:, -1], abs=0.01)
    assert found.placed == approx(both[:, :-1].reshape(7, 15, 9).sum(axis=1), abs=0.01)
    assert walk.changes.sum(axis=0) == approx(0.9)


def soft(value, half):
    return value / (abs(value) + half)


def test_each_measure_of_the_surface_is_a_difference_of_levels():
    level = np.random.default_rng(0).uniform(20, 60, 120).astype("f")
    spread = np.where(np.arange(120) == level[:68].argmax(), 1, 8).astype("f")
    found = features.surface_features(features.Block(np.tile(level, (3, 1)), 0, 0, level, spread))
    own, louder = level[70], np.sort(level[:68])
    expected = {
        "peak": soft(own - level[68:73].mean(), 5),
        "against_loudest": soft(own - level.max(), 8),
        "rise": soft(own - level[65:69].mean(), 10),
        "quiet_air": soft(own - level[54:65].mean(), 20),
        "air_above": soft(level[30:63].mean() - level[6:30].mean(), 15),
        "tail": soft(own - level[72:79].mean(), 10),
        "stronger_above": soft(louder[-1] - own, 8),
        "echo_above": soft(louder[-2] - own, 12),
        "stronger_below": soft(level[73:112].max() - own, 8),
        "flicker": -1,
        "row_varies": 0,
    }
    assert {n: np.broadcast_to(v, (3, 120))[1, 70] for n, v in found.items()} == approx(
        expected, abs=1e-4
    )


def test_measures_are_the_same_in_blocks_as_in_one_piece(monkeypatch):
    image = image_of(np.random.default_rng(0).uniform(0, 30, (300, 70)))

    def measured():
        found = np.zeros((11, 300, 70))
        for own, values in features.map_features(
            image, features.surface_features, lambda own, _, values: (own, values)
        ):
            found[:, own] = values
        return found

    whole = measured()
    monkeypatch.setattr(features, "_BLOCK_CELLS", 1)
    assert np.abs(measured() - whole).max() < 1e-4


@pytest.mark.parametrize(("bare_share", "is_bare"), [(0.3, True), (0.2, False)])
def test_no_ice_is_the_bet_where_it_is_five_times_likelier_than_a_doubtful_bed(bare_share, is_bare):
    image = image_of(np.zeros((2, 50)))
    sure = replace(BedRoute(image, np.r_[30, 30], {}, 0.05, bare_share, 0, []), on_multiple=0)
    route = replace(sure, signs={"posterior": np.r_[-99.0, 99]})
    assert route.settled()[0].tolist() == [0 if is_bare else 30, 30]


def test_a_route_leaps_between_seeds_that_no_slope_joins():
    odds = np.full((40, 200), 0.01, "f")
    odds[:20, 20] = odds[20:, 180] = 100
    image = image_of(0 * odds)
    found = likeliest_route(image, odds, Seeds(np.r_[18, 21], np.r_[40.0, 360]))
    assert found.row == approx(np.repeat([20, 180], 20), abs=0.2)


@pytest.mark.parametrize("off_rows", [-2, 2])
def test_a_seed_beside_a_faint_echo_makes_it_as_good_as_a_strong_rival(off_rows):
    odds = np.full((20, 60), 0.01, "f")
    odds[:, 20], odds[:, 40] = 4, 1000
    found = Seeds(np.r_[10], np.r_[2.0 * (20 + off_rows)]).humbled(image_of(0 * odds), odds)
    assert found[10, [5, 20, 40]] == approx([0.5, 100, 100], rel=1e-4)


@pytest.mark.parametrize(
    ("delay", "count", "follows"),
    [(1, 200, True), (0.6, 200, False), (1.78, 200, False), (1, 40, False)],
)
def test_an_echo_follows_the_antennas_height_at_the_speed_of_light(delay, count, follows):
    height_m = 1000 + 2 * np.sin(X[:count] / 8)
    image = PowerImage.of(small.line(count=count, elevation_m=height_m))
    assert surface._follows_height(image, delay * 2 * height_m / C) == follows


@pytest.mark.parametrize(("height_m", "is_flown"), [(20, False), (45, True)])
def test_a_loud_echo_in_power_is_the_surface_if_it_is_far_enough_down(height_m, is_flown, heard):
    air_ns = 2 * height_m / C + 4 * np.sin(X / 20)
    line = as_power(section((10, 30), (air_ns, 30), count=200, samples=400))
    assert surface._was_flown(line) == is_flown
    assert f"flown about {height_m} m" in heard.notes + heard.warnings


def test_height_counts_from_the_direct_wave_where_time_zero_was_never_set():
    image = PowerImage.of(small.line())
    assert surface._height_m(image, np.r_[220.0]) == approx(100 * C, abs=0.2)


@pytest.mark.parametrize(("wrong", "is_warned"), [(10, False), (40, True)])
def test_a_files_surface_is_kept_with_a_warning_if_much_of_it_is_off(wrong, is_warned, heard):
    air_ns = 200 + 10 * np.sin(X / 20)
    stated_ns = air_ns + 100 * (wrong > X)
    line = small.line((air_ns, 25), count=200, surface_twtt_ns=stated_ns)
    assert surface.with_surface(line, "air").surface_twtt_ns == approx(stated_ns)
    assert ("The file's was kept" in heard.warnings) == is_warned
    assert "overrules" not in heard.warnings
    assert surface.with_surface(line, "ground").surface_twtt_ns is None
    assert "recorded from the air, which PLATFORM overrules" in heard.warnings


def test_where_seeds_show_no_ice_the_bed_is_the_surface_exactly():
    air_ns = 200 + 10 * np.sin(X / 20)
    line = small.line((air_ns + 1, 25), count=200, surface_twtt_ns=air_ns)
    found = track_bed(line, Seeds(X[::40], air_ns[::40]))
    assert len(found.trace) > 150 and found.twtt_ns == approx(air_ns[found.trace])


def test_a_bed_that_shows_on_too_little_of_a_line_is_not_found(heard):
    along = np.arange(600)
    seeds = {"bed": {0: Seeds(np.r_[5], np.r_[400.0])}}
    line = small.line((400, 3.0 * (along < 10)), count=600)
    line = replace(line, amplitude=Traces.of(line.amplitude[:] * (along < 10)[:, None]))
    track([line], seeds=seeds)
    assert "the bed was not found" in heard.warnings


def test_what_is_drawn_or_accepted_on_a_flown_line_knows_its_surface():
    line = small.line(surface_twtt_ns=100 + X[:60] / 2)
    found = hand_edits.drawn(line, np.r_[4, 6], np.r_[300, 310]).picks
    assert found.surface_twtt_ns == approx([102, 102.5, 103])
    horizon = hand_edits.Horizon.empty(60)
    horizon.twtt_ns[10:12] = 300
    found = hand_edits.accepted(line, horizon, 10, 12).picks
    assert found.confidence == approx([1, 1, np.nan], nan_ok=True)
    assert np.isnan(found.twtt_sd_ns).all()


def test_a_mend_meets_only_picks_that_are_just_outside_it():
    horizon = hand_edits.Horizon.empty(60)
    horizon.twtt_ns[[2, 16, 25, 33, 50]] = 300
    assert list(hand_edits._anchors(horizon, 20, 30)) == [16, 33]
    assert not hand_edits._anchors(horizon, 23, 27)
