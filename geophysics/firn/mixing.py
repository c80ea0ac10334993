"""Mixing laws between the density of dry firn and the velocity of radio waves in it.

Every law is scaled to give the chosen ice velocity at the density of ice: otherwise the firn
correction would go on growing below the firn. With ν the volume share of ice:

- `looyenga`: ∛ε = 1 + ν (∛ε_ice − 1)
- `linear`: n = 1 + ν (n_ice − 1)
- `kovacs`: n ∝ 1 + 0.000845 ρ
- `air_in_ice`, `ice_in_air`: Maxwell Garnett's two limits, spheres of one in the other
- `maxwell_garnett`: the mean of the two limits' densities
"""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..constants import ICE_DENSITY_KG_M3, ICE_VELOCITY_M_US, LIGHT_M_US
from ..errors import FirnlineError

COMPARED_LAWS = ("looyenga", "linear", "kovacs", "maxwell_garnett")
_KOVACS_M3_KG = 0.000845


def permittivity(velocity_m_us: ArrayLike) -> np.ndarray:
    """ε = (c / v)², for a medium of low loss."""
    return (LIGHT_M_US / np.asarray(velocity_m_us, dtype=float)) ** 2


def _inclusion_share(mixture: np.ndarray, host: ArrayLike, inclusion: ArrayLike) -> np.ndarray:
    """Maxwell Garnett's formula solved for the inclusions' share of the total volume."""
    host, inclusion = np.asarray(host), np.asarray(inclusion)
    return (mixture - host) / (mixture + 2 * host) * (inclusion + 2 * host) / (inclusion - host)


def density_from_velocity(
    velocity_m_us: ArrayLike, law: str = "looyenga", ice_velocity_m_us: float = ICE_VELOCITY_M_US
) -> np.ndarray:
    """Density in kg/m³. A velocity outside ice to air gives an impossible density, not an error."""
    firn, ice = permittivity(velocity_m_us), permittivity(ice_velocity_m_us)
    if law == "looyenga":
        share = (np.cbrt(firn) - 1) / (np.cbrt(ice) - 1)
    elif law == "linear":
        share = (np.sqrt(firn) - 1) / (np.sqrt(ice) - 1)
    elif law == "kovacs":
        excess = _KOVACS_M3_KG * ICE_DENSITY_KG_M3
        share = (np.sqrt(firn / ice) * (1 + excess) - 1) / excess
    elif law in ("air_in_ice", "ice_in_air", "maxwell_garnett"):
        low, high = 1 - _inclusion_share(firn, ice, 1.0), _inclusion_share(firn, 1.0, ice)
        share = {"air_in_ice": low, "ice_in_air": high}.get(law, (low + high) / 2)
    else:
        raise FirnlineError("There is no mixing law '{}'. Use {}.", [law, ", ".join(COMPARED_LAWS)])
    return share * ICE_DENSITY_KG_M3


def velocity_from_density(
    density_kg_m3: ArrayLike, law: str = "looyenga", ice_velocity_m_us: float = ICE_VELOCITY_M_US
) -> np.ndarray:
    """Velocity in m/µs: the inverse of `density_from_velocity`, from air to solid ice."""
    velocity = np.linspace(LIGHT_M_US, ice_velocity_m_us, 4096)
    density = density_from_velocity(velocity, law, ice_velocity_m_us)
    return np.interp(np.asarray(density_kg_m3, dtype=float), density, velocity)
