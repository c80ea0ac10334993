from __future__ import annotations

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
    PICKS = MaybeTable("Picks", "Drawn over the lines that they belong to.").taking("picks")
    VELOCITY_MODEL = VelocityModels(
        "Converts between time and depth. Without one, the ice is taken as solid."
    )
    LOG = MaybeTable(
        "Core log",
        "Drawn beside the end of each line in 10 cm means, converted with the velocity model.",
    ).taking("log model profile")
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
        from ...workflows.plot_section import plot_section

        plot_section(
            self.INPUT,
            self.OUTPUT,
            picks=self.PICKS,
            velocity_model=self.VELOCITY_MODEL,
            log=self.LOG,
            axis=self.AXIS,
            ice=self.ICE_VELOCITY,
            clip_percent=self.CLIP,
            file_type=self.FORMAT,
        )
