"""Picks to the points that their echoes came from."""

from __future__ import annotations

from dataclasses import replace

from ..formats import schemas
from ..geophysics.errors import FirnlineError
from ..geophysics.feedback import warn
from . import core
from .core.declaration import workflow
from .core.inputs import AUTO, Choice, Shapes, Table, dem, geoid, heights
from .core.outcome import Outcome
from .core.outputs import LayerOutput, ReportOutput
from .core.report import Report


class Relocated(Outcome):
    picks: core.Layer


@workflow(
    "Relocate picks",
    group="surfaces",
    keywords="relocate, migrate, 3d, cross dip, side echo, valley, reflection point",
    writing=0.2,
    INPUT=Table("picks", "Picks", takes="picks").means("From {depth_convert}."),
    DEM=dem().means("Without it, the picks' own heights are used."),
    HEIGHTS=heights(),
    GEOID=geoid(),
    OUTLINE=Shapes("outline", "Glacier outline", "Polygon").means(
        "Its margin tells the dip under the outermost lines."
    ),
    MIGRATED=Choice(
        "migrated", "The lines were migrated", AUTO | {"yes": "Yes", "no": "No"}, advanced=True
    ).means("auto goes by the picks' field 'migrated', and takes picks without one as migrated."),
    OUTPUT=LayerOutput("picks", "Relocated picks", schemas.RELOCATED_PICKS),
    REPORT=ReportOutput(),
)
def relocate_picks(
    picks: core.TableLike,
    *,
    dem: core.RasterLike | None = None,
    outline: core.ShapesLike | None = None,
    migrated: str = "auto",
    heights: str = "auto",
    geoid: core.RasterLike | None = None,
) -> Relocated:
    """Moves each pick to the point that its echo came from, which may lie beside the line.

    An echo comes from the nearest bed, not from below, so lines along a valley make it too shallow.
    The dip across each line comes from the other lines. Where nothing shows it, the pick stays, its
    error grows, and it is flagged.

    Examples
    --------
    >>> picks = firnline.import_picks("survey/truth/along_lines.csv", crs="EPSG:32620")
    >>> moved = firnline.relocate_picks(picks)
    >>> bool(30 < moved["moved_m"].max() < 80)
    True

    Sources
    -------
    Röthlisberger 1955, whose point about seismic echoes holds for radar too.
    """
    import numpy as np

    from ..figures.results import points_figure
    from ..formats.columns import quantities as q
    from ..formats.columns.conversion import zeros_m
    from ..formats.columns.pick_table import PickTable
    from ..geophysics.budget import with_rest
    from .steps.heights import reconciled
    from .steps.relocation import relocated

    table = PickTable.of(core.as_table(picks, "picks"), q.THICKNESS, q.LINE)
    if table.is_relocated:
        raise FirnlineError(
            "{} has been relocated before. Use the picks as converted.", [table.source]
        )
    if (zero_m := zeros_m(table.conversion)).any():
        warn("Relocated depths count from the surface, not from the core's zero. Do not date them.")
        table = replace(table, depth_m=table.depth_m + zero_m)
    usable = (table.depth_m > 0) & np.isfinite(table.points[:, :2]).all(axis=1)
    if not usable.any():
        raise FirnlineError(
            "{}: no pick has both a position and a depth. Run {depth_convert} first, on lines "
            "with GPS.",
            [table.source],
        )
    rim, dem = core.maybe_shapes(outline, "outline"), core.maybe_dem(dem)
    surface = reconciled(table, dem, heights, core.maybe_raster(geoid))
    layer, summary = relocated(table, usable, surface, dem, rim, migrated)

    report = Report()
    report.table(
        "Moves", ("Horizon", "Picks", "Usual (m)", "Greatest (m)", "With no cross dip (%)"), summary
    )
    surface.add_to(report)
    rows = np.flatnonzero(usable & np.isfinite(layer["depth_sd_m"]))
    if len(rows):
        usual = rows[np.argsort(layer["depth_sd_m"][rows])[len(rows) // 2]]
        ranged = {"the range, as converted": np.nan_to_num(table.depth_sd_m[usual])}
        errors_m = with_rest(ranged, "the dip", layer["depth_sd_m"][usual])
        report.budget("a usual depth", errors_m, "m")
    caption = "The reflection points, and how far they moved."
    report.figure(caption, points_figure, layer.shapes, layer["moved_m"], "Moved by (m)")
    report.assume(
        "Each echo comes from one smooth horizon. A valley narrower than it is deep gives several.",
        "Rays are straight in the firn. From the air they bend at a level surface.",
    )
    return Relocated(report, layer)
