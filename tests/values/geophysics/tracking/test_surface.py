"""Whether a line was flown, and how high."""

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.tracking import surface
from firnline.geophysics.tracking.power_image import PowerImage
from support import small
from support.sections import as_power, section

C = 0.299792458
X = np.arange(200)


@pytest.mark.parametrize(
    ("delay", "count", "follows"),
    [(1, 200, True), (0.6, 200, False), (1.78, 200, False), (1, 40, False)],
)
def test_an_echo_follows_the_antennas_height_at_the_speed_of_light(delay, count, follows, heard):
    bob_m = 2 * np.sin(X[:count] / 8)
    line = small.line((200 + delay * 2 * bob_m / C, 3), count=count, elevation_m=1000 + bob_m)
    assert (surface.with_surface(line).surface_twtt_ns is not None) == follows
    assert ("follows the antenna's height" in heard.notes) == follows


@pytest.mark.parametrize(("height_m", "is_flown"), [(20, False), (45, True)])
def test_a_loud_echo_in_power_is_the_surface_if_it_is_far_enough_down(height_m, is_flown, heard):
    air_ns = 2 * height_m / C + 4 * np.sin(X / 20)
    line = as_power(section((10, 30), (air_ns, 30), count=200, samples=400))
    found_ns = surface.with_surface(line).surface_twtt_ns
    assert found_ns == approx(air_ns, abs=2) if is_flown else found_ns is None
    assert f"flown about {height_m} m" in heard.notes + heard.warnings


def test_height_counts_from_the_direct_wave_where_time_zero_was_never_set(heard):
    surface.with_surface(small.line((20 + 2 * 30 / C, 25)))  # the direct wave is at 20 ns
    assert "flown about 30 m up" in heard.warnings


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


@pytest.mark.parametrize("echo", [1, 3, 8, 15, 30])
@pytest.mark.parametrize("bob_m", [0, 0.01, 2])
def test_a_line_that_is_spared_the_tracking_would_have_been_on_the_ground(
    echo, bob_m, heard, monkeypatch
):
    height_m = bob_m * np.sin(X / 8)
    echoes = (10, 30), (200 + 2 * height_m / C, echo)
    line = section(*echoes, count=200, samples=400, elevation_m=1000 + height_m)
    is_spared = surface._shows_no_sign(PowerImage.of(line))
    assert is_spared == (echo < 10 and bob_m < 1)
    monkeypatch.setattr(surface, "_shows_no_sign", lambda _: False)
    assert is_spared == (not surface._was_flown(line) and not heard.warnings)
