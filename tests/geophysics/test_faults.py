"""Lines from an instrument whose time zero moves, or which records nothing at times."""

import re
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline import FirnlineError
from firnline.formats.radar.any_format import read_radar
from firnline.geophysics.radar.faults import without_faults
from firnline.geophysics.radar.recipe import Recipe, process
from firnline.geophysics.tracking.bed import track_bed
from firnline.geophysics.tracking.survey import track
from support.sections import section

TRACE = np.arange(200)
BED_NS = 400 + 40 * np.sin(TRACE / 50)


def recorded(zero_ns=100.0, **known):
    echoes = (zero_ns, 30), (zero_ns + 0.5 * BED_NS, 0.7), (zero_ns + BED_NS, 3)
    return section(*echoes, count=len(TRACE), samples=400, **known)


@pytest.mark.parametrize(
    "moved_ns",
    [0.25 * TRACE - 25, 33.0 * (TRACE > 120), -47.0 * (TRACE % 50 == 7)],
    ids=["drift", "step", "jumps"],
)
def test_time_zero_is_followed_trace_by_trace(moved_ns, heard):
    picks = track_bed(process(recorded(100 + moved_ns), Recipe(migration="none")).in_memory())
    assert picks.twtt_ns == approx(BED_NS, abs=1.5)
    low, high = np.r_[moved_ns.min(), moved_ns.max()] - np.median(moved_ns)
    told = re.search(r"moves from (\S+) to (\S+) ns", heard.warnings).groups()
    assert list(map(float, told)) == approx([low, high], abs=0.5)


def test_a_sound_line_a_gather_and_a_loud_echo_that_moves_are_left_as_they_are(heard):
    gather = section((100.0 + TRACE, 30 / (1 + TRACE / 10)), count=len(TRACE), samples=400)
    flown = section((30, 1), (0.4 * BED_NS, 30), count=len(TRACE), samples=400)
    no_direct_wave = section((0.8 * BED_NS, 30), count=len(TRACE), samples=400)
    for line in (recorded(), gather, flown, no_direct_wave):
        assert without_faults(line, follow_time_zero=True)[0] is line
    assert not heard.warnings


def test_real_ground_under_the_antennas_is_no_move_of_time_zero(data):
    for path in sorted(data.glob("radar/frenke/LINE*.DT1")):
        (line,) = read_radar(path)
        assert without_faults(line, follow_time_zero=True)[0] is line


@pytest.mark.parametrize("spacing_m", [None, 2.0])
@pytest.mark.parametrize("left", [0.0, 1e-3], ids=["zeros", "transmitter off"])
def test_dead_traces_get_no_pick_and_spoil_no_other(spacing_m, left, heard):
    line = recorded()
    gain = np.where((TRACE == 0) | ((TRACE >= 80) & (TRACE < 130)), left, 1)
    line = replace(line, amplitude=np.asarray(line.amplitude) * gain[:, None])
    line = process(line, Recipe(spacing_m=spacing_m)).in_memory()
    assert "51 traces hold no signal, and were left out: 0, 80–129" in heard.warnings
    found = track([line], True, 1)[0]
    for picks, share in ((found["bed"], 1), (found["layer_1"], 0.5)):
        at_m = line.distance_m[picks.trace]
        assert not np.any((at_m > 81) & (at_m < 128))
        assert len(at_m) > 0.7 * len(line.amplitude)
        assert picks.twtt_ns == approx(share * np.interp(at_m, TRACE, BED_NS), abs=6)


def test_a_line_of_dead_traces_is_refused():
    with pytest.raises(FirnlineError, match="0 of its traces hold a signal"):
        process(section(noise=0, count=20), Recipe())


def test_a_faint_trace_is_dead_only_where_the_direct_wave_would_have_shown(heard):
    line = section((BED_NS, np.where(TRACE < 50, 0.5, 300)), count=len(TRACE), samples=400)
    assert not without_faults(line.after("gain", "by another program"), False)[1].any()
    assert without_faults(line, False)[1].tolist() == list(TRACE < 50)
