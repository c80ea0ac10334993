from __future__ import annotations

from ...workflows.core import schemas
from ..core.algorithm import Algorithm
from ..core.inputs import Choice, MaybeNumber, Switch, Text
from ..core.layer_inputs import TraverseInput
from ..core.outputs import LayerOutput


class EditLines(Algorithm):
    """Trims, splits, reverses and joins radar lines, in that order.

    Lines that are not named pass through unchanged. Distances start again from zero, so edit lines
    before you track them.
    """

    title = "Edit radar lines"
    keywords = "radar, trim, crop, cut, split, join, merge, concatenate, reverse, flip"

    INPUT = TraverseInput()
    LINES = Text("Lines to edit", "Their names, with commas between. By default all.")
    UNIT = Choice(
        "Places are given by", "Metres along the line, or trace numbers from 0.", "distance trace"
    )
    KEEP_FROM = MaybeNumber("Keep from", "What lies before is cut off.", (0, 1e9))
    KEEP_TO = MaybeNumber("Keep up to", "What lies beyond is cut off.", (0, 1e9))
    SPLIT_AT = Text("Split at", "Places on the line as it was, as in: 120.5; 300")
    SPLIT_AT_PAUSES = Switch(
        "Split at pauses", "Where the radar moved on without recording.", False
    )
    SPLIT_AT_TURNS = MaybeNumber(
        "Split at turns of (°)", "60 cuts a walked grid into its lines.", (10, 180)
    )
    REVERSE = Switch("Reverse", "The last trace becomes the first.", False)
    JOIN = Switch("Join", "In the order in which the lines are named.", False)
    OUTPUT = LayerOutput("Edited survey", schemas.TRAVERSE)

    def execute(self) -> None:
        from ...workflows.edit_lines import edit_lines

        traverse = edit_lines(
            self.INPUT,
            names=self.LINES,
            unit=self.UNIT,
            keep_from=self.KEEP_FROM,
            keep_to=self.KEEP_TO,
            split_at=self.SPLIT_AT,
            split_at_pauses=self.SPLIT_AT_PAUSES,
            turn_deg=self.SPLIT_AT_TURNS,
            reverse=self.REVERSE,
            join=self.JOIN,
        )
        self.OUTPUT.write_traverse(traverse)
