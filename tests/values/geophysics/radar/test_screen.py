"""What the screen shows of a line."""

from dataclasses import replace

import numpy as np
from pytest import approx

from firnline.geophysics.firn.ice import Ice
from firnline.geophysics.firn.velocity_model import VelocityModel
from firnline.geophysics.radar.screen import Look, Screen, Window, carried
from firnline.geophysics.radar.section import VerticalAxis, for_display
from firnline.geophysics.radar.traces import Traces
from support.numbered_lines import line_of

MODEL = VelocityModel.uniform(Ice(170))


def test_the_screen_shows_the_samples_under_its_pixels():
    line = line_of()
    screen, axis = Screen(line, Look("plain")), VerticalAxis("time", line, MODEL)
    image = screen.image(axis, Window(9, 13, 465, 505), 2, 2)
    assert image == approx(np.array([[10047.5, 12047.5], [np.nan] * 2]), nan_ok=True)
    signed = Screen(line)  # about their medians, the samples run from −24.5 to 24.5
    assert signed.shares(np.r_[-30, -12.25, 0, 30], 1) == approx([0, 0.25, 0.5, 1])


def test_looks():
    line, wave = line_of(1), 3 * np.cos(np.arange(2000) * 2 * np.pi / 11.3)[None]
    line = replace(line, amplitude=Traces.of(wave), twtt_ns=np.arange(2000.0))
    for look, value in (
        (Look("envelope"), 3),
        (Look("db"), 20 * np.log10(3)),
        (Look("envelope", "agc"), np.sqrt(2)),
        (Look("envelope", "time"), 3000),
    ):
        assert look.applied(line, wave)[0, 1000] == approx(value, rel=0.04)
    power = line.after("detection", "simulated")
    assert for_display(power, np.array([[1.0, 10, 1000]]))[0] == approx([-10, 0, 20])
    gained = Look(gain="time").applied(power, 1 + 0 * wave)[0]
    assert gained[1000] - gained[100] == approx(20, abs=1e-3)
    fading = 10 ** (-line.twtt_ns[None] / 500)
    assert Look(gain="agc").applied(power, fading)[0, 100:-100] == approx(0, abs=0.02)


def test_a_window_keeps_its_place_on_another_version_of_the_line():
    raw = line_of(distance_m=np.arange(101.0))
    new = line_of(51, distance_m=np.arange(0, 101.0, 2), history=("time_zero: at 30 ns",))
    old, new = (VerticalAxis("time", own, MODEL) for own in (raw, new))
    assert carried(Window(20, 60, 100, 200), old, new) == approx((10, 30, 70, 170))
    lost = VerticalAxis("time", line_of(), MODEL)
    assert carried(Window(20, 60, 100, 200), old, lost, 5) == approx((25, 65, 100, 200))
