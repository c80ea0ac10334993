"""What follows from a gridded bed: its margins, the bedrock, its basins, and the map of it all."""

from __future__ import annotations

import datetime
from dataclasses import dataclass
from functools import cached_property
from itertools import compress
from pathlib import Path
from typing import cast

import numpy as np
from scipy.ndimage import binary_fill_holes, find_objects

from ...figures.canvas import panels
from ...figures.survey_map import SurveyMap, survey_figure
from ...formats import schemas
from ...formats.crs import name_of
from ...formats.raster import Raster
from ...formats.shapes import Shapes
from ...geophysics.constants import BED, CONFIDENT, THIN_M
from ...geophysics.feedback import note
from ...geophysics.geodesy import path_length_m
from ...geophysics.surfaces.bedrock import find_basins, joined_to_ground
from ...geophysics.surfaces.grid import Grid
from ...geophysics.surfaces.mapping import MapArea, Surface
from ...geophysics.surfaces.margins import STEEPEST_BED
from ...geophysics.surfaces.stack import Stack
from ..core.report import Report, with_error
from ..core.results import Layer, Maps

_RIM = 0.1  # of the map's width: the ground that is shown around the glacier
_BASIN_CELLS, _SHADED_CELLS = 20_000, 600
_BASINS_LISTED, _FEW_CELLS = 20, 1000


def _rings(label: np.ndarray, left: float, top: float, cell: float) -> list[np.ndarray]:
    """Around the cells of each label. The first cell's centre is at `left`, `top`."""
    if not label.any():
        return []
    rings, (_, (axes,)) = [], panels()
    for number, (rows, columns) in enumerate(find_objects(label), 1):
        basin = np.pad(binary_fill_holes(label[rows, columns] == number), 1)
        ring = max(axes.contour(1.0 * basin, [0.5]).allsegs[0], key=len)
        rings.append([left, top] + (ring + np.r_[columns.start, rows.start] - 1) * [cell, -cell])
    return rings


@dataclass(frozen=True)
class BedProducts:
    """Of the deepest horizon, which is `surface`. `top` is the ice surface, if that is known."""

    surface: Surface
    stack: Stack
    kind: str
    area: MapArea
    crs: str
    dem: Raster | None
    top: np.ndarray | None

    @property
    def bed_m(self) -> np.ndarray | None:
        return self.stack.elevations.get(BED)

    @property
    def name(self) -> str:
        return next(iter(self.stack.values))

    def opened_margins(self) -> Layer | None:
        if not self.surface.margins:
            return None
        stretches = self.surface.margins.opened()
        columns = {
            "cause": np.array([cause for cause, _ in stretches], dtype=object),
            "length_m": np.array([path_length_m(stretch_m)[-1] for _, stretch_m in stretches]),
        }
        lines = [stretch_m / self.area.unit_m for _, stretch_m in stretches]
        return Layer.of(schemas.OPENED_MARGINS, columns, lines, self.crs)

    def _ground_m(self, dem: Raster, grid: Grid) -> np.ndarray:
        return dem.sample(grid.centres(), self.crs).reshape(grid.rows, grid.columns)

    def bedrock(self) -> Maps | None:
        if self.bed_m is None or self.dem is None or self.area.outline is None:
            return None
        grid, cell_m = self.area.grid, self.area.grid.cell * self.area.unit_m
        climb_cells = np.nan_to_num(self.stack.maximum) / STEEPEST_BED / cell_m + 2
        rim = (
            int(np.clip(climb_cells, *np.multiply([_RIM, 3 * _RIM], max(grid.rows, grid.columns))))
            + 1
        )
        bed_m, inside = (
            np.pad(self.bed_m, rim, constant_values=np.nan),
            np.pad(self.area.outline, rim),
        )
        ground_m = self._ground_m(self.dem, grid.widened(rim))
        image = joined_to_ground(ground_m, bed_m, inside, cell_m)
        return Maps(grid.widened(rim), self.crs, {"bedrock": image}, "elevation")

    @cached_property
    def overdeepenings(self) -> Layer | None:
        surface, grid = self.surface, self.area.grid
        if self.bed_m is None or surface.is_profile or self.stack.mean < THIN_M:
            return None
        if (cells := np.isfinite(self.bed_m).sum()) < _FEW_CELLS:
            note("On {} cells, only the largest overdeepenings show. See {CELL_SIZE}.", [cells])
        stride = int(np.ceil(np.sqrt(cells / _BASIN_CELLS)))
        every, data = np.s_[::stride, ::stride], surface.data.take(~surface.data.is_slope)
        bed_m, sd_m, cell = self.bed_m[every], self.stack.sds[BED][every], stride * grid.cell
        shared_m = np.full(bed_m.shape, np.median(data.shared_sd))
        if self.kind == "depth":
            shared_m = (
                self.stack.values[BED][every] * data.shared_sd.sum() / (data.value.sum() or 1)
            )
        away_m = (
            0.0
            if surface.distance_m is None
            else np.median(surface.distance_m[np.isfinite(self.bed_m)])
        )
        cell_m2 = stride**2 * self.area.cell_area_m2[every].astype(float)
        found = find_basins(
            bed_m, sd_m, shared_m, cell_m2, float(away_m) / (cell * self.area.unit_m)
        )
        rings = _rings(found.label, grid.left + grid.cell / 2, grid.top - grid.cell / 2, cell)
        columns = {name: column for name, column in vars(found).items() if name != "label"}
        return Layer.of(schemas.OVERDEEPENINGS, columns, rings, self.crs)

    def _survey_map(self, label: str, outline: list[np.ndarray], dates: list[str]) -> SurveyMap:
        grid, image, ground = self.area.grid, self.stack.values[self.name], None
        if self.kind == "elevation" and self.top is not None:
            image, label = self.top - image, "Thickness (m)"
        if self.dem:
            left, right, bottom, top = grid.widened(int(_RIM * max(image.shape) / 2)).bounds
            cell = max(right - left, top - bottom) / _SHADED_CELLS
            around = Grid.covering(np.r_[left, bottom], np.r_[right, top], cell, snap=False)
            ground = around, self._ground_m(self.dem, around)
        basins = []
        if found := self.overdeepenings:
            basins = list(compress(cast(list, found.shapes), found["chance"] > CONFIDENT))
        facts = [f"Surveyed {', '.join(dates)}"] * bool(dates)
        facts += [f"Surface: {self.dem.name or Path(self.dem.source).stem}"] if self.dem else []
        facts += [name_of(self.crs), f"Made by Firnline on {datetime.date.today()}"]
        soundings = self.surface.data.points_m / self.area.unit_m
        bed_m = self.bed_m if self.name == BED and not self.stack.mean < THIN_M else None
        title = label if self.name == BED else f"{label}: {self.name}"
        return SurveyMap(
            title,
            ". ".join(facts),
            grid,
            self.area.unit_m,
            image,
            label,
            soundings,
            bed_m,
            ground,
            outline,
            basins,
        )

    def add_to(
        self, report: Report, quantity: str, unit: str, outline: Shapes | None, dates: list[str]
    ) -> None:
        """The map, and a table of the basins."""
        words = (
            "thickness" if quantity == "depth" and self.name == BED else schemas.in_words(quantity)
        )
        label = words.capitalize() + f" ({unit})" * bool(unit)
        rings = [ring for _, ring in outline.parts(self.crs)] if outline else []
        report.figure("The map.", survey_figure, self._survey_map(label, rings, dates))
        if basins := self.overdeepenings:
            names = "area_m2", "max_depth_m", "volume_m3", "volume_sd_m3", "sill_m", "chance"
            rows = [
                (
                    f"{m2 / 1e4:.1f}",
                    round(m),
                    with_error(m3 / 1e6, sd / 1e6),
                    round(sill),
                    f"{p:.0%}",
                )
                for m2, m, m3, sd, sill, p in zip(*(basins[n][:_BASINS_LISTED] for n in names))
            ]
            header = "Area (ha)", "Greatest depth (m)", "Volume (million m³)", "Sill (m)", "Chance"
            report.table("The largest overdeepenings", header, rows)
            report.assume("Basins fill to their lowest sill. Sediment and moraines are not known.")
