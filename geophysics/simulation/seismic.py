"""Seismic shots on the simulated glacier, with rays bent in the firn and reflected by the curved
bed.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from . import glacier

ICE_M_S, ROCK_M_S, FREQUENCY_HZ, DT_MS, SAMPLES = 3800.0, 6000.0, 110.0, 0.25, 3400
# Two 60 m squares with a common side, as on Highway Glacier.
SPREAD_M = np.array([(east, north) for north in (-60.0, 0.0, 60.0) for east in (-30.0, 30.0)])
_STATIONS_M = [(east, north) for north in (-1150, -580, 0, 580, 1150) for east in (-700, 700)]
_EDGES_M = 200 * np.linspace(0, 1, 41) ** 2


@dataclass(frozen=True)
class Record:
    """Points are metres east, north and up. `bed_m` is the true reflection point, if
    there is one.
    """

    name: str
    shot_m: np.ndarray
    geophones_m: np.ndarray
    traces: np.ndarray
    bed_m: np.ndarray | None = None


def velocity_m_s(depth_m: np.ndarray) -> np.ndarray:
    return ICE_M_S - 1650 * np.exp(-depth_m / 28) - 950 * np.exp(-depth_m / 5)


def _on_surface(points_m: np.ndarray) -> np.ndarray:
    return np.concatenate(
        [points_m, glacier.surface_m(points_m[..., 0], points_m[..., 1])[..., None]], axis=-1
    )


def _on_bed(points_m: np.ndarray) -> np.ndarray:
    return _on_surface(points_m) - glacier.thickness_m(points_m[..., 0], points_m[..., 1])[
        ..., None
    ] * [0, 0, 1]


def _leg_s(top_m: np.ndarray, bottom_m: np.ndarray) -> np.ndarray:
    """The time of the ray between a point on the surface and one at depth, found by bisection."""
    slope = [(_on_surface(top_m[..., :2] + step) - top_m)[..., 2] for step in np.eye(2)]
    down = np.stack([*slope, -np.ones_like(slope[0])], axis=-1)
    depth_m = np.sum((bottom_m - top_m) * down, axis=-1) / np.linalg.norm(down, axis=-1)
    reach_m = np.sqrt(np.abs(np.sum((bottom_m - top_m) ** 2, axis=-1) - depth_m**2))
    edges_m = np.minimum(np.r_[_EDGES_M, 1e4], depth_m[..., None])
    slab_m = np.diff(edges_m)
    slowness = 1 / velocity_m_s((edges_m[..., 1:] + edges_m[..., :-1]) / 2)
    low, high = 0 * reach_m, slowness.min(axis=-1)
    for _ in range(16):
        parameter = (low + high) / 2
        vertical = np.sqrt(slowness**2 - parameter[..., None] ** 2)
        short = parameter * np.sum(slab_m / vertical, axis=-1) < reach_m
        low, high = np.where(short, parameter, low), np.where(short, high, parameter)
    return parameter * reach_m + np.sum(slab_m * vertical, axis=-1)


def _reflection(shots_m: np.ndarray, geophones_m: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Fermat's principle by Newton's method: the time, and the point on the bed."""

    def time_s(points_m: np.ndarray) -> np.ndarray:
        return _leg_s(shots_m, _on_bed(points_m)) + _leg_s(geophones_m, _on_bed(points_m))

    at_m, (east, north) = (shots_m + geophones_m)[..., :2] / 2, 5 * np.eye(2)
    for _ in range(7):
        here, e, w, n, s, ne = (
            time_s(at_m + step) for step in (0, east, -east, north, -north, east + north)
        )
        twist = ne - e - n + here
        curvature = np.stack(
            [np.stack([e + w - 2 * here, twist], -1), np.stack([twist, n + s - 2 * here], -1)], -1
        )
        step_m = 5 * np.linalg.solve(curvature, np.stack([e - w, n - s], -1)[..., None] / 2)[..., 0]
        at_m = at_m - np.clip(step_m, -60, 60)
    return time_s(at_m), _on_bed(at_m)


def diving_s(offset_m: np.ndarray) -> np.ndarray:
    """The least time over all depths at which a ray could turn."""
    turning_m = np.geomspace(0.01, 220, 300)[:, None]
    depth_m = turning_m * (np.arange(200) + 0.5) / 200
    delay_s = 2 * np.mean(
        turning_m * np.sqrt(velocity_m_s(depth_m) ** -2 - velocity_m_s(turning_m) ** -2), axis=1
    )
    return np.min(offset_m[..., None] / velocity_m_s(turning_m[:, 0]) + delay_s, axis=-1)


def _traces(
    random: np.random.Generator, offset_m: np.ndarray, *events: tuple[np.ndarray, float]
) -> np.ndarray:
    """Pulses that start at their arrival time, a surface wave, and noise."""
    time_s = DT_MS / 1000 * np.arange(SAMPLES)
    traces = random.normal(0, 0.02, (len(offset_m), SAMPLES))
    waves = [(*event, FREQUENCY_HZ) for event in events] + [(offset_m / 1650 + 0.01, 5.0, 40.0)]
    for arrival_s, strength, frequency_hz in waves:
        cycles = np.maximum(time_s - arrival_s[:, None], 0) * frequency_hz
        traces += strength * np.sin(2 * np.pi * cycles) * np.exp(-(cycles**2) * 1.2)
    return traces * (100 / (offset_m[:, None] + 10))


def record_reflections(random: np.random.Generator) -> list[Record]:
    """Eight shots into each of ten spreads, 450 to 1200 m away on two lines at right angles."""
    stations_m = np.array(
        [(east + glacier.axis_east_m(np.array(north)), north) for east, north in _STATIONS_M]
    )
    moves_m = []
    for east, north in _STATIONS_M:
        inwards, along = -np.sign(east), -np.sign(north) or 1.0
        back_m = -450 * along if abs(north) < 1100 else 850 * along
        across = [(inwards * distance_m, 0) for distance_m in (450, 650, 900, 1200)]
        moves_m.append(
            [*across, *((0, along * distance_m) for distance_m in (450, 600, 750)), (0, back_m)]
        )
    shots_m = _on_surface((stations_m[:, None] + moves_m).reshape(-1, 2))
    spreads_m = _on_surface(
        np.repeat(stations_m, 8, axis=0)[:, None] + np.vstack([SPREAD_M, [0, 0]])
    )
    reflected_s, bed_m = _reflection(np.broadcast_to(shots_m[:, None], spreads_m.shape), spreads_m)
    offset_m = np.linalg.norm(spreads_m - shots_m[:, None], axis=-1)[:, :-1]
    return [
        Record(
            f"{n + 1:03d}",
            shots_m[n],
            spreads_m[n, :-1],
            _traces(random, x, (diving_s(x), 0.6), (reflected_s[n, :-1], 1.0)),
            bed_m[n, -1],
        )
        for n, x in enumerate(offset_m)
    ]


def record_refraction(random: np.random.Generator) -> list[Record]:
    """A reversed line along the valley, with geophones close together near each end."""
    near_m = np.r_[np.geomspace(2, 300, 24), np.arange(380, 1300, 80)]
    north_m = np.r_[-1300, near_m - 1300, 1300 - near_m[::-1], 1300]
    line_m = _on_surface(np.column_stack([0 * north_m, north_m]))
    depth_m = glacier.thickness_m(0 * north_m, north_m)[:, None] * (np.arange(1000) + 0.5) / 1000
    delay_s = np.sum(
        np.gradient(depth_m, axis=1) * np.sqrt(velocity_m_s(depth_m) ** -2 - ROCK_M_S**-2), axis=1
    )
    records = []
    for name, end in (("south", 0), ("north", -1)):
        offset_m = np.linalg.norm(line_m[1:-1] - line_m[end], axis=1)
        head_s = np.where(offset_m > 600, offset_m / ROCK_M_S + delay_s[1:-1] + delay_s[end], 9.0)
        records.append(
            Record(
                name,
                line_m[end],
                line_m[1:-1],
                _traces(random, offset_m, (diving_s(offset_m), 1.0), (head_s, 0.5)),
            )
        )
    return records
