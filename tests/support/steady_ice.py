"""Simulated layers in steady flow, and powers of a bed. They share no code with Firnline.

Layers are followed down in time, at the speed that continuity gives for a profile of shear.
"""

import numpy as np
from scipy.integrate import solve_ivp

from .small import placed

CORE = (-39, 72)
HEIGHT = np.linspace(0, 1, 2001)
SHEAR = {
    "plug": np.ones(len(HEIGHT)),
    "kinked": np.minimum(HEIGHT / 0.4, 1),
    "glen": 1 - (1 - HEIGHT) ** 4,
    "warm base": 1 - (1 - HEIGHT) ** 9,
    "dome": 1 - (1 - HEIGHT) ** 2.2,
}


def sunk_m(shear, thickness_m, accumulation_m_a, ages_a):
    """Depths in solid ice, by age and place."""
    flux = np.r_[0, np.cumsum(SHEAR[shear][1:] + SHEAR[shear][:-1])]

    def speed(_, depth_m):
        return accumulation_m_a * np.interp(1 - depth_m / thickness_m, HEIGHT, flux / flux[-1])

    return solve_ivp(speed, (0, ages_a[-1]), 0 * thickness_m, t_eval=ages_a, rtol=1e-7).y.T


def layered(shear, deepest=0.4, count=4, places=40, seed=0, noise_m=0.0, unsteady=0.0):
    """Picks, the core's ages under the first of them, and the true accumulations in m w.e./a.

    Those are by layer and place. `unsteady` is the scatter of the snowfall between centuries.
    """
    random, east_m = np.random.default_rng(seed), np.linspace(0, 20e3, places)
    thickness_m = 2000 + 200 * np.sin(east_m / 4e3)
    snow_m_a = 0.2 * (1 + 0.1 * np.sin(east_m / 3e3))
    steady_a = np.arange(0, 40e3, 100)
    rate = np.exp(unsteady * np.convolve(random.normal(size=408), np.ones(9) / 3, "valid"))
    true_a = np.r_[0, np.cumsum(100 / rate)[:-1]]
    depth_m = sunk_m(shear, thickness_m, snow_m_a, steady_a)
    last = np.searchsorted((depth_m / thickness_m).max(axis=1), deepest) - 1
    rows = np.linspace(0, last, count + 1)[1:].astype(int)
    names = [*(f"layer_{n}" for n in range(count)), "bed"]
    picked_m = np.vstack([depth_m[rows], thickness_m])
    picks = placed(np.tile(east_m, count + 1)) | {"horizon": np.repeat(names, places)}
    picks["depth_m"] = picked_m.ravel() + noise_m * random.normal(size=picked_m.size)
    picks["depth_sd_m"] = np.full(picked_m.size, noise_m)
    ages = {"depth_m": depth_m[: last + 3, 0], "age_a": true_a[: last + 3]}
    return picks, ages, 0.917 * np.outer(steady_a[rows] / true_a[rows], snow_m_a)


def bed_powers(
    seed=0,
    attenuation_db_km=12.0,
    wet=(0.55, 0.7),
    wet_db=10,
    rough_db=1.0,
    count=800,
    noise_m=3.0,
    height_m=0.0,
):
    """Picks over a rolling bed, and which of them are wet. The attenuation may change along them.

    Reflectivity wanders by `rough_db` over kilometres, and fades by 2 dB from pick to pick.
    """
    random, share = np.random.default_rng(seed), np.linspace(0, 1, count)
    turns = random.uniform(0, 2 * np.pi, 2)
    depth_m = 1500 + 300 * np.sin(9 * share + turns[0]) + 120 * np.sin(31 * share + turns[1])
    is_wet = (share > wet[0]) & (share < wet[1])
    wander = np.convolve(random.normal(size=count + 29), np.ones(30) / np.sqrt(30), "valid")
    echo = 10 ** ((wet_db * is_wet + rough_db * wander + random.normal(0, 2, count)) / 10)
    echo *= 10 ** (-attenuation_db_km * 2 * depth_m / 1e4) / (height_m + depth_m / 1.78) ** 2
    picks = placed(40e3 * share) | {"power_db": 10 * np.log10(echo) + 150, "depth_sd_m": noise_m}
    picks["depth_m"] = depth_m + noise_m * random.normal(size=count)
    return picks | ({"surface_twtt_ns": 2 * height_m / 0.299792458} if height_m else {}), is_wet
