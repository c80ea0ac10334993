"""What Firnline raises."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager


class FirnlineError(Exception):
    """Input that cannot be used. The message gives the cause and the remedy."""


class FirnlineWarning(UserWarning):
    """Something that the user should know before trusting a result."""


class Cancelled(Exception):
    """The user stopped the work."""


@contextmanager
def concerning(subject: object) -> Iterator[None]:
    """Name the file or line that an error raised inside is about."""
    try:
        yield
    except FirnlineError as error:
        if str(error).startswith(str(subject)):
            raise
        raise FirnlineError(f"{subject}: {error}") from error
