"""Radar traverses over the simulated glacier, with echoes from beside each too."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..radar.radargram import Radargram, Traces
from ..threads import threaded
from . import glacier
from .diffraction import Diffraction
from .echoes import Echoes, wander

FREQUENCY_MHZ, DT_NS, SAMPLES, DELAY_NS = 25.0, 4.0, 1100, 140.0
START_S = 1_778_400_000.0
# Patches of temperate ice: metres east and north of the middle of each, and its radius.
WET_PATCHES = ((-350.0, -1300.0, 260.0), (480.0, -650.0, 220.0))
_BED_COEFFICIENT, _SNOW_COEFFICIENT = -0.15, -0.13
_NOISE = 22.0
_ASIDE_M = np.arange(-100.0, 101, 2)
_FINE = 2  # diffractions are summed on a finer time axis


@dataclass(frozen=True)
class Route:
    name: str
    start_m: tuple[float, float]
    end_m: tuple[float, float]
    instrument: str
    separation_m: float = 4.0
    height_m: float = 0.0  # of a drone above the snow
    faint_m: tuple[float, float] | None = None  # where along the line the bed all but fades
    pause_m: tuple[float, float] | None = None  # where nothing was recorded
    rings: bool = False


ROUTES = (
    *(
        Route(
            f"across{n + 1}",
            (side * -1000 + shift, north),
            (side * 1000 + shift, north),
            "pulseekko",
            faint_m=(1150, 1400) if n == 3 else None,
        )
        for n, (north, side, shift) in enumerate(
            [(-1300, 1, -70), (-650, -1, -45), (0, 1, 0), (650, -1, 45), (1300, 1, 70)]
        )
    ),
    Route("along1", (-560, -1480), (-460, 1480), "mala", pause_m=(1750, 1900)),
    Route("along2", (50, 1480), (-50, -1480), "mala", separation_m=1.0, height_m=25.0),
    Route("along3", (460, -1480), (560, 1480), "gssi", separation_m=0.3, rings=True),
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


def _odometer_m(route: Route, length_m: float, rng: np.random.Generator) -> np.ndarray:
    """Even steps from a wheel; or, triggered by time, a varying pace with one long stop."""
    if route.instrument == "pulseekko":
        return np.arange(0, length_m, 2.0)
    pace = 1.9 * (1 + 0.2 * np.sin(np.arange(int(length_m)) / 70 + rng.uniform(0, 6)))
    pace[500:560] = 0
    along_m = np.cumsum(pace) - pace[0]
    return along_m[along_m < length_m]


def _strength(time_ns: np.ndarray) -> np.ndarray:
    """Spreading and loss."""
    return 4e7 / np.maximum(time_ns, 1) * np.exp(-time_ns / 2600)


def _as_heard(depth_m: np.ndarray, lower_m: np.ndarray, height_m: float) -> np.ndarray:
    """The depth under a line that has the time of the nearest point across it.

    `depth_m` is given at `_ASIDE_M`, where the surface is `lower_m` below that on the line.
    """
    below_m = np.maximum(depth_m + lower_m, 1)
    firn_m = np.arange(0.5, 150)
    # Firn and air are faster than ice, so a step aside costs less time than in solid ice.
    lever_m = np.interp(
        below_m, firn_m, np.cumsum(glacier.radar_m_ns(firn_m) / glacier.ICE_M_NS - 1)
    )
    lever_m += below_m + height_m * glacier.LIGHT_M_NS / glacier.ICE_M_NS
    return np.min(below_m + np.hypot(lever_m, _ASIDE_M) - lever_m, axis=1)


def _faint_layers(horizons: dict[str, np.ndarray]) -> list[tuple[np.ndarray, float]]:
    """Depth and coefficient of the many weak layers between the three that have names."""
    rng = np.random.default_rng(0)  # they belong to the glacier, not to the day's noise
    shares = np.arange(0.08, 0.72, 0.016) + rng.uniform(-0.005, 0.005, 40)
    named = np.array([share for share, _ in glacier.LAYERS.values()])
    apart = np.abs(shares[:, None] - named).min(axis=1) > 0.03
    return [
        (horizons["layer_1"] * share / named[0], rng.choice([-1, 1]) * rng.uniform(0.0008, 0.0022))
        for share in shares[apart]
    ]


def _scatterers(
    beneath_m: np.ndarray, along_m: np.ndarray, bed_m: np.ndarray, rng: np.random.Generator
) -> np.ndarray:
    """Rows of distance, depth and coefficient: voids, boulders under the bed, and water."""
    wet = np.zeros(len(along_m), dtype=bool)
    for east_m, north_m, radius_m in WET_PATCHES:
        wet |= np.linalg.norm(beneath_m - (east_m, north_m), axis=1) < radius_m
    kinds = (  # places, shares of the thickness, and the coefficient's size
        (rng.integers(len(along_m), size=14), (0.1, 0.9), 0.005),
        (rng.integers(len(along_m), size=250), (1.03, 1.2), 0.004),
        (np.flatnonzero(wet), (0.68, 0.98), 0.004),
    )
    return np.hstack(
        [
            (
                along_m[at],
                np.maximum(rng.uniform(*shares, len(at)) * bed_m[at], 10),
                rng.normal(0, size, len(at)),
            )
            for at, shares, size in kinds
        ]
    ).T


def _fading(along_m: np.ndarray, rng: np.random.Generator) -> np.ndarray:
    return 1 + 0.3 * np.sin(along_m / rng.uniform(40, 90) + rng.uniform(0, 6))


def _diffracted(waves: Diffraction, points: np.ndarray, is_surface: bool) -> np.ndarray:
    echoes = Echoes.silence(len(waves.along_m), _FINE * SAMPLES, DT_NS / _FINE)
    time_ns, weight = map(np.vstack, zip(*waves.arrivals(points, is_surface)))
    echoes.add(time_ns + DELAY_NS, weight * _strength(time_ns))
    return echoes.recorded(waves.pulse(DT_NS / _FINE, FREQUENCY_MHZ, is_surface))[:, ::_FINE]


def record_traverse(route: Route, random: np.random.Generator) -> tuple[Radargram, np.ndarray]:
    """The line as recorded, with its true positions, and those as metres east and north."""
    rng = random
    start, end = np.array(route.start_m, dtype=float), np.array(route.end_m, dtype=float)
    length_m = float(np.linalg.norm(end - start))
    along_m = _odometer_m(route, length_m, rng)
    clock_s = np.arange(len(along_m))
    if route.pause_m:
        recorded = (along_m < route.pause_m[0]) | (along_m > route.pause_m[1])
        along_m, clock_s = along_m[recorded], clock_s[recorded]
    traces = np.zeros((len(along_m), SAMPLES))
    height_m = route.height_m * (1 + 0.07 * wander(rng, len(along_m), 12))
    air_ns = 2 * height_m / glacier.LIGHT_M_NS

    ground_m = np.arange(-150, length_m + 150, 1.5)
    beneath_m = start + np.outer(ground_m / length_m, end - start)
    across = (end - start)[::-1] * [-1, 1] / length_m
    beside_m = (beneath_m[:, None] + _ASIDE_M[:, None] * across).transpose(2, 0, 1)
    surface_m, depths = glacier.surface_m(*beneath_m.T), glacier.horizons_m(*beside_m)
    lower_m = surface_m[:, None] - glacier.surface_m(*beside_m)
    horizons = {
        name: _as_heard(depth_m, lower_m, route.height_m) for name, depth_m in depths.items()
    }
    named = [(horizons[name], coefficient) for name, (_, coefficient) in glacier.LAYERS.items()]
    layers = [(depth_m[::6], coefficient) for depth_m, coefficient in named] + [
        (_as_heard(depth_m[::6], lower_m[::6], route.height_m), coefficient)
        for depth_m, coefficient in _faint_layers(depths)
    ]
    fadings = [_fading(along_m, rng) for _ in layers]

    def layering() -> np.ndarray:
        found = np.zeros_like(traces)
        for (depth_m, coefficient), fading in zip(layers, fadings):
            emerges_m, time_ns = _normal_rays(
                ground_m[::6], surface_m[::6], depth_m, route.separation_m
            )
            time_ns = air_ns + np.interp(along_m, np.maximum.accumulate(emerges_m), time_ns)
            strength = coefficient * fading * _strength(time_ns)
            add_pulses(found, time_ns + DELAY_NS, strength, DT_NS, FREQUENCY_MHZ)
        return found

    if route.height_m:
        snow_ns = np.hypot(air_ns, route.separation_m / glacier.LIGHT_M_NS)
        add_pulses(
            traces, snow_ns + DELAY_NS, _SNOW_COEFFICIENT * _strength(snow_ns), DT_NS, FREQUENCY_MHZ
        )

    # A rough bed has no single ray to each trace, so its echo is summed from all its points.
    waves = Diffraction(along_m, height_m, ground_m, surface_m, route.separation_m)
    brightness = _fading(ground_m, rng)
    if route.faint_m:
        brightness *= 1 - 0.9 * np.exp(
            -(((ground_m - np.mean(route.faint_m)) / np.ptp(route.faint_m) * 2) ** 6)
        )
    bed = np.column_stack([ground_m, np.maximum(horizons["bed"], 1), _BED_COEFFICIENT * brightness])
    scatterers = _scatterers(beneath_m, ground_m, horizons["bed"], rng)
    parts: tuple[Callable[[], np.ndarray], ...] = (
        partial(_diffracted, waves, bed, True),
        layering,
        partial(_diffracted, waves, scatterers, False),
    )
    traces += sum(threaded(lambda part: part(), parts))

    direct_ns = np.full(len(along_m), DELAY_NS + route.separation_m / glacier.LIGHT_M_NS)
    add_pulses(traces, direct_ns, np.array(24000.0), DT_NS, FREQUENCY_MHZ)
    since_ns = np.maximum(DT_NS * np.arange(SAMPLES) - DELAY_NS, 0)
    traces += 150 + 3 * since_ns * np.exp(-since_ns / 250) + rng.normal(0, _NOISE, traces.shape)
    if route.rings:  # a loose cable: the same in every trace, and slow to die
        traces += (
            500 * np.exp(-since_ns / 250) * np.sin(2 * np.pi * FREQUENCY_MHZ / 1000 * since_ns)
        )
        for late_ns in (3850, 4010):
            add_pulses(traces, direct_ns + late_ns, np.array(4 * _NOISE), DT_NS, FREQUENCY_MHZ)

    points_m = start + np.outer(along_m / length_m, end - start)
    longitude, latitude = glacier.FRAME.unproject(points_m)
    line = Radargram(
        route.name,
        Traces.of(traces),
        DT_NS * np.arange(SAMPLES) - DELAY_NS,
        along_m if route.instrument == "pulseekko" else np.full(len(along_m), np.nan),
        longitude,
        latitude,
        glacier.surface_m(*points_m.T) + height_m,
        START_S + 3000 * ROUTES.index(route) + clock_s,
        FREQUENCY_MHZ,
        route.separation_m,
    )
    return line, points_m
