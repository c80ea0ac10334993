"""The picks that a person made, carried over to a fresh run of the tracker."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...formats.crs import transform
from ...formats.tables.contents import horizons_of, points_of
from ...formats.tables.picks import made_by_hand
from ...formats.tables.quantities import exactly
from ...formats.tables.table import Table
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note
from ...geophysics.radar.radargram import Radargram
from . import schemas
from .results import Layer


def with_edits(picks: Layer, edited: Table, lines: Sequence[Radargram]) -> Layer:
    """The edits take the place of the tracker's picks on their traces."""
    edited = edited.take(made_by_hand(edited))
    if not len(edited):
        return picks
    names, stated = edited.text(exactly("line")), edited.text(exactly("radargram_id"), "")
    for line in lines:
        if set(stated[names == line.name]) - {"", line.identity}:
            raise FirnlineError(
                "{} has picks made by hand on {} as it was processed before, which do not fit it "
                "now. Choose another output, or set {DISCARD_EDITS}.",
                [edited.source, line.name],
            )
    columns = {
        name: edited.text(exactly(name), "")
        if schemas.kind_of(name) is str
        else edited.numbers(exactly(name), np.nan)
        for name in schemas.PICKS.fields.split()
    }
    columns["horizon"] = horizons_of(edited)
    kept = Layer.of(
        schemas.PICKS, columns, transform(points_of(edited), edited.crs, picks.crs), picks.crs
    )
    taken = set(zip(*(kept[name].tolist() for name in ("line", "horizon", "trace"))))
    free = np.array(
        [
            key not in taken
            for key in zip(*(picks[name].tolist() for name in ("line", "horizon", "trace")))
        ],
        dtype=bool,
    )
    note("{} picks and erasures made by hand were kept from {}.", [len(kept), edited.source])
    both = Layer.joined([_rows(picks, free), kept])
    order = np.lexsort(
        [
            both["trace"],
            *(np.unique(both[n].astype(str), return_inverse=True)[1] for n in ("horizon", "line")),
        ]
    )
    return _rows(both, order)


def _rows(layer: Layer, rows: np.ndarray) -> Layer:
    columns = {name: own[rows] for name, own in layer.columns.items()}
    return replace(layer, columns=columns, shapes=np.asarray(layer.shapes)[rows])
