"""What a few algorithms do in QGIS alone. A hook takes the job and the arguments, and runs it."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ...geophysics.feedback import warn
from .arguments import value_of
from .job import Job
from .outputs import write


def _cdp_velocity(job: Job, run: Callable[..., Any], path: list[Any], **more: Any) -> Any:
    return run([*path, *value_of(job.declared["MORE_GATHERS"], job)], **more)


def _import_picks(job: Job, run: Callable[..., Any], **arguments: Any) -> Any:
    """The files that were found in a folder are inputs too."""
    found = run(**arguments)
    job.staging.protect(*found.files)
    return found


def _track_horizons(job: Job, run: Callable[..., Any], edited: Any, **more: Any) -> Any:
    """By default, the edits are those of the layer that the output replaces."""
    from .layer_writer import LayerWriter

    return run(edited=edited or LayerWriter(job, job.declared["OUTPUT"]).earlier_edits(), **more)


def _grid_surface(job: Job, run: Callable[..., Any], **arguments: Any) -> Any:
    """Elevations and contours are only worked out if they are wanted."""
    elevation, contours = job.is_given("ELEVATION"), job.is_given("CONTOURS")
    bedrock, basins = job.is_given("BEDROCK"), job.is_given("OVERDEEPENINGS")
    is_drawn = job.is_given("MAP") or bool(job.is_given("REPORT") and arguments["dem"])
    found = run(with_elevation=elevation or contours or bedrock or basins or is_drawn, **arguments)
    if bedrock and found.bedrock is None:
        warn("There is no {BEDROCK}. It needs the bed, its {OUTLINE} and a {DEM}.")
    if basins and found.overdeepenings is None:
        warn("There are no {OVERDEEPENINGS}. They need a map of the elevation of a glacier's bed.")
    if elevation and found.surface.quantity == "depth" and not found.elevation:
        warn("The points have no surface heights, so there is no {ELEVATION}. Give a DEM.")
    if contours:
        interval = value_of(job.declared["CONTOUR_INTERVAL"], job)
        write(job.declared["CONTOURS"], job, (found.elevation or found.surface).contours(interval))
    return found


HOOKS: dict[str, Callable[..., Any]] = {
    "cdp_velocity": _cdp_velocity,
    "import_picks": _import_picks,
    "track_horizons": _track_horizons,
    "grid_surface": _grid_surface,
}
