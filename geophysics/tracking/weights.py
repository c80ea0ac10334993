"""The fitted weights that turn features into odds, and a posterior into a confidence.

`scripts/fit-tracker` makes `weights.json`. docs/methods.md says from what.
"""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

import numpy as np

from ..blas import matrix_product
from .features import Block, Features, map_features
from .power_image import PowerImage

SHIPPED = Path(__file__).with_name("weights.json")
SHALLOW_CYCLE_NS = 6.3  # midway between radars for snow, from 250 MHz, and for ice, to 100 MHz
_source: ContextVar[Path] = ContextVar("weights", default=SHIPPED)


@dataclass(frozen=True)
class Network:
    """One layer of rectified units, which gives the log-odds that a horizon starts in a cell."""

    features: tuple[str, ...]
    inner: np.ndarray
    inner_bias: np.ndarray
    outer: np.ndarray
    outer_bias: np.ndarray

    def units(self, values: np.ndarray) -> np.ndarray:
        """`values` and the result have a column for each cell."""
        units = matrix_product(self.inner.T, values)
        units += self.inner_bias[:, None]
        return np.maximum(units, np.zeros_like(units[0]), out=units)  # a plain 0 is slower

    def output(self, units: np.ndarray) -> np.ndarray:
        return self.outer @ units + self.outer_bias

    def log_odds(self, image: PowerImage, measure: Callable[[Block], Features]) -> np.ndarray:
        """By column and row."""

        def judge(names: tuple[str, ...], values: np.ndarray) -> np.ndarray:
            if names != self.features:
                raise ValueError("The weights are for other features. Run scripts/fit-tracker.")
            return self.output(self.units(values))

        return map_features(image, measure, judge)


@dataclass(frozen=True)
class Weights:
    """`confidence` has the coefficients of a logistic regression, by name."""

    surface: Network
    bed: Network
    confidence: dict[str, float]
    shallow_bed: Network

    def bed_for(self, image: PowerImage) -> Network:
        """One network for both would be worse on glaciers: what is a bed in snow is none there."""
        return self.shallow_bed if image.cycle_ns < SHALLOW_CYCLE_NS else self.bed


@lru_cache(maxsize=8)
def _read(path: Path) -> Weights:
    content = json.loads(path.read_text(encoding="utf-8"))

    def network(name: str) -> Network:
        stored = content[name]
        arrays = (
            [*stored["inner"].values()],
            stored["inner_bias"],
            stored["outer"],
            stored["outer_bias"],
        )
        return Network(tuple(stored["inner"]), *(np.array(one, dtype=np.float32) for one in arrays))

    return Weights(
        network("surface"), network("bed"), content["confidence"], network("shallow_bed")
    )


def current_weights() -> Weights:
    return _read(_source.get())


@contextmanager
def weights_from(path: Path) -> Iterator[None]:
    """Track with other weights, such as those fitted without the line that is being scored."""
    before = _source.set(path)
    try:
        yield
    finally:
        _source.reset(before)
