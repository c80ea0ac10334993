"""The field `conversion`: the velocity model of a depth, short enough to go with each pick.

It is a JSON object. `velocity_m_us` holds far down, and `firn_m` is what is added to v t / 2 at
each of `KNOTS_M`; its last value holds from there on. `firn_sd_m` is the firn's error, half of
which has built up at `firn_sd_half_m`. `zero_m` is a tied core's zero, and `density_kg_m3` that of
uniform snow. Version 1 was plain text, and its error built up as the correction does.
"""

from __future__ import annotations

import json
import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from scipy.interpolate import PchipInterpolator

from ...geophysics.errors import FirnlineError
from ...geophysics.firn.ice import Ice
from ...geophysics.firn.velocity_model import VelocityModel
from ...geophysics.numerics import members

KNOTS_M = np.array([2, 5, 10, 20, 35, 55, 80, 110, 150, 200, 280, 400, 600, 1000, 2500.0])
_FIRN_KNOTS_M = KNOTS_M[KNOTS_M <= 280]  # the last is below any firn
_BLEND_STEP = 0.02  # sites are blended in steps of this, or each pick would have a text of its own
_VERSION = 2
_VERSION_1 = re.compile(r"([\d.]+) m/us sd ([\d.]+)(?:; firn ([-\d. ]+) m sd ([\d.]+))?")


def _numbers(model: VelocityModel) -> np.ndarray:
    velocity, sd = model.velocity_m_us[-1], model.velocity_sd_m_us[-1]
    added_m = KNOTS_M - velocity * model.twtt_at(KNOTS_M) / 2000
    density = np.nan_to_num(model.density_kg_m3[0]) * (np.ptp(model.velocity_m_us) == 0)
    return np.r_[velocity, sd, model.zero_m, density, added_m]


def _text(numbers: np.ndarray, firn_sd_m: np.ndarray) -> str:
    velocity, sd, zero_m, density, *added_m = (np.round(numbers, 2) + 0.0).tolist()
    while len(added_m) > 1 and added_m[-1] == added_m[-2]:
        added_m.pop()
    stored = {"version": _VERSION, "velocity_m_us": velocity, "velocity_sd_m_us": sd}
    if any(added_m):
        half_m = np.interp(firn_sd_m[-1] / 2, np.maximum.accumulate(firn_sd_m), _FIRN_KNOTS_M)
        stored |= {"firn_m": added_m, "firn_sd_m": round(float(firn_sd_m[-1]), 2)}
        stored |= {"firn_sd_half_m": round(float(half_m))}
    stored |= {"zero_m": zero_m} if zero_m else {}
    stored |= {"density_kg_m3": density} if density and not any(added_m) else {}
    return json.dumps(stored, separators=(",", ":"))


def conversions(
    models: Sequence[VelocityModel], weights: np.ndarray, firn_sd_share: np.ndarray | float = 0.0
) -> np.ndarray:
    """One for each column of `weights`, which has a row for each model."""
    numbers = np.array([_numbers(model) for model in models])
    varying = np.vstack([weights, np.broadcast_to(firn_sd_share, weights.shape[1])])
    steps = np.round(varying / _BLEND_STEP).astype(np.uint8).T.copy()
    # As bytes, rows are told apart much sooner.
    _, first, which = np.unique(steps.view(f"V{len(varying)}"), True, True)
    blends, doubt = steps[first, :-1], _BLEND_STEP * steps[first, -1]
    shares = (blends + 1e-9) / (blends + 1e-9).sum(axis=1, keepdims=True)
    own_sd_m = shares @ [model.firn_sd_at(_FIRN_KNOTS_M) for model in models]
    added_m = numbers[:, -len(KNOTS_M) :][:, np.r_[: len(_FIRN_KNOTS_M) - 1, -1]]
    # As in `convert_to_depth`, nobody knows where the firn changes between two sites.
    between_m2 = np.maximum(shares @ added_m**2 - (shares @ added_m) ** 2, 0) / 3
    firn_sd_m = np.sqrt(own_sd_m**2 + between_m2 + (doubt[:, None] * (shares @ added_m)) ** 2)
    return np.array(list(map(_text, shares @ numbers, firn_sd_m)), dtype=object)[which.ravel()]


def _stored(text: str) -> dict[str, Any]:
    if old := _VERSION_1.fullmatch(text):
        names = "velocity_m_us", "velocity_sd_m_us", "firn_m", "firn_sd_m"
        return dict(zip(names, (old[1], old[2], (old[3] or "").split(), old[4] or 0)))
    if (stored := json.loads(text))["version"] > _VERSION:
        raise FirnlineError(
            "The picks were converted by a later Firnline. Update it, or give a {VELOCITY_MODEL}."
        )
    return dict(stored)


def model_of(text: str) -> VelocityModel:
    try:
        stored = _stored(text)
        velocity, sd = float(stored["velocity_m_us"]), float(stored["velocity_sd_m_us"])
        firn_sd_m, zero_m = float(stored.get("firn_sd_m", 0)), float(stored.get("zero_m", 0))
        half_m = float(stored.get("firn_sd_half_m", 0))
        density = np.full(2, float(stored.get("density_kg_m3", np.nan)))
        firn_m = [*map(float, stored.get("firn_m", ()))]
    except (ValueError, LookupError, TypeError):
        raise FirnlineError("'{}' is no conversion. Give a {VELOCITY_MODEL}.", [text]) from None
    added_m = np.array([0, *firn_m[: len(KNOTS_M)]])
    if len(added_m) == 1:
        uniform = VelocityModel.uniform(Ice(velocity, sd))
        return replace(uniform, zero_m=zero_m, density_kg_m3=density)
    added_m = np.pad(added_m, (0, len(KNOTS_M) + 1 - len(added_m)), "edge")
    curve = PchipInterpolator(np.r_[0, KNOTS_M], added_m)
    depth_m = np.r_[0, np.geomspace(0.25, KNOTS_M[-1], 160)]
    speeds = np.r_[velocity / (1 - curve(depth_m[:-1], 1)), velocity]
    model = VelocityModel.from_velocity(depth_m, speeds, np.full(len(depth_m), sd))
    if half_m > 0:
        share = 1 - 0.5 ** (depth_m / half_m)
        share = np.minimum(share / np.interp(_FIRN_KNOTS_M[-1], depth_m, share), 1)
    else:
        share = np.abs(curve(depth_m)) / max(np.abs(added_m).max(), 1e-9)
    twtt_ns = 2000 * (depth_m - curve(depth_m)) / velocity
    depth_sd_m = np.hypot(depth_m * sd / velocity, firn_sd_m * share)
    return replace(model, twtt_ns=twtt_ns, depth_sd_m=depth_sd_m, zero_m=zero_m)


def zeros_m(texts: np.ndarray) -> np.ndarray:
    """For each conversion, how far below the surface its depth counts from."""
    zero_m = np.zeros(len(texts))
    for text, rows in members(texts).items():
        zero_m[rows] = model_of(text).zero_m if "zero_m" in text else 0
    return zero_m
