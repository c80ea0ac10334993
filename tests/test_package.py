"""The zip, away from the checkout."""

import configparser
import re
import zipfile

import numpy as np
import pytest

from firnline.formats.raster import Raster
from support.installed import QGIS_PROCESS, build_zip, call
from support.qgis_app import columns, rms


@pytest.fixture
def installed(root, tmp_path):
    with zipfile.ZipFile(build_zip(root, tmp_path)) as archive:
        archive.extractall(tmp_path / "profiles/default/python/plugins")
    return tmp_path


def test_the_zip_keeps_the_repositorys_rules(root, tmp_path):
    with zipfile.ZipFile(
        build_zip(root, tmp_path, "--tracker", "https://example.org/a%20b")
    ) as archive:
        names = archive.namelist()
        metadata = configparser.ConfigParser(interpolation=None)
        metadata.read_string(archive.read("firnline/metadata.txt").decode())
        source = "".join(archive.read(name).decode() for name in names if name.endswith(".py"))
    assert {name.split("/")[0] for name in names} == {"firnline"}
    assert {"firnline/LICENSE", f"firnline/{metadata['general']['icon']}"} <= set(names)
    assert not [name for name in names if re.search(r"\.(pyc|sh)$|/(tests|scripts|\.)", name)]
    assert not re.search(r"\b(eval|exec)\(|pickle|shell=True", source)
    assert metadata["general"]["tracker"] == "https://example.org/a%20b"
    assert f'version = "{metadata["general"]["version"]}"' in (root / "pyproject.toml").read_text()


@pytest.mark.slow
def test_the_tutorials_commands_run_on_the_installed_zip(run, root, installed):
    pages = "".join((root / f"docs/{page}.md").read_text() for page in ("tutorial", "performance"))
    first, *rest = re.findall(r"```sh\n(.*?)```", pages, re.S)
    start = f'set -e; qgis_process() {{ command {QGIS_PROCESS} "$@"; }}\n'
    call(installed, "bash", "-c", start + first)
    for file in (installed / "survey/radar").iterdir():
        if file.stem not in ("across3", "along1"):  # to save time
            file.unlink()
    call(installed, "bash", "-c", start + "".join(rest))

    truth = Raster(str(installed / "survey/truth/depths.tif"), "")
    picks = columns(installed / "merged_depths.gpkg")
    points = np.column_stack([picks["x"], picks["y"]])
    assert rms(picks["depth_m"] - truth.sample(points, "")) < 2
    for name in ("thickness.tif", "model_depth.tif"):
        error_m = Raster(str(installed / name), "").sample(points, "") - truth.sample(points, "")
        assert np.nanmedian(np.abs(error_m)) < 1
