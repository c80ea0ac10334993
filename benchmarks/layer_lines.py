"""The real patches of labelled layers."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from bed_lines import DATA

RIGHT_SAMPLES, LOST_SAMPLES = 4, 20


@dataclass(frozen=True)
class Patch:
    """Only those that are `fitted` went into the weights of the layers' confidence."""

    path: Path
    fitted: bool

    def labels(self) -> dict[str, tuple[np.ndarray, np.ndarray]]:
        """The traces and times of each labelled layer."""
        table = DATA / "tracking" / "layers-truth" / f"{self.path.stem}.csv"
        name, trace, twtt_ns = np.loadtxt(table, str, delimiter=",", skiprows=1).T
        return {
            str(own): (trace[name == own].astype(int), twtt_ns[name == own].astype(float))
            for own in np.unique(name)
        }


def patches() -> list[Patch]:
    paths = sorted(DATA.glob("tracking/layers/*.mat"))
    return [Patch(path, number % 2 == 0) for number, path in enumerate(paths)]
