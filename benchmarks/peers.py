"""Firnline and a peer on the same input. Each case gives the two jobs and compares
their answers.
"""

import sys
import time
from importlib.util import find_spec

import numpy as np
import simulated
from measure import measured
from simulated import DT_NS, FREQUENCY_MHZ, ICE_M_US, SPACING_M

from firnline.formats.radar.any_format import read_radar
from firnline.geophysics.cdp.spectra import velocity_spectra
from firnline.geophysics.radar.migration import stolt
from firnline.geophysics.radar.processing import band_pass
from firnline.geophysics.radar.radargram import Radargram, Traces
from firnline.geophysics.radar.recipe import Recipe, process
from firnline.geophysics.radar.signal import ricker
from firnline.geophysics.surfaces.covariance import Covariance
from firnline.geophysics.surfaces.kriging import krige
from firnline.geophysics.surfaces.soundings import Soundings
from firnline.geophysics.ties import dtw as warping
from firnline.geophysics.tracking.survey import track


def correlated(least):
    def compare(ours, theirs):
        r = np.corrcoef(ours.ravel(), theirs.ravel())[0, 1]
        return r > least, f"r = {r:.3f}"

    return compare


def errors(truth, unit, allowance):
    def compare(*answers):
        ours, theirs = (np.sqrt(np.mean((answer - truth) ** 2)) for answer in answers)
        return ours <= theirs * allowance, f"RMS error {ours:.2f} against {theirs:.2f} {unit}"

    return compare


def in_impdar(traces):
    from impdar.lib.RadarData import RadarData

    line = RadarData(None)
    line.data, (line.tnum, line.snum), line.dt = traces.T.astype(float), traces.shape, DT_NS * 1e-9
    line.trace_int = np.full(line.tnum, SPACING_M)
    return line


def semblance():
    from scipy.ndimage import uniform_filter1d

    traces, twtt_ns, offset_m = simulated.gather()
    velocities = np.linspace(150, 250, 200)

    def plain_scan():
        image = []
        for velocity in velocities:
            total, energy = np.zeros((2, len(twtt_ns)))
            for trace, x in zip(traces, offset_m):
                moved = np.interp(
                    np.sqrt(twtt_ns**2 + (1000 * x / velocity) ** 2), twtt_ns, trace, right=0
                )
                total += moved
                energy += moved**2
            image.append(
                uniform_filter1d(total**2, 11) / uniform_filter1d(len(traces) * energy + 1e-9, 11)
            )
        return np.array(image)[:, 1:2300]

    def ours():
        return velocity_spectra(traces, twtt_ns, offset_m, velocities, 10, 1e4).semblance[:, :2299]

    return ours, plain_scan, correlated(0.98)


def migration():
    # Shallow diffractions: ImpDAR does not pad in time, so it loses the later half of a record.
    x_m, time_ns = SPACING_M * np.arange(1000)[:, None], DT_NS * np.arange(512)
    apexes = ((500, 200), (1000, 300), (1400, 400))
    traces = sum(
        ricker(time_ns - np.hypot(t, 2000 * (x_m - x) / ICE_M_US), FREQUENCY_MHZ)
        * np.exp(-(((x_m - x) / 40) ** 2))
        for x, t in apexes
    ).astype(np.float32)

    def impdar():
        line = in_impdar(traces)
        line.migrate("stolt", vel=ICE_M_US * 1e6)
        return line.data.T

    return lambda: stolt(traces, DT_NS, SPACING_M, ICE_M_US), impdar, correlated(0.95)


def bandpass():
    traces = simulated.traces(0, 20_000, 1000)
    line = Radargram.new(
        "", Traces.of(traces), DT_NS * np.arange(1000), frequency_mhz=FREQUENCY_MHZ
    )

    def impdar():
        theirs = in_impdar(traces)
        theirs.vertical_band_pass(10, 50)
        return theirs.data.T

    return lambda: np.asarray(band_pass(line, 10, 50).amplitude), impdar, correlated(0.98)


def dtw():
    _, first, second = simulated.core_logs(5000)

    def dtaidistance():
        from dtaidistance import dtw_cc

        return np.array(dtw_cc.warping_path(first, second, inner_dist="euclidean"))

    def compare(*paths):
        ours, theirs = (np.abs(first[path[:, 0]] - second[path[:, 1]]).sum() for path in paths)
        return np.isclose(ours, theirs), f"cost {ours:.2f} against {theirs:.2f}"

    return lambda: warping.dtw(first, second)[1], dtaidistance, compare


def kriging():
    points_m = simulated.grid_of_lines(5000, 20, 4000)[1] + np.random.default_rng(0).normal(
        0, 1, (5000, 2)
    )
    values = simulated.thickness_m(points_m) + np.random.default_rng(1).normal(0, 1, 5000)
    axis_m = np.linspace(0, 4000, 200)
    cells_m = np.stack(np.meshgrid(axis_m, axis_m), axis=-1).reshape(-1, 2)

    # Both are given a model. PyKrige's C loop has no Matérn; this was the best of five tried.
    def pykrige():
        from pykrige.ok import OrdinaryKriging

        model = OrdinaryKriging(
            *points_m.T, values, "gaussian", {"psill": 900.0, "range": 700.0, "nugget": 4.0}
        )
        return np.ravel(model.execute("grid", axis_m, axis_m, backend="C", n_closest_points=32)[0])

    def ours():
        return krige(
            Soundings.of_values(points_m, values), Covariance(900, 300, nugget=1), cells_m
        ).value

    return ours, pykrige, errors(simulated.thickness_m(cells_m), "m", 1)


def picks():
    path, trace = simulated.mala_line(20_000, 1000), np.arange(20_000)

    def ours():
        bed = track([process(read_radar(path)[0], Recipe()).in_memory()])[0]["bed"]
        return np.interp(trace, bed.trace, bed.twtt_ns)

    def impdar():
        from impdar.lib import load, picklib
        from impdar.lib.Picks import Picks

        (line,) = load.load("ramac", [str(path)])
        line.data, line.trace_int = line.data.astype(float), np.full(line.tnum, SPACING_M)
        line.vertical_band_pass(10, 50)
        line.migrate("stolt", vel=ICE_M_US * 1e6)
        line.picks = Picks(line)
        line.picks.pickparams.freq_update(FREQUENCY_MHZ / 2)
        seed = round((simulated.bed_ns(10_000) + simulated.ZERO_NS) / DT_NS)
        return picklib.auto_pick(line, [seed], [10_000])[0, 1] * DT_NS - simulated.ZERO_NS

    # Migration moves each echo up dip.
    slope = np.gradient(simulated.bed_ns(trace), SPACING_M) * ICE_M_US / 2000
    moved = trace - simulated.bed_ns(trace) * ICE_M_US / 2000 * slope / SPACING_M
    return (
        ours,
        impdar,
        errors(np.interp(trace, moved, simulated.bed_ns(trace) * np.sqrt(1 - slope**2)), "ns", 1),
    )


def ridal():
    path = simulated.mala_line(20_000, 1000)

    def theirs():
        from ridal import process

        found = process(str(path), steps=["bandpass_mhz(10 50)"], return_dataset=True, quiet=True)
        return np.asarray(found["data_vars"]["data"]["data"]).T

    def ours():
        return np.asarray(band_pass(read_radar(path)[0], 10, 50).amplitude)

    return ours, theirs, correlated(0.98)


CASES = {case.__name__: case for case in (semblance, migration, bandpass, dtw, kriging, picks)}
if find_spec("ridal"):
    CASES["ridal"] = ridal


def time_one(name, side):
    """The best of up to five runs, so that imports and cold caches count for neither."""
    job, times = CASES[name]()[side], []
    while len(times) < 5 and (sum(times) < 10 or len(times) < 1):
        answer, start = None, time.perf_counter()
        answer = job()
        times.append(time.perf_counter() - start)
    np.savez(f"{name}{side}", answer=answer, seconds=min(times))


def main(names):
    print("| work | Firnline | peer | faster by | agreement |\n|---|---|---|---|---|")
    memory = {
        name: [measured([sys.executable, __file__, "--one", name, side])[1] for side in "01"]
        for name in names
    }
    agreed = []
    for name in names:
        ours, theirs = (np.load(f"{name}{side}.npz") for side in "01")
        agrees, how = CASES[name]()[2](ours["answer"], theirs["answer"])
        cells = [
            f"{one['seconds']:.3g} s, {mb:.0f} MB" for one, mb in zip((ours, theirs), memory[name])
        ]
        print(
            f"| {name} | {' | '.join(cells)} | {theirs['seconds'] / ours['seconds']:.1f}× | {how} |"
        )
        agreed.append(agrees)
    sys.exit(0 if all(agreed) else "Some answers disagree.")


if __name__ == "__main__":
    if sys.argv[1:2] == ["--one"]:
        time_one(sys.argv[2], int(sys.argv[3]))
    else:
        main(sys.argv[1:] or list(CASES))
