"""Fit a network so that, in each column, its odds fall on the labelled cells.

A column's cells compete with each other and with "not seen here", as in a multinomial logistic
regression. Most cells are plainly no horizon, so the sums over a column are estimated from a few
that are drawn by their present odds.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from examples import FEATURE_STEPS, Example

from firnline.geophysics.tracking.bed_model import CUT_ROWS
from firnline.geophysics.tracking.route import PRIOR_ROWS
from firnline.geophysics.tracking.weights import Network

_DRAWS, _COLUMNS_A_DRAW, _COLUMNS_A_STEP = 6, 60_000, 384
_INSIDE, _OUTSIDE = 6, 30  # cells drawn from a column, within its label and beyond it
_AGAINST_LABEL = np.float32(
    np.exp(-11)
)  # labels can be wrong; any likelier, and hard cases pass for that
_RATE, _DECAY = 0.02, 0.03
_GOING_ON = 0.1  # of the rate, from a network that is fitted already
_SHRINK = 0.3  # of the mean variance, added before whitening so that noise is not blown up
_PARAMETERS = ("inner", "inner_bias", "outer", "outer_bias")


@dataclass(frozen=True)
class _Draw:
    """By column and cell: the features, and how many cells each stands for."""

    values: np.ndarray
    stands_for: np.ndarray
    visible: np.ndarray


def _choose(rng: np.random.Generator, chance: np.ndarray, count: int) -> tuple[np.ndarray, ...]:
    """Rows drawn at even steps of each column's summed chance, and what they stand for."""
    total, columns = chance.sum(axis=1, keepdims=True), np.arange(len(chance))[:, None]
    chance = chance / np.maximum(total, 1e-30)
    summed = np.cumsum(chance, axis=1, dtype=float) + 2 * columns
    places = (np.arange(count) + rng.uniform(0.001, 0.999, columns.shape)) / count + 2 * columns
    row = np.searchsorted(summed.ravel(), places) - chance.shape[1] * columns
    row = np.clip(row, 0, chance.shape[1] - 1)
    own = chance[columns, row]
    return row, np.divide(1 / count, own, out=np.zeros_like(own), where=own > 0)


def _draw_from(rng: np.random.Generator, network: Network, example: Example, count: int) -> tuple:
    columns = rng.integers(len(example.first), size=count)
    values, row = example.values[:, columns], np.arange(example.values.shape[2])
    top, bottom, bare, first = (
        own[columns, None] for own in (example.top, example.bottom, example.bare, example.first)
    )
    scaled = values.reshape(len(values), -1) * np.float32(1 / FEATURE_STEPS)
    log_odds = network.output(network.units(scaled)).reshape(count, -1)
    log_odds -= np.maximum(log_odds.max(axis=1, keepdims=True) - 8, 0)
    # Flatter than the odds, which will have changed before the next draw.
    chance = np.exp(np.maximum(0.6 * log_odds, -5)) * ((row >= first) & (row < len(row) - CUT_ROWS))
    allowed = ((row >= top) & (row <= bottom)) | (np.isnan(top) & (np.abs(row - bare) < 2))
    drawn = _choose(rng, chance * allowed, _INSIDE), _choose(rng, chance * ~allowed, _OUTSIDE)
    rows, stands_for = (np.hstack(part) for part in zip(*drawn))
    cells = values[:, np.arange(count)[:, None], rows]
    return np.moveaxis(cells, 0, -1), stands_for, example.visible[columns]


def _gradient(network: Network, draw: _Draw, columns: np.ndarray, whiten: tuple) -> tuple:
    """That of a cell's log-odds is its probability given the label, less that without it."""
    values = draw.values[columns].astype(np.float32)
    values = values.reshape(-1, len(network.features)).T
    units = network.units(values)
    log_odds = network.output(units).reshape(len(columns), -1)
    top = np.maximum(log_odds.max(axis=1, keepdims=True), 0)
    odds = np.exp(log_odds - top) * draw.stands_for[columns] / PRIOR_ROWS
    unseen = np.exp(-top) + np.float32(1e-30)
    given = odds.copy()
    given[:, _INSIDE:] *= _AGAINST_LABEL
    given /= given.sum(axis=1, keepdims=True) + unseen * np.where(
        draw.visible[columns, None], _AGAINST_LABEL, 1
    )
    pull = (given - odds / (odds.sum(axis=1, keepdims=True) + unseen)).ravel().astype(np.float32)
    back = (units > 0) * pull
    bias, (centre, matrix) = back.sum(axis=1) * network.outer, whiten
    inner = matrix @ ((values @ back.T) * network.outer - np.outer(centre, bias))
    return inner, bias, units @ pull, pull.sum()


def _for_raw(network: Network, whiten: tuple, scale: float = 1.0) -> Network:
    """The network that does on raw features what this one does on whitened ones."""
    centre, matrix = whiten
    inner = matrix @ network.inner
    return replace(network, inner=inner * scale, inner_bias=network.inner_bias - centre @ inner)


def _for_whitened(network: Network, whiten: tuple) -> Network:
    """The inverse of `_for_raw`, for features within ±1."""
    (centre, matrix), inner = whiten, network.inner / FEATURE_STEPS
    return replace(
        network,
        inner=np.linalg.solve(matrix, inner),
        inner_bias=network.inner_bias + centre @ inner,
    )


def _whitening(draw: _Draw) -> tuple[np.ndarray, np.ndarray]:
    """Features are much alike, which slows the ascent unless they are first made less so."""
    values = draw.values[:, ::_INSIDE].reshape(-1, draw.values.shape[2])
    variance, axes = np.linalg.eigh(np.cov(values.T))
    matrix = axes / np.sqrt(variance + _SHRINK * variance.mean()) @ axes.T
    return values.mean(axis=0).astype(np.float32), matrix.astype(np.float32)


def fit_network(
    examples: Sequence[Example],
    shares: np.ndarray,
    units: int,
    steps: int,
    start: Network | None = None,
) -> Network:
    """Adam's ascent with weight decay. `shares` says how often to draw each example."""
    rng, names = np.random.default_rng(0), examples[0].names
    drawn = rng.normal(0, 0.15, (len(names), units)), [0.5] * units, rng.normal(0, 0.25, units), -1
    network = start or Network(names, *(np.array(one, dtype=np.float32) for one in drawn))
    top_rate = _RATE * (_GOING_ON if start else 1)
    mean, square = ([np.zeros_like(getattr(network, n)) for n in _PARAMETERS] for _ in range(2))
    whiten = np.zeros(len(names), np.float32), np.eye(len(names), dtype=np.float32) / FEATURE_STEPS
    for step in range(1, steps + 1):
        if (step - 1) % (steps // _DRAWS) == 0 or step == steps // 30:
            present = _for_raw(network, whiten, FEATURE_STEPS)
            counts = rng.multinomial(_COLUMNS_A_DRAW, shares / shares.sum())
            parts = [_draw_from(rng, present, e, n) for e, n in zip(examples, counts) if n]
            draw = _Draw(*map(np.concatenate, zip(*parts)))
            if step == 1:
                whiten = _whitening(draw)
                network = _for_whitened(start, whiten) if start else network
        columns = rng.integers(_COLUMNS_A_DRAW, size=_COLUMNS_A_STEP)
        slopes = _gradient(_for_raw(network, whiten), draw, columns, whiten)
        rate, changed = top_rate * (1 + np.cos(np.pi * step / steps)) / 2, {}
        for n, (name, slope) in enumerate(zip(_PARAMETERS, slopes)):
            now = getattr(network, name)
            mean[n] += 0.1 * (slope - mean[n])
            square[n] += 0.01 * (slope**2 - square[n])
            pace = mean[n] / (1 - 0.9**step) / (np.sqrt(square[n] / (1 - 0.99**step)) + 1e-8)
            changed[name] = np.array(now + rate * (pace - _DECAY * now), dtype=np.float32)
        network = replace(network, **changed)
    return _for_raw(network, whiten, FEATURE_STEPS)
