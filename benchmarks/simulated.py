"""Simulated inputs of any size."""

from pathlib import Path

import numpy as np

from firnline.geophysics.radar.radargram import Radargram, Traces
from firnline.geophysics.radar.signal import ricker

DT_NS, SPACING_M, FREQUENCY_MHZ, ICE_M_US = 4.0, 2.0, 25.0, 168.1
ZERO_NS = 80.0


def bed_ns(trace):
    return 2500 + 500 * np.sin(trace / 900) + 60 * np.sin(trace / 170)


def traces(first, count, samples, frequency_mhz=FREQUENCY_MHZ):
    """A direct wave, one layer and the bed, in noise."""
    time_ns = DT_NS * np.arange(samples, dtype=np.float32) - ZERO_NS
    bed = bed_ns(np.arange(first, first + count))[:, None].astype(np.float32)
    echoes = 900 * ricker(time_ns - bed, frequency_mhz) + 500 * ricker(
        time_ns - 0.4 * bed, frequency_mhz
    )
    noise = 150 * np.random.default_rng(first).standard_normal((count, samples), np.float32)
    return 9000 * ricker(time_ns, frequency_mhz) + echoes + noise


def layered_line(count, samples):
    """The same line in memory, at a frequency that tells 60 layers apart."""
    frequency_mhz = 2 * FREQUENCY_MHZ
    data, share = traces(0, count, samples, frequency_mhz), np.linspace(0, 1, 4000)
    random = np.random.default_rng(0)
    pattern = sum(
        random.uniform(200, 500) * ricker(2500 * (share - own), frequency_mhz)
        for own in np.linspace(0.06, 0.95, 60) + random.uniform(-0.001, 0.001, 60)
    )
    time_ns = DT_NS * np.arange(samples) - ZERO_NS
    for row, bed in zip(data, bed_ns(np.arange(count))):
        row += np.interp(time_ns / bed, share, pattern, 0, 0)
    return Radargram.new(
        "layered",
        Traces.of(data),
        time_ns + ZERO_NS,
        frequency_mhz=frequency_mhz,
        distance_m=SPACING_M * np.arange(count),
    )


def mala_line(count, samples):
    """A line that runs north, written in blocks."""
    path = Path(f"line{count}.rd3")
    if path.exists():
        return path
    with path.open("wb") as file:
        for first in range(0, count, 2000):
            traces(first, min(2000, count - first), samples).astype("<i2").tofile(file)
    describe_mala(path, samples, np.full(count, -39), 70 + np.arange(count) * SPACING_M / 111560)
    return path


def describe_mala(path, samples, longitude, latitude):
    """Write the header, and a fix for every tenth trace. They lie north and west."""
    count = len(latitude)
    # ImpDAR finds these by their line numbers, so each is where MALÅ puts it.
    header = {
        0: f"SAMPLES:{samples}",
        1: f"FREQUENCY:{1000 / DT_NS}",
        2: "FREQUENCY STEPS:1",
        5: "DISTANCE FLAG:1",
        9: "TIME INTERVAL:0.1",
        10: f"DISTANCE INTERVAL:{SPACING_M}",
        14: f"ANTENNAS:{FREQUENCY_MHZ:g} MHz",
        16: "ANTENNA SEPARATION:0",
        18: f"TIMEWINDOW:{samples * DT_NS}",
        19: "STACKS:1",
        22: f"LAST TRACE:{count}",
    }
    path.with_suffix(".rad").write_text(
        "".join(header.get(n, "COMMENT:simulated") + "\n" for n in range(24))
    )
    rows = (
        f"{n + 1}\t2020-01-01\t{n // 36000:02d}:{n // 600 % 60:02d}:{n // 10 % 60:02d}\t"
        f"{latitude[n]:.9f}\tN\t{-longitude[n]:.9f}\tW\t3000.0\tM\t0.8\n"
        for n in [*range(0, count - 10, 10), count - 1]
    )
    path.with_suffix(".cor").write_text("".join(rows))


def gather():
    """1111 traces of 2500 samples at 100 MHz, with their times and offsets."""
    twtt_ns, offset_m = np.arange(2500.0), np.linspace(1, 112, 1111)
    data = np.random.default_rng(0).normal(0, 0.3, (1111, 2500))
    for zero_ns in range(200, 2400, 200):
        arrival_ns = np.hypot(zero_ns, 1000 * offset_m / (215 - zero_ns / 60))
        data += ricker(twtt_ns - arrival_ns[:, None], 100)
    return data, twtt_ns, offset_m


def thickness_m(points_m):
    """Random waves with a Matérn 3/2 spectrum: a range of 300 m and an sd of 30 m."""
    random = np.random.default_rng(1)
    waves = random.normal(size=(100, 2)) / np.sqrt(random.chisquare(3, (100, 1))) / 300
    phases = random.uniform(0, 2 * np.pi, 100)
    return 200 + 30 * np.sqrt(2 / 100) * sum(
        np.cos(points_m @ k + p) for k, p in zip(waves, phases)
    )


def grid_of_lines(count, lines, size_m):
    """The line number and the position of each of `count` points, half on lines each way."""
    line, place = np.divmod(np.arange(count), count // lines)
    points_m = (
        np.column_stack([place / (count // lines), (line // 2 + 0.5) / (lines // 2)]) * size_m
    )
    return line, np.where(line[:, None] % 2, points_m, points_m[:, ::-1])


def core_logs(count):
    """Depth, and two noisy records of one signal of which the second is warped."""
    random, depth_m = np.random.default_rng(0), np.linspace(0, 300, count)
    knots_m = np.linspace(0, 310, 3000)
    signal = 20 + 3 * random.normal(size=3000) + 30 * (random.random(3000) < 0.02)
    warped_m = depth_m + 2 * np.sin(depth_m / 60)
    return depth_m, *(
        np.interp(z, knots_m, signal) + random.normal(size=count) for z in (depth_m, warped_m)
    )
