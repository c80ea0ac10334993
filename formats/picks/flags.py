"""Rows that a table's own quality flags speak against."""

from __future__ import annotations

import re

import numpy as np

from ...geophysics.wording import worded
from ..columns.table import Table

_FLAG = r"\b(flags?|quality|qual|qc|status|valid|ok|good|use|bad|rejected|qualität|gültig)\b"
_GOOD_IF_SET, _BAD_IF_SET = r"\b(valid|ok|good|use|gültig)\b", r"\b(bad|rejected)\b|^data flag$"
_UNSET = ("0", "false", "no", "n", "nein", "non")
_BAD = re.compile(r"(?i)bad|erroneous|error|invalid|reject(ed)?|wrong|discard(ed)?|schlecht|falsch")


def _against(table: Table, index: int) -> np.ndarray:
    cells = table.cells(index)
    unset = np.isin(cells, [cell for cell in set(cells) if cell.lower() in _UNSET])
    if table.says(index, _GOOD_IF_SET):
        return unset
    # GlaThiDa leaves its flag empty on every point that is sound.
    is_glathida = table.says(index, "^flag$") and "thickness_uncertainty" in table.names
    if is_glathida or table.says(index, _BAD_IF_SET):
        return ~unset & (cells != "")
    return np.isin(cells, list(filter(_BAD.fullmatch, set(cells))))


def without_flagged(table: Table) -> Table:
    """Codes of unknown meaning are kept, and the user is told how to choose among them."""
    if "keep" in table.choices:
        return table.kept()
    if "twtt_sd_ns" in table.names:  # Firnline's own flags qualify a pick, and do not condemn it
        return table
    bad = np.zeros(len(table), dtype=bool)
    for index in (n for n in range(len(table.names)) if table.says(n, _FLAG)):
        codes, against = sorted(set(table.cells(index))), _against(table, index)
        advice = worded("set {} to keep={}:<values>.", [table.setting, table.names[index]])
        if against.any():
            table.warn(
                "column {} flags {} rows, which were left out. To choose otherwise, {}",
                [table.label(index), against.sum(), advice],
            )
        elif 1 < len(codes) <= 10:
            table.warn(
                "column {} has the codes {}, and all were kept. To keep only some, {}",
                [table.label(index), ", ".join(filter(None, codes)), advice],
            )
        bad |= against
    return table.take(~bad)
