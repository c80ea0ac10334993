"""Registers the checkout as the package `firnline`, whatever its folder is called."""

import importlib.util
import os
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

ROOT = Path(__file__).resolve().parents[1]
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
os.environ.setdefault("QGIS_PREFIX_PATH", "/usr")
sys.path[:0] = [str(ROOT / "tests"), str(ROOT / "benchmarks")]
if "firnline" not in sys.modules:
    spec = importlib.util.spec_from_file_location(
        "firnline", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
    )
    sys.modules["firnline"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["firnline"])

settings.register_profile(
    "quick",
    max_examples=40,
    deadline=None,
    derandomize=True,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("quick")


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def data():
    """Other people's field data, which are kept outside the repository."""
    folder = ROOT.parent / "shared" / "data"
    if not folder.is_dir():
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(
            f"no field data in {folder}"
        )
    return folder


@pytest.fixture
def heard():
    """The notes and warnings given during the test."""
    from firnline.geophysics.feedback import listening
    from support.listener import Recorder

    with listening(recorder := Recorder()):
        yield recorder


@pytest.fixture(scope="session")
def run():
    """`processing.run` for a Firnline algorithm, in a real QGIS."""
    from support.qgis_app import run, start

    start()
    return run


@pytest.fixture(scope="session")
def survey(run, tmp_path_factory):
    folder = tmp_path_factory.mktemp("survey")
    run("samplesurvey", OUTPUT=folder)
    return folder


def pytest_configure(config):
    config.addinivalue_line("filterwarnings", "ignore::firnline.geophysics.errors.FirnlineWarning")


def pytest_collection_modifyitems(items):
    """The slowest files go first, so that the workers finish together."""
    slowest = ("test_package.py", "test_accuracy.py", "test_cdp.py")
    items.sort(key=lambda item: item.path.name not in slowest)
