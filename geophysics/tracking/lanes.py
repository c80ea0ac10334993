"""A recursion along a line, cut into lanes that numpy steps side by side.

A filter soon forgets its start. So all lanes start from a guess; then each starts again from the
end of the one before, and goes on only until it meets its earlier self. The result is that of
going through them one by one, to within 1 %.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..feedback import checkpoint

# Given a column for each lane, it takes their state through those columns, in place.
Step = Callable[[np.ndarray, np.ndarray], None]
# In a lane. On real lines forgetting takes 30 to 150, and those steps are taken twice.
_LEAST_COLUMNS = 160
_STATES_IN_CACHE = 2**18
_STEPS_UNSCALED, _STEPS_UNCOMPARED = 4, 12  # either costs about half a step
_TOTAL = 1e18  # so that a product of two states fits float32, with most room to shrink
_AGREE, _UNDERFLOWING = 0.01, 1e-12  # as a share of each value; and what may be only rounding
_BOLD_ROUNDS = 3  # in which a lane is done again though the one before it may yet change


def in_lanes(columns: int, states: int, states_in_memory: int) -> np.ndarray:
    """The columns' numbers and a few more: by run that fits in memory, by lane and by step."""
    runs = min(-(-columns * states // states_in_memory), columns)
    lanes = max(min(columns // runs // _LEAST_COLUMNS, _STATES_IN_CACHE // states), 1)
    return np.arange(columns + -columns % (runs * lanes)).reshape(runs, lanes, -1)


def _rescaled(state: np.ndarray) -> np.ndarray:
    """To `_TOTAL` in each lane, in place."""
    totals = np.add.reduce(np.add.reduce(state), axis=1, keepdims=True)
    state *= np.broadcast_to(np.float32(_TOTAL) / totals, state.shape[1:]).copy()
    return state


def _differ(state: np.ndarray, other: np.ndarray) -> np.ndarray:
    return (np.abs(state - other) > _AGREE * other + _UNDERFLOWING).any(axis=0).any(axis=1)


def along(
    columns: np.ndarray, stepper: Callable[[int], Step], entry: np.ndarray, guess: np.ndarray
) -> np.ndarray:
    """The state after these columns, which are given by lane and step.

    States have three axes, of which the lane is the second, and no negative value. `stepper` makes
    the step for so many lanes. The first lane starts from `entry`, and the others from `guess`.
    """
    legs = np.split(columns.T, range(_STEPS_UNCOMPARED, columns.shape[1], _STEPS_UNCOMPARED))
    # The state before each leg, and after the last.
    marks = np.empty((len(legs) + 1, len(entry), len(columns), entry.shape[2]), entry.dtype)
    marks[0], marks[0, :, :1] = _rescaled(guess.copy()), _rescaled(entry.copy())

    def run(lanes: np.ndarray, is_again: bool) -> None:
        state, step = marks[0].take(lanes, axis=1), stepper(len(lanes))
        for leg, mark in zip(legs, marks[1:]):
            checkpoint()
            for to_go, at in enumerate(leg[:, lanes], 1 - len(leg)):
                step(at, state)
                if not to_go % _STEPS_UNSCALED:
                    _rescaled(state)
            met = ~_differ(state, mark[:, lanes]) if is_again else np.False_
            mark[:, lanes] = state
            if met.all():
                return
            if met.any():
                lanes, state = lanes[~met], state.compress(~met, axis=1)
                step = stepper(len(lanes))

    due = np.arange(len(columns))
    for attempt in range(len(columns)):  # each leaves at least one more lane right
        run(due, attempt > 0)
        is_stale = _differ(marks[-1, :, :-1], marks[0, :, 1:])
        if attempt >= _BOLD_ROUNDS:  # little is being forgotten, so each waits for the one before
            is_stale &= ~np.r_[False, is_stale[:-1]]
        if not len(due := np.flatnonzero(is_stale) + 1):
            break
        marks[0][:, due] = marks[-1][:, due - 1]
    return marks[-1, :, -1:].copy()
