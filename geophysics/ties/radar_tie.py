"""A radar line tied to a core: the ice velocity, the offset of their zeros, and the matches."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from scipy.ndimage import gaussian_filter1d, maximum_filter1d
from scipy.signal import find_peaks

from ..feedback import stage
from ..firn.ice import Ice
from ..firn.velocity_model import VelocityModel
from .alignment import Alignment, align
from .core_trace import CYCLE_SAMPLES, CoreTrace
from .likeness import Likeness, Seen, departure_of, likenesses, size_of

LEVEL = 0.01  # a tie moves every depth of a survey, so one false in twenty would be too many
_STRETCH_SDS = 4  # velocities are searched to so many of the model's errors
_STRETCH_SHARES = (0.02, 0.1)  # but as far as cold ice varies, and no further than firn does
_TIME_ZERO_CYCLES = 0.25  # the error of a time zero from the peak of the direct wave
_PULSE_SD_CYCLES = 12**-0.5  # an echo may come from anywhere in the cycle that the pulse is wide
_CLEAREST = 8  # matches that are listed when no layers are given


class Match(NamedTuple):
    """An echo, where the tie puts it, and its peak in the log."""

    horizon: str
    twtt_ns: float
    tied_depth_m: float
    depth_m: float
    depth_sd_m: float
    flag: str


@dataclass(frozen=True)
class RadarTie:
    """`start` is the velocity model that it began with. `scale_sd` is the share by which the core's
    depths and the radar's clock may be off, which no fit can see.
    """

    trace: CoreTrace
    start: VelocityModel
    likeness: Likeness
    alignment: Alignment
    scale_sd: float

    @property
    def is_significant(self) -> bool:
        return bool(self.alignment.p_value <= LEVEL)

    @property
    def _firn_stretch_sd(self) -> float:
        """The stretch that errors of the firn's velocities may give over the compared depths."""
        depth_m = self.likeness.window_m
        return abs(float(np.polyfit(depth_m, self.start.firn_sd_at(depth_m), 1)[0]))

    @property
    def ice_share(self) -> float:
        """How much of the stretch is put down to the ice: little, if the core ends in the firn."""
        of_ice = self.start.velocity_sd_m_us[-1] / self.start.velocity_m_us[-1]
        return float(of_ice**2 / (of_ice**2 + self._firn_stretch_sd**2 + 1e-30))

    @property
    def velocity_budget_m_us(self) -> dict[str, float]:
        shares = {
            "The fit": float(np.sqrt(self.alignment.covariance[0, 0])),
            "The core's depths and the radar's clock": self.scale_sd,
            "The way from the line to the core": self.trace.stretch_per_m * self.trace.distance_m,
            "The firn's velocities": self._firn_stretch_sd,
        }
        budget = {c: self.ice_share * sd * self.start.velocity_m_us[-1] for c, sd in shares.items()}
        return budget | {
            "The velocity that was given": (1 - self.ice_share) * self.start.velocity_sd_m_us[-1]
        }

    @property
    def offset_budget_m(self) -> dict[str, float]:
        return {
            "The fit": float(np.sqrt(self.alignment.covariance[1, 1])),
            "The firn correction": float(self.start.firn_sd_at(self.likeness.window_m).mean()),
            "Time zero": _TIME_ZERO_CYCLES * self.likeness.cycle_m,
        }

    @property
    def ice(self) -> Ice:
        velocity_m_us = self.start.velocity_m_us[-1] * (1 + self.ice_share * self.alignment.stretch)
        return Ice(float(velocity_m_us), _total(self.velocity_budget_m_us))

    @property
    def offset_m(self) -> tuple[float, float]:
        """The core's zero below the radar's surface, and its error."""
        return self.alignment.offset_m, _total(self.offset_budget_m)

    def model(self, start: VelocityModel | None = None) -> VelocityModel:
        """On the core's depth scale; or another site's `start` on it. The firn's error stays in it,
        since the firn changes away from the core.
        """
        start, found, ice = start or self.start, self.alignment, self.ice
        step_m, end_m = self.likeness.cycle_m / CYCLE_SAMPLES, self.likeness.depth_m[-1]
        added_m = np.r_[found.window_m, end_m, end_m + 10 * step_m]
        radar_m = np.union1d(start.depth_m, added_m[added_m > start.depth_m[-1] + step_m])
        tied_m, below_m = np.minimum(radar_m, end_m), np.maximum(radar_m - end_m, 0)
        ice_stretch = 1 + self.ice_share * found.stretch
        depth_m = found.core_m(tied_m) + found.offset_m + ice_stretch * below_m
        velocity_m_us = (
            start.velocity_at(radar_m) * np.r_[np.gradient(depth_m, radar_m)[:-1], ice_stretch]
        )
        firn_sd_m_us = np.interp(radar_m, start.depth_m, start.velocity_sd_m_us**2) - (
            start.velocity_sd_m_us[-1] ** 2
        )
        aside_m = self.trace.stretch_per_m * self.trace.distance_m * tied_m
        fit_m = found.sd_m(tied_m) + below_m * ice.velocity_sd_m_us / ice.velocity_m_us
        errors_m = fit_m, start.firn_sd_at(radar_m), aside_m, step_m + 0 * radar_m
        return replace(
            start,
            depth_m=depth_m,
            twtt_ns=start.twtt_at(radar_m),
            velocity_m_us=velocity_m_us,
            velocity_sd_m_us=np.sqrt(np.maximum(firn_sd_m_us, 0) + ice.velocity_sd_m_us**2),
            depth_sd_m=np.linalg.norm(errors_m, axis=0),
            density_kg_m3=np.interp(radar_m, start.depth_m, start.density_kg_m3),
            zero_m=found.offset_m,
        )

    def radar_m(self, ice_ns: np.ndarray) -> np.ndarray:
        return self.start.depth_at(self.start.vertical_twtt(ice_ns, self.trace.separation_m))

    def clearest_echoes(self) -> dict[str, float]:
        """The times at which the trace and the log are both strong."""
        seen, found = self.likeness, self.alignment
        heard, foreseen = size_of(seen.trace), size_of(seen.synthetic)
        foreseen = np.interp(found.core_m(seen.depth_m), seen.depth_m, foreseen, 0, 0)
        both = np.minimum(heard / heard.std(), foreseen / foreseen.std())
        peaks = find_peaks(both, distance=max(len(both) // (3 * _CLEAREST), CYCLE_SAMPLES))[0]
        depth_m = np.sort(seen.depth_m[peaks[np.argsort(-both[peaks])[:_CLEAREST]]])
        known = np.isfinite(radar_m := self.radar_m(self.trace.ice_ns))
        times_ns = np.interp(depth_m, radar_m[known], self.trace.ice_ns[known])
        return {f"echo_{number}": time_ns for number, time_ns in enumerate(times_ns, 1)}

    def matches(self, ice_ns: Mapping[str, float]) -> list[Match]:
        """Pair echoes, timed from the surface, with the log's highest peak in their pulse.

        The pulse's width sets the error, as in Winter et al. 2017, and other peaks within it add
        their spread. An echo beyond the log has no peak.
        """
        log, cycle_m = self.likeness.seen, self.likeness.cycle_m
        depth_m = np.arange(log.log.depth_m[0], log.log.depth_m[-1], cycle_m / CYCLE_SAMPLES / 2)
        height = gaussian_filter1d(departure_of(log, depth_m), 1)
        height = np.maximum(height, 0) if log.has_dropouts else np.abs(height)
        usual = np.median(maximum_filter1d(height, 2 * CYCLE_SAMPLES))
        radar_m, found = self.radar_m(np.array(list(ice_ns.values()))), []
        places = zip(ice_ns.items(), self.alignment.core_m(radar_m), self.alignment.sd_m(radar_m))
        for (name, time_ns), tied_m, sd_m in places:
            near = np.flatnonzero(np.abs(depth_m - tied_m) <= cycle_m / 2 + sd_m)
            if not height[near].any():
                found.append(Match(name, time_ns, tied_m, np.nan, np.nan, "not logged"))
                continue
            peak_m = depth_m[near[height[near].argmax()]]
            spread_m2 = np.average((depth_m[near] - peak_m) ** 2, weights=height[near] ** 2)
            error_m = np.sqrt((_PULSE_SD_CYCLES * cycle_m) ** 2 + spread_m2)
            flag = "" if height[near].max() > usual else "no clear peak"
            found.append(Match(name, time_ns, tied_m, peak_m, error_m, flag))
        return found


def _total(budget: Mapping[str, float]) -> float:
    return float(np.linalg.norm(list(budget.values())))


def tie_trace(
    trace: CoreTrace,
    logs: Sequence[Seen],
    start: VelocityModel,
    max_offset_m: float,
    surrogates: int,
    scale_sd: float,
) -> RadarTie:
    """The velocity in ice and the offset of the zeros, from the radar trace at a core.

    core depth = (v / v₀) × radar depth − offset, along which the trace is most like the logs. It
    holds where the echoes come from the logged layers. `alignment._p_value` judges it.

    Parameters
    ----------
    trace : the stack of the traces around the core
    logs : the core's, as the radar would see them
    start : the model that gives the radar depth. Its velocity in ice is v₀
    max_offset_m : the greatest offset that is searched, in m
    surrogates : how many to try, for the p-value
    scale_sd : the relative error of the core's depths and the radar's clock

    Sources
    -------
    Hempel et al. 2000, who match single peaks by eye.
    """
    with stage(0, 0.3):
        compared = likenesses(trace, logs, start)
    share = start.velocity_sd_m_us[-1] / start.velocity_m_us[-1]
    stretch = float(np.clip(_STRETCH_SDS * share, *_STRETCH_SHARES))
    with stage(0.3, 1):
        return RadarTie(trace, start, *align(compared, stretch, max_offset_m, surrogates), scale_sd)
