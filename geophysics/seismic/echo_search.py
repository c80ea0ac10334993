"""The search for the bed's echo: waves from one point below, stacked across the whole spread.

Each trace is divided by the level of what surrounds it in time. Without an echo, the power of their
stack is then exponentially distributed, which says how often chance would give as much.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np
from scipy import fft
from scipy.ndimage import maximum_filter1d, uniform_filter1d

from ..feedback import checkpoint, without_progress
from ..numerics import clipped
from ..threads import threaded
from .image_point import heading_of, spread_axes

_LOWEST_HZ, _BAND_STEP = 25.0, 1.6
_ABOVE_FIRST_ARRIVALS = 1.7  # an echo is hardly higher in frequency than the direct wave
_LEVEL_CYCLES, _GUARD_CYCLES = 5.0, 1.2  # the level is taken over so many, this far to either side
_LOUDEST = 4.0  # times the level: no single trace counts for more
_WORTH_A_LOOK, _OUTSTANDING = 5.0, 1.8  # a power; and the most that a trace has of the weaker ones'
_STEPS_A_CYCLE = 4
_MOST_DIRECTIONS, _AT_ONCE = 1500, 2**17
_SLOWER = (1.0, 0.93, 0.86, 0.79)  # firn makes the moveout that of a slower medium
_STEEPEST_DEG, _USUAL_DIP_DEG = 50.0, 12.0
_GRAZING = 0.96  # the sine of the flattest ray: waves that stay in the firn come flatter
_AS_GOOD = 0.55  # of the best echo's power: an earlier one with this much is the bed
_GHOST_MS = 45.0  # so soon after an echo come its ghost from the surface, and its ringing
_SHEAR, _SLOWEST_M_MS = 0.62, 0.3  # of the P velocity; and in snow
_MOST_TRACES = 0.6
_MOST_ECHOES, _SAME_CYCLES = 25, 1.0
_TRUE_OTHERS, _RUNNERS_UP = 1, 10  # of the other echoes, the best may be a multiple
_STEEP_SINE = 0.7  # of the ray from a level bed: only flatter ones can be mistaken for a P wave
_STEADY = 1.5  # the stack around an echo has this power by chance
SURE = 0.01  # the chance below which an echo is not in doubt
_SAME_WAVE_CYCLES = 1.2  # picks this near a slow wave may have skipped along it
_WEAKER = 0.3  # the quantile of the traces that stands for the weaker ones
_FASTEST_DIRECT = 1.03  # of the P velocity, which is only roughly known
_LEAST_WINDOW = 0.02  # of the record: even a narrow window was chosen with the record in view


@dataclass(frozen=True)
class Spread:
    """Traces on `time_ms`, which counts from the shot, and their places in metres from it.

    Nothing before `clear_ms` on each trace is searched.
    """

    traces: np.ndarray
    time_ms: np.ndarray
    points_m: np.ndarray
    clear_ms: np.ndarray
    velocity_m_ms: float

    @property
    def dt_ms(self) -> float:
        return float(self.time_ms[1] - self.time_ms[0])

    @cached_property
    def offset_m(self) -> np.ndarray:
        return np.linalg.norm(self.points_m, axis=1)

    @cached_property
    def beyond_middle_m(self) -> np.ndarray:
        return self.offset_m - np.median(self.offset_m)


@dataclass(frozen=True)
class Echo:
    """`time_ms` is at its strongest on each trace. `power` is in units of the noise's.

    So many as good are expected of the noise alone, and `chance` so many with all other waves.
    """

    time_ms: np.ndarray
    frequency_hz: float
    power: float
    by_noise: float = 1.0
    chance: float = 1.0

    @cached_property
    def mean_ms(self) -> float:
        return float(self.time_ms.mean())


def in_band(traces: np.ndarray, dt_ms: float, centre_hz: float, octaves: float = 0.5) -> np.ndarray:
    """The analytic signal through a filter that is a bell in the logarithm of frequency."""
    size = fft.next_fast_len(traces.shape[1] + int(4000 / (centre_hz * dt_ms)))
    frequency_hz = np.maximum(fft.fftfreq(size, dt_ms / 1000), 1e-9)
    gain = 2 * np.exp(-((np.log2(frequency_hz / centre_hz) / octaves) ** 2) / 2)
    return fft.ifft(fft.fft(traces, size) * gain)[:, : traces.shape[1]]


def levels(signal: np.ndarray, cycle: float) -> np.ndarray:
    """The RMS just before each sample or just after it, whichever is less."""
    power, samples = np.abs(signal) ** 2, signal.shape[1]
    mean = np.abs(uniform_filter1d(power, int(_LEVEL_CYCLES * cycle) | 1))
    away = int((_GUARD_CYCLES + _LEVEL_CYCLES / 2) * cycle)
    mean = np.pad(mean, ((0, 0), (away, away)), constant_values=np.inf)
    quieter = np.minimum(mean[:, :samples], mean[:, 2 * away :])
    # A pulse's own far tails must not stand out of the silence beyond them.
    tails = maximum_filter1d(power, int(4 * cycle) | 1) / _LOUDEST**2
    return np.sqrt(np.maximum(quieter, tails)) + 1e-30


def _directions(points_m: np.ndarray, wavelength_m: float) -> np.ndarray:
    """Unit vectors into the ice, close enough that the spread cannot tell neighbours apart."""
    extents_m, axes = spread_axes(np.vstack([points_m] * 3) * [1, 1, 0])
    halves = np.floor(12 * extents_m[:2] / wavelength_m + 0.7)
    halves *= min(1.0, (_MOST_DIRECTIONS / np.prod(2 * halves + 1)) ** 0.5)
    grid = np.meshgrid(*(np.linspace(-1, 1, 2 * int(half) + 3)[1:-1] for half in halves))
    level = np.column_stack([axis.ravel() for axis in grid])
    level = level[np.sum(level**2, axis=1) < _GRAZING**2]
    return level @ axes[:2] - np.sqrt(1 - np.sum(level**2, axis=1))[:, None] * [0, 0, 1]


def _at_times(spread: Spread, unit: np.ndarray, time_ms: np.ndarray) -> np.ndarray:
    """The nearest samples to times that are indexed by trial, trace and time."""
    sample = time_ms * (1 / spread.dt_ms)
    sample += 0.5 - float(spread.time_ms[0]) / spread.dt_ms
    flat = clipped(sample, 0, unit.shape[1] - 1).astype(np.intp)
    flat += unit.shape[1] * np.arange(len(unit))[:, None]
    return unit.take(flat, mode="wrap")  # which spares a check


def _stack_power(values: np.ndarray) -> np.ndarray:
    """Of values by direction, trace and time. A wave on only a few traces is cut down."""
    count = values.shape[1]
    stack = values.sum(axis=1)
    power = (stack.real**2 + stack.imag**2) / count
    direction, time = np.nonzero(power > _WORTH_A_LOOK)
    strong = values[direction, :, time]
    size = np.abs(strong) + np.float32(1e-30)
    rank = _WEAKER * (count - 1)  # `np.quantile` is slow on such short rows
    low, high = np.sort(size)[:, [int(rank), int(np.ceil(rank))]].T
    most = _OUTSTANDING * np.maximum(low + rank % 1 * (high - low), 1)[:, None]
    power[direction, time] = (
        np.abs(np.sum(strong * np.minimum(most / size, 1), axis=1)) ** 2 / count
    )
    return power


def _steep_deg(aside_m: np.ndarray, down_m: np.ndarray) -> np.ndarray:
    """The angle from straight down: to 0.01° as far as 50°, and three times sooner than arctan2."""
    half = aside_m / (np.sqrt(aside_m**2 + down_m**2) + down_m + np.float32(1e-3))
    half2 = np.minimum(half, 1) ** 2
    return np.float32(360 / np.pi) * half * (15 + 4 * half2) / (15 + 9 * half2)  # after Padé


def _scan(
    spread: Spread, unit: np.ndarray, cycle_ms: float, velocity_m_ms: float, middle_ms: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
    """For each time in the middle of the spread: the stack's power in the best direction, less the
    handicap of its dip; its times on the traces; the number of directions that count; and, at the
    ice's own velocity, the usual power in them.
    """
    centre_m, count, heading = spread.points_m.mean(axis=0), len(unit), heading_of(spread.points_m)
    offsets_ms = (spread.points_m - centre_m) / velocity_m_ms
    directions = _directions(spread.points_m, velocity_m_ms * cycle_ms)
    across_ms = (directions @ offsets_ms.T).astype(np.float32)
    apart_ms2 = np.sum(offsets_ms**2, axis=1)[:, None]
    centre, towards = centre_m.astype("f4")[:, None, None], directions.T.astype("f4")[..., None]
    parts, chunks = [], len(directions) * len(middle_ms) * count // _AT_ONCE + 1
    for times_ms in np.array_split(middle_ms, min(chunks, len(middle_ms))):
        checkpoint()
        range_m = velocity_m_ms * times_ms
        time_ms = across_ms[..., None] * (-2 * times_ms).astype(np.float32)
        time_ms += (times_ms**2 + apart_ms2).astype(np.float32)
        time_ms = np.sqrt(np.abs(time_ms, out=time_ms), out=time_ms)
        power = _stack_power(_at_times(spread, unit, time_ms))
        east_m, north_m, up_m = centre + towards * range_m.astype(np.float32)
        # A line of geophones cannot tell how far aside the image is, so that is no demerit.
        along_m = np.abs(east_m * float(heading[0]) + north_m * float(heading[1]))
        aside_m = along_m if heading.any() else np.sqrt(east_m**2 + north_m**2)
        dip_deg = _steep_deg(aside_m, -up_m)
        handicap = np.where(dip_deg < _STEEPEST_DEG, dip_deg / _USUAL_DIP_DEG, np.inf)
        merit, each = power - handicap, np.arange(len(times_ms))
        best, counted = merit.argmax(axis=0), np.exp(-handicap).sum(axis=0)
        usual = np.median(power, axis=0) if velocity_m_ms == spread.velocity_m_ms else 0 * each
        parts.append((merit[best, each], time_ms[best, :, each], counted, usual))
    return tuple(map(np.concatenate, zip(*parts)))  # type: ignore[return-value]


def _slow_power(spread: Spread, unit: np.ndarray, echo: Echo) -> float:
    """That of the best wave along the surface that most of the echo's picks could lie on.

    By skipping cycles, a shear or surface wave can pass for one from below. So can the direct wave
    of a hammer's bounce.
    """
    offset_m, aside_m, cycle_ms = spread.offset_m, spread.beyond_middle_m, 1000 / echo.frequency_hz
    step = cycle_ms / (6 * max(np.abs(aside_m).max(), 1.0))
    is_steep = offset_m.mean() < _STEEP_SINE * spread.velocity_m_ms * echo.mean_ms
    fastest_m_ms = spread.velocity_m_ms * (_FASTEST_DIRECT if is_steep else _SHEAR)
    slowness = np.arange(1 / fastest_m_ms, 1 / _SLOWEST_M_MS, step)[:60]
    middle_ms = np.median(echo.time_ms) + cycle_ms * np.arange(-3, 4) / 3
    time_ms = middle_ms + slowness[:, None, None] * aside_m[:, None]
    near = (
        np.mean(np.abs(time_ms - echo.time_ms[:, None]) < _SAME_WAVE_CYCLES * cycle_ms, axis=1)
        > _MOST_TRACES
    )
    if not near.any():
        return 0.0
    time_ms = np.moveaxis(time_ms, 1, 2)[near][..., None]
    return float(_stack_power(_at_times(spread, unit, time_ms)).max())


def _lasting_power(spread: Spread, unit: np.ndarray, echo: Echo) -> float:
    """That of the same stack just before or after the echo. Hum stacks too, but all the time."""
    lags_ms = 1000 / echo.frequency_hz * (_GUARD_CYCLES + np.linspace(0.8, _LEVEL_CYCLES, 10))
    time_ms = echo.time_ms[:, None] + np.array([[-lags_ms], [lags_ms]])
    values = _at_times(spread, unit, time_ms)
    power = np.abs(values.sum(axis=1)) ** 2 / len(unit)
    heard = np.mean(values != 0, axis=(1, 2)) > _MOST_TRACES
    return float(min(power[heard].mean(axis=1), default=0.0))


def _band_echoes(spread: Spread, frequency_hz: float) -> tuple[list[Echo], float]:
    """The best of each few cycles, and the number of independent trials."""
    cycle_ms = 1000 / frequency_hz
    signal = in_band(spread.traces, spread.dt_ms, frequency_hz)
    unit = (signal / levels(signal, cycle_ms / spread.dt_ms)).astype(np.complex64)
    unit[spread.time_ms < spread.clear_ms[:, None] + cycle_ms / 2] = 0
    unit[:, spread.time_ms > spread.time_ms[-1] - cycle_ms] = 0
    first_ms = float(spread.clear_ms.min()) + cycle_ms
    middle_ms = np.arange(first_ms, spread.time_ms[-1], cycle_ms / _STEPS_A_CYCLE)
    if not len(middle_ms):
        return [], 0.0
    reach_m = np.linalg.norm(spread.points_m - spread.points_m.mean(axis=0), axis=1).max()
    found, trials, noise = [], 0.0, 1.0
    for share in _SLOWER:
        velocity_m_ms = share * spread.velocity_m_ms
        # Only early echoes on long spreads are curved enough for the velocity to matter.
        bend_ms = (reach_m / spread.velocity_m_ms) ** 2 / (2 * middle_ms) * (share**-2 - 1)
        times_ms = middle_ms[(bend_ms > cycle_ms / 5) | (share == 1)]
        if not len(times_ms):
            break
        power, time_ms, directions, usual = _scan(spread, unit, cycle_ms, velocity_m_ms, times_ms)
        if share == 1:  # neighbouring traces may share their noise
            noise = max(1.0, float(np.median(usual)) / np.log(2))
        trials += float(directions.sum()) / _STEPS_A_CYCLE
        peaks = (power == maximum_filter1d(power, 3 * _STEPS_A_CYCLE + 1)) & (power > 1)
        found += [Echo(time_ms[n], frequency_hz, float(power[n])) for n in np.flatnonzero(peaks)]
    found = sorted(found, key=lambda echo: -echo.power)[:_MOST_ECHOES]
    return [
        replace(echo, power=echo.power / max(noise, _lasting_power(spread, unit, echo) / _STEADY))
        for echo in found
        if _slow_power(spread, unit, echo) < echo.power
    ], trials


def _distinct(echoes: list[Echo]) -> list[Echo]:
    """Strongest first, without those that are another in a different band."""
    kept: list[Echo] = []
    for echo in sorted(echoes, key=lambda found: -found.power):
        apart_ms = [np.abs(other.time_ms - echo.time_ms).min() for other in kept]
        if min(apart_ms, default=np.inf) > _SAME_CYCLES * 1000 / echo.frequency_hz:
            kept.append(echo)
    return kept


def _judged(echo: Echo, echoes: list[Echo], trials: float, share: float) -> Echo:
    """With its chances, in a window that is this `share` of the record.

    On a few geophones, unrelated waves often line up. The runners-up show how well they can.
    """
    others = [
        other.power for other in echoes if not -1e-9 < other.mean_ms - echo.mean_ms < _GHOST_MS
    ]
    by_noise = float(max(share * trials, 1.0) * np.exp(-echo.power))
    if len(others) <= _TRUE_OTHERS:
        return replace(echo, by_noise=by_noise, chance=by_noise)
    others = others[_TRUE_OTHERS:][:_RUNNERS_UP]
    # The gaps between the greatest of many exponential draws shrink as one over their rank.
    ranks = _TRUE_OTHERS + np.arange(1, len(others))
    scale = max(float(np.mean(-np.diff(others) * ranks)) if len(ranks) else 0.0, 1.0)
    by_waves = (_TRUE_OTHERS + len(others)) * np.exp((others[-1] - echo.power) / scale)
    return replace(echo, by_noise=by_noise, chance=max(by_noise, float(share * by_waves)))


def find_echo(
    spread: Spread, first_arrival_hz: float, window_ms: tuple[float, float] = (0.0, np.inf)
) -> Echo | None:
    """The earliest echo that is about as clear as the clearest. Later ones may be its ghost."""
    highest_hz = min(_ABOVE_FIRST_ARRIVALS * first_arrival_hz, 250 / spread.dt_ms)
    lowest_hz = max(min(_LOWEST_HZ, highest_hz / 2), first_arrival_hz / 6)
    bands = max(int(np.log(highest_hz / lowest_hz) / np.log(_BAND_STEP)) + 1, 1)
    with without_progress():
        bands_hz = [highest_hz / _BAND_STEP**n for n in range(bands)]
        scans = list(threaded(partial(_band_echoes, spread), bands_hz))
    echoes = _distinct([echo for in_one_band, _ in scans for echo in in_one_band])
    inside = [
        e for e in echoes if e.time_ms.max() > window_ms[0] and e.time_ms.min() < window_ms[1]
    ]
    if not inside:
        return None
    searched_ms = float(spread.clear_ms.mean()), float(spread.time_ms[-1])
    share = np.ptp(np.clip(window_ms, *searched_ms)) / max(np.ptp(searched_ms), spread.dt_ms)
    trials, share = sum(count for _, count in scans), float(np.clip(share, _LEAST_WINDOW, 1))
    inside = [_judged(echo, echoes, trials, share) for echo in inside]
    best = inside[0]
    rivals = [
        echo
        for echo in inside
        if echo.power >= _AS_GOOD * best.power
        and (echo.chance < SURE or best.mean_ms - echo.mean_ms < _GHOST_MS)
    ]
    return min(rivals, key=lambda echo: echo.mean_ms)
