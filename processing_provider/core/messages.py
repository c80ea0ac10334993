"""Notes, warnings and refusals in the user's language.

The science words them in English, and knows nothing of Qt. `scripts/generate` collects their
patterns, with {0} for each value, and here the finished text is matched against those.
"""

from __future__ import annotations

import json
import re
from functools import lru_cache
from pathlib import Path

from .compat import tr

TRANSLATED = Path(__file__).parents[2] / "i18n/messages.json"
_VALUE = re.compile(r"\{(\d+)\}")


@lru_cache(maxsize=1)
def _patterns() -> list[tuple[str, re.Pattern[str]]]:
    """The longest first, since a short one may be a part of another."""
    sources = sorted(json.loads(TRANSLATED.read_text("utf-8")), key=len, reverse=True)
    return [(source, re.compile(_expression(source))) for source in sources]


def _expression(source: str) -> str:
    words = _VALUE.split(source)[::2]
    # A value at the very start takes in whatever was put before the message, and one at the end
    # whatever follows.
    return "^" * (not words[0]) + "(.*?)".join(map(re.escape, words)) + "$" * (not words[-1])


def _filled(pattern: str, match: re.Match[str]) -> str:
    return _VALUE.sub(lambda place: match[int(place[1]) + 1], pattern)


def translated(text: str) -> str:
    """Whatever parts of it have a translation."""
    for source, expression in _patterns():
        if (own := tr(source)) != source and (match := expression.search(text)):
            text = text[: match.start()] + _filled(own, match) + text[match.end() :]
    return text
