"""One row of the accuracy table."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True)
class Figure:
    """`target` is what is aimed at, and `floor` what the tests hold."""

    data: str
    measure: str
    value: float
    target: float | None
    floor: float
    less_is_better: bool = False
    unit: str = "%"
    most: float | None = None  # of a coverage: more would show that the errors are too wide

    @classmethod
    def share(cls, data: str, measure: str, cases: np.ndarray, *bounds: float | None) -> Figure:
        return cls(data, measure, 100 * float(np.mean(cases)), *bounds)

    @classmethod
    def coverage(cls, data: str, measure: str, miss: np.ndarray, sd: np.ndarray) -> Figure:
        """The floor is three binomial errors under the 95 % that two sd should hold."""
        share = 100 * float(np.mean(np.abs(miss) < 2 * sd))
        floor = 95 - 300 * np.sqrt(0.95 * 0.05 / np.shape(miss)[-1])
        return cls(data, f"{measure} within 2 sd", share, 90, floor, most=99)

    def reaches(self, bound: float) -> bool:
        return self.value <= bound if self.less_is_better else self.value >= bound

    def __str__(self) -> str:
        target = ""
        if self.target is not None:
            target = f"{'≥≤'[self.less_is_better]} {self.target:g} {self.unit}"
            target = f"{self.target:g} to {self.most:g} {self.unit}" if self.most else target
            is_met = self.reaches(self.target) and self.value <= (self.most or np.inf)
            target += "" if is_met else ", missed"
        return f"| {self.data} | {self.measure} | {self.value:.1f} {self.unit} | {target} |"
