"""Ties of radar to real cores' logs. The radar is simulated, so that the truth is known."""

from __future__ import annotations

import itertools

import numpy as np
from bed_lines import DATA
from figure import Figure

import firnline
from firnline.formats.columns.core_logs import core_log
from firnline.geophysics.feedback import silenced
from support.cored_lines import CORE, DENSITY, acid_log, cored_line

GRIP = DATA / "ties/grip-simulated"
# Each log, with the radars that might sound it: a frequency, and a bandwidth if it records power.
SURVEYS = {
    "cores/antarctic/dome_fuji_ecm.csv": [(15, None), (50, None), (150, 30)],
    "cores/antarctic/dome_c_sulphate.csv": [(10, None), (35, None), (60, 15)],
    "cores/antarctic/talos_dome_sulphate.csv": [(20, None), (60, None), (195, 30)],
    "cores/deep/ngrip1_ecm.csv": [(25, None), (100, None)],
    "cores/conductivity/DepthDEP__B19.csv": [(100, None), (250, None)],
}
SEEDS = 3


def depth_errors(model, twtt_ns: np.ndarray, true_m: np.ndarray) -> np.ndarray:
    """Rows of the error and of its stated sd."""
    found = firnline.depth_convert({"twtt_ns": twtt_ns, "twtt_sd_ns": 0}, velocity_model=model)
    return np.array([np.abs(found["depth_m"] - true_m), found["depth_sd_m"]])


def grip(overlays) -> list[Figure]:
    lines = firnline.process_radar(firnline.import_radar(GRIP / "to_grip.mat"))
    given = {
        "location": (-37.64, 72.58),
        "velocity_model": firnline.firn_correction(GRIP / "density.csv"),
    }
    tied, unrelated = (
        firnline.tie_radar(lines, GRIP / log, **given) for log in ("ecm.csv", "unrelated_ecm.csv")
    )
    if overlays:
        tied.plot().savefig(overlays / "tie_radar_grip.png")
    error_m = depth_errors(tied, *np.loadtxt(GRIP / "truth.csv", delimiter=",", skiprows=1).T)[0]
    name = "radar simulated from GRIP's DEP, tied to its ECM"
    return [
        Figure(
            name, "velocity off by", abs(tied.ice_velocity_m_us - 168.4), 0.3, 0.3, True, "m/µs"
        ),
        Figure(
            name, "greatest depth error, to its end at 808 m", error_m.max(), 1.5, 1.5, True, "m"
        ),
        Figure(name, "p-value", 100 * tied.p_value, 5, 1, True),
        Figure(name, "p-value with Dome Fuji's ECM", 100 * unrelated.p_value, 5, 5),
    ]


def simulated() -> list[Figure]:
    firn = firnline.firn_correction(DENSITY)
    logs = {name: core_log(firnline.read_table(DATA / name)).log for name in SURVEYS}
    tables = {name: {"depth_m": log.depth_m, "ecm": log.values} for name, log in logs.items()}
    cases = [(name, *radar) for name, radars in SURVEYS.items() for radar in radars] * SEEDS
    others, is_tied, is_false, numbers, depths = itertools.cycle(SURVEYS), [], [], [], []
    for seed, (name, frequency_mhz, bandwidth_mhz) in enumerate(cases, 1000):
        random, log = np.random.default_rng(seed), logs[name]
        ice_m_us, offset_m, phase_deg = random.uniform((167, -3, 0), (169.5, 10, 360))
        settings = frequency_mhz, ice_m_us, offset_m, phase_deg
        truth = cored_line(
            seed, (log.depth_m, log.values), *settings, bandwidth_mhz=bandwidth_mhz, count=25
        )
        tied, wrong = (
            firnline.tie_radar(truth.line, tables[own], location=CORE, velocity_model=firn)
            for own in (name, next(other for other in others if other != name))
        )
        is_tied.append(tied.offset_m is not None)
        is_false.append(wrong.offset_m is not None)
        if is_tied[-1]:
            numbers.append((tied.ice_velocity_m_us - ice_m_us) / tied.ice_velocity_sd_m_us)
            numbers.append((tied.offset_m - offset_m) / tied.offset_sd_m)
            depths.append(depth_errors(tied, truth.twtt_ns, truth.core_m))
    (error_m, sd_m), name = np.hstack(depths), f"{len(cases)} lines simulated from five real logs"
    return [
        Figure.share(name, "tied to their own log", is_tied, None, 80),
        Figure(name, "tied to another site's", 100 * np.mean(is_false), None, 6, True),
        Figure.share(name, "depths within 1.5 m", error_m < 1.5, None, 90),
        Figure.share(name, "depths within 2 sd", error_m < 2 * sd_m, None, 90),
        Figure.share(name, "velocities and offsets within 2 sd", np.abs(numbers) < 2, None, 90),
    ]


def deep() -> list[Figure]:
    log, worst_m = acid_log(1000, 1450), 0.0
    for seed, frequency_mhz in enumerate((10, 20, 35, 60), 1000):
        truth = cored_line(seed, log, frequency_mhz, phase_deg=97 * seed, count=25)
        tied = firnline.tie_radar(
            truth.line,
            dict(zip(("depth_m", "ecm"), log)),
            location=CORE,
            velocity_model=firnline.firn_correction(DENSITY),
        )
        worst_m = max(worst_m, depth_errors(tied, truth.twtt_ns, truth.core_m)[0].max())
    return [
        Figure(
            "a simulated log, at 10 to 60 MHz",
            "greatest depth error to 1400 m",
            worst_m,
            1.5,
            1.5,
            True,
            "m",
        )
    ]


def figures(overlays=None) -> list[Figure]:
    with silenced():
        return grip(overlays) + simulated() + deep()
