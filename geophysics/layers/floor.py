"""The bed as the floor of the layering: what lies beneath it must not steer the layers."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ..constants import CONFIDENT
from ..radar.radargram import Radargram
from ..tracking.picks import Picks
from ..tracking.power_image import echo_signal
from ..tracking.seeds import Seeds
from .stratigraphy import Stratigraphy

_LOOKED_AT_TRACES = 24
_LOWER_ICE = (0.4, 0.9)  # shares of the thickness
_LOUDER_DB = 3.0  # than any layer in the lower ice: such an echo is the bed, even if parallel
_NEAR_SEED = 0.02  # of the thickness


def _is_one_more_layer(strata: Stratigraphy, bed: Picks) -> bool:
    """Whether the deepest echo is no louder than a layer above it, and parallel to that."""
    image, line = strata.image, strata.image.line
    bed = bed.take(np.linspace(0, len(bed.trace) - 1, _LOOKED_AT_TRACES).astype(int))
    traces = np.vstack([line.amplitude[trace : trace + 1] for trace in bed.trace])
    envelope, air_ns = np.abs(echo_signal(line, traces, image.cycle_ns)), line.air_ns[bed.trace]
    bed_ns = bed.twtt_ns - air_ns
    ice_ns = line.twtt_ns - air_ns[:, None]
    share = ice_ns / np.maximum(bed_ns, image.cycle_ns)[:, None]
    bed_level = np.max(envelope * (np.abs(ice_ns - bed_ns[:, None]) < image.cycle_ns), axis=1)
    above = envelope * (share > _LOWER_ICE[0]) * (share < _LOWER_ICE[1])
    if np.median(bed_level - 10 ** (_LOUDER_DB / 20) * above.max(axis=1)) > 0:
        return False
    pins, column, middle = strata.no_pins(1), image.column_of(bed.trace), len(bed_ns) // 2
    pins.row[column[middle]] = image.row_of(ice_ns[middle, above[middle].argmax()])
    layer_ns = image.ice_ns(strata.through(pins).row[column, 0])
    ratios = (1, bed_ns.mean() / layer_ns.mean())
    return bool(min(np.std(bed_ns - ratio * layer_ns) for ratio in ratios) < image.cycle_ns)


def in_order(bed: Picks, layers: Mapping[str, Picks]) -> tuple[Picks, dict[str, Picks]]:
    """Where a layer lies below a doubtful pick of the bed, the less confident of the two goes."""
    kept, above = np.ones(len(bed.trace), dtype=bool), {}
    for name, picks in layers.items():
        _, at_bed, at_layer = np.intersect1d(bed.trace, picks.trace, return_indices=True)
        below = picks.twtt_ns[at_layer] >= bed.twtt_ns[at_bed]
        surer = picks.confidence[at_layer] > bed.confidence[at_bed]
        kept[at_bed[below & surer]] = False
        above[name] = picks.take(np.delete(np.arange(len(picks.trace)), at_layer[below & ~surer]))
    return bed.take(kept), above


def above_the_bed(
    line: Radargram, bed: Picks, seeds: Sequence[Seeds], may_be_a_layer: bool
) -> tuple[Stratigraphy, np.ndarray | None]:
    """The layering down to the bed, and the bed's time on each trace; None if it is no floor.

    It is none if a layer is seeded on or below it. Nor is it if `may_be_a_layer`, and it looks so.
    """
    sure = bed.take(bed.confidence >= CONFIDENT)
    every, air_ns = np.arange(len(line.amplitude)), line.air_ns
    ice_ns = np.interp(every, sure.trace, sure.twtt_ns - air_ns[sure.trace], np.inf, np.inf)
    floor_ns, near_ns = air_ns + ice_ns, air_ns + (1 - _NEAR_SEED) * ice_ns
    if not any(np.any(clicked.twtt_ns > near_ns[clicked.trace.astype(int)]) for clicked in seeds):
        strata = Stratigraphy.of(line, floor_ns)
        if not (may_be_a_layer and _is_one_more_layer(strata, sure)):
            return strata, floor_ns
    return Stratigraphy.of(line), None
