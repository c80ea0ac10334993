"""Messages as templates, worded for whoever has asked for the work.

In a template, `{}` or `{:.1f}` takes the next value. `{MAX_DISTANCE}` refers to a parameter and
`{depth_convert}` to an algorithm, which a dialog, a shell and Python each call by another name.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from contextvars import ContextVar

REFERENCE = re.compile(r"\{([A-Za-z]\w+)\}")
_MOST_NAMED = 5  # a longer list buries the message


class Wording:
    """English, with parameters and algorithms under their ids. `usual` holds outside any run."""

    usual: Wording

    def translated(self, template: str) -> str:
        return template

    def spelt(self, name: str) -> str:
        return name

    def filled(self, template: str, values: Sequence[object] = ()) -> str:
        """Braces in the values stay as they are. So do those of a text with no values."""
        if not values:
            return REFERENCE.sub(lambda found: self.spelt(found[1]), self.translated(template))
        names = {name: self.spelt(name) for name in REFERENCE.findall(template)}
        with suppress(LookupError, ValueError):  # a slip in a translation must not stop a run
            return self.translated(template).format(*values, **names)
        return template.format(*values, **names)


Wording.usual = Wording()
_wording: ContextVar[Wording | None] = ContextVar("wording", default=None)


def current_wording() -> Wording:
    return _wording.get() or Wording.usual


@contextmanager
def worded_as(wording: Wording) -> Iterator[None]:
    before = _wording.set(wording)
    try:
        yield
    finally:
        _wording.reset(before)


def worded(template: str, values: Sequence[object] = ()) -> str:
    """A message, or a part of one. `note`, `warn` and `FirnlineError` do this themselves."""
    return current_wording().filled(template, values)


def first_few(names: list[str]) -> str:
    """A list for a message, cut short if it is long."""
    return ", ".join(names[:_MOST_NAMED] + ["…"] * (len(names) > _MOST_NAMED))
