"""The HTML report: one self-contained page of numbers, figures, assumptions and warnings."""

from __future__ import annotations

import base64
import io
import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from html import escape
from typing import Any

from ...geophysics.feedback import checkpoint
from .job import Job

MAX_ROWS = 500
_CSS = """
body { font: 15px/1.5 sans-serif; max-width: 62em; margin: 2em auto; padding: 0 1em; color: #222 }
h2 { font-size: 1.15em; margin-top: 1.6em; border-bottom: 1px solid #ccd }
table { border-collapse: collapse } td, th { padding: .15em 1.2em .15em 0; text-align: left }
th { border-bottom: 1px solid #999 } img { max-width: 100% }
.warnings { background: #fff4e0; border-left: 4px solid #d80; padding: .6em 2em }
"""


def with_error(value: float | None, sd: float | None, unit: str = "") -> str:
    """A value rounded to the two leading digits of its error."""
    if value is None or not math.isfinite(value):
        return "not resolved"
    if sd is None or not 0 < sd < math.inf:
        return f"{value:.5g} {unit}".strip()
    digits = min(max(1 - math.floor(math.log10(sd)), 0), 6)
    return f"{value:.{digits}f} ± {sd:.{digits}f} {unit}".strip()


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


class Report:
    """Collects its parts. Figures are drawn only if the page is asked for."""

    def __init__(self) -> None:
        self._parts: list[Callable[[], str]] = []
        self._assumptions: list[str] = []

    def numbers(self, title: str, values: Mapping[str, Any]) -> None:
        self.table(title, (), values.items())

    def table(self, title: str, header: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
        self._parts.append(lambda: f"<h2>{escape(title)}</h2>{_table(header, rows)}")

    def figure(self, caption: str, draw: Callable[..., Any], *arguments: Any) -> None:
        def part() -> str:
            checkpoint()
            png = io.BytesIO()
            draw(*arguments).savefig(png, format="png")
            data = base64.b64encode(png.getvalue()).decode()
            return (
                f'<p><img alt="{escape(caption)}" '
                f'src="data:image/png;base64,{data}"><br>{escape(caption)}</p>'
            )

        self._parts.append(part)

    def assume(self, *assumptions: str) -> None:
        self._assumptions += assumptions

    def page(self, job: Job) -> str:
        title = escape(job.algorithm.title)
        settings = [
            (name, value)
            for name, value in job.values.items()
            if isinstance(value, (str, int, float)) and value != ""
        ]
        return "\n".join(
            [
                '<!DOCTYPE html><html lang="en"><head><meta '
                f'charset="utf-8"><title>{title}</title>',
                f"<style>{_CSS}</style></head><body><h1>{title}</h1>",
                "<p>Made by Firnline. Errors are one standard deviation.</p>",
                _list("Warnings", job.warnings, "warnings"),
                *(part() for part in self._parts),
                _list("Assumptions", self._assumptions),
                _list("What was read and done", job.notes),
                "<h2>Settings</h2>" + _table((), [(name, str(value)) for name, value in settings])
                if settings
                else "",
                "</body></html>",
            ]
        )
