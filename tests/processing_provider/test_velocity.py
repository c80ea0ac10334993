import numpy as np
import pytest
from pytest import approx
from qgis.core import QgsProcessingException

from support.qgis_app import Log, columns, make_layer


@pytest.fixture(scope="module")
def site(run, survey, tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    return run(
        "cdpvelocity",
        INPUT=survey / "cdp/cdp.DT1",
        OUTPUT=folder / "model.gpkg",
        PICKS=folder / "picks.csv",
        REPORT=folder / "report.html",
        STACK="TEMPORARY_OUTPUT",
    )


def test_the_sample_gather_gives_the_true_depths(run, survey, site):
    depth_m, _, velocity, _ = np.loadtxt(survey / "truth/firn.csv", delimiter=",", skiprows=2).T
    twtt_ns = np.r_[0, np.cumsum(1000 / ((velocity[1:] + velocity[:-1]) / 2))]
    assert site["ICE_VELOCITY"] == approx(168.1, abs=0.1)
    assert site["DIRECT_VELOCITY"] == approx(velocity[0], rel=0.01)
    assert site["FIRN_CORRECTION"] == approx(depth_m[-1] - 168.1 * twtt_ns[-1] / 2000, abs=0.15)
    found = columns(
        run(
            "depthconvert", INPUT=make_layer(twtt_ns=twtt_ns[10::50]), VELOCITY_MODEL=site["OUTPUT"]
        )["OUTPUT"]
    )
    assert found["depth_m"] == approx(depth_m[10::50], abs=0.1)
    model = columns(site["OUTPUT"], "EPSG:4326")
    assert (model["x"][0], model["y"][0]) == approx((-65.5, 67.2))
    assert np.nanmedian(np.abs(model["dix_velocity_m_us"] - model["velocity_m_us"])) < 1
    stack = columns(site["STACK"])
    near = np.abs(stack["depth_m"] - 202) < 5
    assert stack["depth_m"][near][np.abs(stack["amplitude"][near]).argmax()] == approx(202, abs=0.2)


def test_edited_picks_are_used_as_they_are(run, data, tmp_path):
    file = data / "radar/warr-ground/XLINE00.DT1"
    (tmp_path / "mine.csv").write_text("TWTT (ns);Velocity (m/ns)\n200;0,09\n100;0,11\n")
    picks = columns(
        run(
            "cdpvelocity",
            INPUT=file,
            MEDIUM="any",
            EDITED_PICKS=tmp_path / "mine.csv",
            PICKS="TEMPORARY_OUTPUT",
        )["PICKS"]
    )
    assert picks["interval_velocity_m_us"] == approx([110, np.sqrt(2 * 90**2 - 110**2)])


def test_picks_passed_back_give_the_same_result(run, survey, site):
    again = run("cdpvelocity", INPUT=survey / "cdp/cdp.DT1", EDITED_PICKS=site["PICKS"])
    assert again["FIRN_CORRECTION"] == approx(site["FIRN_CORRECTION"], abs=1e-4)


def test_a_real_gather_gives_its_authors_velocities(run, data):
    result = run(
        "cdpvelocity",
        INPUT=data / "radar/warr-ground/XLINE00.DT1",
        MEDIUM="any",
        PICKS="TEMPORARY_OUTPUT",
    )
    picks = columns(result["PICKS"])
    assert result["DIRECT_VELOCITY"] == approx(100, rel=0.1)
    assert (picks["twtt_ns"][0], picks["velocity_m_us"][0]) == approx((89, 100), rel=0.05)
    assert result["FIRN_CORRECTION"] is None


def test_real_false_offsets_are_caught(run, data):
    log = Log()
    run("cdpvelocity", log, INPUT=data / "radar/frenke/CMP.DT1", MEDIUM="any")
    assert "17 m, is no offset" in log.warnings
    assert "Offsets run from 1.00 to 20.50 m" in log.text


@pytest.mark.parametrize(
    "file",
    ["frenke/LINE00.DT1", "mala-wheel/utility_example.rd3", "juneau/jif2021line_0_mig_picked.mat"],
)
def test_a_common_offset_line_is_refused(run, data, file):
    with pytest.raises(QgsProcessingException, match="not a gather"):
        run("cdpvelocity", INPUT=data / "radar" / file)


def test_calibration_names_the_layer_that_does_not_fit(run, tmp_path):
    firn = run("firncorrection", TEMPERATURE=-31.7, ACCUMULATION=0.21)
    depth_m = np.array([130.0, 210, 345, 480, 590, 700, 802])
    model = columns(firn["OUTPUT"])
    below_ns = np.maximum(depth_m + 3.5 - model["depth_m"][-1], 0) / 0.08405
    twtt_ns = np.interp(depth_m + 3.5, model["depth_m"], model["twtt_ns"]) + below_ns
    layers = make_layer(
        horizon=list("abcdefg"),
        depth_m=depth_m + 5 * (depth_m == 345),
        twtt_ns=twtt_ns,
    )
    log = Log()
    result = run(
        "calibratevelocity",
        log,
        INPUT=layers,
        VELOCITY_MODEL=firn["OUTPUT"],
        REPORT=tmp_path / "report.html",
    )
    assert (result["ICE_VELOCITY"], result["OFFSET"]) == approx((168.1, 3.5), abs=0.01)
    assert "layer c at 350 m does not fit" in log.warnings
    assert log.warnings.count("does not fit") == 1


def test_ice_velocity_follows_temperature(run):
    cold, warm = (
        columns(run("depthconvert", INPUT=make_layer(twtt_ns=[1e4]), ICE_TEMPERATURE=t)["OUTPUT"])[
            "depth_m"
        ][0]
        for t in (-32, 0)
    )
    assert (cold, warm) == approx((840.5, 836.65), abs=0.05)


def test_a_recorded_gather_and_a_table_give_a_site_each(run, survey, tmp_path):
    rows = [f"{x};{np.hypot(t, x / 0.17):.2f};{t}" for t in (500, 900) for x in range(10, 90, 10)]
    (tmp_path / "mine.txt").write_text("\n".join(["a;b;c", *rows]))
    result = run(
        "cdpvelocity",
        INPUT=survey / "cdp/cdp.DT1",
        MORE_GATHERS=[tmp_path / "mine.txt"],
        INPUT_COLUMNS="offset=a; twtt=b; event=c",
        MEDIUM="any",
        **dict.fromkeys(("PICKS", "SITES", "STACK"), "TEMPORARY_OUTPUT"),
    )
    assert list(columns(result["SITES"])["site"]) == ["cdp", "mine"]
    assert set(columns(result["OUTPUT"])["site"]) == {"cdp", "mine"}
    picks = columns(result["PICKS"])
    assert picks["velocity_m_us"][picks["site"] == "mine"] == approx([170, 170], abs=0.1)
