"""The whole velocity analysis of one gather, for firn, solid ice or any medium."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..constants import LIGHT_M_US
from ..errors import FirnlineError
from ..feedback import stage, warn
from ..firn.ice import Ice
from ..firn.mixing import density_from_velocity
from ..firn.velocity_model import VelocityModel
from .direct_waves import Record
from .dix import Intervals, dix
from .firn_fit import FirnFit, fit_firn
from .gather import Gather
from .reflections import Reflections, moveout_corrected, pick_reflections, reflections_only
from .spectra import Spectra, trial_velocities, velocity_spectra

# The RMS velocities scanned, and the interval velocities that are possible, in m/µs.
SCANNED = {"firn": (150.0, 275.0), "ice": (130.0, 200.0), "any": (33.0, 295.0)}
POSSIBLE = {"firn": (160.0, LIGHT_M_US), "ice": (130.0, 190.0), "any": (33.0, LIGHT_M_US)}


@dataclass(frozen=True)
class Analysis:
    """`ice` is the measured velocity in ice, if the medium has one; `firn` the ray-traced fit."""

    gather: Gather
    record: Record
    medium: str
    max_stretch: float
    spectra: Spectra
    picks: Reflections
    intervals: Intervals | None
    model: VelocityModel
    ice: Ice | None = None
    firn: FirnFit | None = None

    def stacking_velocity(self, twtt_ns: np.ndarray) -> np.ndarray:
        """The smooth path through the picks: the model's RMS velocity, bent to meet them."""
        smooth = self.model.rms_velocity_at(twtt_ns)
        kept = self.picks.take(~self.firn.outlier) if self.firn else self.picks
        if not len(kept):
            return smooth
        return smooth * np.interp(
            twtt_ns, kept.twtt_ns, kept.velocity_m_us / self.model.rms_velocity_at(kept.twtt_ns)
        )

    def corrected(self) -> tuple[np.ndarray, np.ndarray]:
        """The gather with its moveout taken out, and its stacked trace."""
        traces = moveout_corrected(
            self.gather, self.record, self.stacking_velocity(self.gather.twtt_ns), self.max_stretch
        )
        return traces, np.nansum(traces, axis=0) / np.maximum(np.isfinite(traces).sum(axis=0), 1)


def _one_velocity(gather: Gather, picks: Reflections) -> Ice:
    """The weighted mean of the picks, with an error no smaller than their scatter implies."""
    weight = picks.velocity_sd_m_us**-2.0
    velocity = float(np.average(picks.velocity_m_us, weights=weight))
    excess = max(
        np.sum(weight * (picks.velocity_m_us - velocity) ** 2) / max(len(picks) - 1, 1), 1.0
    )
    shared = [
        gather.scale_sd,
        np.average(gather.time_zero_sd_ns / (2 * picks.twtt_ns), weights=weight),
        np.average(gather.first_offset_sd_m / picks.max_offset_m, weights=weight),
    ]
    if np.ptp(picks.velocity_m_us) > 0.04 * velocity and excess > 9:
        warn("The reflections do not share one velocity. If there is firn, set MEDIUM to firn.")
    return Ice(
        velocity, float(np.hypot(np.sqrt(excess / weight.sum()), velocity * np.linalg.norm(shared)))
    )


def _warn_of_limits(fit: FirnFit, picks: Reflections, prior: Ice) -> None:
    if not fit.resolved:
        warn(
            "The gather does not resolve the ice velocity: its deepest reflection is at "
            f"{fit.depth_m.max():.0f} m. The result, ± {fit.ice.velocity_sd_m_us:.1f} m/µs, leans "
            f"on the assumed {prior.velocity_m_us:.1f} m/µs."
        )
    if fit.correction_sd_m > 1:
        warn(
            f"The gather resolves the firn correction only to ± {fit.correction_sd_m:.1f} m. "
            "Deeper reflections or longer offsets are needed."
        )
    if fit.outlier.any():
        times = ", ".join(f"{time:.0f}" for time in picks.twtt_ns[fit.outlier][:10])
        warn(
            f"The reflections at {times} ns do not fit the firn column of the others, and were "
            "left out of it."
        )
    if abs(fit.ice.velocity_m_us - prior.velocity_m_us) > 4 * prior.velocity_sd_m_us:
        warn(
            "The fitted ice velocity is not that of dry ice. Check the offsets, or set "
            "MEDIUM to any."
        )


def analyse(
    gather: Gather,
    medium: str,
    prior: Ice,
    law: str = "looyenga",
    spectrum: str = "semblance",
    max_stretch: float = 0.5,
    picks: Reflections | None = None,
) -> Analysis:
    """`picks`, if given, are used as they are instead of automatic ones."""
    surface_m_us, surface_sd_m_us = gather.velocity_of(gather.surface)
    if medium != "any" and surface_m_us < SCANNED["ice"][0]:
        warn(
            f"At {surface_m_us:.0f} m/µs the surface is neither firn nor ice, so MEDIUM was "
            "taken as any."
        )
        medium = "any"
    record = reflections_only(gather)
    trials = trial_velocities(*SCANNED[medium], gather.offset_m[-1], record.cycle_ns)
    with stage(0, 0.5):
        spectra = velocity_spectra(
            record.signal.real,
            gather.twtt_ns,
            gather.offset_m,
            trials,
            record.cycle_ns,
            max_stretch,
        )
    with stage(0.5, 0.7):
        if picks is None:
            picks = pick_reflections(
                gather, record, spectra, spectrum, POSSIBLE[medium], max_stretch
            )
    found = (gather, record, medium, max_stretch, spectra, picks)

    if not len(picks):
        if np.isnan(surface_m_us) and medium != "any":
            warn(f"No reflection has the moveout of {medium}, so MEDIUM was taken as any.")
            return analyse(gather, "any", prior, law, spectrum, max_stretch)
        if np.isnan(surface_m_us):
            raise FirnlineError(
                "it shows no reflection and no surface wave. Check that it is "
                f"a gather, and that its offsets run from {gather.offset_m[0]:.1f} to "
                f"{gather.offset_m[-1]:.1f} m."
            )
        warn(
            "No reflection was found, so nothing below the surface is resolved. The model is the "
            "surface wave's velocity."
        )
        return Analysis(
            *found,
            None,
            VelocityModel.uniform(Ice(surface_m_us, max(surface_sd_m_us, 0.15 * surface_m_us))),
        )
    intervals = dix(picks, POSSIBLE[medium])
    if intervals.non_physical.any():
        warn(
            f"{intervals.non_physical.sum()} of {len(picks)} Dix interval velocities are "
            "non-physical, and are flagged."
        )
    if medium == "firn":
        with stage(0.7, 1):
            fit = fit_firn(gather, picks, prior, law)
        _warn_of_limits(fit, picks, prior)
        return Analysis(*found, intervals, fit.model, fit.ice, fit)
    if medium == "ice":
        ice = _one_velocity(gather, picks)
        return Analysis(*found, intervals, VelocityModel.uniform(ice, intervals.depth_m[-1]), ice)
    model = intervals.model()
    density = density_from_velocity(model.velocity_m_us, law, prior.velocity_m_us)
    is_snow = model.velocity_m_us > POSSIBLE["firn"][0]
    return Analysis(
        *found,
        intervals,
        replace(model, density_kg_m3=np.where(is_snow & is_snow.all(), density, np.nan)),
    )
