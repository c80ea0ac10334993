"""Each core of a traverse tied to its nearest line, and the ties as layers and as a report."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...figures.ties import radar_tie_figure
from ...formats import schemas
from ...formats.cells.units import LENGTH
from ...formats.columns import quantities as q
from ...formats.columns.conversion import conversions, model_of
from ...formats.columns.core_logs import PERMITTIVITY, core_log, kinds_in
from ...formats.columns.core_sites import CoreSite
from ...formats.columns.pick_table import PickTable
from ...formats.columns.picks import picks_on
from ...formats.columns.single_core import depths_from, log_from
from ...formats.columns.table import Table
from ...formats.crs import WGS84, transform
from ...formats.files import unique_name
from ...geophysics.constants import BED, CONFIDENT
from ...geophysics.errors import FirnlineError, concerning
from ...geophysics.feedback import note, stage, steps, warn
from ...geophysics.firn.column import column_from_climate, column_from_log
from ...geophysics.firn.correction import firn_correction
from ...geophysics.firn.densification import Climate
from ...geophysics.firn.depth import site_weights
from ...geophysics.firn.ice import GRIP_ICE
from ...geophysics.firn.velocity_model import VelocityModel
from ...geophysics.geodesy import to_geocentric
from ...geophysics.logs import Log
from ...geophysics.radar.radargram import Radargram
from ...geophysics.ties.core_trace import CoreTrace, nearest_trace, stack_at
from ...geophysics.ties.likeness import Seen
from ...geophysics.ties.radar_tie import LEVEL, Match, RadarTie, tie_trace
from ...geophysics.wording import worded
from ..core.report import Report, with_error
from ..core.results import Layer

Search = tuple[float, int, float]  # the last arguments of `tie_trace`
_DEEPEST_CORE_M = 4500.0
_USUAL_CLIMATE, _USUAL_FIRN_SHARE = Climate(-30, 0.2), 0.3  # polar sites differ by about so much
_PICK_TRACES = 10  # a layer that is picked no nearer to the core's trace is not matched
_UNLIKELY_SDS = 3.0
_AT_SITE, _SAME_SITE_M = 0.99, 100.0  # by its weight, and by its distance, a site is the core's


@dataclass(frozen=True)
class CoreTie:
    """`model` is the tied one; or, if the tie is no better than chance, the one that was given."""

    site: CoreSite
    tie: RadarTie
    model: VelocityModel
    matches: list[Match]


def _wrong_unit(table: Table, cause: str) -> FirnlineError:
    column = table.candidates(q.DEPTH)[0] if table.has(q.DEPTH) else 0
    return table.error(cause, table.unit_advice(column, q.DEPTH))


def _logs(table: Table) -> list[Seen]:
    """Those of its columns that a radar may see."""
    kinds = [kind for kind in kinds_in(table) if kind in ("conductivity", "density", "other")]
    found = [core_log(table, kind) for kind in kinds or ["other"]]
    logs = [Seen(each.log, each.kind != "density", each.label) for each in found]
    if "density" not in kinds and table.has(PERMITTIVITY):
        log = Log.tidy(depths_from(table), table.numbers(PERMITTIVITY))
        logs.append(Seen(log, False, "Permittivity"))
    if (bottom_m := logs[0].log.depth_m[-1]) > _DEEPEST_CORE_M:
        raise _wrong_unit(table, worded("its depths reach {:g} m, below any core.", [bottom_m]))
    if not np.ptp(logs[0].log.values):
        raise table.error(worded("{} does not vary.", [logs[0].label]), "value=<column>")
    return logs


def _own_firn(table: Table) -> VelocityModel:
    """For want of a velocity model: from the log's densities, or else a usual polar site's."""
    if table.has(q.DENSITY):
        note("{}: its densities give the firn's velocities.", [table.source])
        return firn_correction(column_from_log(log_from(table, q.DENSITY)), GRIP_ICE).model
    model = firn_correction(column_from_climate(_USUAL_CLIMATE), GRIP_ICE).model
    warn(
        "With no {VELOCITY_MODEL}, the firn is taken as that of central Greenland. The offset is "
        "then only good to {:.0f} m, and depths in the firn may be off by as much.",
        [_USUAL_FIRN_SHARE * model.firn_correction_m],
    )
    added_m = model.depth_m - model.velocity_m_us[-1] * model.twtt_ns / 2000
    return replace(model, depth_sd_m=np.hypot(model.depth_sd_m, _USUAL_FIRN_SHARE * added_m))


def _model_at(site: CoreSite, models: Sequence[VelocityModel]) -> VelocityModel | None:
    """Between several sites, the firn is interpolated as it is for picks."""
    if len(models) < 2:
        return next(iter(models), None)
    weights = site_weights(models, np.r_[site.longitude], np.r_[site.latitude])
    return (
        models[int(weights.argmax())]
        if weights.max() > _AT_SITE
        else model_of(conversions(models, weights)[0])
    )


def _tied_models(ties: Sequence[CoreTie], given: Sequence[VelocityModel]) -> list[VelocityModel]:
    """Several given sites keep their own firn, under the tie of the nearest core."""
    if len(given) < 2:
        return [each.model for each in ties]
    found = [each.model for each in ties if each.tie.is_significant]
    cores_m = to_geocentric(*np.transpose([each.site[1:3] for each in ties]))
    taken = {model.site.lower() for model in found}
    for model in given:
        away_m = np.linalg.norm(cores_m - to_geocentric(model.longitude, model.latitude), axis=1)
        tie = ties[away_m.argmin()].tie
        if not tie.is_significant or away_m.min() > _SAME_SITE_M:
            model = tie.model(model) if tie.is_significant else model
            found.append(replace(model, site=unique_name(model.site, taken)))
    return found


def _layer_times(picks: PickTable, trace: CoreTrace) -> dict[str, float]:
    """Below the surface, at the core's trace."""
    times_ns, air_ns = {}, trace.line.air_ns
    for name, layer in picks_on(picks, trace.line).items():
        away = np.where(layer.confidence >= CONFIDENT, np.abs(layer.trace - trace.trace), np.inf)
        if name != BED and np.any(away <= _PICK_TRACES):
            row = away.argmin()
            times_ns[name] = float(layer.twtt_ns[row] - air_ns[int(layer.trace[row])])
    if not times_ns:
        warn(
            "{} has no confident pick of a layer on {} near its trace {}, so no layer is matched.",
            [picks.source, trace.line.name, trace.trace],
        )
    return dict(sorted(times_ns.items(), key=lambda item: item[1]))


def _refuse_other_unit(table: Table, logs: Sequence[Seen], tie: RadarTie, search: Search) -> None:
    """A log that does not tie may do so in another unit of depth."""
    for unit in steps(("cm", "ft")):
        scaled = [s._replace(log=Log(s.log.depth_m * LENGTH[unit], s.log.values)) for s in logs]
        try:
            other = tie_trace(tie.trace, scaled, tie.start, *search)
        except FirnlineError:  # it is then too short
            continue
        if other.is_significant:
            raise _wrong_unit(table, worded("it ties only if its depths are in {}.", [unit]))


def _warn_of(site: CoreSite, tie: RadarTie) -> None:
    given, found = tie.start, tie.ice
    if not tie.is_significant:
        warn(
            "{}: the tie is no better than chance (p = {:.2g}, where {:g} is needed), and changes "
            "no depth. Check that the log is this site's, and that the radar shows "
            "layers over its depths.",
            [site.name, tie.alignment.p_value, LEVEL],
        )
    elif tie.ice_share < 0.5:
        note(
            "{}: the log hardly reaches the ice, whose velocity stays near the given one.",
            [site.name],
        )
    elif abs(found.velocity_m_us - given.velocity_m_us[-1]) > _UNLIKELY_SDS * np.hypot(
        found.velocity_sd_m_us, given.velocity_sd_m_us[-1]
    ):
        warn(
            "{}: the tie gives {:.1f} m/µs, and the velocity model {:.1f}. The layers may lie "
            "otherwise at the core than under the line, or the radar's clock may be off.",
            [site.name, found.velocity_m_us, given.velocity_m_us[-1]],
        )


def tie_core(
    site: CoreSite,
    lines: Sequence[Radargram],
    models: Sequence[VelocityModel],
    picks: PickTable | None,
    reach_m: float,
    search: Search,
) -> CoreTie:
    logs = _logs(site.table)
    line, number, distance_m = nearest_trace(lines, site.longitude, site.latitude)
    if distance_m > reach_m:
        raise FirnlineError(
            "{}: no line passes within {:g} m of it; the nearest is {}, {:.0f} m away. Check "
            "{LOCATION}, or raise {MAX_DISTANCE}.",
            [site.name, reach_m, line.name, distance_m],
        )
    if not (line.had("time_zero") or line.air_ns.any()):
        warn(
            "{} has no time zero, so the offset includes its delay. Run {process_radar}.",
            [line.name],
        )
    given = _model_at(site, models)
    with stage(0, 0.3), concerning(line.name):
        trace = stack_at(line, number, distance_m)
    with stage(0.3, 0.7), concerning(site.table.source):
        tie = tie_trace(trace, logs, given or _own_firn(site.table), *search)
    if not tie.is_significant:
        with stage(0.7, 1):
            _refuse_other_unit(site.table, logs, tie, search)
    _warn_of(site, tie)
    model, matches = given or VelocityModel.uniform(GRIP_ICE), []
    if tie.is_significant:
        model = tie.model()
        matches = tie.matches(_layer_times(picks, trace) if picks else tie.clearest_echoes())
    return CoreTie(site, tie, model.at_site(*site[:3]), matches)


def tie_layers(
    ties: Sequence[CoreTie], given: Sequence[VelocityModel], crs: str
) -> tuple[Layer, Layer]:
    """The velocity models, and the matches. Their times are those of the line, with any air."""
    rows = [(each, match) for each in ties for match in each.matches]
    columns = {name: [getattr(match, name) for _, match in rows] for name in Match._fields}
    columns["twtt_ns"] = [m.twtt_ns + e.tie.trace.line.air_ns[e.tie.trace.trace] for e, m in rows]
    columns["site"] = [each.site.name for each, _ in rows]
    columns["line"] = [each.tie.trace.line.name for each, _ in rows]
    columns["trace"] = [each.tie.trace.trace for each, _ in rows]
    points = transform(np.reshape([each.site[1:3] for each, _ in rows], (-1, 2)), WGS84, crs)
    models = Layer.joined([Layer.of_model(model, crs) for model in _tied_models(ties, given)])
    return models, Layer.of(schemas.MATCHES, columns, points, crs)


def usual_numbers(ties: Sequence[CoreTie]) -> list[float | None]:
    """The medians of velocity and offset, each with its error, over the ties that hold."""
    held = [(*vars(t.tie.ice).values(), *t.tie.offset_m) for t in ties if t.tie.is_significant]
    return np.median(held, axis=0).tolist() if held else [None] * 4


def ties_report(ties: Sequence[CoreTie]) -> Report:
    report = Report()
    for each in ties:
        tie, trace, warp_m = each.tie, each.tie.trace, each.tie.alignment.warp_m
        numbers = {
            "Nearest trace": f"{trace.trace} of {trace.line.name}, {trace.distance_m:.0f} m away",
            "Compared": "from {:.0f} to {:.0f} m".format(*tie.likeness.depth_m[[0, -1]]),
            f"p-value (the tie is used at {LEVEL:g} or less)": tie.alignment.p_value,
        }
        if tie.is_significant:
            numbers["Velocity in ice"] = with_error(
                tie.ice.velocity_m_us, tie.ice.velocity_sd_m_us, "m/µs"
            )
            numbers["The core's zero below the radar's surface"] = with_error(*tie.offset_m, "m")
            numbers["Warp"] = f"up to {np.abs(warp_m).max():.2f} m" if warp_m.any() else "none"
        report.numbers(each.site.name, numbers)
        caption = "Strengths are evened out with depth. A grey match has no clear peak."
        report.figure(caption, radar_tie_figure, tie, each.matches)
        if tie.is_significant:
            header = "Horizon", "Time (ns)", "Tied depth (m)", "Peak in the log (m)", "± (m)", ""
            report.table("Matches", header, each.matches)
            report.budget("the velocity", tie.velocity_budget_m_us, "m/µs")
            report.budget("the offset", tie.offset_budget_m, "m")
    report.assume(
        "A tied model gives depths on the core's scale, from the core's zero. Elevations of picks "
        "allow for the offset. For the thickness below today's surface, add it.",
        "Surrogates show each stretch of the trace an unrelated part of the log, and are searched "
        "in the same way.",
    )
    return report
