"""Radargrams as figures."""

from __future__ import annotations

from pathlib import Path

from ..figures.section import radargram_figure
from ..formats.files import whole_or_not
from ..formats.tables.core_logs import core_log
from ..formats.tables.picks import picks_on
from ..geophysics.feedback import steps
from ..geophysics.firn.depth import nearest_model
from ..geophysics.firn.ice import Ice
from ..geophysics.firn.velocity_model import VelocityModel
from .core.given import (
    LinesLike,
    ModelsLike,
    PathLike,
    TableLike,
    as_models,
    as_traverse,
    maybe_table,
)
from .core.running import workflow

_ICE = Ice()


@workflow(
    axis="auto time depth elevation",
    ice=(130, 299),
    clip_percent=(50, 100),
    file_type="png pdf svg",
)
def plot_section(
    lines: LinesLike,
    folder: PathLike,
    *,
    picks: TableLike | None = None,
    velocity_model: ModelsLike = None,
    log: TableLike | None = None,
    axis: str = "auto",
    ice: Ice = _ICE,
    clip_percent: float = 99,
    file_type: str = "png",
) -> list[Path]:
    """Draw each radar line in time, depth or elevation, with its picks.

    Parameters
    ----------
    lines : Traverse. The lines from `import_radar` or `process_radar`.
    folder : Where to write the files.
    picks : Picks. Drawn over the lines that they belong to.
    velocity_model : Velocity model. Converts between time and depth. Without one, the ice is taken
        as solid.
    log : Core log. Drawn beside the end of each line in 10 cm means, converted with the velocity
        model.
    axis : Vertical axis. auto is depth if there is a velocity model and no core log, and otherwise
        time. One of "auto", "time", "depth", "elevation".
    ice : Velocity in ice (m/µs), as `Ice(velocity, error)`. The default was measured at −32 °C in
        central Greenland. For snow or firn, give its mean velocity.
    clip_percent : Contrast (%). This share of the amplitudes lies between black and white.
    file_type : File type. Of the figures. One of "png", "pdf", "svg".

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
    lines = as_traverse(lines)
    picks = maybe_table(picks)
    velocity_model = as_models(velocity_model)
    log = maybe_table(log)
    core = core_log(log) if log else None
    shown = (core.label, core.log) if core else None
    kind = axis if axis != "auto" else "depth" if velocity_model and not shown else "time"
    files = lines.files_in(Path(folder), file_type)
    for file, line in steps(zip(files, lines)):
        model = nearest_model(
            velocity_model, line.longitude, line.latitude
        ) or VelocityModel.uniform(ice)
        figure = radargram_figure(
            line,
            picks_on(picks, line) if picks else {},
            kind,
            model,
            shown,
            clip_percent / 100,
        )
        with whole_or_not(file) as part:
            figure.savefig(part, dpi=170)
    return files
