"""The firn correction: how much deeper an echo lies than solid ice alone would put it."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..numerics import running_integral
from .column import FirnColumn
from .ice import Ice
from .mixing import velocity_from_density
from .velocity_model import VelocityModel


@dataclass(frozen=True)
class FirnCorrection:
    model: VelocityModel
    budget_m: dict[str, float]

    @property
    def correction_m(self) -> float:
        return self.model.firn_correction_m

    @property
    def correction_sd_m(self) -> float:
        return float(np.linalg.norm(list(self.budget_m.values())))


def firn_correction(column: FirnColumn, ice: Ice, law: str = "looyenga") -> FirnCorrection:
    """How much deeper an echo lies than solid ice alone would put it, and the velocity model.

    correction = ∫ (1 − n(z) / n_ice) dz, with n the refractive index. Below the firn,
    depth = v_ice t / 2 + correction; within it, the model integrates. It holds for dry firn and
    vertical rays.

    Parameters
    ----------
    column : density in kg/m³ from the surface to solid ice, with its errors by cause
    ice : the velocity in solid ice and its error, in m/µs
    law : a name in `mixing.LAWS`

    Sources
    -------
    Hempel et al. 2000.
    """

    def relative_index(density_kg_m3: np.ndarray, law: str) -> np.ndarray:
        return ice.velocity_m_us / velocity_from_density(density_kg_m3, law, ice.velocity_m_us)

    depth_m, density = column.depth_m, column.density_kg_m3
    index = relative_index(density, law)
    per_kg_m3 = index - relative_index(density - 1, law)
    errors = {source: rows * per_kg_m3 for source, rows in column.errors.items()}
    # The two laws in common use differ, and field data have not decided between them.
    errors["mixing law"] = 0.5 * np.atleast_2d(
        relative_index(density, "linear") - relative_index(density, "looyenga")
    )
    paths_m = {
        source: np.linalg.norm(running_integral(rows, depth_m), axis=0)
        for source, rows in errors.items()
    }
    velocity = ice.velocity_m_us / index
    ice_error = ice.velocity_sd_m_us / ice.velocity_m_us
    firn_error = np.linalg.norm(np.vstack(list(errors.values())), axis=0) / index
    model = VelocityModel.from_velocity(
        depth_m, velocity, velocity * np.hypot(firn_error, ice_error), density
    )
    firn_sd_m = np.linalg.norm(list(paths_m.values()), axis=0) / index
    return FirnCorrection(
        replace(model, depth_sd_m=np.hypot(firn_sd_m, ice_error * depth_m)),
        {source: float(path[-1]) for source, path in paths_m.items()},
    )
