"""The tracker's report."""

import numpy as np

from firnline.geophysics.layers.network import Tie
from firnline.geophysics.tracking.picks import Picks
from firnline.workflows.core.outcome import Outcome
from firnline.workflows.steps.tracking import tracking_report
from support.small import line, rows_of


def test_the_tracking_report_counts_picks_and_names_what_is_a_cycle_off():
    own = line(count=200, spacing_m=2.0)
    confidence = np.where(np.arange(150) < 100, 0.9, 0.3)
    bed = Picks(np.arange(150), np.full(150, 300.0), np.arange(150.0), confidence)
    ties = [
        Tie(("a", "b"), (1, 2), 20, 0.876, 9, {"ash": 3, "dust": -11}),
        Tie(("a", "c"), (3, 4), 20, 0.5, -11, {}),
    ]
    report = tracking_report([(own, {"bed": bed, "ash": Picks.none()})], ties)
    rows = rows_of(Outcome(report))
    assert rows[:2] == ["line|bed|75|50|74", "line|ash|0|0|–"]
    assert rows[2].startswith("line|100 to 199|200|398|")
    assert rows[-2:] == ["a|1|b|2|0.88|9|-11|dust", "a|3|c|4|0.5|-11|–|the whole line"]
