"""The simulated survey."""

from __future__ import annotations

from pathlib import Path

from ..formats.sample.survey import write_survey
from ..geophysics.errors import FirnlineError
from .core.given import (
    PathLike,
)
from .core.running import workflow


@workflow(seed=(0, 2**31 - 1))
def sample_survey(folder: PathLike, *, seed: int = 1) -> Path:
    """Write a simulated survey of an invented glacier, to learn and to test Firnline with.

    The files are in instrument formats, with GPS, noise and clutter. The truth is beside them, and
    README.txt in the folder says what is what.

    Parameters
    ----------
    folder : Where to write it.
    seed : Random seed. Changes the noise, not the glacier.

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
    if Path(folder, "radar").exists():
        raise FirnlineError("{} already holds a survey. Choose a new folder.", [folder])
    write_survey(Path(folder), seed)
    return Path(folder)
