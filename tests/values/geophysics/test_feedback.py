"""Progress, and remarks that are held back."""

import pytest
from pytest import approx

from firnline.geophysics import feedback
from firnline.geophysics.errors import Cancelled


def test_progress_is_shared_out_among_nested_stages():
    class Bar(feedback.Listener):
        def progress(self, fraction):
            shown.append(fraction)

        def cancelled(self):
            return len(shown) > 4

    shown = []
    with feedback.listening(Bar()), feedback.transcribed():
        with feedback.stage(0.2, 0.6):
            for _ in feedback.steps("ab"):
                feedback.progress(0.5)
        with pytest.raises(Cancelled):
            list(feedback.cancellable("ab"))
    assert shown == approx([0.3, 0.4, 0.5, 0.6, 0.6])


def test_remarks_that_differ_in_their_numbers_are_said_once(heard):
    said = {}
    for name, text in (("a", "is 1.5 m off"), ("b", "is -20 m off"), ("c", "is empty")):
        with feedback.buffered() as said[name]:
            feedback.warn(text)
            feedback.note("was read")
    assert not heard.warnings
    feedback.summarise(said, "shots")
    assert heard.warnings == "a (and 1 more shots, with other numbers): is 1.5 m off\nc: is empty\n"
    assert heard.notes == "a (and 2 more shots): was read\n"
