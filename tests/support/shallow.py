"""Simulated lines over snow, lake ice and valley glaciers, from a sledge or a drone.

They add to `varied.py`, whose units they share, and are scaled to 5 MHz to 2 GHz at the end.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from firnline.geophysics.radar.radargram import Traces
from firnline.geophysics.simulation.glacier import LIGHT_M_NS

from .varied import (
    _CYCLE_NS,
    _SAMPLES_PER_CYCLE,
    _WAVELENGTH_M,
    VariedLine,
    _amplitude,
    _Echoes,
    _Scene,
)

# The range of each kind's frequency in MHz, of its thickness in cycles, and its share of drones.
KINDS = {
    "snow on ground": ((400, 2000), (6, 40), 0.3),
    "snow on firn": ((250, 1600), (12, 70), 0.2),
    "lake ice": ((400, 2000), (5, 25), 0.6),
    "temperate ice": ((5, 100), (20, 110), 0.4),
}


class _Shallow(_Scene):
    def __init__(self, rng: np.random.Generator, kind: str) -> None:
        self.rng, (_, thickness, drones) = rng, KINDS[kind]
        self.flown, self.detected = self.chance(drones), self.chance(0.25)
        self.temperate, self.clean = kind == "temperate ice", kind == "lake ice"
        self.focused, self.echoing = self.detected or self.chance(0.5), self.clean
        self.count, self.usual = int(self.between(100, 450)), self.between(*thickness)
        self.spacing = self.between(0.25, 2 if self.temperate else 6)
        self.along_m = _WAVELENGTH_M * self.spacing * np.arange(self.count)
        self.air = (
            self.flown * self.between(7, 35) * np.exp(self.between(0.01, 0.1) * self.curve(30))
        )
        self.shape = self.curve(self.between(25, 200), rng.uniform(0, 0.8))
        self.shape -= self.shape.mean()
        step = self.between(
            *(0.005, 0.04) if self.clean else (0.04, 0.5 if self.temperate else 0.3)
        )
        self.shape *= min(step / np.std(np.diff(self.shape)), 0.3 * self.usual / np.std(self.shape))
        self.thickness = np.maximum(self.usual + self.shape, 3)
        self.bed = self.air + self.thickness
        self.cycles = self.bed.max() + self.usual * self.between(0.4, 3) + 6
        self.room = self.cycles - self.air.mean()
        samples, dt_ns = int(self.cycles * _SAMPLES_PER_CYCLE), _CYCLE_NS / _SAMPLES_PER_CYCLE
        self.echoes = _Echoes.silence(self.count, samples, dt_ns)
        self.time = self.echoes.time_ns / np.float32(_CYCLE_NS)
        self.ice = (self.time - self.air[:, None]).astype(np.float32)
        self.top_db = rng.uniform(0, 15) if self.clean else rng.uniform(10, 40)
        self.deep_db, self.surface_db = (
            self.top_db - rng.uniform(0, 20),
            self.top_db + rng.uniform(12, 25),
        )
        self.scatter_power = np.zeros(self.ice.shape, dtype=np.float32)

    def reflector(self, depth: np.ndarray, level_db: float, rough: float = 0.0) -> None:
        """With a level that wanders, and the train of echoes that a rough surface has."""
        rng = self.rng
        level_db = level_db + rng.uniform(1, 4) * self.curve(self.between(5, 80), 0.7)
        time = self.air + depth + 0.2 * rough * self.curve(2, 1)
        self.add(
            time, rng.choice([-1, 1]) * _amplitude(level_db) * (1 + 0.4 * rough * self.curve(1))
        )
        since = self.time - time[:, None].astype(np.float32)
        train = np.exp(-np.maximum(since, 0) / self.between(0.7, 6)) * (since > 0)
        self.scatter_power += (0.6 * rough * _amplitude(level_db)[:, None]) ** 2 * train

    def add_snow(self) -> float:
        """Crusts that follow the surface above and the ground below. It gives their level."""
        rng = self.rng
        for share in rng.uniform(0.1, 0.88, int(self.usual * self.between(0.05, 0.8))):
            depth = share * (self.usual + share * (self.thickness - self.usual))
            self.reflector(depth, self.ice_db(depth).mean() + rng.normal(0, 3))
        inside = (self.ice > 0) * (self.ice < self.thickness[:, None])
        self.scatter_power += _amplitude(self.ice_db(self.ice) - rng.uniform(3, 15)) ** 2 * inside
        return float(self.ice_db(self.thickness).mean())

    def add_ground(self, level_db: float) -> None:
        """Stones and soil under rough ground."""
        rng = self.rng
        self.reflector(self.thickness, level_db, rng.uniform(0.3, 1.2))
        below = np.maximum(self.ice - self.thickness[:, None], 0).astype(np.float32)
        fading = np.exp(-below / self.between(2, 25)) * (below > 0)
        self.scatter_power += _amplitude(level_db - rng.uniform(3, 15)) ** 2 * fading
        for _ in range(rng.integers(3)):
            under = self.between(3, 15) * (1 + 0.3 * self.curve(40, 0.5))
            self.reflector(self.thickness + under, level_db - rng.uniform(5, 15), 0.7)

    def add_firn(self, level_db: float) -> None:
        """Summer surfaces, of which any may be the loudest; and a crust that rivals the last."""
        rng, depth = self.rng, self.thickness
        self.reflector(depth, level_db, rng.uniform(0.1, 0.8))
        if self.chance(0.6):
            above = self.between(3.5, max(0.4 * self.usual, 4)) * (1 + 0.1 * self.curve(60))
            self.reflector(np.maximum(depth - above, 1), level_db + rng.normal(-3, 3), 0.3)
        for year in range(rng.integers(4)):
            depth = depth + self.between(4, self.usual) * (1 + 0.15 * self.curve(60))
            self.reflector(depth, level_db + rng.normal(-4 - 4 * year, 3), rng.uniform(0.1, 0.8))


def shallow_line(seed: int) -> VariedLine:
    """The same seed gives the same line. The kinds take turns."""
    kind, rng = list(KINDS)[seed % len(KINDS)], np.random.default_rng([seed, 1])
    scene = _Shallow(rng, kind)
    if scene.flown:
        scene.add_surface()
    if scene.temperate:
        scene.add_volume_scatter()
        scene.add_clutter()
        contrast_db = scene.add_bed()
    elif scene.clean:  # water outshines the top of the ice
        contrast_db = np.full(scene.count, level_db := scene.surface_db + rng.uniform(0, 15))
        for bounce in range(3):
            scene.reflector((1 + bounce) * scene.thickness, level_db - bounce * rng.uniform(10, 25))
    else:
        lead_db = rng.uniform(3, 18)
        add = scene.add_ground if kind == "snow on ground" else scene.add_firn
        add(max(scene.add_snow(), 3) + lead_db)
        contrast_db = np.full(scene.count, lead_db)
    scene.add_transmitter()
    line, scale = (
        scene.radargram(f"simulated_{seed}"),
        1000 / scene.between(*KINDS[kind][0]) / _CYCLE_NS,
    )
    is_cropped = scene.flown and scene.chance(0.3)  # the direct wave is gone
    first = np.searchsorted(line.twtt_ns, is_cropped * max(scene.air.min() - 5, 0) * _CYCLE_NS)
    line = replace(
        line,
        amplitude=Traces.of(line.amplitude[:][:, first:]),
        twtt_ns=scale * line.twtt_ns[first:],
        distance_m=scale * line.distance_m,
        elevation_m=1000 + scale * scene.air * _CYCLE_NS * LIGHT_M_NS / 2,
        frequency_mhz=line.frequency_mhz / scale,
    )
    surface_ns = np.where(scene.flown, scale * scene.air * _CYCLE_NS, np.nan)
    bed_ns, has_rivals = scale * scene.bed * _CYCLE_NS, kind == "snow on firn"
    return VariedLine(line, bed_ns, surface_ns, contrast_db, scale * _CYCLE_NS, has_rivals)
