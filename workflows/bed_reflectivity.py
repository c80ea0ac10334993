"""The power of picks to attenuation, and to the bed's reflectivity."""

from __future__ import annotations

from ..formats import schemas
from ..geophysics.constants import CONFIDENT
from . import core
from .core.declaration import workflow
from .core.inputs import AUTO, Choice, Number, Table
from .core.outcome import Outcome
from .core.outputs import LayerOutput, ReportOutput, Result

_STATED_SHARE = 0.25  # the error of an attenuation from elsewhere


class Reflectivity(Outcome):
    picks: core.Layer
    attenuation_db_km: float
    attenuation_sd_db_km: float


@workflow(
    "Bed reflectivity",
    group="radar",
    keywords="attenuation, reflectivity, power, wet, frozen, water, lake, basal",
    INPUT=Table("picks", "Picks", takes="picks").means(
        "With depths and power_db, as from {depth_convert}."
    ),
    SOURCE=Choice(
        "source", "Attenuation from", AUTO | {"bed": "The bed", "layers": "The layers"}
    ).means("auto takes the bed if it has relief enough, and else the layers."),
    WINDOW=Number("window_m", "Window (m)", (10, 1e7)).means(
        "The attenuation is fitted over such stretches. By default over each whole line."
    ),
    ATTENUATION=Number("attenuation_db_km", "Known attenuation (dB/km)", (0, 200)).means(
        "One way. It is used in place of a fit, with an error of a quarter."
    ),
    TREND_SD=Number(
        "trend_sd_db", "Error from reflectivity that goes with depth (dB)", (0, 30), advanced=True
    ).means("Between the shallowest and the deepest echo. No fit can tell it from attenuation."),
    MIN_CONFIDENCE=Number("min_confidence", "Lowest confidence used", (0, 1), advanced=True).means(
        "Picks with a lower confidence are left out."
    ),
    OUTPUT=LayerOutput("picks", "Reflectivity", schemas.REFLECTIVITY),
    REPORT=ReportOutput(),
    MEAN_ATTENUATION=Result("attenuation_db_km", "Attenuation, one way (dB/km)"),
    MEAN_ATTENUATION_SD=Result("attenuation_sd_db_km", "Error of the attenuation (dB/km)"),
)
def bed_reflectivity(
    picks: core.TableLike,
    *,
    source: str = "auto",
    window_m: float | None = None,
    attenuation_db_km: float | None = None,
    trend_sd_db: float = 2,
    min_confidence: float = CONFIDENT,
) -> Reflectivity:
    """Fits the ice's attenuation to the power of the echoes, and maps what is left: the bed's
    relative reflectivity.

    Geometric spreading is taken out first. A bright patch with clear edges, such as a wet one, is
    fitted apart, so that it does not bend the attenuation. A bed that brightens gradually with
    depth does bend it. Power that has had AGC or another program's gain is
    refused. For a surface, grid the field reflectivity_db.

    Examples
    --------
    >>> lines = firnline.process_radar(firnline.import_radar("survey/radar/across3.DT1"))
    >>> found = firnline.bed_reflectivity(firnline.depth_convert(firnline.track_horizons(lines)))
    >>> 10 < found.attenuation_db_km < 30
    True

    Sources
    -------
    Jacobel et al. 2009 for the bed, and Matsuoka et al. 2010 for the layers.
    """
    import numpy as np

    from ..formats.columns import quantities as q
    from ..formats.columns.pick_table import PickTable, confident_rows
    from ..geophysics.radar.attenuation import Attenuation
    from .steps import reflectivity as steps

    table = PickTable.of(core.as_table(picks, "picks"), q.THICKNESS, q.LINE, q.POWER)
    heard = steps.heard_in(
        table.take(confident_rows(table.confidence, min_confidence, table.source))
    )
    if attenuation_db_km is None:
        source, fit = steps.whole_survey(heard, source)
        local_db_km = steps.along_lines(heard, source, fit, window_m, trend_sd_db)
    else:
        source, fit = (
            "as given",
            Attenuation(attenuation_db_km, _STATED_SHARE * attenuation_db_km, np.inf),
        )
        local_db_km = np.outer([fit.db_km, fit.fit_sd_db_km], np.ones(len(heard.picks)))
    layer = steps.reflectivity_layer(heard, local_db_km, fit.db_km)
    report = steps.reflectivity_report(heard, layer, source, fit, trend_sd_db)
    return Reflectivity(report, layer, fit.db_km, fit.sd_db_km(trend_sd_db))
