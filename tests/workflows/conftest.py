"""These tests need no QGIS and no GDAL, and run on every stack."""

import os
import shutil

import pytest

import firnline


@pytest.fixture(scope="session")
def sample(tmp_path_factory):
    return firnline.sample_survey(tmp_path_factory.mktemp("python") / "survey")


@pytest.fixture
def beside_sample(sample, tmp_path, monkeypatch):
    shutil.copytree(sample, tmp_path / "survey", copy_function=os.link)
    monkeypatch.chdir(tmp_path)
