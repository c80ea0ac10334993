"""The second-best route, and the stretches where the best one has only changed its reflector.

The chain counts each column as a fresh witness. So over a long stretch, an echo that is a little
louder pays for any leap onto it and back. But a reflector that looks like the bed in one column
does so in the next, and whole stretches are judged here as few witnesses.
"""

from __future__ import annotations

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.ndimage import maximum_filter1d, median_filter

from ..feedback import cancellable
from ..numerics import runs

OWN_ROWS = 4  # nearer than this to a route, an echo is that route's own
_LEAST_LOG_ODDS, _MOST_LOG_ODDS = 0.0, 7.0  # of a cell: noise, and an echo beyond doubt
_POOLED_COLUMNS, _NATS_A_ROW = 2, 1.5  # the second route is sought more coarsely
_LEAP_ROWS, _LEAP_COLUMNS = 4.0, 3  # beyond what the bed's usual steps explain
_STEPS_A_LEAP, _USUAL_COLUMNS = 2.0, 41
_SETTLING_COLUMNS = 4  # to either side of a leap, either route may be on its way
_LEAP_NATS, _LONG_LEAP_ROWS = 15.0, 10.0  # as the chain charges; longer leaps cost more
_RUGGED_QUANTILE, _RUGGED_ROWS = 0.8, 0.45  # with such steps, a leap counts for half
_DIP_COLUMNS = 15  # a slope that holds for so long is the dip, and no step
_COLUMNS_A_WITNESS, _ALIKE_COLUMNS = 2.2, 20.0  # beyond the second, evidence grows as its root
_SEEDED_SAY = 0.1  # of how two plain echoes look, once a seed has said which is meant
_PLAIN_LOG_ODDS = 2.0
_ASTRAY_NATS, _MET_ROWS = 1e4, 2  # for missing a seed by more than these rows


def evidence(odds: np.ndarray, row: np.ndarray) -> np.ndarray:
    """For each column, the log-odds of the echo on a route, from noise to beyond doubt."""
    rows = np.clip(np.round(row).astype(int)[:, None] + np.r_[-1:2], 0, odds.shape[1] - 1)
    best = np.take_along_axis(odds, rows, axis=1).max(axis=1)
    return np.log(np.clip(best, *np.exp([_LEAST_LOG_ODDS, _MOST_LOG_ODDS])))


def second_route(odds: np.ndarray, row: np.ndarray, seeded: np.ndarray) -> np.ndarray:
    """The best path clear of `row`, by the Viterbi algorithm with a cost for each row stepped.

    Given `seeded` columns, it meets `row` in those, and may share the pieces that hold them.
    One plain echo is then as good as another, so that it is the steadiest path through the seeds.
    """
    every = np.arange(odds.shape[1], dtype=np.float32)
    starts = np.arange(0, len(odds), _POOLED_COLUMNS)
    gain = np.log(np.clip(odds[starts], *np.exp([_LEAST_LOG_ODDS, _MOST_LOG_ODDS], dtype="f4")))
    is_free = _reached_from_seeds(row, seeded)[starts, None]
    gain[(np.abs(every - row[starts, None].astype(np.float32)) <= OWN_ROWS) & ~is_free] = 0
    if len(seeded):
        np.minimum(gain, _PLAIN_LOG_ODDS, out=gain)
        gain[seeded // _POOLED_COLUMNS] -= _ASTRAY_NATS * (
            np.abs(every - row[seeded, None]) > _MET_ROWS
        )
    ramp = np.float32(_NATS_A_ROW) * every
    twice, most = 2 * ramp, np.maximum.accumulate
    for before, now in cancellable(zip(gain, gain[1:]), 2000):
        now += most((most(before + ramp) - twice)[::-1])[::-1] + ramp
    found, cost = (
        [gain[-1].argmax()],
        sliding_window_view(np.r_[ramp[:0:-1], ramp], len(ramp))[::-1],
    )
    for total in gain[-2::-1]:
        found.append((total - cost[found[-1]]).argmax())
    return np.repeat(found[::-1], _POOLED_COLUMNS)[: len(odds)].astype(float)


def _usual_step_rows(row: np.ndarray) -> np.ndarray:
    return median_filter(np.abs(np.diff(row, prepend=row[0])), _USUAL_COLUMNS, mode="mirror")


def _ruggedness_rows(row: np.ndarray) -> float:
    """How far a route's larger steps depart from its dip. A steep, even slope is not rugged."""
    steps = np.diff(row)
    dip = median_filter(steps, _DIP_COLUMNS, mode="mirror")
    return float(np.quantile(np.abs(steps - dip), _RUGGED_QUANTILE))


def _excess_rows(rows: np.ndarray, columns: np.ndarray | int, usual: np.ndarray) -> np.ndarray:
    return np.abs(rows) - _STEPS_A_LEAP * usual * columns


def _leaps(row: np.ndarray, usual: np.ndarray | None = None) -> np.ndarray:
    """The columns in which a route is moving much faster than it usually does."""
    padded = np.pad(row, (_LEAP_COLUMNS - 1, 1), mode="edge")
    moves = padded[_LEAP_COLUMNS:] - padded[:-_LEAP_COLUMNS]
    usual = _usual_step_rows(row) if usual is None else usual
    return _excess_rows(moves, _LEAP_COLUMNS, usual) > _LEAP_ROWS


def pieces_of(row: np.ndarray) -> np.ndarray:
    """For each column, a number that changes at each leap."""
    return np.cumsum(_leaps(row))


def _reached_from_seeds(row: np.ndarray, seeded: np.ndarray) -> np.ndarray:
    """The columns that a route reaches from a seeded one with no leap."""
    if not len(seeded):
        return np.zeros(len(row), dtype=bool)
    piece = pieces_of(row)
    return np.isin(piece, piece[seeded])


def _leap_nats(rows: np.ndarray, columns: int, usual: float) -> np.ndarray:
    excess = np.maximum(_excess_rows(rows, columns, np.asarray(usual)) - _LEAP_ROWS / 2, 0)
    return (
        _LEAP_NATS * np.minimum(excess / _LEAP_ROWS, 1) * (1 + np.log1p(excess / _LONG_LEAP_ROWS))
    )


def steadier_route(
    routes: np.ndarray, odds: np.ndarray, seeded: np.ndarray, after_pause: np.ndarray
) -> np.ndarray:
    """For each column, the row to follow in place of the best route's; NaN where that stands.

    `routes` are the best and the second. Between each two leaps of the best, the bed is on one of
    the two, or hidden on the way from one leap to the next. The choices that cost least in leaps
    and in evidence are found by the Viterbi algorithm.
    """
    best, usual = routes[0], _usual_step_rows(routes[0])
    side = np.sign(np.trunc((routes[1] - best) / OWN_ROWS))  # 0 where the two share an echo
    changes = _leaps(best, usual) | (np.diff(side, prepend=side[0]) != 0)
    is_pinned = np.isin(np.arange(len(best)), seeded)
    spans = runs(~maximum_filter1d(changes, 2 * _SETTLING_COLUMNS + 1) | is_pinned).tolist()
    found = np.full(len(best), np.nan)
    if len(spans) < 2:
        return found
    nats = np.array([evidence(odds, route) for route in routes])
    if len(seeded):
        nats -= (1 - _SEEDED_SAY) * np.maximum(nats - _PLAIN_LOG_ODDS, 0)
    nats *= 1 + (_ruggedness_rows(best) / _RUGGED_ROWS) ** 2  # over mountains a leap is no news
    rival_leaps = np.diff(_leaps(routes[1], usual).astype(int), prepend=0) > 0
    ways, costs, back = [], np.zeros(3), []
    for number, (start, stop) in enumerate(spans):
        is_inner = 0 < number < len(spans) - 1
        ends = [spans[number - 1][1] - 1, spans[number + 1][0]] if is_inner else [start, stop - 1]
        bridge = np.interp(np.arange(start, stop), ends, best[ends])
        ways.append(np.vstack([routes[:, start:stop], bridge]))
        cost = -np.r_[nats[:, start:stop].sum(axis=1), 0] / _COLUMNS_A_WITNESS
        cost /= np.sqrt(1 + (stop - start) / _ALIKE_COLUMNS)
        cost[1] += _LEAP_NATS * rival_leaps[start:stop].sum()
        cost[2] += (
            _leap_nats(np.ptp(best[ends]), stop - start, usual[start]) if is_inner else np.inf
        )
        cost[1:] += np.inf if is_pinned[start:stop].any() else 0
        if number:
            gap = slice(spans[number - 1][1], start + 1)
            moves = ways[-1][:, :1] - ways[-2][:, -1]
            leap = _leap_nats(moves, gap.stop - gap.start, usual[start])
            total = costs + leap * (not after_pause[gap].any())
            back.append(total.argmin(axis=1))
            costs = total.min(axis=1)
        costs = costs + cost
    chosen = [int(costs.argmin())]
    for step in back[::-1]:
        chosen.insert(0, int(step[chosen[0]]))
    kept = np.concatenate([np.arange(*span) for span in spans])
    row = np.interp(np.arange(len(best)), kept, np.hstack([w[k] for w, k in zip(ways, chosen)]))
    is_other = np.interp(np.arange(len(best)), kept, np.repeat(chosen, np.diff(spans)[:, 0])) > 0
    return np.where(is_other & (np.abs(row - best) > OWN_ROWS), row, found)
