"""Simulated radar lines of every kind, with their true bed: evidence to fit and test a tracker on.

Each draws its own radar, platform, ice, bed and faults from wide ranges. Times are in cycles of
the pulse until the end, and levels are in decibels above the noise.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.ndimage import gaussian_filter, gaussian_filter1d, uniform_filter1d
from scipy.special import expit

from firnline.geophysics.radar.radargram import Radargram, Traces
from firnline.geophysics.simulation.echoes import Echoes, wander
from firnline.geophysics.simulation.glacier import ICE_M_NS, LIGHT_M_NS

_CYCLE_NS, _SAMPLES_PER_CYCLE = 40.0, 6
_WAVELENGTH_M = _CYCLE_NS * ICE_M_NS
_SCATTERERS_AT_ONCE = 256


class _Echoes(Echoes):
    """With diffractions and speckle."""

    def add_points(
        self,
        along_m: np.ndarray,
        points: np.ndarray,
        air_m: np.ndarray | float = 0.0,
        delay_ns: float = 0.0,
        beam_rad: float = 0.6,
    ) -> None:
        """A hyperbola for each row of distance, vertical two-way time in the ice, and strength.

        Refraction makes ice under air look shallower by its index, which sets the curvature.
        """
        air_ns, index = 2 * air_m / LIGHT_M_NS, LIGHT_M_NS / ICE_M_NS
        for first in range(0, len(points), _SCATTERERS_AT_ONCE):
            at_m, ice_ns, strength = points[first : first + _SCATTERERS_AT_ONCE].T[..., None]
            vertical_ns = air_ns + ice_ns
            mean_square = ICE_M_NS**2 * (index**2 * air_ns + ice_ns) / vertical_ns
            aside_ns2 = 4 * (along_m - at_m) ** 2 / mean_square
            fading = np.exp(-np.minimum(aside_ns2 / (beam_rad * vertical_ns) ** 2, 9))
            time_ns = delay_ns + np.sqrt(vertical_ns**2 + aside_ns2)
            self.add(time_ns, strength * fading * (fading > 1e-3))

    def add_scatter(self, rng: np.random.Generator, strength: np.ndarray, grain: float = 0) -> None:
        """Speckle of this strength in each sample, alike over `grain` traces."""
        speckle = rng.standard_normal(self.spikes.shape, dtype=np.float32)
        if grain > 0.3:
            speckle = gaussian_filter1d(speckle, grain, axis=0, truncate=2.5)
            speckle /= speckle.std()
        self.spikes[:] += strength * speckle


@dataclass(frozen=True)
class VariedLine:
    """The truth is NaN where there is no bed in the record, or no air under the antenna.

    `contrast_db` is the bed echo's level over the noise and scatter that it arrives in.
    """

    line: Radargram
    bed_ns: np.ndarray
    surface_ns: np.ndarray
    contrast_db: np.ndarray
    cycle_ns: float = _CYCLE_NS
    has_rivals: bool = False  # the echoes do not show which of several reflectors is meant


def _amplitude(level_db: np.ndarray | float) -> np.ndarray:
    return np.exp(np.asarray(level_db, dtype=np.float32) * np.float32(np.log(10) / 20))


class _Scene:
    """The geometry of one line, and the echoes that it has gathered so far."""

    def __init__(self, rng: np.random.Generator) -> None:
        self.rng = rng
        self.flown = self.chance(0.35)
        self.detected = self.chance(0.8 if self.flown else 0.25)
        self.focused = self.detected or self.chance(0.6)
        self.temperate = self.chance(0.2)  # scatter all through, and a rough bed barely above it
        self.clean = not self.temperate and self.chance(0.25)
        self.echoing = not self.temperate and self.chance(
            0.12
        )  # a shallow, loud bed, whose multiples show
        self.count, self.cycles = int(rng.integers(300, 600)), self.between(60, 300)
        self.spacing = self.between(0.5, 6) if self.detected else self.between(0.25, 2)
        self.along_m = _WAVELENGTH_M * self.spacing * np.arange(self.count)
        self.echoes = _Echoes.silence(
            self.count, int(self.cycles * _SAMPLES_PER_CYCLE), _CYCLE_NS / _SAMPLES_PER_CYCLE
        )
        self.time = self.echoes.time_ns / np.float32(_CYCLE_NS)
        self.air = np.zeros(self.count)
        if self.flown:
            relief = self.between(0.01, 0.3) * self.curve(
                self.between(30, 400), rng.uniform(0, 0.7)
            )
            self.air = max(self.between(0.04, 0.3) * self.cycles, 7) * np.exp(relief)
        self.room = self.cycles - self.air.mean()
        self.thickness = self._thickness()
        self.usual = self.thickness[self.thickness > 0].mean() if self.thickness.any() else 1.0
        self.bed = self.air + self.thickness
        self.ice = (self.time - self.air[:, None]).astype(np.float32)
        self.top_db, self.deep_db = rng.uniform(10, 65), rng.uniform(-25, 22)
        self.surface_db = self.top_db + rng.uniform(10, 30)
        self.scatter_power = np.zeros(self.ice.shape, dtype=np.float32)

    def chance(self, share: float) -> bool:
        return bool(self.rng.random() < share)

    def between(self, low: float, high: float) -> float:
        """Spread evenly in its logarithm."""
        return float(np.exp(self.rng.uniform(np.log(low), np.log(high))))

    def curve(self, length: float, roughness: float = 0.0) -> np.ndarray:
        return wander(self.rng, self.count, length, roughness)

    def patches(self, share: float, length: float) -> np.ndarray:
        """Near 1 along about this share of the line, and near 0 elsewhere."""
        curve = self.curve(length)
        return expit(12 * (np.quantile(curve, share) - curve) / np.std(curve))

    def add(self, time: np.ndarray, strength: np.ndarray | float) -> None:
        self.echoes.add(time * _CYCLE_NS, strength)

    def _thickness(self) -> np.ndarray:
        """A quarter of the records end above the bed. Others lose it, or run off the ice."""
        rng = self.rng
        mean = self.room * (rng.uniform(1.3, 4) if self.chance(0.22) else rng.uniform(0.15, 0.92))
        mean = self.room * rng.uniform(0.15, 0.45) if self.echoing else mean
        shape = self.curve(self.between(40, 400), rng.uniform(0, 1))
        if self.chance(0.3):
            shape = 0.3 * shape - 4 * (np.linspace(-1, 1, self.count) - rng.uniform(-0.5, 0.5)) ** 2
        shape -= shape.mean()
        # Cycles a trace: the steepest is a slope of 25°, or a rugged bed seen from far apart.
        step = self.between(0.03, 0.9) * min(self.spacing, 1.5)
        if self.spacing > 1.5 and not self.temperate and self.chance(0.35):
            shape, step = self.curve(self.between(15, 100), 1), rng.uniform(1, 4)
            shape -= shape.mean()
        if self.chance(0.1):  # under a shelf, or a radar that hardly moved
            step = self.between(1e-4, 0.01)
        relief = min(step / np.std(np.diff(shape)), 0.45 * min(mean, self.room) / np.std(shape))
        thickness = np.maximum(mean + relief * shape, 0 if self.flown else 1)
        if self.flown and self.chance(0.3):  # beyond an ice front
            thickness[: int(rng.uniform(0.2, 0.9) * self.count)] = 0
        return thickness

    def ice_db(self, depth: np.ndarray) -> np.ndarray:
        """The level of the layers, which spreading and absorption bring down."""
        reference = min(self.usual, self.room)
        depth = np.maximum(depth, 0)
        fallen = 0.5 * depth / reference + 0.5 * np.log1p(depth / 3) / np.log1p(reference / 3)
        return self.top_db + (min(self.deep_db, self.top_db) - self.top_db) * fallen

    def add_layers(self) -> None:
        rng, mean = self.rng, self.usual
        reach = min(rng.uniform(0.5, 0.98) * mean, 1.1 * self.room)
        dense = self.chance(0.8 if mean > self.room else 0.3 if self.clean else 0.55)
        count = int(reach * self.between(0.15, 1.5)) if dense else int(rng.integers(0, 6))
        count *= not self.temperate
        if not dense:
            self.deep_db += 15
        depth = rng.uniform(2, max(reach, 3), (count, 1))
        # Deep layers drape the bed, and shallow ones follow the snowfall.
        draped = uniform_filter1d(self.thickness, int(self.between(3, 60)), mode="nearest") / mean
        folds = self.between(0.003, 0.1) * self.curve(self.between(15, 150))
        depth = depth * (1 + (draped - 1) * (depth / mean) ** rng.uniform(0, 1) + folds)
        fading = np.array([self.curve(self.between(5, 100)) for _ in range(count)])
        level_db = self.ice_db(depth) + rng.normal(0, rng.uniform(2, 7), (count, 1))
        level_db = level_db + rng.uniform(0, 4) * fading.reshape(depth.shape)
        if dense and self.chance(0.4):
            level_db -= rng.uniform(5, 25) * self.patches(rng.uniform(0.1, 0.4), 20)
        strength = rng.choice([-1, 1], (count, 1)) * _amplitude(level_db)
        self.add(self.air + depth, strength * (depth < self.thickness - 1))

    def add_volume_scatter(self) -> None:
        """Firn and crevasses all through, and the water in temperate ice in patches."""
        # What lies beside the line goes on arriving after the bed.
        rng, lasting = self.rng, self.between(0.2 if self.temperate else 0.02, 2) * self.usual
        after = np.maximum(self.ice - self.thickness[:, None].astype(np.float32), 0)
        inside = (
            (self.ice > 0) * np.exp(-after / np.float32(lasting)) * (self.thickness > 0)[:, None]
        )
        blotches = gaussian_filter(
            rng.normal(size=(self.count // 4 + 1, len(self.time) // 12 + 1)), self.between(0.7, 4)
        )
        blotches_db = np.kron(blotches / blotches.std(), np.ones((4, 12)))[
            : self.count, : len(self.time)
        ]
        inside *= _amplitude(rng.uniform(0, 4) * blotches_db) ** 2
        if self.chance(0.6):
            below_db = rng.uniform(0, 20) + rng.uniform(0, 4) * self.curve(10)[:, None]
            self.scatter_power += _amplitude(self.ice_db(self.ice) - below_db) ** 2 * inside
        if self.temperate or self.chance(0.3):
            level_db = (
                rng.uniform(12 if self.temperate else 3, 30)
                + rng.uniform(0, 4) * self.curve(20)[:, None]
            )
            wet = self.patches(
                min(rng.uniform(0.2, 1.4) + self.temperate, 1), self.between(15, 200)
            )[:, None]
            top = rng.uniform(-0.6, 0.3 if self.temperate else 0.8) + 0.2 * self.curve(
                self.between(8, 100), 0.7
            )
            top = (top * np.minimum(self.thickness, self.room))[:, None]
            below = (self.ice - top).astype(np.float32)
            level_db = level_db - rng.uniform(0, 25) * (self.ice / self.usual - 0.6)
            fade_in = expit(below / self.between(0.5, 8))
            self.scatter_power += _amplitude(np.minimum(level_db, 70)) ** 2 * wet * fade_in * inside

    def add_clutter(self) -> None:
        """Hyperbolas from voids, or their focused spots; and streaks from beside the line."""
        rng, count = self.rng, int(self.between(3, 300))
        trace = rng.integers(self.count, size=count)
        depth = np.maximum(rng.uniform(0.02, 1.3, count) * self.thickness[trace], 2)
        level_db = np.maximum(self.ice_db(depth), 0) + rng.normal(rng.uniform(-5, 12), 5, count)
        points = np.column_stack([self.along_m[trace], depth * _CYCLE_NS, _amplitude(level_db)])
        beam_rad = self.between(0.02, 0.4) if self.focused else rng.uniform(0.3, 0.8)
        air_m = self.air * _CYCLE_NS * LIGHT_M_NS / 2
        self.echoes.add_points(self.along_m, points, air_m, beam_rad=beam_rad)
        if self.flown and self.chance(0.5):  # crevasses and icebergs, whose tails run far down
            loud = points[:20] * [1, 0, 0] + [0, 0, _amplitude(self.top_db - rng.uniform(0, 20))]
            self.echoes.add_points(self.along_m, loud, air_m, beam_rad=self.between(0.5, 3))
        for at, start, strength in zip(trace[: rng.integers(6)], depth, points[:, 2]):
            away = np.arange(self.count) - at
            streak = (
                start + rng.normal(0, 0.6) * min(self.spacing, 1.5) * away + self.curve(10, 0.7)
            )
            strength = strength * np.exp(-((away / self.between(10, 60)) ** 2)) * (streak > 2)
            self.add(self.air + streak, strength * (1 + 0.5 * self.curve(2)))

    def add_bed(self) -> np.ndarray:
        """A first echo and its train, with side echoes and multiples. Returns the contrast."""
        rng, trace = self.rng, np.arange(self.count)
        sample = np.clip((self.bed - 1) * _SAMPLES_PER_CYCLE, 0, len(self.time) - 1).astype(int)
        around_db = 10 * np.log10(
            1 + uniform_filter1d(self.scatter_power[trace, sample], 15).clip(0)
        )
        level_db = np.quantile(around_db, 0.7) + self.between(22 if self.echoing else 6, 48)
        if self.temperate:
            level_db = around_db + rng.uniform(4, 18)
        level_db -= (
            (not self.temperate)
            * rng.uniform(0, 25)
            * np.log(np.maximum(self.thickness / self.usual, 0.2))
        )
        if not self.clean:
            level_db += rng.uniform(1, 6) * self.curve(self.between(5, 100), 0.7)
        if self.chance(0.45):
            faint_db = around_db + (rng.uniform(3, 9) if self.chance(0.6) else -20)
            faint = self.patches(rng.uniform(0.1, 0.6), self.between(15, 150))
            level_db -= np.maximum(level_db - faint_db, 0) * faint
        if self.flown and self.chance(0.2):  # afloat, the base can outshine the surface
            level_db += self.surface_db + rng.uniform(-15, 10) - np.median(level_db)
        if self.flown:
            level_db = np.minimum(level_db, self.surface_db + 12)
        strength = rng.choice([-1, 1]) * _amplitude(level_db) * (self.thickness > 0)
        diffuse = 0.0 if self.clean or self.chance(0.15) else self.between(0.15, 2)
        diffuse = self.between(0.5, 2) if self.temperate else diffuse
        self.add(self.bed, strength * (1 + min(diffuse, 0.7) * self.curve(1)) / max(diffuse, 1))
        since = np.maximum(self.time - self.bed[:, None].astype(np.float32), 0)
        train = (1 + since / self.between(8 if self.temperate else 1, 60)) ** -rng.uniform(2, 5) * (
            since > 0
        )
        self.scatter_power += (min(diffuse, 1) * strength[:, None]) ** 2 * train
        for _ in range(0 if self.clean else rng.integers(3)):
            aside = self.bed + self.between(2, 20) * (1 + 0.7 * self.curve(60, 0.6))
            share = _amplitude(-rng.uniform(3, 20)) * self.patches(rng.uniform(0.1, 0.5), 30)
            self.add(aside, share * strength * (1 + 0.6 * self.curve(1)))
        if self.echoing or self.chance(0.3):
            for path in (self.thickness, self.air)[: 1 + self.flown]:
                self.add(self.bed + path, -strength * _amplitude(-self.between(6, 30)))
        return level_db - around_db

    def add_surface(self) -> None:
        rng = self.rng
        level_db = self.surface_db + rng.uniform(0, 4) * self.curve(3, 1)
        strength = -_amplitude(level_db)
        self.add(self.air, strength)
        if self.chance(0.8):  # loudest off water, and never quite on time
            loss_db = rng.uniform(25, 55) - rng.uniform(5, 20) * (self.thickness == 0)
            self.add(2 * self.air * rng.normal(1, 0.015), strength * _amplitude(-loss_db))
        if not self.clean:
            tail = (1 + np.abs(self.ice) / self.between(0.7, 6)) ** -rng.uniform(2.5, 5)
            # A compressed chirp has side lobes before its peak.
            tail *= np.where(self.ice > 0, 1, self.detected * self.between(1e-4, 0.05))
            self.scatter_power += (strength[:, None] * _amplitude(-rng.uniform(5, 25))) ** 2 * tail

    def add_transmitter(self) -> None:
        """The direct wave, and the instrument's ringing."""
        rng, everywhere = self.rng, np.ones(self.count)
        level_db = self.top_db + (rng.uniform(0, 40) if self.flown else rng.uniform(25, 45))
        self.add(0.3 * everywhere, _amplitude(level_db))
        lasting = self.between(0.3, 2)
        if self.flown and self.detected:
            lasting = rng.uniform(0.05, 0.3) * self.air.min()
        time = rng.uniform(0.3, 6 * lasting, (30, 1))
        strength = _amplitude(level_db - 10) * np.exp(-time / lasting) * rng.normal(size=(30, 1))
        self.add(time * everywhere, strength)
        for _ in range(rng.integers(1, 5) if self.chance(0.2) else 0):
            strength = _amplitude(rng.uniform(0, 16)) * (1 + 0.1 * self.curve(50))
            self.add(rng.uniform(0, self.cycles) * everywhere, strength)

    def traces(self) -> np.ndarray:
        """In phase and in quadrature."""
        rng = self.rng
        cycles = np.arange(-4 * _SAMPLES_PER_CYCLE, 4 * _SAMPLES_PER_CYCLE + 1) / _SAMPLES_PER_CYCLE
        pulse = np.exp(-((cycles / self.between(0.45, 1.2)) ** 2)) * np.exp(
            1j * (2 * np.pi * cycles + rng.uniform(-0.8, 0.8))
        )
        unit = 1 / np.linalg.norm(pulse)
        self.echoes.add_scatter(
            rng, unit * np.sqrt(self.scatter_power), self.between(0.2, 2) / self.spacing
        )
        noise_db = np.zeros(self.count)
        if self.chance(0.3):
            noise_db += rng.uniform(3, 15) * self.patches(
                rng.uniform(0.05, 0.4), self.between(1, 50)
            )
        self.echoes.add_scatter(rng, unit * _amplitude(noise_db)[:, None])
        coupling_db = self.between(0.1, 0.5 if self.flown else 3) * self.curve(
            self.between(2, 50), 1
        )
        parts = [self.echoes.recorded(part) for part in (pulse.real, pulse.imag)]
        return (parts[0] + 1j * parts[1]) * _amplitude(coupling_db)[:, None]

    def radargram(self, name: str) -> Radargram:
        """The traces as they might reach us: gained, clipped, or turned into power."""
        rng, traces, time_ns = self.rng, self.traces(), self.echoes.time_ns.astype(float)
        # The bed is drawn where migration would put it, even where hyperbolas are left in.
        history = ["time_zero: simulated", "migration: simulated"]
        if self.chance(0.3) and not self.flown:
            traces = traces * (1 + self.time) ** rng.uniform(0.5, 1.6)
            if self.chance(0.25):
                size = int(self.between(15, 60) * _SAMPLES_PER_CYCLE)
                traces /= np.sqrt(
                    np.abs(uniform_filter1d(traces.real.astype(float) ** 2, size)) + 1e-6
                )
            history.append("gain: simulated")
        if self.chance(0.2) and not self.flown:
            limit = np.quantile(np.abs(traces[::8]), rng.uniform(0.9, 0.995))
            traces = traces * np.minimum(limit / np.maximum(np.abs(traces), 1e-9), 1)
        if self.detected:
            power = (traces.real if self.chance(0.15) else np.abs(traces)) ** 2
            if self.chance(0.3):  # pulse compression wraps the transmitted pulse round to the end
                tail = np.exp((self.time - self.cycles) / self.between(0.5, 8))
                power += (
                    np.median(power[:, -60:])
                    * self.between(3, 1000)
                    * tail
                    * _amplitude(3 * self.curve(3))[:, None]
                )
            power = uniform_filter1d(power, int(rng.choice([1, 1, 2, 3, 8])), axis=0)
            if self.chance(0.3):
                power = np.maximum(power, np.quantile(power[::8], rng.uniform(0.05, 0.4)))
            every = int(rng.choice([1, 2, 3, 4]))
            traces, time_ns = np.abs(power[:, ::every]), time_ns[::every]
            history += [
                f"{step}: simulated" for step in ("detection", "dewow", "bandpass", "background")
            ]
        line = Radargram.new(name, Traces.of(traces.real.astype(np.float32)), time_ns)
        return replace(
            line,
            distance_m=self.along_m,
            elevation_m=1000 + self.air * _CYCLE_NS * LIGHT_M_NS / 2,
            frequency_mhz=1000 / _CYCLE_NS,
            history=tuple(history),
        )


def varied_line(seed: int) -> VariedLine:
    """The same seed gives the same line."""
    scene = _Scene(np.random.default_rng(seed))
    scene.add_layers()
    if not scene.clean:
        scene.add_volume_scatter()
        if scene.chance(0.6):
            scene.add_clutter()
    if scene.flown:
        scene.add_surface()
    contrast_db = scene.add_bed()
    scene.add_transmitter()
    return VariedLine(
        scene.radargram(f"simulated_{seed}"),
        np.where(scene.bed < scene.cycles - 1, scene.bed * _CYCLE_NS, np.nan),
        np.where(scene.flown, scene.air * _CYCLE_NS, np.nan),
        contrast_db,
    )
