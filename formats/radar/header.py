"""Text headers of "KEY = value" or "KEY:value", in any order and among any other text."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

from ...geophysics.errors import FirnlineError
from ..files import read_lines, sidecar


@dataclass(frozen=True)
class Header:
    path: Path
    lines: list[str]

    @classmethod
    def beside(cls, data: Path, suffix: str) -> Header:
        path = sidecar(data, suffix)
        if path is None:
            raise FirnlineError(
                "its header {}{} is missing. Put it in the same folder.", [data.stem, suffix]
            )
        return cls(path, read_lines(path))

    def text(self, key: str) -> str:
        pattern = re.compile(r"(?i)\s*" + r"\s*".join(map(re.escape, key.split())) + r"\s*[=:](.*)")
        return next((match[1].strip() for match in map(pattern.match, self.lines) if match), "")

    def number(self, key: str) -> float:
        """The number that the value starts with; NaN if there is none."""
        match = re.match(r"[-+]?(\d{1,15}([.,]\d*)?|[.,]\d+)([eE][-+]?\d{1,2})?", self.text(key))
        return float(match[0].replace(",", ".")) if match else float("nan")

    def required(self, key: str) -> float:
        value = self.number(key)
        if not value > 0:
            raise FirnlineError(
                "{} gives no positive {}. Correct that line.", [self.path.name, key]
            )
        return value
