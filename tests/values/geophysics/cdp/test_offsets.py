"""Stated offsets are checked against direct waves of known times."""

from dataclasses import astuple, replace

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.cdp import offsets
from firnline.geophysics.cdp.direct_waves import Arrival
from firnline.geophysics.errors import FirnlineError
from support import small
from support.gathers import C
from support.sections import section


@pytest.mark.parametrize(
    ("header_m", "given_m", "span", "said"),
    [
        (59, None, (59, 0, 1, 1 / C), ""),
        (29.5, None, (59, 0, 2, 1 / C), "half the offsets"),
        (50, None, (60, np.hypot(0.1, 0.5) * C / 60, 1.2, np.nan), "span 60.00 m"),
        (50, 61, (61, 0, 1.22, -1 / C), ""),
        (50, 40, (40, 0, 0.8, np.nan), "travel at 200 m/µs"),
    ],
)
def test_the_span_is_checked_against_the_air_wave(heard, header_m, given_m, span, said):
    found = offsets.span_of(Arrival(0, 60 / C, 1, 1, 0, 0.1), 10, header_m, given_m)
    assert tuple(vars(found).values()) == approx(span, nan_ok=True)
    assert said in heard.warnings
    assert bool(said) == bool(heard.warnings)


def test_the_span_may_be_off_by_three_errors_of_the_air_wave_more(heard):
    air = Arrival(0, 90 / C + 10, 1, 1, moveout_sd_ns=1)
    assert offsets.span_of(air, 10, 90, None) == offsets.Span(90, 0, 1, approx(10))
    assert offsets.span_of(None, 10, 0.5, None).length_m == 0.5
    offsets.span_of(air, 10, 70, None)
    assert "70.00 m by the header" in heard.warnings


@pytest.mark.parametrize(("drift_ns", "length_m"), [(2.4, 3), (2.6, 3 + 2.6 * C)])
def test_a_short_gather_may_drift_by_a_quarter_of_a_cycle(drift_ns, length_m):
    air = Arrival(0, 3 / C + drift_ns, 1, 1)
    assert offsets.span_of(air, 10, 3, None).length_m == approx(length_m)


@pytest.mark.parametrize(
    ("header_m", "separation_m", "given_m", "late_ns", "offset", "said"),
    [
        (4.2, 1, None, 0, (4.2, 0, True), ""),
        (0, 4.2, None, 0, (4.2, 0.06, True), ""),
        (500, 4.2, None, 0, (4.2, 0.06, True), "the antenna separation"),
        (500, np.nan, None, 0, (4, 0.12, True), "4.00 m was used"),
        (3, 1, None, 0, (3, 0, False), "shallow reflection"),
        (3, 1, None, 20, (3, 1, True), "errors widened"),
        (1, 1, 4.2, 0, (4.2, 0, True), ""),
        (1, 1, 3, 0, (3, 0, False), "FIRST_OFFSET is 3 m"),
        (1, 1, 5, 0, (5, 0, True), "at 4.0 ± 0.1 m"),
    ],
)
def test_the_first_offset_is_checked_against_both_direct_waves(
    heard, header_m, separation_m, given_m, late_ns, offset, said
):
    air, surface = (Arrival(late_ns + 4 / v, 60 / v, 1, 1, phase=0) for v in (0.3, 0.2))
    line = section(count=2, antenna_separation_m=separation_m)
    found = offsets.first_offset(line, 10, air, surface, 60, header_m, given_m)
    assert tuple(vars(found).values()) == approx(offset)
    assert said in heard.warnings
    assert bool(said) == bool(heard.warnings)


def test_a_first_offset_of_zero_stands_if_both_waves_start_together(heard):
    air, surface = (Arrival(0, 60 / v, 1, 1, phase=0) for v in (0.3, 0.2))
    found = offsets.first_offset(section(count=2), 10, air, surface, 60, 0, None)
    assert (found.offset_m, found.sd_m, heard.warnings) == (0, approx(0.12), "")


def test_one_direct_wave_times_the_first_offset_to_half_a_cycle():
    air, line = Arrival(40, 300, 1, 1), small.line()
    assert offsets.first_offset(line, 20, air, None, 90, np.nan, None) == offsets.FirstOffset(12, 3)
    assert offsets.first_offset(line, 20, air, None, 90, 0.5, None) == offsets.FirstOffset(0.5)
    apart = replace(line, antenna_separation_m=2)
    assert offsets.first_offset(apart, 20, air, None, 90, 0, None) == offsets.FirstOffset(2, 0.5)


def test_offsets_without_a_direct_wave_are_the_stated_ones():
    def first_m(header_m, given_m, separation_m=np.nan):
        line = small.line(antenna_separation_m=separation_m)
        return offsets.first_offset(line, 10, None, None, 50, header_m, given_m).offset_m

    assert [first_m(3, 7), first_m(3, None, 2), first_m(0, None, 2), first_m(0, None)] == [
        7,
        3,
        2,
        0,
    ]
    for given_m, span in ((60, (60, 0, 1.5)), (None, (40, 0, 1))):
        assert astuple(offsets.span_of(None, 10, 40, given_m))[:3] == span
    with pytest.raises(FirnlineError, match="first offset is unknown"):
        first_m(np.nan, None)
    with pytest.raises(FirnlineError, match="no positions"):
        offsets.span_of(None, 10, np.nan, None)
