import pickle
import subprocess
import sys
from importlib.util import find_spec

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from matplotlib.path import Path as Polygon
from pytest import approx

import firnline
from firnline.geophysics.radar import traces
from firnline.geophysics.radar.recipe import Recipe
from firnline.geophysics.surfaces.grid import Grid
from firnline.geophysics.surfaces.outline import cells_inside, wound
from support import field_files as made

PICKS = {"lon": [10, 10.01], "lat": 60, "twtt_ns": [2000, 2100], "twtt_sd_ns": 3, "line": "=A1"}


def test_importing_loads_nothing_heavy(root):
    code = f"""
import importlib.util as util, sys
spec = util.spec_from_file_location("firnline", {str(root / "__init__.py")!r})
sys.modules["firnline"] = firnline = util.module_from_spec(spec)
spec.loader.exec_module(firnline)
assert all(getattr(firnline, name).declaration.parameters for name in firnline.WORKFLOWS)
assert "numpy" not in sys.modules
assert all(getattr(firnline, name) for name in firnline.__all__)
assert "qgis" not in sys.modules
"""
    subprocess.run([sys.executable, "-c", code], check=True)


@pytest.mark.parametrize(
    ("call", "said"),
    [
        (lambda: Recipe(migration="kirchhoff"), "Choose from: auto, stolt"),
        (lambda: Recipe(gain="AGC"), "Choose from: spreading, agc"),
        (lambda: Recipe(dewow="no"), "True or False"),
        (lambda: Recipe(velocity_m_us=0.168), "Check the unit"),
        (lambda: firnline.grid_surface(PICKS, quantity="height"), "Choose from"),
        (lambda: firnline.depth_convert(PICKS, ice=168), "must be an Ice"),
        (lambda: firnline.depth_convert(PICKS, ice=firnline.Ice(0.168)), "Check the unit"),
        (lambda: firnline.depth_convert(7), "where a table is needed"),
        (lambda: firnline.depth_convert({"twtt_ns": [1, 2], "x": [1, 2, 3]}), "differ in length"),
        (lambda: firnline.firn_correction(temperature_c=250), "from -70 to 0"),
        (lambda: firnline.firn_correction(bare_ice=True, location=(5e5, 7e6)), "no place on"),
        (lambda: firnline.import_radar("nowhere"), "does not exist"),
        (lambda: firnline.process_radar("line.DT1"), "`import_radar` first"),
    ],
)
def test_nonsense_is_refused(call, said):
    with pytest.raises(firnline.FirnlineError, match=said):
        call()


ROWS = st.one_of(st.integers(-20, 19), st.slices(20), st.lists(st.integers(-20, 19), min_size=1))


@given(ROWS, st.one_of(st.none(), st.integers(-64, 63), st.slices(64)))
def test_traces_index_like_an_array(rows, samples):
    key = rows if samples is None else (rows, samples)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(traces, "BLOCK_SAMPLES", 200)
        found = traces.Traces.of(made.TRACES)[key]
    assert np.shape(found) == made.TRACES[key].shape
    assert np.array_equal(found, made.TRACES[key])


def test_lines_go_to_other_processes_without_their_samples(sample):
    lines = firnline.process_radar(firnline.import_radar(sample / "radar/across3.DT1"))
    assert len(repr(lines[0])) < 200
    packed = pickle.dumps(lines)
    assert len(packed) < np.prod(lines[0].amplitude.shape) / 4
    assert np.array_equal(pickle.loads(packed)["across3"].amplitude[5:9], lines[0].amplitude[5:9])


def test_a_saved_layer_is_read_back(tmp_path):
    depths = firnline.depth_convert(PICKS)
    for _ in range(2):
        depths.save(tmp_path / "depths.csv")
    again = firnline.read_table(tmp_path / "depths.csv")
    assert firnline.depth_convert(again)["depth_m"] == approx([168.1, 176.505])
    assert "'=A1" in (tmp_path / "depths.csv").read_text()
    assert [path.name for path in tmp_path.iterdir()] == ["depths.csv"]


@pytest.mark.skipif(find_spec("osgeo") is not None, reason="GDAL is installed")
def test_what_needs_gdal_says_so_in_one_line(tmp_path):
    (tmp_path / "a.gpkg").touch()
    for given_too in ({"dem": tmp_path / "a.tif"}, {"velocity_model": tmp_path / "a.gpkg"}):
        with pytest.raises(firnline.FirnlineError, match=r"^[^\n]* needs GDAL: [^\n]*$"):
            firnline.depth_convert(PICKS, **given_too)


@given(st.integers(0, 10**6))
def test_cells_inside_a_polygon_with_a_hole(seed):
    rng, grid = np.random.default_rng(seed), Grid(-8, 9, 0.37, 45, 50)
    turn = np.linspace(0, 2 * np.pi, 13)[:-1][:: rng.choice([1, -1])]
    outer, hole = (
        rng.uniform(*size, (12, 1)) * np.column_stack([np.cos(turn), np.sin(turn)])
        for size in ((4, 12), (1, 3))
    )
    in_outer, in_hole = (Polygon(ring).contains_points(grid.centres()) for ring in (outer, hole))
    found = cells_inside(grid, [wound(outer, True), wound(hole, False)])
    assert np.array_equal(found.ravel(), in_outer & ~in_hole)
