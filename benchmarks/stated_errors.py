"""How often two stated errors hold the truth, under flaws of field work that leave no residual.

Each flaw is drawn at random, about as large as its default prior allows. So this tests that the
priors are carried through each method, not that they are right for any one survey.
"""

from __future__ import annotations

import tempfile
from pathlib import Path

import numpy as np
from figure import Figure

import firnline
from firnline.formats.radar import netcdf
from firnline.geophysics.feedback import silenced
from support import gathers, seismic


def _gather(seed: int, folder: Path) -> list[float]:
    """Every other one is about a midpoint and says so; the rest have a fixed antenna."""
    random, is_midpoint = np.random.default_rng([seed, 1]), bool(seed % 2)
    tape, clock = random.normal(1, [0.002, 0.001])
    is_close = random.random() < 0.3
    depths_m = np.sort(random.uniform(40, 500, 60)).round(1) if is_close else None
    line, ice_m_us, correction_m = gathers.gather(
        "hempel",
        seed,
        positions=lambda x: tape * x,
        depths=depths_m,
        air=3.0 * (random.random() < 0.7),
        clock=clock,
        dip_deg=0 if is_midpoint else random.normal(0, 0.4),
    )
    netcdf.write(path := folder / "gather.nc", line)
    found = firnline.cdp_velocity(path, gather_kind="midpoint" if is_midpoint else "fixed")
    return [
        found.ice_velocity_m_us - ice_m_us,
        found.ice_velocity_sd_m_us,
        found.firn_correction_m - correction_m,
        found.firn_correction_sd_m,
        is_close,
    ]


def _gathers(count: int) -> list[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        *errors, is_close = np.array([_gather(seed, Path(folder)) for seed in range(count)]).T
    name, close = "400 m gathers: tape, clock, dip, close layers", is_close > 0
    return [
        Figure.coverage(name, "ice velocity", *errors[:2]),
        Figure.coverage(name, "firn correction", *errors[2:]),
        Figure(name, "greatest sd of the velocity", errors[1].max(), 1, 1, True, "m/µs"),
        Figure.share(
            "those with close layers",
            "both within 2 sd",
            np.abs(np.array(errors[::2]) / errors[1::2])[:, close] < 2,
            None,
            82,
        ),
    ]


def _refraction_line(seed: int) -> list[np.ndarray]:
    """Shot one way over a dipping bed, through firn with layers that no ray resolves."""
    random = np.random.default_rng([seed, 2])
    fine_m = np.arange(0, 400, 0.05)
    smooth = seismic.FIRNS[random.choice(["exponential", "deep", "ending", "root"])]
    steps = np.diff(smooth(fine_m * random.uniform(0.8, 1.25)))
    steps *= 1 + 0.6 * np.sin(2 * np.pi * np.log(2 + fine_m[1:]) * random.uniform(1, 3) + seed)
    layered = smooth(0.0) + np.r_[0, np.cumsum(steps)] * (smooth(400.0) - smooth(0.0)) / steps.sum()

    def velocity(depth_m):
        return np.interp(depth_m, fine_m, layered)

    offset_m = np.r_[np.arange(2, 40, 2.0), np.arange(40, 200, 10), np.arange(200, 2401, 60)]
    shot_m = 0 * offset_m - 1200
    head_s = seismic.head_s(velocity, 254, random.normal(0, 2), 6000, shot_m, shot_m + offset_m)
    time_s = np.minimum(seismic.diving_s(velocity, offset_m), head_s)
    time_s += random.normal(0, random.uniform(5e-5, 4e-4), len(time_s))
    picks = {"offset_m": offset_m * random.normal(1, 0.002), "direct_ms": 1000 * time_s}
    found = firnline.refraction(picks, trigger_delay_ms=0)
    depth_m = np.array([2, 5, 10, 20, 40.0])
    at = (np.interp(depth_m, found["depth_m"], found[f"velocity{n}_m_s"]) for n in ("", "_sd"))
    return [
        np.r_[next(at) - velocity(depth_m), found.bed_depth_m - 254, found.bed_velocity_m_s - 6000],
        np.r_[next(at), found.bed_depth_sd_m, found.bed_velocity_sd_m_s],
    ]


def _refraction(count: int) -> list[Figure]:
    errors = np.array([_refraction_line(seed) for seed in range(count)]).transpose(1, 2, 0)
    name = "refraction one way: tape, dip, layered firn"
    return [
        Figure.coverage(name, "velocities in the firn", *errors[:, :-2]),
        Figure.coverage(name, "bed's depth", *errors[:, -2]),
        Figure.coverage(name, "bed's velocity", *errors[:, -1]),
    ]


def _bed_point(seed: int) -> list[float]:
    random = np.random.default_rng([seed, 3])
    corners_m = np.array([[0, 0, 0], [60, 0, 0], [0, 60, 0], [60, 60, 0], [-30, -30, 0.0]])
    true_m = corners_m + random.normal(0, 0.1, corners_m.shape)
    dip_deg, velocity_m_s = random.uniform(5, 25), random.normal(3720, 10)
    bed = np.array([0, 0, -random.uniform(150, 600)]), seismic.bed_normal(dip_deg, 3.6 * seed)
    time_s, point_m = seismic.reflected(true_m[4], true_m[:4], *bed, velocity_m_s)
    arrivals = {"shot": "1", **dict(zip("xyz", corners_m[:4].T))}
    arrivals["reflected_ms"] = random.normal(1000 * time_s, 0.2)
    shots = {"shot": "1", **dict(zip("xyz", corners_m[4:].T))}
    found = firnline.bed_dip(arrivals, shots, velocity_m_s=3720, time_sd_ms=0.2)
    return [
        found["depth_m"][0] + point_m[2],
        found["depth_sd_m"][0],
        found["dip_deg"][0] - dip_deg,
        found["dip_sd_deg"][0],
    ]


def _bed_points(count: int) -> list[Figure]:
    errors = np.array([_bed_point(seed) for seed in range(count)]).T
    name = "four geophones: velocity, positions"
    return [Figure.coverage(name, "depth", *errors[:2]), Figure.coverage(name, "dip", *errors[2:])]


def _calibration(seed: int) -> list[float]:
    random = np.random.default_rng([seed, 4])
    depth_m, ice_m_us = np.sort(random.uniform(150, 1500, 8)), random.normal(168.1, 0.5)
    layers = {
        "twtt_ns": 2000 * (depth_m - 8) / ice_m_us * random.normal(1, 0.0004),
        "depth_m": random.normal(depth_m * random.normal(1, 0.0003), 0.2),
        "depth_sd_m": 0.2,
    }
    found = firnline.calibrate_velocity(layers)
    return [found.ice_velocity_m_us - ice_m_us, found.ice_velocity_sd_m_us]


def _flown_depth(seed: int) -> list[float]:
    """Up to 1000 km from a core. The firn's thickness wanders as a random walk on the way."""
    random = np.random.default_rng([seed, 5])
    velocity, ice_m_us, correction_m = gathers.column(random)
    density = (
        917
        * ((gathers.C / velocity) ** (2 / 3) - 1)
        / ((1000 * gathers.C / ice_m_us) ** (2 / 3) - 1)
    )
    log = {"depth_m": gathers.DEPTH[5:1500:10], "density_kg_m3": density[5:1500:10]}
    model = firnline.firn_correction(log, location=(-40.0, 68.0))
    away_km, change = int(random.uniform(0, 1000)), 0.0
    for step in random.normal(0, 0.2 * np.sqrt(2 / 600), away_km):
        change += step - change / 600
    depth_m, air_ns = random.uniform(200, 500), 3000 + 2 * np.arange(60.0)
    ice_ns = 2000 * (depth_m - correction_m * (1 + change)) / ice_m_us
    picks = {
        "longitude": -40.0,
        "latitude": 68 + away_km / 111.5,
        "trace": np.arange(60),
        "twtt_ns": random.normal(air_ns + ice_ns, 8),
        "twtt_sd_ns": 8,
        "surface_twtt_ns": random.normal(air_ns, random.uniform(8, 25)),
    }
    found = firnline.depth_convert(picks, velocity_model=model)
    return [found["depth_m"][0] - depth_m, found["depth_sd_m"][0]]


def _accumulation_map(seed: int) -> list[float]:
    """From a layer whose age and density are off by the same everywhere."""
    random = np.random.default_rng([seed, 6])
    x_m, y_m = random.uniform(0, 3000, (2, 60))
    rate = 0.25 * (1 + x_m / 3e4)
    age_a, density = random.normal([100, 917], [3, 18])
    picks = {"longitude": -40 + x_m / 38e3, "latitude": 70 + y_m / 111.5e3, "horizon": "ash"}
    picks |= {"depth_m": random.normal(1000 * rate * age_a / density, 0.05), "depth_sd_m": 0.05}
    ages = {"horizon": "ash", "age_a": [100.0], "age_sd_a": 3}
    dated = firnline.date_horizons(picks, ages, flow_model="none")
    found = firnline.grid_surface(dated, field="accumulation_m_we_a", cell_size_m=300)
    middle = tuple(np.array(found.surface["ash"].shape) // 2)
    return [found.surface["ash"][middle] - rate.mean(), found.uncertainty["ash"][middle]]


def _bench(seed: int) -> list[float]:
    """The bench is miscalibrated, the core does not quite fit, and the readings are binned."""
    random = np.random.default_rng([seed, 7])
    density, ice = random.uniform(550, 880), random.normal(3.12, 0.04) - 1.2j
    share = density / random.normal(919.7, 3) * random.normal(1, 0.01)
    firn = (share * ice ** (1 / 3) + 1 - share) ** 3 * random.normal(1, 0.01)
    readings = {
        "depth_m": 50 + 0.005 * np.arange(100),
        "capacitance_pF": 0.063 * firn.real * random.normal(1, 0.01, 100),
        "conductance_nS": -0.063 * firn.imag * 2 * np.pi * 250 * random.normal(1, 0.01, 100),
    }
    found = firnline.decomp(readings, empty_capacitance_pf=0.063, bin_size_m=1)
    return [found["density_kg_m3"][0] - density, found["density_sd_kg_m3"][0]]


def _others(count: int) -> list[Figure]:
    cases = {
        ("calibration: the core's scale, the clock", "velocity"): _calibration,
        ("flown far from a core: firn, surface, velocity", "depth"): _flown_depth,
        ("a map of accumulation: age, density", "a cell"): _accumulation_map,
        ("a DEP bench: calibration, fit", "a metre's density"): _bench,
    }
    return [
        Figure.coverage(*names, *np.array([case(seed) for seed in range(count)]).T)
        for names, case in cases.items()
    ]


def figures(overlays=None, cases: int = 300) -> list[Figure]:
    with silenced():
        return [
            row for rows in (_gathers, _refraction, _bed_points, _others) for row in rows(cases)
        ]
