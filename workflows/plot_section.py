"""Radargrams as figures."""

from __future__ import annotations

from pathlib import Path

from ..formats.files import whole_or_not
from ..geophysics.feedback import steps
from ..geophysics.firn.ice import GRIP_ICE, Ice
from . import core
from .core.declaration import workflow
from .core.inputs import AUTO, Choice, IceVelocity, Number, Survey, Table, velocity_model
from .core.outputs import FolderOutput


@workflow(
    "Plot radargrams",
    group="radar",
    keywords="radar, section, figure, plot, radargram, core",
    INPUT=Survey(),
    PICKS=Table("picks", "Picks", takes="picks").means("Drawn over the lines that they belong to."),
    VELOCITY_MODEL=velocity_model().means(
        "Converts between time and depth. Without one, the ice is taken as solid."
    ),
    LOG=Table("log", "Core log", takes="log model profile").means(
        "Drawn beside the end of each line in 10 cm means, converted with the velocity model."
    ),
    AXIS=Choice(
        "axis", "Vertical axis", AUTO | {"time": "Time", "depth": "Depth", "elevation": "Elevation"}
    ).means("auto is depth if there is a velocity model and no core log, and otherwise time."),
    ICE_VELOCITY=IceVelocity(with_error=False, or_snow=True),
    CLIP=Number("clip_percent", "Contrast (%)", (50, 100), advanced=True).means(
        "This share of the amplitudes lies between black and white."
    ),
    FORMAT=Choice(
        "file_type", "File type", {"png": "PNG", "pdf": "PDF", "svg": "SVG"}, advanced=True
    ).means("Of the figures."),
    OUTPUT=FolderOutput("folder", "Figures"),
)
def plot_section(
    lines: core.LinesLike,
    folder: core.PathLike,
    *,
    picks: core.TableLike | None = None,
    velocity_model: core.ModelsLike = None,
    log: core.TableLike | None = None,
    axis: str = "auto",
    ice: Ice = GRIP_ICE,
    clip_percent: float = 99,
    file_type: str = "png",
) -> list[Path]:
    """Draws each radar line as a figure, in time, depth or elevation, with its picks.

    Returns
    -------
    A file for each line.

    Examples
    --------
    >>> lines = firnline.import_radar("survey/radar/across3.DT1")
    >>> picks = firnline.track_horizons(firnline.process_radar(lines))
    >>> [file.name for file in firnline.plot_section(lines, "sections", picks=picks)]
    ['across3.png']

    Sources
    -------
    None.
    """
    from ..figures.section import radargram_figure
    from ..formats.columns import quantities as q
    from ..formats.columns.core_logs import core_log
    from ..formats.columns.pick_table import PickTable
    from ..formats.columns.picks import ON_LINES, picks_on
    from ..geophysics.firn.depth import nearest_model
    from ..geophysics.firn.velocity_model import VelocityModel

    lines = core.as_traverse(lines)
    table = core.maybe_table(picks, "picks")
    drawn = PickTable.of(table, *ON_LINES, needed=q.TWTT) if table else None
    velocity_model = core.as_models(velocity_model)
    log = core.maybe_table(log, "log")
    beside = core_log(log) if log else None
    shown = (beside.label, beside.log) if beside else None
    kind = axis if axis != "auto" else "depth" if velocity_model and not shown else "time"
    files = lines.files_in(Path(folder), file_type)
    for file, line in steps(zip(files, lines)):
        model = nearest_model(
            velocity_model, line.longitude, line.latitude
        ) or VelocityModel.uniform(ice)
        figure = radargram_figure(
            line, picks_on(drawn, line) if drawn else {}, kind, model, shown, clip_percent / 100
        )
        with whole_or_not(file) as part:
            figure.savefig(part, dpi=170)
    return files
