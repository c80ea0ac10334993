"""Which unit a column is in: the stated one, or else the only one that its values allow."""

from __future__ import annotations

from ...geophysics.errors import FirnlineError
from ...geophysics.wording import worded
from .quantities import Quantity

_STILL_POSSIBLE = 20.0  # a stated unit stands until its values are this many times beyond the usual


def _fits(quantity: Quantity, median: float, unit: str, leeway: float = 1.0) -> bool:
    low, high = quantity.typical or (0, float("inf"))
    return low / leeway <= median * quantity.units[unit] <= high * leeway


def plausible_units(quantity: Quantity, median: float) -> list[str]:
    """Of those that people leave unstated, the ones in which these values are usual."""
    unstated = quantity.unstated.split() or quantity.units
    return [unit for unit in unstated if _fits(quantity, median, unit)]


def unit_for(quantity: Quantity, median: float, stated: str | None) -> tuple[str, str]:
    """The unit, and any doubt about it. Raises if the values do not settle it."""
    fitting, base_unit = plausible_units(quantity, median), next(iter(quantity.units))
    values = worded("has values near {:g}", [median])
    if stated and _fits(quantity, median, stated, _STILL_POSSIBLE):
        usual = _fits(quantity, median, stated)
        return stated, "" if usual else f"{values} {stated}, which is an unusual {quantity.key}."
    # Lengths and ages have a unit that goes without saying. Times and densities have none.
    goes_without_saying = base_unit == "m" or quantity.typical is None
    if not stated and base_unit in fitting and (goes_without_saying or len(fitting) == 1):
        return base_unit, ""
    if len(fitting) > 1:
        raise FirnlineError("{}, which may be in {}.", [values, " or ".join(fitting)])
    if not fitting or (stated and (goes_without_saying or base_unit in ("ns", "ms"))):
        raise FirnlineError("{} {}, which is no {}.", [values, stated or base_unit, quantity.key])
    doubt = f"{values}, which is no {quantity.key} in {stated or base_unit}"
    return fitting[0], f"{doubt}, and was read in {fitting[0]}."
