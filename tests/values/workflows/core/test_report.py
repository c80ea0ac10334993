"""Reports: their rounding, their escaping and their order."""

import numpy as np
import pytest

from firnline.workflows.core.report import Report, with_error
from support.small import RAMP


def test_a_report_holds_its_parts_in_order():
    report = Report("A")
    report.numbers("First", {"a": 1})
    report.figure("A <map>.", RAMP.plot)
    report.assume("Flat.")
    page = report.html()
    places = [page.index(own) for own in ("First", "image/png", "<br>A &lt;map", "<li>Flat.")]
    assert places == sorted(places) and "Warnings" not in page and "Inputs and" not in page


@pytest.mark.parametrize(
    ("value", "sd", "text"),
    [
        (12.3456, 0.123, "12.35 ± 0.12 m"),
        (1234.6, 123, "1230 ± 120 m"),
        (12.34567, 0, "12.346 m"),
        (np.nan, 1, "not resolved"),
    ],
)
def test_a_value_is_rounded_to_its_error(value, sd, text):
    assert with_error(value, sd, "m") == text


def test_a_report_escapes_rounds_and_counts_what_it_leaves_out():
    report = Report("")
    report.table("", ["<b>"], [["a<b", 1.23456, 123456.7, np.nan, None]] * 503)
    page = report.html()
    assert page.count("<td>a&lt;b</td><td>1.235</td><td>123457</td><td>–</td><td>–</td>") == 500
    assert "3 more rows" in page
