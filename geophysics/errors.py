"""What Firnline raises."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from numbers import Real

from .wording import worded


class FirnlineError(Exception):
    """Input that cannot be used. The message gives the cause and the remedy."""

    def __init__(self, template: str = "", values: Sequence[object] = ()) -> None:
        super().__init__(worded(template, values))

    def __reduce__(self) -> tuple[type, tuple[str, list[str]]]:
        return type(self), ("{}", [str(self)])


class FirnlineWarning(UserWarning):
    """Something that the user should know before trusting a result."""


class Cancelled(Exception):
    """The user stopped the work."""


def check_choice(name: str, value: object, choices: str) -> None:
    """`choices` are separated by spaces."""
    if value not in choices.split():
        listed = ", ".join(choices.split())
        raise FirnlineError("{} cannot be {!r}. Choose from: {}.", [name, value, listed])


def check_range(name: str, value: object, low: float, high: float) -> None:
    """None passes."""
    if value is not None and not (isinstance(value, Real) and low <= float(value) <= high):
        raise FirnlineError(
            "{} is {!r}, but must be from {:g} to {:g}. Check the unit.", [name, value, low, high]
        )


@contextmanager
def concerning(subject: object) -> Iterator[None]:
    """Name the file or line that an error raised inside is about."""
    try:
        yield
    except FirnlineError as error:
        if str(error).startswith(str(subject)):
            raise
        raise FirnlineError("{}: {}", [subject, error]) from error
