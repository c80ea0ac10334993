"""Simulated radar lines that end at a core, from a log that the radar sees only roughly.

It shares no code with the tie: echoes are summed in the frequency domain, layer by layer.
"""

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import gaussian_filter1d, median_filter

from firnline.geophysics.geodesy import LocalFrame
from firnline.geophysics.radar.radargram import Radargram, Traces

LIGHT_M_NS = 0.299792458
FRAME = LocalFrame(-38, 73)
CORE = (-38.0, 73.0)
DENSITY_M = np.arange(0.5, 200)


def density_kg_m3(depth_m):
    return 917 - 560 * np.exp(-depth_m / 38)


DENSITY = {"depth_m": DENSITY_M, "density_kg_m3": density_kg_m3(DENSITY_M)}


def acid_log(seed, bottom_m, step_m=0.02):
    """Seasons, and eruptions every few metres of which a few are great."""
    random, depth_m = np.random.default_rng([seed, 1]), np.arange(2, bottom_m, step_m)
    eruptions = (random.random(len(depth_m)) < step_m / 3) * random.lognormal(0, 1, len(depth_m))
    peaks = gaussian_filter1d(eruptions, 0.12 / step_m) * 0.3 / step_m
    seasons = gaussian_filter1d(random.normal(size=len(depth_m)), 0.06 / step_m)
    return depth_m, 1.5 + peaks + 0.25 * seasons / seasons.std()


@dataclass(frozen=True)
class Cored:
    """`core_m` is the depth in the core of the echo at each of `twtt_ns`, under the last trace."""

    line: Radargram
    twtt_ns: np.ndarray
    core_m: np.ndarray


def cored_line(
    seed,
    log,
    frequency_mhz=35,
    ice_m_us=168.4,
    offset_m=3.5,
    phase_deg=90,
    unlike=0.6,
    noise=0.7,
    wander_m=0.0,
    bandwidth_mhz=None,
    count=60,
    as_power=False,
):
    """With `bandwidth_mhz` it records the power of a narrow band, from 300 m up.

    Each peak is seen stronger or weaker by a factor of e^`unlike`, among others that the log lacks.
    In the firn, density's own layers outshine them. `wander_m` is an error of the core's depths.
    """
    random = np.random.default_rng([seed, 2])
    step_m = min(0.05, 4 / frequency_mhz)
    depth_m = np.arange(0, log[0][-1] + 20, step_m)

    def rough(width_m):
        values = gaussian_filter1d(random.normal(size=len(depth_m)), width_m / step_m, mode="wrap")
        return values / values.std()

    core_m = (
        depth_m
        - offset_m
        + wander_m * np.sin(2 * np.pi * (1.7 * depth_m / depth_m[-1] + random.random()))
    )
    logged = np.interp(core_m, *log)
    acid = np.maximum(logged - median_filter(logged, int(8 / step_m)), -logged.std() / 2)
    seen = acid / acid.std() * np.exp(unlike * rough(1.0)) + unlike * rough(0.15)
    seen += 12 * np.exp(-depth_m / (depth_m[-1] / 16)) * rough(0.05)
    root = 1 + density_kg_m3(depth_m) / 917 * ((1000 * LIGHT_M_NS / ice_m_us) ** (2 / 3) - 1)
    time_ns = np.cumsum(2 * step_m * root**1.5 / LIGHT_M_NS) - step_m * root**1.5 / LIGHT_M_NS

    dt_ns = 1000 / (bandwidth_mhz * 2 if bandwidth_mhz else frequency_mhz * 8)
    air_ns = 2000.0 if bandwidth_mhz else 0.0
    fine = int(np.ceil(dt_ns * frequency_mhz / 1000 * 16))
    samples = int((air_ns + time_ns[-1]) / dt_ns)
    mhz = 1000 * np.fft.fftfreq(2 * samples * fine, dt_ns / fine)
    ricker = (mhz / frequency_mhz) ** 2 * np.exp(-((mhz / frequency_mhz) ** 2)) * (mhz > 0)
    band = np.exp(-2 * ((mhz - frequency_mhz) / (bandwidth_mhz or 1) * 1.4) ** 2)
    pulse = band if bandwidth_mhz else ricker * np.exp(1j * np.radians(phase_deg))
    east_m, traces = np.linspace(-10 * (count - 1), 0, count), []
    for away_m in east_m:
        folded_ns = air_ns + time_ns * (1 + 0.004 * np.sin(away_m / 500))
        edges_ns = (np.arange(len(mhz) + 1) - 0.5) * dt_ns / fine
        spikes = np.diff(np.interp(edges_ns, folded_ns, seen - seen[0]))
        echo = np.fft.ifft(np.fft.fft(spikes) * pulse)
        hiss = np.fft.ifft(np.fft.fft(random.normal(size=len(mhz))) * pulse)
        deep = np.abs(echo[int(0.6 * samples * fine) : samples * fine]).std()
        traces.append((echo + noise * deep * 2 * hiss / hiss.std())[: samples * fine : fine])
    signal, twtt_ns = np.array(traces), dt_ns * np.arange(samples)
    signal = signal / np.abs(signal).std() * np.exp(-twtt_ns / twtt_ns[-1] * 3)
    known = dict(
        zip(("longitude", "latitude"), FRAME.unproject(np.column_stack([east_m, 0 * east_m])))
    )
    known |= {"distance_m": east_m - east_m[0], "frequency_mhz": frequency_mhz}
    known |= {"surface_twtt_ns": np.full(count, air_ns)} if bandwidth_mhz else {}
    is_power = bool(bandwidth_mhz or as_power)
    known["history"] = ("time_zero: as simulated", *["detection: power"] * is_power)
    amplitude = np.abs(signal) ** 2 if is_power else signal.real
    line = Radargram.new("simulated", Traces.of(amplitude.astype(np.float32)), twtt_ns, **known)
    inside = np.linspace(0.1, 0.97, 20) * log[0][-1]
    return Cored(line, np.interp(inside, core_m, time_ns), inside)
