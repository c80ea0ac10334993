"""Which cores' logs are drawn with each line, and where."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...figures.section import PlacedLog
from ...formats.columns.core_logs import core_log
from ...formats.columns.core_sites import CoreSite
from ...geophysics.feedback import note
from ...geophysics.firn.depth import nearest_model
from ...geophysics.firn.velocity_model import VelocityModel
from ...geophysics.radar.radargram import Radargram
from ...geophysics.ties.core_trace import nearest_trace

_REACH_M, _BESIDE_M, _MOST_LOGS = 2000.0, 50.0, 4


def placed_logs(
    sites: Sequence[CoreSite], lines: Sequence[Radargram], models: Sequence[VelocityModel]
) -> list[list[PlacedLog]]:
    """For each line, those that it passes. A lone core is drawn with every line, however far."""
    found: list[list[tuple[float, PlacedLog]]] = [[] for _ in lines]
    for site in sites:
        log, is_placed = core_log(site.table), np.isfinite(site.longitude)
        model = (
            nearest_model(models, np.r_[site.longitude], np.r_[site.latitude])
            if is_placed
            else None
        )
        if not is_placed:
            note("{} has no {LOCATION}, and is drawn at the end of each line.", [site.name])
        for line, passed in zip(lines, found):
            trace, away_m = len(line.amplitude) - 1, 0.0
            if is_placed and line.located.any():
                _, trace, away_m = nearest_trace([line], site.longitude, site.latitude)
            name = site.name + f"\n{away_m / 1000:.2f} km away" * (away_m > _BESIDE_M)
            if away_m <= _REACH_M or len(sites) == 1:
                passed.append((away_m, PlacedLog(log.label, log.log, trace, name, model)))
    return [
        [log for _, log in sorted(passed, key=lambda each: each[0])[:_MOST_LOGS]]
        for passed in found
    ]
