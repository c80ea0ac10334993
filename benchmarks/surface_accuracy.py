"""Gridded thickness on real glaciers, against the soundings that were left out."""

from __future__ import annotations

from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path

import numpy as np
from bed_lines import DATA
from figure import Figure
from scipy.interpolate import LinearNDInterpolator, NearestNDInterpolator
from scipy.ndimage import binary_erosion

import firnline
from firnline.formats.columns.table import Table
from firnline.formats.crs import transform
from firnline.formats.vector import read_shapes
from firnline.geophysics.feedback import silenced

SOUTH_GLACIER = "South Glacier"
_BLOCKS_ACROSS, _SOUTH_BLOCK_M, _PEER_SOUNDINGS = 15, 200.0, 1500


@dataclass(frozen=True)
class Glacier:
    name: str
    points: np.ndarray
    thickness_m: np.ndarray
    crs: str
    guides: dict[str, Path]
    folds: dict[str, np.ndarray]

    def grid(self, kept: np.ndarray, **settings):
        points = np.column_stack([self.points, 0 * self.thickness_m])[kept]
        table = Table(
            self.name, ["thickness"], ["m"], [self.thickness_m[kept]], points=points, crs=self.crs
        )
        with silenced():
            return firnline.grid_surface(table, with_elevation=False, **settings)

    def left_out(self, fold: str, **settings) -> tuple[np.ndarray, np.ndarray, list[float]]:
        """Each sounding's miss and stated error when its fold is left out, and the volumes."""
        (miss_m, sd_m), volumes = np.empty((2, len(self.points))), []
        for number in np.unique(self.folds[fold]):
            out = self.folds[fold] == number
            found = self.grid(~out, **settings)
            maps = (found.surface, found.uncertainty)
            value_m, sd_m[out] = (own.raster.sample(self.points[out], self.crs) for own in maps)
            miss_m[out] = value_m - self.thickness_m[out]
            volumes.append((found.volume_m3, found.volume_sd_m3))
        return miss_m, sd_m, volumes

    def percent(self, miss_m: np.ndarray) -> float:
        return float(100 * np.sqrt(np.nanmean(miss_m**2)) / self.thickness_m.mean())


def _blocks(points: np.ndarray, size_m: float) -> np.ndarray:
    return (points // size_m) @ [1, 2] % 5


def glaciers() -> list[Glacier]:
    found = []
    for folder in sorted((DATA / "glaciers").iterdir()):
        rows = np.loadtxt(folder / "points.csv", delimiter=",", skiprows=1)
        guides = {"outline": folder / "outline.geojson", "dem": folder / "dem.tif"}
        blocks = _blocks(rows[:, :2], np.ptp(rows[:, :2], axis=0).max() / _BLOCKS_ACROSS)
        folds = {"lines": rows[:, 4], "halves": rows[:, 5], "blocks": blocks}
        crs = read_shapes(guides["outline"]).table.crs
        guides = {key: path for key, path in guides.items() if path.exists()}
        found.append(Glacier(folder.name, rows[:, :2], rows[:, 3], crs, guides, folds))
    return found


def south_glacier() -> Glacier:
    folder, crs = DATA / "picks" / "south-glacier", "EPSG:32607"
    table = firnline.read_table(folder / "IceThick_SouthGlacier.shp")
    points = transform(table.points, table.crs, crs)
    (outline,) = (path for path in folder.glob("*.shp") if "Thick" not in path.name)
    guides = {"outline": outline, "dem": next(folder.glob("*.tif"))}
    thickness_m = table.columns[table.names.index("thick")]
    return Glacier(
        SOUTH_GLACIER, points, thickness_m, crs, guides, {"blocks": _blocks(points, _SOUTH_BLOCK_M)}
    )


def _tin(points: np.ndarray, values: np.ndarray, targets: np.ndarray) -> np.ndarray:
    """Beyond its hull, the nearest sounding."""
    inside = LinearNDInterpolator(points, values)(targets)
    return np.where(np.isnan(inside), NearestNDInterpolator(points, values)(targets), inside)


def _pykrige(points: np.ndarray, values: np.ndarray, targets: np.ndarray) -> np.ndarray:
    from pykrige.ok import OrdinaryKriging

    rows = np.unique(points, axis=0, return_index=True)[1]
    rows = np.random.default_rng(0).permutation(rows)[:_PEER_SOUNDINGS]
    model = OrdinaryKriging(*points[rows].T, values[rows], "exponential", nlags=20, weight=True)
    return np.asarray(model.execute("points", *targets.T)[0])


def _against_peers(glacier: Glacier) -> list[Figure]:
    """Blocks left out, with no outline: our RMSE as a share of each peer's."""
    low, high = glacier.points.min(axis=0) - 50, glacier.points.max(axis=0) + 50
    settings = {
        "max_distance_m": 0,
        "extent": (*low, *high),
        "cell_size_m": np.max(high - low) / 250,
    }
    ours, rows = glacier.percent(glacier.left_out("blocks", **settings)[0]), []
    peers = {"a TIN": _tin, **({"PyKrige": _pykrige} if find_spec("pykrige") else {})}
    for name, peer in peers.items():
        miss_m = -glacier.thickness_m
        for out in (glacier.folds["blocks"] == own for own in np.unique(glacier.folds["blocks"])):
            miss_m[out] += peer(
                glacier.points[~out], glacier.thickness_m[~out], glacier.points[out]
            )
        share = 100 * ours / glacier.percent(miss_m)
        rows.append(
            Figure(glacier.name, f"blocks, no outline: RMSE against {name}", share, None, 112, True)
        )
    return rows


def _guided(every: list[Glacier], overlays: Path | None) -> list[Figure]:
    rows, name = [], f"{len(every)} glaciers"
    whole = [own.grid(np.isfinite(own.thickness_m), **own.guides) for own in every]
    for fold, target in (("lines", 27), ("halves", 46)):
        found = [own.left_out(fold, **own.guides) for own in every]
        rmse = np.mean([own.percent(miss_m) for own, (miss_m, _, _) in zip(every, found)])
        inside = np.mean(
            [np.mean((np.abs(miss) < 2 * sd)[np.isfinite(miss)]) for miss, sd, _ in found]
        )
        rows += [
            Figure(name, f"{fold} left out: RMSE over mean thickness", rmse, target, target, True),
            Figure(name, f"{fold} left out: within 2 sd", 100 * inside, 88, 88),
        ]
    (half_m3, sd_m3), all_m3 = (
        np.transpose([own[2] for own in found]),
        [own.volume_m3 for own in whole],
    )
    rows += [
        Figure.share(
            name, "change of volume with half the data", np.abs(half_m3 / all_m3 - 1), 13, 13, True
        ),
        Figure.share(
            name, "that change within 2 sd", np.abs(half_m3 - all_m3) < 2 * sd_m3, None, 80
        ),
    ]
    for glacier, own in zip(every, whole) if overlays else ():
        own.plot().savefig(overlays / f"{glacier.name}.png")
    return rows


def figures(overlays: Path | None = None) -> list[Figure]:
    every, south = glaciers(), south_glacier()
    found = south.grid(np.isfinite(south.thickness_m), **south.guides)
    inside = np.isfinite(found["bed"])
    edge_m = found["bed"][inside & ~binary_erosion(inside)]
    if overlays:
        found.plot().savefig(overlays / "south_glacier.png")
    return [
        *_guided(every, overlays),
        Figure.share(SOUTH_GLACIER, "edge cells over 30 m thick", edge_m > 30, None, 8, True),
        *(row for own in (*every, south) for row in _against_peers(own)),
    ]
