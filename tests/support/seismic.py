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


def hammer_record(seed, echo=None, delay_ms=3.0, noise_seed=None):
    """A blow on bare ice into a line, with a bounce, hum, shear and surface waves.

    Gives the traces, their times, the geophones' places from the shot, and the echo's onsets.
    """
    rng = np.random.default_rng(seed)
    count, step_m, depth_m = rng.choice([12, 24]), rng.choice([3, 5, 10]), rng.uniform(120, 800)
    x_m = step_m * (np.arange(count) + 1 - rng.choice([0, 0, count // 3 + 0.5]))
    points_m, time_ms = np.column_stack([x_m, 0 * x_m, 0 * x_m]), 0.25 * np.arange(3000)
    normal = bed_normal(rng.uniform(0, 20), rng.uniform(0, 360))
    echo_ms = 1000 * reflected(np.zeros(3), points_m, np.array([0, 0, -depth_m]), normal)[0]
    cycle_ms, bounce_ms, strength = rng.uniform(4, 9), rng.uniform(90, 260), rng.uniform(1.5, 6)
    offset_m, statics_ms = np.abs(x_m), rng.normal(0, 0.15, count)
    spreading = 3000 / (offset_m + 5)
    waves = [(echo_ms + statics_ms, (strength if echo is None else echo) + 0 * x_m, 1.2 * cycle_ms)]
    for late_ms, share in ((0, 1.0), (bounce_ms, 0.1)):
        waves += [
            (late_ms + offset_m / 3.72 + statics_ms, share * spreading, cycle_ms),
            (late_ms + offset_m / 1.85, 2 * share * spreading, 1.5 * cycle_ms),
            (late_ms + offset_m / 1.68, 30 * share * np.sqrt(spreading), 3 * cycle_ms),
        ]
    rng = np.random.default_rng(seed if noise_seed is None else noise_seed)
    traces = rng.normal(0, 1, (count, 3000)) + rng.uniform(0, 1.5) * np.sin(
        2 * np.pi * time_ms / 20
    )
    for onset_ms, size, own_ms in waves:
        cycles = np.maximum(time_ms - delay_ms - onset_ms[:, None], 0) / own_ms
        traces += 1.5 * size[:, None] * np.sin(2 * np.pi * cycles) * np.exp(-1.6 * cycles)
    return traces, time_ms, points_m, echo_ms + delay_ms


def buried_s(velocity, offset_m, depth_m):
    """First breaks of a buried shot, from a fan of rays shot up and one shot down."""

    def fan(top_m, bottom_m, slowness):
        edges_m = bottom_m[:, None] - (bottom_m - top_m)[:, None] * np.linspace(0, 1, 801) ** 2
        own, slab_m = 1 / velocity((edges_m[:, 1:] + edges_m[:, :-1]) / 2), -np.diff(edges_m)
        vertical = np.sqrt(own**2 - slowness[:, None] ** 2)
        return np.array(
            [slowness * np.sum(slab_m / vertical, 1), np.sum(slab_m * own**2 / vertical, 1)]
        )

    shot_m, turning_m = np.full(200, depth_m), depth_m + np.geomspace(1e-3, 110, 200)
    up = fan(0 * shot_m, shot_m, np.linspace(0, 0.9999, 200) / velocity(shot_m))
    slowness = 1 / velocity(turning_m)
    down = fan(0 * shot_m, shot_m, slowness) + 2 * fan(shot_m, turning_m, slowness)
    return np.interp(offset_m, *np.hstack([up, down]))
