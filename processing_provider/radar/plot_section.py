from __future__ import annotations

from ...geophysics.feedback import steps
from ..core.algorithm import Algorithm
from ..core.ice_inputs import IceVelocity
from ..core.inputs import Choice, Number
from ..core.layer_inputs import MaybeTable, TraverseInput, VelocityModels
from ..core.outputs import FolderOutput


class PlotSection(Algorithm):
    """Draws each radar line as a figure, in time, depth or elevation, with its picks."""

    title = "Plot radargrams"
    keywords = "radar, section, figure, plot, radargram, core"

    INPUT = TraverseInput()
    PICKS = MaybeTable("Picks", "Drawn over the lines that they belong to.")
    VELOCITY_MODEL = VelocityModels(
        "Converts between time and depth. Without one, the ice is taken as solid."
    )
    LOG = MaybeTable(
        "Core log",
        "Drawn beside the end of each line in 10 cm means, converted with the velocity model.",
    )
    AXIS = Choice(
        "Vertical axis",
        "auto is depth if there is a velocity model and no core log, and otherwise time.",
        "auto time depth elevation",
    )
    ICE_VELOCITY = IceVelocity(sd_m_us=None, or_snow=True)
    CLIP = Number(
        "Contrast (%)",
        "This share of the amplitudes lies between black and white.",
        99,
        (50, 100),
        advanced=True,
    )
    FORMAT = Choice("File type", "Of the figures.", "png pdf svg", advanced=True)
    OUTPUT = FolderOutput("Figures")

    def execute(self) -> None:
        from ...figures.section import radargram_figure
        from ...formats.files import safe_name
        from ...formats.tables.core_logs import core_log
        from ...formats.tables.picks import picks_on
        from ...geophysics.firn.depth import nearest_model
        from ...geophysics.firn.velocity_model import VelocityModel

        core = core_log(self.LOG) if self.LOG else None
        log = (core.label, core.log) if core else None
        axis = (
            self.AXIS
            if self.AXIS != "auto"
            else "depth"
            if self.VELOCITY_MODEL and not log
            else "time"
        )
        taken: set[str] = set()
        for line in steps(self.INPUT.lines):
            model = nearest_model(
                self.VELOCITY_MODEL, line.longitude, line.latitude
            ) or VelocityModel.uniform(self.ICE_VELOCITY)
            figure = radargram_figure(
                line,
                picks_on(self.PICKS, line) if self.PICKS else {},
                axis,
                model,
                log,
                self.CLIP / 100,
            )
            figure.savefig(self.OUTPUT / f"{safe_name(line.name, taken)}.{self.FORMAT}", dpi=170)
