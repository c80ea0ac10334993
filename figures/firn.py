"""The firn column and its correction."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np

from ..geophysics.constants import ICE_REFERENCE_TEMPERATURE_C
from ..geophysics.firn.column import FirnColumn
from ..geophysics.firn.correction import FirnCorrection
from ..geophysics.firn.ice import GRIP_ICE, Ice, ice_velocity_m_us
from .canvas import BLUE, COLOURS, GREY, depth_down, panels

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def firn_figure(
    column: FirnColumn, chosen: FirnCorrection, compared: Mapping[str, FirnCorrection]
) -> Figure:
    figure, (density, velocity, correction) = panels(1, 3, sharey=True)
    density.plot(column.density_kg_m3, column.depth_m, color=BLUE, label="used")
    if column.log:
        density.plot(column.log.values, column.log.depth_m, ".", ms=3, color=GREY, label="measured")
    model = chosen.model
    velocity.plot(model.velocity_m_us, model.depth_m, color=BLUE)
    band = (
        model.velocity_m_us - model.velocity_sd_m_us,
        model.velocity_m_us + model.velocity_sd_m_us,
    )
    velocity.fill_betweenx(model.depth_m, *band, color=BLUE, alpha=0.25, lw=0)
    for (law, result), colour in zip(compared.items(), COLOURS):
        other = result.model
        correction.plot(
            other.depth_m - other.velocity_m_us[-1] * other.twtt_ns / 2000,
            other.depth_m,
            color=colour,
            label=law,
        )
    density.set(xlabel="Density (kg/m³)", ylim=(0, max(1.3 * column.depth_of(905), 20)))
    velocity.set_xlabel("Velocity (m/µs)")
    correction.set_xlabel("Firn correction (m)")
    density.legend(loc="lower left")
    correction.legend(loc="lower left")
    depth_down(density)
    return figure


def ice_velocity_figure(ice: Ice) -> Figure:
    figure, (axes,) = panels(height_in=3.2)
    temperature_c = np.linspace(-60, 0, 61)
    for pressure_bar, dashes in ((0, "-"), (300, "--")):
        velocity = [ice_velocity_m_us(each, pressure_bar) for each in temperature_c]
        axes.plot(temperature_c, velocity, dashes, color=BLUE, label=f"at {pressure_bar} bar")
    grip = ICE_REFERENCE_TEMPERATURE_C, GRIP_ICE.velocity_m_us, GRIP_ICE.velocity_sd_m_us
    axes.errorbar(*grip, fmt="o", color="black", label="measured at GRIP")
    axes.axhline(ice.velocity_m_us, color=GREY, lw=0.8, label="used")
    axes.set(xlabel="Temperature (°C)", ylabel="Velocity in ice (m/µs)")
    axes.legend()
    return figure
