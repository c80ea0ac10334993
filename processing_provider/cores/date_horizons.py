from __future__ import annotations

from ...geophysics.constants import BED
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import warn
from ..core import schemas
from ..core.algorithm import Algorithm
from ..core.inputs import Location, MaybeNumber, Number
from ..core.layer_inputs import MaybeTable, TableInput, VelocityModels
from ..core.outputs import LayerOutput, ReportOutput, Result

_SOLID = 0.9  # a mean density, against water, that leaves no room for firn


class DateHorizons(Algorithm):
    """Dates tracked layers where the traverse passes cores, and gives the accumulation all along
    it.

    With several cores, the report says how far a layer's ages at them disagree. That is the one
    independent check that it was tracked rightly between them.

    The accumulation is the mean since the layer formed. Thinning by flow is not corrected, so it
    is too low for layers below about a tenth of the ice thickness. To map it, grid the field
    accumulation_m_we_a.
    """

    title = "Date horizons"
    keywords = "age, date, accumulation, isochrone, core, mass balance"

    INPUT = TableInput("Picks", "Of internal layers, with or without depths.")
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
        from dataclasses import replace

        import numpy as np

        from ...figures.cores import ages_figure
        from ...formats.files import unique_name
        from ...formats.tables.ages import cores_from
        from ...formats.tables.contents import (
            confidences,
            geographic,
            horizons_of,
            located,
            points_of,
        )
        from ...formats.tables.picks import depths_of
        from ...formats.tables.quantities import exactly
        from ...geophysics.cores import dating
        from ...geophysics.cores.layer_ages import date_layer
        from ...geophysics.firn.depth import site_weights
        from ...geophysics.firn.ice import Ice
        from ...geophysics.firn.velocity_model import VelocityModel
        from ...geophysics.geodesy import to_geocentric
        from ...geophysics.numerics import members
        from ..core.report import with_error

        picks, models = located(self.INPUT), self.VELOCITY_MODEL or [VelocityModel.uniform(Ice())]
        longitude, latitude = geographic(picks)
        if np.isnan(longitude).all():
            raise FirnlineError(f"{picks.source} has no positions. Use picks from lines with GPS.")
        cores = cores_from(self.AGES, self.LOCATION[:2], self.SURVEY_YEAR, models)
        if self.SECOND_AGES:
            unplaced = (
                [replace(m, longitude=np.nan) for m in models] if len(models) == 1 else models
            )
            second = self.SECOND_AGES, self.SECOND_LOCATION[:2], self.SURVEY_YEAR, unplaced
            cores += cores_from(*second, "SECOND_LOCATION")
        taken: set[str] = set()
        cores = [replace(core, name=unique_name(core.name, taken)) for core in cores]
        points_m, weights = (
            to_geocentric(longitude, latitude),
            site_weights(models, longitude, latitude),
        )
        depth_m, depth_sd_m = depths_of(picks, models, weights)

        horizons, layers = members(horizons_of(picks, "layer")), {}
        age_a, age_sd_a, spread_a = np.full((3, len(picks)), np.nan)
        known = np.column_stack([depth_m, depth_sd_m, confidences(picks)])
        for name, rows in horizons.items():
            if name != BED and (
                layer := date_layer(name, known[rows], points_m[rows], cores, self.MAX_DISTANCE)
            ):
                layers[name] = layer
                age_a[rows], age_sd_a[rows], spread_a[rows] = *layer.age, layer.spread_a
        if not layers:
            raise FirnlineError(
                "No layer could be dated; the warnings say why. Check LOCATION, MAX_DISTANCE and "
                "the table's depths."
            )

        mass_m, per_m = np.sum(
            [w * np.array(dating.water_equivalent_m(m, depth_m)) for m, w in zip(models, weights)],
            0,
        )
        mass_sd_m = per_m * depth_sd_m
        stated = [
            picks.numbers(exactly(f"water_equivalent{end}"), np.nan) for end in ("_m", "_sd_m")
        ]
        if not self.VELOCITY_MODEL:
            mass_m, mass_sd_m = np.where(np.isfinite(stated[0]), stated, (mass_m, mass_sd_m))
            if np.nanmedian(mass_m / depth_m) > _SOLID:
                warn(
                    "With no velocity model the firn is taken as solid ice, so the accumulation "
                    "is too high."
                )
        rate, rate_sd = dating.accumulation(mass_m, mass_sd_m, age_a, age_sd_a)
        thickness_m = self.ICE_THICKNESS or dating.nearest_thickness_m(
            points_m, depth_m, horizons.get(BED)
        )
        column_m = dating.water_equivalent_m(cores[0].model, thickness_m + 0 * depth_m)[0]
        thinning = dating.thinning(mass_m, column_m) + 0 * rate
        for name in layers:
            own = thinning[horizons[name]]
            if np.isfinite(own).any() and (usual := np.nanmedian(own)) > dating.FAIR_THINNING:
                warn(
                    f"{name} is too deep to ignore thinning: its accumulation is about "
                    f"{usual:.0%} too low. The field 'thinning' has that share."
                )
        added = {
            "age_a": age_a,
            "age_sd_a": age_sd_a,
            "age_spread_a": spread_a,
            "accumulation_m_we_a": rate,
            "accumulation_sd_m_we_a": rate_sd,
            "thinning": thinning,
        }
        self.OUTPUT.write(
            {**picks.fields(), "depth_m": depth_m, "depth_sd_m": depth_sd_m, **added},
            points_of(picks),
            picks.crs,
        )
        self.DISAGREEMENT = np.fmax.reduce(spread_a)

        rates = {name: rate[horizons[name]] for name in layers}
        self.REPORT.table(
            "Layers",
            ("Horizon", "Age", "Mean accumulation (m w.e./a)"),
            [
                (name, with_error(*own.age, "a"), np.nanmean(rates[name]))
                for name, own in layers.items()
            ],
        )
        self.REPORT.table(
            "At the cores",
            ("Horizon", "Core", "Nearest pick (m)", "Depth", "Age"),
            [
                (
                    name,
                    at.core,
                    round(at.distance_m),
                    with_error(at.depth_m, at.depth_sd_m, "m"),
                    with_error(at.age_a, at.age_sd_a, "a"),
                )
                for name, layer in layers.items()
                for at in layer.at_cores
            ],
        )
        disagreements = [
            (
                name,
                *own.cores,
                with_error(own.age_a, own.sd_a, "a"),
                "no" if own.is_significant else "yes",
            )
            for name, layer in layers.items()
            for own in layer.disagreements
        ]
        if disagreements:
            header = ("Horizon", "Core", "Other core", "Older at the other by", "Within two errors")
            self.REPORT.table("Between the cores", header, disagreements)
        self.REPORT.figure(
            "The layers on each core's age scale, and the accumulation along the lines.",
            ages_figure,
            cores,
            layers,
            rates,
        )
        self.REPORT.assume(
            "A layer has one age everywhere, and the snow above it fell where it lies.",
            "Thinning is ignored. That is fair, to 5 %, for layers in the top tenth of the ice.",
        )
