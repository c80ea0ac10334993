"""Run algorithms as users do, and look at what they wrote."""

import sys
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis import core
from qgis.testing import start_app

import firnline
from firnline.processing_provider.core.compat import make_field, python_value

_alive = []


def start():
    _alive.append(start_app(cleanup=False))
    sys.path.append(str(Path(core.QgsApplication.pkgDataPath()) / "python" / "plugins"))
    from processing.core.Processing import Processing

    Processing.initialize()
    _alive.append(firnline.classFactory(None))
    _alive[-1].initProcessing()


class Log(core.QgsProcessingFeedback):
    def __init__(self, cancel_at=None):
        super().__init__()
        self.text = self.warnings = ""
        if cancel_at is not None:
            self.progressChanged.connect(lambda percent: percent >= cancel_at and self.cancel())

    def pushInfo(self, text):
        self.text += text + "\n"

    def pushWarning(self, text):
        self.warnings += text + "\n"


def _plain(value):
    return (
        [*map(_plain, value)]
        if isinstance(value, list)
        else str(value)
        if isinstance(value, Path)
        else value
    )


def run(name, log=None, **parameters):
    import processing

    parameters = {
        key: _plain(value) for key, value in {"OUTPUT": "TEMPORARY_OUTPUT", **parameters}.items()
    }
    return processing.run(name if ":" in name else f"firnline:{name}", parameters, feedback=log)


def opened(layer):
    return layer if isinstance(layer, core.QgsMapLayer) else core.QgsVectorLayer(str(layer))


def columns(layer, crs=None):
    """A layer's fields as arrays, with x, y and z of each feature's first vertex."""
    layer = opened(layer)
    assert layer.isValid()
    request = core.QgsFeatureRequest()
    if crs:
        request.setDestinationCrs(
            core.QgsCoordinateReferenceSystem(crs), core.QgsCoordinateTransformContext()
        )
    features = list(layer.getFeatures(request))
    found = {
        field.name(): np.array(
            [python_value(f[field.name()]) for f in features],
            dtype=float if field.isNumeric() else object,
        )
        for field in layer.fields()
    }
    points = [f.geometry().vertexAt(0) for f in features]
    return {**{axis: np.array([getattr(p, axis)() for p in points]) for axis in "xyz"}, **found}


def make_layer(geometry="None", crs="", shapes=(), **fields):
    """A memory layer. `shapes` are rows of coordinates for points, or WKT."""
    layer = core.QgsVectorLayer(geometry, "test layer", "memory")
    layer.setCrs(core.QgsCoordinateReferenceSystem(crs))
    count = max([len(shapes), *(len(v) for v in fields.values() if np.ndim(v))])
    values = [np.broadcast_to(v, count).tolist() for v in fields.values()]
    layer.dataProvider().addAttributes(
        [make_field(name, type(v[0])) for name, v in zip(fields, values)]
    )
    layer.updateFields()
    features = [core.QgsFeature(layer.fields()) for _ in range(count)]
    for feature, row in zip(features, zip(*values)):
        feature.setAttributes([None if v != v else v for v in row])
    for feature, shape in zip(features, shapes):
        is_wkt = isinstance(shape, str)
        feature.setGeometry(
            core.QgsGeometry.fromWkt(shape)
            if is_wkt
            else core.QgsGeometry(core.QgsPoint(*map(float, shape)))
        )
    assert layer.dataProvider().addFeatures(features)[0]
    layer.updateExtents()
    return layer


def cell_values(path, x, y, band=1):
    """The raster's cells under points in its own CRS; NaN for no data."""
    dataset = gdal.Open(str(path))
    left, width, _, top, _, height = dataset.GetGeoTransform()
    image = dataset.GetRasterBand(band).ReadAsArray().astype(float)
    image[image == dataset.GetRasterBand(band).GetNoDataValue()] = np.nan
    row, column = (
        np.clip(np.floor(v), -1, n).astype(int) + 1
        for v, n in zip(((y - top) / height, (x - left) / width), image.shape)
    )
    return np.pad(image, 1, constant_values=np.nan)[row, column]


def rms(values):
    return float(np.sqrt(np.mean(np.square(values))))
