"""Mixing laws between the density of dry firn and the velocity of radio waves in it.

Every law is scaled to give the chosen ice velocity at the density of ice: otherwise the firn
correction would go on growing below the firn.

To add a law, write a function like `_looyenga` and list it in `LAWS`. Give it a label in
`workflows.core.inputs.mixing_law`, and run `scripts/generate`.
"""

from __future__ import annotations

from collections.abc import Callable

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


def _looyenga(firn: np.ndarray, ice: np.ndarray) -> np.ndarray:
    """∛ε = 1 + ν (∛ε_ice − 1)."""
    return (np.cbrt(firn) - 1) / (np.cbrt(ice) - 1)


def _linear(firn: np.ndarray, ice: np.ndarray) -> np.ndarray:
    """n = 1 + ν (n_ice − 1)."""
    return (np.sqrt(firn) - 1) / (np.sqrt(ice) - 1)


def _kovacs(firn: np.ndarray, ice: np.ndarray) -> np.ndarray:
    """n ∝ 1 + 0.000845 ρ."""
    excess = _KOVACS_M3_KG * ICE_DENSITY_KG_M3
    return (np.sqrt(firn / ice) * (1 + excess) - 1) / excess


# Each gives ν, the ice's share of the volume, from the permittivities of the firn and of ice.
LAWS: dict[str, Callable[[np.ndarray, np.ndarray], np.ndarray]] = {
    "looyenga": _looyenga,
    "linear": _linear,
    "kovacs": _kovacs,
    # Maxwell Garnett's two limits are spheres of one in the other. The third is their mean.
    "air_in_ice": lambda firn, ice: 1 - _inclusion_share(firn, ice, 1.0),
    "ice_in_air": lambda firn, ice: _inclusion_share(firn, 1.0, ice),
    "maxwell_garnett": lambda *both: (LAWS["air_in_ice"](*both) + LAWS["ice_in_air"](*both)) / 2,
}


def density_from_velocity(
    velocity_m_us: ArrayLike, law: str = "looyenga", ice_velocity_m_us: float = ICE_VELOCITY_M_US
) -> np.ndarray:
    """The density of dry firn in kg/m³, from the velocity of radio waves in it.

    The laws are those of `LAWS`. They hold for ice and air alone, in grains much smaller than the
    wavelength. A velocity outside ice to air gives an impossible density, not an error.

    Parameters
    ----------
    velocity_m_us : in the firn, in m/µs
    law : a name in `LAWS`
    ice_velocity_m_us : in solid ice, in m/µs. Each law is scaled to it

    Sources
    -------
    Looyenga 1965; Kovacs et al. 1995; Travassos et al. 2022, Eqs. 5 and 6.
    """
    if law not in LAWS:
        raise FirnlineError("There is no mixing law '{}'. Use {}.", [law, ", ".join(COMPARED_LAWS)])
    share = LAWS[law](permittivity(velocity_m_us), permittivity(ice_velocity_m_us))
    return share * ICE_DENSITY_KG_M3


def velocity_from_density(
    density_kg_m3: ArrayLike, law: str = "looyenga", ice_velocity_m_us: float = ICE_VELOCITY_M_US
) -> np.ndarray:
    """The velocity of radio waves in dry firn in m/µs: the inverse of `density_from_velocity`.

    Parameters
    ----------
    density_kg_m3 : from 0 to that of ice, in kg/m³
    law : a name in `LAWS`
    ice_velocity_m_us : in solid ice, in m/µs

    Sources
    -------
    As for `density_from_velocity`.
    """
    velocity = np.linspace(LIGHT_M_US, ice_velocity_m_us, 4096)
    density = density_from_velocity(velocity, law, ice_velocity_m_us)
    return np.interp(np.asarray(density_kg_m3, dtype=float), density, velocity)
