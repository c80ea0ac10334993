"""The layering of one line, and the isochrones through given points of it.

A *risk* is the odds of having slipped onto another layer. It adds up along the way from a point at
which the layer is known.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.ndimage import maximum_filter1d

from ..radar.radargram import Radargram
from .flow import carried, field_at
from .image import CYCLE_ROWS, LayerImage
from .matching import knot_rows
from .slopes import Slopes, find_slopes, uncrossed

# The logarithm of the risk in crossing one gap, as fitted by scripts/fit-tracker: its value where
# nothing is coherent, and its change with each of `risk_signs`.
RISK_WEIGHTS = (-8.28, -3.91, 1.67, 3.1, 2.06, 2.28)
_NEARBY_KNOTS = 7
_USUAL_PARTING_ROWS = 0.05  # a column, between one knot and the next
_OUTSIDE_RISK = 0.02  # a column, for a layer that has left the record
_HELP_ROWS = 10 * CYCLE_ROWS  # how far up and down a seeded layer bends its neighbours


def risk_signs(image: LayerImage, slopes: Slopes) -> np.ndarray:
    """By sign, gap and knot.

    In a fold the layers are steep, part from each other, and lose the coherence that they have
    elsewhere. Level ringing hides that loss, so that of the layers nearby counts too.
    """
    slope = slopes.slope / image.lengths[:, None].astype(np.float32)
    steep = np.log1p(np.minimum(np.abs(slope), CYCLE_ROWS))
    usual = np.quantile(slopes.coherence[:: len(slope) // 500 + 1], 0.75, axis=0)
    faded = maximum_filter1d(np.maximum(usual - slopes.coherence, 0), _NEARBY_KNOTS)
    parting = np.log1p(np.abs(np.gradient(slope, axis=1)) / _USUAL_PARTING_ROWS)
    signs = [1 + 0 * steep, slopes.coherence, steep, slopes.unmatched, faded, parting]
    return np.array(signs, dtype=np.float32)


@dataclass(frozen=True)
class Pins:
    """By column and layer: the rows at which layers are known, or NaN; and the risk there."""

    row: np.ndarray
    risk: np.ndarray

    @classmethod
    def none(cls, columns: int, layers: int) -> Pins:
        return cls(np.full((columns, layers), np.nan), np.zeros((columns, layers), np.float32))


@dataclass(frozen=True)
class Carried:
    """Layers carried one way from their pins, by column and layer: the row on arriving, the risk
    taken since the last pin, and the risk at that pin. Before the first pin all are NaN.
    """

    row: np.ndarray
    way_risk: np.ndarray
    pin_risk: np.ndarray


@dataclass(frozen=True)
class Isochrones:
    """By column and layer; NaN for a layer that has no pin on the line."""

    row: np.ndarray
    risk: np.ndarray


def _joined(pins: Pins, ahead: Carried, back: Carried) -> Isochrones:
    """What a layer misses the next pin by is made up where the risk is, and adds to it."""
    share = ahead.way_risk / (ahead.way_risk + back.way_risk)
    miss = back.row - ahead.row
    row = np.where(np.isnan(miss), np.fmax(ahead.row, back.row), ahead.row + share * miss)
    slipped = np.minimum(share, 1 - share) * np.minimum(np.abs(miss) / CYCLE_ROWS, 1) ** 2
    risk = np.fmin(ahead.way_risk + ahead.pin_risk, back.way_risk + back.pin_risk)
    risk += np.nan_to_num(slipped / (1 - slipped))
    pinned = np.isfinite(pins.row)
    return Isochrones(np.where(pinned, pins.row, row), np.where(pinned, pins.risk, risk))


@dataclass(frozen=True)
class Stratigraphy:
    """`risk` is that of crossing each gap, at each knot."""

    image: LayerImage
    slopes: Slopes
    risk: np.ndarray

    @classmethod
    def of(cls, line: Radargram, floor_ns: np.ndarray | None = None) -> Stratigraphy:
        return cls.of_image(LayerImage.of(line, floor_ns))

    @classmethod
    def of_image(cls, image: LayerImage) -> Stratigraphy:
        slopes = find_slopes(image)
        risk = np.exp(
            np.tensordot(np.array(RISK_WEIGHTS, np.float32), risk_signs(image, slopes), 1)
        )
        return cls(image, slopes, risk * image.lengths[:, None].astype(np.float32))

    def no_pins(self, layers: int) -> Pins:
        return Pins.none(len(self.image.cells), layers)

    def carry(self, pins: Pins, heading: int = 1) -> Carried:
        pinned, pin_risk = pins.row[::heading], pins.risk[::heading]
        row = carried(heading * self.slopes.slope[::heading], pinned)
        column, layer = np.ogrid[: len(row), : row.shape[1]]
        inside = (row >= 0) & (row < self.image.cells.shape[1])
        gap = (column - 1 if heading > 0 else len(row) - 1 - column) + 0 * layer
        step = np.where(inside, field_at(self.risk, gap, np.nan_to_num(row)), _OUTSIDE_RISK)
        total = np.cumsum(step, axis=0)
        last = np.maximum.accumulate(np.where(np.isfinite(pinned), column, 0), axis=0)
        last, unknown = np.vstack([last[:1], last[:-1]]), 0 * row
        parts = row, total - total[last, layer] + unknown, pin_risk[last, layer] + unknown
        return Carried(*(part[::heading] for part in parts))

    def through(self, pins: Pins) -> Isochrones:
        """The layers through their pins."""
        return _joined(pins, self.carry(pins), self.carry(pins, -1))

    def bent_to(self, pins: Pins) -> Stratigraphy:
        """With the slopes that lead from pin to pin, for the layers above and below as well."""
        joined = np.isfinite(pins.row).sum(axis=0) > 1
        if not joined.any():
            return self
        joined_pins = Pins(pins.row[:, joined], pins.risk[:, joined])
        ahead, back = self.carry(joined_pins), self.carry(joined_pins, -1)
        row, miss = _joined(joined_pins, ahead, back).row, back.row - ahead.row
        # Beyond the scatter of clicks, nobody knows quite where the layer left the slopes.
        slipped = np.clip(
            np.nan_to_num(np.fmax(np.abs(miss[1:]), np.abs(miss[:-1]))) / CYCLE_ROWS - 1, 0, 1
        )
        slope, pinned = self.slopes.slope, np.isfinite(pins.row[:, joined])
        gap, knots = np.arange(len(slope))[:, None], knot_rows(self.image.cells.shape[1])
        halfway = (row[:-1] + row[1:]) / 2
        wanted = np.diff(row, axis=0) - field_at(slope, gap, halfway)
        between = (np.cumsum(pinned, axis=0)[:-1] > 0) & (
            np.cumsum(pinned[::-1], axis=0)[-2::-1] > 0
        )
        forced = np.abs(wanted) * slipped / (2 * CYCLE_ROWS)
        change, say = np.zeros_like(slope), np.zeros_like(slope)
        risk = self.risk.copy()
        for layer in range(row.shape[1]):
            near = (
                np.exp(-(((knots - halfway[:, [layer]]) / _HELP_ROWS) ** 2)) * between[:, [layer]]
            )
            change += near * wanted[:, [layer]]
            say += near
            risk += near * forced[:, [layer]]
        slope = uncrossed(slope + change / np.maximum(say, 1))
        return replace(self, slopes=replace(self.slopes, slope=slope), risk=risk)
