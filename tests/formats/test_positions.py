import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from firnline.formats.radar import nmea
from firnline.formats.radar.any_format import read_radar
from support.field_files import gps, pulseekko, sentence

NORTH = 60 + 1e-5 * np.arange(20)


def located(folder, sentences, **header):
    return read_radar(gps(pulseekko(folder, **header), sentences))[0]


@given(
    st.floats(-179.9, 179.9),
    st.floats(-89.9, 89.9),
    st.sampled_from(["GPGGA", "GNGGA", "GLGGA", "GNRMC"]),
)
def test_any_place_from_any_talker(longitude, latitude, kind):
    longitude, latitude = round(longitude, 6), round(latitude, 6)
    assert nmea.parse(sentence(longitude, latitude, kind=kind), 0)[1:3] == approx(
        (longitude, latitude), abs=1e-8
    )


@pytest.mark.parametrize(
    ("bad", "reason"),
    [
        (sentence(11, 61, quality=0), "no satellite lock"),
        ("$GPGGA,120000,,,,,1,,,,,,,", "empty"),
        (sentence(10, 60).replace("6000.0", "6000.1"), "bad checksum"),
        (sentence(10, 60.01), "jump"),
    ],
)
def test_a_bad_fix_is_left_out_with_its_reason(tmp_path, heard, bad, reason):
    line = located(tmp_path, {n: bad if n == 7 else sentence(10, NORTH[n]) for n in range(20)})
    assert line.latitude == approx(NORTH, abs=1e-8)
    assert reason in heard.warnings


@pytest.mark.parametrize("kind", ["GPGGA", "GPRMC"])
def test_sparse_fixes_that_run_past_the_line(tmp_path, kind):
    line = located(tmp_path, {n: sentence(10, 60 + 1e-5 * n, kind=kind) for n in (2, 12, 22, 32)})
    assert line.latitude == approx(NORTH, abs=1e-8)


def test_traces_far_beyond_the_fixes_get_no_position(tmp_path, heard):
    line = located(tmp_path, {n: sentence(10, NORTH[n]) for n in range(10)})
    assert list(line.located) == [True] * 11 + [False] * 9
    assert "beyond the fixes" in heard.warnings


def test_a_long_stop_adds_no_distance(tmp_path):
    moved = np.r_[0:5, [4] * 10, 5:10] * 5 + np.random.default_rng(1).normal(0, 0.3, 20)
    line = located(
        tmp_path, {n: sentence(10, m / 110574) for n, m in enumerate(moved)}, TRIGGER_MODE="time"
    )
    assert line.length_m == approx(45, abs=1.5)


def test_midnight_with_no_leading_zeros(tmp_path):
    clocks = {0: "235955", 5: "0", 10: "5.0", 19: "14"}
    line = located(tmp_path, {n: sentence(10, NORTH[n], clock) for n, clock in clocks.items()})
    assert np.diff(line.time_s) == approx(1)


@pytest.mark.parametrize(
    ("ends", "length_m"),
    [([(179.999, -78), (-179.999, -78)], 46.4), ([(30, 89.999), (-150, 89.999)], 223.4)],
    ids=["antimeridian", "pole"],
)
def test_the_short_way_is_taken(tmp_path, ends, length_m):
    line = located(tmp_path, {0: sentence(*ends[0]), 19: sentence(*ends[1])}, TRIGGER_MODE="time")
    assert line.length_m == approx(length_m, abs=0.1)
    assert np.abs(line.latitude).min() >= abs(ends[0][1]) - 1e-6
    assert np.abs(line.longitude).min() >= abs(ends[0][0]) - 1e-3
