"""Simulated surveys over close layers, with folds, fading and noise that differ with the seed."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.ndimage import gaussian_filter1d
from scipy.signal import hilbert

from firnline.geophysics.radar.radargram import Radargram, Traces
from firnline.geophysics.simulation import glacier
from firnline.geophysics.simulation.echoes import Echoes

CYCLE_NS, DT_NS, SPACING_M = 20.0, 2.5, 2.0
_WAVES = 12

Field = Callable[[np.ndarray], np.ndarray]


@dataclass(frozen=True)
class LayeredSurvey:
    """`layers_ns` holds the true times on each line, by layer and trace."""

    lines: list[Radargram]
    layers_ns: list[np.ndarray]


def _field(rng: np.random.Generator, length: float, count: int = 1) -> Field:
    """`count` random surfaces of unit variance, whose waves are about `length` traces long."""
    waves = rng.normal(size=(count, _WAVES, 2)) * 2 * np.pi / length / np.sqrt(2)
    phase = rng.uniform(0, 2 * np.pi, (count, _WAVES, 1))
    return lambda points: np.sin(waves @ points.T + phase).sum(axis=1) * np.sqrt(2 / _WAVES)


def layered_survey(
    seed: int, side: int = 3, traces: int = 500, layers: int = 30, folded: bool = False
) -> LayeredSurvey:
    """A grid of `side` lines each way. Every fourth seed gives recorded power.

    Layers are one to three cycles apart. Each fades on its own, all fade where they are steep, and
    in disturbed patches they all but vanish. Each line has its own small error of time zero.
    `folded` adds a belt of tight folds, as in a shear margin, and the radar's level ringing.
    """
    rng = np.random.default_rng([seed, 13])
    gaps_cycles = np.r_[8, rng.uniform(1, 3, layers - 1)]
    strength = rng.lognormal(0, 0.45, (layers, 1)) * rng.choice([-1, 1], (layers, 1))
    folds, wrinkles = _field(rng, rng.uniform(350, 900), 2), _field(rng, 90)
    own_gaps, own_fading, patches = (
        _field(rng, 500, layers),
        _field(rng, 250, layers),
        _field(rng, 220),
    )
    relief, noise = rng.uniform(0.04, 0.16), rng.uniform(0.25, 0.9)
    grain, disturbed_above = rng.choice([0, 0.7, 1.5]), rng.uniform(1.1, 2.2)
    depth = np.linspace(0, 1, layers)[:, None]
    more = np.random.default_rng([seed, 14])
    crumples, belt = _field(more, more.uniform(25, 80)), more.uniform(-0.3, 0.3) * traces
    fold_cycles, belt_traces = folded * more.uniform(1, 4), more.uniform(20, 60)

    def times_ns(points: np.ndarray) -> np.ndarray:
        upper, lower = folds(points)
        strain = relief * (upper + depth * lower + 0.08 * wrinkles(points))
        gaps = gaps_cycles[:, None] * np.exp(strain + 0.06 * own_gaps(points))
        within = np.exp(-(((points.sum(axis=1) - belt) / belt_traces) ** 4))
        lift = fold_cycles * within * crumples(points) * (0.4 + depth)
        return CYCLE_NS * (np.cumsum(gaps, axis=0) + lift)

    along, places = np.arange(traces) - traces / 2, traces * ((np.arange(side) + 0.5) / side - 0.5)
    routes = [np.column_stack([along, np.full(traces, at)]) for at in places]
    routes += [route[::-1, ::-1] for route in routes]
    truths = [times_ns(route) + rng.normal(0, 0.05 * CYCLE_NS) for route in routes]
    samples = int((np.max(truths) + 6 * CYCLE_NS) / DT_NS)
    cycles = np.arange(-24, 25) * DT_NS / CYCLE_NS
    pulse = np.exp(-((cycles / rng.uniform(0.45, 0.8)) ** 2)) * np.cos(2 * np.pi * cycles)
    lines = []
    for number, (route, truth_ns) in enumerate(zip(routes, truths)):
        steep = np.gradient(truth_ns, axis=1) / CYCLE_NS
        fading = np.exp(0.5 * own_fading(route) - (steep / 0.35) ** 2)
        fading /= 1 + np.exp(8 * (patches(route) - disturbed_above))
        echoes = Echoes.silence(traces, samples, DT_NS)
        echoes.add(truth_ns, strength * fading)
        for cycle in range(8 * folded):
            echoes.add(np.full(traces, cycle * CYCLE_NS), 6 * 0.8**cycle)
        scatter = rng.normal(size=(traces, samples))
        scatter = gaussian_filter1d(scatter, grain, axis=0) if grain else scatter
        echoes.spikes[:] += noise * scatter / scatter.std() / np.linalg.norm(pulse) * np.sqrt(0.5)
        amplitude, steps = echoes.recorded(pulse), ["time_zero", "bandpass"]
        if seed % 4 == 3:
            amplitude, steps = np.abs(hilbert(amplitude)) ** 2, ["detection"]
        longitude, latitude = glacier.FRAME.unproject(SPACING_M * route)
        lines.append(
            Radargram.new(
                f"simulated_{number + 1}",
                Traces.of(amplitude.astype(np.float32)),
                DT_NS * np.arange(samples),
                distance_m=SPACING_M * np.arange(traces),
                longitude=longitude,
                latitude=latitude,
                frequency_mhz=1000 / CYCLE_NS,
                history=tuple(f"{step}: simulated" for step in steps),
            )
        )
    return LayeredSurvey(lines, truths)
