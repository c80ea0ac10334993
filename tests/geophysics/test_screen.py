import numpy as np
from pytest import approx

from firnline.geophysics.firn.ice import Ice
from firnline.geophysics.firn.velocity_model import VelocityModel
from firnline.geophysics.radar.radargram import Radargram, Traces
from firnline.geophysics.radar.screen import Screen, Window
from firnline.geophysics.radar.section import VerticalAxis


def test_a_long_line_is_read_only_as_finely_as_the_screen_shows_it():
    counts = []

    def read(start, stop):
        """Each trace has its own number in sample 101."""
        counts.append(stop - start)
        return np.arange(start, stop, dtype=np.float32)[:, None] * (np.arange(200) == 101)

    line = Radargram.new("long", Traces((100_000, 200), read), np.arange(200.0))
    screen, axis = Screen(line), VerticalAxis("time", line, VelocityModel.uniform(Ice()))
    assert screen.image(axis, Window(0, 1e5, 100, 102), 500, 1)[0] == approx(
        np.arange(100, 1e5, 200), abs=3
    )
    counts.clear()
    screen.image(axis, Window(2e4, 4e4, 0, 199), 500, 300)
    assert not counts
    assert screen.image(axis, Window(6999.5, 7099.5, 100, 102), 100, 1)[0] == approx(
        np.arange(7000, 7100)
    )
    assert counts == [100]
