"""Density against depth in dry firn: Herron and Langway's model, and its shape fitted to a log."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.optimize import least_squares
from scipy.special import expit, logit

from ..constants import ICE_DENSITY_KG_M3

GAS_CONSTANT_J_MOL_K = 8.314
CRITICAL_KG_M3, CLOSE_OFF_KG_M3 = 550.0, 830.0  # the grains are packed; the pores close
_CRITICAL, _CLOSE_OFF = logit(np.array([CRITICAL_KG_M3, CLOSE_OFF_KG_M3]) / ICE_DENSITY_KG_M3)
_USUAL_RATES_PER_M, _BUBBLY_RATE = (0.065, 0.029), 1.2  # see `shape_prior`
_SHAPE_SD = 0.15, 0.15, 0.08, 0.25  # with a climate
_ANY_SHAPE_SD = 0.25, 0.3, 0.3, 0.3  # with none
_STRETCH_M = 10  # real firn leaves the shape for so long, so close samples count as one
_ICE_SD_KG_M3, _PORES_SD_KG_M3 = 4, 30  # by how much: little in ice, and more in porous firn


@dataclass(frozen=True)
class Climate:
    temperature_c: float
    accumulation_m_we_a: float

    def rates_per_m(self) -> tuple[float, float]:
        """Rise of ln(ρ / (ρ_ice − ρ)) with depth above and below 550 kg/m³."""
        rt = GAS_CONSTANT_J_MOL_K * (self.temperature_c + 273.15)
        ice_mg_m3 = ICE_DENSITY_KG_M3 / 1000
        return (
            ice_mg_m3 * 11 * np.exp(-10160 / rt),
            ice_mg_m3 * 575 * np.exp(-21400 / rt) / np.sqrt(self.accumulation_m_we_a),
        )


def staged_density(depth_m: np.ndarray, shape: np.ndarray) -> np.ndarray:
    """Density whose logit is linear in depth in three stages, which end at 550 and 830 kg/m³.

    `shape` is the logit at the surface, the logarithms of the first two rates, and the logarithm
    of the third rate over the second. Rows of shapes give rows of profiles.
    """
    surface, first, second, third = np.moveaxis(np.atleast_1d(shape)[..., None], -2, 0)
    first, second, third = np.exp(first), np.exp(second), np.exp(second + third)
    critical_m = np.maximum(_CRITICAL - surface, 0) / first
    close_off_m = critical_m + np.maximum(_CLOSE_OFF - np.maximum(surface, _CRITICAL), 0) / second
    rise = (
        first * np.minimum(depth_m, critical_m)
        + second * (np.clip(depth_m, critical_m, close_off_m) - critical_m)
        + third * np.maximum(depth_m - close_off_m, 0)
    )
    return ICE_DENSITY_KG_M3 * expit(surface + rise)


def herron_langway(
    depth_m: np.ndarray, climate: Climate, surface_density_kg_m3: float
) -> np.ndarray:
    """The density of firn in kg/m³, from its climate.

    ln(ρ / (ρ_ice − ρ)) rises with depth at ρ_ice k₀ down to 550 kg/m³, and then at ρ_ice k₁ / √A,
    where k₀ = 11 exp(−10160 / RT) and k₁ = 575 exp(−21400 / RT). It holds for dry polar firn in a
    steady climate, and knows nothing of melt.

    Parameters
    ----------
    depth_m : below the surface, in m
    climate : the mean temperature T in °C, and the accumulation A in m w.e./a
    surface_density_kg_m3 : in kg/m³

    Sources
    -------
    Herron and Langway 1980.
    """
    shape = [logit(surface_density_kg_m3 / ICE_DENSITY_KG_M3), *np.log(climate.rates_per_m()), 0]
    return staged_density(depth_m, np.array(shape))


def shape_prior(
    climate: Climate | None, surface_density_kg_m3: float
) -> tuple[np.ndarray, np.ndarray]:
    """Mean and sd of the shape before any log is seen.

    With no climate, the rates span Herron and Langway's from the East Antarctic plateau to south
    Greenland. Bubbly ice compacts a little faster than their second stage predicts.
    """
    rates = climate.rates_per_m() if climate else _USUAL_RATES_PER_M
    mean = [logit(surface_density_kg_m3 / ICE_DENSITY_KG_M3), *np.log(rates), np.log(_BUBBLY_RATE)]
    return np.array(mean), np.array(_SHAPE_SD if climate else _ANY_SHAPE_SD)


def fit_shape(
    depth_m: np.ndarray, density_kg_m3: np.ndarray, prior: tuple[np.ndarray, np.ndarray]
) -> tuple[np.ndarray, np.ndarray]:
    """The most probable shape given a log, and its covariance."""
    mean, sd = prior
    porosity = np.clip(1 - density_kg_m3 / ICE_DENSITY_KG_M3, 0, 1)
    samples_per_stretch = max(1.0, _STRETCH_M * len(depth_m) / max(float(np.ptp(depth_m)), 1.0))
    error_kg_m3 = (_ICE_SD_KG_M3 + _PORES_SD_KG_M3 * porosity) * np.sqrt(samples_per_stretch)

    def misfit(shape: np.ndarray) -> np.ndarray:
        data = (staged_density(depth_m, shape) - density_kg_m3) / error_kg_m3
        return np.r_[data, (shape - mean) / sd]

    fit = least_squares(misfit, mean)
    excess = max(1.0, 2 * fit.cost / max(len(depth_m) / samples_per_stretch, 1.0))
    return fit.x, np.linalg.inv(fit.jac.T @ fit.jac) * excess
