"""The folder of the simulated survey: field files, maps, and the truth to check results against."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ...geophysics.feedback import note, steps
from ...geophysics.simulation import core, gather, glacier, radar, seismic, traverse
from ...geophysics.surfaces.grid import Grid
from ..crs import WGS84, transform
from ..files import make_folder
from ..gdal_library import gdal
from ..raster import write_raster
from .instruments import SIMULATED, write_gssi, write_lines, write_mala, write_pulseekko
from .seismograph import write_seg2

CRS = "EPSG:32620"
_WRITERS = {"pulseekko": write_pulseekko, "mala": write_mala, "gssi": write_gssi}
_README = f"""{SIMULATED}.
The glacier is invented. Projected coordinates are in {CRS}.

radar/            eight 25 MHz lines in pulseEKKO, MALA and GSSI formats, with GPS:
                    across1 and across2 cross patches of temperate ice, full of hyperbolas
                    across4 has a stretch where the bed is faint
                    along1 has a pause in recording, of 150 m
                    along2 was flown by a drone, 25 m above the snow
                    along3 rings
cdp/              a 100 MHz common-midpoint gather from the middle of the glacier
seismic/          SEG-2 shots: 80 for reflection, into six geophones each, and two for refraction
core/             dep.csv and ages.csv from the same place, and ecm.csv from a distant core
traverse/         a 50 MHz line from that place to a second core, 900 m to the south
south_core/       ecm.csv and ages.csv from that second core, with its position
density.csv       a firn density log from the middle of the glacier, to 80 m
dem.tif           surface elevation
outline.geojson   the outline; its northern and southern ends cut through thick ice
truth/            what the instruments were simulated from:
  depths.tif        a band of depth for the bed and for each layer
  along_lines.csv   their depths under every fifth trace
  firn.csv          density, radar velocity and P velocity
  ecm_depths.csv    the distant core's depths in the first
  bed_points.csv    where each seismic reflection came from

Radar echoes come from the nearest part of each horizon, which may lie beside the line.
"""


def to_map(points_m: np.ndarray) -> np.ndarray:
    return transform(np.column_stack(glacier.FRAME.unproject(points_m)), WGS84, CRS)


def write_csv(path: Path, columns: Mapping[str, Any], comment: bool = True) -> None:
    """Without the `comment` that says it is simulated, QGIS can open the file as a layer."""
    cells = [
        [f"{v:.10g}" if isinstance(v, float) else str(v) for v in np.asarray(c).tolist()]
        for c in columns.values()
    ]
    path.parent.mkdir(exist_ok=True)
    write_lines(
        path, [*[f"# {SIMULATED}"] * comment, ",".join(columns), *map(",".join, zip(*cells))]
    )


def _write_radar(folder: Path, random: np.random.Generator) -> None:
    make_folder(folder / "radar")
    truth: list[tuple[Any, ...]] = []
    for route in steps(radar.ROUTES):
        line, points_m = radar.record_traverse(route, random)
        longitude, latitude = glacier.FRAME.unproject(
            points_m + random.normal(0, 0.15, points_m.shape)
        )
        height_m = line.elevation_m + random.normal(0, 0.2, len(points_m))
        _WRITERS[route.instrument](
            folder / "radar",
            replace(line, longitude=longitude, latitude=latitude, elevation_m=height_m),
        )
        for horizon, depth_m in glacier.horizons_m(*points_m[::5].T).items():
            truth += [
                (route.name, horizon, *row)
                for row in np.column_stack([to_map(points_m[::5]), depth_m]).round(2).tolist()
            ]
    write_csv(
        folder / "truth" / "along_lines.csv",
        dict(zip(("line", "horizon", "x", "y", "depth_m"), zip(*truth))),
        comment=False,
    )


def _write_seismic(folder: Path, random: np.random.Generator) -> None:
    reflections = seismic.record_reflections(random)
    for kind, records in (
        ("reflection", reflections),
        ("refraction", seismic.record_refraction(random)),
    ):
        for record in records:
            points_m = np.vstack([record.shot_m, record.geophones_m])
            points = np.column_stack([to_map(points_m[:, :2]), points_m[:, 2]]) + random.normal(
                0, 0.03, points_m.shape
            )
            write_seg2(
                folder / "seismic" / kind / f"{record.name}.sg2",
                record.traces,
                seismic.DT_MS,
                points[0],
                points[1:],
            )
    bed_m = np.array([record.bed_m for record in reflections])
    x, y = to_map(bed_m[:, :2]).round(2).T
    truth = {
        "shot": [record.name for record in reflections],
        "x": x,
        "y": y,
        "elevation_m": bed_m[:, 2].round(2),
    }
    write_csv(folder / "truth" / "bed_points.csv", truth, comment=False)


def _write_rasters(folder: Path) -> None:
    if gdal is None:
        note("Without GDAL, the sample survey has no dem.tif and no truth/depths.tif.")
        return
    outline = to_map(glacier.outline_m())
    grid = Grid.covering(outline.min(axis=0) - 300, outline.max(axis=0) + 300, 20.0)
    east_m, north_m = glacier.FRAME.project(*transform(grid.centres(), CRS, WGS84).T).T.reshape(
        2, grid.rows, -1
    )
    depths = glacier.horizons_m(east_m, north_m)
    # Beyond the margin the bed comes up as the valley's walls.
    write_raster(
        folder / "dem.tif",
        grid,
        CRS,
        {"simulated surface": glacier.surface_m(east_m, north_m) - np.minimum(depths["bed"], 0)},
    )
    bands = {name: np.where(depths["bed"] > 0, depths[name], np.nan) for name in reversed(depths)}
    write_raster(folder / "truth" / "depths.tif", grid, CRS, bands)


def _write_outline(folder: Path) -> None:
    ring = np.column_stack(glacier.FRAME.unproject(glacier.outline_m())).round(7).tolist()
    feature = {
        "type": "Feature",
        "properties": {"name": SIMULATED},
        "geometry": {"type": "Polygon", "coordinates": [ring]},
    }
    (folder / "outline.geojson").write_text(
        json.dumps({"type": "FeatureCollection", "features": [feature]}), "utf-8"
    )


def _write_firn(folder: Path, random: np.random.Generator) -> None:
    depth_m = np.arange(0.25, 80, 0.5)
    weighed = glacier.density_kg_m3(depth_m) + random.normal(0, 5, len(depth_m))
    write_csv(folder / "density.csv", {"depth_m": depth_m, "density_kg_m3": weighed.round(1)})
    depth_m = np.arange(0, 300, 0.5)
    truth = {
        "density_kg_m3": glacier.density_kg_m3(depth_m).round(2),
        "velocity_m_us": (1000 * glacier.radar_m_ns(depth_m)).round(3),
    }
    truth["velocity_m_s"] = seismic.velocity_m_s(depth_m).round(1)
    write_csv(folder / "truth" / "firn.csv", {"depth_m": depth_m, **truth})


def _write_cores(folder: Path, random: np.random.Generator) -> None:
    write_csv(folder / "core" / "dep.csv", core.dielectric_log(random))
    write_csv(folder / "core" / "ages.csv", core.ages())
    second = core.second_core(random)
    truth = {"depth_m": second["depth_m"][::50], "tied_depth_m": second.pop("true_depth_m")[::50]}
    write_csv(folder / "core" / "ecm.csv", second)
    write_csv(folder / "truth" / "ecm_depths.csv", truth)


def _write_traverse(folder: Path, random: np.random.Generator) -> None:
    (folder / "traverse").mkdir()
    write_pulseekko(folder / "traverse", traverse.record_line(random))
    place = dict(zip(("longitude", "latitude"), glacier.FRAME.unproject(traverse.END_M[None])))
    for name, table in zip(("ecm.csv", "ages.csv"), traverse.end_core(random)):
        rows = len(table["depth_m"])
        placed = {key: degrees.round(6).repeat(rows) for key, degrees in place.items()}
        write_csv(folder / "south_core" / name, table | placed | {"core": ["south"] * rows})


def write_survey(folder: Path, seed: int = 1) -> None:
    """The seed changes the noise and the clutter, not the glacier."""
    randoms = [np.random.default_rng([seed, part]) for part in range(6)]
    _write_radar(folder, randoms[0])
    _write_firn(folder, randoms[1])
    (folder / "cdp").mkdir()
    write_pulseekko(folder / "cdp", gather.record_gather(randoms[2]), "CMP/WARR")
    _write_seismic(folder, randoms[3])
    _write_cores(folder, randoms[4])
    _write_traverse(folder, randoms[5])
    _write_rasters(folder)
    _write_outline(folder)
    (folder / "README.txt").write_text(_README, "utf-8")
