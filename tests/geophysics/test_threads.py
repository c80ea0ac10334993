import threading
import time

import numpy as np
import pytest

from firnline.geophysics import threads
from firnline.geophysics.errors import Cancelled, FirnlineError
from firnline.geophysics.feedback import Transcript, checkpoint, listening, steps, warn
from firnline.geophysics.radar import traces
from firnline.geophysics.radar.recipe import Recipe, process
from firnline.geophysics.tracking.survey import track
from support.libraries import blas_among
from support.sections import BED, DIRECT, section


@pytest.fixture(autouse=True)
def three_cores(monkeypatch):
    monkeypatch.setattr(threads.os, "sched_getaffinity", lambda _: {0, 1, 2}, raising=False)


class Watcher(Transcript):
    def __init__(self, patience=np.inf):
        super().__init__()
        self.patience, self.shares, self.threads = patience, [], set()

    def progress(self, fraction):
        self.shares.append(fraction)
        self.threads.add(threading.get_ident())

    def cancelled(self):
        self.patience -= 1
        return self.patience < 0


def test_results_and_warnings_keep_their_order():
    meeting = threading.Barrier(3, timeout=20)

    def work(number):
        meeting.wait()
        for _ in steps(range(2)):
            time.sleep(0.02 * (2 - number % 3))
        warn(f"piece {number}")
        return number, threads.free_cores()

    with listening(heard := Watcher()):
        found = list(threads.threaded(work, range(6)))
    assert found == [(number, 1) for number in range(6)]
    assert heard.warnings == [f"piece {number}" for number in range(6)]
    assert heard.shares == sorted(heard.shares) and heard.shares[-1] == 1
    assert heard.threads == {threading.get_ident()}


def test_cancel_reaches_the_pieces_and_the_rest_never_start():
    begun, before = [], threading.active_count()

    def endless(number):
        begun.append(number)
        while True:
            checkpoint()
            time.sleep(0.005)

    with listening(Watcher(patience=2)), pytest.raises(Cancelled):
        list(threads.threaded(endless, range(50)))
    assert len(begun) <= 4
    assert threading.active_count() == before


def test_an_error_comes_through_and_blas_gets_its_threads_back(monkeypatch):
    counts = [8]
    blas = blas_among(
        {"openblas_get_num_threads": lambda: counts[-1], "openblas_set_num_threads": counts.append}
    )
    monkeypatch.setattr(threads, "single_threaded_blas", blas.single_threaded_blas)

    def work(number):
        if number == 1:
            raise FirnlineError(f"with {counts[-1]} thread")

    with pytest.raises(FirnlineError, match="with 1 thread"):
        list(threads.threaded(work, range(5)))
    assert counts == [8, 1, 8]


def test_the_number_of_cores_changes_no_pick(monkeypatch):
    monkeypatch.setattr(traces, "BLOCK_SAMPLES", 2**16)
    lines = [process(section(DIRECT, (BED, 1), seed=n), Recipe(migration="none")) for n in (0, 1)]
    with threads.on_one_thread():
        alone = [own["bed"].twtt_ns for own in track(lines)]
    for shared in (track(lines), [*track(lines[:1]), *track(lines[1:])]):
        np.testing.assert_allclose([own["bed"].twtt_ns for own in shared], alone, atol=1e-3)
