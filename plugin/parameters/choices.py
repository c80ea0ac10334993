"""A choice that shows words, and gives the id that scripts use."""

from __future__ import annotations

from typing import Any, ClassVar

from qgis.PyQt.QtWidgets import QComboBox

from ...processing_provider.core.compat import tr
from .base import Wrapper


def titles() -> dict[str, str]:
    return {
        "auto": tr("Automatic"),
        "none": tr("None"),
        "yes": tr("Yes"),
        "no": tr("No"),
        "other": tr("Something else"),
        "distance": tr("Distance along the line"),
        "trace": tr("Trace number"),
        "glathida": tr("GlaThiDa"),
        "bedmap": tr("Bedmap"),
        "utc": tr("UTC"),
        "gps": tr("GPS"),
        "odometer": tr("Odometer"),
        "ellipsoid": tr("The ellipsoid"),
        "sea_level": tr("Sea level"),
        "time": tr("Time"),
        "depth": tr("Depth"),
        "elevation": tr("Elevation"),
        "png": tr("PNG"),
        "pdf": tr("PDF"),
        "svg": tr("SVG"),
        "ground": tr("The ground"),
        "air": tr("The air"),
        "direct_wave": tr("Direct wave"),
        "whole_record": tr("Whole record"),
        "spreading": tr("Spreading"),
        "agc": tr("Automatic gain"),
        "stolt": tr("Stolt"),
        "phase_shift": tr("Phase shift"),
        "bed": tr("The bed"),
        "layers": tr("Internal layers"),
        "both": tr("The bed and layers"),
        "firn": tr("Firn over ice"),
        "ice": tr("Ice"),
        "any": tr("Any ground"),
        "looyenga": tr("Looyenga"),
        "linear": tr("Linear in refractive index"),
        "kovacs": tr("Kovacs"),
        "maxwell_garnett": tr("Maxwell Garnett, mean of both"),
        "air_in_ice": tr("Maxwell Garnett, air in ice"),
        "ice_in_air": tr("Maxwell Garnett, ice in air"),
        "semblance": tr("Semblance"),
        "ab_semblance": tr("AB semblance"),
        "stacked_amplitude": tr("Stacked amplitude"),
        "exact": tr("Exact, for any layout"),
        "four_geophones": tr("Four geophones"),
        "three_geophones": tr("Three geophones"),
        "survey": tr("The survey"),
        "bp": tr("1950 (BP)"),
        "b2k": tr("2000 (b2k)"),
        "cow": tr("Correlation in segments (COW)"),
        "dtw": tr("DTW within limits"),
        "classic_dtw": tr("Textbook DTW"),
        "ricker": tr("Ricker"),
        "monopulse": tr("Monopulse"),
        "sine": tr("Sine"),
    }


class ChoiceWrapper(Wrapper):
    sources: ClassVar = ["enum", "string"]
    outputs: ClassVar = ["outputString"]

    def controls(self) -> list[Any]:
        self.box, known = QComboBox(), titles()
        for option in self.parameterDefinition().options():
            self.box.addItem(known.get(option, option), option)
        self.box.currentIndexChanged.connect(lambda _: self.widgetValueHasChanged.emit(self))
        return [self.box]

    def setWidgetValue(self, value: Any, context: Any) -> None:
        """An old history has the option's position instead."""
        self.box.setCurrentIndex(
            value if isinstance(value, int) else max(self.box.findData(value), 0)
        )

    def widgetValue(self) -> str:
        return str(self.box.currentData())
