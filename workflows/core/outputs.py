"""The kinds of output. The `keyword` of each is the field of the function's result that has it."""

from __future__ import annotations

from ...formats import schemas
from .inputs import Parameter, Switch

_EDITABLE = {"twtt_sd_ns", "reflected_ms"}  # a layer with one of these can be picked by hand


class Output(Parameter):
    """An `optional` one is made by default in the dialog, unless it is also `advanced`."""

    def __init__(
        self, keyword: str, label: str, optional: bool = False, advanced: bool = False
    ) -> None:
        super().__init__(keyword, label, advanced=advanced)
        self.optional = optional


class LayerOutput(Output):
    def __init__(self, keyword: str, label: str, schema: schemas.Schema, **more: bool) -> None:
        super().__init__(keyword, label, **more)
        self.schema = schema

    def companions(self) -> list[Parameter]:
        if self.id != "OUTPUT" or not _EDITABLE & set(self.schema.fields.split()):
            return []
        label = "Discard picks made by hand"
        help = "Replaces an output file even if picks that were made by hand are lost with it."
        discard = Switch("", label, advanced=True, default=False, python="`edited=None`")
        return [discard.means(help).with_id("DISCARD_EDITS")]


class SurveyOutput(LayerOutput):
    """The function's whole result, which is a `Traverse`."""

    def __init__(self, label: str) -> None:
        super().__init__("", label, schemas.TRAVERSE)


class RasterOutput(Output):
    """`Maps`, with a band for each horizon."""


class FolderOutput(Output):
    """The function writes into it, so `keyword` is an argument."""

    form = "The folder to write them in."


class CsvOutput(FolderOutput):
    form = "The file to write."


class FigureOutput(CsvOutput):
    form = "The file to write: .pdf, .png or .svg."


class ReportOutput(Output):
    def __init__(self) -> None:
        super().__init__("report", "Report", optional=True)
        self.form = "What was found, assumed and warned of."


class Result(Output):
    """A number. It is None where it could not be found."""
