from __future__ import annotations

from ...geophysics.constants import BED
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note, warn
from ..core import schemas
from ..core.algorithm import Algorithm
from ..core.inputs import Location, MaybeNumber, Number
from ..core.layer_inputs import TableInput, VelocityModels
from ..core.outputs import LayerOutput, ReportOutput


class DateHorizons(Algorithm):
    """Dates tracked layers where the traverse passes a core, and gives the accumulation all along
    it.

    The accumulation is the mean since the layer formed. Thinning by flow is not corrected, so it
    is too low for layers below about a tenth of the ice thickness. To map it, grid the field
    accumulation_m_we_a.
    """

    title = "Date horizons"
    keywords = "age, date, accumulation, isochrone, core, mass balance"

    INPUT = TableInput("Picks", "Of internal layers, with or without depths.")
    AGES = TableInput(
        "Depth–age table",
        "Depth, and age in years, or the calendar year, BP or b2k. Optionally age_sd_a.",
    )
    LOCATION = Location("Location of the core", "By default the velocity model's site.")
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

    def execute(self) -> None:
        import numpy as np

        from ...figures.cores import dating_figure
        from ...formats.tables import quantities as q
        from ...formats.tables.ages import age_scale
        from ...formats.tables.contents import geographic, located, points_of
        from ...formats.tables.picks import depths_of
        from ...geophysics.cores import dating
        from ...geophysics.firn.depth import nearest_model, site_weights
        from ...geophysics.firn.ice import Ice
        from ...geophysics.firn.velocity_model import VelocityModel
        from ...geophysics.geodesy import to_geocentric
        from ...geophysics.numerics import members
        from ..core.report import with_error

        picks, models = located(self.INPUT), self.VELOCITY_MODEL or [VelocityModel.uniform(Ice())]
        if not self.VELOCITY_MODEL:
            warn(
                "With no velocity model the firn is taken as solid ice, so the accumulation is "
                "too high."
            )
        core = self.LOCATION if self.LOCATION.crs or len(models) > 1 else models[0]
        longitude, latitude = geographic(picks)
        points_m = to_geocentric(longitude, latitude)
        distance_m = np.linalg.norm(points_m - to_geocentric(core.longitude, core.latitude), axis=1)
        if np.isnan(distance_m).all():
            raise FirnlineError(
                "The core and the picks both need positions. Set LOCATION, and use picks from "
                "lines with GPS."
            )
        at_core = (
            nearest_model(models, np.array([core.longitude]), np.array([core.latitude]))
            or models[0]
        )
        scale, weights = (
            age_scale(self.AGES, self.SURVEY_YEAR, at_core),
            site_weights(models, longitude, latitude),
        )
        depth_m, depth_sd_m = depths_of(picks, models, weights)

        horizons, layers = members(picks.text(q.HORIZON, "layer")), {}
        age_a, age_sd_a = np.full((2, len(picks)), np.nan)
        for name, rows in horizons.items():
            near = rows[(distance_m[rows] <= self.MAX_DISTANCE) & np.isfinite(depth_m[rows])]
            if name == BED:
                continue
            found = (
                dating.depth_at_core(distance_m[near], depth_m[near], depth_sd_m[near])
                if len(near)
                else (np.nan, np.nan)
            )
            dated = age_a[rows], age_sd_a[rows] = scale.at(*found, at_core)
            if np.isnan(dated[0]):
                warn(
                    f"{name} was not dated: it "
                    + (
                        f"lies at {found[0]:.1f} m, below the last date."
                        if len(near)
                        else f"has no pick within {self.MAX_DISTANCE:g} m of the core."
                    )
                )
            else:
                layers[name] = (*found, *dated)
                note(f"{name} passes {distance_m[near].min():.0f} m from the core.")
        if not layers:
            raise FirnlineError(
                "No layer could be dated; the warnings say why. Check LOCATION, MAX_DISTANCE and "
                "the table's depths."
            )

        mass_m, per_m = sum(
            w * np.array(dating.water_equivalent_m(m, depth_m)) for m, w in zip(models, weights)
        )  # type: ignore[misc]
        rate, rate_sd = dating.accumulation(mass_m, per_m * depth_sd_m, age_a, age_sd_a)
        thickness_m = self.ICE_THICKNESS or dating.nearest_thickness_m(
            points_m, depth_m, horizons.get(BED)
        )
        thinning = (
            dating.thinning(
                mass_m, dating.water_equivalent_m(at_core, thickness_m + 0 * depth_m)[0]
            )
            + 0 * rate
        )
        for name in layers:
            if (usual := np.nanmedian(thinning[horizons[name]])) > dating.FAIR_THINNING:
                warn(
                    f"{name} is too deep to ignore thinning: its accumulation is about "
                    f"{usual:.0%} too low. The field 'thinning' has that share."
                )
        added = {
            "age_a": age_a,
            "age_sd_a": age_sd_a,
            "accumulation_m_we_a": rate,
            "accumulation_sd_m_we_a": rate_sd,
            "thinning": thinning,
        }
        self.OUTPUT.write(
            {**picks.fields(), "depth_m": depth_m, "depth_sd_m": depth_sd_m, **added},
            points_of(picks),
            picks.crs,
        )

        summary = [
            (
                name,
                with_error(*own[:2], "m"),
                with_error(*own[2:], "a"),
                np.nanmean(rate[horizons[name]]),
            )
            for name, own in layers.items()
        ]
        self.REPORT.table(
            "Layers",
            ("Horizon", "Depth at the core", "Age", "Mean accumulation (m w.e./a)"),
            summary,
        )
        self.REPORT.figure(
            "The layers on the core's age scale, and the accumulation along the lines.",
            dating_figure,
            scale,
            layers,
            {name: rate[horizons[name]] for name in layers},
        )
        self.REPORT.assume(
            "A layer has one age everywhere, and the snow above it fell where it lies.",
            "Thinning is ignored. That is fair, to 5 %, for layers in the top tenth of the ice.",
        )
