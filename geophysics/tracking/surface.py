"""Whether a line was flown, and where the echo of the ice surface is."""

from __future__ import annotations

import numpy as np
from scipy.ndimage import gaussian_filter1d, uniform_filter1d

from ..constants import ICE_INDEX, LIGHT_M_NS, PLATFORMS, SURFACE
from ..errors import FirnlineError
from ..feedback import note, warn
from ..numerics import sample_rows
from ..radar.radargram import Radargram
from ..wording import worded
from .features import surface_features
from .power_image import PowerImage, TooShort
from .route import MAX_LOG_ODDS, around, likeliest_route
from .seeds import Seeds
from .timing import CREST_ROWS, time_crests
from .weights import current_weights

_RIVALS_DB = 10.0  # from the ground, no echo from the ice comes this near the direct wave
_RISE_DB = 15.0  # the surface stands so far above the air; a layer not, above those before it
_MIN_AIR_ROWS = 5.0  # any nearer, it cannot be told from the direct wave
# Radars that record power are flown this high at least. Anything earlier is ringing.
_LOWEST_SOUNDER_M, _LOWEST_SOUNDER_ROWS = 25.0, 10.0
_HIGHEST_IMPULSE_M = 150.0  # drones and helicopters stay below this
# The top of floating ice may be so much fainter than the water. Later echoes get this handicap.
_UNDER_WATER_DB, _LATER_NATS, _SMOOTHED_COLUMNS = 18.0, 15.0, 5
_FOLLOWS_HEIGHT = 0.5  # share of the echo's wobble that the antenna's height must explain
_WOBBLE_TRACES = (2, 25)  # faster is the noise of the GPS, and slower is terrain
_MIN_WOBBLE_ROWS = 0.1
_AGREES_ROWS, _MAY_DISAGREE = 5.0, 0.1  # pickers differ by less, and on fewer of the traces
_EXCERPT_TRACES = 1000  # enough to tell the platform by


def _starts_late(image: PowerImage) -> bool:
    """Whether the direct wave is cut off, from a record that starts within a drone's height."""
    start_m = (image.line.twtt_ns[0] - image.zero_ns) * LIGHT_M_NS / 2
    return bool(image.row_of(image.zero_ns) < -_MIN_AIR_ROWS and start_m < _HIGHEST_IMPULSE_M)


def _after_first_echo(image: PowerImage, first: int) -> np.ndarray:
    """The cells beyond the first echo that rises out of the air to near the loudest."""
    level_db = uniform_filter1d(image.level_db[:, first:], _SMOOTHED_COLUMNS, axis=0)
    is_echo = level_db > np.minimum.accumulate(level_db, axis=1) + _RISE_DB
    is_echo &= level_db > level_db.max(axis=1, keepdims=True) - _UNDER_WATER_DB
    end = np.where(is_echo.any(axis=1), first + is_echo.argmax(axis=1) + _MIN_AIR_ROWS, np.inf)
    return np.arange(image.level_db.shape[1]) > end[:, None]


def _first_row(image: PowerImage) -> int:
    last = image.level_db.shape[1] - 1
    return int(np.clip(image.row_of(image.zero_ns) + _MIN_AIR_ROWS, 0, last))


def _surface_rows(image: PowerImage, seeds: Seeds | None = None) -> np.ndarray:
    """The likeliest row of the surface in each column, supposing that the line was flown."""
    image = image.flown_over(None)
    log_odds = current_weights().surface.log_odds(image, surface_features)
    first = _first_row(image)
    # A high sounder's own pulse and its side lobes are loud too, and come before the surface.
    if not seeds and (_starts_late(image) or not image.line.had("detection")):
        log_odds -= np.float32(_LATER_NATS) * _after_first_echo(image, first)
    # There is a surface in every column: the only question is where.
    log_odds += MAX_LOG_ODDS / 2 - log_odds[:, first:].max(axis=1, keepdims=True)
    odds = np.exp(np.clip(log_odds, -MAX_LOG_ODDS, MAX_LOG_ODDS))
    odds[:, :first] = 0
    return likeliest_route(image, odds, seeds).row


def _timed(image: PowerImage, row: np.ndarray) -> np.ndarray:
    rough_ns = image.at_traces(image.twtt_of(row))
    found = time_crests(image.line, {"": rough_ns}, image.cycle_ns, CREST_ROWS * image.row_ns)
    return found[""].twtt_ns


def _is_loud(image: PowerImage, row: np.ndarray) -> bool:
    """Whether an echo rivals the transmitted pulse, and stands far above the air before it."""
    level_db, rows = image.level_db, np.arange(image.level_db.shape[1])
    echo_db = around(level_db, row, np.arange(-1, 2)).max(axis=1)
    before = rows < np.maximum(row[:, None] - 2, 1)
    loudest_db = np.max(level_db, axis=1, where=before, initial=-np.inf)
    air_rows = np.maximum(row[:, None] - 2, 0) * np.linspace(0.2, 1, 9)
    quiet_db = np.quantile(sample_rows(level_db, air_rows), 0.25, axis=1)
    return bool(
        np.median(loudest_db - echo_db) < _RIVALS_DB and np.median(echo_db - quiet_db) > _RISE_DB
    )


def _wobble_ns(line: Radargram, time_ns: np.ndarray) -> np.ndarray:
    """The quick changes of a time, on the traces that have a height."""
    known_ns = time_ns[np.isfinite(line.elevation_m)]
    return np.subtract(*(gaussian_filter1d(known_ns, n, mode="nearest") for n in _WOBBLE_TRACES))


def _follows_height(image: PowerImage, surface_ns: np.ndarray) -> bool:
    """Whether the echo comes later as the antenna bobs up, by the speed of light in air.

    From the ground, a bump delays the bed by nearly twice as much, and a layer not at all.
    """
    air_ns = 2 * image.line.elevation_m / LIGHT_M_NS
    echo, height = (_wobble_ns(image.line, time_ns) for time_ns in (surface_ns, air_ns))
    if len(height) < 2 * _WOBBLE_TRACES[1]:
        return False
    size, unexplained, in_ice = (
        np.median(np.abs(rest)) for rest in (echo, echo - height, echo - ICE_INDEX * height)
    )
    wobbles = size > _MIN_WOBBLE_ROWS * image.row_ns
    return bool(wobbles and unexplained < (1 - _FOLLOWS_HEIGHT) * min(size, in_ice))


def _shows_no_sign(image: PowerImage) -> bool:
    """Whether no echo at all could be loud or follow the height, so that none need be tracked."""
    first, level_db = _first_row(image), image.level_db
    lead_db = level_db[:, : max(first - 2, 1)].max(axis=1) - level_db[:, max(first - 1, 0) :].max(1)
    height_ns = _wobble_ns(image.line, 2 * image.line.elevation_m / LIGHT_M_NS)
    is_still = np.all(np.abs(height_ns) < _FOLLOWS_HEIGHT * _MIN_WOBBLE_ROWS * image.row_ns)
    return bool(is_still and np.median(lead_db) >= _RIVALS_DB)


def _height_m(image: PowerImage, surface_ns: np.ndarray) -> float:
    return float((np.median(surface_ns) - image.zero_ns) * LIGHT_M_NS / 2)


def _was_flown(line: Radargram) -> bool:
    """It takes two signs: a bed can be loud, and a hill can delay it."""
    start = max((len(line.amplitude) - _EXCERPT_TRACES) // 2, 0)
    try:
        image = PowerImage.of(line.part(start, start + _EXCERPT_TRACES).in_memory())
    except TooShort:
        return False
    if _shows_no_sign(image):
        return False
    row = _surface_rows(image)
    surface_ns, loud = _timed(image, row), _is_loud(image, row)
    height_m, row_m = _height_m(image, surface_ns), image.row_ns * LIGHT_M_NS / 2
    high = height_m > max(_LOWEST_SOUNDER_M, _LOWEST_SOUNDER_ROWS * row_m)
    if _follows_height(image, surface_ns):
        reason = worded("its first echo follows the antenna's height")
    elif loud and high and line.had("detection"):
        reason = worded("it holds power, and its first echo is as loud as the transmitted pulse")
    elif loud and _starts_late(image) and np.median(row) < -image.row_of(image.zero_ns):
        reason = worded("its record starts in silence, most of the way to its first echo")
    else:
        if loud and not line.had("background") and not line.had("gain"):
            warn(
                "{} was taken as recorded on the ground, but has an echo as loud as the direct "
                "wave. If it was flown about {:.0f} m up, set {PLATFORM} to air.",
                [line.name, height_m],
            )
        return False
    note(
        "{} was taken as flown about {:.0f} m above the ice: {}. If it was not, set {PLATFORM} to "
        "ground.",
        [line.name, height_m, reason],
    )
    return True


def _warn_if_grounded(image: PowerImage, row: np.ndarray, surface_ns: np.ndarray) -> None:
    """PLATFORM holds for a whole survey, and on the ground a layer will pass for the surface."""
    if not (_is_loud(image, row) or _follows_height(image, surface_ns)):
        height_m = _height_m(image, surface_ns)
        warn(
            "{} is taken as flown {:.0f} m up, as {PLATFORM} says. But that echo is faint, and "
            "does not follow the antenna's height. If the line was on the ground, its depths will "
            "be far too small: process flown lines on their own.",
            [image.line.name, height_m],
        )


def _completed(image: PowerImage, stated_ns: np.ndarray) -> np.ndarray:
    """The file's own surface, tracked where it has none. Warns if the echo is elsewhere."""
    known = np.flatnonzero(np.isfinite(stated_ns))
    tracked_ns = _timed(image, _surface_rows(image))
    apart = known[np.abs(tracked_ns - stated_ns)[known] > _AGREES_ROWS * image.row_ns]
    if len(apart) > _MAY_DISAGREE * len(known):
        warn(
            "{}: on {} traces the file puts the surface at about {:.0f} ns, but its echo seems to "
            "be at {:.0f} ns. The file's was kept. To change it, give seeds named '{}'.",
            [
                image.line.name,
                len(apart),
                np.median(stated_ns[apart]),
                np.median(tracked_ns[apart]),
                SURFACE,
            ],
        )
    if len(apart) and len(known) < len(stated_ns):
        tracked_ns = _timed(image, _surface_rows(image, Seeds(known, stated_ns[known])))
    return np.where(np.isnan(stated_ns), tracked_ns, stated_ns)


def with_surface(line: Radargram, platform: str = "auto", seeds: Seeds | None = None) -> Radargram:
    """The line with `surface_twtt_ns` on every trace if it was flown, and None if it was not.

    `platform` and `seeds` overrule the file, and the file overrules what the echoes suggest. What
    the history shows as settled is not looked into again.
    """
    if platform not in PLATFORMS:
        raise FirnlineError("'{}' is no platform. Choose {}.", [platform, ", ".join(PLATFORMS)])
    stated_ns = line.surface_twtt_ns
    before = "ground" if stated_ns is None else "air"
    if line.had(SURFACE) and platform in ("auto", before) and not seeds:
        return line
    if platform not in ("auto", before) and (line.had(SURFACE) or stated_ns is not None):
        warn(
            "{} came as recorded from the {}, which {PLATFORM} overrules. If Firnline migrated it "
            "so, process the imported survey again.",
            [line.name, before],
        )
    told = platform == "air" or seeds or stated_ns is not None
    if platform == "ground" or not (told or _was_flown(line)):
        return line.after(SURFACE, "at the antenna, on the ground", surface_twtt_ns=None)
    image = PowerImage.of(line)
    if seeds or stated_ns is None:
        tracked_ns = _timed(image, row := _surface_rows(image, seeds))
        if platform == "air" and not seeds:
            _warn_if_grounded(image, row, tracked_ns)
        return line.after(SURFACE, "tracked, from the air", surface_twtt_ns=tracked_ns)
    return line.after(
        SURFACE, "the file's, from the air", surface_twtt_ns=_completed(image, stated_ns)
    )
