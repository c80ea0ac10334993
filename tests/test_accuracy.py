"""The floors under the table of `benchmarks/run accuracy`."""


def test_no_figure_of_the_bed_tracker_falls_through_its_floor(run, data):
    import bed_accuracy

    rows = bed_accuracy.figures()
    assert len(rows) == 24
    assert [str(row) for row in rows if not row.reaches(row.floor)] == []
