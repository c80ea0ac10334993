import sqlite3
from contextlib import closing

import numpy as np
import pytest
from qgis import core

from firnline.formats.cells.geopackage import read_point_columns
from firnline.processing_provider.core import layer_writer
from firnline.processing_provider.core.features import read_layer
from support.qgis_app import Log, columns, make_layer


def test_columns_read_at_once_are_those_read_by_feature(run, tmp_path):
    number = np.arange(70_000)
    layer = make_layer(
        "PointZ",
        "EPSG:3413",
        np.column_stack([number, -number, number / 2])[:-5],
        trace=number,
        line=np.where(number % 3, "névé", "b"),
        depth_m=np.where(number % 7, number / 3, np.nan),
    )
    run("native:savefeatures", INPUT=layer, OUTPUT=(path := tmp_path / "long.gpkg"))
    saved = core.QgsVectorLayer(str(path))
    saved.dataProvider().deleteFeatures([3, 66_000])
    saved.dataProvider().changeAttributeValues({9: {1: None, 2: None}})
    plain, (columns, points) = read_layer(saved), read_point_columns(path, None)
    np.testing.assert_equal(points, plain.points)
    np.testing.assert_equal(columns, dict(zip(plain.names, plain.columns)))


def test_a_long_output_gets_its_spatial_index(run, tmp_path):
    x = np.arange(25_000.0)
    picks = make_layer("Point", "EPSG:3413", np.column_stack([x, -x - 2e6]), twtt_ns=1000 + x / 50)
    run("depthconvert", INPUT=picks, OUTPUT=(path := tmp_path / "it's long.gpkg"))
    saved = core.QgsVectorLayer(str(path))
    assert saved.hasSpatialIndex() == core.QgsFeatureSource.SpatialIndexPresence.SpatialIndexPresent
    near = saved.getFeatures(core.QgsRectangle(9.5, -3e6, 11.5, 0))
    assert sorted(own["twtt_ns"] for own in near) == [1000.2, 1000.22]
    assert saved.renderer().classAttribute() == "depth_m"


@pytest.mark.parametrize("count", [1, 2, 51, 52, 3000])
def test_a_layer_written_by_column_is_that_written_by_feature(run, tmp_path, count):
    random = np.random.default_rng(count)
    odd = {
        'it\'s a "note"': np.where(np.arange(count) % 2, "névé'); --", "=1"),
        "n": np.arange(count),
    }
    twtt_ns = np.where(np.arange(count) % 7 == 3, np.nan, random.uniform(500, 900, count))
    places = (random.uniform(0, 999, (count, 2)) - 2e6)[: count - count // 20]
    picks = make_layer("Point", "EPSG:3413", places, twtt_ns=twtt_ns, **odd)
    plain = read_layer(run("depthconvert", INPUT=picks)["OUTPUT"])
    run("depthconvert", INPUT=picks, OUTPUT=(path := tmp_path / "a b.gpkg"))
    found = read_layer(saved := core.QgsVectorLayer(str(path)))
    np.testing.assert_equal(found.points, plain.points)
    np.testing.assert_equal(
        dict(zip(found.names[1:], found.columns[1:])), dict(zip(plain.names, plain.columns))
    )
    assert saved.extent().xMaximum() == pytest.approx(np.nanmax(plain.points[:, 0]), abs=0.2)

    # The index and the count go on following edits.
    (added := core.QgsFeature(saved.fields())).setGeometry(core.QgsGeometry(core.QgsPoint(5, 5)))
    assert saved.dataProvider().addFeatures([added])[0]
    assert saved.dataProvider().deleteFeatures([1, *range(2, count, 2)])
    again = core.QgsVectorLayer(str(path))
    box = core.QgsRectangle(-2e6 + 300, -2e6 + 200, 9, 9)
    every = list(again.getFeatures())
    inside = {each.id() for each in every if each.geometry().intersects(box)}
    assert {each.id() for each in again.getFeatures(box)} == inside
    assert again.featureCount() == len(every) and count + 1 in inside
    with closing(sqlite3.connect(path)) as database:
        assert database.execute("SELECT rtreecheck('rtree_a b_geom')").fetchone() == ("ok",)


def test_a_table_with_no_positions_is_written_by_column_too(run, tmp_path):
    picks = make_layer(twtt_ns=[1000.0, np.nan, 3000.0], line=["a", "b", "b"])
    run("depthconvert", INPUT=picks, OUTPUT=(path := tmp_path / "plain.gpkg"))
    plain = columns(run("depthconvert", INPUT=picks)["OUTPUT"])
    np.testing.assert_equal({name: columns(path)[name] for name in plain}, plain)


def test_cancel_stops_the_bulk_writer_and_leaves_the_earlier_file(run, tmp_path, monkeypatch):
    log, fill, finished = Log(), layer_writer.fill_layer, []

    def cancelled_at_its_start(*given):
        log.cancel()
        finished.append(fill(*given))

    monkeypatch.setattr(layer_writer, "fill_layer", cancelled_at_its_start)
    picks = make_layer("Point", "EPSG:3413", np.c_[0:9, 0:9] - 2e6, twtt_ns=np.full(9, 900.0))
    (path := tmp_path / "depths.gpkg").write_text("earlier")
    with pytest.raises(core.QgsProcessingException, match="Cancelled"):
        run("depthconvert", log, INPUT=picks, OUTPUT=path)
    assert not finished
    assert {file.name: file.read_text() for file in tmp_path.iterdir()} == {path.name: "earlier"}
