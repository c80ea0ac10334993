"""Qt for the widgets that need no QGIS: QGIS's own, or else PyQt6, under which they are tested."""

try:
    from qgis.PyQt import QtCore, QtGui, QtWidgets
except ImportError:
    from PyQt6 import QtCore, QtGui, QtWidgets  # type: ignore[no-redef]

Qt, QPointF, QRectF, QTimer = QtCore.Qt, QtCore.QPointF, QtCore.QRectF, QtCore.QTimer
QSize = QtCore.QSize
QEvent, QObject, pyqtSignal = QtCore.QEvent, QtCore.QObject, QtCore.pyqtSignal
QColor, QImage, QPainter = QtGui.QColor, QtGui.QImage, QtGui.QPainter
QKeySequence, QPen, QPolygonF = QtGui.QKeySequence, QtGui.QPen, QtGui.QPolygonF
QActionGroup = getattr(QtGui, "QActionGroup", None) or QtWidgets.QActionGroup  # it moved in Qt 6
QComboBox, QLabel, QSlider = QtWidgets.QComboBox, QtWidgets.QLabel, QtWidgets.QSlider
QDoubleSpinBox = QtWidgets.QDoubleSpinBox
QMenu = QtWidgets.QMenu
QToolButton = QtWidgets.QToolButton
QToolBar, QWidget = QtWidgets.QToolBar, QtWidgets.QWidget


def tr(text: str) -> str:
    return str(QtCore.QCoreApplication.translate("Firnline", text))
