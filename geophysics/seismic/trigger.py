"""How long after the record's time zero the shot really went off."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..feedback import note, warn
from ..numerics import robust_sd

_SIGNIFICANT_SDS = 2.5  # short of this, the record's own time zero stands
_NEAREST, _NEAR_ENOUGH_M = 5, 12.0  # so many offsets are used, if the first is this near
_PICK_SD_S = 2.5e-4
# Firn is slower above the first ray than between the first geophones. In firn of many shapes, that
# adds this share of the time to the nearest geophone, give or take as much again.
_SLOWER_TOP = 0.15
_COLUMN_SHARE = 0.03  # of its delay: how much the firn may differ from where it was measured
_BENDS_SDS = 1.5  # a bend that is missed passes for a delay, so little evidence will do


@dataclass(frozen=True)
class Delay:
    """It is taken off all of a shot's times. NaN if nothing shows it."""

    time_s: float = np.nan
    sd_s: float = np.nan

    @property
    def is_known(self) -> bool:
        return bool(np.isfinite(self.time_s))

    def if_significant(self) -> Delay:
        if abs(self.time_s) > _SIGNIFICANT_SDS * self.sd_s or not self.is_known:
            return self
        return Delay(0.0, float(np.hypot(self.time_s, self.sd_s)))


def tell_of(delay: Delay) -> None:
    """Nothing is said of a delay that the user gave, or of none."""
    if delay.sd_s > 0 and delay.time_s:
        (warn if abs(delay.time_s) > _SIGNIFICANT_SDS * delay.sd_s else note)(
            "The first breaks put the shot {:+.1f} ± {:.1f} ms from the record's time zero, which "
            "is taken off its times. A thin cover of snow would look the same. Set "
            "{TRIGGER_DELAY} if you know it.",
            [1000 * delay.time_s, 1000 * delay.sd_s],
        )


def surface_delay(offset_m: np.ndarray, time_s: np.ndarray) -> Delay:
    """From the first breaks nearest to a shot on the surface, carried back to the shot."""
    known = np.isfinite(offset_m + time_s)
    offset_m, time_s = offset_m[known], time_s[known]
    nearest_m = np.unique(np.round(offset_m, 1))[:_NEAREST]
    if len(nearest_m) < 3 or nearest_m[0] > _NEAR_ENOUGH_M:
        return Delay()
    near = offset_m < nearest_m[-1] + 0.1
    offset_m, time_s = offset_m[near], time_s[near]
    # The nearer a geophone, the more it says.
    weight = 1 / (offset_m + nearest_m[1] - nearest_m[0])
    for count in (3, 2) if len(nearest_m) == _NEAREST else (2,):
        design = np.vander(offset_m, count, increasing=True)
        fitting = np.linalg.pinv(design * weight[:, None]) * weight
        terms = fitting @ time_s
        scatter_s = np.sqrt(np.sum((design @ terms - time_s) ** 2) / (len(time_s) - count))
        if terms[-1] < -_BENDS_SDS * max(scatter_s, _PICK_SD_S) * np.linalg.norm(fitting[-1]):
            break  # the curve bends as in firn
    unseen_s = _SLOWER_TOP * offset_m.min() * terms[1]
    if terms[1] <= 0:
        return Delay()
    noise_s = max(scatter_s, _PICK_SD_S) * np.linalg.norm(fitting[0])
    return Delay(float(terms[0] - unseen_s), float(np.hypot(noise_s, unseen_s))).if_significant()


def column_delay(
    expected_s: np.ndarray, time_s: np.ndarray, late_s: np.ndarray, ice_sd_s: float
) -> Delay:
    """From first breaks against those of a known column, whose firn makes them `late_s`."""
    miss_s = time_s - expected_s
    errors_s = robust_sd(miss_s), _COLUMN_SHARE * np.median(late_s), 2 * _PICK_SD_S, ice_sd_s
    return Delay(float(np.median(miss_s)), float(np.linalg.norm(errors_s))).if_significant()
