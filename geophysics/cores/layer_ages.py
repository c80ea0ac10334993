"""A layer's age from every core that it passes, and how far they disagree."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ..constants import BED, CONFIDENT
from ..errors import FirnlineError
from ..feedback import note, warn
from ..firn.velocity_model import VelocityModel
from ..geodesy import to_geocentric
from ..wording import worded
from .dating import AgeScale, depth_at_core

_DISAGREES_SD, _LEAST_SD_A = 2.0, 1e-6


@dataclass(frozen=True)
class Core:
    """`model` gives the density of the firn there."""

    name: str
    longitude: float
    latitude: float
    scale: AgeScale
    model: VelocityModel


@dataclass(frozen=True)
class CoreAge:
    """One layer at one core, which its nearest pick is `distance_m` from.

    Of its errors, `shared_sd_m` is common to the depths at all cores, where a metre is `a_per_m`
    years; and `shared_sd_a` is common to their age scales.
    """

    core: str
    distance_m: float
    depth_m: float
    depth_sd_m: float
    age_a: float
    age_sd_a: float
    shared_sd_m: float = 0.0
    a_per_m: float = 0.0
    shared_sd_a: float = 0.0

    def covariance_a2(self, other: CoreAge) -> float:
        if other is self:
            return max(self.age_sd_a, _LEAST_SD_A) ** 2
        by_depth = self.a_per_m * other.a_per_m * min(self.shared_sd_m, other.shared_sd_m) ** 2
        return by_depth + self.shared_sd_a * other.shared_sd_a


@dataclass(frozen=True)
class Disagreement:
    """A layer's age at the second core less that at the first, and the error of that."""

    cores: tuple[str, str]
    age_a: float
    sd_a: float

    @property
    def is_significant(self) -> bool:
        return abs(self.age_a) > _DISAGREES_SD * self.sd_a


@dataclass(frozen=True)
class LayerAge:
    at_cores: list[CoreAge]

    @property
    def age(self) -> tuple[float, float]:
        """The weighted mean and its error.

        Where the cores disagree, the layer may be wrong at either. So the error then takes in
        their whole scatter, and does not shrink with their number.
        """
        age_a = np.array([at.age_a for at in self.at_cores])
        covariance = np.array([[a.covariance_a2(b) for a in self.at_cores] for b in self.at_cores])
        weight = 1 / np.diag(covariance) / np.sum(1 / np.diag(covariance))
        mean_a, common = float(weight @ age_a), covariance.min() * (len(age_a) > 1)
        excess = np.maximum((age_a - mean_a) ** 2 - np.diag(covariance) + common, 0).mean()
        return mean_a, float(np.sqrt(weight @ covariance @ weight + excess))

    @property
    def disagreements(self) -> list[Disagreement]:
        """Errors that two cores share move both ages alike, and so excuse no difference."""
        return [
            Disagreement(
                (a.core, b.core),
                b.age_a - a.age_a,
                max(a.age_sd_a**2 + b.age_sd_a**2 - 2 * a.covariance_a2(b), 0) ** 0.5,
            )
            for a, b in combinations(self.at_cores, 2)
        ]

    @property
    def may_slip(self) -> bool:
        return any(apart.is_significant for apart in self.disagreements)

    @property
    def spread_a(self) -> float:
        """From the youngest of the cores' ages to the oldest; NaN with one core."""
        return max((abs(disagreement.age_a) for disagreement in self.disagreements), default=np.nan)


def _shared_m(depth_m: float, stated_m: float, core: Core, cores: Sequence[Core]) -> float:
    """Sites with their own firn share only the velocity in ice, and with their own ties nothing."""
    model = core.model
    if all(other.model is model for other in cores):
        return stated_m
    of_ice_m = depth_m * model.velocity_sd_m_us[-1] / model.velocity_m_us[-1]
    return 0.0 if model.zero_m else min(stated_m, of_ice_m)


def date_layer(
    name: str,
    picks: np.ndarray,
    points_m: np.ndarray,
    cores: Sequence[Core],
    reach_m: float,
    correlation: float = 0.0,
) -> LayerAge | None:
    """`picks` has rows of depth, its error, confidence and the shared part of the error.
    `points_m` are their geocentric places.

    A core counts if a confident pick is within `reach_m` of it, and above its last date.
    `correlation` is that between the errors of the cores' age scales.
    """
    found, reasons = [], []
    for core in cores:
        distance_m = np.linalg.norm(points_m - to_geocentric(core.longitude, core.latitude), axis=1)
        near = (distance_m <= reach_m) & np.isfinite(picks[:, 0])
        sure = near & (picks[:, 2] >= CONFIDENT)
        if not sure.any():
            reasons.append(
                worded(
                    "has no {}pick within {:g} m of {}",
                    ["confident " * bool(near.any()), reach_m, core.name],
                )
            )
            continue
        depth = depth_at_core(distance_m[sure], picks[sure, 0], picks[sure, 1])
        age = core.scale.at(*depth, core.model)
        if np.isnan(age[0]):
            reasons.append(
                worded("lies at {:.1f} m, below the last date of {}", [depth[0], core.name])
            )
            continue
        nearest = np.flatnonzero(sure)[distance_m[sure].argmin()]
        shared_m = _shared_m(depth[0], min(np.nan_to_num(picks[nearest, 3]), depth[1]), core, cores)
        a_per_m, scale_sd_a = core.scale.sensitivity(*depth, core.model)
        shared = shared_m, a_per_m, np.sqrt(correlation) * scale_sd_a
        found.append(CoreAge(core.name, float(distance_m[nearest]), *depth, *age, *shared))
    if not found:
        warn("{} was not dated: it {}.", [name, ", and ".join(reasons)])
        return None
    for reason in reasons:
        note("{} {}.", [name, reason])
    layer = LayerAge(found)
    for disagreement in layer.disagreements:
        if disagreement.is_significant:
            warn(
                "{} is {:.3g} ± {:.2g} years {} at {} than at {}. It may slip onto another layer "
                "between them, or an age scale may be off. Its age's error includes this.",
                [
                    name,
                    abs(disagreement.age_a),
                    disagreement.sd_a,
                    "older" if disagreement.age_a > 0 else "younger",
                    disagreement.cores[1],
                    disagreement.cores[0],
                ],
            )
    return layer


def date_layers(
    horizons: Mapping[str, np.ndarray],
    picks: np.ndarray,
    points_m: np.ndarray,
    cores: Sequence[Core],
    reach_m: float,
    correlation: float,
) -> dict[str, LayerAge]:
    """`date_layer` for the rows of each horizon but the bed. Some layer must get an age."""
    tried = (
        (name, date_layer(name, picks[rows], points_m[rows], cores, reach_m, correlation))
        for name, rows in horizons.items()
        if name != BED
    )
    layers = {name: layer for name, layer in tried if layer}
    if not layers:
        raise FirnlineError(
            "No layer could be dated; the warnings say why. Check {LOCATION}, {MAX_DISTANCE} and "
            "the table's depths."
        )
    used = {at.core for layer in layers.values() for at in layer.at_cores}
    for core in (core for core in cores if core.name not in used):
        warn("{} dates no layer, and so checks none. The notes say why.", [core.name])
    return layers


def ages_by_pick(layers: Mapping[str, LayerAge], horizons: Mapping[str, np.ndarray]) -> np.ndarray:
    """Each pick's age, its error, and the spread between the cores; NaN if it is not dated."""
    ages_a = np.full((3, sum(map(len, horizons.values()))), np.nan)
    for name, layer in layers.items():
        ages_a[:, horizons[name]] = np.c_[[*layer.age, layer.spread_a]]
    return ages_a
