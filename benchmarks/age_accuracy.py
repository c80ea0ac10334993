"""Accumulation and isochrones at Dome C and in simulated flow, and simulated attenuation."""

from __future__ import annotations

import itertools

import numpy as np
from bed_lines import DATA
from figure import Figure

import firnline
from firnline.geophysics.feedback import silenced
from support.steady_ice import CORE, SHEAR, bed_powers, layered

DOME_C = DATA / "ties/dome-c"
PUBLISHED_M_WE_A = 0.0156  # above the top layer at the core, by the age scale's own thinning


def dome_c(overlays) -> list[Figure]:
    picks = firnline.import_picks(DOME_C / "radar-data.txt").picks
    place = picks.flat()["longitude"][0], picks.flat()["latitude"][0]
    firn = firnline.firn_correction(DOME_C / "relative_density.txt")

    def dated(layer):
        return firnline.date_horizons(
            layer, DOME_C / "AICC2012.txt", location=place, velocity_model=firn
        )

    whole, names = dated(picks), list(dict.fromkeys(picks["horizon"]))
    if overlays:
        list(whole.report.figures())[-1].savefig(overlays / "ages_dome_c.png")
    top = whole.dated.take(picks["horizon"] == names[0])
    rate, sd = top["accumulation_m_we_a"], top["accumulation_sd_m_we_a"]
    pattern = np.interp(top["distance_m"] / 1000, *np.loadtxt(DOME_C / "accumulation.txt").T)
    misses = []
    for left_out in (picks["horizon"] == name for name in names[:-2]):
        found = firnline.depth_of_age(dated(picks.take(~left_out)), whole["age_a"][left_out][0])
        misses.append((found["depth_m"] - picks["depth_m"][left_out], found["depth_sd_m"]))
    miss_m, sd_m = np.swapaxes(misses, 0, 1)
    rms_m, covered = np.sqrt(np.mean(miss_m**2, axis=1)), np.mean(np.abs(miss_m) < 2 * sd_m, axis=1)
    off, name, each = (
        abs(rate[0] - PUBLISHED_M_WE_A),
        "Dome C",
        "Dome C, each of 18 layers left out",
    )
    return [
        Figure(name, "accumulation at the core off by", 100 * off / PUBLISHED_M_WE_A, 12, 8, True),
        Figure(name, "the same, in its stated errors", off / sd[0], 2, 2, True, "sd"),
        Figure(
            name,
            "correlation with the published pattern",
            100 * np.corrcoef(rate, pattern)[0, 1],
            70,
            80,
        ),
        Figure(each, "RMS miss, the median layer", np.median(rms_m), 3.5, 3.5, True, "m"),
        Figure(each, "RMS miss, the worst layer", rms_m.max(), 3.5, 9, True, "m"),
        Figure(each, "within 2 sd, the worst layer", 100 * covered.min(), 90, 88),
    ]


def flow_errors(**flaws) -> np.ndarray:
    """Rows of the accumulation's error and of its stated sd, as shares."""
    found = []
    for seed, (shear, count) in enumerate(itertools.product(SHEAR, (1, 2, 4, 8))):
        picks, ages, true = layered(shear, count=count, seed=seed, **flaws)
        dated = firnline.date_horizons(picks, ages, location=CORE)
        rate, sd = (
            dated[name][: true.size] for name in ("accumulation_m_we_a", "accumulation_sd_m_we_a")
        )
        found.append([np.abs(rate / true.ravel() - 1), sd / rate])
    return np.hstack(found)


def flow() -> list[Figure]:
    steady, unsteady = flow_errors(noise_m=0.5), flow_errors(noise_m=0.5, unsteady=0.1)
    name = "simulated flow of five kinds, to 40 % of the ice"
    return [
        Figure(name, "greatest error of the accumulation", 100 * steady[0].max(), 4, 4, True),
        Figure.share(name, "within 2 sd", steady[0] < 2 * steady[1], 100, 100),
        Figure(
            "the same, with snowfall that varies by 10 %",
            "greatest error",
            100 * unsteady[0].max(),
            None,
            12,
            True,
        ),
        Figure.share(
            "the same, with snowfall that varies by 10 %",
            "within 2 sd",
            unsteady[0] < 2 * unsteady[1],
            None,
            90,
        ),
    ]


def attenuation() -> list[Figure]:
    found = []
    for seed in range(1000, 1100):
        start, length = np.random.default_rng(seed).uniform((0, 0.05), (0.7, 0.3))
        picks, is_wet = bed_powers(seed, wet=(start, start + length))
        fit = firnline.bed_reflectivity(picks)
        step_db = np.median(fit["reflectivity_db"][is_wet]) - np.median(
            fit["reflectivity_db"][~is_wet]
        )
        found.append((fit.attenuation_db_km - 12, fit.attenuation_sd_db_km, step_db - 10))
    error, sd, step_db = np.abs(found).T
    name = "100 simulated beds with a wet patch"
    return [
        Figure.share(name, "12 dB/km recovered within 1", error < 1, None, 90),
        Figure.share(name, "within 2 sd", error < 2 * sd, None, 90),
        Figure.share(name, "the patch's 10 dB within 2", step_db < 2, None, 90),
    ]


def figures(overlays=None) -> list[Figure]:
    with silenced():
        return dome_c(overlays) + flow() + attenuation()
