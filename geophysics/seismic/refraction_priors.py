"""The errors of a refraction line that leave no trace in its first breaks."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..budget import total_of
from .refraction import Refraction, Refractor

_TAPE, _CLOCK = "the distances along the line", "the seismograph's clock"


@dataclass(frozen=True)
class Priors:
    """Relative errors; and that of a dip which a line shot one way does not show.

    `smoothing_sd` is how far the slowest firn may be from a smooth curve through its first breaks.
    """

    tape_sd: float
    clock_sd: float
    smoothing_sd: float
    dip_sd_rad: float


def _refractor(found: Refractor, above_m_s: float, lever_m: float, priors: Priors) -> Refractor:
    """A wrong tape scales depths and velocities alike; a wrong clock, only the velocities.

    Shot one way over a dip δ, the velocity is off by δ / tan(critical angle), and the depth is
    that under the shots, which are `lever_m` from the line's middle.
    """
    dip_rad = 0.0 if found.dip_known else priors.dip_sd_rad
    cotangent = math.sqrt(max((found.velocity_m_s / above_m_s) ** 2 - 1, 1e-3))
    errors_m = {
        **found.depth_errors_m,
        _TAPE: priors.tape_sd * found.depth_m,
        "the dip, which one way does not show": dip_rad * abs(lever_m - found.depth_m / cotangent),
    }
    relative_sd = math.hypot(priors.tape_sd, priors.clock_sd, dip_rad * cotangent)
    return replace(
        found,
        depth_sd_m=total_of(errors_m),
        depth_errors_m=errors_m,
        velocity_sd_m_s=math.hypot(found.velocity_sd_m_s, relative_sd * found.velocity_m_s),
    )


def with_priors(found: Refraction, priors: Priors) -> Refraction:
    """Layers thinner than the rays can see, and the fitted curve's stiffness, matter less as the
    firn nears ice.
    """
    velocity_m_s, line = found.velocity_m_s, found.line
    fixed_m = min(line.shot_m, line.geophone_m, key=np.ptp)
    porous = np.sqrt(np.maximum(1 - velocity_m_s / found.ice_m_s, 0))
    errors_m_s = {
        **found.velocity_errors_m_s,
        "the smooth curve": priors.smoothing_sd * porous * velocity_m_s,
        _TAPE: priors.tape_sd * velocity_m_s,
        _CLOCK: priors.clock_sd * velocity_m_s,
    }
    lever_m = abs(float(fixed_m.mean()) - line.middle_m)
    refractors = [
        _refractor(
            each, float(np.interp(each.depth_m - 0.5, found.depth_m, velocity_m_s)), lever_m, priors
        )
        for each in found.refractors
    ]
    return replace(
        found,
        velocity_sd_m_s=np.linalg.norm(list(errors_m_s.values()), axis=0),
        velocity_errors_m_s=errors_m_s,
        refractors=refractors,
    )
