"""How names of fields and horizons are spelt."""

from ..geophysics.constants import BED

_SHAPEFILE_LETTERS = 10


def in_shapefile(field: str) -> str:
    """What a shapefile keeps of a field's name."""
    return field[:_SHAPEFILE_LETTERS]


def horizon_name(typed: str) -> str:
    """The bed is the bed in any letter case."""
    return BED if typed.strip().lower() == BED else typed.strip()
