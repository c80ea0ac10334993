"""The picks of a velocity analysis as a table that a user can edit and pass back."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...geophysics.cdp.analysis import Analysis
from ...geophysics.cdp.gather import Gather
from ...geophysics.cdp.layering import Layering
from ...geophysics.cdp.reflections import MAX_REFLECTIONS, Reflections, mute_offset_m
from ...geophysics.errors import FirnlineError
from ...geophysics.firn.mixing import density_from_velocity, permittivity
from . import quantities as q
from .table import Table

_RMS_VELOCITY = replace(q.VELOCITY, pattern=r"veloc|speed|^v ?(rms|nmo)?$", unless="interval")
_HAND_PICK = 0.01  # relative error of a velocity that comes with none


def reflection_fields(
    analysis: Analysis | Layering, law: str, ice_m_us: float
) -> dict[str, np.ndarray]:
    """Each pick, and the layer above it."""
    picks, layers, fit = analysis.picks, analysis.intervals, analysis.firn
    if layers is None:
        return {"twtt_ns": picks.twtt_ns}
    outlier = fit.outlier if fit else np.zeros(len(picks), dtype=bool)
    return {
        **vars(picks),
        "depth_m": fit.depth_m if fit else analysis.model.depth_at(picks.twtt_ns),
        "depth_sd_m": fit.depth_sd_m if fit else analysis.model.depth_sd_at(layers.depth_m),
        "interval_velocity_m_us": layers.velocity_m_us,
        "interval_velocity_sd_m_us": layers.velocity_sd_m_us,
        "permittivity": permittivity(layers.velocity_m_us),
        "density_kg_m3": density_from_velocity(layers.velocity_m_us, law, ice_m_us)
        * (1 if fit else np.nan),
        "flag": np.where(outlier, "outlier", np.where(layers.non_physical, "non-physical", "")),
    }


def dix_fields(analysis: Analysis | Layering, law: str, ice_m_us: float) -> dict[str, np.ndarray]:
    """Dix's detailed profile on the rows of the velocity model; NULL below the last reflection."""
    layers, twtt_ns = analysis.intervals, analysis.model.twtt_ns
    if layers is None:
        return {}
    layer, below = layers.layer_at(twtt_ns - 1e-3), twtt_ns > layers.twtt_ns[-1] + 1e-3
    velocity = np.where(below, np.nan, layers.velocity_m_us[layer])
    return {
        "dix_velocity_m_us": velocity,
        "dix_velocity_sd_m_us": np.where(below, np.nan, layers.velocity_sd_m_us[layer]),
        "dix_permittivity": permittivity(velocity),
        "dix_density_kg_m3": density_from_velocity(velocity, law, ice_m_us)
        * (1 if analysis.firn else np.nan),
        "flag": np.where(layers.non_physical[layer] & ~below, "non-physical", ""),
    }


def reflections_from(table: Table, gather: Gather, max_stretch: float) -> Reflections:
    """A row needs only twtt_ns and velocity_m_us; it then counts as picked by hand."""
    twtt_ns, velocity = table.numbers(q.TWTT), table.numbers(_RMS_VELOCITY)
    rows = np.flatnonzero((twtt_ns > 0) & (velocity > 0))
    rows = rows[np.argsort(twtt_ns[rows])]
    if not 0 < len(rows) <= 2 * MAX_REFLECTIONS or np.any(np.diff(twtt_ns[rows]) == 0):
        raise FirnlineError(
            "{}: give 1 to {} picks, each with a velocity_m_us and a twtt_ns of its own.",
            [table.source, 2 * MAX_REFLECTIONS],
        )

    def column(name: str, default: np.ndarray | float, signed: bool = False) -> np.ndarray:
        values = table.numbers(q.exactly(name), np.nan)
        return np.where(np.isfinite(values) & (signed | (values > 0)), values, default)[rows]

    reach_m = mute_offset_m(twtt_ns, velocity, max_stretch)
    # The gather's own errors are added again.
    own_m2_us2 = column("velocity_sd_m_us", np.nan) ** 2 - column("shared_sd_m_us", 0.0) ** 2
    return Reflections(
        twtt_ns[rows],
        column("twtt_sd_ns", gather.record.cycle_ns / 8),
        velocity[rows],
        np.sqrt(np.where(own_m2_us2 > 0, own_m2_us2, (_HAND_PICK * velocity[rows]) ** 2)),
        column("max_offset_m", np.minimum(reach_m, gather.offset_m[-1])),
        column("bend_ns", np.nan, signed=True),
        column("bend_sd_ns", np.nan),
        column("semblance", np.nan),
    )
