"""The picks that a person made, carried over to a fresh run of the tracker."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...formats import schemas
from ...formats.columns.pick_table import PickTable
from ...formats.crs import transform
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note
from ...geophysics.radar.radargram import Radargram
from ..core.results import Layer


def with_edits(picks: Layer, edited: PickTable, lines: Sequence[Radargram]) -> Layer:
    """The edits take the place of the tracker's picks on their traces."""
    edited = edited.take(edited.by_hand)
    if not len(edited):
        return picks
    for line in lines:
        if set(edited.radargram_id[edited.line == line.name]) - {"", line.identity}:
            raise FirnlineError(
                "{} has picks made by hand on {} as it was processed before, which do not fit it "
                "now. Choose another output, or set {DISCARD_EDITS}.",
                [edited.source, line.name],
            )
    columns = {name: getattr(edited, name) for name in schemas.PICKS.fields.split()}
    kept = Layer.of(
        schemas.PICKS, columns, transform(edited.points, edited.crs, picks.crs), picks.crs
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
    both = Layer.joined([picks.take(free), kept])
    order = np.lexsort(
        [
            both["trace"],
            *(np.unique(both[n].astype(str), return_inverse=True)[1] for n in ("horizon", "line")),
        ]
    )
    return both.take(order)
