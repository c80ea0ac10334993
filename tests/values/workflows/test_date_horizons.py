"""Dating of tables that can be worked out by hand, and of layers in simulated flow."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import firnline as f
from firnline.geophysics.firn.ice import Ice
from firnline.geophysics.firn.velocity_model import VelocityModel
from support import small
from support.complaints import refused
from support.small import AGES, placed, rows_of, warned
from support.steady_ice import SHEAR, layered

CORE = (-39, 72)


def test_every_field_of_a_dated_pick():
    picks = {**placed(np.r_[0, 900, 900.0]), "horizon": ["ash", "ash", "bed"], "depth_sd_m": 0.5}
    ages = {"depth_m": [0, 20, 40], "age_a": [0, 100, 200], "age_sd_a": 2}
    picks["depth_m"] = [20, 30, 100]
    found = f.date_horizons(picks, ages, location=CORE, flow_model="none")
    rate, sd_a = 0.917 * np.r_[20, 30] / 100, np.hypot(2.5, 2)
    assert np.r_[found["age_a"][:2], found["age_sd_a"][:2]] == approx([100, 100, sd_a, sd_a])
    assert found["accumulation_m_we_a"] == approx([*rate, np.nan], nan_ok=True)
    relative = np.sqrt((0.5 / np.r_[20, 30]) ** 2 + 0.02**2 + (sd_a / 100) ** 2)
    assert found["accumulation_sd_m_we_a"][:2] == approx(rate * relative)
    assert found["thinning"][:2] == approx(1 + np.r_[0.2, 0.3] / np.log([0.8, 0.7]))
    assert warned(found, "up to 16% too low, for ash")
    assert warned(found, "taken as solid ice")
    assert rows_of(found)[0].startswith("ash|100.0 ± 3.2 a|0.229")
    nye = f.date_horizons(picks, ages, location=CORE, flow_model="nye")
    assert nye["accumulation_m_we_a"][:2] == approx(-0.917 * np.log([0.8, 0.7]), rel=1e-5)
    assert nye["uncorrected_accumulation_m_we_a"][:2] == approx(rate)
    assert np.all(nye["accumulation_sd_m_we_a"][:2] > 1.1 * found["accumulation_sd_m_we_a"][:2])


@pytest.mark.parametrize(("longitude", "is_warned"), [(-38, True), (-39.001, False)])
def test_a_second_core_far_from_the_picks_is_warned_of(longitude, is_warned):
    found = f.date_horizons(
        small.picks(), AGES, location=CORE, second_ages=AGES, second_location=(longitude, 72)
    )
    assert warned(found, "dates no layer") == is_warned


@pytest.mark.parametrize(
    ("picks", "given", "reason"),
    [
        ({"depth_m": [10.0, 20], "line": "a"}, {}, "lines with GPS"),
        (small.picks(), {"second_location": (0, 0)}, "needs that core's"),
        (small.picks(), {"second_ages": AGES, "second_location": CORE}, "given twice"),
        (small.picks(depth_m=50), {}, "No layer could be dated"),
    ],
)
def test_what_cannot_be_dated_is_refused(picks, given, reason):
    with refused(reason):
        f.date_horizons(picks, AGES, location=CORE, **given)


def rates(found, like, field="accumulation_m_we_a"):
    return found[field][: like.size].reshape(like.shape)


@pytest.mark.parametrize("model", ["lliboutry", "dansgaard_johnsen"])
@pytest.mark.parametrize("shear", SHEAR)
def test_thinning_is_corrected_in_steady_flow_of_any_shape(shear, model):
    picks, ages, true = layered(shear, places=12)
    found = f.date_horizons(picks, ages, location=CORE, flow_model=model)
    assert rates(found, true) == approx(true, rel=0.025)
    assert rates(found, true, "interval_accumulation_m_we_a") == approx(true, rel=0.05)
    assert np.all(rates(found, true, "uncorrected_accumulation_m_we_a")[-1] < 0.85 * true[-1])
    assert np.all(rates(found, true, "accumulation_sd_m_we_a") < 0.08 * true)


def test_a_change_of_snowfall_shows_between_the_layers():
    picks = {**placed(np.zeros(3)), "horizon": list("abc"), "depth_m": [10.0, 20, 25]}
    ages = {"depth_m": [10, 20, 25], "age_a": [50, 100, 150]}
    found = f.date_horizons(picks, ages, location=CORE)
    assert found["interval_accumulation_m_we_a"] == approx(0.917 * np.r_[0.2, 0.2, 0.1])


def test_a_thickness_stands_in_for_the_bed_and_lacking_both_is_warned_of():
    picks, ages, true = layered("glen", places=2)
    layers = {name: column[:-2] for name, column in picks.items()}
    assert warned(f.date_horizons(layers, ages, location=CORE), "thinning by flow is not corrected")
    found = f.date_horizons(layers, ages, location=CORE, ice_thickness_m=2000)
    assert rates(found, true)[:, 0] == approx(true[:, 0], rel=0.02)
    assert not warned(found, "thinning")


def test_a_layer_under_the_bed_gets_no_accumulation():
    picks = {**placed(np.r_[0, 900, 0, 900.0]), "horizon": ["a", "a", "bed", "bed"]}
    found = f.date_horizons(picks | {"depth_m": [20, 60, 100, 50]}, AGES, location=CORE)
    assert list(found["flag"][:2]) == [None, "near the bed"] and warned(found, "under the bed")
    assert np.isnan(found["accumulation_m_we_a"][1])


@pytest.mark.parametrize(("speed_m_a", "flagged"), [(0.05, [False] * 4), (3, [0, 1, 1, 1])])
def test_snow_that_fell_far_upstream_is_flagged(speed_m_a, flagged):
    picks, ages, true = layered("glen")
    speed = small.uniform_map(speed_m_a)
    found = f.date_horizons(picks, ages, location=CORE, flow_speed=speed)
    assert list(np.mean(rates(found, true, "flag") == "flow", axis=1) > 0.6) == flagged


def test_with_a_tied_model_the_snow_on_the_cores_zero_counts_if_the_years_do():
    tied = replace(VelocityModel.uniform(Ice()), zero_m=2.0)
    years = {"depth_m": [0, 20, 40], "year": [2000, 1900, 1800]}
    given = {"location": CORE, "velocity_model": tied}
    later = f.date_horizons(small.picks(), years, survey_year=2010, **given)
    assert later["age_a"][0] == approx(110)
    for found in (later, f.date_horizons(small.picks(), AGES, **given)):
        assert found["accumulation_m_we_a"][0] == approx(0.917 * 0.2)


TWO = {**placed(np.r_[0, 0, 50, 50.0]), "horizon": ["low", "top"] * 2, "depth_m": [30, 10, 32, 11]}


@pytest.mark.parametrize(
    ("text", "year"),
    [
        ("horizon,age_a,age_sd_a\nlow,300,9\nTop,100,4\nother,900,1", None),
        ("IRH\tdepth (m)\tage (ka)\terror (ka)\ntop\t5\t0.1\t0.004\nlow\t6\t0.3\t0.009", None),
        ("#age (yr BP)\tsigma_age (yr)\n30\t4\n230\t9", 2020),
        ("100 4\n300 9", None),
        ("top 100 4\nlow 300 9", None),
        ("layer age_ka sigma\nTOP.csv 0.1 0.004\nlow.csv 0.3 0.009", None),
        ("horizon,age (a),± (2 sigma)\ntop,100,8\nlow,300,18", None),
        ("layer,age_a,age_sd_a\n1,100,4\n2,300,9", None),
        ("horizon,age,error\ntop,0.1,0.004\nlow,0.3,0.009", None),
        ("event,year,error\ntop,1920,4\nlow,1720,9", 2020),
    ],
)
def test_published_ages_of_layers_need_no_core(tmp_path, text, year):
    (tmp_path / "ages.txt").write_text(text)
    found = f.date_horizons(TWO, tmp_path / "ages.txt", survey_year=year)
    assert np.r_[found["age_a"], found["age_sd_a"][:2]] == approx([300, 100, 300, 100, 9, 4])
    assert found["accumulation_m_we_a"][1] == approx(0.0917)
    assert found.report.html()


@pytest.mark.parametrize(
    ("ages", "reason"),
    [
        ({"horizon": ["low", "top"], "age_a": [100, 300]}, "fall with depth"),
        ({"horizon": ["low", "top"], "age_a": [100, 100]}, "ages must grow with depth"),
        ({"age_a": [100, 200, 300]}, "3 ages and no depths, and the picks have 2 layers"),
        ({"horizon": ["x", "y"], "age_a": [100, 300]}, "names none of the picks' layers"),
        ({"horizon": ["top", "low"], "age (BP)": [30, 230]}, "Set `survey_year`"),
        ({"depth_m": [0, 2000, 4000], "age_a": [0, 40, 80]}, "may be ka, or its depths cm"),
    ],
)
def test_ages_that_do_not_fit_the_layers_are_refused(ages, reason):
    with refused(reason):
        f.date_horizons(TWO, ages, location=CORE)


def test_ages_that_imply_impossible_snowfall_are_ka_and_unusual_ones_are_warned_of():
    found = f.date_horizons(TWO, {"depth_m": [0, 20, 40], "age_a": [0, 0.1, 0.2]}, location=CORE)
    assert found["age_a"][1] == approx(50) and warned(found, "read as ka")
    snowy = f.date_horizons(TWO, {"depth_m": [0, 20, 40], "age_a": [0, 2, 4]}, location=CORE)
    assert snowy["age_a"][1] == approx(1) and warned(snowy, "Check the units")


def test_snow_on_a_core_that_is_older_than_the_survey_is_in_the_errors():
    years = {"depth_m": [0, 20, 40], "year": [2000, 1900, 1800], "age_sd_a": 1}
    fresh, late = (
        f.date_horizons(small.picks(), years, location=CORE, survey_year=y) for y in (2000, 2020)
    )
    assert warned(late, "20 years older than the survey") and not warned(fresh, "older than")
    assert late["age_sd_a"][0] == approx(np.hypot(fresh["age_sd_a"][0], 20), rel=0.02)


def test_picks_that_missed_the_tied_model_are_warned_of():
    plain = VelocityModel.uniform(Ice())
    given = {"location": CORE, "velocity_model": replace(plain, zero_m=2.0)}
    for model in (plain, given["velocity_model"]):
        picks = f.depth_convert(
            placed(np.zeros(1)) | {"horizon": "a", "twtt_ns": 250.0}, velocity_model=model
        )
        assert warned(f.date_horizons(picks, AGES, **given), "without the tied") == (model is plain)


@pytest.mark.parametrize(("slip_m", "is_flagged"), [(0, False), (2.5, True)])
def test_errors_that_two_cores_share_excuse_no_slip_between_them(slip_m, is_flagged):
    picks = {"longitude": [-39, -38.5], "latitude": 72, "horizon": "ash", "shared_sd_m": 1.5}
    picks |= {"depth_m": [150, 150 + slip_m], "depth_sd_m": np.hypot(1.5, 0.1)}
    ages = {"depth_m": np.arange(300.0), "age_a": 4 * np.arange(300.0)}
    second = {"second_ages": ages, "second_location": (-38.5, 72), "flow_model": "none"}
    found = f.date_horizons(picks, ages, location=CORE, **second)
    assert warned(found, "may slip") == is_flagged == (found["flag"][0] == "cores disagree")
    assert found["age_sd_a"][0] > 0.98 * np.hypot(6, 6)  # two cores do not lessen what they share
