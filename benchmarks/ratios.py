"""Work that has no peer, against a yardstick that is timed on the same machine."""

import sys
import timeit

import numpy as np
import simulated
from scale import logs, run
from scipy import fft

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


def tie():
    name, parameters = next(logs(1))
    trivial = {"EXTENT": "0,1,0,1", "TARGET_CRS": "EPSG:4326", "PIXEL_SIZE": 1, "OUTPUT": "one.tif"}
    return (
        lambda: run(f"firnline:{name}", parameters),
        lambda: run("native:createconstantrasterlayer", trivial),
    )


CASES = {case.__name__: case for case in (processing, layers, tie)}

if __name__ == "__main__":
    print("| work | time | yardstick | ratio |\n|---|---|---|---|")
    for name in sys.argv[1:] or CASES:
        jobs = CASES[name]()
        ours, yard = np.min(
            [[timeit.timeit(job, number=1) for job in jobs] for _ in range(3)], axis=0
        )
        print(f"| {name} | {ours:.2f} s | {yard:.2f} s | {ours / yard:.1f} |", flush=True)
