from __future__ import annotations

from ...geophysics.constants import BED, CONFIDENT
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import stage, warn
from ..core import schemas
from ..core.algorithm import Algorithm
from ..core.ice_inputs import IceVelocity
from ..core.inputs import MaybeNumber, Number
from ..core.layer_inputs import RasterInput, TableInput, VelocityModels
from ..core.outputs import LayerOutput, ReportOutput

_DOUBTFUL = "doubtful"


class DepthConvert(Algorithm):
    """Turns the travel times of picks into depths and elevations, each with its error.

    Give a velocity model wherever there is firn. On bare ice, the ice velocity is enough, and in
    snow one velocity or density. Depths count from the surface, also on a flown line. The error of
    a bed pick grows with the chance that it is on the wrong echo. Each pick also gets the water
    equivalent above it.
    """

    title = "Convert picks to depth"
    keywords = "depth, thickness, elevation, travel time, velocity, firn"

    INPUT = TableInput(
        "Picks", "From 'Track horizons' or 'Import picks', or any table with twtt_ns."
    )
    VELOCITY_MODEL = VelocityModels(
        "From 'Firn correction' or 'CDP velocity'. Merge the layers of several sites to "
        "interpolate between them."
    )
    ICE_VELOCITY = IceVelocity("Velocity in ice, without a model (m/µs)", or_snow=True)
    SNOW_DENSITY = MaybeNumber(
        "Density of snow or firn, without a model (kg/m³)",
        "One mean density for dry snow or firn, from which the velocity follows.",
        (30, 917),
    )
    SNOW_DENSITY_SD = Number(
        "Error of that density (kg/m³)", "One standard deviation.", 30, (0, 300), advanced=True
    )
    DEM = RasterInput(
        "Surface elevation (DEM)", "Used instead of the GPS heights wherever it has a value."
    )
    ANTENNA_SEPARATION = MaybeNumber(
        "Antenna separation (m)", "Replaces the picks' own.", (0, 1000), advanced=True
    )
    OUTPUT = LayerOutput("Picks with depth", schemas.CONVERTED_PICKS)
    REPORT = ReportOutput()

    def execute(self) -> None:
        import numpy as np

        from ...figures.depths import depth_figure
        from ...formats.tables import quantities as q
        from ...formats.tables.contents import (
            air_times_ns,
            confidences,
            geographic,
            horizons_of,
            located,
            points_of,
            surface_heights,
        )
        from ...geophysics.firn.depth import (
            Depths,
            below_surface,
            convert_to_depth,
            site_weights,
            with_doubt,
        )
        from ...geophysics.firn.snow import constant_model, water_equivalent
        from ...geophysics.numerics import members

        picks = located(self.INPUT)
        if self.VELOCITY_MODEL and self.SNOW_DENSITY:
            raise FirnlineError("Give a VELOCITY_MODEL or a SNOW_DENSITY, not both.")
        models = self.VELOCITY_MODEL or [
            constant_model(self.ICE_VELOCITY, self.SNOW_DENSITY, self.SNOW_DENSITY_SD)
        ]
        twtt_ns, twtt_sd_ns = picks.numbers(q.TWTT), picks.numbers(q.exactly("twtt_sd_ns"), np.nan)
        if np.any(np.isnan(twtt_sd_ns) & np.isfinite(twtt_ns)):
            warn(
                "Some picks have no twtt_sd_ns. Their depth_sd_m holds the velocity's error alone."
            )
        separation_m = np.nan_to_num(picks.numbers(q.exactly("antenna_separation_m"), 0.0))
        if self.ANTENNA_SEPARATION is not None:
            separation_m[:] = self.ANTENNA_SEPARATION
        weights = (
            site_weights(models, *geographic(picks))
            if len(models) > 1
            else np.ones((1, len(picks)))
        )
        ice_ns, in_ice_m = below_surface(twtt_ns, air_times_ns(picks), separation_m)
        depths = convert_to_depth(ice_ns, np.nan_to_num(twtt_sd_ns), in_ice_m, models, weights)
        confidence, names = confidences(picks), horizons_of(picks)
        depths = with_doubt(depths, np.where(names == BED, confidence, np.nan))
        doubtful = confidence < CONFIDENT
        if doubtful.any():
            warn(
                f"{doubtful.sum()} of {len(picks)} picks are more likely wrong than right. They "
                f"are flagged '{_DOUBTFUL}', and are left out of grids."
            )
        flag = picks.text(q.exactly("flag"), "")
        flag[(flag == "") | (flag == _DOUBTFUL)] = None
        flag[doubtful] = _DOUBTFUL
        # Imported thicknesses have no time, and keep the depth that they came with.
        kept = {name: picks.numbers(q.exactly(name), np.nan) for name in vars(depths)}
        depths = Depths(
            **{
                name: np.where(np.isnan(twtt_ns), kept[name], own)
                for name, own in vars(depths).items()
            }
        )
        surface_m = surface_heights(picks, self.DEM)

        elevation_m = surface_m - depths.depth_m
        given = np.isnan(twtt_ns) & np.isnan(elevation_m)
        elevation_m[given] = picks.numbers(q.exactly("elevation_m"), np.nan)[given]
        added = {
            "twtt_ns": twtt_ns,
            "surface_elevation_m": surface_m,
            "antenna_separation_m": separation_m,
            "flag": flag,
        }
        mass = water_equivalent(depths, models, weights)
        added.update(zip(("water_equivalent_m", "water_equivalent_sd_m"), mass))
        with stage(0.3, 1):
            self.OUTPUT.write(
                {**picks.fields(), **added, **vars(depths), "elevation_m": elevation_m},
                points_of(picks),
                picks.crs,
            )

        horizons = {
            name: rows[np.isfinite(depths.depth_m[rows])] for name, rows in members(names).items()
        }
        self.REPORT.table(
            "Depths",
            (
                "Horizon",
                "Picks",
                "Least (m)",
                "Greatest (m)",
                "Usual error (m)",
                "Of which shared (m)",
            ),
            [
                (
                    name,
                    len(rows),
                    *np.quantile(depths.depth_m[rows], [0, 1]),
                    np.median(depths.depth_sd_m[rows]),
                    np.median(depths.shared_sd_m[rows]),
                )
                for name, rows in horizons.items()
                if len(rows)
            ],
        )
        self.REPORT.figure(
            "The velocity models, and the error of each pick's depth.", depth_figure, models, depths
        )
        self.REPORT.assume(
            "Echoes come from straight below the line: migration corrects dips along it, but "
            "not across.",
            "depth_sd_m of the bed includes the chance of a wrong echo, where confidence is below "
            "0.95.",
            "Water equivalents take the snow as dry, and add 2 % for its density's changes.",
            "shared_sd_m, from the velocity and the firn, is common to all picks and does not "
            "average away.",
            "Elevations are in the height system of the DEM or the GPS, whose error is not in "
            "depth_sd_m.",
        )
