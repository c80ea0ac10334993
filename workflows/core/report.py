"""The HTML report: one self-contained page of numbers, figures, assumptions and warnings."""

from __future__ import annotations

import base64
import datetime
import io
import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import partial
from html import escape
from pathlib import Path
from typing import Any

from ...formats.files import whole_or_not
from ...geophysics.feedback import Transcript, checkpoint
from ...geophysics.wording import worded

MAX_ROWS = 500
_LOST_BESIDE = 0.01  # of the largest error
_CSS = """
body { font: 15px/1.5 sans-serif; max-width: 62em; margin: 2em auto; padding: 0 1em; color: #222 }
h2 { font-size: 1.15em; margin-top: 1.6em; border-bottom: 1px solid #ccd }
table { border-collapse: collapse } td, th { padding: .15em 1.2em .15em 0; text-align: left }
th { border-bottom: 1px solid #999 } img { max-width: 100% }
.warnings { background: #fff4e0; border-left: 4px solid #d80; padding: .6em 2em }
"""


def version() -> str:
    """The plugin's, or that of the package as pip installed it."""
    with suppress(OSError):
        lines = (Path(__file__).parents[2] / "metadata.txt").read_text("utf-8").splitlines()
        return next(line.partition("=")[2] for line in lines if line.startswith("version="))
    from importlib import metadata

    return metadata.version("firnline")


def rounded(error: float, unit: str = "") -> str:
    """An error, to the two digits that mean anything."""
    return f"{float(f'{error:.2g}'):,g} {unit}".strip() if math.isfinite(error) else "–"


def with_error(value: float | None, sd: float | None, unit: str = "") -> str:
    """A value rounded to the two leading digits of its error."""
    if value is None or not math.isfinite(value):
        return "not resolved"
    if sd is None or not 0 < sd < math.inf:
        return f"{value:.5g} {unit}".strip()
    digits = min(1 - math.floor(math.log10(sd)), 6)
    value, sd, decimals = round(value, digits) + 0.0, round(sd, digits), max(digits, 0)
    return f"{value:.{decimals}f} ± {sd:.{decimals}f} {unit}".strip()


def to_error(value: float, sd: float) -> str:
    """As `with_error`, but the value alone."""
    return with_error(value, sd).partition(" ±")[0]


def _cell(value: Any) -> str:
    if isinstance(value, str):
        return escape(value)
    return (
        "–"
        if value is None or value != value
        else f"{value:.4g}"
        if abs(value) < 1e4
        else f"{value:.0f}"
    )


def _table(header: Sequence[str], rows: Iterable[Sequence[Any]]) -> str:
    listed = list(rows)
    head = "".join(f"<th>{escape(name)}</th>" for name in header)
    body = "".join(
        "<tr>" + "".join(f"<td>{_cell(v)}</td>" for v in row) + "</tr>" for row in listed[:MAX_ROWS]
    )
    rest = (
        f"<p>{len(listed) - MAX_ROWS} more rows are not shown.</p>"
        if len(listed) > MAX_ROWS
        else ""
    )
    return f"<table><tr>{head}</tr>{body}</table>{rest}"


def _list(title: str, items: Sequence[str], css: str = "") -> str:
    entries = "".join(f"<li>{escape(item)}</li>" for item in items)
    return f'<h2>{title}</h2><ul class="{css}">{entries}</ul>' if items else ""


def _picture(caption: str, draw: Callable[[], Any]) -> str:
    checkpoint()
    draw().savefig(png := io.BytesIO(), format="png")
    data = base64.b64encode(png.getvalue()).decode()
    return (
        f'<p><img alt="{escape(caption)}" src="data:image/png;base64,{data}">'
        f"<br>{escape(caption)}</p>"
    )


class Report:
    """A run's numbers, figures and assumptions, with its `warnings` and `notes` as lists of text.

    Figures are drawn only when they are asked for.
    """

    def __init__(self, title: str = "") -> None:
        self.title = title
        self._made = f"{datetime.datetime.now(datetime.timezone.utc):%Y-%m-%d %H:%M} UTC"
        self.warnings: list[str] = []
        self.notes: list[str] = []
        self._settings: dict[str, str] = {}
        self._parts: list[Callable[[], str]] = []
        self._figures: list[Callable[[], Any]] = []
        self._assumptions: list[str] = []

    def __repr__(self) -> str:
        return f"<Report: {len(self.warnings)} warnings, {len(self._figures)} figures>"

    def numbers(self, title: str, values: Mapping[str, Any]) -> None:
        self.table(title, (), values.items())

    def budget(self, subject: str, errors: Mapping[str, float], unit: str) -> None:
        """The causes of an error, the largest first, without those that are lost beside it."""
        known = {cause: sd for cause, sd in errors.items() if sd > 0}
        causes = sorted(known, key=lambda cause: -known[cause])
        shown = {
            cause[0].upper() + cause[1:]: rounded(known[cause], unit)
            for cause in causes
            if known[cause] > _LOST_BESIDE * known[causes[0]]
        }
        if shown:
            self.numbers(f"The error of {subject}", shown)

    def table(self, title: str, header: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
        text = f"<h2>{escape(title)}</h2>{_table(header, rows)}"
        self._parts.append(lambda: text)

    def figure(self, caption: str, draw: Callable[..., Any], *arguments: Any) -> None:
        self._figures.append(partial(draw, *arguments))
        self._parts.append(partial(_picture, caption, self._figures[-1]))

    def assume(self, *assumptions: str) -> None:
        self._assumptions += map(worded, assumptions)

    def record(self, said: Transcript, settings: Mapping[str, Any]) -> None:
        """Keep what the run said, and those of its settings that are plain values."""
        self.warnings, self.notes = list(said.warnings), list(said.notes)
        plain = (str, int, float, Path)
        named = {name: getattr(value, "source", value) for name, value in settings.items()}
        self._settings = {n: str(v) for n, v in named.items() if isinstance(v, plain) and v != ""}

    def figures(self) -> Iterator[Any]:
        """Each as a matplotlib Figure."""
        return (draw() for draw in self._figures)

    def html(self) -> str:
        """One page that needs no other file."""
        title = escape(self.title)
        return "\n".join(
            [
                '<!DOCTYPE html><html lang="en"><head><meta charset="utf-8">',
                f"<title>{title}</title><style>{_CSS}</style></head><body><h1>{title}</h1>",
                f"<p>Made by Firnline {version()} on {self._made}. Errors are one standard "
                "deviation.</p>",
                _list("Warnings", self.warnings, "warnings"),
                *(part() for part in self._parts),
                _list("Assumptions", self._assumptions),
                _list("What was read and done", self.notes),
                "<h2>Inputs and settings</h2>" + _table((), self._settings.items())
                if self._settings
                else "",
                "</body></html>",
            ]
        )

    def save(self, path: Path | str) -> None:
        """As an HTML page."""
        with whole_or_not(Path(path)) as partial_file:
            partial_file.write_text(self.html(), encoding="utf-8")
