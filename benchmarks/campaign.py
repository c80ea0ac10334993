"""A simulated campaign from radar files to a map, on two Dask workers of which one is killed.

The whole has 200 lines of 25,000 traces, and takes 3 GB of disk.
"""

import os
import resource
import signal
import sys
import threading
import time
from pathlib import Path

import numpy as np
import simulated
from distributed import Client
from simulated import DT_NS, FREQUENCY_MHZ, ICE_M_US, ZERO_NS

import firnline
from firnline.formats.crs import WGS84, transform
from firnline.geophysics.radar.signal import ricker

TRACES, SAMPLES, SIDE_M, CRS, CORNER_M = 25_000, 300, 50_000, "EPSG:32624", (475e3, 7_800e3)
WORKER_LIMIT = "2GB"


def thickness_m(points_m):
    return simulated.thickness_m((points_m - CORNER_M) / 10) / 4


def write_lines(folder, count):
    folder.mkdir()
    time_ns = DT_NS * np.arange(SAMPLES, dtype=np.float32) - ZERO_NS
    points_m = simulated.grid_of_lines(count * TRACES, count, SIDE_M)[1] + CORNER_M
    for number, line_m in enumerate(points_m.reshape(count, TRACES, 2)):
        bed_ns = (2000 / ICE_M_US * thickness_m(line_m)).astype(np.float32)[:, None]
        traces = 150 * np.random.default_rng(number).standard_normal((TRACES, SAMPLES), np.float32)
        traces += 9000 * ricker(time_ns, FREQUENCY_MHZ)
        traces += 900 * ricker(time_ns - bed_ns, FREQUENCY_MHZ)
        traces.astype("<i2").tofile(path := folder / f"line{number}.rd3")
        simulated.describe_mala(path, SAMPLES, *transform(line_m, CRS, WGS84).T)


def peak_mb():
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def campaign(count):
    write_lines(folder := Path(f"campaign{count}"), count)
    local = {"host": "127.0.0.1", "dashboard_address": None, "memory_limit": WORKER_LIMIT}
    with Client(n_workers=2, threads_per_worker=1, **local) as client:
        executor, victim = client.get_executor(pure=False), min(client.run(os.getpid).values())
        times = [time.perf_counter()]
        lines = firnline.import_radar(folder, executor=executor)
        lines = firnline.process_radar(lines, executor=executor)
        times.append(time.perf_counter())
        # About a quarter of the way through the tracking.
        threading.Timer(count / 5, os.kill, (victim, signal.SIGKILL)).start()
        picks = firnline.track_horizons(lines, executor=executor)
        times.append(time.perf_counter())
        if victim in client.run(os.getpid).values():
            sys.exit("The tracking ended before a worker was killed.")
        worker_mb = max(client.run(peak_mb).values())
    bed = firnline.grid_surface(firnline.depth_convert(picks), cell_size_m=50).surface
    times.append(time.perf_counter())
    miss_m = bed["bed"].ravel() - thickness_m(transform(bed.grid.centres(), bed.crs, CRS))
    cells = [f"{seconds:.0f} s" for seconds in (*np.diff(times), times[-1] - times[0])]
    cells += [f"{worker_mb:.0f} MB", f"{peak_mb():.0f} MB", f"{np.nanmean(miss_m**2) ** 0.5:.2f} m"]
    print(f"| {count} | {len(picks.picks):,} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    print("| lines | picks | import, process | track | map | all | worker | script | map's error |")
    print("|---" * 9 + "|")
    for count in sys.argv[1:] or (20, 200):
        campaign(int(count))
