"""From the reflections of one gather to its velocity model, for firn, solid ice or any medium."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..constants import LIGHT_M_US, SLOWEST_ICE_M_US, WATER_VELOCITY_M_US
from ..feedback import warn
from ..firn.ice import Ice
from ..firn.mixing import density_from_velocity
from ..firn.velocity_model import VelocityModel
from .dix import Intervals, dix
from .firn_fit import FirnFit, fit_firn
from .reflections import Reflections
from .spread import Spread

# The interval velocities that are possible, in m/µs.
POSSIBLE = {
    "firn": (160.0, LIGHT_M_US),
    "ice": (SLOWEST_ICE_M_US, 190.0),
    "any": (WATER_VELOCITY_M_US, LIGHT_M_US),
}
_SURFACE_ALONE = 0.15  # the relative error of taking the surface's velocity for all depths
_NOT_ICE_SDS = 4  # from the prior: no dry ice is that far off
_ONE_VELOCITY = 0.04  # temperature and water spread a glacier's velocities no further
_CHANCE_EXCESS = 3**2  # of the variance: picks that agree scatter by less than three errors


@dataclass(frozen=True)
class Layering:
    """`ice` is the measured velocity in ice, if the medium has one; `firn` the ray-traced fit."""

    picks: Reflections
    intervals: Intervals | None
    model: VelocityModel
    ice: Ice | None = None
    firn: FirnFit | None = None


def possible_medium(medium: str, velocity_m_us: float) -> str:
    """The medium as given, unless a wave this slow rules it out."""
    if medium == "any" or not velocity_m_us < SLOWEST_ICE_M_US:
        return medium
    warn(
        "At {:.0f} m/µs the ground is neither firn nor ice, so {MEDIUM} was taken as any.",
        [velocity_m_us],
    )
    return "any"


def shared_error(spread: Spread, picks: Reflections) -> np.ndarray:
    """The relative error in each velocity that comes from the spread, not from its own picks."""
    ends_m = np.column_stack([np.full(len(picks), spread.offset_m[0]), picks.max_offset_m])
    moveout_ns = np.diff(np.hypot(picks.twtt_ns, 1000 * ends_m.T / picks.velocity_m_us), axis=0)[0]
    tilt_ns = spread.delays_ns(ends_m[:, 1])[:, 0] - spread.delays_ns(ends_m[:, 0])[:, 0]
    parts = [
        tilt_ns / np.maximum(2 * moveout_ns, 1e-9),
        spread.time_zero_sd_ns / (2 * picks.twtt_ns),
        spread.first_offset_sd_m / picks.max_offset_m,
    ]
    return np.hypot(np.linalg.norm(parts, axis=0), spread.scale_sd)


def _one_velocity(spread: Spread, picks: Reflections) -> Ice:
    """The weighted mean of the picks, with an error no smaller than their scatter implies."""
    weight = picks.velocity_sd_m_us**-2.0
    velocity = float(np.average(picks.velocity_m_us, weights=weight))
    excess = max(
        np.sum(weight * (picks.velocity_m_us - velocity) ** 2) / max(len(picks) - 1, 1), 1.0
    )
    shared = np.average(shared_error(spread, picks), weights=weight)
    if np.ptp(picks.velocity_m_us) > _ONE_VELOCITY * velocity and excess > _CHANCE_EXCESS:
        warn("The reflections do not share one velocity. If there is firn, set {MEDIUM} to firn.")
    return Ice(velocity, float(np.hypot(np.sqrt(excess / weight.sum()), velocity * shared)))


def _warn_of_limits(fit: FirnFit, picks: Reflections, prior: Ice) -> None:
    if not fit.resolved:
        warn(
            "The gather does not resolve the ice velocity: its deepest reflection is at {:.0f} m. "
            "The result, ± {:.1f} m/µs, leans on the assumed {:.1f} m/µs.",
            [fit.depth_m.max(), fit.ice.velocity_sd_m_us, prior.velocity_m_us],
        )
    if fit.correction_sd_m > 1:
        warn(
            "The gather resolves the firn correction only to ± {:.1f} m. Deeper reflections or "
            "longer offsets are needed.",
            [fit.correction_sd_m],
        )
    if fit.outlier.any():
        times = ", ".join(f"{time:.0f}" for time in picks.twtt_ns[fit.outlier][:10])
        warn(
            "The reflections at {} ns do not fit the firn column of the others, and were left out "
            "of it.",
            [times],
        )
    if abs(fit.ice.velocity_m_us - prior.velocity_m_us) > _NOT_ICE_SDS * prior.velocity_sd_m_us:
        warn(
            "The fitted ice velocity is not that of dry ice. Check the offsets, or set {MEDIUM} "
            "to any."
        )


def surface_layering(spread: Spread, picks: Reflections) -> Layering:
    """For a gather with a surface wave and no `picks`."""
    warn(
        "No reflection was found, so nothing below the surface is resolved. The model is the "
        "surface wave's velocity."
    )
    sd_m_us = max(spread.surface_sd_m_us, _SURFACE_ALONE * spread.surface_m_us)
    return Layering(picks, None, VelocityModel.uniform(Ice(spread.surface_m_us, sd_m_us)))


def find_layering(
    spread: Spread,
    picks: Reflections,
    medium: str,
    prior: Ice,
    law: str,
    offsets_m: Sequence[np.ndarray] | None = None,
) -> Layering:
    """`offsets_m` are those at which each reflection was timed, if not the spread's own."""
    intervals = dix(picks, POSSIBLE[medium])
    if intervals.non_physical.any():
        warn(
            "{} of {} Dix interval velocities are non-physical, and are flagged.",
            [intervals.non_physical.sum(), len(picks)],
        )
    if medium == "firn":
        fit = fit_firn(spread, picks, prior, law, offsets_m)
        _warn_of_limits(fit, picks, prior)
        return Layering(picks, intervals, fit.model, fit.ice, fit)
    if medium == "ice":
        ice = _one_velocity(spread, picks)
        return Layering(picks, intervals, VelocityModel.uniform(ice, intervals.depth_m[-1]), ice)
    model = intervals.model()
    density = density_from_velocity(model.velocity_m_us, law, prior.velocity_m_us)
    is_snow = np.all(model.velocity_m_us > POSSIBLE["firn"][0])
    shared = np.interp(model.twtt_ns, picks.twtt_ns, shared_error(spread, picks))
    model = replace(
        model,
        velocity_sd_m_us=np.hypot(model.velocity_sd_m_us, shared * model.velocity_m_us),
        depth_sd_m=np.hypot(model.depth_sd_m, shared * model.depth_m),
        density_kg_m3=np.where(is_snow, density, np.nan),
    )
    return Layering(picks, intervals, model)
