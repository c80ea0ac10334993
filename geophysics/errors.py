"""What Firnline raises."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from numbers import Real


class FirnlineError(Exception):
    """Input that cannot be used. The message gives the cause and the remedy."""


class FirnlineWarning(UserWarning):
    """Something that the user should know before trusting a result."""


class Cancelled(Exception):
    """The user stopped the work."""


def check_choice(name: str, value: object, choices: str) -> None:
    """`choices` are separated by spaces."""
    if value not in choices.split():
        raise FirnlineError(
            f"{name} cannot be {value!r}. Choose from: {', '.join(choices.split())}."
        )


def check_range(name: str, value: object, low: float, high: float) -> None:
    """None passes."""
    if value is not None and not (isinstance(value, Real) and low <= float(value) <= high):
        raise FirnlineError(
            f"{name} is {value!r}, but must be from {low:g} to {high:g}. Check the unit."
        )


@contextmanager
def concerning(subject: object) -> Iterator[None]:
    """Name the file or line that an error raised inside is about."""
    try:
        yield
    except FirnlineError as error:
        if str(error).startswith(str(subject)):
            raise
        raise FirnlineError(f"{subject}: {error}") from error
