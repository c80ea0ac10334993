"""Reflections picked on a velocity spectrum, and then timed on the gather itself."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace

import numpy as np
from scipy.ndimage import gaussian_filter1d, maximum_filter, uniform_filter1d

from ..feedback import steps
from ..numerics import group_means, parabola_vertex
from .direct_waves import Record
from .gather import Gather
from .spectra import Spectra

MAX_REFLECTIONS = 150
_BINS = 24
_CELLS_A_TRIAL = 36  # of a spectrum: a cycle in time by a cycle of moveout
_BY_CHANCE = 0.05  # unless one reflection is less likely than this, the gather shows none
_INTERFERENCE_CYCLES = 0.002  # close layers bend an echo by this much, however many the traces
_MIN_F = 10.0  # coherent over incoherent energy, per degree of freedom; noise gives 1
_MUTED_CYCLES = 1.2  # a direct wave lasts this long to either side of its peak
_FAINTEST = 0.02  # of the strongest peak: the rest are its aliases
_ROUGHEST_CYCLES = 0.15  # times that scatter more are on several echoes
_FADED = 0.12  # of the best third of the offsets: an echo must show on all three
_CLEAR = 0.5  # AB semblance: under this, the flank of a steady echo can pass for a reversing one
_BETTER = 1.1  # than plain semblance: its further term gains less on any bent echo
_STEADY_SHARE = 0.75  # of the coherent energy: an echo that only fades to nothing keeps this much
_RESOLVED_CYCLES = 0.8  # reflections nearer in time than this are one
_FEWEST_LIVE, _LEAST_MOVEOUT_CYCLES = 6, 0.3  # with fewer traces or less, any velocity fits
_LEAST_SCATTER_CYCLES, _LEAST_STATIC_CYCLES = 0.002, 0.01  # so that clean data keep an error
_OVERLAP_BIAS = 0.002  # of a velocity: overlapping pulses bias it by more than its scatter shows
_PICK_GAIN = 0.3  # what any pick adds to a chain, so that weak ones are kept where they fit
_SHORTER = 2.5  # a pick that cannot be timed is tried on the near offsets alone


@dataclass(frozen=True)
class Reflections:
    """A row a reflection: the hyperbola that fits its times out to `max_offset_m`.

    `bend_ns` is how far the times leave that hyperbola: the size of their next term in offset.
    These three numbers hold all that the times say about a flat-layered medium.
    """

    twtt_ns: np.ndarray
    twtt_sd_ns: np.ndarray
    velocity_m_us: np.ndarray
    velocity_sd_m_us: np.ndarray
    max_offset_m: np.ndarray
    bend_ns: np.ndarray
    bend_sd_ns: np.ndarray
    semblance: np.ndarray

    def __len__(self) -> int:
        return len(self.twtt_ns)

    def take(self, rows: np.ndarray) -> Reflections:
        return Reflections(*(getattr(self, f.name)[rows] for f in fields(self)))


def mute_offset_m(zero_ns: np.ndarray, velocity_m_us: np.ndarray, max_stretch: float) -> np.ndarray:
    """The offset at which a hyperbola's t / t₀ reaches 1 + `max_stretch`."""
    return zero_ns * velocity_m_us / 1000 * np.sqrt((1 + max_stretch) ** 2 - 1)


def offset_bins(offset_m: np.ndarray, max_offset_m: float) -> tuple[np.ndarray, np.ndarray]:
    """The bin of each trace out to an offset, and each bin's RMS offset."""
    count = max(int(np.sum(offset_m <= max_offset_m * (1 + 1e-9))), 4)
    member = np.arange(count) * min(_BINS, count) // count
    return member, np.sqrt(group_means(member, offset_m[:count] ** 2))


def moveout_terms(offset_m: np.ndarray, time_ns: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The basis of t² and the matrix that fits it: t² = t₀² + x² / v² + bend × (third column).

    The fit is least squares in time. The third column is orthogonal to the first two, and scaled
    so that its coefficient is an RMS time.
    """
    basis = np.column_stack([np.ones(len(offset_m)), offset_m**2, offset_m**4]) / (
        2 * time_ns[:, None]
    )
    norms = np.linalg.norm(basis, axis=0)
    orthogonal, triangle = np.linalg.qr(basis / norms)
    basis[:, 2] = orthogonal[:, 2] * np.sign(triangle[2, 2]) * np.sqrt(len(offset_m))
    norms = np.linalg.norm(basis, axis=0)
    return basis * 2 * time_ns[:, None], np.linalg.pinv(basis / norms) / norms[:, None] / (
        2 * time_ns
    )


def reflections_only(gather: Gather) -> Record:
    """The traces with the direct waves muted and their decay evened out, for stacking."""
    record, twtt_ns = gather.record, gather.twtt_ns
    live = np.ones(record.signal.shape, dtype=bool)
    for wave in filter(None, (gather.air, gather.surface)):
        delay_ns = twtt_ns - gather.start_ns - wave.at(record.share)[:, None]
        live &= (
            delay_ns if wave is gather.air else np.abs(delay_ns)
        ) > _MUTED_CYCLES * record.cycle_ns
    # One gain for all traces, over many cycles: a quicker one would bend the pulses.
    power = np.sum(np.abs(record.signal * live) ** 2, axis=0, dtype=float) / np.maximum(
        live.sum(axis=0), 1
    )
    heard = np.flatnonzero(live.any(axis=0))
    power = np.interp(np.arange(len(power)), heard, power[heard]) if len(heard) else power
    nearby = uniform_filter1d(power, int(2 * record.cycle_ns / record.dt_ns) | 1)
    # Smoothing the logarithm follows the steep decay in lossy ground.
    log_power = np.log(
        np.abs(nearby)
        + 1e-3 * maximum_filter(power, int(12 * record.cycle_ns / record.dt_ns))
        + 1e-9 * power.max()
        + 1e-30
    )
    level = np.exp(
        gaussian_filter1d(log_power, 3 * record.cycle_ns / record.dt_ns, mode="nearest") / 2
    )
    return replace(record, signal=(record.signal * live / level).astype(np.complex64))


def _candidates(spectra: Spectra, kind: str, cycle_ns: float) -> np.ndarray:
    """Rows of time and velocity at the significant peaks of a spectrum, strongest first."""
    coherence = spectra.ab_semblance if kind == "ab_semblance" else spectra.semblance
    terms = 2 if kind == "ab_semblance" else 1
    ratio = coherence / (1.001 - np.minimum(coherence, 1)) * (spectra.fold - terms) / terms
    # Semblance is as high on a pulse's faint flanks as at its peak, so the amplitude places it.
    amplitude = spectra.stacked_amplitude * np.sqrt(coherence / np.maximum(spectra.semblance, 1e-3))
    strength = amplitude * (1 if kind == "stacked_amplitude" else np.sqrt(coherence))
    reach = int(1.1 * cycle_ns / (spectra.twtt_ns[1] - spectra.twtt_ns[0]))
    significant = (ratio > _MIN_F) & (strength > _FAINTEST * strength.max())
    # Against the level around it, or the flank of a strong echo would hide a weak one's peak.
    level = np.log(strength.max(axis=0) + 0.01 * strength.max() + 1e-30)
    strength = significant * strength / np.exp(gaussian_filter1d(level, 1.5 * reach + 1))
    row, column = np.nonzero(
        significant & (strength == maximum_filter(strength.max(axis=0), 2 * reach + 1))
    )
    inner = (row > 0) & (row < len(strength) - 1)
    row, column = row[inner], column[inner]
    order = np.argsort(-ratio[row, column])[: 2 * MAX_REFLECTIONS]
    row, column = row[order], column[order]
    return np.column_stack(
        [spectra.twtt_ns[column], spectra.velocity_m_us[row], coherence[row, column]]
    )


def _reversing(spectra: Spectra, cycle_ns: float) -> np.ndarray:
    """The `_candidates` that change sign with offset.

    Plain semblance follows such an echo onto its next half cycle, and so finds a wrong velocity.
    """
    guesses = _candidates(spectra, "ab_semblance", cycle_ns)
    column = np.searchsorted(spectra.twtt_ns, guesses[:, 0])
    row = np.abs(spectra.velocity_m_us[:, None] - guesses[:, 1]).argmin(axis=0)
    reach = int(cycle_ns / (spectra.twtt_ns[1] - spectra.twtt_ns[0]))
    plain = maximum_filter(spectra.semblance.max(axis=0), 2 * reach + 1)[column]
    return guesses[
        (guesses[:, 2] > np.maximum(_BETTER * plain, _CLEAR))
        & (spectra.semblance[row, column] < _STEADY_SHARE * guesses[:, 2])
    ]


def _timed(
    gather: Gather, record: Record, guess: np.ndarray, max_stretch: float, any_sign: bool
) -> list[float] | None:
    """One row of `Reflections`, from the delay of each bin of offsets against the whole stack.

    None if the bins do not all show the echo, as when the peak was the flank of another.
    """
    zero_ns, velocity, semblance = guess
    cycle_ns, per_ns = record.cycle_ns, 2 * np.pi / record.cycle_ns
    reach_m = mute_offset_m(zero_ns, velocity, max_stretch)
    arrival_ns = np.hypot(zero_ns, 1000 * gather.offset_m / velocity)
    live = record.along(
        arrival_ns[:, None] - gather.start_ns + cycle_ns * np.array([-0.7, 0.7])
    ).all(axis=1)
    count = int(np.argmin(np.r_[live & (gather.offset_m <= reach_m), False]))
    if (
        count < _FEWEST_LIVE
        or arrival_ns[count - 1] - arrival_ns[0] < _LEAST_MOVEOUT_CYCLES * cycle_ns
    ):
        return None
    member, offset_m = offset_bins(gather.offset_m, gather.offset_m[count - 1])
    time_ns = np.hypot(zero_ns, 1000 * offset_m / velocity)
    basis, fitting = moveout_terms(offset_m, time_ns)
    terms = np.array([zero_ns**2, (1000 / velocity) ** 2, 0.0])
    lags_ns = cycle_ns * np.linspace(-0.75, 0.75, 13)
    taper = np.cos(np.pi * lags_ns / (1.8 * cycle_ns)) ** 2
    for _ in range(4):
        curve_ns = np.sqrt(np.maximum(basis @ terms, 1e-6))
        bent_ns = curve_ns - np.sqrt(np.maximum(basis[:, :2] @ terms[:2], 1e-6))
        each_ns = np.sqrt(
            np.maximum(terms[0] + terms[1] * gather.offset_m[:count] ** 2, 0)
        ) + np.interp(gather.offset_m[:count], offset_m, bent_ns)
        window = record.along(each_ns[:, None] + lags_ns - gather.start_ns, np.s_[:count])
        bins = (
            np.add.reduceat(window, np.flatnonzero(np.diff(member, prepend=-1)))
            / np.bincount(member)[:, None]
        )
        if any_sign:
            bins *= np.sign(np.real(bins @ bins[np.abs(bins).sum(axis=1).argmax()].conj()))[:, None]
        stack = bins.mean(axis=0)
        match = bins @ (stack.conj() * taper)
        peak = int(np.clip(np.abs(stack).argmax(), 3, 9))
        centre_ns = lags_ns[peak] + (lags_ns[1] - lags_ns[0]) * parabola_vertex(
            *np.abs(stack[peak - 1 : peak + 2])
        )
        time_ns = curve_ns - np.angle(match) / per_ns + centre_ns
        terms = fitting @ time_ns**2
    scatter_ns = np.sqrt(
        np.sum((time_ns - np.sqrt(np.abs(basis @ terms))) ** 2) / (len(time_ns) - 3)
    )
    thirds = [part.real.mean() for part in np.array_split(match, 3)]
    if (
        terms[0] <= 0
        or terms[1] <= 0
        or scatter_ns > _ROUGHEST_CYCLES * cycle_ns
        or min(thirds) < _FADED * max(thirds)
        or abs(np.sqrt(terms[0]) - zero_ns) > cycle_ns
    ):
        return None

    scatter_ns = max(scatter_ns, _LEAST_SCATTER_CYCLES * cycle_ns)
    terms_sd = scatter_ns * np.linalg.norm(fitting * 2 * time_ns, axis=1)
    # The envelope sets the time of the whole curve, and noise moves it more than it does the phase.
    static_ns = np.hypot(3 * scatter_ns / np.sqrt(len(time_ns)), _LEAST_STATIC_CYCLES * cycle_ns)
    zero_ns, velocity = np.sqrt(terms[0]), 1000 / np.sqrt(terms[1])
    relative_sd = np.hypot(terms_sd[1] / terms[1], static_ns / time_ns.mean()) / 2
    zero_sd_ns = np.hypot(terms_sd[0] / (2 * zero_ns), static_ns)
    return [
        zero_ns,
        zero_sd_ns,
        velocity,
        velocity * relative_sd,
        gather.offset_m[count - 1],
        terms[2],
        np.hypot(terms_sd[2], _INTERFERENCE_CYCLES * cycle_ns),
        semblance,
    ]


def _possible_chain(
    picks: Reflections, low_m_us: float, high_m_us: float, cycle_ns: float
) -> np.ndarray:
    """The rows of the best chain in time whose interval velocities are possible within errors.

    Each pick scores by its semblance, and each jump of the RMS velocity costs a little: the
    smooth path through most of the strong reflections wins.
    """
    time, moment = picks.twtt_ns, picks.twtt_ns * picks.velocity_m_us**2
    moment_sd = 2 * moment * (picks.velocity_sd_m_us / picks.velocity_m_us + _OVERLAP_BIAS)
    gain = _PICK_GAIN + np.sqrt(picks.semblance)
    total, before = gain.copy(), np.full(len(picks), -1)
    for row in range(1, len(picks)):
        gap_ns, rise = time[row] - time[:row], moment[row] - moment[:row]
        slack = 2 * np.hypot(moment_sd[row], moment_sd[:row])
        possible = (
            (gap_ns > _RESOLVED_CYCLES * cycle_ns)
            & (rise > low_m_us**2 * gap_ns - slack)
            & (rise < high_m_us**2 * gap_ns + slack)
        )
        change = np.log(picks.velocity_m_us[row] / picks.velocity_m_us[:row]) ** 2 / np.log(
            time[row] / time[:row] + 1e-9
        )
        options = np.where(possible, total[:row] - 10 * change, -np.inf)
        if options.max() > 0:
            total[row], before[row] = gain[row] + options.max(), options.argmax()
    chain = [int(total.argmax())]
    while before[chain[-1]] >= 0:
        chain.append(before[chain[-1]])
    return np.array(chain[::-1])


def pick_reflections(
    gather: Gather,
    record: Record,
    spectra: Spectra,
    kind: str,
    interval_m_us: tuple[float, float],
    max_stretch: float,
) -> Reflections:
    """Time each significant peak, and keep the best physically possible chain of them."""
    guesses = [
        (guess, kind == "ab_semblance") for guess in _candidates(spectra, kind, record.cycle_ns)
    ]
    if kind != "ab_semblance":
        guesses += [(guess, True) for guess in _reversing(spectra, record.cycle_ns)]
    # An echo that fades with offset may still hold over the nearer traces.
    rows = [
        _timed(gather, record, guess, max_stretch, any_sign)
        or _timed(gather, record, guess, max_stretch / _SHORTER, any_sign)
        for guess, any_sign in steps(guesses)
    ]
    picks = Reflections(
        *np.array(sorted(filter(None, rows))).reshape(-1, len(fields(Reflections))).T
    )
    # Noise reaches a semblance s on n traces with the chance (1 − s)ⁿ⁻¹, at each of many trials.
    traces = np.searchsorted(gather.offset_m, picks.max_offset_m, side="right")
    trials = spectra.semblance.size / _CELLS_A_TRIAL
    if not np.any(trials * (1 - picks.semblance) ** (traces - 1) < _BY_CHANCE):
        return picks.take(np.empty(0, dtype=int))
    picks = picks.take(_possible_chain(picks, *interval_m_us, record.cycle_ns))
    return picks.take(np.sort(np.argsort(-picks.semblance)[:MAX_REFLECTIONS]))


def moveout_corrected(
    gather: Gather, record: Record, velocity_m_us: np.ndarray, max_stretch: float
) -> np.ndarray:
    """The traces with the moveout of a velocity for each sample taken out; NaN where muted."""
    zero_ns = np.maximum(gather.twtt_ns, 0)
    time_ns = np.hypot(zero_ns, 1000 * gather.offset_m[:, None] / velocity_m_us)
    traces = record.along(time_ns - gather.start_ns).real
    return np.where((time_ns <= (1 + max_stretch) * zero_ns) & (traces != 0), traces, np.nan)
