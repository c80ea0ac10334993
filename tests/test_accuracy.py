"""The floors under the figures of `benchmarks/run accuracy`."""

from importlib import import_module

import pytest


@pytest.mark.accuracy
@pytest.mark.parametrize(("subject", "count"), [("bed", 24), ("layer", 12)])
def test_no_figure_falls_through_its_floor(run, data, subject, count):
    rows = import_module(f"{subject}_accuracy").figures()
    assert len(rows) == count
    assert [str(row) for row in rows if not row.reaches(row.floor)] == []
