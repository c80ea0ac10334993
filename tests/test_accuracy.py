"""The floors under the figures of `benchmarks/run accuracy`."""

from importlib import import_module

import pytest


@pytest.mark.slow
@pytest.mark.parametrize(
    ("subject", "count"),
    [
        ("bed_accuracy", 24),
        ("layer_accuracy", 12),
        ("surface_accuracy", 13),
        ("valley", 3),
        ("second_visit", 4),
        ("cdp_accuracy", 8),
        ("seismic_accuracy", 6),
        ("tie_accuracy", 10),
        ("radar_tie_accuracy", 10),
        ("age_accuracy", 13),
        ("dep_accuracy", 3),
        ("model_runs", 3),
    ],
)
def test_no_figure_falls_through_its_floor(run, data, subject, count):
    rows = import_module(subject).figures()
    assert len(rows) >= count
    assert [str(row) for row in rows if not row.reaches(row.floor)] == []


@pytest.mark.slow
def test_stated_errors_hold_under_flaws_that_leave_no_residual(run):
    rows = import_module("stated_errors").figures(cases=30)
    assert len(rows) == 13
    assert [str(row) for row in rows if not row.reaches(row.floor)] == []
