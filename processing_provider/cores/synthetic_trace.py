from __future__ import annotations

from ...workflows.core import schemas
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
    ).taking("log model")
    DENSITY = MaybeTable(
        "Density log", "Needed in firn if the core log has neither permittivity nor density."
    ).taking("log model profile")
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
        from ...workflows.synthetic_trace import synthetic_trace

        found = synthetic_trace(
            self.INPUT,
            density=self.DENSITY,
            frequency_mhz=self.FREQUENCY,
            wavelet=self.WAVELET,
            log_frequency_khz=self.LOG_FREQUENCY,
            ice=self.ICE_VELOCITY,
        )
        self.OUTPUT.write(found.trace)
        self.REPORT.write(found.report)
