"""The processing steps in their order, each done once."""

from __future__ import annotations

from dataclasses import dataclass

from ..constants import ICE_VELOCITY_M_US, PLATFORMS
from ..errors import FirnlineError, check_choice, check_range
from ..feedback import note, warn
from ..firn.ice import Ice
from ..firn.velocity_model import VelocityModel
from ..tracking.surface import with_surface
from ..wording import worded
from . import processing
from .faults import blanked, without_faults
from .migration import migrate_phase_shift, migrate_stolt
from .radargram import Radargram

_CHOICES = {
    "background": "direct_wave whole_record none",
    "gain": "spreading agc none",
    "migration": "auto stolt phase_shift none",
    "platform": " ".join(PLATFORMS),
}
_LIMITS = {
    "time_zero_ns": (-1e5, 1e5),
    "low_cut_mhz": (0.01, 2e4),
    "high_cut_mhz": (0.1, 5e4),
    "spacing_m": (1e-3, 1e4),
    "velocity_m_us": (30, 300),
}


@dataclass(frozen=True)
class Recipe:
    time_zero: bool = True
    time_zero_ns: float | None = None
    dewow: bool = True
    bandpass: bool = True
    low_cut_mhz: float | None = None
    high_cut_mhz: float | None = None
    background: str = "direct_wave"
    gain: str = "spreading"
    even_spacing: bool = True
    spacing_m: float | None = None
    migration: str = "auto"
    velocity_m_us: float = ICE_VELOCITY_M_US
    repeat: bool = False
    platform: str = "auto"

    def __post_init__(self) -> None:
        for name, choices in _CHOICES.items():
            check_choice(name, getattr(self, name), choices)
        for name, limits in _LIMITS.items():
            check_range(name, getattr(self, name), *limits)
        for name in ("time_zero", "dewow", "bandpass", "even_spacing", "repeat"):
            if getattr(self, name) not in (True, False):
                raise FirnlineError(
                    "{} cannot be {!r}. Give True or False.", [name, getattr(self, name)]
                )


def process(line: Radargram, recipe: Recipe, model: VelocityModel | None = None) -> Radargram:
    """Apply the recipe, skipping what the history shows as done unless it says to repeat."""
    original = line

    def due(step: str, wanted: bool) -> bool:
        if wanted and original.had(step) and not recipe.repeat:
            note("{}: {} was done before and is not repeated.", [line.name, step.replace("_", " ")])
            return False
        return wanted

    needs_zero = due("time_zero", recipe.time_zero or recipe.time_zero_ns is not None)
    line = processing.evenly_sampled(line)
    line, is_dead = without_faults(line, needs_zero and recipe.time_zero_ns is None)
    if due("dewow", recipe.dewow):
        line = processing.dewow(line)
    # Filtering comes before the cut at time zero, which halves the direct wave and would ring.
    if due("bandpass", recipe.bandpass):
        line = processing.band_pass(line, recipe.low_cut_mhz, recipe.high_cut_mhz)
    if needs_zero:
        line = processing.set_time_zero(line, recipe.time_zero_ns)
    # Before the background goes, and with it the direct wave that the surface is judged against.
    line = with_surface(line, recipe.platform)
    flown = line.surface_twtt_ns is not None
    if due("background", recipe.background != "none"):
        line = processing.remove_background(line, recipe.background == "whole_record")

    uniform = VelocityModel.uniform(Ice(recipe.velocity_m_us))
    moves = line.spacing_m > 0
    uneven = recipe.spacing_m is not None or not processing.is_evenly_spaced(line)
    if due("spacing", recipe.even_spacing and moves and uneven):
        line = processing.space_evenly(line, recipe.spacing_m)
    if due("migration", recipe.migration != "none"):
        if not processing.is_evenly_spaced(line):
            remedy = "{EVEN_SPACING}" if moves else "distances: import the line with {POSITIONS}"
            warn(
                "{} was not migrated, so dipping echoes lie too shallow. Migration needs {}.",
                [line.name, worded(remedy)],
            )
        elif flown:  # one velocity cannot serve for both air and ice
            line = migrate_phase_shift(line, model or uniform)
        elif model and recipe.migration == "stolt":
            line = migrate_stolt(line, float(model.rms_velocity_at(line.twtt_ns[-1] / 2)))
        elif model or recipe.migration == "phase_shift":
            line = migrate_phase_shift(line, model or uniform)
        else:
            line = migrate_stolt(line, recipe.velocity_m_us)
    if due("gain", recipe.gain != "none"):
        line = processing.apply_gain(line, recipe.gain == "agc")
    return blanked(line, original, is_dead)
