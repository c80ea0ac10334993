"""The short table with which an import ends, so that a misreading shows at once."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...geophysics.feedback import note
from ...geophysics.geodesy import LocalFrame

_MOST_ROWS = 60


def place_text(longitude: np.ndarray, latitude: np.ndarray) -> str:
    if not np.isfinite(longitude + latitude).any():
        return "no position"
    middle = LocalFrame.around(longitude, latitude)
    north, east = middle.latitude, middle.longitude
    return f"{abs(north):.4f}° {'NS'[int(north < 0)]} {abs(east):.4f}° {'EW'[int(east < 0)]}"


def tell_table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    lines = [" | ".join(cell or "–" for cell in row) for row in (header, *rows[:_MOST_ROWS])]
    more = [f"and {len(rows) - _MOST_ROWS} more rows"] * (len(rows) > _MOST_ROWS)
    note("What was understood:\n{}", ["\n".join([*lines, *more])])
