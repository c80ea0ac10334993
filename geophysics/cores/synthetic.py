"""The radar trace that a core's density and conductivity would give at normal incidence."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import fft

from ..constants import ICE_DENSITY_KG_M3, LIGHT_M_NS
from ..errors import FirnlineError
from ..firn.mixing import permittivity
from ..numerics import running_integral
from ..radar.signal import ricker
from .decomp import loss_factor, mix

MAX_SAMPLES = 2**22
_PER_CYCLE, _KEPT_EVERY = 64, 4


@dataclass(frozen=True)
class SyntheticTrace:
    """Amplitudes are reflection coefficients: a lone interface gives the wavelet times its own."""

    twtt_ns: np.ndarray
    depth_m: np.ndarray
    amplitude: np.ndarray
    density_amplitude: np.ndarray
    conductivity_amplitude: np.ndarray
    envelope: np.ndarray


def wavelet(kind: str, cycles: np.ndarray) -> np.ndarray:
    """A pulse of unit height, centred on zero, against time in cycles of its main frequency."""
    if kind == "ricker":
        return ricker(cycles, 1000.0)
    if kind == "monopulse":  # a Gaussian's derivative
        return -2 * np.pi * cycles * np.exp(0.5 - 2 * (np.pi * cycles) ** 2)
    return np.cos(2 * np.pi * cycles) * np.exp(-((cycles / 5) ** 4))  # a burst of about ten cycles


def synthetic_trace(
    depth_m: np.ndarray,
    density_kg_m3: np.ndarray,
    ice_conductivity_us_m: np.ndarray,
    frequency_mhz: float,
    kind: str,
    ice_m_us: float,
    top_ns: float = 0.0,
) -> SyntheticTrace:
    """The radar trace that a core would give: primary reflections, with no spreading or absorption.

    Each change of the complex refractive index n reflects −Δ ln n / 2, at normal incidence. Its
    real part comes from density. Its imaginary part comes from the loss, which at constant
    conductivity falls as 1 / f across the wavelet's spectrum. ln n is averaged over each time step,
    so a layer of any thinness counts by its true thickness.

    Parameters
    ----------
    depth_m, density_kg_m3, ice_conductivity_us_m : the log, in m, kg/m³ and µS/m
    frequency_mhz, kind : the centre frequency in MHz, and the name of the `wavelet`
    ice_m_us : the velocity in solid ice, in m/µs
    top_ns : the two-way time of the first depth, in ns

    Sources
    -------
    Hempel et al. 2000, appendix; Wilhelms 2005 for the mixing.
    """
    loss = loss_factor(ice_conductivity_us_m, 1000 * frequency_mhz)
    index = np.sqrt(mix(density_kg_m3 / ICE_DENSITY_KG_M3, loss, float(permittivity(ice_m_us))))
    log_ns = top_ns + running_integral(2 * index.real / LIGHT_M_NS, depth_m)
    dt_ns = 1000 / frequency_mhz / _PER_CYCLE
    count = int(log_ns[-1] / dt_ns) + 8 * _PER_CYCLE
    if count > MAX_SAMPLES:
        raise FirnlineError(
            "At {:g} MHz the trace would have over {:,} samples. Check {FREQUENCY}, or shorten "
            "the log.",
            [frequency_mhz, MAX_SAMPLES],
        )
    # Beyond the log's ends nothing changes, so they do not reflect.
    edges_ns = dt_ns * (np.arange(count + 2) - 1)
    time_ns = np.r_[min(edges_ns[0], top_ns) - 1, log_ns, edges_ns[-1] + 1]
    log_index = np.log(np.r_[index[0], index, index[-1]])
    knots_ns = np.union1d(time_ns, edges_ns)
    integral = running_integral(np.interp(knots_ns, time_ns, log_index - log_index[0]), knots_ns)[
        np.searchsorted(knots_ns, edges_ns)
    ]
    coefficient = -0.5 * np.diff(integral, 2) / dt_ns

    size = fft.next_fast_len(count + 40 * _PER_CYCLE, real=True)
    pulse = fft.rfft(wavelet(kind, fft.fftfreq(size, 1 / size) / _PER_CYCLE))
    falling = 1 / np.maximum(fft.rfftfreq(size) * _PER_CYCLE, 1e-9)
    falling[0] = 0
    spectra = (
        fft.rfft(coefficient.real, size) * pulse,
        1j * fft.rfft(coefficient.imag, size) * pulse * falling,
    )
    by_density, by_conductivity, quadrature = (
        fft.irfft(s, size)[:count:_KEPT_EVERY] for s in (*spectra, -1j * sum(spectra))
    )
    twtt_ns, total = dt_ns * np.arange(0, count, _KEPT_EVERY), by_density + by_conductivity
    trace_m = (
        np.interp(twtt_ns, np.r_[0, log_ns], np.r_[0, depth_m])
        + np.maximum(twtt_ns - log_ns[-1], 0) * LIGHT_M_NS / index[-1].real / 2
    )
    shown = twtt_ns >= top_ns - 8 * _PER_CYCLE * dt_ns
    return SyntheticTrace(
        *(
            values[shown]
            for values in (
                twtt_ns,
                trace_m,
                total,
                by_density,
                by_conductivity,
                np.hypot(total, quadrature),
            )
        )
    )


def thin_layer_coefficient(
    thickness_m: np.ndarray, kind: str, frequency_mhz: float, ice_m_us: float, loss_tangent: float
) -> np.ndarray:
    """The peak echo of an acid layer, as a share of the wave that meets it.

    Each face reflects Δtan δ / 4, with opposite signs. It holds for low loss and normal incidence.

    Parameters
    ----------
    thickness_m : of each layer, in m
    kind : a `wavelet`, or "endless" for an endless sine, or "gaussian"
    frequency_mhz, ice_m_us : in MHz, and the velocity in ice in m/µs
    loss_tangent : Δtan δ, by which the layer's exceeds that of the ice around it

    Sources
    -------
    Hempel et al. 2000, appendix.
    """
    cycles = np.linspace(-12, 12, 24 * _PER_CYCLE)
    late = cycles + (np.array([[[1]], [[-1]]]) * thickness_m[:, None] * frequency_mhz / ice_m_us)
    shapes = {"endless": np.cos(2 * np.pi * late), "gaussian": np.exp(-((np.pi * late) ** 2))}
    top, bottom = shapes.get(kind, wavelet(kind, late))
    return loss_tangent / 4 * np.abs(top - bottom).max(axis=1)
