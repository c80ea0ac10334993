"""Fit the risk of slipping onto another layer, on simulated and real lines. Prints its weights."""

from __future__ import annotations

from concurrent.futures import ProcessPoolExecutor

import numpy as np
from layer_lines import LOST_SAMPLES, Patch, patches
from scipy.optimize import minimize

from firnline.formats.radar.any_format import read_radar
from firnline.geophysics.layers.flow import field_at
from firnline.geophysics.layers.stratigraphy import Stratigraphy, risk_signs
from support.layered import CYCLE_NS, layered_survey

SEEDS, _FIRST_FOLDED = range(100, 230), 200  # the benchmarks and the tests use other seeds
_EVERY = 4  # simulated layers
_REAL_SAY = 0.3
_STARTS = (0.02, 0.35, 0.65, 0.98)  # along a real label

Ways = tuple[np.ndarray, np.ndarray]


def _ways(strata: Stratigraphy, truth_ns: np.ndarray, start: np.ndarray, slip_ns: float) -> Ways:
    """Layers followed both ways from a column each: by step and way, the signs of risk, and
    whether the layer had slipped by then. Both are NaN where there is nothing to go by.
    """
    truth, layers = strata.image.row_of(truth_ns.T), np.arange(len(truth_ns))
    pins, signs, slipped = strata.no_pins(len(layers)), [], []
    fields = risk_signs(strata.image, strata.slopes)
    pins.row[start, layers] = truth[start, layers]
    for heading in (1, -1):
        row = strata.carry(pins, heading).row[::heading][1:]
        gap = np.arange(len(row))[::heading, None]
        own = [field_at(sign, gap, np.nan_to_num(row)) for sign in fields]
        signs.append(np.where(np.isfinite(row), own, np.nan))
        miss_ns = np.abs(row - truth[::heading][1:]) * strata.image.row_ns
        slipped.append((miss_ns > slip_ns) + 0 * miss_ns)
    return np.concatenate(signs, axis=2), np.hstack(slipped)


def _joined(parts: list[Ways]) -> Ways:
    signs, slipped = (np.concatenate(part, axis=-1) for part in zip(*parts))
    return signs, slipped


def _simulated(seed: int) -> Ways:
    survey, parts = layered_survey(seed, side=1, folded=seed >= _FIRST_FOLDED), []
    for line, truth_ns in zip(survey.lines, survey.layers_ns):
        strata, truth_ns = Stratigraphy.of(line), truth_ns[seed % _EVERY :: _EVERY]
        quality = strata.slopes.coherence.mean(axis=1)
        seen = np.flatnonzero(quality > np.median(quality))  # where a user would seed
        start = np.random.default_rng(seed).choice(seen, len(truth_ns))
        parts.append(_ways(strata, truth_ns, start, CYCLE_NS / 2))
    return _joined(parts)


def _real(patch: Patch) -> Ways:
    """The labels themselves stray by a cycle, so only a greater miss counts as a slip."""
    (line,), labels = read_radar(patch.path), patch.labels().values()
    strata, truth_ns = Stratigraphy.of(line), np.full((len(labels), len(line.amplitude)), np.nan)
    for own, (trace, twtt_ns) in zip(truth_ns, labels):
        own[trace] = twtt_ns
    starts = [np.array([trace[int(at * len(trace))] for trace, _ in labels]) for at in _STARTS]
    return _joined([_ways(strata, truth_ns, own, LOST_SAMPLES * line.dt_ns) for own in starts])


def _surprise(weights: np.ndarray, signs: np.ndarray, slipped: np.ndarray) -> np.ndarray:
    """The mean negative log-likelihood, followed by its gradient."""
    step = np.nan_to_num(np.exp(np.tensordot(weights, signs, 1)))
    risk, known = np.cumsum(step, axis=0) + 1e-12, np.isfinite(slipped).sum()
    by_risk = np.nan_to_num(1 / (1 + risk) - slipped / risk)
    by_step = np.cumsum(by_risk[::-1], axis=0)[::-1] * step
    loss = np.nansum(np.log1p(risk) - slipped * np.log(risk))
    return np.r_[loss, np.tensordot(np.nan_to_num(signs), by_step, 2)] / known


def fit() -> np.ndarray:
    with ProcessPoolExecutor() as pool:
        simulated = _joined(list(pool.map(_simulated, SEEDS)))
        real = _joined(list(pool.map(_real, [patch for patch in patches() if patch.fitted])))

    def surprise(weights: np.ndarray) -> tuple[float, np.ndarray]:
        both = _surprise(weights, *simulated) + _REAL_SAY * _surprise(weights, *real)
        return both[0], both[1:]

    return minimize(surprise, np.r_[-6.0, np.zeros(len(real[0]) - 1)], jac=True, tol=1e-4).x


if __name__ == "__main__":
    print("RISK_WEIGHTS =", tuple(fit().round(2).tolist()))
