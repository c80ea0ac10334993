"""Filtering and migration."""

from __future__ import annotations

from concurrent.futures import Executor
from functools import partial

from ..geophysics.feedback import note
from ..geophysics.firn.ice import GRIP_ICE, Ice
from . import core
from .core.declaration import workflow
from .core.inputs import (
    AUTO,
    EXECUTOR,
    Choice,
    IceVelocity,
    Number,
    Survey,
    Switch,
    platform,
    velocity_model,
)
from .core.outputs import SurveyOutput


@workflow(
    "Process radar lines",
    group="radar",
    keywords="radar, gpr, filter, dewow, bandpass, gain, migration, stolt, time zero",
    writing=0.8,
    INPUT=Survey(),
    PLATFORM=platform(),
    TIME_ZERO=Switch("time_zero", "Set time zero").means(
        "From the direct wave, allowing for its travel between the antennas."
    ),
    DEWOW=Switch("dewow", "Dewow").means("Removes the slow drift that follows the direct wave."),
    BANDPASS=Switch("bandpass", "Band-pass").means(
        "Zero-phase, from 0.4 to 2 times the antenna frequency."
    ),
    BACKGROUND=Choice(
        "background",
        "Background removal",
        {"direct_wave": "Direct wave", "whole_record": "Whole record", "none": "None"},
    ).means(
        "direct_wave spares flat layers. whole_record also removes ringing, and any flat layer "
        "with it."
    ),
    GAIN=Choice(
        "gain", "Gain", {"spreading": "Spreading", "agc": "Automatic gain", "none": "None"}
    ).means(
        "spreading multiplies by time. agc evens out each trace, and hides how strong an echo was."
    ),
    EVEN_SPACING=Switch("even_spacing", "Even trace spacing").means(
        "Stacks the traces recorded at stops. Migration needs it."
    ),
    MIGRATION=Choice(
        "migration",
        "Migration",
        AUTO | {"stolt": "Stolt", "phase_shift": "Phase shift", "none": "None"},
    ).means(
        "Moves dipping echoes to where they came from. auto is phase_shift with a velocity model "
        "and stolt without. Flown lines always get phase_shift, through the air and the ice."
    ),
    VELOCITY_MODEL=velocity_model().means(
        "For migration through firn. Each line takes the nearest site."
    ),
    ICE_VELOCITY=IceVelocity(with_error=False, or_snow=True),
    TIME_ZERO_AT=Number("time_zero_ns", "Time zero at (ns)", (-1e5, 1e5), advanced=True).means(
        "When the pulse left, on the imported line's time axis. Replaces the direct wave's."
    ),
    LOW_CUT=Number("low_cut_mhz", "Low cut (MHz)", (0.01, 20000), advanced=True).means(
        "The lower corner of the band-pass."
    ),
    HIGH_CUT=Number("high_cut_mhz", "High cut (MHz)", (0.1, 50000), advanced=True).means(
        "The upper corner of the band-pass."
    ),
    TRACE_SPACING=Number("spacing_m", "Trace spacing (m)", (0.001, 10000), advanced=True).means(
        "By default the usual spacing while moving."
    ),
    REPEAT=Switch("repeat", "Repeat steps already done", advanced=True).means(
        "Applies every chosen step, whatever the history says."
    ),
    OUTPUT=SurveyOutput("Processed survey"),
    executor=EXECUTOR,
)
def process_radar(
    lines: core.LinesLike,
    *,
    platform: str = "auto",
    time_zero: bool = True,
    dewow: bool = True,
    bandpass: bool = True,
    background: str = "direct_wave",
    gain: str = "spreading",
    even_spacing: bool = True,
    migration: str = "auto",
    velocity_model: core.ModelsLike = None,
    ice: Ice = GRIP_ICE,
    time_zero_ns: float | None = None,
    low_cut_mhz: float | None = None,
    high_cut_mhz: float | None = None,
    spacing_m: float | None = None,
    repeat: bool = False,
    executor: Executor | None = None,
) -> core.Traverse:
    """Filters and migrates radar lines so that layers and the bed can be tracked.

    The defaults suit most glacier data. Each radargram keeps its history, and a step that it has
    already had, here or in ImpDAR, is not repeated unless you ask.

    Returns
    -------
    The processed lines.

    Examples
    --------
    >>> lines = firnline.import_radar("survey/radar/across3.DT1")
    >>> firnline.process_radar(lines, gain="agc")[0].had("migration")
    True

    Sources
    -------
    Stolt's migration, and phase-shift migration. The manual's Methods page gives each step.
    """
    from ..geophysics.firn.depth import nearest_model
    from ..geophysics.parallel import each
    from ..geophysics.radar.recipe import Recipe
    from .core.traverse import repeatable
    from .steps.radar_files import processed

    lines = core.as_traverse(lines)
    velocity_model = core.as_models(velocity_model)
    recipe = Recipe(
        time_zero,
        time_zero_ns,
        dewow,
        bandpass,
        low_cut_mhz,
        high_cut_mhz,
        background,
        gain,
        even_spacing,
        spacing_m,
        migration,
        ice.velocity_m_us,
        repeat,
        platform,
    )
    jobs = {}
    for line in lines:
        model = nearest_model(velocity_model, line.longitude, line.latitude)
        jobs[line.name] = (partial(processed, line, recipe, model),)
    done = [line for (line,) in each(repeatable, jobs, executor, "Not processed").values()]
    for line in done:
        note("{}: {}", [line.name, "; ".join(line.history)])
    return core.Traverse(done, lines.crs)
