"""The sample project's print layout: the bed, its uncertainty, and the accumulation."""

from __future__ import annotations

from collections.abc import Mapping

from qgis import core

from .layout_items import colour_bar, label, map_view, new_layout, scale_bar
from .sample_steps import DATED_LAYER

_PAGE_MM, _MAP_MM = (373, 188), (108, 140)
_CAPTION = (
    "Simulated survey. Red: radar lines. Symbols: seismic strike and dip, labelled with the "
    "dip. Star: CDP and core site. WGS 84 / UTM 20N, km."
)


def _dating(layers: Mapping[str, core.QgsMapLayer]) -> str:
    picks = layers["dated"].getFeatures() if "dated" in layers else ()
    for pick in picks:
        if pick["horizon"] == DATED_LAYER and pick["age_a"]:
            return (
                f" (c) is the mean above {DATED_LAYER}, which the core dates to "
                f"{pick['age_a']:.0f} ± {pick['age_sd_a']:.0f} years. It is corrected for thinning."
            )
    return ""


def add_map_layout(project: core.QgsProject, layers: Mapping[str, core.QgsMapLayer]) -> None:
    layout = new_layout(project, "Bed and uncertainty", *_PAGE_MM)
    panels = (
        "bed_points cdp_model traverse outline contours elevation",
        "cdp_model traverse outline uncertainty",
        "cdp_model traverse outline accumulation",
    )
    for letter, left_mm, names in zip("abc", (14, 137, 260), panels):
        shown = [layers[name] for name in names.split() if name in layers]
        view = map_view(layout, shown, shown[-1], 0.025, left_mm, 13, *_MAP_MM)
        label(layout, f"({letter}) {shown[-1].name()}", 11, left_mm, 6, _MAP_MM[0], 7, bold=True)
        colour_bar(layout, shown[-1], left_mm, 159)
    scale_bar(layout, view, 321, 160)
    label(layout, _CAPTION + _dating(layers), 8, 14, 177, 354, 9)
    project.layoutManager().addLayout(layout)
