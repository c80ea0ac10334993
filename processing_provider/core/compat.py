"""All that differs between QGIS 3.22 and 4, and between Qt 5 and 6."""

from __future__ import annotations

from typing import Any

from qgis.core import NULL, Qgis, QgsCoordinateReferenceSystem, QgsField
from qgis.PyQt import QtCore

_VARIANT_TYPES = {str: "String", int: "LongLong", float: "Double", bool: "Bool"}
_META_TYPES = {**_VARIANT_TYPES, str: "QString"}


def tr(text: str) -> str:
    return str(QtCore.QCoreApplication.translate("Firnline", text))


def make_field(name: str, kind: type) -> QgsField:
    if Qgis.QGIS_VERSION_INT >= 33800:
        return QgsField(name, getattr(QtCore.QMetaType.Type, _META_TYPES[kind]))
    return QgsField(name, getattr(QtCore.QVariant, _VARIANT_TYPES[kind]))


def python_value(value: Any) -> Any:
    """An attribute as None, a number or text."""
    if value is None or isinstance(value, (str, int, float)):
        return value
    if isinstance(value, QtCore.QVariant) and value.isNull():
        return None
    if isinstance(value, QtCore.QDateTime):
        is_local = value.timeSpec() == QtCore.Qt.TimeSpec.LocalTime
        value = value if is_local else value.toUTC()
        return value.toString("yyyy-MM-dd HH:mm:ss.zzz") or None
    if isinstance(value, (QtCore.QDate, QtCore.QTime)):
        return value.toString(QtCore.Qt.DateFormat.ISODateWithMs) or None
    return None if value == NULL else str(value)


def crs_text(crs: QgsCoordinateReferenceSystem) -> str:
    """The CRS as `formats.crs` takes it."""
    # A GeoPackage with no CRS reads back as "Undefined geographic SRS".
    if not crs.isValid() or crs.description().lower().startswith("undefined"):
        return ""
    if crs.authid().startswith("EPSG:"):
        return str(crs.authid())
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))
