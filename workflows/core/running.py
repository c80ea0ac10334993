"""What every workflow does around its own work."""

from __future__ import annotations

import inspect
from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast

import numpy as np

from ...geophysics.errors import FirnlineError, check_choice, check_range
from ...geophysics.feedback import overheard
from ...geophysics.firn.ice import Ice
from .results import Outcome

F = TypeVar("F", bound=Callable[..., Any])


def _check(name: str, value: Any, allowed: str | tuple[float, float], default: Any) -> None:
    if isinstance(allowed, str):
        check_choice(name, value, allowed)
    elif isinstance(default, Ice):
        if not isinstance(value, Ice):
            raise FirnlineError("{} must be an Ice, as in Ice(168.1, 0.5).", [name])
        check_range(f"The velocity of {name}", value.velocity_m_us, *allowed)
        check_range(f"The error of {name}", value.velocity_sd_m_us, 1e-6, 30)
    elif value is not default:
        check_range(name, "None" if value is None else value, *allowed)


def workflow(**allowed: str | tuple[float, float]) -> Callable[[F], F]:
    """Refuse arguments outside these choices and ranges, and put what is said into the report."""

    def decorate(function: F) -> F:
        signature = inspect.signature(function)

        @wraps(function)
        def run(*arguments: Any, **named: Any) -> Any:
            given = signature.bind(*arguments, **named)
            given.apply_defaults()
            for name, own in allowed.items():
                _check(name, given.arguments[name], own, signature.parameters[name].default)
            with overheard() as said, np.errstate(all="ignore"):
                found = function(*arguments, **named)
            if isinstance(found, Outcome):
                found.report.record(said, given.arguments)
            return found

        run.allowed = allowed  # type: ignore[attr-defined]
        return cast(F, run)

    return decorate
