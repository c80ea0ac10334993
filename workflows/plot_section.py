"""Radargrams as figures."""

from __future__ import annotations

from pathlib import Path

from ..formats.files import whole_or_not
from ..geophysics.errors import FirnlineError
from ..geophysics.feedback import steps
from ..geophysics.firn.ice import GRIP_ICE, Ice
from . import core
from .core.declaration import workflow
from .core.inputs import (
    AUTO,
    Choice,
    IceVelocity,
    Location,
    Number,
    Survey,
    Table,
    file_type,
    velocity_model,
)
from .core.outputs import FolderOutput
from .core.places import Place, as_place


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
        "Drawn in 10 cm means where the line passes the core, or else at its end. For several "
        "cores, add their name as 'core', and their longitude and latitude."
    ),
    LOCATION=Location("location", "Location of the core").means(
        "By default the table's own, or the velocity model's site."
    ),
    SECOND_LOG=Table("second_log", "Log of a second core", takes="log model profile").means(
        "Like the first."
    ),
    SECOND_LOCATION=Location("second_location", "Location of the second core").means(
        "Unless its table gives it."
    ),
    AXIS=Choice(
        "axis", "Vertical axis", AUTO | {"time": "Time", "depth": "Depth", "elevation": "Elevation"}
    ).means("auto is depth if there is a velocity model and no core log, and otherwise time."),
    TOP=Number("top", "Top of the window (ns or m)", (-1e4, 1e6)).means(
        "On the vertical axis. By default the record's."
    ),
    BOTTOM=Number("bottom", "Bottom of the window (ns or m)", (-1e4, 1e6)).means("Likewise."),
    GAIN=Number("gain_percent", "Gain (%)", (0, 100)).means(
        "0 shows the amplitudes as they are, and 100 makes all depths equally strong."
    ),
    ICE_VELOCITY=IceVelocity(with_error=False, or_snow=True),
    CLIP=Number("clip_percent", "Contrast (%)", (50, 100), advanced=True).means(
        "This share of the amplitudes lies between black and white."
    ),
    FORMAT=file_type(),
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
    location: tuple[float, float] | Place | None = None,
    second_log: core.TableLike | None = None,
    second_location: tuple[float, float] | Place | None = None,
    top: float | None = None,
    bottom: float | None = None,
    gain_percent: float = 75,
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
    With a core's log at the end, it is figure 5 of Hempel et al. 2000.
    """
    from ..figures.section import radargram_figure
    from ..formats.columns import quantities as q
    from ..formats.columns.core_sites import paired_sites
    from ..formats.columns.pick_table import PickTable
    from ..formats.columns.picks import ON_LINES, age_labels, picks_on
    from ..geophysics.firn.depth import nearest_model
    from ..geophysics.firn.velocity_model import VelocityModel
    from .steps.placed_logs import placed_logs

    lines, models = core.as_traverse(lines), core.as_models(velocity_model)
    table = core.maybe_table(picks, "picks")
    drawn = PickTable.of(table, *ON_LINES, needed=q.TWTT) if table else None
    labels = age_labels(table, drawn.horizon) if table and drawn else {}
    first, sites = core.maybe_table(log, "log"), []
    second = core.maybe_table(second_log, "second_log"), as_place(second_location)[:2]
    if first:
        sites = paired_sites((first, as_place(location)[:2]), second, models, "{SECOND_LOG}", False)
    elif second[0]:
        raise FirnlineError("Give the only core's log as {LOG}.")
    kind = axis if axis != "auto" else "depth" if models and not sites else "time"
    files, logs = lines.files_in(Path(folder), file_type), placed_logs(sites, lines.lines, models)
    for file, line, cores in steps(zip(files, lines, logs)):
        model = nearest_model(models, line.longitude, line.latitude) or VelocityModel.uniform(ice)
        horizons = picks_on(drawn, line) if drawn else {}
        figure = radargram_figure(
            line,
            {labels.get(name, name): layer for name, layer in horizons.items()},
            kind,
            model,
            clip=clip_percent / 100,
            cores=cores,
            window=(top, bottom),
            gain=gain_percent / 100,
        )
        with whole_or_not(file) as part:
            figure.savefig(part, dpi=170)
    return files
