"""What Windows, macOS, QGIS 4 and background tasks do differently, imposed here."""

import errno
import os
import stat
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

import pytest
from qgis import core

import firnline
from firnline.formats import gdal_library
from firnline.formats.radar import netcdf
from firnline.formats.radar.any_format import read_radar
from firnline.geophysics.radar.radargram import Traces
from firnline.processing_provider.core.staging import Staging
from support import field_files as made
from support.qgis_app import columns, make_layer
from support.sections import section


def contents(folder):
    """Without SQLite's header, whose counters QGIS raises by merely opening a GeoPackage."""
    return {
        path: path.is_file() and hash(path.read_bytes()[100 * (path.suffix == ".gpkg") :])
        for path in folder.rglob("*")
    }


@pytest.fixture
def windows_rule(monkeypatch):
    """No file that this process has open can be moved, replaced or removed."""

    def identity(file, **options):
        try:
            status = os.stat(file, **options)
        except OSError:
            return None
        return status.st_dev, status.st_ino

    def guarded(function):
        def call(*paths, **options):
            held = set(map(identity, range(1024))) - {None}
            for path in paths:
                if identity(path, dir_fd=options.get("dir_fd")) in held:
                    raise PermissionError(errno.EACCES, "in use by another process", str(path))
            return function(*paths, **options)

        return call

    for name in ("replace", "rename", "unlink", "remove"):
        monkeypatch.setattr(os, name, guarded(getattr(os, name)))


def test_a_rerun_onto_an_open_output_changes_nothing(run, tmp_path, windows_rule):
    given = {"INPUT": [made.pulseekko(tmp_path)], "OUTPUT": tmp_path / "out/lines.gpkg"}
    for _ in range(2):
        run("importradar", **given)
    before = contents(tmp_path)
    with (
        given["OUTPUT"].open("rb"),
        pytest.raises(core.QgsProcessingException, match="gpkg cannot be replaced"),
    ):
        run("importradar", FREQUENCY=77, **given)
    assert contents(tmp_path) == before
    run("importradar", FREQUENCY=77, **given)
    assert read_radar(tmp_path / "out/lines_radargrams/line.nc")[0].frequency_mhz == 77


def test_a_failed_radargram_is_closed_and_our_own_fault_is_no_full_disk(tmp_path, windows_rule):
    faulty = replace(section(), amplitude=Traces((600, 900), lambda a, b: None + 1))
    with pytest.raises(TypeError) as held:
        netcdf.write(tmp_path / "line.nc", faulty)
    (tmp_path / "line.nc").unlink()
    assert "NoneType" in str(held.value)


def test_outputs_are_staged_with_the_folders_usual_permissions(tmp_path):
    (tmp_path / "usual").mkdir()
    place = Staging().place_for(tmp_path / "out.gpkg")
    modes = {stat.S_IMODE(own.stat().st_mode) for own in (*place.parents[:2], tmp_path / "usual")}
    assert len(modes) == 1


def test_an_input_is_known_under_another_name(tmp_path):
    """A hard link stands for another letter case: two names that resolve apart, for one file."""
    (tmp_path / "dem.nc").touch()
    os.link(tmp_path / "dem.nc", tmp_path / "DEM.nc")
    (staging := Staging()).protect(Path(f'NETCDF:"{tmp_path}/dem.nc":surface'))
    with pytest.raises(firnline.FirnlineError, match="is an input"):
        staging.refuse_input(tmp_path / "DEM.nc")


def test_a_missing_hdf5_driver_is_named(tmp_path):
    file, driver = made.cresis(tmp_path, hdf5=True), gdal_library.gdal.GetDriverByName("HDF5")
    driver.Deregister()
    try:
        with pytest.raises(firnline.FirnlineError, match="gdal-hdf5"):
            read_radar(file)
    finally:
        driver.Register()


def test_other_threads_print_no_hdf5_diagnostics(tmp_path, capfd):
    def use(name):
        netcdf.write(tmp_path / name, section(count=9))
        return read_radar(tmp_path / name)[0].amplitude[0]

    use("first.nc")
    with ThreadPoolExecutor(1) as other:
        other.submit(use, "second.nc").result()
    assert "HDF5-DIAG" not in capfd.readouterr().err


def test_reports_are_drawn_at_once():
    def draw(_):
        return firnline.firn_correction(temperature_c=-30, accumulation_m_we_a=0.2).report.html()

    def with_mathematics(number):
        figure = firnline.depth_convert({"twtt_ns": [9.0, 9e3]}).depths.plot("twtt_ns")
        figure.axes[0].set(xscale="log", title=rf"$\sqrt{{x^{number}}}$")
        return figure._repr_png_()

    with ThreadPoolExecutor(4) as pool:
        assert len(set(pool.map(draw, range(2)))) == 1
        assert len(set(pool.map(with_mathematics, range(8)))) == 8


def test_layers_are_read_before_the_run_leaves_their_thread(run, tmp_path):
    layer = make_layer(twtt_ns=[1000.0, 2000.0])
    algorithm = core.QgsApplication.processingRegistry().createAlgorithmById(
        "firnline:depthconvert"
    )
    parameters = {"INPUT": layer, "OUTPUT": str(tmp_path / "out.gpkg")}
    given = parameters, core.QgsProcessingContext(), core.QgsProcessingFeedback()
    assert algorithm.prepare(*given)
    layer.dataProvider().truncate()
    (worker := threading.Thread(target=algorithm.processAlgorithm, args=given)).start()
    worker.join()
    assert columns(tmp_path / "out.gpkg")["twtt_ns"].tolist() == [1000, 2000]


def test_the_raster_formats_that_qgis_4_asks_for(run):
    provider = core.QgsApplication.processingRegistry().providerById("firnline")
    pairs = provider.supportedOutputRasterLayerFormatAndExtensions()
    assert pairs[0] == ("GTiff", "tif")
    assert all(gdal_library.gdal.GetDriverByName(driver) for driver, _ in pairs)


def test_products_are_right_where_gsl_hides_openblas():
    """As in QGIS's own programs on Linux, which load it before numpy."""
    script = """
import ctypes, ctypes.util
ctypes.CDLL(ctypes.util.find_library("gslcblas"), ctypes.RTLD_GLOBAL)
import numpy as np
from firnline.geophysics import blas
a, b = np.random.default_rng(0).random((2, 90, 90), np.float32)
assert blas._hidden_sgemm()
assert np.allclose(blas.matrix_product(a, b, np.empty_like(a).T), a @ b, rtol=1e-5)
parts = (a[2:59, 3:40], b[:37, 5:]), (a[3:40, 2:59].T, b[5:, :37].T), (a[:3, :3], b[:3, :3])
for left, right in (*parts, (a.T, b), (a, b.T), (a[::-1], b), (a, b.astype(float))):
    assert np.allclose(blas.matrix_product(left, right), left @ right, rtol=1e-5)
"""
    subprocess.run([sys.executable, "-c", script], check=True)


def test_a_model_runs_with_its_files_linked_by_expression(run, survey):
    import processing

    from firnline.plugin.dialogs import link_files_by_expression

    source, log = core.QgsProcessingModelChildParameterSource, survey / "density.csv"
    model = core.QgsProcessingModelAlgorithm("firn", "test")
    model.addModelParameter(
        core.QgsProcessingParameterFile("LOG"), core.QgsProcessingModelParameter("LOG")
    )
    step = core.QgsProcessingModelChildAlgorithm("firnline:firncorrection")
    step.addParameterSources("INPUT", [source.fromModelParameter("LOG")])
    name = model.addChildAlgorithm(step)
    link_files_by_expression(model)
    assert model.childAlgorithm(name).parameterSources()["INPUT"][0].expression()
    found = processing.run(model, {"LOG": str(log)})["CHILD_RESULTS"][name]
    assert found["FIRN_CORRECTION"] == run("firncorrection", INPUT=log)["FIRN_CORRECTION"]
