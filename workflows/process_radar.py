"""Filtering and migration."""

from __future__ import annotations

from concurrent.futures import Executor
from functools import partial

from ..geophysics.errors import concerning
from ..geophysics.feedback import note
from ..geophysics.firn.depth import nearest_model
from ..geophysics.firn.ice import Ice
from ..geophysics.firn.velocity_model import VelocityModel
from ..geophysics.parallel import each
from ..geophysics.radar.radargram import Radargram
from ..geophysics.radar.recipe import Recipe, process
from .core.given import (
    LinesLike,
    ModelsLike,
    as_models,
    as_traverse,
)
from .core.running import workflow
from .core.traverse import Traverse, repeatable

_ICE = Ice()


def _processed(line: Radargram, recipe: Recipe, model: VelocityModel | None) -> list[Radargram]:
    with concerning(line.name):
        return [process(line, recipe, model)]


@workflow(
    platform="auto ground air",
    background="direct_wave whole_record none",
    gain="spreading agc none",
    migration="auto stolt phase_shift none",
    ice=(130, 299),
    time_zero_ns=(-100000, 100000),
    low_cut_mhz=(0.01, 20000),
    high_cut_mhz=(0.1, 50000),
    spacing_m=(0.001, 10000),
)
def process_radar(
    lines: LinesLike,
    *,
    platform: str = "auto",
    time_zero: bool = True,
    dewow: bool = True,
    bandpass: bool = True,
    background: str = "direct_wave",
    gain: str = "spreading",
    even_spacing: bool = True,
    migration: str = "auto",
    velocity_model: ModelsLike = None,
    ice: Ice = _ICE,
    time_zero_ns: float | None = None,
    low_cut_mhz: float | None = None,
    high_cut_mhz: float | None = None,
    spacing_m: float | None = None,
    repeat: bool = False,
    executor: Executor | None = None,
) -> Traverse:
    """Filter and migrate radar lines so that layers and the bed can be tracked.

    The defaults suit most glacier data. Each radargram keeps its history, and a step that it has
    already had, here or in ImpDAR, is not repeated unless you ask.

    Parameters
    ----------
    lines : Traverse. The lines from `import_radar` or `process_radar`.
    platform : Recorded from. The ground, or the air (aircraft or drone). auto goes by the file's
        own surface picks, or else by the echoes, and says what it found. One of "auto", "ground",
        "air".
    time_zero : Set time zero. From the direct wave, allowing for its travel between the antennas.
    dewow : Dewow. Removes the slow drift that follows the direct wave.
    bandpass : Band-pass. Zero-phase, from 0.4 to 2 times the antenna frequency.
    background : Background removal. direct_wave spares flat layers. whole_record also removes
        ringing, and any flat layer with it. One of "direct_wave", "whole_record", "none".
    gain : Gain. spreading multiplies by time. agc evens out each trace, and hides how strong an
        echo was. One of "spreading", "agc", "none".
    even_spacing : Even trace spacing. Stacks the traces recorded at stops. Migration needs it.
    migration : Migration. Moves dipping echoes to where they came from. auto is phase_shift with a
        velocity model and stolt without. Flown lines always get phase_shift, through the air and
        the ice. One of "auto", "stolt", "phase_shift", "none".
    velocity_model : Velocity model. For migration through firn. Each line takes the nearest site.
    ice : Velocity in ice (m/µs), as `Ice(velocity, error)`. The default was measured at −32 °C in
        central Greenland. For snow or firn, give its mean velocity.
    time_zero_ns : Time zero at (ns). When the pulse left, on the imported line's time axis.
        Replaces the direct wave's.
    low_cut_mhz : Low cut (MHz). The lower corner of the band-pass.
    high_cut_mhz : High cut (MHz). The upper corner of the band-pass.
    spacing_m : Trace spacing (m). By default the usual spacing while moving.
    repeat : Repeat steps already done. Applies every chosen step, whatever the history says.
    executor : Any `concurrent.futures` executor, to share the lines out on.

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
    lines = as_traverse(lines)
    velocity_model = as_models(velocity_model)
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
    jobs = {
        line.name: (
            partial(
                _processed,
                line,
                recipe,
                nearest_model(velocity_model, line.longitude, line.latitude),
            ),
        )
        for line in lines
    }
    done = [line for (line,) in each(repeatable, jobs, executor, "Not processed").values()]
    for line in done:
        note("{}: {}", [line.name, "; ".join(line.history)])
    return Traverse(done, lines.crs)
