"""Radar traverses over the simulated glacier, by ray tracing in the vertical plane of each line."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..radar.radargram import Radargram, Traces
from . import glacier

FREQUENCY_MHZ, DT_NS, SAMPLES, DELAY_NS = 25.0, 4.0, 1100, 140.0
START_S = 1_778_400_000.0


@dataclass(frozen=True)
class Route:
    name: str
    start_m: tuple[float, float]
    end_m: tuple[float, float]
    instrument: str
    separation_m: float = 4.0


ROUTES = (
    *(
        Route(
            f"across{n + 1}",
            (side * -1000 + shift, north),
            (side * 1000 + shift, north),
            "pulseekko",
        )
        for n, (north, side, shift) in enumerate(
            [(-1300, 1, -70), (-650, -1, -45), (0, 1, 0), (650, -1, 45), (1300, 1, 70)]
        )
    ),
    Route("along1", (-560, -1480), (-460, 1480), "mala"),
    Route("along2", (50, 1480), (-50, -1480), "mala"),
    Route("along3", (460, -1480), (560, 1480), "gssi", separation_m=0.3),
)


def add_pulses(
    traces: np.ndarray,
    time_ns: np.ndarray,
    strength: np.ndarray,
    dt_ns: float,
    frequency_mhz: float,
) -> None:
    """Add a Ricker pulse to each trace at its own time; none where that is NaN."""
    rows = np.flatnonzero((time_ns > 0) & (time_ns < dt_ns * traces.shape[1]))
    reach = int(2000 / frequency_mhz / dt_ns)
    columns = np.round(time_ns[rows, None] / dt_ns).astype(int) + np.arange(-reach, reach + 1)
    u2 = (np.pi * frequency_mhz / 1000 * (columns * dt_ns - time_ns[rows, None])) ** 2
    pulses = np.broadcast_to(strength, len(traces))[rows, None] * (1 - 2 * u2) * np.exp(-u2)
    inside = (columns >= 0) & (columns < traces.shape[1])
    traces[np.broadcast_to(rows[:, None], columns.shape)[inside], columns[inside]] += pulses[inside]


def _normal_rays(
    along_m: np.ndarray, surface_m: np.ndarray, depth_m: np.ndarray, separation_m: float
) -> tuple[np.ndarray, np.ndarray]:
    """Where and when the rays that leave a reflector at right angles reach the surface."""
    tilt = np.arctan(np.gradient(surface_m, along_m))
    dip = np.arctan(np.gradient(depth_m - surface_m, along_m)) + tilt  # against the surface
    slab_m = depth_m[:, None] * np.cos(tilt[:, None]) / 100
    velocity = glacier.radar_m_ns(slab_m * (np.arange(100) + 0.5))
    sine = np.clip(
        np.sin(dip[:, None]) * velocity / glacier.radar_m_ns(depth_m[:, None]), -0.99, 0.99
    )
    cosine = np.sqrt(1 - sine**2)
    emerges_m = along_m + np.sum(slab_m * sine / cosine, axis=1) - depth_m * np.sin(tilt)
    time_ns = 2 * np.sum(slab_m / (velocity * cosine), axis=1)
    mean_square = np.sum(velocity, axis=1) / np.sum(1 / velocity, axis=1)
    return emerges_m, np.sqrt(time_ns**2 + separation_m**2 / mean_square)


def _odometer_m(route: Route, length_m: float, random: np.random.Generator) -> np.ndarray:
    """Even steps from a wheel; or, triggered by time, a varying pace with one long stop."""
    if route.instrument == "pulseekko":
        return np.arange(0, length_m, 2.0)
    pace = 1.9 * (1 + 0.2 * np.sin(np.arange(int(length_m)) / 70 + random.uniform(0, 6)))
    pace[500:560] = 0
    along_m = np.cumsum(pace) - pace[0]
    return along_m[along_m < length_m]


def record_traverse(route: Route, random: np.random.Generator) -> tuple[Radargram, np.ndarray]:
    """The line as recorded, with its true positions, and those as metres east and north."""
    start, end = np.array(route.start_m, dtype=float), np.array(route.end_m, dtype=float)
    length_m = float(np.linalg.norm(end - start))
    along_m = _odometer_m(route, length_m, random)
    traces = np.zeros((len(along_m), SAMPLES))

    def echo(time_ns: np.ndarray, coefficient: np.ndarray | float) -> None:
        strength = coefficient * 4e7 / time_ns * np.exp(-time_ns / 2600)  # spreading and loss
        add_pulses(traces, time_ns + DELAY_NS, strength, DT_NS, FREQUENCY_MHZ)

    beneath_m = np.arange(-150, length_m + 150, 2.0)
    east_m, north_m = (start + np.outer(beneath_m / length_m, end - start)).T
    surface_m = glacier.surface_m(east_m, north_m)
    horizons = glacier.horizons_m(east_m, north_m)
    for name, depth_m in horizons.items():
        emerges_m, time_ns = _normal_rays(
            beneath_m, surface_m, np.maximum(depth_m, 1), route.separation_m
        )
        coefficient = glacier.LAYERS[name][1] if name in glacier.LAYERS else -0.15
        fading = 1 + 0.3 * np.sin(along_m / random.uniform(40, 90) + random.uniform(0, 6))
        echo(np.interp(along_m, np.maximum.accumulate(emerges_m), time_ns), coefficient * fading)
    # Clutter: voids in the ice, and boulders just under the bed.
    for share in (*random.uniform(0.1, 0.9, 14), *random.uniform(1.04, 1.2, 25)):
        at = random.integers(len(beneath_m))
        depth = max(share * horizons["bed"][at], 10.0)
        range_m = np.hypot(along_m - beneath_m[at], depth)
        slowness = np.mean(1 / glacier.radar_m_ns(np.linspace(0, depth, 50)))
        echo(2 * range_m * slowness, random.normal(0, 0.005) * (depth / range_m) ** 6)

    direct_ns = np.full(len(along_m), DELAY_NS + route.separation_m / glacier.LIGHT_M_NS)
    add_pulses(traces, direct_ns, np.array(24000.0), DT_NS, FREQUENCY_MHZ)
    since_ns = np.maximum(DT_NS * np.arange(SAMPLES) - DELAY_NS, 0)
    traces += 150 + 3 * since_ns * np.exp(-since_ns / 250) + random.normal(0, 22, traces.shape)

    points_m = start + np.outer(along_m / length_m, end - start)
    longitude, latitude = glacier.FRAME.unproject(points_m)
    line = Radargram(
        route.name,
        Traces.of(traces),
        DT_NS * np.arange(SAMPLES) - DELAY_NS,
        along_m if route.instrument == "pulseekko" else np.full(len(along_m), np.nan),
        longitude,
        latitude,
        glacier.surface_m(*points_m.T),
        START_S + 3000 * ROUTES.index(route) + np.arange(len(along_m)),
        FREQUENCY_MHZ,
        route.separation_m,
    )
    return line, points_m
