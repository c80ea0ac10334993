"""DECOMP (Wilhelms 2005): firn's complex permittivity as a mixture of ice and air.

∛ε_F = 1 + ν (∛(ε′ − i ε″) − 1),   ν = ρ / ρ_ice,   ε″ = σ / (ω ε₀)
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike
from scipy.ndimage import median_filter

from ..constants import VACUUM_PERMITTIVITY_F_M
from ..numerics import robust_sd
from .bench import fit_error

ICE_PERMITTIVITY, ICE_PERMITTIVITY_SD = 3.12, 0.04
ICE_KG_M3, ICE_SD_KG_M3 = 919.7, 3.0
_CALIBRATION, _FIT = "the bench's calibration", "the core's fit in the electrodes"
_CLEAR_LOG_ODDS = 3.0
_FAR_FROM_FOLD = 0.7  # the smaller share over the larger, below which the two cannot be mixed up
_DENSEST = 1.05  # noise lifts the share of solid ice no further
_LEAST_ICE, _ROOT_ROUNDING = 1e-6, 1e-7  # shares of the volume; the cubic's roots are no finer
_LEAST_SPREAD = 0.02  # of the ice's share about its prior: firn is layered by this much
_IMPOSSIBLE_SDS = 3  # beyond what is possible by so many errors, a sample is flagged


def loss_factor(conductivity_us_m: ArrayLike, frequency_khz: float) -> np.ndarray:
    return (
        np.asarray(conductivity_us_m) * 1e-9 / (2 * np.pi * frequency_khz * VACUUM_PERMITTIVITY_F_M)
    )


def conductivity_of(loss: np.ndarray, frequency_khz: float) -> np.ndarray:
    """In µS/m: the inverse of `loss_factor`."""
    return loss / loss_factor(1.0, frequency_khz)


def mix(
    share: ArrayLike, ice_loss: ArrayLike, ice_permittivity: float = ICE_PERMITTIVITY
) -> np.ndarray:
    """The complex permittivity ε′ − i ε″ of dry firn, as a mixture of ice and air.

    ∛ε_F = 1 + ν (∛(ε′ − i ε″) − 1). Wilhelms checked it at 250 kHz, on polar firn.

    Parameters
    ----------
    share : ν, the ice's share of the volume
    ice_loss : ε″ of the ice, as from `loss_factor`
    ice_permittivity : ε′ of the ice

    Sources
    -------
    Wilhelms 2005, after Looyenga 1965.
    """
    return (
        1 + np.asarray(share) * ((ice_permittivity - 1j * np.asarray(ice_loss)) ** (1 / 3) - 1)
    ) ** 3


def unmix(firn: np.ndarray, share: np.ndarray) -> np.ndarray:
    """The ice's complex permittivity, where its share is known."""
    return (1 + (firn ** (1 / 3) - 1) / share) ** 3


def pre_images(
    firn: np.ndarray, ice_permittivity: float = ICE_PERMITTIVITY
) -> tuple[np.ndarray, np.ndarray]:
    """The two ice shares that give this permittivity, the larger first; and whether they are exact.

    With w = ∛ε_F − 1, the ice's real part Re (1 + w / ν)³ = ε′ is a cubic in ν. The second share
    is NaN where there is only one. Where noise has put a sample just beyond the fold at which the
    two meet, the fold is given, and is not exact.
    """
    w = firn.astype(complex) ** (1 / 3) - 1
    b, c, d = (-k * (w**n).real / (ice_permittivity - 1) for k, n in ((3, 1), (3, 2), (1, 3)))
    p, q = c - b**2 / 3, d - b * c / 3 + 2 * b**3 / 27
    gap = np.sqrt((q / 2) ** 2 + (p / 3) ** 3 + 0j)
    u = (
        np.where(q < 0, gap - q / 2, -gap - q / 2) ** (1 / 3)
        * np.exp(2j * np.pi / 3 * np.arange(3))[:, None]
    )
    roots = u - p / (3 * np.where(u == 0, 1, u)) - b / 3
    # The cube root in the mixing law is the principal one, which rules out the third root.
    possible = (roots.real > _LEAST_ICE) & (np.abs(np.angle(roots.real + w)) < np.pi / 3)
    real = possible & (np.abs(roots.imag) < _ROOT_ROUNDING)
    shares = -np.sort(np.where(real, -roots.real, np.nan), axis=0)[:2]
    exact = real.any(axis=0)
    fold = np.fmax.reduce(np.where(possible, roots.real, np.nan), axis=0)
    shares[0] = np.where(exact, shares[0], fold)
    return shares, exact


def ice_loss_of(
    firn_loss: np.ndarray, share: np.ndarray, ice_permittivity: float = ICE_PERMITTIVITY
) -> np.ndarray:
    """The ice's loss factor from the firn's alone, where the share is known; by Newton's method."""
    loss = firn_loss / np.maximum(share, 1e-3)
    for _ in range(30):
        root = (ice_permittivity - 1j * loss) ** (1 / 3)
        mixed = 1 + share * (root - 1)
        loss = loss + (firn_loss + (mixed**3).imag) / (share * (mixed / root) ** 2).real
    return loss


@dataclass(frozen=True)
class Decomposition:
    """`flag` says why a sample has no result, or a doubtful one."""

    density_kg_m3: np.ndarray
    density_sd_kg_m3: np.ndarray
    ice_loss_factor: np.ndarray
    ice_loss_factor_sd: np.ndarray
    other_density_kg_m3: np.ndarray
    other_ice_loss_factor: np.ndarray
    ambiguous: np.ndarray
    flag: np.ndarray


def _fitted_prior(depth_m: np.ndarray, shares: np.ndarray) -> np.ndarray:
    """A running median of the larger share, over the samples that are far from the fold."""
    usable = np.isfinite(shares[0])
    clear = usable & ~(shares[1] > _FAR_FROM_FOLD * shares[0]) & (shares[0] < _DENSEST)
    rows = np.flatnonzero(clear if clear.any() else usable)
    if not len(rows):
        return np.full(len(depth_m), np.nan)
    rows = rows[np.argsort(depth_m[rows], kind="stable")][:: len(rows) // 20_000 + 1]
    window = int(np.clip(4 * len(rows) / max(np.ptp(depth_m[rows]), 1e-9), 5, 501)) | 1
    return np.interp(depth_m, depth_m[rows], median_filter(shares[0, rows], window, mode="mirror"))


@np.errstate(invalid="ignore")  # gaps in a log are NaN, and stay so
def decompose(
    depth_m: np.ndarray,
    firn: np.ndarray,
    firn_sd: np.ndarray,
    prior_kg_m3: np.ndarray | None = None,
    ice_permittivity: float = ICE_PERMITTIVITY,
) -> Decomposition:
    """DECOMP: density in kg/m³ and the ice's loss, from a dielectric log alone.

    It inverts `mix`, taking the ice's ε′ as known. Where the loss is high, two densities give the
    same permittivity: the one nearer the prior is taken, and a close call is `ambiguous`.

    Parameters
    ----------
    depth_m : of each sample, in m
    firn : its permittivity ε′ − i ε″
    firn_sd : the errors of both parts, as a complex number
    prior_kg_m3 : the expected density, in kg/m³. Without it, a running median of the log's
    ice_permittivity : ε′ of the ice

    Sources
    -------
    Wilhelms 2005, who iterates where `pre_images` solves a cubic.
    """
    shares, exact = pre_images(firn, ice_permittivity)
    fitted = _fitted_prior(depth_m, shares)
    prior = (
        fitted
        if prior_kg_m3 is None
        else np.where(np.isnan(prior_kg_m3), fitted, prior_kg_m3 / ICE_KG_M3)
    )
    misses = np.nan_to_num(np.abs(shares - prior), nan=np.inf)
    chosen, rows = misses.argmin(axis=0), np.arange(len(firn))
    share, other = shares[chosen, rows], shares[1 - chosen, rows]
    spread = max(robust_sd(share - prior), _LEAST_SPREAD) if np.isfinite(share).any() else np.nan
    ambiguous = (
        misses.max(axis=0) ** 2 - misses.min(axis=0) ** 2 < 2 * _CLEAR_LOG_ODDS * spread**2
    ) | (~exact & np.isfinite(share))

    def outcome(firn: np.ndarray, ice: float) -> np.ndarray:
        both = pre_images(firn, ice)[0]
        share = np.where(np.isnan(both[chosen, rows]), both[0], both[chosen, rows])
        return np.stack([share * ICE_KG_M3, -unmix(firn, share).imag])

    # A step of one sd to either side, rather than a derivative, which is infinite at the fold.
    best = outcome(firn, ice_permittivity)
    nudges = ((firn_sd.real, 0.0), (1j * firn_sd.imag, 0.0), (0 * firn_sd, ICE_PERMITTIVITY_SD))
    changes = [
        outcome(firn + side * by, ice_permittivity + side * ice) - best
        for by, ice in nudges
        for side in (-1, 1)
    ]
    sd = np.sqrt(np.nansum(np.square(changes), axis=0) / 2) + 0 * best
    reasons = {
        "no measurement": ~np.isfinite(firn),
        "no mixture of ice and air gives this": np.isnan(share),
        "nearest mixture": ~exact,
        "denser than ice": best[0] > ICE_KG_M3 + _IMPOSSIBLE_SDS * sd[0],
        "negative loss": best[1] < -_IMPOSSIBLE_SDS * sd[1],
    }
    flag = np.select(list(reasons.values()), list(reasons), "")
    return Decomposition(
        best[0],
        np.hypot(sd[0], share * ICE_SD_KG_M3),
        best[1],
        sd[1],
        other * ICE_KG_M3,
        -unmix(firn, other).imag,
        ambiguous,
        flag,
    )


@np.errstate(invalid="ignore")
def decompose_with_density(
    firn_loss: np.ndarray,
    loss_sd: np.ndarray,
    density_kg_m3: np.ndarray,
    density_sd_kg_m3: float,
    ice_permittivity: float = ICE_PERMITTIVITY,
) -> Decomposition:
    """The ice's loss from a log of conductivity alone, and a density for each of its samples."""
    share, nothing = density_kg_m3 / ICE_KG_M3, np.full(len(firn_loss), np.nan)
    loss = ice_loss_of(firn_loss, share, ice_permittivity)
    nudged = ((firn_loss + loss_sd, share), (firn_loss, share + density_sd_kg_m3 / ICE_KG_M3))
    sd = np.linalg.norm(
        [ice_loss_of(firn, part, ice_permittivity) - loss for firn, part in nudged], axis=0
    )
    flag = np.select(
        [np.isnan(firn_loss), np.isnan(share), loss < 0],
        ["no measurement", "no density", "negative loss"],
        "",
    )
    return Decomposition(
        density_kg_m3,
        density_sd_kg_m3 + 0 * share,
        loss,
        sd,
        nothing,
        nothing,
        np.zeros(len(loss), dtype=bool),
        flag,
    )


def with_bench_errors(
    found: Decomposition, firn: np.ndarray | None, calibration_sd: float, fit_sd: float
) -> tuple[Decomposition, dict[str, np.ndarray], dict[str, np.ndarray]]:
    """With the relative errors of the bench's calibration and of the core's fit in it, which no
    averaging lessens; their parts of the density's error; and all parts of the loss's. `firn` is
    None if the density was given.
    """
    fit = fit_error(found.density_kg_m3, fit_sd)
    loss_errors = {
        "the readings, and the share of ice": found.ice_loss_factor_sd,
        _CALIBRATION: calibration_sd * np.abs(found.ice_loss_factor),
        _FIT: fit * np.abs(found.ice_loss_factor),
    }
    loss_sd = np.linalg.norm(list(loss_errors.values()), axis=0)
    errors = {}
    if firn is not None:
        root = np.abs(firn) ** (1 / 3)  # the density goes as this less one
        errors = {
            _CALIBRATION: calibration_sd
            * found.density_kg_m3
            * root
            / (3 * np.maximum(root - 1, 1e-3)),
            _FIT: fit * found.density_kg_m3,
        }
    density_sd = np.linalg.norm([found.density_sd_kg_m3, *errors.values()], axis=0)
    found = replace(found, density_sd_kg_m3=density_sd, ice_loss_factor_sd=loss_sd)
    return found, errors, loss_errors


def compare_densities(
    found: Decomposition, measured_kg_m3: np.ndarray, measured_sd_kg_m3: float
) -> tuple[float, float, float, int]:
    """The paper's test: the slope of a line through the origin, its error, χ², and the samples
    used. The error counts the samples as independent, as the paper does.
    """
    both = np.isfinite(found.density_kg_m3 + measured_kg_m3)
    ours = found.density_kg_m3[both]
    theirs = measured_kg_m3[both]
    variance = found.density_sd_kg_m3[both] ** 2 + measured_sd_kg_m3**2
    weight = np.sum(theirs**2 / variance)
    return (
        float(np.sum(ours * theirs / variance) / weight),
        float(weight**-0.5),
        float(np.sum((ours - theirs) ** 2 / variance)),
        int(both.sum()),
    )
