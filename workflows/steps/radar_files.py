"""Radar files as lines, with what the user says over what the files say."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ...formats.columns.positions import PositionTable
from ...formats.crs import WGS84
from ...formats.radar.any_format import read_radar
from ...formats.raster import Raster
from ...geophysics.errors import concerning
from ...geophysics.feedback import note, warn
from ...geophysics.firn.velocity_model import VelocityModel
from ...geophysics.radar.consistency import plausible, with_distances
from ...geophysics.radar.heights import on_surface, smoothed
from ...geophysics.radar.radargram import ELLIPSOID, SEA_LEVEL, Radargram
from ...geophysics.radar.recipe import Recipe, process
from ..core.traverse import repeatable
from .understood import place_text, tell_table


@dataclass(frozen=True)
class Stated:
    """What the user says of the lines, over what their files say."""

    crs: str
    track: PositionTable | None
    header: dict[str, Any]
    dt_ns: float | None
    variable: str
    distances: str
    spacing_m: float | None
    sides: str = ""

    def applied(self, line: Radargram) -> Radargram:
        line = self.track.locate(line) if self.track else line
        line = replace(line, **self.header)
        if self.spacing_m:
            distance_m = self.spacing_m * np.arange(len(line.amplitude))
            return replace(line, distance_m=distance_m, by_odometer=True)
        is_measured = not self.track or self.track.match in ("time", "trace")
        if is_measured or self.distances == "gps":
            line = with_distances(line, self.distances)
        return plausible(line) if self.distances == "auto" else line


def read_lines(file: Path, stated: Stated) -> list[Radargram]:
    with concerning(file):
        settings = stated.crs, stated.dt_ns, stated.variable, stated.sides
        lines = repeatable(partial(read_radar, file, *settings))
        lines = [stated.applied(line.fingerprinted()) for line in lines]
    if file.suffix.lower() == ".mat":  # read whole, and an archive of them fits in no memory
        lines = [replace(line, amplitude=line.amplitude.released()) for line in lines]
    return lines


def with_heights(
    line: Radargram, dem: Raster | None, window_m: float | None, offset_m: float
) -> Radargram:
    line = replace(line, elevation_m=line.elevation_m + offset_m)
    with concerning(line.name):
        if dem:
            line = on_surface(
                line, dem.sample(np.column_stack([line.longitude, line.latitude]), WGS84)
            )
    return smoothed(line, window_m) if window_m else line


def _understood(line: Radargram) -> tuple[str, ...]:
    def amount(value: float, unit: str) -> str:
        return f"{value:.{4 if value < 1e4 else 7}g} {unit}" if np.isfinite(value) else ""

    heights = ""
    if np.isfinite(line.elevation_m).any():
        low_m, high_m = np.nanmin(line.elevation_m), np.nanmax(line.elevation_m)
        heights = f"{low_m:.0f} to {high_m:.0f} m, datum {line.height_datum or 'unknown'}"
    return (
        line.name,
        str(len(line.amplitude)),
        amount(line.length_m, "m by header" if line.by_odometer else "m by positions"),
        amount(line.spacing_m, "m"),
        amount(line.dt_ns, "ns"),
        amount(line.frequency_mhz, "MHz"),
        place_text(line.longitude, line.latitude),
        heights,
    )


def tell_of(lines: list[Radargram]) -> None:
    for line in lines:
        if not line.located.any():
            note(
                "{} has no positions. It can be processed and tracked, but not mapped.", [line.name]
            )
    datums = {line.height_datum: line.name for line in lines if np.isfinite(line.elevation_m).any()}
    if {ELLIPSOID, SEA_LEVEL} <= set(datums):
        warn(
            "The heights of {} count from the ellipsoid and those of {} from sea level, which may "
            "be 100 m apart. Give a DEM, or import them apart with a {HEIGHT_OFFSET}.",
            [datums[ELLIPSOID], datums[SEA_LEVEL]],
        )
    elif "" in datums:
        note(
            "The files do not say what their heights count from. Set {HEIGHT_DATUM} if you know it."
        )
    header = ("line", "traces", "length", "spacing", "interval", "frequency", "place", "heights")
    tell_table(header, list(map(_understood, lines)))


def processed(line: Radargram, recipe: Recipe, model: VelocityModel | None) -> list[Radargram]:
    with concerning(line.name):
        return [process(line, recipe, model)]
