"""The surfaces of all horizons together: in order, as elevations, and with their contours."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..constants import BED, THIN_M
from ..errors import FirnlineError
from ..feedback import warn
from .grid import round_step
from .mapping import MapArea, Surface

MAX_CONTOURS = 1000
_NEARER = 0.5  # to its soundings than the deepest horizon is to its own
# Further from a sounding is unsounded. The depth of snow says nothing of how far it stays alike,
# so there it is what lies well beyond the gaps between the lines.
_SOUNDED_THICKNESSES, _SOUNDED_GAPS = 2.0, 1.5


@dataclass(frozen=True)
class Stack:
    """Images by horizon, deepest first, with far cells masked.

    The numbers are the deepest one's: of its thickness, or of whatever else it maps. `total` is the
    sum of that over `area_m2`.
    """

    values: dict[str, np.ndarray]
    sds: dict[str, np.ndarray]
    elevations: dict[str, np.ndarray]
    volume_m3: float
    volume_sd_m3: float
    unsounded_share: float = np.nan
    blank_share: float = np.nan
    area_m2: float = np.nan
    total: float = np.nan
    total_sd: float = np.nan
    maximum: float = np.nan

    @property
    def mean(self) -> float:
        return self.total / self.area_m2 if self.area_m2 else np.nan


def _deepest_first(surfaces: Mapping[str, Surface], down: float) -> list[str]:
    """The order of the horizons, each pair judged where both were sounded. The bed is lowest."""
    shown = {name: down * surface.shown(surface.value) for name, surface in surfaces.items()}
    above = {
        n: sum(np.nansum(image - other) > 0 for other in shown.values())
        for n, image in shown.items()
    }
    return sorted(shown, key=lambda name: (name != BED, -above[name]))


def _ordered(
    surfaces: Mapping[str, Surface], kind: str, top: np.ndarray, quiet: bool = False
) -> tuple[dict[str, np.ndarray], dict[str, np.ndarray]]:
    """Values and errors, given deepest first. Where two horizons cross, the better known stays.

    The other moves onto it. None rises above the ice surface.
    """
    down, names = -1.0 if kind == "elevation" else 1.0, list(surfaces)
    depth = np.array([down * surface.value for surface in surfaces.values()])
    depth = np.where(np.isnan(depth), np.nan, np.fmax(depth, 0 if kind == "depth" else -top))
    sd, moved = np.array([surface.sd for surface in surfaces.values()]), np.zeros(len(names))
    # A smooth layer has a small error even where it is only a guess, so it must be the nearer too.
    away_m = np.array(
        [
            0 * surface.sd if surface.distance_m is None else surface.distance_m
            for surface in surfaces.values()
        ]
    )
    doubt = np.where(
        away_m < _NEARER * away_m[0], sd, np.where(np.arange(len(names))[:, None, None], np.inf, sd)
    )
    rank = np.argsort(np.argsort(doubt, axis=0, kind="stable"), axis=0)
    for turn in range(1, len(names)):  # the surest first, so that each yields only to surer ones
        for n in range(len(names)):
            settled = np.where(rank < turn, depth, np.nan)
            held = np.fmin(depth[n], np.fmin.reduce(settled[:n], axis=0, initial=np.inf))
            held = np.fmax(held, np.fmax.reduce(settled[n + 1 :], axis=0, initial=-np.inf))
            yields = (rank[n] == turn) & np.isfinite(depth[n])
            moved[n] += np.sum(yields & (np.abs(held - depth[n]) > sd[n]) & ~surfaces[names[n]].far)
            depth[n] = np.where(yields, held, depth[n])
    for name, count in zip(names, moved):
        if count and not quiet:
            warn(
                "In {:.0f} cells, {} crossed a better-known horizon by more than its error, and "
                "was moved onto it. Check both there.",
                [count, name],
            )
    return dict(zip(names, down * depth)), dict(zip(names, sd))


def stack_surfaces(
    surfaces: Mapping[str, Surface], kind: str, area: MapArea, ice_surface: np.ndarray | None
) -> Stack:
    """`kind` is "depth", "elevation" or "other". No horizon crosses another, or the ice surface."""
    top = (
        ice_surface
        if ice_surface is not None
        else np.full(area.cell_area_m2.shape, np.nan, np.float32)
    )
    if kind == "other":
        values, sds = (
            {n: getattr(surface, part) for n, surface in surfaces.items()}
            for part in ("value", "sd")
        )
    else:
        surfaces = {
            n: surfaces[n] for n in _deepest_first(surfaces, -1.0 if kind == "elevation" else 1.0)
        }
        values, sds = _ordered(surfaces, kind, top)
    shown = {name: surfaces[name].shown(image) for name, image in values.items()}
    has_both = kind == "depth" and ice_surface is not None
    elevations = {name: top - image for name, image in shown.items()} if has_both else {}
    first = next(iter(values.values()))
    return Stack(
        shown,
        {name: surfaces[name].shown(image) for name, image in sds.items()},
        shown if kind == "elevation" else elevations,
        **_totals(surfaces, kind, area, top),
        maximum=float(np.fmax.reduce((top - first if kind == "elevation" else first).ravel())),
    )


def _totals(
    surfaces: Mapping[str, Surface], kind: str, area: MapArea, top: np.ndarray
) -> dict[str, float]:
    """The deepest horizon's sums, under the names that `Stack` has for them."""
    name, deepest = next(iter(surfaces.items()))
    found = {"volume_m3": np.nan, "volume_sd_m3": np.nan}
    if deepest.is_profile or (kind == "elevation" and np.isnan(top).all()):
        return found
    if area.for_volume and deepest.coarse:
        surfaces = {n: surface.coarse for n, surface in surfaces.items() if surface.coarse}
        top = area.grid.onto(top, area.for_volume.grid)
        area, deepest = area.for_volume, deepest.coarse
    value = deepest.value if kind == "other" else _ordered(surfaces, kind, top, True)[0][name]
    value = top - value if kind == "elevation" else value
    sums = np.nan_to_num(value * area.cell_area_m2).astype(float)
    total, area_m2 = (
        float(sums.sum()),
        float(area.cell_area_m2[np.isfinite(value)].sum(dtype=float)),
    )
    found |= {"area_m2": area_m2, "total": total, "total_sd": deepest.volume_sd_m3}
    if kind == "other":
        return found
    mean_m = float(np.nanmean(value))
    unsounded: np.ndarray | bool = False
    if deepest.distance_m is not None:
        gap_m = deepest.data.gap_m() if mean_m < THIN_M else 0
        unsounded = deepest.distance_m > max(_SOUNDED_THICKNESSES * mean_m, _SOUNDED_GAPS * gap_m)
    return found | {
        "volume_m3": total,
        "volume_sd_m3": deepest.volume_sd_m3,
        "unsounded_share": float(np.sum(sums * unsounded) / (total or 1)),
        "blank_share": float(np.sum(sums * deepest.far) / (total or 1)),
    }


def contour_levels(image: np.ndarray, interval: float | None) -> np.ndarray:
    """Multiples of the interval within the image's range; by default 8 to 20 round ones."""
    if not np.isfinite(image).any():
        return np.empty(0)
    low, high = float(np.nanmin(image)), float(np.nanmax(image))
    interval = interval or round_step(max(high - low, 1e-3) / 8)
    if (high - low) / interval > MAX_CONTOURS:
        raise FirnlineError(
            "That would be over {} contour levels. Set a larger {CONTOUR_INTERVAL}.", [MAX_CONTOURS]
        )
    return interval * np.arange(np.floor(low / interval) + 1, np.ceil(high / interval))
