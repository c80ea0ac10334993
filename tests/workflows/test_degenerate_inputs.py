"""Given empty, constant, NaN or one-row inputs, a workflow gives a result or a FirnlineError."""

from contextlib import suppress

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import firnline
from support import small
from support.cored_lines import acid_log, cored_line
from support.steady_ice import bed_powers

N = 24
ROW, DEPTH_M = np.arange(N), np.linspace(1, 70, N)
EAST_M, NORTH_M = np.r_[np.arange(-6, 6), [5.0] * 12] * 20, np.r_[[3.0] * 12, np.arange(-6, 6)] * 20
PICKS = {
    **small.placed(EAST_M, NORTH_M),
    "line": np.repeat(["a", "b"], 12),
    "horizon": np.repeat("bed", N),
    "trace": ROW % 12,
    "twtt_ns": 1200 + EAST_M + 3 * np.sin(ROW),
    "depth_m": 100 + EAST_M / 12 + np.sin(ROW),
    "depth_sd_m": 1 + 0 * DEPTH_M,
    "surface_elevation_m": 1000 + NORTH_M / 50,
    "power_db": -60 - EAST_M / 100 + np.cos(ROW),
}
LAYERS = PICKS | {"horizon": np.tile(["x", "y"], 12), "depth_m": np.tile([10.0, 30], 12) + ROW / 9}
DENSITY = {"depth_m": DEPTH_M, "density_kg_m3": 917 - 560 * np.exp(-DEPTH_M / 32)}
DEP = {"depth_m": DEPTH_M, "permittivity": 1.7 + DEPTH_M / 60, "loss_factor": 1 + np.sin(ROW) ** 2}
ACID = {"depth_m": np.arange(0, 30, 0.25), "conductivity_us_m": 20 + np.sin(np.arange(120) ** 2)}
OFFSET_M = 10 + 10.0 * ROW
BREAKS = {"offset_m": OFFSET_M, "direct_ms": OFFSET_M / 3.7 + 12 * (1 - np.exp(-OFFSET_M / 40))}
ECHOES = {"offset_m": OFFSET_M, "reflected_ms": np.hypot(600, OFFSET_M) / 3.72}
EVENTS = small.events(a=np.hypot(300, small.OFFSET_M / 0.2), b=np.hypot(900, small.OFFSET_M / 0.18))
CORE = small.placed(0.0)
AT_CORE = {"location": (CORE["lon"][0], CORE["lat"][0])}
CORED = cored_line(0, LOG := acid_log(0, 120, 0.1), count=12).line


def columns_of(line):
    return {"amplitude": np.asarray(line.amplitude), **line.along()}


LINE = columns_of(small.located(np.arange(40.0)))

# The tables and lines that are spoilt, and the other arguments.
CALLS = {
    "bed_dip": ({"arrivals": ECHOES}, {}),
    "bed_reflectivity": ({"picks": bed_powers(count=80)[0]}, {}),
    "calibrate_velocity": ({"layers": {"depth_m": 9 * DEPTH_M, "twtt_ns": 107 * DEPTH_M}}, {}),
    "cdp_velocity": ({"path": EVENTS}, {"medium": "any"}),
    "cross_section": (
        {"bed_points": {"x": 9 + 3.0 * ROW, "y": 50.0 + ROW, "z": -DEPTH_M, "depth_m": DEPTH_M}},
        {"lines": small.drawn((5, 50), (95, 50)), "surfaces": [small.RAMP]},
    ),
    "crossovers": ({"picks": PICKS}, {}),
    "date_horizons": ({"picks": LAYERS, "ages": small.AGES}, AT_CORE),
    "decomp": ({"log": DEP, "density": DENSITY}, {}),
    "depth_convert": ({"picks": PICKS}, {}),
    "depth_of_age": ({"dated": LAYERS | {"age_a": np.tile([50.0, 150], 12)}}, {"ages_a": 90}),
    "dtw_tie": ({"log": ACID, "reference": ACID}, {"surrogates": 3}),
    "edit_lines": ({"lines": LINE}, {"reverse": True}),
    "export_picks": ({"picks": PICKS}, {"path": "out.csv"}),
    "export_segy": ({"lines": LINE}, {"folder": "out"}),
    "firn_correction": ({"density": DENSITY}, {}),
    "grid_surface": ({"points": PICKS}, {"cell_size_m": 40, "with_elevation": False}),
    "import_picks": ({"paths": PICKS}, {}),
    "plot_section": ({"lines": LINE}, {"folder": "out"}),
    "process_radar": ({"lines": LINE}, {}),
    "refraction": ({"first_breaks": BREAKS}, {}),
    "relocate_picks": ({"picks": PICKS}, {}),
    "synthetic_trace": ({"log": DEP}, {}),
    "tie_radar": (
        {"lines": columns_of(CORED), "reference": dict(zip(ACID, LOG))},
        {"location": (CORED.longitude[-1], CORED.latitude[-1]), "surrogates": 199},
    ),
    "track_horizons": ({"lines": LINE}, {}),
}
OF_FILES = {"import_radar", "pick_arrivals", "sample_survey"}  # test_mutations.py spoils those
WAYS = ("empty", "one row", "two rows", "constant", "zero", "NaN", "one NaN")


def spoilt(columns, way, only=None):
    """The rows of all columns; or the numbers of one, or of each."""
    found = {}
    for name, values in columns.items():
        values = np.array(values, ndmin=1)
        if way in WAYS[:3]:
            values = values[: WAYS.index(way)]
        elif values.dtype.kind in "fi" and only in (None, name):
            values = values.astype(float)
            cells = values.size // 2 if way == "one NaN" else slice(None)
            values.flat[cells] = {"constant": values.flat[-1], "zero": 0}.get(way, np.nan)
        found[name] = values
    return found


def attempt(name, argument, way, only=None):
    tables, more = CALLS[name]
    tables = tables | {argument: spoilt(tables[argument], way, only)}
    with suppress(firnline.FirnlineError):
        if "lines" in tables:
            along = dict(tables["lines"])
            samples = along.pop("amplitude")
            twtt_ns = (CORED if name == "tie_radar" else small.line()).twtt_ns
            tables["lines"] = firnline.Radargram.new("a", samples, twtt_ns, **along)
        found = getattr(firnline, name)(**tables, **more)
        for line in found if isinstance(found, firnline.Traverse) else ():
            assert np.isfinite(np.asarray(line.amplitude)).all()
        return found
    return None


@pytest.fixture(scope="module", autouse=True)
def in_a_scratch_folder(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(tmp_path_factory.mktemp("degenerate"))
        yield


def test_every_workflow_is_tried():
    assert set(CALLS) | OF_FILES == set(firnline.WORKFLOWS)


@pytest.mark.parametrize("name", CALLS)
def test_a_whole_input_is_degenerate(name):
    for argument in CALLS[name][0]:
        for way in ("empty", "one row", "constant", "NaN"):
            attempt(name, argument, way)


COLUMNS = [
    (name, argument, column)
    for name, (tables, _) in CALLS.items()
    for argument, table in tables.items()
    for column in table
]


@settings(max_examples=30)
@given(st.sampled_from(COLUMNS), st.sampled_from(WAYS[2:]))
def test_one_column_is_degenerate(column, way):
    attempt(*column[:2], way, column[2])
