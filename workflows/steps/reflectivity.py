"""Picks' powers to attenuation, by line or in windows, and to a report."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...figures.reflectivity import power_figure
from ...figures.results import points_figure
from ...formats import schemas
from ...formats.columns.conversion import zeros_m
from ...formats.columns.pick_table import PickTable
from ...geophysics.constants import BED
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import steps, warn
from ...geophysics.geodesy import path_length_m, to_geocentric
from ...geophysics.numerics import members, robust_sd
from ...geophysics.radar.attenuation import (
    Attenuation,
    Powers,
    attenuation_from_bed,
    attenuation_from_layers,
    pooled,
    spreading_db,
)
from ..core.report import Report, with_error
from ..core.results import Layer

_USEFUL_SD_DB_KM = 12.0  # a guess is as good
_LEAST_TREND_DB = 1.0  # of reflectivity with depth, that relief must be able to outweigh
_MOST_WINDOWS = 2000


@dataclass(frozen=True)
class Heard:
    """Picks with a power and a depth, in the order of the lines, and how far along each is."""

    picks: PickTable
    echoes: Powers
    along_m: np.ndarray

    def fit(self, rows: np.ndarray, source: str) -> Attenuation:
        rows = rows[(self.picks.horizon[rows] == BED) == (source == BED)]
        if source == BED:
            return attenuation_from_bed(self.echoes.take(rows))
        return attenuation_from_layers(self.echoes.take(rows), self.picks.horizon[rows])


def heard_in(picks: PickTable) -> Heard:
    if not np.isfinite(picks.power_db).any():
        raise FirnlineError(
            "{} has no power_db. Picks have none if their line had AGC, or a gain in another "
            "program, since that cannot be undone: process the raw line without it, and track "
            "that. A table with powers is given here directly, not through {import_picks}.",
            [picks.source],
        )
    rows = np.flatnonzero(np.isfinite(picks.power_db) & (picks.depth_m > 0))
    if not len(rows):
        raise FirnlineError("{} has no depths. Run {depth_convert} first.", [picks.source])
    picks = picks.take(rows)
    points_m = to_geocentric(*picks.geographic()) if picks.crs else picks.points[:, :2]
    along_m, order, number = np.zeros(len(picks)), [], np.zeros(len(picks))
    for count, line in enumerate(members(picks.line).values()):
        line = line[np.lexsort((picks.distance_m[line], picks.trace[line]))]
        ways = picks.distance_m[line], path_length_m(points_m[line]), np.arange(len(line))
        along_m[line], number[line] = next(way for way in ways if np.isfinite(way).all()), count
        order.append(line)
    if not np.isfinite(points_m).all():  # the lines are then laid end to end
        points_m = np.c_[along_m + number * 2 * np.ptp(along_m)]
    depth_m = picks.depth_m + zeros_m(picks.conversion)
    sd_m, shared_m = np.nan_to_num([picks.depth_sd_m, picks.shared_sd_m])
    lost_db, deeper_db = (spreading_db(depth_m + step_m, picks.air_ns) for step_m in (0, 1))
    sd_m = np.sqrt(np.maximum(sd_m**2 - shared_m**2, 0))
    echoes = Powers(points_m, depth_m, sd_m, picks.power_db + lost_db, deeper_db - lost_db)
    rows = np.concatenate(order)
    return Heard(picks.take(rows), echoes.take(rows), along_m[rows])


def whole_survey(heard: Heard, source: str) -> tuple[str, Attenuation]:
    """`source` may be "auto": the bed, if it has relief enough."""
    rows = np.arange(len(heard.picks))
    fits = {each: heard.fit(rows, each) for each in (BED, "layers") if source in (each, "auto")}
    useful = [
        each
        for each, fit in fits.items()
        if fit.fit_sd_db_km + fit.unseen_sd_db_km(_LEAST_TREND_DB) < _USEFUL_SD_DB_KM
    ]
    if not useful:
        raise FirnlineError(
            "{}: the echoes' depths vary too little, against the scatter of their power, to show "
            "the attenuation. It needs a bed with relief, or three or more layers far apart. Set "
            "{ATTENUATION} to a value from elsewhere.",
            [heard.picks.source],
        )
    fit = fits[useful[0]]
    if fit.db_km + fit.fit_sd_db_km < 0:
        raise FirnlineError(
            "{}: the echoes fade less than spreading alone makes them ({:.1f} dB/km). Their power "
            "has had a gain, or the deep bed is the bright one. Use data with no gain, or in the "
            "second case set {ATTENUATION}.",
            [heard.picks.source, fit.db_km],
        )
    apart_sd = np.linalg.norm([each.sd_db_km(_LEAST_TREND_DB) for each in fits.values()])
    if len(useful) > 1 and fits["layers"].db_km - fit.db_km > 2 * apart_sd:
        warn(
            "The bed gives {:.1f} dB/km, and the colder layers {:.1f}. The deep bed is probably "
            "the bright one, and its reflectivity too low here. Set {SOURCE} to layers.",
            [fit.db_km, fits["layers"].db_km],
        )
    if useful[0] != BED and BED in heard.picks.horizon:
        warn("The attenuation is that among the layers. The warmer ice below them loses more.")
    return useful[0], fit


def along_lines(
    heard: Heard, source: str, whole: Attenuation, window_m: float | None, trend_db: float
) -> np.ndarray:
    """Each pick's attenuation and its error. Windows overlap by half."""
    lines, centres, fits = list(members(heard.picks.line).values()), [], []
    lengths_m = [np.ptp(heard.along_m[line]) for line in lines]
    if window_m and 2 * sum(lengths_m) / window_m > _MOST_WINDOWS:
        raise FirnlineError(
            "{WINDOW} is too short for {:.0f} km of lines. Raise it.", [sum(lengths_m) / 1000]
        )
    for line, length_m in steps(zip(lines, lengths_m)):
        along_m, half_m = heard.along_m[line], min(window_m or np.inf, length_m) / 2
        count = int(np.ceil(length_m / half_m - 1)) if half_m else 1
        centres.append(np.linspace(along_m.min() + half_m, along_m.max() - half_m, count))
        fits += [
            heard.fit(line[np.abs(along_m - at_m) <= 1.001 * half_m], source)
            for at_m in centres[-1]
        ]
    by_line = np.split(
        pooled(fits, whole, trend_db), np.cumsum(list(map(len, centres)))[:-1], axis=1
    )
    found = np.empty((2, len(heard.picks)))
    for line, at_m, values in zip(lines, centres, by_line):
        found[:, line] = [np.interp(heard.along_m[line], at_m, each) for each in values]
    return found


def reflectivity_layer(heard: Heard, attenuation_db_km: np.ndarray, common_db_km: float) -> Layer:
    """Of the bed; or of the layers, if there is no bed. It is relative to their median."""
    is_bed = heard.picks.horizon == BED
    rows = np.flatnonzero(is_bed | ~is_bed.any())
    picks, echoes, (value, sd) = (
        heard.picks.take(rows),
        heard.echoes.take(rows),
        attenuation_db_km[:, rows],
    )
    level_db = echoes.reflectivity_db(value)
    steps_db = np.concatenate([np.diff(level_db[each]) for each in members(picks.horizon).values()])
    errors_db = (
        np.full(len(rows), robust_sd(steps_db) / np.sqrt(2) if len(steps_db) else 0),
        2 * sd * (echoes.depth_m - np.median(echoes.depth_m)) / 1000,
        # An attenuation of its own moves a part of the survey against the rest.
        2 * np.minimum(sd, np.abs(value - common_db_km)) * echoes.depth_m / 1000,
    )
    added = {"attenuation_db_km": value, "attenuation_sd_db_km": sd}
    added |= {
        "reflectivity_db": level_db - np.median(level_db),
        "reflectivity_sd_db": np.linalg.norm(errors_db, axis=0),
    }
    return Layer.of(schemas.REFLECTIVITY, picks.columns | added, picks.points, picks.crs)


def reflectivity_report(
    heard: Heard, layer: Layer, source: str, fit: Attenuation, trend_db: float
) -> Report:
    report, is_bed = Report(), heard.picks.horizon == BED
    numbers = {
        "One way, over the whole survey": with_error(fit.db_km, fit.sd_db_km(trend_db), "dB/km"),
        "From": source,
    }
    if fit.patch_db:
        numbers["Two kinds of bed, fitted apart, differ by"] = f"{fit.patch_db:.1f} dB"
    report.numbers("Attenuation", numbers)
    if np.isfinite(fit.span_m):
        errors = {
            "The fit": fit.fit_sd_db_km,
            "Reflectivity that goes with depth": fit.unseen_sd_db_km(trend_db),
        }
        report.budget("the attenuation", errors, "dB/km")
    caption = "Power against depth, with spreading taken out, and the reflectivity along the lines."
    report.figure(
        caption,
        power_figure,
        heard.echoes.take(is_bed if is_bed.any() and source != "layers" else ~is_bed),
        fit.db_km,
        layer["reflectivity_db"],
        layer["reflectivity_sd_db"],
    )
    if np.isfinite(layer.shapes).any():  # type: ignore[arg-type]
        report.figure(
            "The reflectivity.",
            points_figure,
            layer.shapes,
            layer["reflectivity_db"],
            "Relative reflectivity (dB)",
        )
    depth_km = np.median(layer["depth_m"]) / 1000
    report.assume(
        "All lines were recorded with the same power and receiver gain, and the bed is a mirror.",
        "A bed that brightens gradually with depth passes for less attenuation, and an attenuation "
        f"that is off by 1 dB/km over some stretch passes there for {depth_km * 2:.1f} dB of "
        "reflectivity.",
        "Reflectivity is relative to the survey's median. A wet bed is some 10 to 15 dB brighter "
        "than a frozen one, but roughness, slope and crevasses dim either.",
    )
    return report
