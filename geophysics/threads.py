"""Pieces of one job on this machine's cores. numpy and scipy work without Python's lock."""

from __future__ import annotations

import mmap
import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from contextvars import ContextVar, copy_context
from threading import Event
from typing import Any, TypeVar

import numpy as np

from .blas import single_threaded_blas
from .feedback import Transcript, checkpoint, listening, progress, steps, without_progress

A = TypeVar("A")
T = TypeVar("T")
_MOST_THREADS = 4  # each holds a piece in memory, and more mostly wait for Python's lock
_POLL_S = 0.1
_BYTES_A_THREAD = 2**24  # fewer are not worth starting one for
_alone: ContextVar[bool] = ContextVar("alone", default=False)


def free_cores() -> int:
    """Those that this process may use; one, within work that is already shared out."""
    allowed = getattr(os, "sched_getaffinity", None)
    return (
        1
        if _alone.get()
        else min(len(allowed(0)) if allowed else os.cpu_count() or 1, _MOST_THREADS)
    )


@contextmanager
def on_one_thread() -> Iterator[None]:
    before = _alone.set(True)
    try:
        yield
    finally:
        _alone.reset(before)


def awaited(future: Future[T], share_done: Callable[[], float] = float) -> T:
    """Its result, with an ear for Cancel."""
    while not wait([future], _POLL_S).done:
        checkpoint()
        progress(share_done())
    return future.result()


class _Worker(Transcript):
    """Keeps what a piece says for the thread that waits for it, since dialogs listen only there."""

    def __init__(self, stop: Event) -> None:
        super().__init__()
        self.stop, self.done, self.float_errors = stop, 0.0, np.geterr()

    def progress(self, fraction: float) -> None:
        self.done = fraction

    def share_done(self) -> float:
        return self.done

    def cancelled(self) -> bool:
        return self.stop.is_set()

    def run(self, work: Callable[[A], T], piece: A) -> T:
        with listening(self), on_one_thread(), np.errstate(**self.float_errors):
            return work(piece)


def threaded(work: Callable[[A], T], pieces: Iterable[A], most: int = _MOST_THREADS) -> Iterator[T]:
    """`work(piece)` for each, in order and with progress. Few are done ahead of being asked for."""
    waiting = deque(pieces)
    count, stop = min(free_cores(), len(waiting), most), Event()
    if count < 2:
        yield from map(work, steps(waiting))
        return
    begun: deque[tuple[Future[Any], _Worker]] = deque()
    with single_threaded_blas(), ThreadPoolExecutor(count) as pool:
        try:
            for _ in steps(range(len(waiting))):
                while waiting and len(begun) <= count:
                    said = _Worker(stop)
                    future = pool.submit(copy_context().run, said.run, work, waiting.popleft())
                    begun.append((future, said))
                future, said = begun.popleft()
                try:
                    result = awaited(future, said.share_done)
                finally:
                    said.repeat()
                yield result
        finally:
            stop.set()
            for future, _said in begun:
                future.cancel()


def ready_array(shape: tuple[int, ...]) -> np.ndarray:
    """Of float32, with any values. The free cores share the wait for its fresh memory."""
    array = np.empty(shape, np.float32)
    pages = array.reshape(-1)[:: mmap.PAGESIZE // array.itemsize]
    parts = np.array_split(pages, array.nbytes // _BYTES_A_THREAD + 1)
    with without_progress():
        list(threaded(lambda part: np.copyto(part, 0), parts))
    return array
