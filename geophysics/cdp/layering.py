"""From the reflections of one gather to its velocity model, for firn, solid ice or any medium."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..budget import Budget, budget_of, with_rest
from ..constants import LIGHT_M_US, SLOWEST_ICE_M_US, WATER_VELOCITY_M_US
from ..feedback import warn
from ..firn.ice import Ice
from ..firn.mixing import density_from_velocity
from ..firn.velocity_model import VelocityModel
from .dix import Intervals, dix
from .firn_fit import FirnFit, fit_firn
from .reflections import Reflections, moveout_terms
from .spread import CAUSES, SCATTER, Setup, Spread

# The interval velocities that are possible, in m/µs.
POSSIBLE = {
    "firn": (160.0, LIGHT_M_US),
    "ice": (SLOWEST_ICE_M_US, 190.0),
    "any": (WATER_VELOCITY_M_US, LIGHT_M_US),
}
_SURFACE_ALONE = 0.15  # the relative error of taking the surface's velocity for all depths
_NOT_ICE_SDS = 4  # from the prior: no dry ice is that far off
_OTHER_DIP_SDS = 3  # a stated dip and the gather's own do not differ by more by chance
_ONE_VELOCITY = 0.04  # temperature and water spread a glacier's velocities no further
_CHANCE_EXCESS = 3**2  # of the variance: picks that agree scatter by less than three errors
_SCALING_ROUNDS, _OFFSETS = 5, 24
_LEAST_LEFT = 0.25  # of the moveout, however much of it a stated dip would explain


@dataclass(frozen=True)
class Layering:
    """`ice` is the measured velocity in ice, if the medium has one; `firn` the ray-traced fit.

    `errors_m_us` are those of the velocity in ice, or else of the last reflection's. With neither
    reflections nor a surface wave, nothing is `measured`, and the model spans any ground.
    """

    picks: Reflections
    intervals: Intervals | None
    model: VelocityModel
    ice: Ice | None = None
    firn: FirnFit | None = None
    errors_m_us: Budget = field(default_factory=dict)
    measured: bool = True


def possible_medium(medium: str, velocity_m_us: float) -> str:
    """The medium as given, unless a wave this slow rules it out."""
    if medium == "any" or not velocity_m_us < SLOWEST_ICE_M_US:
        return medium
    warn(
        "At {:.0f} m/µs the ground is neither firn nor ice, so {MEDIUM} was taken as any.",
        [velocity_m_us],
    )
    return "any"


def _shared_changes(spread: Spread, picks: Reflections) -> np.ndarray:
    """By pick, term and cause: what one sd does to its velocity, in m/µs, and its bend, in ns."""
    changes = []
    for zero_ns, velocity, reach_m in zip(picks.twtt_ns, picks.velocity_m_us, picks.max_offset_m):
        nearest_m, slowness = spread.offset_m[0], 1000 / velocity
        offset_m = np.linspace(nearest_m, max(reach_m, spread.offset_m[2]), _OFFSETS)
        time_ns = np.hypot(zero_ns, slowness * offset_m)
        along, down = slowness**2 * offset_m / time_ns, slowness * zero_ns / time_ns
        errors_ns = spread.time_errors_ns(offset_m, along, down, zero_ns / picks.twtt_ns.max())
        terms = (moveout_terms(offset_m, time_ns)[1] * 2 * time_ns) @ errors_ns
        changes.append([-velocity * terms[1] / (2 * slowness**2), terms[2]])
    return np.array(changes)


def shared_error(spread: Spread, picks: Reflections) -> np.ndarray:
    """The relative error in each velocity that comes from the spread, not from its own picks."""
    return np.linalg.norm(_shared_changes(spread, picks)[:, 0], axis=1) / picks.velocity_m_us


def _without_dip(spread: Spread, picks: Reflections) -> Reflections:
    """As they would be over level layers, given the stated dip."""
    dipping = replace(spread, setup=Setup(dip_sd_rad=spread.setup.dip_rad))
    faster_m_us, bent_ns = _shared_changes(dipping, picks)[:, :, -2].T
    # The change is linear in the slowness squared.
    slower = np.maximum(1 + 2 * faster_m_us / picks.velocity_m_us, _LEAST_LEFT)
    velocity = picks.velocity_m_us / np.sqrt(slower)
    return replace(picks, velocity_m_us=velocity, bend_ns=picks.bend_ns - bent_ns)


def _one_velocity(spread: Spread, picks: Reflections) -> tuple[Ice, Budget]:
    """By least squares, with the spread's errors as unknowns, which the picks' bends help to tell.

    The picks' own errors are scaled up to their scatter.
    """
    sd = np.column_stack([picks.velocity_sd_m_us, picks.bend_sd_ns]).ravel()
    measured = np.column_stack([picks.velocity_m_us, picks.bend_ns]).ravel()
    known = np.isfinite(sd + measured)
    changes = _shared_changes(spread, picks).reshape(len(sd), -1)
    design = (np.column_stack([changes, np.resize([1.0, 0.0], len(sd))]) / sd[:, None])[known]
    measured, priors = (measured / sd)[known], np.diag(np.r_[np.ones(len(CAUSES)), 0])
    excess = 1.0
    for _ in range(_SCALING_ROUNDS):
        covariance = np.linalg.inv(design.T @ design / excess + priors)
        found = covariance @ design.T @ measured / excess
        free = len(measured) - np.trace(covariance @ design.T @ design) / excess
        excess = max(np.sum((measured - design @ found) ** 2) / max(free, 1), 1.0)
    velocity, sd_m_us = float(found[-1]), float(np.sqrt(covariance[-1, -1]))
    if np.ptp(picks.velocity_m_us) > _ONE_VELOCITY * velocity and excess > _CHANCE_EXCESS:
        warn("The reflections do not share one velocity. If there is firn, set {MEDIUM} to firn.")
    return Ice(velocity, sd_m_us), with_rest(budget_of(CAUSES, covariance[-1]), SCATTER, sd_m_us)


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
    # A fit may put the blame on a dip or a drift, so the picks are judged too.
    slower_m_us = prior.velocity_m_us - np.median(picks.velocity_m_us + picks.velocity_sd_m_us)
    off_m_us = max(abs(fit.ice.velocity_m_us - prior.velocity_m_us), slower_m_us / 2)
    if off_m_us > _NOT_ICE_SDS * prior.velocity_sd_m_us:
        warn(
            "The fitted ice velocity is not that of dry ice. Check the offsets, or set {MEDIUM} "
            "to any."
        )


def _warn_of_other_dip(
    spread: Spread, picks: Reflections, prior: Ice, law: str, offsets_m: Sequence[np.ndarray] | None
) -> None:
    """Fit again, with no word of the stated dip but its size."""
    stated = spread.setup
    unsaid = replace(stated, dip_rad=0.0, dip_sd_rad=abs(stated.dip_rad))
    free = fit_firn(replace(spread, setup=unsaid), picks, prior, law, offsets_m)
    found_rad = float(np.mean(free.dip_rad if free.dip_rad is not None else 0))
    if abs(found_rad - stated.dip_rad) > _OTHER_DIP_SDS * np.hypot(
        free.dip_sd_rad, stated.dip_sd_rad
    ):
        warn(
            "The gather itself gives a dip of {:+.2f} ± {:.2f}°, against the stated {:+.2f}°, "
            "which was used. Check {DIP} and its sign, or leave it empty.",
            [*np.degrees([found_rad, free.dip_sd_rad, stated.dip_rad])],
        )


def surface_layering(spread: Spread, picks: Reflections) -> Layering:
    """For a gather with no `picks`."""
    if np.isnan(spread.surface_m_us):
        warn(
            "Only the air wave was found, so there is no velocity model. Pick reflections on the "
            "report's spectra, and give their twtt_ns and velocity_m_us as {EDITED_PICKS}."
        )
        anything = Ice(float(np.mean(POSSIBLE["any"])), float(np.ptp(POSSIBLE["any"])) / 2)
        return Layering(picks, None, VelocityModel.uniform(anything), measured=False)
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
    level = _without_dip(spread, picks)
    intervals = dix(level, POSSIBLE[medium])
    if intervals.non_physical.any():
        warn(
            "{} of {} Dix interval velocities are non-physical, and are flagged.",
            [intervals.non_physical.sum(), len(picks)],
        )
    if medium == "firn":
        fit = fit_firn(spread, picks, prior, law, offsets_m)
        if spread.setup.dip_rad:
            _warn_of_other_dip(spread, picks, prior, law, offsets_m)
        _warn_of_limits(fit, picks, prior)
        return Layering(picks, intervals, fit.model, fit.ice, fit, fit.ice_errors_m_us)
    if medium == "ice":
        ice, errors = _one_velocity(spread, level)
        model = VelocityModel.uniform(ice, intervals.depth_m[-1])
        return Layering(picks, intervals, model, ice, None, errors)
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
    errors = budget_of(CAUSES, _shared_changes(spread, picks)[-1, 0])
    errors[SCATTER] = float(picks.velocity_sd_m_us[-1])
    return Layering(picks, intervals, model, errors_m_us=errors)
