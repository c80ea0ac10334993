"""Small simulated cases for the methods whose results have no closed form.

`python -m support.recorded`, in `tests`, records what they give now.
"""

import re
from dataclasses import replace
from pathlib import Path

import numpy as np
from scipy.signal import butter, sosfiltfilt

import firnline
from firnline.formats.schemas import Schema
from firnline.formats.shapes import Shapes
from firnline.geophysics.cdp.analysis import analyse
from firnline.geophysics.cdp.gather import prepare_gather
from firnline.geophysics.feedback import Transcript, listening
from firnline.geophysics.radar.radargram import Traces
from firnline.geophysics.radar.recipe import Recipe, process
from firnline.geophysics.seismic.picking import pick_arrivals
from firnline.geophysics.seismic.shot import Shot
from firnline.geophysics.surfaces.grid import Grid
from firnline.geophysics.tracking.seeds import Seeds
from firnline.geophysics.tracking.survey import Survey, track
from firnline.workflows.core.results import Layer, Maps
from support.layered import layered_survey
from support.varied import varied_line

from . import gathers, seismic

FILE = Path(__file__).with_name("recorded.npz")
_IN_FULL, _STRIDE = 2000, 97  # of an image, a sample is kept; a prime falls on every row and column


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
    columns = {n: np.concatenate([getattr(own, n) for own in picks]) for n in names}
    # In dB, the rounding of an echo near its null would count for more than a change of a loud one.
    columns["amplitude"] = 10 ** (columns.pop("power_db") / 20)
    return columns | {"ties": ties}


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


def filtered(seed):
    traces, time_ms, points_m, _ = seismic.hammer_record(seed, echo=30)
    traces = sosfiltfilt(butter(4, (40, 250), "bandpass", fs=4000, output="sos"), traces)
    shot = Shot("", traces, time_ms, [""] * len(traces), np.zeros(3), points_m)
    return pick_arrivals(shot, points_m, 3750, window_ms=(50, 600))


def reversed_line(dip_deg):
    shot_m, geophone_m = np.repeat([-600.0, 600], 22), np.geomspace(5, 1200, 22)
    geophone_m = np.r_[geophone_m - 600, 600 - geophone_m]
    offset_m, velocity = np.abs(geophone_m - shot_m), seismic.FIRNS["exponential"]
    head_s = seismic.head_s(velocity, 110, dip_deg, 5500, shot_m, geophone_m)
    time_ms = 1000 * np.minimum(seismic.diving_s(velocity, offset_m), head_s) + np.sin(offset_m) / 5
    return firnline.refraction({"shot_m": shot_m, "geophone_m": geophone_m, "direct_ms": time_ms})


def spreads(bent_ms):
    """Two lines that cross, a third with a doubtful echo, and a ring of geophones."""
    along_m, turn, rows = np.arange(20, 420, 50.0), np.arange(8) * np.pi / 4, []
    shots_m = np.array([[-100.0, 0, 0], [0, -100, 0], [50, 60, 0], [200, 200, 0]])
    for number, layout in enumerate((along_m, 1j * along_m, along_m, 90 * np.exp(1j * turn))):
        points_m = shots_m[number] + np.column_stack([layout.real, layout.imag, 0 * along_m])
        bed = np.r_[0, 0, -300 - 60 * (number == 2)], seismic.bed_normal(14, 130)
        echo_ms = 1000 * seismic.reflected(shots_m[number], points_m, *bed)[0]
        echo_ms += 0.1 * np.sin(along_m) + bent_ms * np.cos(2 * turn) + 5
        rows.append([number + 0 * turn, *points_m.T, echo_ms, np.abs(layout) / 3.72 + 5])
    table = dict(zip(("shot", "x", "y", "z", "reflected_ms", "direct_ms"), np.hstack(rows)))
    table["flag"] = np.where(table["shot"] == 2, "doubtful echo", "")
    shots = {"shot": np.arange(4), **dict(zip("xyz", shots_m.T))}
    return firnline.bed_dip(table, shots, time_sd_ms=0.2, trigger_delay_ms=5)


def picked(medium):
    offset_m, depths_m = np.linspace(4, 120, 12), (25, 60, 120, 160)
    velocity = gathers.column(np.random.default_rng(0))[0] if medium != "ice" else 0.16
    velocity = velocity + 0 * gathers.DEPTH
    times = [offset_m / gathers.C, offset_m / velocity[0]]
    times += [gathers.reflection_ns(velocity, own, offset_m) for own in depths_m]
    twtt_ns = np.ravel(times + np.sin(offset_m)) + 9 + 0.1 * np.sin(np.arange(72) ** 2)
    events = np.repeat(["air", "surface", *"abcd"], 12)
    table = {"event": events, "offset_m": np.tile(offset_m, 6), "twtt_ns": twtt_ns}
    return firnline.cdp_velocity(table, medium=medium)


def uneven_gather(factor):
    """Its time zero drifts, its channels are late, and its header has a share of the offsets."""
    offset_m = gathers.GEOMETRIES["hempel"][3]
    delay_ns = 60 + offset_m / 150 + 1.5 * np.sin(offset_m**2)
    line = gathers.gather("hempel", 2, positions=lambda x: factor * x, depths=[50, 120, 300])[0]
    moved = [
        np.interp(line.twtt_ns - d + 60, line.twtt_ns, a)
        for d, a in zip(delay_ns, line.amplitude[:])
    ]
    found = prepare_gather(
        replace(line, amplitude=Traces.of(np.array(moved)[:, :1200]), twtt_ns=line.twtt_ns[:1200])
    )
    parts = {"spread": found.spread, "air": found.air, "surface": found.surface}
    return parts | {"start": found.start_ns, "picks": analyse(found, "any", firnline.Ice()).picks}


def dielectric(loss):
    depth_m, random = np.arange(0, 60, 0.2), np.random.default_rng(0)
    share, peaks = 0.95 - 0.5 * np.exp(-depth_m / 25), 1 + loss * np.sin(depth_m) ** 8
    firn = (1 + share * ((3.12 - 1j * peaks) ** (1 / 3) - 1)) ** 3
    real, imaginary = random.normal(1, 0.01, (2, 300)) * [firn.real, -firn.imag]
    log = {"depth_m": depth_m, "permittivity": real, "loss_factor": imaginary}
    found = firnline.decomp(
        log, density={"depth_m": depth_m[:150], "density_kg_m3": 919.7 * share[:150]}
    )
    return {"decomp": found, "trace": np.abs(firnline.synthetic_trace(log)["amplitude"])}


def pause(traces):
    """Layers and a bed that fade, on a line whose recording stops for so many traces."""
    case = layered_survey(2, side=1, traces=500, layers=14).lines[0]
    kept = np.r_[:250, 250 + traces : 500]
    along = {name: own[kept] for name, own in case.along().items()}
    line = replace(case, amplitude=Traces.of(case.amplitude[kept]), **along)
    return track([line], layers=3)[0]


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


def glacier(task):
    picks, ring, dem = valley()
    outline = Shapes(
        Layer.of(Schema("", "name"), {"name": ["a"]}).table,
        [(0, np.pad(ring, ((0, 0), (0, 1))))],
        True,
    )
    if task == "relocated":
        return firnline.relocate_picks(picks, dem=dem)
    if task == "guided":
        return firnline.grid_surface(picks, outline=outline, dem=dem, cell_size_m=40)
    # Ice that hardly thins to its margins leaves the guide in doubt. The lower end is a front.
    picks = replace(picks, columns=picks.columns | {"depth_m": 50 + picks["depth_m"] / 2})
    front = Layer.of(Schema("LineString", "name"), {"name": ["a"]}, [ring[:2]])
    return firnline.grid_surface(picks, outline=outline, open_margins=front, cell_size_m=40)


CASES = {
    f"{case.__name__} {' '.join(map(str, given))}": (case, given)
    for case, each in (
        (bed, [(2,), (3,), (7,), (11,), (12,), (15,), (2, True), (15, True)]),
        (processed, [(7,), (12,)]),
        (layers, [(1,), (4,)]),
        (gather, [("firn",), ("ice",)]),
        (hammer, [(1,), (2,), (5,)]),
        (refraction, [(2.0,)]),
        (sounding, [(0.7,)]),
        (tie, [("cow",), ("dtw",)]),
        (firn, [(4,)]),
        (glacier, [("guided",), ("relocated",), ("doubted",)]),
        (filtered, [(3,)]),
        (reversed_line, [(2,)]),
        (spreads, [(0,), (1.5,)]),
        (picked, [("firn",), ("ice",), ("any",)]),
        (uneven_gather, [(0.5,), (0.8,)]),
        (dielectric, [(12,)]),
        (pause, [(30,)]),
    )
    for given in each
}


def _arrays(value, name):
    """Each array of numbers or flags in a result, under its path."""
    if isinstance(value, (Layer, Maps)):
        value = value.columns if isinstance(value, Layer) else value.images
    if hasattr(value, "__dataclass_fields__"):
        value = vars(value)
    if isinstance(value, dict):
        for key, part in value.items():
            yield from _arrays(part, f"{name}.{key}".strip("."))
    elif name.endswith(("flag", "method")):
        yield name, np.ravel(value).astype(str)
    elif (array := np.ravel(value)).dtype.kind in "fiub" and np.isfinite(array).any():
        yield name, array[:: 1 if len(array) <= _IN_FULL else _STRIDE].astype(np.float32)


def result_of(name):
    case, given = CASES[name]
    with listening(said := Transcript()), np.errstate(all="ignore"):
        found = dict(_arrays(case(*given), ""))
    warnings = [re.sub(r"[-+]?\d[\d.]*", "#", text)[:40] for text in said.warnings]
    return found | {"warnings": np.array(warnings, dtype=str)}


if __name__ == "__main__":
    arrays = {f"{case}/{n}": array for case in CASES for n, array in result_of(case).items()}
    np.savez_compressed(FILE, **arrays)
