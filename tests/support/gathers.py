"""Gathers ray-traced with no code of Firnline's, through columns that are not of the
fitted form.
"""

import numpy as np

from firnline.geophysics.radar.radargram import Radargram, Traces
from support.sections import pulse

C = 0.299792458
GEOMETRIES = {
    # Frequency, sample interval, samples, offsets, and the range and number of reflectors.
    "hempel": (35.0, 4.0, 2600, np.arange(10, 401, 5.0), (40, 800, 14)),
    "travassos": (100.0, 0.8, 2500, 1 + np.arange(1111) * 106 / 1110, (8, 150, 22)),
}
DEPTH = np.arange(0.05, 900, 0.1)


def column(random):
    """Velocity in m/ns at DEPTH, the ice velocity in m/µs, and the firn correction."""
    scale, power = random.uniform(25, 45), random.uniform(0.8, 1.2)
    pores = random.uniform(380, 470) * np.exp(-((DEPTH / scale) ** power)) + random.uniform(
        60, 140
    ) / (1 + (DEPTH / 6) ** 3)
    pores *= 1 + 0.04 * np.sin(DEPTH / random.uniform(1, 4) + random.uniform(0, 6))
    ice = random.normal(168.1, 0.6)
    index = (1 + (1 - pores / 917) * ((1000 * C / ice) ** (2 / 3) - 1)) ** 1.5
    return C / index, ice, float(np.sum(1 - index * ice / (1000 * C)) * 0.1)


def reflection_ns(velocity, depth_m, offset_m):
    """A fan of rays, shot down and interpolated. Offsets that no ray reaches get no echo."""
    above = velocity[depth_m > DEPTH]
    sine = np.sin(np.linspace(0, 1.5, 150))[:, None] * above / above.max()
    cosine = np.sqrt(1 - sine**2)
    x, t = (0.2 * np.sum(f / cosine, axis=1) for f in (sine, 1 / above))
    return np.sqrt(np.interp(offset_m**2, x**2, t**2, right=1e12))


def dipping_ns(velocity, depth_m, offset_m, dip_deg):
    """Each offset's echo comes from the depth under its own midpoint."""
    level_ns = reflection_ns(velocity, depth_m, offset_m)
    if not dip_deg:
        return level_ns
    per_m = reflection_ns(velocity, depth_m + 1, offset_m) - level_ns
    return (
        level_ns + np.where(abs(per_m) < 20, per_m, 0) * np.tan(np.radians(dip_deg)) * offset_m / 2
    )


def gather(
    geometry,
    seed,
    noise=0.25,
    positions=lambda x: x,
    velocity=None,
    depths=None,
    air=3.0,
    delay_ns=60.0,
    clock=1.0,
    dip_deg=0.0,
    amplitudes=np.ones_like,
):
    """The line as a file would give it, the ice velocity, and the firn correction.

    Its times are `clock` times too long. The layers deepen at `dip_deg` from a fixed transmitter.
    """
    random = np.random.default_rng(seed)
    frequency, dt_ns, samples, offset_m, (top, bottom, count) = GEOMETRIES[geometry]
    drawn, ice, correction = column(random)
    velocity = drawn if velocity is None else velocity + 0 * DEPTH
    if depths is None:
        depths = np.round(
            top
            + (bottom - top)
            * ((np.arange(count) + random.uniform(-0.3, 0.3, count).clip(0, None)) / (count - 1))
            ** 1.3,
            1,
        )
    arrivals = [
        (offset_m / C, air / np.sqrt(offset_m / offset_m[0])),
        (offset_m / velocity[0], 6 / np.sqrt(offset_m / offset_m[0])),
    ]
    arrivals += [
        (
            dipping_ns(velocity, depth, offset_m, dip_deg),
            random.choice([-1, 1]) * random.uniform(0.4, 1) * amplitudes(offset_m),
        )
        for depth in depths
    ]
    twtt_ns = dt_ns * np.arange(samples)
    traces = random.normal(0, noise, (len(offset_m), samples + 80))
    rows, near = np.arange(len(offset_m))[:, None], np.arange(-30, 31)
    for true_ns, amplitude in arrivals:
        time_ns = clock * true_ns
        columns = np.clip(
            ((time_ns + delay_ns) / dt_ns).astype(int)[:, None] + near, 0, samples + 79
        )
        traces[rows, columns] += amplitude[:, None] * pulse(
            columns * dt_ns - delay_ns - time_ns[:, None], frequency, 0.7
        )
    line = Radargram.new(
        "gather",
        Traces.of(traces[:, :samples]),
        twtt_ns - 50,
        distance_m=positions(offset_m),
        frequency_mhz=frequency,
    )
    return line, ice, correction
