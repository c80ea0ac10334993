"""The tracker's Markov chain as one matrix of all its states, with no code of Firnline's."""

import numpy as np

DIPS, GAITS = np.linspace(-1.8, 1.8, 13), 15


def gait_changes(leaves):
    """The chance of going from each gait to each other: 13 steady dips, rough and rugged."""
    chance = np.tile(np.r_[np.full(13, 0.002 / 13), 0.002, 0.002], (GAITS, 1))
    for dip in range(12):
        chance[[dip, dip + 1], [dip + 1, dip]] += 0.07
    np.fill_diagonal(chance, 0)
    return chance + np.diag(1 - leaves - chance.sum(axis=1))


def row_changes(rows, rough_rows):
    """For each gait, the chance of going from each row to each other. Off the rows, it is lost."""

    def within(reach, density):
        fall = np.arange(rows) - np.arange(rows)[:, None]
        return density(fall) * (np.abs(fall) <= reach) / density(np.r_[-reach : reach + 1]).sum()

    steady = [
        within(3, lambda n, dip=dip: np.exp(-((n - dip) ** 2) / 0.32) * (abs(n - round(dip)) < 2))
        for dip in DIPS
    ]
    rough = [
        within(min(round(6 * usual), (rows - 1) // 2), lambda n, s=usual: (3 + (n / s) ** 2) ** -2)
        for usual in rough_rows
    ]
    return np.array(steady + rough)


def by_whole_matrices(placed, absent, terrain, paused):
    """The textbook's forward–backward algorithm: the chance of each row, and that of none."""
    (_, columns, rows), leaves = placed.shape, terrain.leaves
    anywhere = np.repeat(np.r_[np.full(13, 1 / 13), 1, 1] / 3 / rows, rows)

    def step(moves):
        stays = np.einsum("ab,bij->aibj", gait_changes(leaves), moves).reshape(len(anywhere), -1)
        appears = np.einsum("bi,bij->bj", anywhere.reshape(GAITS, rows), moves).ravel()
        return np.block([[stays, np.full((len(stays), 1), leaves)], [leaves * appears, 1 - leaves]])

    steps = {
        False: step(row_changes(rows, terrain.rough_rows)),
        True: step(np.full((GAITS, rows, rows), 1 / rows)),
    }
    seen = [np.r_[placed[[0] * 13 + [1, 1], n].ravel(), absent[n]] for n in range(columns)]
    before, after = [np.r_[anywhere, 1] / 2], [np.ones(GAITS * rows + 1)]
    for n in range(columns):
        before.append(before[-1] @ steps[paused[n]] * seen[n] / before[-1].sum())
    for n in range(columns - 1, 0, -1):
        after.insert(0, steps[paused[n]] @ (after[0] * seen[n]) / after[0].sum())
    both = np.array(before[1:]) * after
    both /= both.sum(axis=1, keepdims=True)
    return both[:, :-1].reshape(columns, GAITS, rows).sum(axis=1), both[:, -1]
