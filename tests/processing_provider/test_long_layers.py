import numpy as np
from qgis import core

from firnline.formats.tables.geopackage import read_point_columns
from firnline.processing_provider.core.features import read_layer
from support.qgis_app import make_layer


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
