"""Snow or firn of one density, and the water equivalent above a horizon."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..constants import (
    FASTEST_ICE_M_US,
    ICE_DENSITY_KG_M3,
    ICE_VELOCITY_M_US,
    SLOWEST_ICE_M_US,
    THIN_M,
)
from ..cores.dating import DENSITY_ERROR, water_equivalent_m
from ..feedback import note, warn
from .depth import Depths
from .ice import WATER_PERMITTIVITY, Ice
from .mixing import density_from_velocity, permittivity, velocity_from_density
from .velocity_model import VelocityModel

DENSEST_DRY_KG_M3 = 600.0  # seasonal snow that seems denser is wet
_DRY_ICE_M_US = (165.0, 172.0)  # with a density, such a velocity is that of the snow's own ice
_DRIER_THAN_DRY_PERCENT = -0.5  # what an error of 40 kg/m³ makes
_SAME_KG_M3 = 10.0  # a density this near that of dry snow was worked out from the velocity
_PIT_ERROR = 0.07  # of one pit's mean density, for the snow around it


def uniform_snow(density_kg_m3: float, density_sd_kg_m3: float, ice: Ice) -> VelocityModel:
    """Dry snow, by Looyenga's law."""
    around = density_kg_m3 + np.array([0, -1, 1])
    velocity, faster, slower = velocity_from_density(around, "looyenga", ice.velocity_m_us)
    sd_m_us = np.hypot(
        density_sd_kg_m3 * (faster - slower) / 2,
        ice.velocity_sd_m_us * density_kg_m3 / ICE_DENSITY_KG_M3,
    )
    model = VelocityModel.uniform(Ice(float(velocity), float(sd_m_us)))
    return replace(model, density_kg_m3=np.full(2, density_kg_m3))


def water_percent_in_snow(velocity_m_us: float, density_kg_m3: float) -> float:
    """The volume of water in snow of this whole density, by Looyenga's law for three parts."""
    snow, ice, water = (
        np.cbrt([*permittivity([velocity_m_us, ICE_VELOCITY_M_US]), WATER_PERMITTIVITY]) - 1
    )
    per_kg_m3 = ice / ICE_DENSITY_KG_M3
    return float(100 * (snow - per_kg_m3 * density_kg_m3) / (water - per_kg_m3 * 1000))


def wet_snow(snow: Ice, density_kg_m3: float, depth_m: float = 1.0) -> VelocityModel:
    """Water slows the wave, so its velocity gives the depth, and a weighed density the mass."""
    water = water_percent_in_snow(snow.velocity_m_us, density_kg_m3)
    if water < _DRIER_THAN_DRY_PERCENT:
        warn(
            "{:.0f} m/µs is faster than even dry snow of {:g} kg/m³. Check both.",
            [snow.velocity_m_us, density_kg_m3],
        )
    else:
        note(
            "{:.0f} m/µs gives the depths, and {:g} kg/m³ the mass. That is snow with {:.1f} % of "
            "water.",
            [snow.velocity_m_us, density_kg_m3, max(water, 0)],
        )
    return replace(VelocityModel.uniform(snow, depth_m), density_kg_m3=np.full(2, density_kg_m3))


def constant_model(ice: Ice, density_kg_m3: float | None, density_sd_kg_m3: float) -> VelocityModel:
    """For a survey with no velocity model: snow of a density, or else the velocity of `ice`."""
    is_snow = ice.velocity_m_us > FASTEST_ICE_M_US
    if density_kg_m3 and not _DRY_ICE_M_US[0] <= ice.velocity_m_us <= _DRY_ICE_M_US[1]:
        return wet_snow(ice, density_kg_m3)
    if ice.velocity_m_us <= SLOWEST_ICE_M_US:
        note(
            "{:g} ± {:.2g} m/µs is taken as debris, a rock glacier or wet snow. Its water "
            "equivalent needs a {SNOW_DENSITY}.",
            [ice.velocity_m_us, ice.velocity_sd_m_us],
        )
        return VelocityModel.uniform(ice)
    if density_kg_m3:
        model = uniform_snow(density_kg_m3, density_sd_kg_m3, ice)
        note("Dry snow of {:g} kg/m³ has {:.1f} m/µs.", [density_kg_m3, model.velocity_m_us[0]])
        return model
    if not is_snow:
        note(
            "With no velocity model, the ice is taken as solid, at {:.2f} m/µs.",
            [ice.velocity_m_us],
        )
        return VelocityModel.uniform(ice)
    note(
        "{:g} ± {:.2g} m/µs is taken as dry snow or firn of {:.0f} kg/m³. To change that error, "
        "set {ICE_VELOCITY_SD}.",
        [ice.velocity_m_us, ice.velocity_sd_m_us, density_from_velocity(ice.velocity_m_us)],
    )
    return VelocityModel.uniform(ice)


def warn_of_wet_snow(models: Sequence[VelocityModel], depth_m: np.ndarray) -> None:
    """A thin cover of one velocity, which is too slow for dry snow and is not that of ice."""
    for model in models if np.fmax.reduce(depth_m, initial=0) < THIN_M else ():
        velocity, dry_kg_m3 = model.velocity_m_us[0], density_from_velocity(model.velocity_m_us[0])
        is_known = np.ptp(model.velocity_m_us) or np.isfinite(model.density_kg_m3[0])
        is_ice = _DRY_ICE_M_US[0] <= velocity <= _DRY_ICE_M_US[1]
        if (
            not (is_known or is_ice)
            and velocity > SLOWEST_ICE_M_US
            and dry_kg_m3 > DENSEST_DRY_KG_M3
        ):
            warn(
                "The water equivalents take {:.0f} m/µs for {:.0f} kg/m³. If this is wet snow, "
                "they are far too high: give a pit's density with the velocity or the probes.",
                [velocity, min(dry_kg_m3, ICE_DENSITY_KG_M3)],
            )


def _mass_above(model: VelocityModel, depths: Depths) -> np.ndarray:
    mass_m, per_m = water_equivalent_m(model, depths.depth_m + model.zero_m)
    own_sd_m = np.sqrt(np.maximum(depths.depth_sd_m**2 - depths.shared_sd_m**2, 0))
    shared_per_m, velocity = per_m, model.velocity_m_us
    is_uniform, weighed_kg_m3 = np.ptp(velocity) == 0, model.density_kg_m3[0]
    if is_uniform and velocity[0] <= SLOWEST_ICE_M_US and np.isnan(weighed_kg_m3):
        return np.full((2, len(mass_m)), np.nan)  # rock or water: the velocity tells no mass
    is_weighed = abs(weighed_kg_m3 - density_from_velocity(velocity[0])) > _SAME_KG_M3
    if is_uniform and velocity[0] > FASTEST_ICE_M_US and not is_weighed:
        # The velocity is all that is known of the density. Faster snow is deeper but lighter.
        lighter = np.diff(density_from_velocity(velocity[0] + np.array([-0.5, 0.5])))[0] / 1000
        shared_per_m = per_m + velocity[0] * lighter
    parts = per_m * own_sd_m, shared_per_m * depths.shared_sd_m, DENSITY_ERROR * mass_m
    if is_uniform and is_weighed:
        parts = *parts[:2], _PIT_ERROR * mass_m
    return np.array([mass_m, np.linalg.norm(parts, axis=0)])


def water_equivalent(
    depths: Depths, models: Sequence[VelocityModel], weights: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The mass above each depth in metres of water, and its error. Weights are by site."""
    mass_m, sd_m = np.sum([w * _mass_above(model, depths) for model, w in zip(models, weights)], 0)
    return mass_m, sd_m
