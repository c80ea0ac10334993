"""The same work on many lines, here or on any `concurrent.futures` executor."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import Executor
from typing import Any, TypeVar

import numpy as np

from .errors import FirnlineError
from .feedback import Transcript, listening, steps, warn
from .threads import awaited, on_one_thread, threaded
from .wording import Wording, current_wording, worded, worded_as

K = TypeVar("K")
T = TypeVar("T")


def _attempt(work: Callable[..., T], arguments: tuple[Any, ...]) -> T | FirnlineError:
    try:
        return work(*arguments)
    except FirnlineError as error:
        return FirnlineError("{}", [error])  # without its traceback, which holds files open


def _elsewhere(
    work: Callable[..., T], arguments: tuple[Any, ...], wording: Wording
) -> tuple[T | FirnlineError, Transcript]:
    said = Transcript()
    with listening(said), worded_as(wording), on_one_thread(), np.errstate(all="ignore"):
        return _attempt(work, arguments), said


def _outcomes(
    work: Callable[..., T], jobs: list[tuple[Any, ...]], executor: Executor | None, threads: int
) -> Iterator[T | FirnlineError]:
    if executor is None:
        yield from threaded(lambda arguments: _attempt(work, arguments), jobs, threads)
        return
    futures = [
        executor.submit(_elsewhere, work, arguments, current_wording()) for arguments in jobs
    ]
    try:
        for future in steps(futures):
            outcome, said = awaited(future)
            said.repeat()
            yield outcome
    finally:
        for future in futures:
            future.cancel()


def each(
    work: Callable[..., T],
    jobs: Mapping[K, tuple[Any, ...]],
    executor: Executor | None,
    failed: str,
    threads: int = 1,
) -> dict[K, T]:
    """`work(*arguments)` for each job, in order. With no executor, on up to so many `threads`.

    A job with bad input is left out, with a warning that starts with `failed`. If all are bad,
    that is an error.
    """
    outcomes = dict(zip(jobs, list(_outcomes(work, list(jobs.values()), executor, threads))))
    errors = [str(outcome) for outcome in outcomes.values() if isinstance(outcome, FirnlineError)]
    if errors and len(errors) == len(jobs):
        raise FirnlineError("{}", [" ".join(errors[:5])])
    for error in errors:
        warn("{}: {}", [worded(failed), error])
    return {
        key: outcome for key, outcome in outcomes.items() if not isinstance(outcome, FirnlineError)
    }
