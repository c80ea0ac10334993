"""Every example in a docstring, the README and the manual's Python page."""

import doctest
import inspect
import re
import shutil
from importlib.util import find_spec

import numpy as np
import pytest

import firnline
from firnline.formats.crs import WGS84, transform
from firnline.geophysics.simulation import glacier

LONG = {"bed_dip", "cdp_velocity", "grid_surface", "relocate_picks", "sample_survey"}
# These measure nothing. A section shows a map's error. Two examples skip what has an error.
NO_BUDGET = ("import_", "export_", "process_", "edit_", "plot_", "sample_", "synthetic_")
NO_BUDGET += ("cross_section", "dtw_tie", "pick_arrivals")


def shown(found):
    """What a user does next with any result."""
    assert len(repr(found).encode("cp1252")) < 1000  # as Windows prints into a pipe
    found.plot().savefig("plot.png", dpi=30)
    if isinstance(found, firnline.Outcome):
        assert found.report.title in found.report.html()
    if find_spec("xarray"):
        assert len(found.to_pandas()) and found.to_xarray().sizes


@pytest.mark.parametrize(
    "name",
    [pytest.param(own, marks=[pytest.mark.slow] * (own in LONG)) for own in firnline.WORKFLOWS],
)
def test_the_docstrings_example(name, beside_sample, tmp_path, monkeypatch):
    function = getattr(firnline, name)
    text = inspect.getdoc(function)
    assert all(
        f"\n{part}\n---" in text for part in ("Parameters", "Returns", "Examples", "Sources")
    )
    assert all(f"\n{own} : " in text for own in inspect.signature(function).parameters)
    if name == "sample_survey":
        shutil.rmtree(tmp_path / "survey")
    results = []

    def keeping(*arguments, **named):
        results.append(function(*arguments, **named))
        return results[-1]

    monkeypatch.setitem(vars(firnline), name, keeping)
    example = doctest.DocTestParser().get_doctest(text, {"firnline": firnline}, name, None, 0)
    assert doctest.DocTestRunner().run(example).failed == 0
    if hasattr(results[-1], "plot"):
        shown(results[-1])
    if not name.startswith(NO_BUDGET):
        assert "<h2>The error of " in results[-1].report.html()


@pytest.mark.slow
def test_the_readme_goes_from_files_to_a_bed_map(root, tmp_path, monkeypatch):
    example = re.search(r"```python\n(.*?)```", (root / "README.md").read_text("utf-8"), re.S)[1]
    assert example.count("\n") < 10
    monkeypatch.chdir(tmp_path)
    exec(example, names := {})
    thickness = names["bed"].surface
    place = glacier.FRAME.project(*transform(thickness.grid.centres(), thickness.crs, WGS84).T)
    miss_m = thickness["bed"].ravel() - glacier.thickness_m(*place.T)
    assert np.nanmedian(np.abs(miss_m)) < 2
    assert (tmp_path / "bed.png").stat().st_size > 10_000


@pytest.mark.slow
def test_the_manuals_three_recipes_follow_one_another(root, tmp_path, monkeypatch):
    recipes = re.findall(r"```python\n(.*?)```", (root / "docs/python.md").read_text("utf-8"), re.S)
    assert len(recipes) == 3
    monkeypatch.chdir(tmp_path)
    exec("".join(recipes), names := {})
    assert names["tied"].p_value <= 0.05
    assert 0.1 < np.nanmedian(names["dated"]["accumulation_m_we_a"]) < 0.5
    assert 200 < np.nanmax(names["bed"].surface["bed"]) < 350
    for made in ("depths.csv", "sections/core_to_core.png", "thickness.png"):
        assert (tmp_path / made).stat().st_size > 10_000
