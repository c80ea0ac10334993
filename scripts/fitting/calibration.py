"""Fit the logistic regression that turns the signs along a route into a probability."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from examples import FEATURE_STEPS, Example, Labelled
from scipy.optimize import minimize
from scipy.special import expit

from firnline.geophysics.tracking.bed_model import find_bed_route
from firnline.geophysics.tracking.seeds import Seeds
from firnline.geophysics.tracking.weights import Network

_SEED_COUNTS = (1, 3, 10)
_SEEDED_SHARE = 0.3
# With seeds, an error counts as so many right picks. Otherwise a seed would add confident errors
# wherever it makes a faint bed a fair bet.
_SEEDED_ERROR_WEIGHT = 1.7
_UNLABELLED_WEIGHT = 0.25  # where pickers saw no bed, a pick is probably but not surely wrong
_EVERY = 3  # of the traces
_RIDGE = 1e-4


@dataclass(frozen=True)
class Trial:
    """A row for each pick on one line."""

    names: tuple[str, ...]
    signs: np.ndarray
    right: np.ndarray
    weight: np.ndarray


def log_odds(network: Network, example: Example) -> np.ndarray:
    values = example.values.reshape(len(example.names), -1) * np.float32(1 / FEATURE_STEPS)
    return network.output(network.units(values)).reshape(example.values.shape[1:])


def trial(network: Network, line: Labelled, example: Example, number: int) -> Trial:
    """Track a line that the network was fitted without: unaided, and from some seeds."""
    image, truth, odds, parts = line.image, line.truth, log_odds(network, example), []
    runs = [(None, 1 - _SEEDED_SHARE)]
    if truth.labelled.any():
        runs.append((Seeds(*truth.seeds(_SEED_COUNTS[number % len(_SEED_COUNTS)])), _SEEDED_SHARE))
    for seeds, share in runs:
        route = find_bed_route(image, seeds, odds)
        right = truth.is_right(image.at_traces(image.twtt_of(route.row)))
        weight = np.where(truth.labelled | (not truth.labelled.any()), 1, _UNLABELLED_WEIGHT)
        weight = weight * np.where(right | (seeds is None), 1, _SEEDED_ERROR_WEIGHT)
        weight = (1 - route.on_multiple[image.column]) * share * weight * _EVERY / len(right)
        signs = np.column_stack([*route.signs.values()])[image.column]
        parts.append((signs[::_EVERY], right[::_EVERY], weight[::_EVERY]))
    return Trial(tuple(route.signs), *map(np.concatenate, zip(*parts)))


def fit_confidence(trials: list[Trial], shares: np.ndarray) -> dict[str, float]:
    signs = np.concatenate([one.signs for one in trials])
    design = np.column_stack([np.ones(len(signs)), signs])
    right = np.concatenate([one.right for one in trials])
    weight = np.concatenate([one.weight * share for one, share in zip(trials, shares)])
    weight /= weight.sum()

    def loss(coefficients: np.ndarray) -> tuple[float, np.ndarray]:
        odds = design @ coefficients
        value = weight @ (np.logaddexp(0, odds) - right * odds)
        slope = design.T @ (weight * (expit(odds) - right))
        return value + _RIDGE * coefficients @ coefficients, slope + 2 * _RIDGE * coefficients

    found = minimize(loss, np.zeros(design.shape[1]), jac=True, method="BFGS").x
    return dict(zip(("bias", *trials[0].names), found.round(4).tolist()))
