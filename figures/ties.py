"""A radar line tied to a core."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ..geophysics.numerics import sample_rows
from ..geophysics.radar.section import for_display, levelled
from ..geophysics.radar.signal import analytic
from ..geophysics.ties.radar_tie import Match, RadarTie
from .canvas import BLUE, GREY, MOST_CYCLES, RED, panels, plain, show_traces

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_TRACES, _LOG_BINS = 150, 3000


def radar_tie_figure(tie: RadarTie, matches: Sequence[Match]) -> Figure:
    """The radargram and the stacked trace in time, and the synthetic and the log in core depth."""
    from matplotlib.patches import ConnectionPatch

    widths = {"width_ratios": [3.2, 1.2, 0.6, 1.2, 1.6]}
    figure, (section, stack, between, synthetic, log) = panels(1, 5, 9.0, gridspec_kw=widths)
    trace, seen, line = tie.trace, tie.likeness, tie.trace.line
    known = np.isfinite(radar_m := tie.radar_m(trace.ice_ns))
    time_ns = np.interp(seen.depth_m, radar_m[known], trace.ice_ns[known])
    first, last = max(trace.trace - _TRACES, 0), min(trace.trace + _TRACES, len(line.amplitude))
    rows_ns = np.linspace(time_ns[0], time_ns[-1], len(time_ns))
    place = np.interp(
        rows_ns + line.air_ns[first:last, None], line.twtt_ns, np.arange(len(line.twtt_ns))
    )
    image = levelled(sample_rows(for_display(line, line.amplitude[first:last]), place))
    if not trace.is_power and np.ptp(time_ns) > MOST_CYCLES * trace.cycle_ns:
        image = np.median(envelope := np.abs(analytic(image))) - envelope
    if not tie.is_significant:
        figure.suptitle(f"No tie: p = {tie.alignment.p_value:.2g}", color=RED)
    show_traces(section, image, (first - 0.5, last - 0.5, rows_ns[-1], rows_ns[0]))
    section.axvline(trace.trace, color=RED, lw=1.5, clip_on=False)
    section.set(
        title=plain(line.name), xlabel="Trace", ylabel="Two-way time below the surface (ns)"
    )

    stack.plot(seen.trace.real, time_ns, color="black", lw=0.4)
    stack.set(title=f"Stack of {trace.count}", ylim=section.get_ylim(), xticks=[], yticks=[])
    synthetic.plot(seen.synthetic.real, seen.depth_m, color=BLUE, lw=0.4)
    synthetic.set(title="Synthetic", ylim=seen.depth_m[[-1, 0]], xticks=[], yticks=[])
    values = seen.seen.log.binned(np.ptp(seen.depth_m) / _LOG_BINS)
    log.plot(values.values, values.depth_m, color="black", lw=0.4)
    log.set(
        title="Log",
        xlabel=plain(seen.seen.label),
        ylabel="Core depth (m)",
        ylim=synthetic.get_ylim(),
    )
    log.yaxis.tick_right(), log.yaxis.set_label_position("right"), between.axis("off")
    for match in (
        match for match in matches if seen.depth_m[0] <= match.depth_m <= seen.depth_m[-1]
    ):
        style = {"color": GREY if match.flag else RED, "lw": 0.7, "alpha": 0.7}
        stack.axhline(match.twtt_ns, **style)
        synthetic.axhline(match.depth_m, **style), log.axhline(match.depth_m, **style)
        ends = (1, match.twtt_ns), (0, match.depth_m)
        joint = ConnectionPatch(
            *ends, stack.get_yaxis_transform(), synthetic.get_yaxis_transform(), **style
        )
        joint.set_in_layout(False)
        figure.add_artist(joint)
        log.text(
            0.98,
            match.depth_m,
            plain(match.horizon),
            transform=log.get_yaxis_transform(),
            size=7,
            ha="right",
            va="bottom",
        )
    return figure
