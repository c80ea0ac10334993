"""Attenuation in ice from the power of echoes, and the reflectivity that is left over."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..constants import ICE_VELOCITY_M_US, LIGHT_M_NS, LIGHT_M_US
from ..numerics import group_means, robust_sd

_CELLS, _CELL_PICKS = 600, (1, 3, 8, 24)  # picks are averaged in cells, to find patches of bed
_TRIALS_DB_KM = np.arange(-10, 100, 0.5)
_PATCH_DB, _PATCH_SDS = 4.0, 4.2  # a patch stands out by both: an even spread splits at 3.5 sd
_STRAY_SDS, _LEAST_STRAY_DB = 3.5, 1.0  # a cell so far from its level is left out
_BLOCKS = 12  # stretches that are left out in turn. Reflectivity is alike over long ways
_LEAST_PICKS, _LEAST_CELLS, _LEAST_LAYERS = 10, 25, 3
_LOCAL_SD_DB_KM = 3.0  # how much attenuation changes within a survey, where no relief shows it


class Powers(NamedTuple):
    """Echoes in their order along the lines. `power_db` has had its spreading taken out, which
    grows by `spreading_db_m` with each metre of depth.
    """

    points_m: np.ndarray
    depth_m: np.ndarray
    depth_sd_m: np.ndarray
    power_db: np.ndarray
    spreading_db_m: np.ndarray

    def take(self, rows: np.ndarray) -> Powers:
        return Powers(*(column[rows] for column in self))

    def reflectivity_db(self, attenuation_db_km: np.ndarray | float) -> np.ndarray:
        return self.power_db + 2 * attenuation_db_km * self.depth_m / 1000


@dataclass(frozen=True)
class Attenuation:
    """One way. `span_m` is the range of the depths, and `patch_db` how much a patch stood out."""

    db_km: float = np.nan
    fit_sd_db_km: float = np.inf
    span_m: float = 0.0
    patch_db: float = 0.0

    def unseen_sd_db_km(self, trend_db: float) -> float:
        """From a reflectivity that changes by `trend_db` over the range of the depths."""
        return trend_db / (2 * self.span_m / 1000) if self.span_m else np.inf

    def sd_db_km(self, trend_db: float) -> float:
        return float(np.hypot(self.fit_sd_db_km, self.unseen_sd_db_km(trend_db)))


def spreading_db(depth_m: np.ndarray, air_ns: np.ndarray) -> np.ndarray:
    """20 log₁₀ (2 (h + z / n)): what a mirror's echo loses from a height h and a depth z."""
    return 20 * np.log10(air_ns * LIGHT_M_NS + 2 * depth_m * ICE_VELOCITY_M_US / LIGHT_M_US)


def _regression(echoes: Powers, kind: np.ndarray, block: np.ndarray) -> tuple[float, float]:
    """Of power on depth, with a level for each `kind`, and its jackknife error over the blocks.

    Errors of the depths would flatten the line, so their part is taken out of the sums.
    """
    depth_m, power_db = echoes.depth_m - echoes.depth_m.mean(), echoes.power_db
    terms = (
        np.ones(len(kind)),
        depth_m,
        power_db,
        depth_m**2 - echoes.depth_sd_m**2,
        depth_m * power_db - echoes.spreading_db_m * echoes.depth_sd_m**2,
    )
    blocks = block.max() + 1
    sums = np.array([np.bincount(2 * block + kind, term, 2 * blocks) for term in terms])
    sums = sums.reshape(5, blocks, 2)
    count, z, p, zz, zp = sums.sum(axis=1, keepdims=True) - np.insert(sums, 0, 0, axis=1)
    count = np.maximum(count, 1)
    spread = np.sum(zz - z * z / count, axis=1)
    if spread.min() <= 1e-9 * np.sum(echoes.depth_m**2):
        return np.nan, np.inf
    whole, *without = -500 * np.sum(zp - z * p / count, axis=1) / spread
    return float(whole), float(np.sqrt((blocks - 1) * np.var(without)))


def _split(level_db: np.ndarray) -> tuple[float, float, float]:
    """The best parting into two levels: the scatter about them, the threshold, and their step."""
    ordered, count = np.sort(level_db - level_db.mean()), len(level_db)
    low = np.arange(1, count)
    step_db = -np.cumsum(ordered)[:-1] * count / (low * (count - low))
    best = int(np.argmax(step_db**2 * low * (count - low)))
    within = ordered.var() - (step_db**2 * low * (count - low))[best] / count**2
    return np.sqrt(max(within, 0)), ordered[best : best + 2].mean() + level_db.mean(), step_db[best]


def _kinds(echoes: Powers, cell_picks: int) -> tuple[float, np.ndarray, np.ndarray, float]:
    """How clearly cells of so many picks part in two; 1 for the picks of a brighter bed; which
    picks are near their kind's level; and the step.

    Strays lie at the edges of patches, and at the ends of migrated lines, which are dim.
    """
    centres = np.unique(echoes.points_m[::cell_picks], axis=0)
    cell = cKDTree(centres).query(echoes.points_m)[1]
    if len(centres) < _LEAST_CELLS:
        return 0.0, 0 * cell, cell >= 0, 0.0
    cells = Powers(centres, *(group_means(cell, column) for column in echoes[1:]))
    levels_db = np.array([cells.reflectivity_db(trial) for trial in _TRIALS_DB_KM])
    (sd_db, threshold_db, step_db), best = min((_split(row), n) for n, row in enumerate(levels_db))
    clarity = step_db / max(sd_db, 1e-9) * (step_db > _PATCH_DB)
    is_bright = (levels_db[best] > threshold_db) * int(clarity > _PATCH_SDS)
    for kind in np.unique(is_bright):
        levels_db[:, is_bright == kind] -= np.c_[np.median(levels_db[:, is_bright == kind], axis=1)]
    left_db = levels_db[np.abs(levels_db).sum(axis=1).argmin()]
    is_clean = np.abs(left_db) <= max(_STRAY_SDS * robust_sd(left_db), _LEAST_STRAY_DB)
    return clarity, is_bright[cell], is_clean[cell], step_db * is_bright.max()


def attenuation_from_bed(echoes: Powers) -> Attenuation:
    """The attenuation N in ice, one way in dB/km, from how the bed's echo weakens with depth.

    P = R − 2 N z is fitted with errors in both. It holds where the bed's reflectivity R does not go
    with its depth. A wet trough would break that, so if some N parts the bed cleanly into two
    levels of R, each gets its own.

    Parameters
    ----------
    echoes : depths z in m with their errors, and powers P in dB with `spreading_db` added back

    Sources
    -------
    Jacobel et al. 2009.
    """
    count = len(echoes.depth_m)
    if count < _LEAST_PICKS:
        return Attenuation()
    sizes = {max(size, count // _CELLS) for size in _CELL_PICKS}
    _, kind, kept, patch_db = max(
        (_kinds(echoes, size) for size in sorted(sizes)), key=lambda k: k[0]
    )
    echoes, kind = echoes.take(kept), kind[kept]
    block = np.arange(len(kind)) * min(_BLOCKS, len(kind)) // len(kind)
    db_km, sd_db_km = _regression(echoes, kind, block)
    # Relief within the stretches must show the same, unless something drifts along the line.
    group = 2 * block + kind
    depth_m, power_db = (
        v - group_means(group, v)[group] for v in (echoes.depth_m, echoes.power_db)
    )
    local, local_sd = _regression(
        echoes._replace(depth_m=depth_m, power_db=power_db), 0 * kind, block
    )
    drift = np.nan_to_num(np.sqrt(max((local - db_km) ** 2 - local_sd**2, 0)))
    return Attenuation(db_km, float(np.hypot(sd_db_km, drift)), np.ptp(echoes.depth_m), patch_db)


def attenuation_from_layers(echoes: Powers, layer: np.ndarray) -> Attenuation:
    """The attenuation in ice, one way in dB/km, from the same line through internal layers.

    It holds if deep layers reflect as well as shallow ones, and only for the ice that they span,
    which is colder than that below. Each layer is left out in turn for the error.

    Parameters
    ----------
    echoes : as for `attenuation_from_bed`
    layer : the layer of each echo

    Sources
    -------
    Matsuoka et al. 2010.
    """
    present, layer = np.unique(layer, return_inverse=True)
    if len(present) < _LEAST_LAYERS:
        return Attenuation()
    return Attenuation(*_regression(echoes, 0 * layer, layer), np.ptp(echoes.depth_m))


def pooled(parts: Sequence[Attenuation], whole: Attenuation, trend_db: float) -> np.ndarray:
    """Each part's attenuation and error, drawn towards the whole survey's as far as it is unsure.

    Parts that agree within their errors all get the survey's, and so make no stripes on a map.
    """
    value, sd = np.transpose([(part.db_km, part.sd_db_km(trend_db)) for part in parts])
    if len(parts) == 1:
        return np.array([[whole.db_km], [whole.sd_db_km(trend_db)]])
    departure, weight = np.nan_to_num(value - whole.db_km), 1 / (sd**2 + _LOCAL_SD_DB_KM**2)
    beyond_errors = np.where(np.isfinite(sd), departure**2 - sd**2, 0)
    variance = max(weight @ beyond_errors / max(weight.sum(), 1e-12), 0)
    share = variance / (variance + sd**2 + 1e-12)
    prior = np.hypot(_LOCAL_SD_DB_KM, whole.sd_db_km(trend_db))
    local_sd = 1 / np.sqrt(1 / np.maximum(sd, 1e-6) ** 2 + 1 / prior**2)
    return np.array([whole.db_km + share * departure, local_sd])
