"""The velocity analysis of a recorded gather: its spectra, its reflections and their layering."""

from __future__ import annotations

from dataclasses import dataclass, field, fields
from typing import cast

import numpy as np

from ..budget import Budget
from ..constants import SLOWEST_ICE_M_US
from ..errors import FirnlineError
from ..feedback import stage, warn
from ..firn.ice import Ice
from ..firn.velocity_model import VelocityModel
from .direct_waves import Record
from .dix import Intervals
from .firn_fit import FirnFit
from .gather import Gather
from .layering import POSSIBLE, Layering, find_layering, possible_medium, surface_layering
from .reflections import Reflections, moveout_corrected, pick_reflections, reflections_only
from .spectra import Spectra, trial_velocities, velocity_spectra

# The RMS velocities scanned, in m/µs.
SCANNED = {"firn": (150.0, 275.0), "ice": (130.0, 200.0), "any": (33.0, 295.0)}
_CONVINCING_REFLECTIONS = 4  # with fewer, slower ground is looked for too


@dataclass(frozen=True)
class Analysis:
    """`record` has the gather's reflections alone. From `picks` on, the fields are a `Layering`."""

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
    errors_m_us: Budget = field(default_factory=dict)
    measured: bool = True

    @property
    def layering(self) -> Layering:
        return Layering(*(getattr(self, each.name) for each in fields(Layering)))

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


def _scanned(
    gather: Gather, record: Record, medium: str, spectrum: str, max_stretch: float, pick: bool
) -> tuple[Spectra, Reflections | None]:
    trials = trial_velocities(*SCANNED[medium], gather.offset_m[-1], record.cycle_ns)
    with stage(0, 0.7):
        spectra = velocity_spectra(
            record.signal.real,
            gather.twtt_ns,
            gather.offset_m,
            trials,
            record.cycle_ns,
            max_stretch,
        )
    if not pick:
        return spectra, None
    with stage(0.7, 1):
        return spectra, pick_reflections(
            gather, record, spectra, spectrum, POSSIBLE[medium], max_stretch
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
    spread, record, automatic = gather.spread, reflections_only(gather), picks is None
    medium = possible_medium(medium, spread.surface_m_us)
    with stage(0, 0.7):
        spectra, found = _scanned(gather, record, medium, spectrum, max_stretch, automatic)
    picks = cast(Reflections, found if automatic else picks)
    if automatic and medium != "any" and len(picks) < _CONVINCING_REFLECTIONS:
        with stage(0.7, 0.7):
            wider, found = _scanned(gather, record, "any", spectrum, max_stretch, True)
        if found and found.semblance.sum() > picks.semblance.sum():
            usual_m_us = float(np.median(found.velocity_m_us))
            if not picks and not usual_m_us < SLOWEST_ICE_M_US:
                warn("No reflection has the moveout of {}, so {MEDIUM} was taken as any.", [medium])
            if not picks or usual_m_us < SLOWEST_ICE_M_US:
                possible_medium(medium, usual_m_us)
                medium, spectra, picks = "any", wider, found
        elif not picks:
            spectra = wider

    if picks:
        with stage(0.7, 1):
            layering = find_layering(spread, picks, medium, prior, law)
    elif gather.air or gather.surface:
        layering = surface_layering(spread, picks)
    else:
        raise FirnlineError(
            "it shows no reflection and no direct wave. Check that it is a gather, and that its "
            "offsets run from {:.1f} to {:.1f} m.",
            [gather.offset_m[0], gather.offset_m[-1]],
        )
    return Analysis(gather, record, medium, max_stretch, spectra, **vars(layering))
