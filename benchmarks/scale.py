"""Whole algorithms through qgis_process, at a usual size and at ten times that."""

import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import simulated
from measure import measured

PROGRAM = shutil.which("qgis_process.bin") or "qgis_process"


def run(algorithm, parameters):
    """The seconds and megabytes that it takes."""
    arguments = [f"{key}={value}" for key, value in parameters.items()]
    return measured([PROGRAM, "run", algorithm, "--", *arguments])


def radar(times):
    yield "importradar", {"INPUT": simulated.mala_line(30_000 * times, 1024), "OUTPUT": "raw.gpkg"}
    yield "processradar", {"INPUT": "raw.gpkg", "OUTPUT": "lines.gpkg"}
    yield "trackhorizons", {"INPUT": "lines.gpkg", "OUTPUT": "tracked.gpkg"}


def picks(times):
    line, points_m = simulated.grid_of_lines(100_000 * times, 40, 10_000)
    twtt_ns = simulated.thickness_m(points_m) * 2000 / simulated.ICE_M_US
    rows = np.column_stack([line, points_m + np.array([500_000, 7_000_000]), twtt_ns])
    np.savetxt("picks.csv", rows, "%d,%.2f,%.2f,%.2f", header="line,x,y,twtt_ns", comments="")
    yield "importpicks", {"INPUT": "picks.csv", "CRS": "EPSG:32633", "OUTPUT": "picks.gpkg"}
    yield "depthconvert", {"INPUT": "picks.gpkg", "OUTPUT": "depths.gpkg"}
    yield "crossovers", {"INPUT": "depths.gpkg", "OUTPUT": "crossovers.gpkg"}
    cells = {
        "EXTENT": "500000,510000,7000000,7010000 [EPSG:32633]",
        "CELL_SIZE": 5 * (10 / times) ** 0.5,
    }
    yield (
        "gridsurface",
        {"INPUT": "depths.gpkg", "OUTPUT": "depth.tif", "UNCERTAINTY": "sd.tif", **cells},
    )


def logs(times):
    depth_m, *values = simulated.core_logs(30_000 * times)
    for name, own in zip("ab", values):
        np.savetxt(
            f"{name}.csv",
            np.column_stack([depth_m, own]),
            "%.4f,%.3f",
            header="depth_m,conductivity_us_m",
            comments="",
        )
    yield "dtwtie", {"INPUT": "b.csv", "REFERENCE": "a.csv", "OUTPUT": "tied.gpkg"}


CASES = {case.__name__: case for case in (radar, picks, logs)}


def main(names):
    found = {}
    for name in names:
        for times in (1, 10):
            for algorithm, parameters in CASES[name](times):
                seconds, mb = run(f"firnline:{algorithm}", parameters)
                found.setdefault(algorithm, []).append(f"{seconds:.0f} s, {mb:.0f} MB")
    print("| algorithm | usual | ten times that |\n|---|---|---|")
    for algorithm, cells in found.items():
        print(f"| `{algorithm}` | {' | '.join(cells)} |")
    subprocess.run([sys.executable, Path(__file__).with_name("response.py")], check=True)


if __name__ == "__main__":
    main(sys.argv[1:] or list(CASES))
