"""Work that has no peer, against a yardstick that is timed on the same machine."""

import sys
import timeit
from itertools import islice
from pathlib import Path

import numpy as np
import simulated
from measure import measured
from scale import logs, picks, run
from scipy import fft

import firnline
from firnline.formats.radar.any_format import read_radar
from firnline.geophysics.radar.recipe import Recipe, process
from firnline.geophysics.tracking.survey import track


def processing():
    line = read_radar(simulated.mala_line(20_000, 1000))[0].in_memory()
    traces = np.asarray(line.amplitude)
    return lambda: process(line, Recipe()).in_memory(), lambda: fft.irfft2(fft.rfft2(traces))


def layers():
    line = process(simulated.layered_line(20_000, 1000), Recipe()).in_memory()

    def fifty():
        assert len(track([line], bed=False, layers=50)[0]) == 50

    return fifty, lambda: track([line])


def bed():
    path = simulated.mala_line(20_000, 1000)
    traces = np.asarray(read_radar(path)[0].amplitude)
    return (
        lambda: track([process(read_radar(path)[0], Recipe()).in_memory()]),
        lambda: fft.irfft2(fft.rfft2(traces)),
    )


def short_lines():
    folder = firnline.sample_survey("survey") / "radar"
    lines = [np.asarray(line.amplitude) for line in firnline.import_radar(folder)]
    return (
        lambda: firnline.track_horizons(firnline.process_radar(firnline.import_radar(folder))),
        lambda: [fft.irfft2(fft.rfft2(traces)) for traces in lines],
    )


def trivial_run():
    given = {"EXTENT": "0,1,0,1", "TARGET_CRS": "EPSG:4326", "PIXEL_SIZE": 1, "OUTPUT": "one.tif"}
    run("native:createconstantrasterlayer", given)


def tie():
    name, parameters = next(logs(1))
    return lambda: run(f"firnline:{name}", parameters), trivial_run


def ogr2ogr():
    Path("plain.gpkg").unlink(missing_ok=True)
    options = "X_POSSIBLE_NAMES=x", "Y_POSSIBLE_NAMES=y", "AUTODETECT_TYPE=YES"
    opening = [word for option in options for word in ("-oo", option)]
    measured(["ogr2ogr", "-a_srs", "EPSG:32633", *opening, "plain.gpkg", "picks.csv"])


def importpicks():
    name, parameters = next(picks(10))
    return lambda: run(f"firnline:{name}", parameters), ogr2ogr


def depthconvert():
    (first, given), (name, parameters) = islice(picks(10), 2)
    run(f"firnline:{first}", given)
    return lambda: run(f"firnline:{name}", parameters), ogr2ogr


CASES = {
    case.__name__: case
    for case in (processing, bed, short_lines, layers, tie, importpicks, depthconvert)
}

if __name__ == "__main__":
    print("| work | time | yardstick | ratio |\n|---|---|---|---|")
    for name in sys.argv[1:] or CASES:
        jobs = CASES[name]()
        ours, yard = np.min(
            [[timeit.timeit(job, number=1) for job in jobs] for _ in range(3)], axis=0
        )
        print(f"| {name} | {ours:.2f} s | {yard:.2f} s | {ours / yard:.1f} |", flush=True)
