"""Many lines on other people's executors, with one bad file among them."""

import re
import shutil
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import firnline


@pytest.fixture(scope="module")
def flights(sample, tmp_path_factory):
    folder = tmp_path_factory.mktemp("archive") / "flights"
    folder.mkdir()
    for file in (sample / "radar").glob("across[35].*"):
        shutil.copy(file, folder)
    (folder / "across4.DZT").write_bytes(b"not a radar file")
    return folder


def tracked(folder, executor=None):
    lines = firnline.import_radar(folder, executor=executor)
    lines = firnline.process_radar(lines, executor=executor)
    return firnline.track_horizons(lines, executor=executor)


@pytest.fixture(scope="module")
def expected(flights):
    return tracked(flights)


@pytest.mark.parametrize("pool", [ThreadPoolExecutor, ProcessPoolExecutor])
def test_the_standard_pools(flights, expected, pool, heard):
    options = {"mp_context": get_context("spawn")} if pool is ProcessPoolExecutor else {}
    with pool(2, **options) as executor:
        found = tracked(flights, executor)
    assert set(found["line"]) == {"across3", "across5"}
    assert np.array_equal(found["twtt_ns"], expected["twtt_ns"])
    assert re.search(r"Not imported: \S*across4.DZT", heard.warnings)


def test_the_manuals_dask_recipe(root, flights, expected, monkeypatch, heard):
    pytest.importorskip("distributed", reason="Dask is tested on the newest stack")
    (recipe,) = re.findall(
        r"```python\n(from dask.*?)```", (root / "docs/performance.md").read_text("utf-8"), re.S
    )
    monkeypatch.chdir(flights.parent)
    # A local cluster that listens on the loopback address alone.
    local = 'Client(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None)'
    exec(recipe.replace("Client()", local), names := {"__name__": "__main__"})
    assert names["picks"]["twtt_ns"] == approx(expected["twtt_ns"], abs=0.01)
    assert "across4.DZT" in heard.warnings and Path("picks.csv").is_file()
