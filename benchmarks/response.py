"""How long the user waits: for the plugin to load, and on the files that scale.py left, for the
dock to draw and for Cancel to be heard.
"""

import time
from functools import partial
from pathlib import Path

import numpy as np
import simulated
from qgis import core
from qgis.testing import start_app

import firnline

RUNS = {
    "processradar": {"INPUT": "raw.gpkg"},
    "trackhorizons": {"INPUT": "lines.gpkg"},
    "depthconvert": {"INPUT": "picks.gpkg"},
    "crossovers": {"INPUT": "depths.gpkg"},
    "gridsurface": {"INPUT": "depths.gpkg", "CELL_SIZE": 5},
    "dtwtie": {"INPUT": "b.csv", "REFERENCE": "a.csv"},
}


class Stopwatch(core.QgsProcessingFeedback):
    """Finds the longest time for which a run does not ask whether it has been cancelled."""

    def __init__(self):
        super().__init__()
        self.last, self.longest = time.perf_counter(), 0.0

    def isCanceled(self):
        now = time.perf_counter()
        self.last, self.longest = now, max(self.longest, now - self.last)
        return False


def seconds(job):
    start = time.perf_counter()
    job()
    return time.perf_counter() - start


def dock(path):
    from firnline.formats.radar.any_format import read_radar
    from firnline.geophysics.firn.ice import Ice
    from firnline.geophysics.firn.velocity_model import VelocityModel
    from firnline.geophysics.radar.screen import Screen, Window
    from firnline.geophysics.radar.section import VerticalAxis

    line = read_radar(path)[0].part(0, 100_000)
    screen, axis = Screen(line), VerticalAxis("time", line, VelocityModel.uniform(Ice()))
    first, *later = (
        seconds(lambda n=n: screen.image(axis, Window(0, n, *axis.limits()), 1600, 500))
        for n in (1e5, 1e5, 3e4, 1e4, 3e3, 300)
    )
    print(f"The dock opens 100,000 traces in {first:.2f} s, and redraws within {max(later):.2f} s.")


def seed(path):
    from firnline.formats.radar.any_format import read_radar
    from firnline.geophysics.tracking.mending import retrack
    from firnline.geophysics.tracking.seeds import Seeds

    line, trace = read_radar(path)[0], np.array([5000, 5300])
    for name, share in (("the bed", 1), ("a layer", 0.4)):
        seeds = Seeds(trace, share * simulated.bed_ns(trace))
        best = min(seconds(partial(retrack, line, seeds, share == 1)) for _ in range(3))
        print(f"A seed on {name} tracks 300 traces again in {best:.2f} s.")


if __name__ == "__main__":
    start_app(cleanup=False)
    plugins = []
    load_s = seconds(
        lambda: plugins.append(firnline.classFactory(None)) or plugins[0].initProcessing()
    )
    print(f"The plugin loads in {load_s:.3f} s.")
    for path in Path().glob("lines_radargrams/line300000.nc"):
        dock(path)
        seed(path)
    for name, parameters in RUNS.items():
        if Path(parameters["INPUT"]).exists():
            algorithm = core.QgsApplication.processingRegistry().createAlgorithmById(
                f"firnline:{name}"
            )
            output = "again.tif" if name == "gridsurface" else "again.gpkg"
            algorithm.run(
                {**parameters, "OUTPUT": output}, core.QgsProcessingContext(), watch := Stopwatch()
            )
            print(f"{name} hears Cancel within {watch.longest:.1f} s.")
