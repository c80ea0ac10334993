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

    @classmethod
    def share(cls, data: str, measure: str, cases: np.ndarray, *bounds: float | None) -> Figure:
        return cls(data, measure, 100 * float(np.mean(cases)), *bounds)

    def reaches(self, bound: float) -> bool:
        return self.value <= bound if self.less_is_better else self.value >= bound

    def __str__(self) -> str:
        target = ""
        if self.target is not None:
            target = f"{'≥≤'[self.less_is_better]} {self.target:g} {self.unit}"
            target += "" if self.reaches(self.target) else ", missed"
        return f"| {self.data} | {self.measure} | {self.value:.1f} {self.unit} | {target} |"
