"""Tracked horizons as a layer of picks, and as a report."""

from __future__ import annotations

import numpy as np

from ...figures.section import radargram_figure
from ...formats import schemas
from ...formats.columns.picks import pick_fields, pop_points
from ...formats.files import natural_order
from ...geophysics.budget import with_rest
from ...geophysics.constants import BED, CONFIDENT
from ...geophysics.feedback import warn
from ...geophysics.layers.network import Tie
from ...geophysics.numerics import stacked
from ...geophysics.radar.radargram import Radargram
from ...geophysics.tracking.picks import Picks
from ...geophysics.tracking.review import doubtful_stretches
from ..core.report import Report, rounded
from ..core.results import Layer

_FIGURES = 12  # more would make the report too large to open
Tracked = list[tuple[Radargram, dict[str, Picks]]]


def picks_layer(tracked: Tracked, crs: str, min_confidence: float, is_seeded: bool) -> Layer:
    parts = [pick_fields(tracked[0][0], BED, Picks.none())]
    for line, horizons in tracked:
        if not horizons and is_seeded:
            warn("{} has no seeds, and no crossing leads a seeded horizon onto it.", [line.name])
        elif not horizons:
            warn(
                "{}: no continuous echo was found among layers. Give seeds; or, for one strong "
                "echo such as the ground under snow, set {TARGET} to bed.",
                [line.name],
            )
        parts += [
            pick_fields(
                line, name, horizons[name].take(horizons[name].confidence >= min_confidence)
            )
            for name in sorted(horizons, key=natural_order)
        ]
    columns = stacked(parts)
    points = pop_points(columns, crs)
    return Layer.of(schemas.PICKS, columns, points, crs)


def _budget_ns(tracked: Tracked) -> dict[str, float]:
    errors_ns = [
        (picks.doubt_ns, picks.twtt_sd_ns)
        for _, horizons in tracked
        for picks in horizons.values()
        if picks.doubt_ns is not None and np.isfinite(picks.doubt_ns).any()
    ]
    if not errors_ns:
        return {}
    doubt_ns, sd_ns = np.sqrt(np.nanmean(np.hstack(errors_ns) ** 2, axis=1))
    route = {"the route, where the echo is faint or has a rival": doubt_ns}
    return with_rest(route, "the noise on the echo, and the pulse's shape", sd_ns)


def tracking_report(tracked: Tracked, ties: list[Tie]) -> Report:
    report = Report()
    report.table(
        "Horizons",
        ("Line", "Horizon", "Picked (%)", "Confident (%)", "Usual error (ns)"),
        [
            (
                line.name,
                name,
                round(100 * len(picks.trace) / len(line.amplitude)),
                round(100 * np.sum(picks.confidence >= CONFIDENT) / len(line.amplitude)),
                rounded(np.median(picks.twtt_sd_ns)) if len(picks.trace) else None,
            )
            for line, horizons in tracked
            for name, picks in horizons.items()
        ],
    )
    report.budget("a pick, as the RMS of all", _budget_ns(tracked), "ns")
    stretches = [
        (line.name, f"{first} to {last}", *line.distance_m[[first, last]].round(), *found)
        for line, horizons in tracked
        if BED in horizons
        for first, last, *found in doubtful_stretches(line, horizons[BED])
    ]
    if stretches:
        header = ("Line", "Traces", "From (m)", "To (m)", "Finding", "Mean confidence")
        report.table("Stretches of the bed to look at", header, stretches)
    if ties:
        heads = "Line", "Trace", "Other line", "Its trace", "Likeness", "Shift (ns)"
        rows = [
            (
                tie.lines[0],
                tie.traces[0],
                tie.lines[1],
                tie.traces[1],
                round(tie.likeness, 2),
                rounded(tie.shift_ns),
                rounded(max(tie.mistie_ns.values(), key=abs, default=np.nan)),
                "the whole line"
                if abs(tie.shift_ns) > tie.cycle_ns / 2
                else ", ".join(tie.a_cycle_off),
            )
            for tie in ties
        ]
        report.table(
            "Layers at the crossings", (*heads, "Greatest mis-tie (ns)", "A cycle off"), rows
        )
    for line, horizons in tracked[:_FIGURES]:
        caption = f"{line.name}. Faint picks have a confidence below 0.5."
        report.figure(caption, radargram_figure, line, horizons)
    report.assume(
        "A pick is the peak of the echo's envelope, as time zero is the direct wave's.",
        "The bed's confidence is the probability of being within three pulse widths or 3 % of "
        "the thickness. twtt_sd_ns is the error if it is.",
        "A layer's confidence is the probability of being within half a cycle of the layer at "
        "its seed. Its twtt_sd_ns includes the chance that it is not.",
    )
    return report
