"""One line's picks, read from a layer."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from qgis import core

from ...formats import schemas
from ...formats.columns.pick_table import PickTable
from ...formats.columns.picks import made_on_another, traces_on
from ...formats.columns.table import Table
from ...formats.names import in_shapefile
from ...geophysics.constants import BED
from ...geophysics.numerics import members
from ...geophysics.radar.radargram import Radargram
from ...geophysics.tracking.hand_edits import Horizon
from ...processing_provider.core import styles
from ...processing_provider.core.compat import make_field, python_value, tr

FIELDS = ("line", "trace", "horizon", "twtt_ns")
_READ = (
    *("trace", "distance_m", "twtt_ns", "twtt_sd_ns", "confidence", "migrated"),
    *("horizon", "origin", "radargram_id", "recording"),
)


def new_layer(
    schema: schemas.Schema, name: str, crs: core.QgsCoordinateReferenceSystem
) -> core.QgsVectorLayer:
    """An empty temporary layer, not yet in the project."""
    layer = core.QgsVectorLayer(
        "None" if schema.geometry == "NoGeometry" else schema.geometry, name, "memory"
    )
    layer.setCrs(crs)
    layer.dataProvider().addAttributes(
        [make_field(name, schemas.kind_of(name)) for name in schema.fields.split()]
    )
    layer.updateFields()
    if schema.style:
        getattr(styles, schema.style)(layer)
    return layer


def new_pick_layer(traverse: core.QgsVectorLayer) -> core.QgsVectorLayer:
    layer = new_layer(schemas.PICKS, tr("Picks"), traverse.crs())
    return core.QgsProject.instance().addMapLayer(layer)


def place_of(layer: core.QgsVectorLayer, name: str) -> int:
    """A field's number, also under a shapefile's ten letters; −1 if the layer lacks it."""
    return int(max(map(layer.fields().lookupField, (name, in_shapefile(name)))))


def equals(field_name: str, text: str) -> str:
    return str(core.QgsExpression.createFieldEqualityExpression(field_name, text))


def horizon_filter(name: str) -> str:
    if name != BED:
        return equals("horizon", name)
    return f"""("horizon" ILIKE '{BED}' OR "horizon" IS NULL OR "horizon" = '')"""


def stretch_filter(
    layer: core.QgsVectorLayer, line: Radargram, horizon: str, first: int, last: int
) -> str:
    """For the picks that their trace, or else their distance, may put on these traces."""
    spans = {"trace": np.array([first, last])}
    if place_of(layer, "distance_m") >= 0 and line.spacing_m > 0:
        spans["distance_m"] = (
            np.sort(line.distance_m[[first, last]]) + line.spacing_m * np.r_[-1, 1]
        )
    tests = (
        f'("{name}" >= {low} AND "{name}" <= {high})'
        for name, (low, high) in spans.items()
        if np.isfinite(low + high)
    )
    return f"{equals('line', line.name)} AND {horizon_filter(horizon)} AND ({' OR '.join(tests)})"


def texts_in(layer: core.QgsVectorLayer, name: str) -> set[str]:
    """The different values of a field, which the layer need not have."""
    found = layer.uniqueValues(place) if (place := place_of(layer, name)) >= 0 else ()
    return {text for text in found if isinstance(text, str) and text}


def belongs(picks: core.QgsVectorLayer, traverse: core.QgsVectorLayer) -> bool:
    """Whether the picks are empty, or share a recording with the survey. Older ones go by name."""
    for name in ("recording", "line"):
        ours, theirs = texts_in(picks, name), texts_in(traverse, name)
        if ours and theirs:
            return bool(ours & theirs)
    return True


def read_rows(
    layer: core.QgsVectorLayer, where: str, names: tuple[str, ...]
) -> tuple[np.ndarray, Table]:
    """The ids and these fields of some features, with edits that are not yet saved."""
    request = core.QgsFeatureRequest().setFlags(core.QgsFeatureRequest.Flag.NoGeometry)
    found = [
        (feature.id(), *feature.attributes(), None)
        for feature in layer.getFeatures(request.setFilterExpression(where))
    ]
    columns = list(zip(*found)) or [()] * (len(layer.fields()) + 2)
    cells = (
        map(python_value, columns[place + 1 if place >= 0 else -1])
        for place in (place_of(layer, n) for n in names)
    )
    arrays = [
        np.array(list(column), dtype=object if schemas.kind_of(name) is str else float)
        for name, column in zip(names, cells)
    ]
    return np.array(columns[0], dtype=np.int64), Table(
        layer.name(), names, [""] * len(names), arrays
    )


def _foreign(picks: PickTable, line: Radargram, trace: np.ndarray) -> np.ndarray:
    """Picks of the first release do not name their radargram, but the tracker's betray another."""
    suspect = (trace != picks.trace) | (picks.migrated == 1 - line.had("migration"))
    suspect |= np.isnan(picks.migrated) & (not line.had("time_zero"))
    return made_on_another(picks, line) | (
        (picks.radargram_id == "") & np.isfinite(picks.twtt_sd_ns) & suspect
    )


@dataclass
class LinePicks:
    """`ids` has rows of trace and feature id, by horizon. `foreign` counts the picks of this line
    that were made on it as otherwise processed; they are left out.
    """

    layer: core.QgsVectorLayer
    line: Radargram
    horizons: dict[str, Horizon] = field(default_factory=dict)
    ids: dict[str, np.ndarray] = field(default_factory=dict)
    foreign: int = 0

    @classmethod
    def read(
        cls, layer: core.QgsVectorLayer, line: Radargram, horizon: str | None = None
    ) -> LinePicks:
        picks = cls(layer, line)
        picks.reread(horizon)
        return picks

    def horizon(self, name: str) -> Horizon:
        return self.horizons.get(name) or Horizon.empty(len(self.line.amplitude))

    def reread(self, horizon: str | None = None) -> None:
        """One horizon, or all."""
        where = equals("line", self.line.name) + (
            f" AND {horizon_filter(horizon)}" if horizon else ""
        )
        ids, read = read_rows(self.layer, where, _READ)
        table = PickTable.of(read)
        for name in [horizon] if horizon else list(self.horizons):
            self.horizons.pop(name, None)
            self.ids.pop(name, None)
        trace = np.round(traces_on(table, self.line))
        foreign = _foreign(table, self.line, trace)
        self.foreign = max(int(foreign.sum()), self.foreign if horizon else 0)
        shown = ~foreign & (trace >= 0) & (trace < len(self.line.amplitude))
        ids, table, trace = ids[shown], table.take(shown), trace[shown].astype(int)
        for name, rows in members(table.horizon).items():
            self.horizons[name] = blank = Horizon.empty(len(self.line.amplitude))
            for key, column in vars(blank).items():
                column[trace[rows]] = getattr(table, key)[rows]
            self.ids[name] = np.column_stack([trace[rows], ids[rows]])

    @property
    def rows(self) -> dict[str, np.ndarray]:
        """By horizon: trace, two-way time and confidence."""
        return {
            name: np.column_stack(
                [
                    horizon.picked,
                    horizon.twtt_ns[horizon.picked],
                    horizon.confidence[horizon.picked],
                ]
            )
            for name, horizon in self.horizons.items()
        }
