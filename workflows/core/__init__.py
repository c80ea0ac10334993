"""What workflows share. The names of `given` load, and numpy with them, when first used.

A `declaration` lists its `inputs` and `outputs`. `given` turns arguments into values, and a
workflow returns an `outcome` of `results` with a `report`.
"""

from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .given import *  # noqa: F403
    from .results import Layer, Maps  # noqa: F401
else:

    def __getattr__(name: str) -> Any:
        if name[0] == "_" or find_spec(f"{__name__}.{name}"):  # left to the import system
            raise AttributeError(name)
        return getattr(import_module(f"{__name__}.given"), name)
