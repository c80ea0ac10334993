"""The ice velocity from layers of known depth in a core (Hempel et al. 2000, Fig. 3)."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import stats

from ..constants import LIGHT_M_US
from ..errors import FirnlineError
from .ice import Ice
from .velocity_model import VelocityModel

_LEAST_SD_M = 0.05  # no core depth, and no pick, is better than this
_FALSE_ALARMS = 0.01
_POSSIBLE_M_US = (95, 280)  # from debris to light snow: half or twice that of ice lies beyond
_ONE_SD = 0.8413  # the normal distribution's quantile
_LEAST_KEPT = 0.6  # of the layers: a minority cannot overrule the rest


@dataclass(frozen=True)
class Calibration:
    """`offset_m` is radar depth less core depth, after the firn correction."""

    ice: Ice
    offset_m: float
    offset_sd_m: float
    model: VelocityModel
    radar_depth_m: np.ndarray
    core_depth_m: np.ndarray
    misfit: np.ndarray

    @property
    def miss_m(self) -> np.ndarray:
        return self.radar_depth_m - self.core_depth_m - self.offset_m

    def offsets_m(self, velocity_m_us: np.ndarray) -> np.ndarray:
        """Each layer's offset at each ice velocity. They meet at the right one."""
        return (
            np.outer(self.radar_depth_m, velocity_m_us / self.ice.velocity_m_us)
            - self.core_depth_m[:, None]
        )


def _line(
    design: np.ndarray, depth_m: np.ndarray, sd_m: np.ndarray, stated: bool
) -> tuple[np.ndarray, np.ndarray, float]:
    """Weighted least squares: the unknowns, their covariance, and the variance factor."""
    inverse = np.linalg.pinv(design / sd_m[:, None])
    unknowns = inverse @ (depth_m / sd_m)
    spare = len(depth_m) - 2
    factor = np.sum(((design @ unknowns - depth_m) / sd_m) ** 2) / spare if spare else 1.0
    # Errors found from the scatter of a few layers follow Student's t, not the normal curve.
    factor = (
        max(factor, 1.0)
        if stated or not spare
        else max(factor * stats.t.ppf(_ONE_SD, spare) ** 2, _LEAST_SD_M**2)
    )
    return unknowns, inverse @ inverse.T * factor, float(factor)


def _with_ice(model: VelocityModel, ice: Ice) -> VelocityModel:
    """The same firn over other ice: n − 1 is scaled, and the ice velocity's error replaced."""
    scale = (LIGHT_M_US / ice.velocity_m_us - 1) / (LIGHT_M_US / model.velocity_m_us[-1] - 1)
    velocity = LIGHT_M_US / (1 + scale * (LIGHT_M_US / model.velocity_m_us - 1))
    vacuum_ns = 2000 * model.depth_m / LIGHT_M_US
    old = model.velocity_sd_m_us[-1] / model.velocity_m_us[-1]
    new = ice.velocity_sd_m_us / ice.velocity_m_us

    def renewed(sd: np.ndarray, value: np.ndarray | float) -> np.ndarray:
        return np.sqrt(np.maximum(sd**2 - (old * value) ** 2, 0) + (new * value) ** 2)

    return replace(
        model,
        twtt_ns=vacuum_ns + scale * (model.twtt_ns - vacuum_ns),
        velocity_m_us=velocity,
        velocity_sd_m_us=renewed(model.velocity_sd_m_us / model.velocity_m_us, 1.0) * velocity,
        depth_sd_m=renewed(model.depth_sd_m, model.depth_m),
    )


def calibrate(
    twtt_ns: np.ndarray,
    depth_m: np.ndarray,
    sd_m: np.ndarray,
    model: VelocityModel,
    scale_sd: float = 0.0,
) -> Calibration:
    """The velocity in ice, from layers whose depths are known in a core.

    It fits core depth = scale × the model's depth − offset, for layers below the firn. One that the
    others cannot predict is left out, and marked in `misfit`.

    Parameters
    ----------
    twtt_ns : of each layer, in ns
    depth_m, sd_m : its depth in the core and the error, in m. The errors may be NaN throughout
    model : the velocity model that is to be scaled
    scale_sd : the relative error of the core's depths and the radar's clock

    Sources
    -------
    Hempel et al. 2000, Fig. 3.
    """
    if len(np.unique(twtt_ns)) < 2:
        raise FirnlineError(
            "calibration needs two layers or more, each with a twtt_ns and a depth_m."
        )
    stated = bool(np.all(sd_m > 0))
    sd_m = sd_m if stated else np.ones(len(sd_m))
    radar_m = model.depth_at(twtt_ns)
    design = np.column_stack([radar_m, -np.ones(len(radar_m))])
    kept = np.ones(len(radar_m), dtype=bool)
    while kept.sum() > max(3, _LEAST_KEPT * len(kept)):
        surprise = np.zeros(len(kept))
        for row in np.flatnonzero(kept):
            others = kept & (np.arange(len(kept)) != row)
            unknowns, covariance, factor = _line(
                design[others], depth_m[others], sd_m[others], stated
            )
            spread_m = np.sqrt(factor * sd_m[row] ** 2 + design[row] @ covariance @ design[row])
            surprise[row] = abs(design[row] @ unknowns - depth_m[row]) / spread_m
        chance = _FALSE_ALARMS / (2 * kept.sum())
        if surprise.max() < (
            stats.norm.isf(chance) if stated else stats.t.isf(5 * chance, kept.sum() - 3)
        ):
            break
        kept[surprise.argmax()] = False

    scaled = model
    for _ in range(4):  # the firn correction changes a little with the velocity
        design[:, 0] = scaled.depth_at(twtt_ns)
        (scale, offset_m), covariance, _ = _line(design[kept], depth_m[kept], sd_m[kept], stated)
        relative_sd = np.sqrt(covariance[0, 0] + scale_sd**2)
        ice = Ice(*(scaled.velocity_m_us[-1] * np.array([scale, relative_sd])).tolist())
        if not _POSSIBLE_M_US[0] < ice.velocity_m_us < _POSSIBLE_M_US[1]:
            raise FirnlineError(
                "the layers give {:.4g} m/µs, which is not ice. Check that times are two-way, and "
                "the units.",
                [ice.velocity_m_us],
            )
        scaled = _with_ice(model, ice)
    return Calibration(
        ice,
        float(offset_m),
        float(np.sqrt(covariance[1, 1])),
        scaled,
        scaled.depth_at(twtt_ns),
        depth_m,
        ~kept,
    )


def combined_sd_m(
    model: VelocityModel, twtt_sd_ns: np.ndarray, depth_sd_m: np.ndarray
) -> np.ndarray:
    """The errors of a layer's time and of its depth in the core, as one."""
    return np.hypot(depth_sd_m, twtt_sd_ns * model.velocity_m_us[-1] / 2000)
