"""What a person does to a horizon."""

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.tracking import hand_edits
from support import small
from support.power_images import QUIET_LINE
from support.sections import BED, DIRECT, section

X = np.arange(200)


def horizon(**origins):
    found = hand_edits.Horizon.empty(600)
    found.twtt_ns[:], found.twtt_sd_ns[:], found.confidence[:] = BED, 2, 0.9
    for origin, traces in origins.items():
        found.origin[traces] = origin
    found.twtt_ns[found.origin == "erased"] = np.nan
    return found


def test_what_somebody_has_looked_at_is_not_doubtful():
    own, line = horizon(accepted=np.s_[100:150], erased=np.s_[300:350]), section(samples=2)
    own.confidence[150:200], own.twtt_ns[np.r_[:30, 300:350, 560:600]] = 0.1, np.nan
    assert [s[:2] for s in own.doubtful(line, True)] == [(0, 29), (150, 199), (560, 599)]
    assert [s[:2] for s in own.doubtful(line, False)] == [(150, 199)]
    own.confidence[130:150] = 0.4  # as after a new migration
    assert [s[:2] for s in own.doubtful(line, False)] == [(130, 199)]
    assert hand_edits.accepted(line, own, 100, 149).traces.tolist() == [*range(130, 150)]


def test_drawing_erasing_and_accepting():
    drawn = hand_edits.drawn(QUIET_LINE, np.r_[14.2, 10, 13.8], np.r_[0.0, 100, 108]).picks
    assert (drawn.trace.tolist(), drawn.twtt_ns) == ([*range(10, 15)], approx(np.r_[100:109:2]))
    assert (drawn.twtt_sd_ns, drawn.confidence) == (approx(5), approx(1))
    assert hand_edits.erased(3, 5).traces.tolist() == [3, 4, 5]
    own = horizon(hand=[11])
    own.twtt_ns[13] = np.nan
    change = hand_edits.accepted(QUIET_LINE, own, 10, 13)
    assert change.traces.tolist() == [10, 12, 13]
    assert change.origin.tolist() == ["accepted", "accepted", "erased"]
    assert change.picks.confidence == approx([1, 1, np.nan], nan_ok=True)


@pytest.mark.parametrize(
    ("trace", "visible", "doubtful", "anew", "span"),
    [
        (120, (0, 599), None, False, (100, 150)),
        (170, (0, 599), None, False, (150, 200)),
        (250, (0, 599), (240, 260), False, (240, 260)),
        (250, (0, 599), (10, 20), False, (250, 400)),
        (250, (0, 399), None, False, (200, 250)),
        (250, (0, 599), None, True, (250, 250)),
        (250, (210, 390), None, False, (250, 250)),
    ],
)
def test_the_stretch_that_a_seed_changes(trace, visible, doubtful, anew, span):
    own = horizon(mended=np.s_[100:201], seed=[100, 150, 200, 400])
    assert hand_edits.seed_span(own, trace, visible, doubtful, anew) == span


def test_a_mend_spares_hand_picks_seeds_and_erasures_that_were_not_clicked():
    line = section(DIRECT, (BED, 2))
    own = horizon(hand=[110], erased=np.r_[120:130, 150:160], seed=[140, 170])
    change = hand_edits.mended(line, own, (100, 180), {155: BED[155] + 3}, True, dropped=170)
    assert np.setdiff1d(np.r_[100:181], change.traces).tolist() == [110, *range(120, 130), 140]
    assert change.picks.twtt_ns == approx(BED[change.picks.trace], abs=1.5)
    assert change.picks.trace[change.origin == "seed"].tolist() == [155]


def test_what_is_drawn_or_accepted_on_a_flown_line_knows_its_surface():
    line = small.line(surface_twtt_ns=100 + X[:60] / 2)
    found = hand_edits.drawn(line, np.r_[4, 6], np.r_[300, 310]).picks
    assert found.surface_twtt_ns == approx([102, 102.5, 103])
    horizon = hand_edits.Horizon.empty(60)
    horizon.twtt_ns[10:12] = 300
    found = hand_edits.accepted(line, horizon, 10, 12).picks
    assert found.confidence == approx([1, 1, np.nan], nan_ok=True)
    assert np.isnan(found.twtt_sd_ns).all()


@pytest.mark.parametrize("near", [[16], [33], [16, 33]])
def test_a_mend_meets_only_picks_that_are_just_outside_it(near):
    line, own = small.line((300, 0.5), (450, 0.5)), hand_edits.Horizon.empty(60)
    further = [{16: 15, 33: 35}[trace] for trace in near]
    own.twtt_ns[[2, 25, 50, *further]], own.twtt_ns[near] = 450, 300
    found = hand_edits.mended(line, own, (20, 30), {}, False).picks
    assert (found.trace.tolist(), found.twtt_ns) == ([*range(20, 31)], approx(300, abs=2))
    unguided = hand_edits.mended(line, own, (23, 27), {}, False)
    assert not len(unguided.picks.trace) and unguided.cleared.tolist() == [*range(23, 28)]
