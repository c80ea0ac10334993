from __future__ import annotations

from ...geophysics.feedback import stage
from ...workflows.core import schemas
from ..core.algorithm import Algorithm
from ..core.ice_inputs import IceVelocity, platform
from ..core.inputs import Choice, MaybeNumber, Switch
from ..core.layer_inputs import TraverseInput, VelocityModels
from ..core.outputs import LayerOutput


class ProcessRadar(Algorithm):
    """Filters and migrates radar lines so that layers and the bed can be tracked.

    The defaults suit most glacier data. Each radargram keeps its history, and a step that it has
    already had, here or in ImpDAR, is not repeated unless you ask.
    """

    title = "Process radar lines"
    keywords = "radar, gpr, filter, dewow, bandpass, gain, migration, stolt, time zero"

    INPUT = TraverseInput()
    PLATFORM = platform()
    TIME_ZERO = Switch(
        "Set time zero", "From the direct wave, allowing for its travel between the antennas.", True
    )
    DEWOW = Switch("Dewow", "Removes the slow drift that follows the direct wave.", True)
    BANDPASS = Switch("Band-pass", "Zero-phase, from 0.4 to 2 times the antenna frequency.", True)
    BACKGROUND = Choice(
        "Background removal",
        "direct_wave spares flat layers. whole_record also removes ringing, and any flat layer "
        "with it.",
        "direct_wave whole_record none",
    )
    GAIN = Choice(
        "Gain",
        "spreading multiplies by time. agc evens out each trace, and hides how strong an echo was.",
        "spreading agc none",
    )
    EVEN_SPACING = Switch(
        "Even trace spacing", "Stacks the traces recorded at stops. Migration needs it.", True
    )
    MIGRATION = Choice(
        "Migration",
        "Moves dipping echoes to where they came from. auto is phase_shift with a velocity model "
        "and stolt without. Flown lines always get phase_shift, through the air and the ice.",
        "auto stolt phase_shift none",
    )
    VELOCITY_MODEL = VelocityModels("For migration through firn. Each line takes the nearest site.")
    ICE_VELOCITY = IceVelocity(sd_m_us=None, or_snow=True)
    TIME_ZERO_AT = MaybeNumber(
        "Time zero at (ns)",
        "When the pulse left, on the imported line's time axis. Replaces the direct wave's.",
        (-1e5, 1e5),
        advanced=True,
    )
    LOW_CUT = MaybeNumber(
        "Low cut (MHz)", "The lower corner of the band-pass.", (0.01, 20000), advanced=True
    )
    HIGH_CUT = MaybeNumber(
        "High cut (MHz)", "The upper corner of the band-pass.", (0.1, 50000), advanced=True
    )
    TRACE_SPACING = MaybeNumber(
        "Trace spacing (m)",
        "By default the usual spacing while moving.",
        (0.001, 10000),
        advanced=True,
    )
    REPEAT = Switch(
        "Repeat steps already done",
        "Applies every chosen step, whatever the history says.",
        False,
        advanced=True,
    )
    OUTPUT = LayerOutput("Processed survey", schemas.TRAVERSE)

    def execute(self) -> None:
        from ...workflows.process_radar import process_radar

        with stage(0, 0.2):
            traverse = process_radar(
                self.INPUT,
                platform=self.PLATFORM,
                time_zero=self.TIME_ZERO,
                dewow=self.DEWOW,
                bandpass=self.BANDPASS,
                background=self.BACKGROUND,
                gain=self.GAIN,
                even_spacing=self.EVEN_SPACING,
                migration=self.MIGRATION,
                velocity_model=self.VELOCITY_MODEL,
                ice=self.ICE_VELOCITY,
                time_zero_ns=self.TIME_ZERO_AT,
                low_cut_mhz=self.LOW_CUT,
                high_cut_mhz=self.HIGH_CUT,
                spacing_m=self.TRACE_SPACING,
                repeat=self.REPEAT,
            )
        with stage(0.2, 1):
            self.OUTPUT.write_traverse(traverse)
