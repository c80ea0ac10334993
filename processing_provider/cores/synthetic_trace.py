from __future__ import annotations

from ...geophysics.errors import concerning
from ...geophysics.feedback import warn
from ..core import schemas
from ..core.algorithm import Algorithm
from ..core.ice_inputs import IceVelocity
from ..core.inputs import Choice, Number
from ..core.layer_inputs import MaybeTable, TableInput
from ..core.outputs import LayerOutput, ReportOutput


class SyntheticTrace(Algorithm):
    """Computes the radar trace that a core would give, from its density and its conductivity.

    Each cause is also given alone, which shows what a layer on the radargram is made of. Tie a
    real trace to the result with 'Tie a log to a core'.
    """

    title = "Synthetic radar trace"
    keywords = "synthetic, forward model, trace, core, dep, ecm, wavelet, thin layer"

    INPUT = TableInput(
        "Core log", "A dielectric log, conductivity, the output of DECOMP, or density alone."
    )
    DENSITY = MaybeTable(
        "Density log", "Needed in firn if the core log has neither permittivity nor density."
    )
    FREQUENCY = Number("Radar frequency (MHz)", "The wavelet's main frequency.", 100, (0.5, 10000))
    WAVELET = Choice(
        "Wavelet",
        "monopulse is a Gaussian's derivative. sine is a burst of about ten cycles.",
        "ricker monopulse sine",
    )
    LOG_FREQUENCY = Number(
        "Frequency of the log (kHz)", "At which it was measured.", 250, (0.1, 1e4), advanced=True
    )
    ICE_VELOCITY = IceVelocity(sd_m_us=None)
    OUTPUT = LayerOutput("Synthetic trace", schemas.SYNTHETIC_TRACE)
    REPORT = ReportOutput()

    def execute(self) -> None:
        from ...figures.cores import synthetic_figure
        from ...formats.tables.dielectric import density_and_conductivity
        from ...geophysics.cores.synthetic import synthetic_trace

        with concerning(self.INPUT.source):
            density, conductivity, model = density_and_conductivity(
                self.INPUT, self.DENSITY, self.LOG_FREQUENCY, self.ICE_VELOCITY
            )
        top_ns = float(model.twtt_at(density.depth_m[:1])[0])
        trace = synthetic_trace(
            density.depth_m,
            density.values,
            conductivity,
            self.FREQUENCY,
            self.WAVELET,
            self.ICE_VELOCITY.velocity_m_us,
            top_ns,
        )
        if density.spacing_m > self.ICE_VELOCITY.velocity_m_us / self.FREQUENCY / 4:
            warn(
                f"The log has a sample every {density.spacing_m:.2f} m, over a quarter of a "
                "wavelength. It misses the layers that reflect most."
            )
        self.OUTPUT.write(vars(trace))
        self.REPORT.figure(
            "The trace from each cause, and from both. The scales differ.", synthetic_figure, trace
        )
        self.REPORT.assume(
            "Conductivity is the same at the radar's frequency as at the log's.",
            "Only primary echoes at normal incidence, with no spreading or absorption. The "
            "wavelet is centred on each echo's time.",
        )
