"""The velocity of radio waves in solid ice."""

from __future__ import annotations

import math
from dataclasses import dataclass
from numbers import Real

from ..constants import (
    FASTEST_ICE_M_US,
    ICE_REFERENCE_TEMPERATURE_C,
    ICE_VELOCITY_M_US,
    ICE_VELOCITY_SD_M_US,
    LIGHT_M_US,
    SLOWEST_ICE_M_US,
    SNOW_VELOCITY_ERROR,
)

COMPRESSIBILITY_PER_BAR = 12e-6
WATER_PERMITTIVITY = 88.0


@dataclass(frozen=True, init=False)
class Ice:
    """`Ice(velocity_m_us, velocity_sd_m_us)`. By default 168.1 ± 0.5 m/µs, as at GRIP.

    Above 180 m/µs it is snow or firn, and up to 130 debris or wet snow. Their error is 3 % unless
    one is given.
    """

    velocity_m_us: float = ICE_VELOCITY_M_US
    velocity_sd_m_us: float = ICE_VELOCITY_SD_M_US

    def __init__(
        self, velocity_m_us: float = ICE_VELOCITY_M_US, velocity_sd_m_us: float | None = None
    ) -> None:
        if velocity_sd_m_us is None:
            is_other = isinstance(velocity_m_us, Real) and not (
                SLOWEST_ICE_M_US < float(velocity_m_us) <= FASTEST_ICE_M_US
            )
            velocity_sd_m_us = (
                SNOW_VELOCITY_ERROR * velocity_m_us if is_other else ICE_VELOCITY_SD_M_US
            )
        vars(self).update(velocity_m_us=velocity_m_us, velocity_sd_m_us=velocity_sd_m_us)

    def at(self, temperature_c: float | None = None, pressure_bar: float | None = None) -> Ice:
        """This ice, taken to be at −32 °C near the surface, moved to other conditions."""
        warmth_c = ICE_REFERENCE_TEMPERATURE_C if temperature_c is None else temperature_c
        velocity_m_us = ice_velocity_m_us(warmth_c, pressure_bar or 0, self.velocity_m_us)
        return Ice(velocity_m_us, self.velocity_sd_m_us)


GRIP_ICE = Ice()


def ice_velocity_m_us(
    temperature_c: float = ICE_REFERENCE_TEMPERATURE_C,
    pressure_bar: float = 0.0,
    reference_m_us: float = ICE_VELOCITY_M_US,
) -> float:
    """The velocity of radio waves in dry, solid ice, in m/µs.

    Permittivity follows temperature as 3.1884 + 0.00091 T, and is proportional to density under
    pressure. Water and the crystals' fabric are left out.

    Parameters
    ----------
    temperature_c : T, in °C
    pressure_bar : of the ice above, in bar
    reference_m_us : the velocity at −32 °C near the surface, in m/µs

    Sources
    -------
    Mätzler 2006 for the temperature; Hempel et al. 2000 for the pressure and the reference.
    """
    warming = (3.1884 + 9.1e-4 * temperature_c) / (3.1884 + 9.1e-4 * ICE_REFERENCE_TEMPERATURE_C)
    return reference_m_us / (warming * (1 + COMPRESSIBILITY_PER_BAR * pressure_bar)) ** 0.5


def water_percent(wet: Ice, dry: Ice) -> tuple[float, float]:
    """The water in temperate ice, in percent of its volume, and the error of that.

    ∛ε = (1 − w) ∛ε_dry + w ∛ε_water, for ice with no air. It is negative if the ice is too fast.

    Parameters
    ----------
    wet : the measured velocity and its error, in m/µs
    dry : those of the same ice with no water

    Sources
    -------
    Looyenga 1965.
    """
    wet_root, dry_root = ((LIGHT_M_US / ice.velocity_m_us) ** (2 / 3) for ice in (wet, dry))
    percent = 100 / (WATER_PERMITTIVITY ** (1 / 3) - dry_root)
    relative_sd = math.hypot(*(ice.velocity_sd_m_us / ice.velocity_m_us for ice in (wet, dry)))
    return percent * (wet_root - dry_root), percent * wet_root * 2 / 3 * relative_sd
