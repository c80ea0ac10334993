from __future__ import annotations

from ...workflows.core import schemas
from ..core.algorithm import Algorithm
from ..core.inputs import Choice, Location, MaybeNumber, Number
from ..core.layer_inputs import MaybeTable, TableInput, VelocityModels
from ..core.outputs import LayerOutput, ReportOutput, Result


class DateHorizons(Algorithm):
    """Dates tracked layers where the survey passes cores, and gives the accumulation all along
    it.

    With several cores, the report says how far a layer's ages at them disagree. That is the one
    independent check that it was tracked rightly between them.

    The accumulation is the mean since the layer formed. Thinning by flow is not corrected, so it
    is too low for layers below about a tenth of the ice thickness. To map it, grid the field
    accumulation_m_we_a.
    """

    title = "Date horizons"
    keywords = "age, date, accumulation, isochrone, core, mass balance"

    INPUT = TableInput("Picks", "Of internal layers, with or without depths.").taking("picks")
    AGES = TableInput(
        "Depth–age table",
        "Depth, and age in years, or the calendar year, BP or b2k. Optionally age_sd_a. "
        "For several cores, add their name as 'core', and their longitude and latitude.",
    )
    LOCATION = Location(
        "Location of the core", "By default the table's own, or the velocity model's site."
    )
    SECOND_AGES = MaybeTable("Depth–age table of a second core", "Like the first.")
    SECOND_LOCATION = Location("Location of the second core", "Unless its table gives it.")
    VELOCITY_MODEL = VelocityModels(
        "Gives the firn's density. Without it the ice is taken as solid, and accumulation is "
        "too high."
    )
    SURVEY_YEAR = MaybeNumber(
        "Year of the radar survey", "For tables in calendar years, BP or b2k.", (1900, 2200)
    )
    AGE_DATUM = Choice(
        "Ages count from",
        "The survey, 1950 (bp) or 2000 (b2k). auto goes by the column's name, and asks if the ages "
        "do not come to zero at the surface.",
        "auto survey bp b2k",
    )
    MAX_DISTANCE = Number(
        "Greatest distance to the core (m)",
        "A layer with no pick this near is not dated.",
        2000,
        (1, 1e6),
        advanced=True,
    )
    ICE_THICKNESS = MaybeNumber(
        "Ice thickness (m)",
        "To judge thinning by. By default from the nearest bed pick.",
        (1, 5000),
        advanced=True,
    )
    OUTPUT = LayerOutput("Dated picks", schemas.DATED_PICKS)
    REPORT = ReportOutput()
    DISAGREEMENT = Result("Greatest disagreement between cores (a)")

    def execute(self) -> None:
        from ...workflows.date_horizons import date_horizons

        found = date_horizons(
            self.INPUT,
            self.AGES,
            location=self.LOCATION,
            second_ages=self.SECOND_AGES,
            second_location=self.SECOND_LOCATION,
            velocity_model=self.VELOCITY_MODEL,
            survey_year=self.SURVEY_YEAR,
            age_datum=self.AGE_DATUM,
            max_distance_m=self.MAX_DISTANCE,
            ice_thickness_m=self.ICE_THICKNESS,
        )
        self.OUTPUT.write(found.dated)
        self.DISAGREEMENT = found.disagreement_a
        self.REPORT.write(found.report)
