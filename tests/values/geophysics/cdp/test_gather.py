"""The direct waves, offsets and time zero of a gather are found where they were put."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.cdp import reflections
from firnline.geophysics.cdp.direct_waves import Arrival
from firnline.geophysics.cdp.gather import Gather, prepare_gather
from firnline.geophysics.radar.traces import Traces
from support import small
from support.complaints import refused
from support.gathers import C
from support.moveout import record_of
from support.sections import section
from support.small import OFFSET_M

SHARE = np.linspace(0, 1, 24)
WAVES = (0, C), (0, 0.2), (600, 0.19)


def recorded(span_m, *waves, count=24, samples=700):
    """Each wave is its time on the first trace, its moveout and its size. A cycle is 20 ns."""
    share = np.linspace(0, 1, count)
    echoes = ((first_ns + moveout_ns * share, size) for first_ns, moveout_ns, size in waves)
    return section(*echoes, count=count, samples=samples, noise=0.02, distance_m=4 + span_m * share)


def surface_wave(air, *others):
    """Its first time and moveout. So long a first offset rules out no wave by itself."""
    line = recorded(C * air[1], air, *others, count=96, samples=1300)
    found = prepare_gather(line, first_offset_m=100)
    assert found.air.moveout_ns == approx(air[1], rel=0.01)
    return found.surface and (found.surface.first_ns, found.surface.moveout_ns)


def test_a_gathers_velocities_drift_and_moveout():
    offset_m = np.linspace(2, 40, 20)
    air, surface = Arrival(0, 38 / C, 1, 1, 0, 0.3), Arrival(40, 190, 1, 1, 0, 5.7)
    own = record_of((np.hypot(300, 5 * offset_m) + 20, 1))
    gather = Gather(own, offset_m + 4, -20, 1, 2, 0.04, air, surface, 6, 2)
    assert gather.velocity_of(surface) == approx((200, 10))
    drift_sd_ns = np.hypot(0.3, 0.6 * 10 * C / 6)
    jitter_ns = 0.6 * np.sqrt(np.r_[3, 5, 7] / 20)
    assert gather.spread.delay_sd_ns == approx(np.hypot(jitter_ns, [drift_sd_ns / 2, 0.3, 0.3]))
    assert replace(gather, air=None).drift_sd_ns == 1
    flat = reflections.moveout_corrected(replace(gather, offset_m=offset_m), own, 200, 0.1)
    assert flat[:, 320] == approx(np.where(offset_m < 27.5, 1, np.nan), abs=0.01, nan_ok=True)


@pytest.mark.parametrize("how", ["backwards", "shuffled", "unplaced", "late", "told"])
def test_a_gather_is_the_same_however_it_was_recorded(how):
    line, given, late_ns = small.gather(*WAVES), {}, 0
    order = np.random.default_rng(0).permutation(24)
    if how == "backwards":
        line = replace(line, amplitude=Traces.of(line.amplitude[::-1].copy()))
    elif how == "shuffled":
        line = replace(
            line, amplitude=Traces.of(line.amplitude[:][order]), distance_m=OFFSET_M[order]
        )
    elif how == "unplaced":
        line, given = (
            replace(line, distance_m=np.full(24, np.nan)),
            {"first_offset_m": 4, "step_m": 4},
        )
    else:
        line, given = (
            replace(line, twtt_ns=line.twtt_ns + 7),
            {"zero_ns": 5} if how == "told" else {},
        )
        late_ns = 2 * (how == "told")
    found = prepare_gather(line, **given)
    assert (found.offset_m, found.start_ns) == (approx(OFFSET_M), approx(late_ns, abs=0.3))
    assert found.velocity_of(found.surface)[0] == approx(200, abs=0.3)
    assert found.time_zero_sd_ns == approx(0.4 * (how != "told"), rel=0.2)


def test_a_gather_with_a_missing_position_is_taken_in_its_recorded_order(heard):
    distance_m = np.where(np.arange(24) == 7, np.nan, OFFSET_M**2)
    found = prepare_gather(replace(small.gather((0, C)), distance_m=distance_m), first_offset_m=4)
    assert found.offset_m == approx(OFFSET_M, abs=0.1)
    assert "none by the header" in heard.warnings


@pytest.mark.parametrize(
    ("speeds", "air", "surface"),
    [
        ([C], C, None),
        ([0.2], None, 0.2),
        ([C / 2], C / 2, None),  # the header gives half the offsets
        ([0.24, 0.17], 0.24, 0.17),
        ([0.24, 0.215], None, 0.24),
    ],
)
def test_the_first_wave_is_in_air_by_its_speed_or_by_a_clearly_slower_one(speeds, air, surface):
    line = recorded(92, *((20 + 20 / own, 92 / own, 1) for own in speeds))
    found = prepare_gather(line, first_offset_m=30)
    assert [own and 92 / own.moveout_ns for own in (found.air, found.surface)] == [
        own and approx(own, rel=0.01) for own in (air, surface)
    ]


@pytest.mark.parametrize(
    "other",
    [
        pytest.param((104, 2200, 1), id="far too slow"),
        pytest.param((85, 500, 1), id="too early"),
        pytest.param((104, 500, np.arange(96) % 2), id="too faint"),
        pytest.param((150, 500, 1), id="later"),
    ],
)
def test_the_surface_wave_is_the_first_clear_one_that_is_slower_and_starts_with_the_air_wave(other):
    assert surface_wave((100, 200, 1), other, (130, 300, 1)) == approx((130, 300), abs=3)


@pytest.mark.parametrize(("moveout_ns", "found_ns"), [(640, (130, 900)), (660, (102, 660))])
def test_a_wave_that_is_hardly_slower_is_not_the_surface_wave(moveout_ns, found_ns):
    found = surface_wave((100, 600, 1), (102, moveout_ns, 1), (130, 900, 1))
    assert found == approx(found_ns, abs=3)


@pytest.mark.parametrize(("first_ns", "is_direct"), [(85, True), (96, False)])
def test_a_slower_wave_may_meet_the_first_three_cycles_before_the_record(first_ns, is_direct):
    # They meet at 120 − 2 × first_ns.
    assert bool(surface_wave((40, 160, 1), (first_ns, 240, 1))) == is_direct


@pytest.mark.parametrize(("first_ns", "is_direct"), [(100, True), (130, False)])
def test_a_slower_wave_may_meet_the_first_a_quarter_of_its_moveout_early(first_ns, is_direct):
    # They meet at 140 − 2.5 × first_ns.
    assert bool(surface_wave((40, 600, 1), (first_ns, 840, 1))) == is_direct


def test_a_surface_wave_that_fades_is_found_on_the_nearest_traces():
    line = recorded(92, (20 + 4 / C, 92 / C, 1), (20 + 4 / 0.12, 92 / 0.12, SHARE < 0.32))
    found = prepare_gather(line)
    assert found.velocity_of(found.surface)[0] == approx(120, rel=0.02)


def test_the_strongest_wave_must_move_out():
    def prepared(moveout_ns):
        return prepare_gather(recorded(24 * C, (60, moveout_ns, 1), (100, 400, 0.3)))

    found = prepared(24)
    assert (found.air.moveout_ns, found.drift_ns) == approx((24, 0), abs=0.5)
    with refused("common-offset"):
        prepared(6)


@pytest.mark.parametrize(("drift_ns", "is_warned"), [(3.7, False), (-4.3, True)])
def test_a_drift_is_taken_out_of_the_record_and_its_waves(drift_ns, is_warned, heard):
    found = prepare_gather(
        recorded(92, (40, 92 / C + drift_ns, 1), (40 + 4 / 0.2 - 4 / C, 460 + drift_ns, 1))
    )
    assert found.drift_ns == approx(drift_ns, abs=0.1)
    assert (found.air.moveout_ns, found.surface.moveout_ns) == approx((92 / C, 460), abs=0.1)
    along = found.record.along(40 + 92 / C * SHARE[:, None])
    assert np.angle(along[6:]) == approx(0, abs=0.08)  # where the surface wave is out of the way
    assert bool(heard.warnings) == is_warned


@pytest.mark.parametrize(("early_ns", "is_warned"), [(30, False), (50, True), (-50, False)])
@pytest.mark.parametrize("speed", [C, 0.2])
def test_time_zero_is_where_the_direct_wave_starts(speed, early_ns, is_warned, heard):
    line = small.gather((0, speed))
    line = replace(line, twtt_ns=line.twtt_ns - early_ns)
    found = prepare_gather(line, first_offset_m=4)
    assert found.start_ns == approx(0, abs=0.7)
    assert ("from the header's" in heard.warnings) == is_warned
    assert ("from the header's" in heard.notes) != is_warned
    assert "in steps of 4 m" in heard.notes


def test_with_no_direct_wave_time_zero_is_the_headers_to_a_quarter_of_a_cycle():
    found = prepare_gather(small.gather((600, 0.17)))
    assert (found.start_ns, found.time_zero_sd_ns) == (0, approx(found.record.cycle_ns / 4))


def test_seven_traces_are_no_gather():
    with refused("with 7 traces"):
        prepare_gather(small.line(count=7))


def test_a_gather_with_no_positions_and_no_air_wave_is_refused():
    with refused("Set OFFSET_STEP"):
        prepare_gather(replace(small.gather(), distance_m=np.nan * OFFSET_M))
