"""Notes, warnings, progress and cancelling, without a callback in every signature.

Whoever runs the work installs a `Listener` with `listening`. With none, as in a notebook,
notes go to `logging` and warnings to `warnings`.
"""

from __future__ import annotations

import logging
import re
import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from itertools import islice
from typing import TypeVar

from .errors import Cancelled, FirnlineWarning
from .wording import worded

T = TypeVar("T")


class Listener:
    """Hears what the work has to say."""

    def note(self, text: str) -> None:
        logging.getLogger("firnline").info(text)

    def warn(self, text: str) -> None:
        warnings.warn(text, FirnlineWarning, stacklevel=4)

    def progress(self, fraction: float) -> None:
        """Called with the share of the work that is done."""

    def cancelled(self) -> bool:
        return False


class Transcript(Listener):
    """Keeps each note and warning once. It passes everything on to `onward`, if there is one."""

    def __init__(self, onward: Listener | None = None) -> None:
        self.notes: list[str] = []
        self.warnings: list[str] = []
        self.onward = onward

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)
            if self.onward:
                self.onward.note(text)

    def warn(self, text: str) -> None:
        if text not in self.warnings:
            self.warnings.append(text)
            if self.onward:
                self.onward.warn(text)

    def progress(self, fraction: float) -> None:
        if self.onward:
            self.onward.progress(fraction)

    def cancelled(self) -> bool:
        return bool(self.onward and self.onward.cancelled())

    def repeat(self) -> None:
        """Say it all to whoever listens now."""
        for tell, texts in ((note, self.notes), (warn, self.warnings)):
            for text in list(texts):
                tell("{}", [text])


_NOBODY = Listener()
_listener: ContextVar[Listener] = ContextVar("listener", default=_NOBODY)
_span: ContextVar[tuple[float, float]] = ContextVar("span", default=(0.0, 1.0))


@contextmanager
def listening(listener: Listener) -> Iterator[None]:
    before = _listener.set(listener), _span.set((0.0, 1.0))
    try:
        yield
    finally:
        _listener.reset(before[0])
        _span.reset(before[1])


@contextmanager
def _through(kind: Callable[[Listener], Transcript]) -> Iterator[Transcript]:
    """Put a transcript of this kind between the work inside and whoever listens."""
    before = _listener.set(said := kind(_listener.get()))
    try:
        yield said
    finally:
        _listener.reset(before)


def transcribed() -> AbstractContextManager[Transcript]:
    """Keep what is said inside, as well as saying it."""
    return _through(Transcript)


@contextmanager
def silenced() -> Iterator[None]:
    """Say nothing of the work inside."""
    with listening(Transcript()):
        yield


class _WithoutProgress(Transcript):
    """Passes on all but progress."""

    def progress(self, fraction: float) -> None:
        pass


class _Buffer(Transcript):
    """Passes on progress and cancelling, and nothing that is said."""

    def note(self, text: str) -> None:
        self.notes.append(text)

    def warn(self, text: str) -> None:
        self.warnings.append(text)


def buffered() -> AbstractContextManager[Transcript]:
    """Keep what is said inside, in place of saying it."""
    return _through(_Buffer)


def summarise(said: Mapping[str, Transcript], things: str) -> None:
    """Of the remarks on many named things that differ only in their numbers, say one."""
    for tell, part in ((note, "notes"), (warn, "warnings")):
        kinds: dict[str, dict[str, str]] = {}
        for name, transcript in said.items():
            for text in getattr(transcript, part):
                kinds.setdefault(re.sub(r"[-+]?\d[\d., ]*", "", text), {})[name] = text
        for texts in kinds.values():
            name, text = next(iter(texts.items()))
            others = [len(texts) - 1, things]
            if len(set(texts.values())) > 1:
                alike = worded(" (and {} more {}, with other numbers)", others)
            else:
                alike = worded(" (and {} more {})", others) * (len(texts) > 1)
            tell("{}", [f"{name}{alike}: {text}" if len(said) > 1 else text])


def note(text: str, values: Sequence[object] = ()) -> None:
    """Say what was found or assumed. `text` is a template, as `wording` describes."""
    _listener.get().note(worded(text, values))


def warn(text: str, values: Sequence[object] = ()) -> None:
    """Say what may make the result wrong."""
    _listener.get().warn(worded(text, values))


def progress(fraction: float) -> None:
    """Say how much of the current stage is done."""
    low, high = _span.get()
    _listener.get().progress(low + fraction * (high - low))


def checkpoint() -> None:
    """Raise `Cancelled` if the user has asked to stop."""
    if _listener.get().cancelled():
        raise Cancelled


@contextmanager
def stage(start: float, stop: float) -> Iterator[None]:
    """Count the work inside as this part of the current stretch of the progress bar."""
    checkpoint()
    low, high = _span.get()
    _span.set((low + start * (high - low), low + stop * (high - low)))
    try:
        yield
    finally:
        _span.set((low, high))
    progress(stop)


def without_progress() -> AbstractContextManager[Transcript]:
    """Leave the progress bar where it is, whatever the work inside reports."""
    return _through(_WithoutProgress)


def cancellable(items: Iterable[T], unchecked: int = 20_000) -> Iterator[T]:
    """Iterate over very many small items, with an ear for Cancel."""
    remaining = iter(items)
    while batch := list(islice(remaining, unchecked)):
        checkpoint()
        yield from batch


def steps(items: Iterable[T]) -> Iterator[T]:
    """Iterate, giving each item an equal stage."""
    listed = list(items)
    for index, item in enumerate(listed):
        with stage(index / len(listed), (index + 1) / len(listed)):
            yield item
