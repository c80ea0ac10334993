"""Seismic shots solved together: one medium, their triggers, and lines that help each other."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

import numpy as np

from ...formats.columns.arrivals import firn_profile
from ...formats.columns.bed_points import PlacedShot
from ...formats.columns.table import Table
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note, stage, steps, warn
from ...geophysics.firn.depth import Depths, with_doubt
from ...geophysics.seismic import flags
from ...geophysics.seismic.bed_dip import BedPoint, bed_points, moveout_velocity, timing_scatter_s
from ...geophysics.seismic.cross_dip import Facet, cross_tilt
from ...geophysics.seismic.medium import ICE_M_S, Medium, choose_medium
from ...geophysics.seismic.trigger import Delay, column_delay, surface_delay, tell_of
from ...geophysics.wording import worded

Found = list[tuple[PlacedShot, BedPoint]]
_USUAL_PICK_S, _FINEST_PICK_S = 5e-4, 1e-5
_BEFORE_HEAD_WAVES = 0.75  # of the reflection's time: an earlier first break never met the bed
_BED_CURVATURE = 0.015  # the relative error of a moveout velocity, for a bed that is not plane
_NEIGHBOURS = 12
_DOUBTFUL_DIP_DEG = 30.0  # that of an echo that is no echo
_PAST_ICE_M_S = 100  # a moveout velocity may exceed any ice's by its own error
_FLAGGED = {
    flags.NOT_PLANE: "The reflector is not plane under shot {}. A few geophones are then solved in "
    "triangles, and many with wider errors.",
    flags.NO_CROSS_DIP: "The geophones of shot {} are in a line. That gives the distance to the "
    "bed and the dip along the line; the dip across it needs a crossing or parallel spread.",
    flags.DOUBTFUL_ECHO: "The echo of shot {} may be another wave. Look at its record.",
    flags.SMEARED: "The record of shot {} has no sharp onsets, as after a zero-phase filter.",
}
_CONTRADICTS_SDS = 3  # two velocities so many errors apart disagree


def _less(shot: PlacedShot, delay: Delay) -> PlacedShot:
    """With the delay taken off its times, so that its own is then zero."""
    if not delay.is_known:
        return shot
    sounding = replace(
        shot.sounding,
        time_s=shot.sounding.time_s - delay.time_s,
        common_sd_s=float(np.hypot(shot.sounding.common_sd_s, delay.sd_s)),
    )
    direct = shot.direct - [0, delay.time_s]
    return replace(shot, sounding=sounding, direct=direct[direct[:, 1] > 0], delay=Delay(0, 0))


def _by_column(shot: PlacedShot, medium: Medium) -> Delay:
    depth_m, (distance_m, time_s) = shot.sounding.shot_depth_m, shot.direct.T
    early = time_s < _BEFORE_HEAD_WAVES * np.min(shot.sounding.time_s, initial=np.inf)
    if not early.any():
        return Delay()
    expected_s = medium.direct_s(np.sqrt(np.abs(distance_m[early] ** 2 - depth_m**2)), depth_m)
    late_s = expected_s - distance_m[early] / medium.velocity_m_s
    speed_sd_s = np.median(expected_s) * medium.velocity_sd_m_s / medium.velocity_m_s / 2
    return column_delay(expected_s, time_s[early], late_s, speed_sd_s)


def _all_less(shots: list[PlacedShot], delays: list[Delay]) -> list[PlacedShot]:
    """Shots that do not show their delay take the usual one, with its spread."""
    known = np.array([(delay.time_s, delay.sd_s) for delay in delays if delay.is_known]).reshape(
        -1, 2
    )
    if not len(known):
        return shots
    usual_s, sd_s = np.median(known, axis=0)
    usual = Delay(usual_s, float(np.hypot(sd_s, np.std(known[:, 0]))))
    tell_of(usual if known[:, 1].any() else Delay())
    return [_less(shot, delay if delay.is_known else usual) for shot, delay in zip(shots, delays)]


def timed_in_medium(
    shots: list[PlacedShot],
    firn: Table | None,
    velocity_m_s: float | None,
    sd_m_s: float,
    delay_ms: float | None,
) -> tuple[list[PlacedShot], Medium]:
    """The shots less their trigger delays: as given, as stated, or as the first breaks show."""
    delays = [
        Delay(delay_ms / 1000, 0.0)
        if delay_ms is not None
        else shot.delay
        if shot.delay.is_known or shot.sounding.shot_depth_m
        else surface_delay(*shot.direct.T)
        for shot in shots
    ]
    shots = _all_less(shots, delays)
    direct = np.concatenate([np.empty((0, 2)), *(shot.direct for shot in shots)])
    profile, firn_sd_m_s = firn_profile(firn) if firn else (None, 0.0)
    medium = choose_medium(velocity_m_s, sd_m_s, profile, firn_sd_m_s, direct)
    if firn and not any(delay.is_known for delay in delays):
        shots = _all_less(shots, [_by_column(shot, medium) for shot in shots])
    return shots, medium


def with_time_errors(
    shots: list[PlacedShot], medium: Medium, given_ms: float | None
) -> list[PlacedShot]:
    usual_s = (given_ms or 0) / 1000
    if not usual_s and not all(np.all(shot.sounding.time_sd_s > 0) for shot in shots):
        scatter_s = timing_scatter_s([shot.sounding for shot in shots], medium)
        usual_s = max(scatter_s or _USUAL_PICK_S, _FINEST_PICK_S)
        note("Times with no error of their own were given {:.2g} ms.", [1000 * usual_s])

    def filled(shot: PlacedShot) -> PlacedShot:
        pick_sd_s = shot.sounding.time_sd_s
        sd_s = np.where((pick_sd_s > 0) & (not given_ms), pick_sd_s, usual_s)
        return replace(shot, sounding=replace(shot.sounding, time_sd_s=sd_s))

    return list(map(filled, shots))


def checked_by_moveout(
    shots: list[PlacedShot], medium: Medium
) -> tuple[Medium, tuple[float, float] | None]:
    """The medium, and the velocity that long spreads give. That only replaces an assumed one."""
    sure = [shot.sounding for shot in shots if flags.DOUBTFUL_ECHO not in shot.flag]
    found = moveout_velocity(sure, medium)
    is_assumed = flags.USUAL_VELOCITY in medium.flag
    if found:
        found = found[0], float(np.hypot(found[1], _BED_CURVATURE * found[0]))
        told = worded(
            "The moveout of the reflections gives {:.0f} ± {:.0f} m/s", [found[0], found[1]]
        )
        if abs(found[0] - medium.velocity_m_s) > _CONTRADICTS_SDS * np.hypot(
            found[1], medium.velocity_sd_m_s
        ):
            warn("{}, and {:.0f} was used. The bed may be curved.", [told, medium.velocity_m_s])
        elif is_assumed and ICE_M_S[0] < found[0] < ICE_M_S[1] + _PAST_ICE_M_S:
            weights = np.array([found[1], medium.velocity_sd_m_s]) ** -2.0
            velocity_m_s = float(np.average([found[0], medium.velocity_m_s], weights=weights))
            note("{}. With what ice usually has, {:.0f} m/s was used.", [told, velocity_m_s])
            flag = flags.without(medium.flag, flags.USUAL_VELOCITY)
            sd_m_s = float(weights.sum() ** -0.5)
            return replace(
                medium, velocity_m_s=velocity_m_s, velocity_sd_m_s=sd_m_s, flag=flag
            ), found
    if is_assumed:
        warn(
            "Nothing measures the velocity in ice, so {:.0f} ± {:.0f} m/s was assumed. Set "
            "{VELOCITY} if you know it.",
            [medium.velocity_m_s, medium.velocity_sd_m_s],
        )
    return medium, found


def _seen_from(shot: PlacedShot, other: PlacedShot, facet: Facet) -> Facet:
    """A facet of the other shot, in this one's metres."""
    ends_m = facet.point_m + np.array([[0, 0, 0], facet.heading, facet.normal])
    charge_m, *ends = shot.ground.to_metres(
        other.ground.to_map(np.vstack([facet.charge_m, ends_m]))
    )
    heading, normal = (ends[1] - ends[0]) * facet.heading.any(), ends[2] - ends[0]
    return replace(facet, charge_m=charge_m, point_m=ends[0], heading=heading, normal=normal)


def _with_cross_dips(found: Found, medium: Medium, method: str) -> Found:
    sure = [(s, b.facet) for s, b in found if b.facet and flags.DOUBTFUL_ECHO not in s.flag]
    if not sure:
        return found
    points_m = sure[0][0].ground.to_metres(
        np.vstack([shot.ground.to_map(facet.point_m[None]) for shot, facet in sure])
    )
    better = {}
    for number, (shot, facet) in steps(enumerate(sure)):
        apart_m = np.linalg.norm(points_m - points_m[number], axis=1)
        near = [sure[n] for n in np.argsort(apart_m)[:_NEIGHBOURS] if sure[n][0] is not shot]
        if facet.heading.any() and (
            tilt := cross_tilt(facet, [_seen_from(shot, *other) for other in near])
        ):
            with suppress(FirnlineError):
                (better[shot.name],) = bed_points(
                    replace(shot.sounding, cross_tilt=tilt), medium, method
                )
    if better:
        note("Other spreads nearby gave the dip across the line of {} shots.", [len(better)])
    return [(shot, better.get(shot.name, bed)) for shot, bed in found]


def _with_doubt(shot: PlacedShot, bed: BedPoint) -> BedPoint:
    """With the picker's flags, and errors that allow for a wrong echo."""
    errors_m = np.array([bed.depth_sd_m, bed.local_sd_m, bed.distance_sd_m])
    depths = Depths(np.full(3, bed.depth_m), errors_m, errors_m)
    depth_sd_m, local_sd_m, distance_sd_m = with_doubt(
        depths, np.full(3, shot.confidence)
    ).depth_sd_m
    doubt_deg = _DOUBTFUL_DIP_DEG * np.nan_to_num(1 - shot.confidence)
    return replace(
        bed,
        depth_sd_m=depth_sd_m,
        local_sd_m=local_sd_m,
        distance_sd_m=distance_sd_m,
        dip_sd_deg=float(np.hypot(bed.dip_sd_deg, doubt_deg)),
        flag=flags.joined(shot.flag, bed.flag),
    )


def solved(shots: list[PlacedShot], medium: Medium, method: str) -> tuple[Found, dict[str, str]]:
    """The bed points, and the reason for each shot that has none."""
    found, failed = [], {}
    with stage(0, 0.7):
        for shot in steps(shots):
            try:
                found += [(shot, bed) for bed in bed_points(shot.sounding, medium, method)]
            except FirnlineError as error:
                failed[shot.name] = str(error)
    with stage(0.7, 1):
        found = _with_cross_dips(found, medium, method)
    return [(shot, _with_doubt(shot, bed)) for shot, bed in found], failed


def warn_of_flags(found: Found, method: str) -> None:
    for flag, text in _FLAGGED.items():
        if names := dict.fromkeys(shot.name for shot, bed in found if flag in bed.flag):
            warn("{} The points are flagged '{}'.", [worded(text, [", ".join(names)]), flag])
    if others := dict.fromkeys(shot.name for shot, bed in found if bed.method != method):
        warn(
            "{} does not suit the geophones of shot {}. The field 'method' says what was used.",
            [method, ", ".join(others)],
        )


def warn_of_failed(failed: dict[str, str], found: Found) -> None:
    """With nothing found, that is an error."""
    for name, reason in failed.items():
        warn("Shot {} was left out: {}.", [name, reason])
    if not found:
        reasons = (worded("Shot {}: {}.", item) for item in list(failed.items())[:5])
        raise FirnlineError("No shot could be solved. {}", [" ".join(reasons)])
