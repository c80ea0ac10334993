"""Each term of a stated error, and each law, against a value that is worked out by hand."""

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.firn.depth import Depths, convert_to_depth, with_doubt
from firnline.geophysics.firn.ice import Ice
from firnline.geophysics.firn.mixing import density_from_velocity, velocity_from_density
from firnline.geophysics.firn.velocity_model import VelocityModel
from firnline.geophysics.tracking.bed import pick_bed
from firnline.geophysics.tracking.bed_model import BedRoute, find_bed_route
from firnline.geophysics.tracking.power_image import PowerImage
from support.sections import BED, DIRECT, section


def depths(twtt_ns, sd_ns, separation_m, *ices):
    models = [VelocityModel.uniform(ice) for ice in ices]
    given = (np.array([own], dtype=float) for own in (twtt_ns, sd_ns, separation_m))
    return convert_to_depth(*given, models, np.full((len(ices), 1), 1 / len(ices)))


@pytest.mark.parametrize("separation_m", [0, 20, 60])
def test_a_depths_error_is_what_a_change_of_velocity_or_time_does_to_it(separation_m):
    def depth_m(velocity_m_us, twtt_ns):
        return np.sqrt((velocity_m_us * twtt_ns / 2000) ** 2 - (separation_m / 2) ** 2)

    found = depths(500, 0.4, separation_m, Ice(168, 0.2))
    by_velocity_m, by_time_m = (
        depth_m(168.2, 500) - depth_m(168, 500),
        depth_m(168, 500.4) - depth_m(168, 500),
    )
    assert found.depth_m == approx(depth_m(168, 500), abs=0.005)
    assert found.shared_sd_m == approx(by_velocity_m, rel=0.01)
    assert found.depth_sd_m == approx(np.hypot(by_velocity_m, by_time_m), rel=0.01)


def test_between_two_sites_the_depth_is_spread_evenly_between_theirs():
    found = depths(2000, 0, 0, Ice(165, 1e-6), Ice(171, 1e-6))
    assert (found.depth_m[0], found.depth_sd_m[0]) == approx((168, 6 / np.sqrt(12)), rel=1e-3)


def test_two_widened_errors_hold_95_percent_of_doubtful_picks():
    random, count = np.random.default_rng(0), 100_000
    for confidence in (0.2, 0.6, 0.9):
        miss_m = random.exponential(0.2 * 300, count) * (random.random(count) > confidence)
        exact = Depths(np.full(count, 300.0), np.zeros(count), np.zeros(count))
        sd_m = with_doubt(exact, np.full(count, confidence)).depth_sd_m
        assert np.mean(miss_m <= 2 * sd_m) == approx(0.95, abs=0.003)


def test_a_doubtful_pick_states_a_greater_error_than_the_same_pick_when_sure(monkeypatch):
    route = find_bed_route(PowerImage.of(section(DIRECT, (BED, 2))))

    def sd_ns(confidence):
        monkeypatch.setattr(BedRoute, "settled", lambda own: (own.row, 0 * own.row + confidence))
        return pick_bed(route).twtt_sd_ns

    assert np.sqrt(sd_ns(0.5) ** 2 - sd_ns(1.0) ** 2) == approx(route.image.row_ns, rel=1e-3)


def test_an_echo_among_close_ones_states_a_greater_error_than_a_lone_one():
    def usual_sd_ns(*beside):
        image = PowerImage.of(section(DIRECT, (BED, 2), *beside))
        return np.median(pick_bed(find_bed_route(image)).twtt_sd_ns)

    crowd = [(BED + 20 * n, 1.6) for n in (-2, -1, 1, 2)]
    assert usual_sd_ns(*crowd) > 4 * usual_sd_ns()


# For firn of 400 kg/m³. Kovacs' own index for ice is 1 + 0.000845 × 917 = 1.774865.
SHARE, ICE = 400 / 917, 1.774865**2


@pytest.mark.parametrize(
    ("law", "permittivity"),
    [
        ("kovacs", 1.338**2),
        ("linear", (1 + SHARE * 0.774865) ** 2),
        ("looyenga", (1 + SHARE * (ICE ** (1 / 3) - 1)) ** 3),
        ("ice_in_air", 1 + 3 * SHARE * (ICE - 1) / (ICE + 2 - SHARE * (ICE - 1))),
        (
            "air_in_ice",
            ICE + 3 * (1 - SHARE) * ICE * (1 - ICE) / (1 + 2 * ICE - (1 - SHARE) * (1 - ICE)),
        ),
    ],
)
def test_each_mixing_law_gives_its_published_formula(law, permittivity):
    velocity, ice_m_us = 299.792458 / np.sqrt([permittivity, ICE])
    assert velocity_from_density(400, law, ice_m_us) == approx(velocity, abs=0.002)
    assert density_from_velocity(velocity, law, ice_m_us) == approx(400, abs=0.01)
