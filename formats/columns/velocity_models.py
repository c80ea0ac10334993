"""Velocity models as table columns."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...geophysics.constants import ICE_VELOCITY_SD_M_US
from ...geophysics.errors import FirnlineError, concerning
from ...geophysics.feedback import note
from ...geophysics.firn.mixing import permittivity
from ...geophysics.firn.velocity_model import VelocityModel
from ...geophysics.numerics import members
from . import quantities as q
from .coordinates import geographic, located
from .quantities import exactly
from .single_core import depths_from
from .table import Table


def _velocity_model(table: Table, tied: bool) -> VelocityModel:
    depth_m, velocity = depths_from(table), table.numbers(q.VELOCITY)
    known = np.flatnonzero(np.isfinite(depth_m) & (velocity > 0) & (depth_m >= 0))
    if len(known) < 2:
        raise FirnlineError("a velocity model needs two rows or more with a depth and a velocity.")
    rows = known[np.argsort(depth_m[known], kind="stable")]
    stated = q.TWTT, *map(exactly, ("velocity_sd_m_us", "depth_sd_m", "density_kg_m3"))
    twtt_ns, velocity_sd, depth_sd_m, density = (table.numbers(n, np.nan)[rows] for n in stated)
    velocity_sd = np.where(np.isfinite(velocity_sd), velocity_sd, ICE_VELOCITY_SD_M_US)
    model = VelocityModel.from_velocity(depth_m[rows], velocity[rows], velocity_sd, density)
    given = {"twtt_ns": twtt_ns, "depth_sd_m": depth_sd_m}
    model = replace(model, **{name: c for name, c in given.items() if np.isfinite(c).all()})  # type: ignore[arg-type]
    zero_m = (depth_m - table.numbers(exactly("core_depth_m"), np.nan))[rows]
    model = replace(model, zero_m=float(np.median(zero_m)) if np.isfinite(zero_m).all() else 0.0)
    tied_m = table.numbers(exactly("tied_depth_m"), np.nan)[rows]
    if not (tied and np.isfinite(tied_m).all()):
        return model
    note("{} is tied to a core, so its tied depths are used.", [table.source])
    return model.tied(tied_m, table.numbers(exactly("confidence"), 1.0)[rows])


def velocity_models_from(table: Table, tied: bool = True) -> list[VelocityModel]:
    """One model for each site. Sites of one name are told apart by their positions."""
    table = located(table)
    longitude, latitude = geographic(table)
    names = table.text(exactly("site"), "")
    keys = np.array([f"{n}|{x:.6f}|{y:.6f}" for n, x, y in zip(names, longitude, latitude)])
    models = []
    with concerning(table.source):
        for rows in members(keys).values():
            model = _velocity_model(table.take(rows), tied)
            models.append(model.at_site(names[rows[0]], longitude[rows[0]], latitude[rows[0]]))
    return models


def velocity_model_fields(model: VelocityModel) -> dict[str, np.ndarray]:
    """The columns that `velocity_models_from` reads back."""
    return {
        "site": np.full(len(model.depth_m), model.site, dtype=object),
        "depth_m": model.depth_m,
        "twtt_ns": model.twtt_ns,
        "velocity_m_us": model.velocity_m_us,
        "velocity_sd_m_us": model.velocity_sd_m_us,
        "permittivity": permittivity(model.velocity_m_us),
        "density_kg_m3": model.density_kg_m3,
        "depth_sd_m": model.depth_sd_m,
        **({"core_depth_m": model.depth_m - model.zero_m} if model.zero_m else {}),
    }
