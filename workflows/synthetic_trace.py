"""A core to the radar trace that it would give."""

from __future__ import annotations

from dataclasses import dataclass

from ..figures.cores import synthetic_figure
from ..formats.tables.dielectric import density_and_conductivity
from ..geophysics.cores import synthetic
from ..geophysics.errors import concerning
from ..geophysics.feedback import warn
from ..geophysics.firn.ice import Ice
from .core import schemas
from .core.given import (
    TableLike,
    as_table,
    maybe_table,
)
from .core.report import Report
from .core.results import Layer, Outcome
from .core.running import workflow

_ICE = Ice()


@dataclass(frozen=True, repr=False, eq=False)
class Synthetic(Outcome):
    trace: Layer


@workflow(
    frequency_mhz=(0.5, 10000),
    wavelet="ricker monopulse sine",
    log_frequency_khz=(0.1, 10000),
    ice=(130, 200),
)
def synthetic_trace(
    log: TableLike,
    *,
    density: TableLike | None = None,
    frequency_mhz: float = 100,
    wavelet: str = "ricker",
    log_frequency_khz: float = 250,
    ice: Ice = _ICE,
) -> Synthetic:
    """Compute the radar trace that a core would give, from its density and its conductivity.

    Each cause is also given alone, which shows what a layer on the radargram is made of. Tie a real
    trace to the result with `dtw_tie`.

    Parameters
    ----------
    log : Core log. A dielectric log, conductivity, the output of DECOMP, or density alone.
    density : Density log. Needed in firn if the core log has neither permittivity nor density.
    frequency_mhz : Radar frequency (MHz). The wavelet's main frequency.
    wavelet : Wavelet. monopulse is a Gaussian's derivative. sine is a burst of about ten cycles.
        One of "ricker", "monopulse", "sine".
    log_frequency_khz : Frequency of the log (kHz). At which it was measured.
    ice : Velocity in ice (m/µs), as `Ice(velocity, error)`. The default was measured at −32 °C in
        central Greenland.

    Returns
    -------
    trace : Synthetic trace.
    report : What was found, assumed and warned of.

    Examples
    --------
    >>> trace = firnline.synthetic_trace("survey/core/dep.csv", frequency_mhz=25)
    >>> bool(abs(trace["density_amplitude"]).max() > abs(trace["conductivity_amplitude"]).max())
    True

    Sources
    -------
    Hempel et al. 2000, appendix.
    """
    log = as_table(log)
    density = maybe_table(density)
    report = Report("Synthetic radar trace")
    with concerning(log.source):
        firn, conductivity, model = density_and_conductivity(log, density, log_frequency_khz, ice)
    top_ns = float(model.twtt_at(firn.depth_m[:1])[0])
    found = synthetic.synthetic_trace(
        firn.depth_m,
        firn.values,
        conductivity,
        frequency_mhz,
        wavelet,
        ice.velocity_m_us,
        top_ns,
    )
    if firn.spacing_m > ice.velocity_m_us / frequency_mhz / 4:
        warn(
            "The log has a sample every {:.2f} m, over a quarter of a wavelength. It misses the "
            "layers that reflect most.",
            [firn.spacing_m],
        )
    trace = Layer.of(schemas.SYNTHETIC_TRACE, vars(found))
    report.figure(
        "The trace from each cause, and from both. The scales differ.", synthetic_figure, found
    )
    report.assume(
        "Conductivity is the same at the radar's frequency as at the log's.",
        "Only primary echoes at normal incidence, with no spreading or absorption. The "
        "wavelet is centred on each echo's time.",
    )
    return Synthetic(report, trace)
