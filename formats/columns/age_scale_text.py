"""The field `age_scale`: a core's scale around a dated layer, short enough to go with each pick.

It is a JSON object. `depth_m` and `age_a` are those of the dated layers above and below, and
`permille` is how far the age has come at even steps of depth between them.
"""

from __future__ import annotations

import json
from collections.abc import Iterable

import numpy as np

from ...geophysics.errors import FirnlineError

STEPS = 42  # with so many, the text fits a shapefile's 254 letters
_VERSION = 1


def scale_text(depth_m: np.ndarray, age_a: np.ndarray) -> str:
    """Of ages at even steps of depth."""
    stored = {
        "version": _VERSION,
        "depth_m": [float(f"{end:.6g}") for end in depth_m[[0, -1]]],
        "age_a": [float(f"{end:.7g}") for end in age_a[[0, -1]]],
        "permille": np.rint(1000 * (age_a[1:-1] - age_a[0]) / np.ptp(age_a)).astype(int).tolist(),
    }
    return json.dumps(stored, separators=(",", ":"))


def _knots(text: str) -> np.ndarray:
    try:
        stored = json.loads(text)
        if stored["version"] > _VERSION:
            raise FirnlineError("The picks were dated by a later Firnline. Update it.")
        (top_m, bottom_m), (young_a, old_a) = stored["depth_m"], stored["age_a"]
        age_a = young_a + np.r_[0, stored["permille"], 1000] / 1000 * (old_a - young_a)
        return np.array([np.linspace(top_m, bottom_m, len(age_a)), age_a])
    except (ValueError, LookupError, TypeError):
        raise FirnlineError("'{}' is no age scale. Run {date_horizons} again.", [text]) from None


def scale_of(texts: Iterable[str]) -> np.ndarray:
    """Depths and ages from the surface down, each stretch from the finest text that has it."""
    knots = np.zeros((2, 1))
    for finer in sorted(map(_knots, set(texts) - {""}), key=lambda knots: -np.ptp(knots[0])):
        outside = (knots[1] < finer[1, 0]) | (knots[1] > finer[1, -1])
        knots = np.hstack([knots[:, outside], finer])
    return np.maximum.accumulate(knots[:, np.argsort(knots[1], kind="stable")], axis=1)
