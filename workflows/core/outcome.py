"""What a workflow gives back: its results, and a report."""

from __future__ import annotations

from dataclasses import dataclass, fields
from numbers import Integral, Real
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .report import Report

if TYPE_CHECKING:
    from typing import dataclass_transform

    import numpy as np
    from matplotlib.figure import Figure
else:  # only type checkers need it, and Python 3.9 lacks it

    def dataclass_transform(**_: Any) -> Any:
        return lambda cls: cls


@dataclass_transform(frozen_default=True)
@dataclass(frozen=True, repr=False, eq=False)
class Outcome:
    """A workflow's results. The first after `report` is the main one.

    `outcome["depth_m"]`, `to_pandas`, `to_xarray` and `save` are that one's. The outcome can be
    given wherever that one can.
    """

    report: Report

    def __init_subclass__(cls) -> None:
        dataclass(frozen=True, repr=False, eq=False)(cls)

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            if isinstance(value, Real) and not isinstance(value, Integral):
                # numpy's would print as np.float64(…)
                object.__setattr__(self, name, float(value))

    @property
    def main(self) -> Any:
        return getattr(self, fields(self)[1].name)

    def __getitem__(self, name: str) -> np.ndarray:
        return self.main[name]

    def __repr__(self) -> str:
        values = {field.name: getattr(self, field.name) for field in fields(self)[1:]}
        lines = [
            f"  {name}: {value:.5g}" if isinstance(value, float) else f"  {name}: {value!r:.150}"
            for name, value in values.items()
            if value is not None
        ]
        return "\n".join([type(self).__name__, *lines, f"  report: {self.report!r}"])

    def plot(self) -> Figure:
        """The report's first figure, or else the main result's own."""
        return next(self.report.figures(), None) or self.main.plot()

    def to_pandas(self) -> Any:
        return self.main.to_pandas()

    def to_xarray(self) -> Any:
        return self.main.to_xarray()

    def save(self, path: Path | str) -> None:
        self.main.save(path)
