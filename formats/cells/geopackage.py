"""Long GeoPackage point layers, read by column, which is far faster."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ...geophysics.feedback import checkpoint
from ..gdal_errors import gdal_failure
from ..gdal_library import gdal, ogr

_NO_PLACE = np.full(2, np.nan, "<f8").tobytes()  # how an empty point of two axes ends


def _column(values: np.ndarray) -> np.ndarray:
    """A copy, since GDAL reuses a batch's memory. NULL becomes NaN or None."""
    missing = np.ma.getmaskarray(values)
    if values.dtype.kind in "iuf":
        is_whole = values.dtype.kind != "f" and not missing.any()
        return np.array(values, "i8") if is_whole else np.ma.filled(values.astype(float), np.nan)
    cells = np.ma.getdata(values).tolist()
    texts = {c: c.decode("utf-8", "replace") if isinstance(c, bytes) else c for c in set(cells)}
    return np.where(missing, np.array(None), np.array([texts[c] for c in cells], dtype=object))


def _points(shapes: np.ndarray, axes: int) -> np.ndarray | None:
    """From little-endian WKB: a byte of order, four of type, then the coordinates."""
    layout = np.dtype([("order", "u1"), ("type", "<u4"), ("point", "<f8", axes)])
    blobs = [b"" if shape is None else bytes(shape) for shape in shapes.tolist()]
    blobs = [b"" if blob.endswith(_NO_PLACE) else blob for blob in blobs]
    known, packed = np.array(list(map(bool, blobs)), dtype=bool), b"".join(blobs)
    if len(packed) != known.sum() * layout.itemsize or 0 in packed[:: layout.itemsize]:
        return None
    points = np.full((len(shapes), 3), np.nan)
    points[known, :axes] = np.frombuffer(packed, layout)["point"]
    return points


def read_point_columns(
    path: Path, name: str | None
) -> tuple[dict[str, np.ndarray], np.ndarray] | None:
    """The fields, and x, y, z. None for anything unusual, and before GDAL 3.6."""
    with gdal_failure("{}: cannot be read ({}). Check that the file is whole.", path.name):
        point_axes = {ogr.wkbPoint: 2, ogr.wkbPoint25D: 3}
        types = ogr.OFTInteger, ogr.OFTInteger64, ogr.OFTReal, ogr.OFTString
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=["GPKG"])
        layer = dataset.GetLayerByName(name) if name else dataset.GetLayer(0)
        if not (
            hasattr(layer, "GetArrowStreamAsNumPy")
            and layer.GetGeomType() in point_axes
            and all(f.GetType() in types and f.GetSubType() == ogr.OFSTNone for f in layer.schema)
        ):
            return None
        count, parts, places = layer.GetFeatureCount(), [], []
        names = [layer.GetFIDColumn(), *(field.GetName() for field in layer.schema)]
        shape, axes = layer.GetGeometryColumn(), point_axes[layer.GetGeomType()]
        for batch in layer.GetArrowStreamAsNumPy():
            checkpoint()
            parts.append([_column(batch[field]) for field in names])
            places.append(_points(batch[shape], axes))
    checkpoint()
    found = [points for points in places if points is not None]
    if not found or sum(map(len, found)) != count:
        return None
    return dict(zip(names, map(np.concatenate, zip(*parts)))), np.concatenate(found)
