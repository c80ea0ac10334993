"""Probe depths beside picks, as a velocity model of the snow and its report."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ...figures.depths import probe_figure
from ...formats.columns import quantities as q
from ...formats.columns.coordinates import located, points_of
from ...formats.columns.pick_table import PickTable
from ...formats.columns.single_core import downwards
from ...formats.columns.table import Table
from ...formats.crs import ground_metres, is_projected
from ...geophysics.budget import with_rest
from ...geophysics.constants import CONFIDENT, LIGHT_M_US, WATER_VELOCITY_M_US
from ...geophysics.errors import FirnlineError, concerning
from ...geophysics.feedback import note, warn
from ...geophysics.firn.ice import Ice
from ...geophysics.firn.mixing import density_from_velocity
from ...geophysics.firn.probes import ProbeFit, fit_probes
from ...geophysics.firn.snow import DENSEST_DRY_KG_M3, water_percent_in_snow, wet_snow
from ...geophysics.firn.velocity_model import VelocityModel
from ...geophysics.numerics import known_median
from ...geophysics.wording import worded
from ..core.report import Report, rounded, with_error

_NEAREST_PICKS = 5
_PROBED = replace(
    q.DEPTH, pattern=r"depth|^hs$|probe|tiefe|schneehöhe|profond|dybde|djup", unless="twt"
)


@dataclass(frozen=True)
class Probed:
    fit: ProbeFit
    model: VelocityModel
    density_kg_m3: float
    density_sd_kg_m3: float


def _beside(probes: Table, picks: PickTable, reach_m: float) -> tuple[np.ndarray, np.ndarray]:
    """For each probe, the mean time and antenna separation of the nearest picks within reach."""
    points = points_of(probes)
    probes_m = np.nan_to_num(ground_metres(points, probes.crs or picks.crs), nan=1e12)
    away_m, rows = cKDTree(ground_metres(picks.points, picks.crs)).query(
        probes_m, range(1, min(_NEAREST_PICKS, len(picks)) + 1)
    )
    weight = (away_m <= reach_m) / (away_m**2 + (reach_m / 100) ** 2)
    if far := np.sum(away_m[:, 0] > reach_m):
        warn(
            "{} of {} probes have no pick within {MAX_DISTANCE}, and were left out.",
            [far, len(points)],
        )
    columns = (
        picks.twtt_ns - picks.air_ns,
        np.nan_to_num(picks.antenna_separation_m) * (picks.air_ns == 0),
    )
    twtt_ns, separation_m = (
        np.sum(weight * column[rows], axis=1) / weight.sum(axis=1) for column in columns
    )
    return twtt_ns, separation_m


def _probed_m(probes: Table, twtt_ns: np.ndarray) -> np.ndarray:
    """With no unit stated, the one in which the snow is neither faster than light nor water."""
    index = probes.find(_PROBED)
    values = downwards(probes.measurements(index), probes.source)
    stated = probes.known_unit(index, _PROBED)
    speeds = {
        unit: 2000 * known_median(_PROBED.units[unit] * values / twtt_ns)
        for unit in ([stated] if stated else ["m", "cm", "mm"])
    }
    if np.isnan(twtt_ns).all():
        return values
    for unit, velocity_m_us in speeds.items():
        if WATER_VELOCITY_M_US < velocity_m_us < LIGHT_M_US:
            note("{}: the depth is column {}, in {}.", [probes.source, probes.label(index), unit])
            return values * _PROBED.units[unit]
    raise probes.error(
        worded("its depths give {:.3g} m/µs, which no snow has.", [next(iter(speeds.values()))]),
        probes.unit_advice(index, _PROBED),
    )


def probed(
    probes: Table,
    picks: PickTable,
    horizon: str,
    reach_m: float,
    bias_sd_m: float,
    pit_kg_m3: float | None,
) -> Probed:
    """Probes with no CRS of their own are in that of the picks."""
    is_usable = (picks.trust >= CONFIDENT) & np.isfinite(picks.twtt_ns + picks.points[:, 0])
    if not len(picks := picks.take(is_usable & (picks.horizon == horizon))):
        raise FirnlineError(
            "{} has no confident pick of '{}' with a position. Check {HORIZON}.",
            [picks.source, horizon],
        )
    is_bare = not probes.crs and probes.has(q.EASTING) and is_projected(picks.crs)
    probes = located(probes, picks.crs) if is_bare else located(probes)
    twtt_ns, separation_m = _beside(probes, picks, reach_m)
    depth_m = _probed_m(probes, twtt_ns)
    used = (depth_m > 0) & (twtt_ns > 0)
    with concerning(probes.source):
        fit = fit_probes(twtt_ns[used], depth_m[used], separation_m[used], bias_sd_m)
        if not fit.velocity_m_us < LIGHT_M_US:
            raise FirnlineError(
                "the snow comes out faster than light. Check the picks' time zero and antenna "
                "separation."
            )
    for row, miss_m in zip(np.flatnonzero(used)[fit.is_stray], fit.miss_m[fit.is_stray]):
        warn("Probe {} is {:+.2f} m from the radar's depth, and was left out.", [row + 1, -miss_m])
    snow, deepest_m = Ice(fit.velocity_m_us, fit.velocity_sd_m_us), float(fit.probed_m.max())
    if pit_kg_m3:
        return Probed(fit, wet_snow(snow, pit_kg_m3, deepest_m), pit_kg_m3, np.nan)
    around = density_from_velocity(snow.velocity_m_us + snow.velocity_sd_m_us * np.r_[0, -1, 1])
    if around[0] > DENSEST_DRY_KG_M3:
        warn(
            "As dry snow, {:.0f} m/µs would be {:.0f} kg/m³, so it is probably wet. The depths "
            "hold, but for the mass, calibrate again with a {SNOW_DENSITY}.",
            [snow.velocity_m_us, around[0]],
        )
        around *= np.nan
    return Probed(
        fit, VelocityModel.uniform(snow, deepest_m), around[0], (around[1] - around[2]) / 2
    )


def probe_report(found: Probed) -> Report:
    report, fit, is_weighed = Report(), found.fit, np.isfinite(found.model.density_kg_m3[0])
    numbers = {
        "Probes used": str(np.sum(~fit.is_stray)),
        "Velocity": with_error(fit.velocity_m_us, fit.velocity_sd_m_us, "m/µs"),
        "Density, as weighed" if is_weighed else "Density, if the snow is dry": with_error(
            found.density_kg_m3, found.density_sd_kg_m3, "kg/m³"
        ),
        "RMS miss of a probe that is left out": rounded(fit.rmse_m, "m"),
    }
    if is_weighed:
        water = water_percent_in_snow(fit.velocity_m_us, found.density_kg_m3)
        numbers["Liquid water, by volume"] = f"{water:.1f} %"
    report.numbers("Result", numbers)
    scatter = {"the probes' scatter": fit.scatter_sd_m_us}
    causes = with_rest(scatter, "what all probes or picks are off by", fit.velocity_sd_m_us)
    report.budget("the velocity", causes, "m/µs")
    report.figure(
        "Each probe against the radar's depth, by the other probes' velocity.", probe_figure, fit
    )
    report.assume("The snow has one mean velocity throughout. Density follows by Looyenga's law.")
    return report
