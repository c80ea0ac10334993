"""Looyenga's law for dry snow, with no code of Firnline's."""

from .gathers import C


def snow_m_us(density_kg_m3):
    return 1000 * C / (1 + density_kg_m3 / 917 * ((C / 0.1681) ** (2 / 3) - 1)) ** 1.5
