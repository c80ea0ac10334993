"""The simulated survey."""

from __future__ import annotations

from pathlib import Path

from ..geophysics.errors import FirnlineError
from . import core
from .core.declaration import workflow
from .core.inputs import Count
from .core.outputs import FolderOutput


@workflow(
    "Make the sample survey",
    group="sample",
    keywords="sample, demo, example, simulate, synthetic, tutorial",
    SEED=Count("seed", "Random seed", (0, 2**31 - 1), advanced=True).means(
        "Changes the noise, not the glacier."
    ),
    OUTPUT=FolderOutput("folder", "Survey folder"),
)
def sample_survey(folder: core.PathLike, *, seed: int = 1) -> Path:
    """Writes a simulated survey of an invented glacier, to learn and to test Firnline with.

    The files are in instrument formats, with GPS, noise and clutter. The truth is beside them, and
    README.txt in the folder says what is what.

    Returns
    -------
    The folder.

    Examples
    --------
    >>> folder = firnline.sample_survey("survey")
    >>> len(list(folder.glob("radar/*.DT1")))
    5

    Sources
    -------
    None: the simulation shares no physics code with the methods.
    """
    from ..formats.sample.survey import write_survey

    if Path(folder, "radar").exists():
        raise FirnlineError("{} already holds a survey. Choose a new folder.", [folder])
    write_survey(Path(folder), seed)
    return Path(folder)
