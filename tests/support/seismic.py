"""First breaks and reflections computed with no code of Firnline's."""

import numpy as np
from scipy.optimize import brentq, minimize

FIRNS = {
    "exponential": lambda z: 3810 - 2810 * np.exp(-z / 15),
    "deep": lambda z: 3850 - 1700 * np.exp(-z / 30) - 950 * np.exp(-z / 5),
    "ending": lambda z: 3810 - 2810 * np.clip(1 - z / 70, 0, 1) ** 3,
    "root": lambda z: np.minimum(1000 + 2810 * np.sqrt(z / 55), 3810),
    "bare": lambda z: 3720 + 0 * z,
}


def diving_s(velocity, offset_m):
    """The earliest of the rays that turn at each depth."""
    turning_m = np.r_[np.geomspace(1e-3, 20, 400), np.arange(20.1, 240, 0.1)][:, None]
    share = (np.arange(400) + 0.5) / 400
    delay_s = 2 * np.mean(
        turning_m * np.sqrt(np.abs(velocity(turning_m * share) ** -2 - velocity(turning_m) ** -2)),
        axis=1,
    )
    return np.min(offset_m[:, None] / velocity(turning_m[:, 0]) + delay_s, axis=1)


def leg_s(velocity, reach_m, depth_m, start_m=0.0):
    """The time of the bent ray from near the surface to a point at depth."""
    edges_m = start_m + (depth_m - start_m) * np.linspace(0, 1, 401) ** 2
    slab_m, slowness = np.diff(edges_m), 1 / velocity((edges_m[1:] + edges_m[:-1]) / 2)
    p = brentq(
        lambda p: np.sum(slab_m * p / np.sqrt(slowness**2 - p**2)) - abs(reach_m),
        0,
        slowness.min() * (1 - 1e-12),
        xtol=1e-14,
    )
    return p * abs(reach_m) + np.sum(slab_m * np.sqrt(slowness**2 - p**2))


def head_s(velocity, depth_m, dip_deg, rock_m_s, shot_m, geophone_m):
    """Down to a bed that is `depth_m` deep at 0, along it and up again, by the quickest way."""
    slope, dip = np.tan(np.radians(dip_deg)), np.radians(dip_deg)

    def delay_s(place_m, way):
        def time_s(run_m):
            return (
                leg_s(velocity, run_m[0], depth_m + slope * (place_m + way * run_m[0]))
                - run_m[0] / np.cos(dip) / rock_m_s
            )

        return minimize(
            time_s, [200.0], method="Nelder-Mead", options={"xatol": 0.5, "fatol": 1e-7}
        ).fun

    # Under uniform ice the delay is linear in the place, so two places for each direction give it.
    ends_m = np.array([min(shot_m.min(), geophone_m.min()), max(shot_m.max(), geophone_m.max())])
    forth, back = (
        np.polyfit(ends_m, [delay_s(end_m, way) for end_m in ends_m], 1) for way in (1, -1)
    )
    low_m, high_m = np.minimum(shot_m, geophone_m), np.maximum(shot_m, geophone_m)
    return (
        np.polyval(forth, low_m)
        + np.polyval(back, high_m)
        + (high_m - low_m) / np.cos(dip) / rock_m_s
    )


def reversed_line(velocity, dip_deg=2.8):
    """Shot places, geophone places and first breaks over a bed 254 m under the middle."""
    offset_m = np.r_[np.arange(2, 40, 2.0), np.arange(40, 200, 10), np.arange(200, 2001, 30)]
    shot_m, geophone_m = (
        np.repeat([-1000.0, 1000.0], len(offset_m)),
        np.r_[offset_m - 1000, 1000 - offset_m],
    )
    return (
        shot_m,
        geophone_m,
        np.minimum(
            np.tile(diving_s(velocity, offset_m), 2),
            head_s(velocity, 254, dip_deg, 6000, shot_m, geophone_m),
        ),
    )


def bed_normal(dip_deg, direction_deg):
    dip, direction = np.radians([dip_deg, direction_deg])
    return np.array([np.sin(dip) * np.sin(direction), np.sin(dip) * np.cos(direction), np.cos(dip)])


def reflected(shot_m, geophones_m, bed_m, normal, velocity_m_s=3720.0):
    """Times in uniform ice, and the reflection point for the middle of the geophones.

    The point divides the way between the feet of shot and geophone as their heights do.
    """

    def point_m(geophone_m):
        high = np.array([(end_m - bed_m) @ normal for end_m in (shot_m, geophone_m)])
        return (
            high[1] * (shot_m - high[0] * normal) + high[0] * (geophone_m - high[1] * normal)
        ) / high.sum()

    paths_m = [
        np.linalg.norm(point_m(g) - shot_m) + np.linalg.norm(point_m(g) - g) for g in geophones_m
    ]
    return np.array(paths_m) / velocity_m_s, point_m(geophones_m.mean(axis=0))
