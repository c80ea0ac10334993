"""The surfaces of all horizons together: in order, as elevations, and with their contours."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..errors import FirnlineError
from .grid import round_step
from .mapping import MapArea, Surface

MAX_CONTOURS = 1000


@dataclass(frozen=True)
class Stack:
    """Images by horizon, deepest first, with far cells masked. The volume is the deepest one's."""

    values: dict[str, np.ndarray]
    sds: dict[str, np.ndarray]
    elevations: dict[str, np.ndarray]
    volume_m3: float
    volume_sd_m3: float


def _deepest_first(surfaces: Mapping[str, Surface], down: float) -> list[str]:
    """The order of the horizons, each pair judged where both were sounded."""
    shown = {name: down * surface.shown(surface.value) for name, surface in surfaces.items()}
    return sorted(
        shown, key=lambda name: -sum(np.nansum(shown[name] - other) > 0 for other in shown.values())
    )


def stack_surfaces(
    surfaces: Mapping[str, Surface], kind: str, area: MapArea, ice_surface: np.ndarray | None
) -> Stack:
    """`kind` is "depth", "elevation" or "other". No horizon crosses another, or the ice surface."""
    down = -1.0 if kind == "elevation" else 1.0
    top = ice_surface if ice_surface is not None else np.float32(np.nan)
    names = list(surfaces) if kind == "other" else _deepest_first(surfaces, down)
    values = {name: surfaces[name].value for name in names}
    floor = np.array(np.inf, dtype=np.float32)
    for name in names if kind != "other" else ():
        depth = np.fmin(np.fmax(down * values[name], 0 if kind == "depth" else -top), floor)
        values[name] = np.where(np.isnan(values[name]), np.nan, down * depth)
        floor = np.fmin(floor, down * values[name])

    deepest = values[names[0]]
    thickness = {"depth": deepest, "elevation": top - deepest}.get(kind, np.nan * deepest)
    known = np.isfinite(thickness).any()
    shown = {name: surfaces[name].shown(values[name]) for name in names}
    elevations = (
        {name: top - image for name, image in shown.items()}
        if kind == "depth" and ice_surface is not None
        else {}
    )
    return Stack(
        shown,
        {name: surfaces[name].shown(surfaces[name].sd) for name in names},
        shown if kind == "elevation" else elevations,
        float(np.nansum(thickness * area.cell_area_m2, dtype=float)) if known else np.nan,
        surfaces[names[0]].volume_sd_m3 if known else np.nan,
    )


def contour_levels(image: np.ndarray, interval: float | None) -> np.ndarray:
    """Multiples of the interval within the image's range; by default 8 to 20 round ones."""
    if not np.isfinite(image).any():
        return np.empty(0)
    low, high = float(np.nanmin(image)), float(np.nanmax(image))
    interval = interval or round_step(max(high - low, 1e-3) / 8)
    if (high - low) / interval > MAX_CONTOURS:
        raise FirnlineError(
            f"That would be over {MAX_CONTOURS} contour levels. Set a larger CONTOUR_INTERVAL."
        )
    return interval * np.arange(np.floor(low / interval) + 1, np.ceil(high / interval))
