"""Firn, ice layers and bedrock from the first breaks along a line."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np
from scipy.optimize import least_squares

from ..budget import Budget
from ..errors import FirnlineError
from ..feedback import checkpoint, steps, warn
from ..numerics import robust_sd
from .buried import redatumed
from .diving_wave import FINEST_PICK_S, TravelTimeCurve
from .firn_rays import MIDDLES_M
from .medium import COLD_ICE_M_S, ICE_M_S, Medium
from .trigger import Delay, surface_delay, tell_of

_DRAWS = 100
FIRST_BREAKS, BURIAL = "the first breaks and their time zero", "the shots' depth"
_MIN_CURVE = 4
# A head wave is this much faster than the diving waves. One that is no faster than ice needs more,
# since firn itself may gain a tenth within metres.
_ROCK_JUMP, _FIRN_JUMP = 1.08, 1.25
_LAYERING_S = 1e-4  # the layers of any firn move first breaks this far off a smooth curve
_TWO_WAYS = 0.01  # of the offsets: midpoints that vary more on their own show the dip
_BEFORE_THE_SHOT = 0.2  # of the breaks: noise in the delay puts no more before time zero
_SAME_REFRACTOR = 0.95  # of its slowness: a head wave that is hardly faster is the same
_SLOWEST_M_S = 50  # slower than loose snow
_FASTEST_M_S = 8000  # and faster than rock: a unit is wrong
_PAST_ICE_M_S = 200  # more than the error of a profile's deepest velocity
_NEAR_M = 15  # from further out, no ray turns in the top 5 m
_OWN_SCATTER_PICKS = 12  # three for each of the diving curve's terms
_FEW_BRANCHES = 12  # a second pass over more takes long, and each has little say
_SPIKE_PICKS = 8  # on a shorter branch, a spike cannot be told from a bend
_COLD_FROM_M_S = 3650  # Kohnen's relation is for cold ice, which is faster than this
_LEAST_CONTRAST = 1.05  # a refractor is faster than the ice, or gives no head wave
_SPIKE_SDS, _SPIKE_S = 6, 0.002  # a pick this far off its neighbours is on another phase
_MOST_DELAY_SD = 0.3  # of the first time
_FIRN_SHARE = 0.9  # of the deepest velocity: a slower top is firn


@dataclass(frozen=True)
class Line:
    """A row a first break. Places are metres along the line, heights above its mean slope.

    `delay_s` is the trigger's, for each row or for all. It is NaN where it is yet to be found.
    """

    shot_m: np.ndarray
    geophone_m: np.ndarray
    time_s: np.ndarray
    shot_height_m: np.ndarray
    geophone_height_m: np.ndarray
    slope_deg: float = 0.0
    shot_depth_m: np.ndarray | float = 0.0
    delay_s: np.ndarray | float = np.nan
    delay_sd_s: np.ndarray | float = 0.0

    @property
    def offset_m(self) -> np.ndarray:
        return np.abs(self.geophone_m - self.shot_m)

    @property
    def middle_m(self) -> float:
        places_m = np.r_[self.shot_m, self.geophone_m]
        return float(places_m.min() + places_m.max()) / 2

    def branches(self) -> list[np.ndarray]:
        """The rows of each shot on each side, by offset; or of each geophone, if the shot moved."""
        options = []
        for fixed_m in (self.shot_m, self.geophone_m):
            key = np.unique(
                np.column_stack([fixed_m.round(1), self.geophone_m > self.shot_m]),
                axis=0,
                return_inverse=True,
            )[1].ravel()
            order = np.lexsort((self.offset_m, key))
            options.append(np.split(order, np.flatnonzero(np.diff(key[order])) + 1))
        return min(options, key=len)


@dataclass(frozen=True)
class Refractor:
    """Its vertical depth under the middle of the line. The dip is positive if it falls along the
    line.
    """

    depth_m: float
    dip_deg: float
    velocity_m_s: float
    dip_known: bool
    depth_sd_m: float = np.nan
    dip_sd_deg: float = np.nan
    velocity_sd_m_s: float = np.nan
    depth_errors_m: Budget = field(default_factory=dict)

    @property
    def is_ice(self) -> bool:
        return ICE_M_S[0] < self.velocity_m_s < ICE_M_S[1]


@dataclass(frozen=True)
class Refraction:
    """`wave` is 0 for a diving wave and n for the head wave of refractor n, counted
    from the top.
    """

    line: Line
    wave: np.ndarray
    fitted_s: np.ndarray
    scatter_s: np.ndarray  # for each wave
    depth_m: np.ndarray
    velocity_m_s: np.ndarray
    velocity_sd_m_s: np.ndarray
    sounded_m: float
    refractors: list[Refractor]
    velocity_errors_m_s: Mapping[str, np.ndarray] = field(default_factory=dict)

    @property
    def ice_m_s(self) -> float:
        """For the densities. Diving waves alone end in the firn, short of the ice's velocity."""
        first_m_s, last_m_s = self.velocity_m_s[[0, -1]]
        reached = self.refractors or last_m_s > COLD_ICE_M_S or first_m_s > ICE_M_S[0]
        return last_m_s if reached and _COLD_FROM_M_S < last_m_s < ICE_M_S[1] else COLD_ICE_M_S

    @property
    def bed(self) -> Refractor | None:
        return self.refractors[-1] if self.refractors and not self.refractors[-1].is_ice else None


def _head_wave(line: Line, usable: np.ndarray) -> np.ndarray:
    """Which of the usable rows lie on straight, faster ends that break away from the
    smooth curve.
    """
    offset_m = line.offset_m
    head: np.ndarray = np.zeros(len(usable), dtype=bool)
    branches = [rows[usable[rows]] for rows in line.branches()]

    def cost(head: np.ndarray) -> float:
        """−2 ln likelihood, and a price for each straight end.

        The bed is seldom quite plane, so its head waves may scatter more than diving ones.
        """
        checkpoint()
        diving = usable & ~head
        if len(np.unique(offset_m[diving])) < _MIN_CURVE:
            return np.inf
        curve = TravelTimeCurve.of_firn(offset_m[diving], line.time_s[diving])
        smooth2 = float(np.sum((curve.time_s(offset_m[diving]) - line.time_s[diving]) ** 2))
        straight2 = 0.0
        price = 0.0
        for rows in (rows[head[rows]] for rows in branches):
            price += 10 * min(len(rows), 2)
            if len(rows) > 2 and np.ptp(offset_m[rows]):
                slope, intercept = np.polyfit(offset_m[rows], line.time_s[rows], 1)
                straight2 += float(
                    np.sum((intercept + slope * offset_m[rows] - line.time_s[rows]) ** 2)
                )
                jump = _ROCK_JUMP if slope * ICE_M_S[1] < 1 else _FIRN_JUMP
                if not 0 < jump * slope < curve.slowness_s_m(offset_m[rows[:1]])[0]:
                    return np.inf
        pooled = (smooth2 + straight2) / usable.sum() + _LAYERING_S**2
        rough = straight2 / max(head.sum(), 1)
        if rough < pooled or diving.sum() < _OWN_SCATTER_PICKS or not usable.all():
            return usable.sum() * np.log(pooled) + price
        return (
            diving.sum() * np.log(smooth2 / (diving.sum() - 4) + _LAYERING_S**2)
            + head.sum() * np.log(rough)
            + price
        )

    def corners(values: np.ndarray) -> np.ndarray:
        values = np.unique(values)
        return np.r_[np.inf, values[:: len(values) // 60 + 1]]

    head = min((usable & (offset_m >= corner) for corner in corners(offset_m[usable])), key=cost)
    for rows in branches * (2 if len(branches) < _FEW_BRANCHES else 1):
        inside = np.isin(np.arange(len(head)), rows)
        head = min(
            (np.where(inside, offset_m >= corner, head) for corner in corners(offset_m[rows])),
            key=cost,
        )
    return head if max(head[rows].sum() for rows in branches) >= 3 else head & False


def _slowness(line: Line, rows: np.ndarray) -> float:
    return float(np.polyfit(line.offset_m[rows], line.time_s[rows], 1)[0])


def _head_times_s(
    line: Line, rows: np.ndarray, medium: Medium, depth_m: float, dip: float, velocity_m_s: float
) -> np.ndarray:
    """Along a plane refractor in the ice. `dip` is against the surface, and `depth_m` normal to
    that.
    """
    critical = np.arcsin(min(medium.velocity_m_s / velocity_m_s, 0.999))
    ends_m = line.shot_m[rows] + line.geophone_m[rows] - 2 * line.middle_m
    normal_m = (2 * depth_m + line.shot_height_m[rows] + line.geophone_height_m[rows]) * np.cos(
        dip
    ) + ends_m * np.sin(dip)
    firn_s = medium.firn_effect(np.abs(np.sin(critical + np.array([dip, -dip]))))[0].sum()
    return (
        line.offset_m[rows] * np.cos(dip) / velocity_m_s
        + normal_m * np.cos(critical) / medium.velocity_m_s
        + firn_s
    )


def _refractor(
    line: Line, rows: np.ndarray, medium: Medium, given_m_s: float | None
) -> tuple[Refractor, np.ndarray]:
    """The plane that fits a head wave, and its times.

    Dip and velocity can both be found if the midpoints do not just move with the offsets: from
    reversed shots, or from a spread of shots into a spread of geophones.
    """
    offset_m, time_s = line.offset_m[rows], line.time_s[rows]
    design = np.column_stack([np.ones(len(offset_m)), offset_m])
    ends_m = (line.shot_m + line.geophone_m)[rows]
    both = (
        np.std(ends_m - design @ np.linalg.lstsq(design, ends_m, rcond=None)[0])
        > _TWO_WAYS * offset_m.mean()
    )
    intercept_s, slowness = np.linalg.lstsq(design, time_s, rcond=None)[0]
    start = np.array(
        [
            max(intercept_s * medium.velocity_m_s / 2, 1),
            0.0,
            max(given_m_s or 1 / max(slowness, 1e-4), _LEAST_CONTRAST * medium.velocity_m_s),
        ]
    )
    free = np.array([True, both or bool(given_m_s), not given_m_s])

    def times_s(chosen: np.ndarray) -> np.ndarray:
        start[free] = chosen
        return _head_times_s(line, rows, medium, *start)

    fitted_s = times_s(
        least_squares(
            lambda x: 1e3 * (times_s(x) - time_s),
            start[free],
            x_scale=np.array([10, 0.01, 100])[free],
        ).x
    )
    depth_m, dip, velocity_m_s = start
    level = dip - np.radians(line.slope_deg)
    return Refractor(
        depth_m * np.cos(dip) / np.cos(level), float(np.degrees(level)), velocity_m_s, bool(free[1])
    ), fitted_s


def _interpret(
    line: Line, wave: np.ndarray, bed_m_s: float | None, unseen: float = 0.0
) -> Refraction:
    """The profile and the refractors, from the top down, for first breaks already told apart.

    Below the deepest ray the velocity is extrapolated; `unseen` adds that share of its further
    rise.
    """
    curve = TravelTimeCurve.of_firn(line.offset_m[wave == 0], line.time_s[wave == 0])
    depth_m, velocity_m_s = curve.profile()
    fitted_s = curve.time_s(line.offset_m)
    refractors = []
    sounded_m = float(
        np.interp(1 / curve.slowness_s_m(np.array([curve.reach_m]))[0], velocity_m_s, depth_m)
    )
    rise_m_s = np.maximum(velocity_m_s - np.interp(sounded_m, depth_m, velocity_m_s), 0)
    velocity_m_s = velocity_m_s + unseen * rise_m_s
    for number in range(1, wave.max() + 1):
        rows = wave == number
        given_m_s = bed_m_s if number == wave.max() else None
        refractor, fitted_s[rows] = _refractor(
            line, rows, Medium(velocity_m_s[-1], 0, depth_m, velocity_m_s), given_m_s
        )
        refractors.append(refractor)
        above = depth_m < max(refractor.depth_m, 0.01)
        last_m_s = np.interp(refractor.depth_m, depth_m, velocity_m_s)
        depth_m = np.r_[depth_m[above], max(refractor.depth_m, 0.01)]
        velocity_m_s = np.r_[velocity_m_s[above], last_m_s]
        if number < wave.max() or refractor.is_ice:
            depth_m = np.r_[depth_m, depth_m[-1] + 0.01]
            velocity_m_s = np.r_[velocity_m_s, refractor.velocity_m_s]
    spare = (
        np.bincount(wave) - np.r_[min(np.count_nonzero(curve.weights), 6), [3] * len(refractors)]
    )
    scatter_s = np.sqrt(np.bincount(wave, (fitted_s - line.time_s) ** 2) / np.maximum(spare, 1))
    scatter_s = np.maximum(scatter_s, max(scatter_s[0], FINEST_PICK_S))
    return Refraction(
        line, wave, fitted_s, scatter_s, depth_m, velocity_m_s, 0 * depth_m, sounded_m, refractors
    )


def _without_spikes(line: Line) -> Line:
    """Leave out single picks that stand far off the straight line between their neighbours.

    A true bend throws the neighbours off to the same side, and a wrong pick to the other.
    """
    kept = np.ones(len(line.time_s), dtype=bool)
    for rows in (rows for rows in line.branches() if len(rows) >= _SPIKE_PICKS):
        x, t = line.offset_m[rows], line.time_s[rows]
        share = (x[1:-1] - x[:-2]) / np.maximum(x[2:] - x[:-2], 1e-9)
        off_s = t[1:-1] - t[:-2] - share * (t[2:] - t[:-2])
        middle_s = off_s[1:-1]
        opposed = np.maximum(off_s[:-2] * middle_s, off_s[2:] * middle_s) < -0.25 * middle_s**2
        kept[rows[2:-2]] = ~(
            opposed & (np.abs(middle_s) > max(_SPIKE_SDS * robust_sd(off_s), _SPIKE_S))
        )
    if not kept.all():
        offsets = ", ".join(f"{offset:.0f}" for offset in line.offset_m[~kept])
        warn("The first breaks at offsets of {} m stand out and were left out.", [offsets])
    return replace(line, **{key: v[kept] for key, v in vars(line).items() if np.ndim(v)})


def _from_the_surface(line: Line) -> tuple[Line, float, np.ndarray]:
    """The times as from shots on the surface at time zero; the error of that zero; and the error
    that buried shots add to the velocity at `MIDDLES_M`.
    """
    depth_m, delay_s, sd_s = (
        np.array(np.broadcast_to(values, len(line.time_s)), dtype=float)
        for values in (line.shot_depth_m, line.delay_s, line.delay_sd_s)
    )
    unknown = np.isnan(delay_s)
    for place_m in np.unique(line.shot_m[unknown & (depth_m == 0)]):
        rows = unknown & (depth_m == 0) & (line.shot_m == place_m)
        delay = surface_delay(line.offset_m[rows], line.time_s[rows])
        delay_s[rows], sd_s[rows] = delay.time_s, delay.sd_s
    if np.isfinite(delay_s).any():  # a shot far from the geophones had the same trigger
        tell_of(Delay(float(np.nanmedian(delay_s)), float(np.median(sd_s[np.isfinite(delay_s)]))))
        delay_s[np.isnan(delay_s) & (depth_m == 0)] = np.nanmedian(delay_s)
    time_s, velocity_sd_m_s = line.time_s - np.nan_to_num(delay_s), 0 * MIDDLES_M
    if np.mean(time_s <= 0) > _BEFORE_THE_SHOT:
        raise FirnlineError(
            "the trigger delay is longer than its first breaks. Check {TRIGGER_DELAY}."
        )
    if depth_m.any():
        found = redatumed(line.offset_m, time_s, depth_m, np.isnan(delay_s) & (depth_m > 0))
        time_s, velocity_sd_m_s = found.time_s, found.velocity_sd_m_s
        tell_of(found.delay)
    # Below a share of the first time, the error of the delay would leave no time at all.
    zero_sd_s = min(np.median(np.nan_to_num(sd_s)), _MOST_DELAY_SD * np.abs(time_s).min())
    return replace(line, time_s=time_s), float(zero_sd_s), velocity_sd_m_s


def interpret(line: Line, bed_m_s: float | None = None) -> Refraction:
    """The velocity in firn and ice against depth, and the refractors below, from first breaks.

    Diving waves give z(v) = ∫ arcosh(v / c(x)) dx / π, where c is their apparent velocity. That
    holds where the velocity only rises with depth. Head waves give plane refractors. The errors
    come from repeating it all on the fitted times, plus noise like the misfits.

    Parameters
    ----------
    line : the shots' and geophones' places along it in m, and the first breaks in s
    bed_m_s : the velocity of the bedrock in m/s, if it is known

    Sources
    -------
    Röthlisberger 1955, whose Eq. 1 is Herglotz and Wiechert's.
    """
    if len(np.unique(line.offset_m)) < _MIN_CURVE + 1:
        raise FirnlineError(
            "refraction needs first breaks at {} different offsets or more.", [_MIN_CURVE + 1]
        )
    line, zero_sd_s, datum_sd_m_s = _from_the_surface(_without_spikes(line))
    wave: np.ndarray = np.zeros(len(line.time_s), dtype=int)
    for _ in range(3):
        head = _head_wave(line, wave == 0)
        if not head.any():
            break
        # A corner near the shot can split one straight stretch in two. That is one refractor.
        joins = wave.any() and _slowness(line, wave == 1) > _SAME_REFRACTOR * _slowness(line, head)
        wave = np.where(head, 1, wave + (wave > 0) * (not joins))
    best = _interpret(line, wave, bed_m_s)
    if not _SLOWEST_M_S < best.velocity_m_s[-1] < _FASTEST_M_S:
        raise FirnlineError(
            "the first breaks give {:.3g} m/s. Check that offsets are in m and times in ms.",
            [best.velocity_m_s[-1]],
        )
    if best.velocity_m_s[-1] > ICE_M_S[1] + _PAST_ICE_M_S:
        warn(
            "The profile reaches {:.0f} m/s, which is faster than ice. There are too few first "
            "breaks to tell the bed's from the others.",
            [best.velocity_m_s[-1]],
        )
    if line.offset_m.min() > _NEAR_M and best.velocity_m_s[0] < _FIRN_SHARE * best.velocity_m_s[-1]:
        warn(
            "The nearest offset is {:.0f} m, so velocities in the top {:.0f} m are a guess.",
            [line.offset_m.min(), line.offset_m.min() / 3],
        )

    rng = np.random.default_rng(0)
    noise = rng.normal(0, best.scatter_s[wave], (_DRAWS, len(wave)))
    noise += np.random.default_rng(1).normal(0, zero_sd_s, (_DRAWS, 1))
    draws = [
        _interpret(replace(line, time_s=best.fitted_s + row), wave, bed_m_s, rng.uniform(-1, 1))
        for row in steps(noise)
    ]
    bottom_m = max(best.depth_m[-1] if best.refractors else best.sounded_m, 1.0)
    depth_m = np.unique(
        np.r_[np.arange(0, min(bottom_m, 150), 0.5), np.arange(150, bottom_m, 5), bottom_m]
    )
    profiles = np.array([np.interp(depth_m, r.depth_m, r.velocity_m_s) for r in (best, *draws)])
    refractors = []
    for number, refractor in enumerate(best.refractors):
        values = np.array(
            [
                (r.depth_m, r.dip_deg, r.velocity_m_s)
                for r in (draw.refractors[number] for draw in (best, *draws))
            ]
        )
        depth_sd_m, dip_sd_deg, sd_m_s = np.sqrt(np.mean((values[1:] - values[0]) ** 2, axis=0))
        errors = {"depth_sd_m": depth_sd_m, "dip_sd_deg": dip_sd_deg, "velocity_sd_m_s": sd_m_s}
        refractors.append(replace(refractor, **errors, depth_errors_m={FIRST_BREAKS: depth_sd_m}))
    sd_m_s = np.sqrt(np.mean((profiles[1:] - profiles[0]) ** 2, axis=0))
    # Below the shot, the redatumed times carry their own errors.
    datum_sd_m_s = np.interp(depth_m, MIDDLES_M, datum_sd_m_s)
    datum_sd_m_s *= depth_m <= 3 * np.max(line.shot_depth_m)
    return replace(
        best,
        depth_m=depth_m,
        velocity_m_s=profiles[0],
        velocity_sd_m_s=np.hypot(sd_m_s, datum_sd_m_s),
        refractors=refractors,
        velocity_errors_m_s={FIRST_BREAKS: sd_m_s, BURIAL: datum_sd_m_s},
    )


def equivalent_layer_m(
    less_ice_m: float, ice_m_s: float, layer_m_s: float, rock_m_s: float
) -> float:
    """The thickness of a layer that delays the bedrock's head wave as much as so much ice does."""
    return float(
        less_ice_m * np.sqrt((ice_m_s**-2 - rock_m_s**-2) / (layer_m_s**-2 - rock_m_s**-2))
    )


def hidden_layer_m(
    depth_m: float, ice_m_s: float, layer_m_s: float, rock_m_s: float
) -> tuple[float, float]:
    """The ice above, and the thickness of, the thickest layer that would never give a first break.

    Its head wave then just touches the point where those of the ice and the rock cross. It holds
    for level layers.

    Parameters
    ----------
    depth_m : of the rock, as found with ice alone above it, in m
    ice_m_s, layer_m_s, rock_m_s : the three velocities, rising, in m/s

    Sources
    -------
    Röthlisberger 1955.
    """
    ice, layer, rock = 1 / ice_m_s, 1 / layer_m_s, 1 / rock_m_s
    above_m = depth_m * np.sqrt((ice + rock) / (ice - rock) * (ice - layer) / (ice + layer))
    return float(above_m), equivalent_layer_m(depth_m - above_m, ice_m_s, layer_m_s, rock_m_s)
