import itertools
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy.io import loadmat

from firnline.formats.radar.any_format import read_radar
from firnline.geophysics.geodesy import LocalFrame
from firnline.geophysics.radar.recipe import Recipe, process
from firnline.geophysics.tracking.seeds import Seeds
from firnline.geophysics.tracking.survey import track
from firnline.legacy import best_path
from support.sections import BED, DIRECT, X, section, share_within


@given(st.integers(0, 10**6))
def test_the_smoothest_path_is_the_global_optimum(seed):
    score = np.random.default_rng(seed).normal(size=(5, 4)).astype(np.float32)
    path = best_path.smoothest_path(score, np.zeros(score.shape, np.complex64), np.ones(7), 1, 0.2)

    def total(rows):
        bends = np.abs(np.diff(rows, 2))
        return (
            score[range(5), rows].sum() - 0.2 * np.where(bends <= 3, bends**2, 6 * bends - 9).sum()
        )

    assert total(path.astype(int)) == approx(
        max(total(np.array(rows)) for rows in itertools.product(range(4), repeat=5)), abs=1e-4
    )


def test_recomputing_states_changes_no_path(monkeypatch):
    score = np.random.default_rng(0).normal(size=(403, 30)).astype(np.float32)
    arguments = score, np.zeros(score.shape, np.complex64), np.ones(9), 4, 1.0
    whole = best_path.smoothest_path(*arguments)
    monkeypatch.setattr(best_path, "STATES_IN_MEMORY", 2000)
    assert best_path.smoothest_path(*arguments) == approx(whole)


def test_one_seed_holds_a_faint_layer_beside_a_loud_one():
    faint = 0.5 * BED
    line = section(DIRECT, (faint, 0.3), (faint + 60, 3), (BED, 3))
    picks = track([line], False, 0, {"ash": {0: Seeds(np.array([40]), faint[[40]] + 4)}})[0]
    assert list(picks) == ["ash"]
    assert share_within(picks["ash"], faint, 5) > 0.97


def test_close_layers_are_followed_without_skipping():
    random = np.random.default_rng(3)
    layers = [t * (1 + 0.1 * np.sin(X / 100)) for t in np.arange(200, 1200, 45)]
    line = section(
        DIRECT,
        *(
            (t, random.uniform(0.5, 1) * (1 + 0.4 * np.sin(X / 50 + random.uniform(0, 6))))
            for t in layers
        ),
    )
    found = track([line], False, 5)[0]
    assert len(found) == 5
    assert all(max(share_within(picks, t, 5) for t in layers) > 0.95 for picks in found.values())


def test_the_deepest_layer_is_not_mistaken_for_a_bed():
    assert (
        len(
            track([section(DIRECT, (0.3 * BED, 1), (0.45 * BED, 1), (0.7 * BED, 0.8))], False, 3)[0]
        )
        == 3
    )


def test_a_layer_has_one_name_on_crossing_lines_that_rank_the_layers_differently():
    def line(east_m, north_m, strengths):
        relief = 1 + east_m / 4000 + north_m / 3000
        longitude, latitude = LocalFrame(180.0, -80.0).unproject(np.column_stack([east_m, north_m]))
        echoes = [(t * relief, a) for t, a in zip((300, 520, 830, 1400), (*strengths, 6))]
        return section(DIRECT, *echoes, longitude=longitude, latitude=latitude)

    along, flat = X - 300.0, np.zeros(600)
    lines = [
        line(along, flat, (2, 2, 0.3)),
        line(flat + 100, along, (0.3, 2, 2)),
        line(along, flat - 200, (2, 0.3, 2)),
    ]
    first, second, third = track(lines, False, 2)
    assert set(first) == set(second) == set(third) == {"layer_1", "layer_2"}
    for name in first:
        assert first[name].twtt_ns[400] == approx(second[name].twtt_ns[300], abs=2)
        assert third[name].twtt_ns[400] == approx(second[name].twtt_ns[100], abs=2)


@pytest.fixture
def juneau(data):
    path = data / "radar/juneau/jif2021line_0_mig_picked.mat"
    content = loadmat(path, simplify_cells=True)
    return read_radar(path)[0], np.interp(
        content["picks"]["samp2"], np.arange(1044), 1000 * content["travel_time"]
    )


def test_the_real_bed_with_no_help(juneau):
    raw, author_ns = juneau
    mirrored = replace(raw, amplitude=raw.amplitude.of(np.asarray(raw.amplitude)[::-1]))
    for line, truth_ns in (
        (raw, author_ns),
        (process(raw, Recipe()), author_ns),
        (mirrored, author_ns[::-1]),
    ):
        bed = track([line])[0]["bed"]
        assert share_within(bed, truth_ns, 75) >= 0.85
        sure = bed.take(bed.confidence >= 0.5)
        assert len(sure.trace) > 250
        assert np.mean(np.abs(sure.twtt_ns - truth_ns[sure.trace]) <= 75) >= 0.95


def test_the_real_bed_through_five_seeds(juneau):
    line, author_ns = juneau
    traces = np.linspace(0, 456, 5).astype(int)
    picks = track([line], False, 0, {"bed": {0: Seeds(traces, author_ns[traces])}})[0]["bed"]
    assert share_within(picks, author_ns, 75) >= 0.95
