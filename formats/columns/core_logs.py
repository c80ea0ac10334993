"""Core logs of any kind: what a table holds, and how two of them are paired for a tie."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geophysics.constants import ICE_DENSITY_KG_M3
from ...geophysics.cores.decomp import loss_factor
from ...geophysics.errors import FirnlineError, concerning
from ...geophysics.feedback import note, warn
from ...geophysics.firn.mixing import density_from_velocity
from ...geophysics.firn.velocity_model import VelocityModel
from ...geophysics.logs import Log
from ...geophysics.ties.pairing import SURFACES_APART_M, Pairing
from ..cells import units
from . import quantities as q
from .single_core import depths_from
from .table import Table

CONDUCTIVITY = q.Quantity(
    "conductivity",
    "conductivity_us_m",
    r"conduct|\bcond\b|\b(ec|ecm|sigma|σ)\b|leitf|acid",
    units.CONDUCTIVITY,
)
PERMITTIVITY = q.plain(
    "permittivity",
    r"permitt|dielectric|^(eps|epsilon|ε)( ?(r|real|prime))?$",
    unless=r"imag|loss|\bice\b",
)
LOSS_FACTOR = q.Quantity("loss", "loss_factor", r"loss|imag", unless=r"tan|\bice\b")
AMPLITUDE = q.plain("amplitude", r"^amp(litude)?$")
VALUE = q.plain("value", r"(?!)")
ICE_CONDUCTIVITY = q.exactly("ice_conductivity_us_m")
_TIED = q.Quantity("match", "tied_depth_m", r"tied|\bref|target|match", units.LENGTH)
_UNTIED = q.Quantity("depth", "depth_m", r"depth|input", units.LENGTH, unless=_TIED.pattern)
_SAME_SURFACE_M = 0.2  # a radar and the core beside it count from one surface
_BETWEEN_SITES = 2.0  # of stretch: a metre of a coastal core may be a third of one on the plateau


@dataclass(frozen=True)
class CoreLog:
    """`kind` is "velocity", "trace", "conductivity", "density" or "other". `depth_m` is by row."""

    kind: str
    label: str
    log: Log
    depth_m: np.ndarray


def kinds_in(table: Table) -> list[str]:
    """What a table could be tied as, the likeliest first."""
    if VALUE.key in table.choices:
        return ["other"]
    has = {
        "velocity": table.has(q.exactly("velocity_m_us")) and table.has(q.TWTT),
        "trace": table.has(AMPLITUDE),
        "conductivity": any(map(table.has, (CONDUCTIVITY, ICE_CONDUCTIVITY, LOSS_FACTOR))),
        "density": table.has(q.DENSITY),
    }
    kinds = [kind for kind, is_there in has.items() if is_there]
    return sorted(kinds, key=lambda kind: kind not in table.choices) or ["other"]


def radar_velocity_m_us(table: Table) -> np.ndarray:
    """Dix's layers, if the model has them: they hold the detail."""
    velocity = table.numbers(q.exactly("dix_velocity_m_us"), np.nan)
    return velocity if np.isfinite(velocity).any() else table.numbers(q.VELOCITY)


def core_log(table: Table, kind: str = "", model: VelocityModel | None = None) -> CoreLog:
    """`model` gives depths to a trace that has only times."""
    kind = kind or kinds_in(table)[0]
    table = table.named_in_order(q.DEPTH, VALUE) if kind == "other" else table
    if kind == "trace" and (model or not table.has(q.DEPTH)):
        if model is None:
            raise FirnlineError(
                "{} is a trace in time. Give a {VELOCITY_MODEL} to put it in depth.", [table.source]
            )
        twtt_ns = table.numbers(q.TWTT)
        depth_m = np.where(twtt_ns >= 0, model.depth_at(twtt_ns), np.nan)
    else:
        depth_m = depths_from(table)
    if kind == "velocity":
        # The paper's density is the mean of the Maxwell Garnett limits.
        density = density_from_velocity(radar_velocity_m_us(table), "maxwell_garnett")
        values, label = np.clip(density, 100, 1.1 * ICE_DENSITY_KG_M3), "density from velocity"
    else:
        options = {
            "trace": [AMPLITUDE],
            "conductivity": [ICE_CONDUCTIVITY, CONDUCTIVITY, LOSS_FACTOR],
            "density": [q.DENSITY],
            "other": [VALUE],
        }[kind]
        quantity = next(filter(table.has, options), options[0])
        index = table.find(quantity)
        values = table.numbers(quantity) if kind == "density" else table.raw_numbers(index)
        label = table.names[index] or "value"
    if kind == "other" and 250 < np.nanmedian(values) < 930 and np.nanquantile(values, 0.99) < 1000:
        kind = "density"
    with concerning(table.source):
        return CoreLog(kind, label, Log.tidy(depth_m, values), depth_m)


def paired_logs(
    table: Table, reference: Table, model: VelocityModel | None
) -> tuple[CoreLog, CoreLog]:
    """Each table as the kind that suits the other."""
    partners = {
        "velocity": ("density", "velocity"),
        "trace": ("trace", "conductivity", "density"),
        "conductivity": ("conductivity", "trace"),
        "density": ("density", "velocity", "trace"),
    }
    ours, theirs = kinds_in(table), kinds_in(reference)
    suited = ((a, b) for a in ours for b in partners.get(a, ()) if b in theirs)
    pair = next(suited, (ours[0], theirs[0]))
    first, second = core_log(table, pair[0], model), core_log(reference, pair[1], model)
    if "other" not in pair and pair[1] not in partners[pair[0]]:
        warn(
            "A {} log and a {} log seldom share their features. Check that they are the right "
            "files.",
            [pair[0], pair[1]],
        )
    return first, second


def _is_peaky(log: Log) -> bool:
    coarse = log.binned(max(log.spacing_m, 0.06)).values
    rises = coarse[4:-4] - (coarse[:-8] + coarse[8:]) / 2
    return len(rises) > 100 and bool(np.quantile(rises, 0.998) > -1.3 * np.quantile(rises, 0.002))


def pairing_of(
    first: CoreLog,
    second: CoreLog,
    stretch: float | None,
    shift_m: float | None,
    ties: Table | None,
) -> Pairing:
    """The preparation and the default limits follow from the kinds of log."""
    kinds = {first.kind, second.kind}
    if kinds == {"trace"}:
        how = ["anomalies", "anomalies"]
    else:
        has_peaks = "conductivity" in kinds or (_is_peaky(first.log) and _is_peaky(second.log))
        usual, of_density = ("peaks", "peaks") if has_peaks else ("anomalies", "density")
        by_kind = {"velocity": "density", "density": of_density, "trace": "envelope"}
        how = [by_kind.get(log.kind, usual) for log in (first, second)]
    blur_m = 0.0
    if "velocity" in kinds:
        radar = (first if first.kind == "velocity" else second).log
        edges_m = radar.depth_m[np.flatnonzero(np.diff(radar.values))]
        blur_m = 0.4 * float(np.median(np.diff(edges_m))) if len(edges_m) > 2 else 0.0
    elif "envelope" in how:
        trace = (first if first.kind == "trace" else second).log
        crossings = int(np.sum(np.diff(trace.values > np.median(trace.values))))
        blur_m = 0.4 * float(np.ptp(trace.depth_m)) / max(crossings, 1)
    ties_m: np.ndarray = np.empty((0, 2))
    if ties:
        ties = ties.named_in_order(_UNTIED, _TIED)
        ties_m = np.column_stack([ties.numbers(_UNTIED), ties.numbers(_TIED)])
        ties_m = np.unique(ties_m[np.isfinite(ties_m).all(axis=1)], axis=0)
    # Radar depths are off by metres, where two cores can differ by half their length.
    is_radar = bool(kinds & {"velocity", "trace"})
    if (is_radar or kinds == {"density"}) and shift_m is None and not len(ties_m):
        shift_m = max(8.0, 0.02 * float(first.log.depth_m[-1])) * (1 if is_radar else 1.5)
        note("Shifts are limited to {:.0f} m, as suits two measurements of one site.", [shift_m])
    # Tie points hold a warp between two sites, as matched peaks do.
    of_cores = _BETWEEN_SITES if len(ties_m) > 1 else 1.0
    return Pairing(
        first.log,
        second.log,
        (how[0], how[1]),
        stretch or (0.15 if is_radar else 0.3 if kinds == {"density"} else of_cores),
        shift_m,
        blur_m,
        ties_m,
        _SAME_SURFACE_M if is_radar else SURFACES_APART_M,
        peak_stretch=0.0 if stretch else _BETWEEN_SITES,
        turn_rad=0.0 if kinds == {"trace"} else None,
    )


def firn_loss(table: Table, frequency_khz: float) -> np.ndarray:
    """The loss factor of each row, from its own column or from conductivity."""
    if table.has(LOSS_FACTOR) and CONDUCTIVITY.key not in table.choices:
        return table.numbers(LOSS_FACTOR)
    stated = table.stated_unit(table.find(CONDUCTIVITY), CONDUCTIVITY)
    if not units.identify(stated, units.CONDUCTIVITY):
        table.warn(
            "the conductivity's unit ({}) was taken as µS/m. If it is not, set {} to "
            "conductivity=<column> [S/m].",
            [stated or "not given", table.setting],
        )
    return loss_factor(table.numbers(CONDUCTIVITY), frequency_khz)
