"""Run the sample survey through Processing, gather the results in a project, and print its map."""

import gc
import os
import sys
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from importlib import import_module
from multiprocessing import get_context
from pathlib import Path

from qgis import core

from firnline.geophysics.threads import on_one_thread
from firnline.plugin.sample_project import write_project
from firnline.plugin.sample_steps import MAIN_MODEL, sample_steps
from firnline.processing_provider.provider import FirnlineProvider

WORKERS = 2  # one for the radar lines, and one for the rest
_started = []


def start_qgis():
    _started.append(application := core.QgsApplication([], False))
    application.initQgis()
    _started.append(provider := FirnlineProvider())
    provider.register()


def start_worker():
    """While the survey is simulated, load what the steps would otherwise wait for."""
    start_qgis()
    for module in ("figures.safe_figure", "geophysics.tracking.survey", "geophysics.radar.recipe"):
        import_module(f"firnline.{module}")
    gc.freeze()  # none of that is garbage, so it need not be looked through again and again


def run(name, parameters):
    """What it said, if it failed."""
    print("Running", name, flush=True)
    context, feedback = core.QgsProcessingContext(), core.QgsProcessingFeedback()
    algorithm = core.QgsApplication.processingRegistry().createAlgorithmById(name)
    return None if algorithm.run(parameters, context, feedback)[1] else feedback.textLog()


def run_in_worker(name, parameters):
    """The main model takes longest, so the rest give way to it."""
    if name.endswith(MAIN_MODEL):
        return run(name, parameters)
    os.setpriority(os.PRIO_PROCESS, 0, os.getpriority(os.PRIO_PROCESS, os.getppid()) + 4)
    with on_one_thread():
        return run(name, parameters)


def run_all(folder):
    """A step waits for the survey, and for those that write its layers: the first to name each."""
    (survey, *steps), begun, writers = sample_steps(folder), [], {}

    def when_ready(step, earlier):
        failures = filter(None, (future.result() for future in earlier))
        return next(failures, None) or workers.submit(run_in_worker, *step).result()

    with (
        ProcessPoolExecutor(WORKERS, get_context("spawn"), start_worker) as workers,
        ThreadPoolExecutor(len(steps)) as waiting,
    ):
        workers.map(int, range(WORKERS))  # each starts with its first task
        start_qgis()
        if failure := run(*survey):
            sys.exit(failure)
        for step in steps:
            layers = {file for file in step[1].values() if str(file).endswith(".gpkg")}
            earlier = [writers[layer] for layer in layers & writers.keys()]
            begun.append(waiting.submit(when_ready, step, earlier))
            writers = dict.fromkeys(layers, begun[-1]) | writers
        for future in begun:
            if failure := future.result():
                sys.exit(failure)


if __name__ == "__main__":
    folder = Path(sys.argv[1]).resolve()
    run_all(folder)
    project = write_project(folder)
    exporter = core.QgsLayoutExporter(project.layoutManager().printLayouts()[0])
    saved = exporter.renderPageToImage(0, dpi=170).save(str(folder / "map.png"))
    project.clear()
    sys.exit(0 if saved else f"{folder}/map.png cannot be written.")
