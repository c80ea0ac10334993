"""Small simulated cases for the methods whose results have no closed form.

`python -m support.recorded`, in `tests`, records what they give now.
"""

import json
import re
from pathlib import Path

import numpy as np

import firnline
from firnline.formats.shapes import Shapes
from firnline.geophysics.cdp.analysis import analyse
from firnline.geophysics.cdp.gather import prepare_gather
from firnline.geophysics.feedback import Transcript, listening
from firnline.geophysics.radar.recipe import Recipe, process
from firnline.geophysics.seismic.picking import pick_arrivals
from firnline.geophysics.seismic.shot import Shot
from firnline.geophysics.simulation.layered import layered_survey
from firnline.geophysics.simulation.varied import varied_line
from firnline.geophysics.surfaces.grid import Grid
from firnline.geophysics.tracking.seeds import Seeds
from firnline.geophysics.tracking.survey import Survey, track
from firnline.workflows.core.results import Layer, Maps
from firnline.workflows.core.schemas import Schema

from . import gathers, seismic

FILE = Path(__file__).with_name("recorded.json")


def bed(seed, seeded=False):
    case = varied_line(seed)
    trace = np.flatnonzero(np.isfinite(case.bed_ns))[20::100]
    seeds = {"bed": {0: Seeds(trace, case.bed_ns[trace])}} if seeded else None
    return track([case.line], seeds=seeds)[0]


def processed(seed):
    line = process(varied_line(seed).line.part(0, 150), Recipe(repeat=True))
    return {"amplitude": np.abs(np.asarray(line.amplitude)), "surface": line.air_ns}


def layers(seed):
    case = layered_survey(seed, side=2, traces=400, layers=14)
    seeds = {"ash": {0: Seeds(np.r_[20, 350], case.layers_ns[0][5, [20, 350]] + np.r_[0, 14])}}
    found = Survey.tracked(case.lines, False, 3, seeds)
    picks = [own for line in found.layers.values() for own in line.values()]
    names = ("twtt_ns", "twtt_sd_ns", "confidence", "power_db")
    ties = [[tie.likeness, abs(tie.shift_ns)] for tie in found.ties]
    return {n: np.concatenate([getattr(own, n) for own in picks]) for n in names} | {"ties": ties}


def gather(medium):
    velocity = 0.168 if medium == "ice" else None
    line = gathers.gather("hempel", 1, velocity=velocity, depths=[40, 70, 110, 170, 260])[0]
    found = analyse(prepare_gather(line), medium, firnline.Ice(168.1, 0.8), spectrum="ab_semblance")
    parts = {"picks": found.picks, "model": found.model, "spread": found.gather.spread}
    return {**parts, "stack": np.abs(found.corrected()[1]), "firn": found.firn}


def hammer(seed):
    traces, time_ms, points_m, _ = seismic.hammer_record(seed)
    shot = Shot("", traces, time_ms, [""] * len(traces), np.zeros(3), points_m)
    return pick_arrivals(shot, points_m, 3750)


def refraction(depth_m):
    offset_m, velocity = np.r_[2:40:4.0, 40:200:20], seismic.FIRNS["deep"]
    time_ms = 1000 * seismic.buried_s(velocity, offset_m, depth_m) + 0.1 * np.sin(offset_m) + 4
    return firnline.refraction({"offset_m": offset_m, "direct_ms": time_ms}, shot_depth_m=depth_m)


def sounding(confidence):
    offset_m, velocity = np.arange(30, 300, 30.0), seismic.FIRNS["deep"]
    echo_ms = np.array([2000 * seismic.leg_s(velocity, x / 2, 300) for x in offset_m])
    table = {"offset_m": offset_m, "direct_ms": 1000 * seismic.diving_s(velocity, offset_m)}
    echoes = {"reflected_ms": echo_ms + 0.2 * np.sin(offset_m), "confidence": confidence}
    return firnline.bed_dip(table | echoes)


def tie(method):
    random, depth_m = np.random.default_rng(0), np.arange(2, 40, 0.1)
    signal = 20 + random.lognormal(0, 1, 200)
    first, second = (
        {"depth_m": depth_m, "conductivity_us_m": np.interp(at_m, np.arange(200) / 4, signal)}
        for at_m in (1.1 * depth_m + 0.3 * np.sin(depth_m / 5), depth_m)
    )
    first["conductivity_us_m"] += random.normal(0, 1.5, len(depth_m))
    return firnline.dtw_tie(first, second, method=method, surrogates=19, max_stretch_percent=40)


def firn(top_m):
    depth_m = np.arange(top_m, 45, 0.5)
    density = 917 - 540 * np.exp(-depth_m / 35) + 12 * np.sin(3 * depth_m)
    return firnline.firn_correction({"depth_m": depth_m, "density_kg_m3": density})


def valley():
    """Three lines across the upper half of a parabolic valley, its outline and its surface."""
    x, y = np.tile(np.arange(-275, 280, 50.0), 3), np.repeat([100.0, 300, 450], 12)
    depth_m = (120 + 15 * np.sin(y / 90 + x / 70)) * (1 - (x / 320) ** 2)
    columns = {"line": y, "depth_m": depth_m, "depth_sd_m": 2.0, "shared_sd_m": depth_m / 100}
    ring = np.array([[-320.0, -600], [320, -600], [320, 600], [-320, 600], [-320, -600]])
    grid = Grid(-400, 700, 20, 70, 40)
    dem = Maps(grid, "", {"surface": 1000 + (grid.centres()[:, 1] / 90).reshape(70, 40) ** 3}, "")
    return Layer.of(Schema("Point", "line"), columns, np.column_stack([x, y])), ring, dem


def glacier(relocate):
    picks, ring, dem = valley()
    if relocate:
        return firnline.relocate_picks(picks, dem=dem)
    outline = Shapes(
        Layer.of(Schema("", "name"), {"name": ["a"]}).table,
        [(0, np.pad(ring, ((0, 0), (0, 1))))],
        True,
    )
    return firnline.grid_surface(picks, outline=outline, dem=dem, cell_size_m=40)


CASES = {
    f"{case.__name__} {' '.join(map(str, given))}": (case, given)
    for case, each in (
        (bed, [(2,), (3,), (7,), (11,), (12,), (15,), (2, True), (15, True)]),
        (processed, [(7,), (12,)]),
        (layers, [(1,), (3,)]),
        (gather, [("firn",), ("ice",)]),
        (hammer, [(1,), (2,)]),
        (refraction, [(2.0,)]),
        (sounding, [(0.7,)]),
        (tie, [("cow",), ("dtw",)]),
        (firn, [(4,)]),
        (glacier, [(False,), (True,)]),
    )
    for given in each
}


def _summaries(value, name):
    """For each array of numbers: their count, mean and spread."""
    if isinstance(value, (Layer, Maps)):
        value = value.columns if isinstance(value, Layer) else value.images
    if hasattr(value, "__dataclass_fields__"):
        value = vars(value)
    if isinstance(value, dict):
        for key, own in value.items():
            yield from _summaries(own, f"{name}.{key}".strip("."))
    elif (array := np.asarray(value)).dtype.kind in "fiub" and np.isfinite(array).any():
        known = array[np.isfinite(array)].astype(float)
        yield name, [len(known), *(float(f"{own:.6g}") for own in (known.mean(), known.std()))]


def result_of(name):
    case, given = CASES[name]
    with listening(said := Transcript()), np.errstate(all="ignore"):
        found = dict(_summaries(case(*given), ""))
    return found, [re.sub(r"[-+]?\d[\d.]*", "#", own)[:40] for own in said.warnings]


if __name__ == "__main__":
    rows = (f"{json.dumps(name)}: {json.dumps(result_of(name))}" for name in CASES)
    FILE.write_text("{\n" + ",\n".join(rows) + "\n}\n")
