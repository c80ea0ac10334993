"""The firn column, ice velocity and reflector depths that explain all reflection times together.

In firn, moveout is no hyperbola: the best one is too fast, and Dix's depths are too great. Here
rays are traced through a density profile, and their times go through the same fit as the measured
ones, so that bias cancels. The profile is a densification curve times free departures, which keeps
the curve's form out of the result and puts what the data cannot tell into the errors.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial

import numpy as np
from scipy.optimize import least_squares

from ..budget import Budget, budget_of, total_of, with_rest
from ..constants import ICE_DENSITY_KG_M3
from ..feedback import checkpoint
from ..firn.densification import shape_prior, staged_density
from ..firn.ice import Ice
from ..firn.mixing import velocity_from_density
from ..firn.velocity_model import VelocityModel
from ..numerics import running_integral
from ..rays import layers_above, ray_parameter, vertical_slowness
from .gather import Gather
from .reflections import Reflections, moveout_terms, offset_bins
from .spread import CAUSES, CLOCK, SCATTER, TAPE, Spread

_TOPS_M = np.r_[0.0, np.cumsum(0.3 * 1.045 ** np.arange(98))]  # to 490 m
_MIDDLES_M = _TOPS_M + np.diff(_TOPS_M, append=_TOPS_M[-1] + 200) / 2
_KNOTS_M = 220 * np.linspace(0, 1, 25) ** 2
_SHAPE, _ICE, _DEPARTURE_TERMS = slice(0, 4), 4, slice(5, 5 + len(_KNOTS_M))
_COLUMN = _DEPARTURE_TERMS.stop  # then the spread's errors, and then the depths
_DEPTHS = _COLUMN + len(CAUSES)
_PRIORS = (
    *["the shape of the firn's density"] * _ICE,
    "the expected velocity in ice",
    *["the shape of the firn's density"] * len(_KNOTS_M),
    *CAUSES,
)
_OWN_SHARE = 0.5  # of the prior's variance: with less left, the gather tells more than the prior
_OUTLIER_SDS = 4.5
_AS_ICE = 0.99  # of its density: a reflection from below this has been through ice
_SETTLED = 0.1  # the change in ln(error scale) that is not worth another round
_DEPARTURES = (0.06, 6), (0.12, 50)  # of real firn from the curve: sd of ln(porosity), and metres
_SURFACE_KG_M3, _WIDER = 370.0, 1.5  # the prior is wider than a log's: the site may be anywhere
_SURFACE_WAVE_SD = 0.015  # of its velocity, as a measure of the very top
_NEARLY_WORST = 0.7  # of the worst misfit: such picks are left out in the same round
_NO_PORES = 2e-4  # a porosity that no longer changes the velocity


def _departure_factor() -> np.ndarray:
    """Cholesky factor of ln(porosity) about the curve: short departures and long ones."""
    apart_m = np.abs(_KNOTS_M[:, None] - _KNOTS_M)
    return np.linalg.cholesky(sum(sd**2 * np.exp(-apart_m / m) for sd, m in _DEPARTURES))


@dataclass(frozen=True)
class FirnFit:
    """`resolved` says whether the ice velocity comes from the gather more than from the prior."""

    model: VelocityModel
    ice: Ice
    correction_sd_m: float
    resolved: bool
    depth_m: np.ndarray
    depth_sd_m: np.ndarray
    outlier: np.ndarray
    error_scale: float
    dip_rad: np.ndarray | None = None
    ice_errors_m_us: Budget = field(default_factory=dict)
    correction_errors_m: Budget = field(default_factory=dict)
    dip_sd_rad: float = 0.0  # of the mean of `dip_rad`

    def times_ns(self, reflection: int, offset_m: np.ndarray) -> np.ndarray:
        thickness_m = 2 * layers_above(_TOPS_M, self.depth_m[reflection])
        slowness = 1000 / self.model.velocity_at(_MIDDLES_M)
        parameter = ray_parameter(thickness_m, slowness, offset_m)
        vertical = vertical_slowness(slowness, parameter)
        dip_rad = 0.0 if self.dip_rad is None else self.dip_rad[reflection]
        dipped = vertical[:, np.count_nonzero(thickness_m) - 1] * dip_rad
        return (parameter + dipped) * offset_m + vertical @ thickness_m


class _Problem:
    """All unknowns but the depths are counted in sds of their prior, from its mean."""

    def __init__(
        self,
        spread: Spread,
        picks: Reflections,
        prior: Ice,
        law: str,
        offsets_m: Sequence[np.ndarray],
    ) -> None:
        self.spread, self.picks, self.prior, self.law = spread, picks, prior, law
        self.shape_mean, shape_sd = shape_prior(None, _SURFACE_KG_M3)
        self.shape_sd, self.departures = _WIDER * shape_sd, _departure_factor()
        self.offsets, self.deepest = offsets_m, picks.twtt_ns / picks.twtt_ns.max()
        self.fittings = [
            moveout_terms(x, np.hypot(t, 1000 * x / v))[1]
            for x, t, v in zip(self.offsets, picks.twtt_ns, picks.velocity_m_us)
        ]
        slowness2 = (1000 / picks.velocity_m_us) ** 2
        self.measured = np.column_stack([picks.twtt_ns**2, slowness2, np.nan_to_num(picks.bend_ns)])
        bend_sd = np.where(np.isfinite(picks.bend_ns + picks.bend_sd_ns), picks.bend_sd_ns, np.inf)
        self.sd = np.column_stack(
            [
                2 * picks.twtt_ns * picks.twtt_sd_ns,
                2 * slowness2 * picks.velocity_sd_m_us / picks.velocity_m_us,
                bend_sd,
            ]
        )
        self.weight = np.ones_like(self.sd)
        # Any scale fits as well as another, so fitting one would only fit the column's faults.
        self.held = [_PRIORS.index(cause) for cause in (CLOCK, TAPE)[: 1 if spread.scale_sd else 2]]
        self._by_held = np.empty(0)
        self._latest: tuple[bytes, np.ndarray, np.ndarray] | None = None

    def column(self, x: np.ndarray, depth_m: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Density, and slowness in ns/m."""
        pores = ICE_DENSITY_KG_M3 - staged_density(
            depth_m, self.shape_mean + self.shape_sd * x[_SHAPE]
        )
        pores = pores * np.exp(np.interp(depth_m, _KNOTS_M, self.departures @ x[_DEPARTURE_TERMS]))
        ice_m_us = self.prior.velocity_m_us + self.prior.velocity_sd_m_us * x[_ICE]
        return ICE_DENSITY_KG_M3 - pores, 1000 / velocity_from_density(
            ICE_DENSITY_KG_M3 - pores, self.law, ice_m_us
        )

    def slowness_changes(self, x: np.ndarray, depth_m: np.ndarray) -> np.ndarray:
        """The derivative of the slowness at each depth by each unknown of the column."""
        base = self.column(x, depth_m)[1]
        return np.column_stack(
            [
                (self.column(x[:_COLUMN] + step, depth_m)[1] - base) / 1e-3
                for step in 1e-3 * np.eye(_COLUMN)
            ]
        )

    def evaluate(self, x: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Misfits in sds and their derivatives: three for each reflection, then the
        surface wave.
        """
        if self._latest and self._latest[0] == x.tobytes():
            return self._latest[1:]
        checkpoint()
        slowness, changes = self.column(x, _MIDDLES_M)[1], self.slowness_changes(x, _MIDDLES_M)
        misfit = np.zeros(3 * len(self.picks) + 1)
        jacobian = np.zeros((3 * len(self.picks) + 1, len(x)))
        for row, (offset_m, fitting, depth_m) in enumerate(
            zip(self.offsets, self.fittings, x[_DEPTHS:])
        ):
            thickness_m = 2 * layers_above(_TOPS_M, max(depth_m, 0.01))
            crossed = np.count_nonzero(thickness_m)
            thickness_m, local = thickness_m[:crossed], slowness[:crossed]
            parameter = ray_parameter(thickness_m, local, offset_m)
            vertical = vertical_slowness(local, parameter)
            down = vertical[:, -1]
            errors_ns = self.spread.time_errors_ns(offset_m, parameter, down, self.deepest[row])
            time_ns = (parameter + down * self.spread.setup.dip_rad) * offset_m
            time_ns += vertical @ thickness_m + errors_ns @ x[_COLUMN:_DEPTHS]
            by = np.zeros((len(time_ns), len(x)))
            by[:, :_COLUMN] = (thickness_m * local / vertical) @ changes[:crossed]
            by[:, _COLUMN:_DEPTHS] = errors_ns
            by[:, _DEPTHS + row] = 2 * down
            rows = slice(3 * row, 3 * row + 3)
            misfit[rows] = (fitting @ time_ns**2 - self.measured[row]) / self.sd[row]
            jacobian[rows] = (fitting * 2 * time_ns) @ by / self.sd[row, :, None]
        surface_m_us, sd_m_us = self.spread.surface_m_us, self.spread.surface_sd_m_us
        if surface_m_us > self.prior.velocity_m_us:
            # The surface wave feels the top wavelength or so, so it pins the top only loosely.
            sd = np.hypot(sd_m_us / surface_m_us, _SURFACE_WAVE_SD) * slowness[0]
            misfit[-1] = (slowness[0] - 1000 / surface_m_us) / sd
            jacobian[-1, :_COLUMN] = changes[0] / sd
        self._by_held, jacobian[:, self.held] = jacobian[:, self.held], 0
        self._latest = x.tobytes(), misfit, jacobian
        return misfit, jacobian

    def held_shifts(self, x: np.ndarray, covariance: np.ndarray) -> np.ndarray:
        """What one sd of each unknown that is held would do to the others, a column each."""
        weight2, jacobian = np.r_[self.weight.ravel(), 1] ** 2, self.evaluate(x)[1]
        return covariance @ (jacobian.T * weight2) @ self._by_held

    def solve(self, x: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The best unknowns with the present weights, and their covariance."""
        weight, priors = np.r_[self.weight.ravel(), 1], np.eye(_DEPTHS, len(x))
        fit = least_squares(
            lambda x: np.r_[weight * self.evaluate(x)[0], x[:_DEPTHS]],
            x,
            lambda x: np.vstack([weight[:, None] * self.evaluate(x)[1], priors]),
            x_scale="jac",
            ftol=1e-4,
            max_nfev=25,
        )
        return fit.x, np.linalg.inv(fit.jac.T @ fit.jac)


def _reweighed(
    problem: _Problem, x: np.ndarray, covariance: np.ndarray
) -> tuple[np.ndarray, float]:
    """Reflections that no such column explains, and the factor by which the rest are noisier than
    stated.

    Each misfit is judged against the prediction of all the others.
    """
    misfit, jacobian = (part[:-1] for part in problem.evaluate(x))
    predicted2 = np.einsum("ij,jk,ik->i", jacobian, covariance, jacobian).reshape(-1, 3)[:, 1:]
    weight = problem.weight[:, 1:]
    free = np.clip(1 - predicted2 * weight**2, 1e-6, 1)
    missed, others2 = misfit.reshape(-1, 3)[:, 1:] / free, predicted2 / free
    used = np.isfinite(problem.sd[:, 1:])
    scales = np.geomspace(1, 100, 60)[:, None]
    variance = scales**2 + others2[used]
    surprise = np.sum(
        0.5 * np.log(variance) + 3 * np.log1p(missed[used] ** 2 / variance / 5), axis=1
    )
    scale = float(scales[surprise.argmin(), 0])
    return np.abs(missed / np.sqrt(scale**2 + others2)).max(axis=1), scale


def fit_firn(
    gather: Gather | Spread,
    picks: Reflections,
    ice: Ice,
    law: str,
    offsets_m: Sequence[np.ndarray] | None = None,
) -> FirnFit:
    """The firn column, ice velocity and depths that explain all of a gather's reflection times.

    Rays are traced through level layers of dry firn, by Snell's law. The errors are those of the
    posterior, scaled up to the misfits.

    Parameters
    ----------
    gather : or only its offsets and their errors
    picks : the reflections' zero-offset times in ns and velocities in m/µs
    ice : the prior of the velocity in ice, in m/µs
    law : a name in `mixing.LAWS`
    offsets_m : those at which each reflection was timed, in m, if not the gather's

    Sources
    -------
    It departs from Hempel et al. 2000, who use Dix's formula.
    """
    spread = gather if isinstance(gather, Spread) else gather.spread
    offsets_m = offsets_m or [
        offset_bins(spread.offset_m, reach_m)[1] for reach_m in picks.max_offset_m
    ]
    problem = _Problem(spread, picks, ice, law, offsets_m)
    x = start = np.r_[np.zeros(_DEPTHS), picks.twtt_ns * picks.velocity_m_us / 2000]
    outlier, scale = np.zeros(len(picks), dtype=bool), 5.0
    for _ in range(3 + len(picks) // 3):
        problem.weight[:, 1:] = np.where(outlier[:, None], 1e-6, 1 / scale)
        x, covariance = problem.solve(x)
        sds, wanted = _reweighed(problem, x, covariance)
        worst = np.where(outlier, 0, sds)
        if worst.max() < _OUTLIER_SDS and abs(np.log(wanted / scale)) < _SETTLED:
            break
        stray = worst >= max(_OUTLIER_SDS, _NEARLY_WORST * worst.max())
        if stray.any() and not (outlier | stray).all():
            # A stray pick can bend the column so far that the fit never finds its way back.
            outlier, x = outlier | stray, start
        scale = wanted
    if x is start:  # the last round left a stray out
        problem.weight[:, 1:] = np.where(outlier[:, None], 1e-6, 1 / scale)
        x, covariance = problem.solve(x)
    return _result(problem, x, covariance, outlier, scale)


def _errors(
    by_column: np.ndarray, covariance: np.ndarray, held: Sequence[int], shifts: np.ndarray
) -> Budget:
    """Of a result with these derivatives. A prior of unit sd moves it by their covariance."""
    shared, by_held = by_column @ covariance[:_COLUMN], by_column @ shifts[:_COLUMN]
    total = float(np.sqrt(shared[:_COLUMN] @ by_column + by_held @ by_held))
    shared[held] = by_held
    return with_rest(budget_of(_PRIORS, shared), SCATTER, total)


def _result(
    problem: _Problem, x: np.ndarray, covariance: np.ndarray, outlier: np.ndarray, scale: float
) -> FirnFit:
    prior, setup = problem.prior, problem.spread.setup
    shifts = problem.held_shifts(x, covariance)
    errors = partial(_errors, covariance=covariance, held=problem.held, shifts=shifts)
    is_measured = covariance[_ICE, _ICE] < _OWN_SHARE
    covariance = covariance + shifts @ shifts.T
    depth_m: np.ndarray = np.arange(0, 600, 0.25)
    porous = np.flatnonzero(problem.column(x, depth_m)[0] < ICE_DENSITY_KG_M3 * (1 - _NO_PORES))
    depth_m = depth_m[: np.max(porous, initial=0) + 2]
    depth_m = np.r_[depth_m, np.arange(depth_m[-1] + 5, x[_DEPTHS:].max() + 5, 5)]
    density, slowness = problem.column(x, depth_m)
    ice_errors = errors(prior.velocity_sd_m_us * np.eye(_COLUMN)[_ICE])
    ice = Ice(prior.velocity_m_us + prior.velocity_sd_m_us * x[_ICE], total_of(ice_errors))
    density[-1], slowness[-1] = ICE_DENSITY_KG_M3, 1000 / ice.velocity_m_us
    changes = problem.slowness_changes(x, depth_m)
    delays = running_integral(changes.T, depth_m).T
    factor = np.linalg.cholesky(covariance[:_COLUMN, :_COLUMN])
    model = VelocityModel(
        depth_m,
        2 * running_integral(slowness, depth_m),
        1000 / slowness,
        1000 * np.linalg.norm(changes @ factor, axis=1) / slowness**2,
        np.linalg.norm(delays @ factor, axis=1) / slowness,
        density,
    )
    # correction = z − t / (2 s_ice), in which the ice velocity's error is in both terms.
    correction = (delays[-1] - changes[-1] * model.twtt_ns[-1] / (2 * slowness[-1])) / slowness[-1]
    correction_errors = errors(correction)
    deepest_kg_m3 = np.interp(x[_DEPTHS:][~outlier].max(), depth_m, density)
    dips = slice(_DEPTHS - 2, _DEPTHS)
    steady, growing = setup.dip_sd_rad * x[dips]
    mean_dip = setup.dip_sd_rad * np.array([1, np.mean(problem.deepest) - 0.5])
    return FirnFit(
        model,
        ice,
        total_of(correction_errors),
        bool(deepest_kg_m3 > _AS_ICE * ICE_DENSITY_KG_M3 and is_measured),
        x[_DEPTHS:],
        np.sqrt(np.diag(covariance)[_DEPTHS:]),
        outlier,
        scale,
        setup.dip_rad + steady + growing * (problem.deepest - 0.5),
        ice_errors,
        correction_errors,
        float(np.sqrt(mean_dip @ covariance[dips, dips] @ mean_dip)),
    )
