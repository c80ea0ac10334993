"""A core from the simulated glacier's site: its dielectric log and its ages."""

from __future__ import annotations

import numpy as np

from . import glacier

LENGTH_M, ACCUMULATION_M_WE_A = 200.0, 0.25


def acid_peaks() -> tuple[np.ndarray, np.ndarray]:
    """Depths, and heights in µS/m: one at each named layer, and lesser ones between."""
    rng = np.random.default_rng(5)
    layers_m = [glacier.horizons_m(*glacier.SITE_M)[name] for name in glacier.LAYERS]
    depth_m = np.r_[layers_m, rng.uniform(3, 1.3 * LENGTH_M, 40)]
    return depth_m, np.r_[30, 34, 28, rng.uniform(3, 14, 40)]


def ice_conductivity_us_m(depth_m: np.ndarray) -> np.ndarray:
    """A steady background, and the acid peaks."""
    peaks = zip(*acid_peaks())
    return 14 + np.sum(
        [height * np.exp(-(((depth_m - at_m) / 0.12) ** 2)) for at_m, height in peaks], axis=0
    )


def dielectric_log(random: np.random.Generator) -> dict[str, np.ndarray]:
    """As measured at 250 kHz."""
    rng = random
    depth_m = np.arange(0.5, LENGTH_M, 0.02)
    ice = 3.12 - 1j * ice_conductivity_us_m(depth_m) * 1e-6 / (2 * np.pi * 250e3 * 8.854e-12)
    firn = (1 + glacier.density_kg_m3(depth_m) / 919.7 * (ice ** (1 / 3) - 1)) ** 3
    noise = rng.normal(1, [[0.002], [0.02]], (2, len(depth_m)))
    return {
        "depth_m": depth_m.round(2),
        "permittivity": (firn.real * noise[0]).round(4),
        "loss_factor": (-firn.imag * noise[1]).round(4),
    }


def second_core(random: np.random.Generator) -> dict[str, np.ndarray]:
    """Conductivity from a site with less snow. `true_depth_m` is the matching depth in the first
    core.
    """
    rng = random
    depth_m = np.arange(2.0, 120.0, 0.02)
    matching_m = 1.15 * depth_m + 0.8 * np.sin(depth_m / 17)
    measured = ice_conductivity_us_m(matching_m) * (
        glacier.density_kg_m3(depth_m) / 917
    ) ** 1.6 + rng.normal(0, 0.6, len(depth_m))
    return {
        "depth_m": depth_m.round(2),
        "conductivity_us_m": measured.round(2),
        "true_depth_m": matching_m.round(3),
    }


def ages() -> dict[str, np.ndarray]:
    """Steady snowfall, thinned by uniform vertical strain."""
    depth_m = np.arange(0.25, float(glacier.thickness_m(*glacier.SITE_M)), 0.5)
    mass_m = np.cumsum(glacier.density_kg_m3(depth_m)) * 0.5 / 1000
    dated = slice(9, int(2 * LENGTH_M), 10)
    age_a = -mass_m[-1] / ACCUMULATION_M_WE_A * np.log(1 - mass_m[dated] / mass_m[-1])
    return {
        "depth_m": depth_m[dated] + 0.25,
        "age_a": age_a.round(1),
        "age_sd_a": (1 + 0.01 * age_a).round(1),
    }
