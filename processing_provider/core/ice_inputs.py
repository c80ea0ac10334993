"""The parameters about ice and firn that several algorithms share."""

from __future__ import annotations

import math
from typing import Any

from ...geophysics import constants
from ...geophysics.firn.ice import Ice, ice_velocity_m_us
from .declared import Declared
from .inputs import Choice, MaybeNumber, Number
from .job import Job


class IceVelocity(Number):
    """The velocity in solid ice. Its companions give its error and move it with the conditions.

    With `sd_m_us` None, the error is not asked for: the algorithm has no use for it. With
    `or_snow`, it may be the one velocity of a snow or firn survey.
    """

    def __init__(
        self,
        label: str = "Velocity in ice (m/µs)",
        sd_m_us: float | None = constants.ICE_VELOCITY_SD_M_US,
        or_snow: bool = False,
    ) -> None:
        self.sd_m_us = sd_m_us
        help = "The default was measured at −32 °C in central Greenland."
        help += " For snow or firn, give its mean velocity." * or_snow
        fastest_m_us = math.floor(constants.LIGHT_M_US) if or_snow else 200
        super().__init__(label, help, constants.ICE_VELOCITY_M_US, (130, fastest_m_us))

    def __set_name__(self, owner: type, name: str) -> None:
        super().__set_name__(owner, name)
        error = Number(
            "Error of the velocity in ice (m/µs)",
            "One standard deviation. Use 2 or more for temperate ice.",
            self.sd_m_us or 0,
            (1e-6, 30),
            True,
        ).named(f"{name}_SD")
        conditions: list[Declared[Any]] = [
            MaybeNumber(
                "Mean ice temperature (°C)",
                "If set, the velocity is taken to hold at −32 °C and is moved to this temperature.",
                (-90, 0),
                True,
            ).named("ICE_TEMPERATURE"),
            Number(
                "Mean ice pressure (bar)",
                "About 0.045 bar for each metre of thickness. It lowers the velocity very "
                "slightly.",
                0,
                (0, 500),
                True,
            ).named("ICE_PRESSURE"),
        ]
        self.companions = conditions if self.sd_m_us is None else [error, *conditions]

    def ice(self, job: Job) -> Ice:
        *sd, temperature_c, pressure_bar = (companion.value(job) for companion in self.companions)
        if temperature_c is None:
            temperature_c = constants.ICE_REFERENCE_TEMPERATURE_C
        return Ice(ice_velocity_m_us(temperature_c, pressure_bar, self.read(job)), *sd)

    def __get__(self, algorithm: Any, _owner: type) -> Ice:  # type: ignore[override]
        return self if algorithm is None or algorithm.job is None else self.ice(algorithm.job)  # type: ignore[return-value]


def trigger_delay() -> MaybeNumber:
    return MaybeNumber(
        "Trigger delay (ms)",
        "When the shot went off, on the record's clock. By default from the first breaks.",
        (-1000, 1000),
    )


def mixing_law() -> Choice:
    return Choice(
        "Mixing law",
        "How velocity follows density. air_in_ice and ice_in_air are the two limits of "
        "maxwell_garnett.",
        "looyenga linear kovacs maxwell_garnett air_in_ice ice_in_air",
    )


def platform() -> Choice:
    return Choice(
        "Recorded from",
        "The ground, or the air (aircraft or drone). auto goes by the file's own surface picks, or "
        "else by the echoes, and says what it found.",
        " ".join(constants.PLATFORMS),
    )
