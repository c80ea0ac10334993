"""Gathers: two real sets, and full-wave simulations through the B26 core."""

from __future__ import annotations

import numpy as np
from bed_lines import DATA
from figure import Figure

import firnline
from firnline.geophysics.feedback import silenced

B26_CORRECTION_M = 11.22


def off_percent(data: str, measure: str, found: float, true: float, most: float) -> Figure:
    return Figure(data, f"{measure}: off by", 100 * abs(found / true - 1), most, most, True)


def _cornino(overlays) -> list[Figure]:
    found = firnline.cdp_velocity(DATA / "cdp/cornino/cmp.DT1")
    if overlays:
        found.plot().savefig(overlays / "cdp_cornino.png")
    velocity = found.reflections["velocity_m_us"]
    return [
        off_percent("cornino", f"reflection at {true} m/µs", own, true, 3)
        for true, own in ((93, velocity[0]), (83, velocity[np.abs(velocity - 83).argmin()]))
    ]


def _greentracs() -> list[Figure]:
    """The owner's velocities are for his first 100 gathers, of which the table has two."""
    found = firnline.cdp_velocity(DATA / "cdp/greentracs/picks.csv")
    sites, echoes = found.sites, found.reflections
    first = echoes["site"] == sites["site"][0]
    shallow, deep = (
        echoes["velocity_m_us"][first][np.abs(echoes["twtt_ns"][first] - time_ns).argmin()]
        for time_ns in (19.7, 95.6)
    )
    gathers = np.unique(np.loadtxt(DATA / "cdp/greentracs/picks.csv", str, delimiter=",")[1:, 0])
    profiled = np.isin(gathers, found.model["site"][np.isfinite(found.model["density_kg_m3"])])
    return [
        off_percent("greentracs", "surface wave", sites["surface_velocity_m_us"][0], 239, 3),
        off_percent("greentracs", "reflector 1", shallow, 236, 3),
        off_percent("greentracs", "reflector 7", deep, 220, 3),
        Figure.share("greentracs", "gathers with a firn profile", profiled, 100, 100),
    ]


def _simulated() -> list[Figure]:
    files = sorted((DATA / "cdp/simulated").glob("*.DT1"))
    found = [firnline.cdp_velocity(file, gather_kind="midpoint") for file in files]
    miss_m = np.array([abs(own.firn_correction_m - B26_CORRECTION_M) for own in found])
    sd_m = np.array([own.firn_correction_sd_m for own in found])
    name = "4 simulated gathers, 2 drifting"
    return [
        Figure(name, "firn correction: worst miss", (miss_m / sd_m).max(), 2, 2, True, "sd"),
        Figure(name, "its greatest sd", 100 * sd_m.max(), 100, 120, True, "cm"),
    ]


def figures(overlays=None) -> list[Figure]:
    with silenced():
        return [*_cornino(overlays), *_greentracs(), *_simulated()]
