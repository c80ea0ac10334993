"""The bed over a survey, with seeds."""

from dataclasses import replace

import numpy as np
from pytest import approx

from firnline.geophysics.radar.traces import Traces
from firnline.geophysics.tracking.seeds import Seeds
from firnline.geophysics.tracking.survey import track
from support import small
from support.sections import BED, DIRECT, section
from support.small import placed


def test_a_bed_that_shows_on_too_little_of_a_line_is_not_found(heard):
    along = np.arange(600)
    seeds = {"bed": {0: Seeds(np.r_[5], np.r_[400.0])}}
    line = small.line((400, 3.0 * (along < 10)), count=600)
    line = replace(line, amplitude=Traces.of(line.amplitude[:] * (along < 10)[:, None]))
    track([line], seeds=seeds)
    assert "the bed was not found" in heard.warnings


def test_a_seeded_bed_is_sure_at_its_seeds_and_leads_a_crossing_line_onto_its_echo():
    along_m, lines = np.arange(600.0) - 300, []
    for place, air_ns in ((placed(along_m), 0), (placed(0 * along_m, along_m), 100)):
        echoes = (air_ns + 20, 30), (air_ns + BED - 500, 1), (air_ns + BED, 3)
        own = section(*echoes, longitude=place["lon"], latitude=place["lat"])
        flown = np.full(600, air_ns + 20.0) if air_ns else None
        lines.append(replace(own.after("surface", "known"), surface_twtt_ns=flown))
    trace = np.r_[100, 300, 500]
    first, second = (
        own["bed"] for own in track(lines, seeds={"bed": {0: Seeds(trace, BED[trace] - 500)}})
    )
    assert first.confidence[np.isin(first.trace, trace)] == approx(0.9995, abs=0.00051)
    assert second.twtt_ns[second.trace == 300] == approx(BED[300] - 400, abs=25)


def test_a_seed_may_put_the_bed_within_the_direct_wave():
    own, trace = section((DIRECT[0], 3), (60, 3), (BED, 2)), np.r_[100, 300, 500]
    found = track([own], seeds={"bed": {0: Seeds(trace, np.full(3, 60.0))}})[0]["bed"]
    assert np.median(found.twtt_ns) == approx(60, abs=2)
