"""An error, split by its causes."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

import numpy as np

Budget = Mapping[str, float]


def budget_of(causes: Iterable[str], errors: Iterable[float]) -> dict[str, float]:
    """Independent errors, with those of one name added in quadrature."""
    found: dict[str, float] = {}
    for cause, error in zip(causes, errors):
        found[cause] = float(np.hypot(found.get(cause, 0.0), error))
    return found


def total_of(budget: Budget) -> float:
    return float(np.linalg.norm(list(budget.values())))


def with_rest(budget: Budget, cause: str, total: float) -> dict[str, float]:
    """With one more cause, which makes up the total."""
    return {**budget, cause: float(np.sqrt(max(total**2 - total_of(budget) ** 2, 0)))}
