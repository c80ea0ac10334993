"""A core to the radar trace that it would give."""

from __future__ import annotations

from ..formats import schemas
from ..geophysics.errors import concerning
from ..geophysics.feedback import warn
from ..geophysics.firn.ice import GRIP_ICE, Ice
from . import core
from .core.declaration import workflow
from .core.inputs import Choice, IceVelocity, Number, Table
from .core.outcome import Outcome
from .core.outputs import LayerOutput, ReportOutput
from .core.report import Report


class Synthetic(Outcome):
    trace: core.Layer


@workflow(
    "Synthetic radar trace",
    group="cores",
    keywords="synthetic, forward model, trace, core, dep, ecm, wavelet, thin layer",
    INPUT=Table("log", "Core log", takes="log model").means(
        "A dielectric log, conductivity, the output of DECOMP, or density alone."
    ),
    DENSITY=Table("density", "Density log", takes="log model profile").means(
        "Needed in firn if the core log has neither permittivity nor density."
    ),
    FREQUENCY=Number("frequency_mhz", "Radar frequency (MHz)", (0.5, 10000)).means(
        "The wavelet's main frequency."
    ),
    WAVELET=Choice(
        "wavelet", "Wavelet", {"ricker": "Ricker", "monopulse": "Monopulse", "sine": "Sine"}
    ).means("monopulse is a Gaussian's derivative. sine is a burst of about ten cycles."),
    LOG_FREQUENCY=Number(
        "log_frequency_khz", "Frequency of the log (kHz)", (0.1, 1e4), advanced=True
    ).means("At which it was measured."),
    ICE_VELOCITY=IceVelocity(with_error=False),
    OUTPUT=LayerOutput("trace", "Synthetic trace", schemas.SYNTHETIC_TRACE),
    REPORT=ReportOutput(),
)
def synthetic_trace(
    log: core.TableLike,
    *,
    density: core.TableLike | None = None,
    frequency_mhz: float = 100,
    wavelet: str = "ricker",
    log_frequency_khz: float = 250,
    ice: Ice = GRIP_ICE,
) -> Synthetic:
    """Computes the radar trace that a core would give, from its density and its conductivity.

    Each cause is also given alone, which shows what a layer on the radargram is made of. Tie a real
    trace to the result with {dtw_tie}.

    Examples
    --------
    >>> trace = firnline.synthetic_trace("survey/core/dep.csv", frequency_mhz=25)
    >>> bool(abs(trace["density_amplitude"]).max() > abs(trace["conductivity_amplitude"]).max())
    True

    Sources
    -------
    Hempel et al. 2000, appendix.
    """
    from ..figures.cores import synthetic_figure, thin_layer_figure
    from ..formats.columns.dielectric import density_and_conductivity
    from ..geophysics.cores import synthetic

    log = core.as_table(log, "log")
    density = core.maybe_table(density, "density")
    report = Report()
    with concerning(log.source):
        firn, conductivity, model = density_and_conductivity(log, density, log_frequency_khz, ice)
    top_ns = float(model.twtt_at(firn.depth_m[:1])[0])
    found = synthetic.synthetic_trace(
        firn.depth_m, firn.values, conductivity, frequency_mhz, wavelet, ice.velocity_m_us, top_ns
    )
    if firn.spacing_m > ice.velocity_m_us / frequency_mhz / 4:
        warn(
            "The log has a sample every {:.2f} m, over a quarter of a wavelength. It misses the "
            "layers that reflect most.",
            [firn.spacing_m],
        )
    trace = core.Layer.of(schemas.SYNTHETIC_TRACE, vars(found))
    report.figure(
        "The trace from each cause, and from both. The scales differ.", synthetic_figure, found
    )
    caption = "A volcanic layer's echo against its thickness, as in figure 1 of Hempel et al. 2000."
    report.figure(caption, thin_layer_figure, wavelet, frequency_mhz, ice.velocity_m_us)
    report.assume(
        "Conductivity is the same at the radar's frequency as at the log's.",
        "Only primary echoes at normal incidence, with no spreading or absorption. The "
        "wavelet is centred on each echo's time.",
    )
    return Synthetic(report, trace)
