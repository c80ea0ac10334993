"""The kinds of layers, and their fields."""

from firnline.formats import schemas


def test_a_layer_fits_where_its_kind_is_wanted():
    picks, model = (own.fields.split() for own in (schemas.PICKS, schemas.VELOCITY_MODEL))
    cases = (picks, "picks"), (model, "picks"), (["z"], "picks"), (["z"], "traverse")
    assert [schemas.fits(*own) for own in cases] == [True, False, True, False]
    assert schemas.full_name("twtt_sd_ns") == "twtt_sd_ns"
    assert schemas.full_name("velocity_m") == "velocity_m"  # in m/µs or in m/s
