"""Dated layers to the depths of chosen ages."""

from __future__ import annotations

from collections.abc import Sequence

from ..formats import schemas
from . import core
from .core.declaration import workflow
from .core.inputs import Table, Text
from .core.outcome import Outcome
from .core.outputs import LayerOutput, ReportOutput


class Isochrones(Outcome):
    picks: core.Layer


@workflow(
    "Depth of an age",
    group="cores",
    keywords="age, depth, isochrone, interpolate, date, section",
    INPUT=Table("dated", "Dated picks", takes="picks").means("From {date_horizons}."),
    AGES=Text("ages_a", "Ages (a)").means(
        "In years before the survey, like the picks' age_a. Separate them with commas or spaces."
    ),
    OUTPUT=LayerOutput("picks", "Isochrones", schemas.ISOCHRONES),
    REPORT=ReportOutput(),
)
def depth_of_age(dated: core.TableLike, ages_a: float | Sequence[float] | str) -> Isochrones:
    """Gives the depth of chosen ages all along the lines, as a horizon for each.

    Between two dated layers the ages are spaced as in the core that dated them. The error includes
    how well each dated layer follows from its neighbours. The error of the age scale itself is in
    age_sd_a. Below the deepest dated layer there is no depth. To map an age, use {grid_surface}.

    Examples
    --------
    >>> picks = {"lon": -65.5, "lat": 67.2, "horizon": ["a", "b"], "depth_m": [20.0, 100]}
    >>> dated = firnline.date_horizons(picks, "survey/core/ages.csv", location=(-65.5, 67.2))
    >>> firnline.depth_of_age(dated, [100, 200])["depth_m"].round().tolist()
    [37.0, 63.0]

    Sources
    -------
    Fritsch and Carlson 1980, for the monotone cubic.
    """
    from .steps import isochrones as steps

    wanted_a = steps.wanted_ages(ages_a)
    layers = steps.layers_in(core.as_table(dated, "dated"))
    found = steps.isochrone_layer(layers, wanted_a)
    return Isochrones(steps.isochrone_report(layers, found), found)
