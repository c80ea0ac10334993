import numpy as np
import pytest
from pytest import approx

from support.qgis_app import Log, columns, make_layer, rms


def table(path):
    return np.loadtxt(path, delimiter=",", skiprows=2).T


@pytest.fixture(scope="module")
def decomposed(run, survey, tmp_path_factory):
    folder = tmp_path_factory.mktemp("core")
    return run(
        "decomp",
        INPUT=survey / "core/dep.csv",
        DENSITY=survey / "density.csv",
        OUTPUT=folder / "ice.gpkg",
        REPORT=folder / "report.html",
    )


def test_decomp_gives_the_true_density(run, survey, decomposed):
    found, (depth_m, density, *_) = columns(decomposed["OUTPUT"]), table(survey / "truth/firn.csv")
    assert rms(found["density_kg_m3"] - np.interp(found["depth_m"], depth_m, density)) < 4
    assert np.median(found["ice_conductivity_us_m"]) == approx(14, abs=0.2)
    assert decomposed["SLOPE"] == approx(1, abs=0.003)
    assert np.nanmean(found["ice_permittivity"]) == approx(3.12, abs=0.01)
    binned = columns(run("decomp", INPUT=survey / "core/dep.csv", BIN_SIZE=0.1)["OUTPUT"])
    assert len(binned["depth_m"]) == approx(len(found["depth_m"]) / 5, abs=2)


def test_real_conductivity_and_density_give_the_ice_phase(run, data):
    log = Log()
    result = run(
        "decomp",
        log,
        INPUT=data / "cores/conductivity/DepthDEP__B20.csv",
        DENSITY=data / "cores/density/DepthDensity_lowRes__B20.csv",
        BIN_SIZE=0.05,
    )
    found = columns(result["OUTPUT"])
    firn, ice = (
        np.nanmedian(
            found["ice_conductivity_us_m"][(found["depth_m"] > z) & (found["depth_m"] < z + 15)]
        )
        for z in (2, 80)
    )
    assert firn / ice > 0.9  # the firn's own conductivity is about half the ice's
    assert "taken as µS/m" in log.warnings


def test_one_core_ties_to_another(run, survey, decomposed, tmp_path):
    result = run(
        "dtwtie",
        INPUT=survey / "core/ecm.csv",
        REFERENCE=decomposed["OUTPUT"],
        SURROGATES=19,
        REPORT=tmp_path / "report.html",
    )
    found, (depth_m, true_m) = columns(result["OUTPUT"]), table(survey / "truth/ecm_depths.csv")
    assert rms(np.interp(depth_m, found["depth_m"], found["tied_depth_m"]) - true_m) < 0.3
    assert found["shift_m"] == approx(found["tied_depth_m"] - found["depth_m"])
    assert result["P_VALUE"] == 0.05
    assert "peaks over a running median" in (tmp_path / "report.html").read_text()


@pytest.mark.parametrize("reference", ["synthetic", "conductivity"])
def test_a_trace_ties_to_a_synthetic_and_to_conductivity(run, survey, decomposed, reference):
    synthetic = run("synthetictrace", INPUT=survey / "core/dep.csv", FREQUENCY=100)["OUTPUT"]
    clean = columns(synthetic)
    assert clean["amplitude"] == approx(
        clean["density_amplitude"] + clean["conductivity_amplitude"]
    )
    ice = columns(decomposed["OUTPUT"])
    alone = make_layer(
        depth_m=ice["depth_m"],
        ice_conductivity_us_m=ice["ice_conductivity_us_m"],
        density_kg_m3=917.0,
    )
    clean = (
        clean if reference == "synthetic" else columns(run("synthetictrace", INPUT=alone)["OUTPUT"])
    )
    wrong_m = clean["depth_m"] * 1.02 + 1
    noisy = clean["amplitude"] + np.random.default_rng(0).normal(
        0, 0.2 * np.median(clean["envelope"]), len(wrong_m)
    )
    result = run(
        "dtwtie",
        INPUT=make_layer(depth_m=wrong_m, amplitude=noisy),
        REFERENCE=synthetic if reference == "synthetic" else decomposed["OUTPUT"],
        SURROGATES=0,
    )
    assert np.median(np.abs(columns(result["OUTPUT"])["tied_depth_m"] - clean["depth_m"])) < 0.2


def test_an_unrelated_log_gets_a_warning(run, survey):
    depth_m, density = table(survey / "density.csv")
    log = Log()
    run(
        "dtwtie",
        log,
        INPUT=make_layer(
            depth_m=depth_m,
            density_kg_m3=900
            - 500 * np.exp(-depth_m / 30)
            + np.random.default_rng(1).normal(0, 8, len(density)),
        ),
        REFERENCE=survey / "density.csv",
    )
    assert "no better than chance" in log.warnings


def test_the_gather_ties_to_the_core_and_converts_picks(run, survey, tmp_path):
    depth_m, density = table(survey / "density.csv")
    (tmp_path / "log.csv").write_text(
        "depth,density\n" + "\n".join(f"{z * 1.04},{rho}" for z, rho in zip(depth_m, density))
    )
    run(
        "CDP gather to core-tied permittivity log",
        INPUT=survey / "cdp/cdp.DT1",
        DENSITY=tmp_path / "log.csv",
        **{"dtwtie:Tied log": tmp_path / "judged.gpkg"},
    )
    # So short a log is on the edge of significance. Unjudged, its best warp is used whole.
    model = run("cdpvelocity", INPUT=survey / "cdp/cdp.DT1", MIXING="maxwell_garnett")["OUTPUT"]
    judged = columns(tmp_path / "judged.gpkg")
    run(
        "dtwtie",
        INPUT=model,
        REFERENCE=tmp_path / "log.csv",
        SURROGATES=0,
        OUTPUT=tmp_path / "tied.gpkg",
    )
    tied = columns(tmp_path / "tied.gpkg")
    assert np.all(np.abs(judged["shift_m"]) <= np.abs(tied["shift_m"]) + 0.01)
    inside = (tied["depth_m"] > 10) & (tied["depth_m"] < 70)
    assert rms((tied["shift_m"] - 0.04 * tied["depth_m"])[inside]) < 0.5 * rms(
        0.04 * tied["depth_m"][inside]
    )
    assert (
        np.median(
            np.abs(
                2000
                * np.gradient(tied["tied_depth_m"], tied["twtt_ns"])
                / tied["tied_velocity_m_us"]
                - 1
            )
        )
        < 0.002
    )
    assert tied["permittivity"] == approx((299.792458 / tied["velocity_m_us"]) ** 2)
    found = columns(
        run(
            "depthconvert",
            INPUT=make_layer(twtt_ns=tied["twtt_ns"][5::40]),
            VELOCITY_MODEL=tmp_path / "tied.gpkg",
        )["OUTPUT"]
    )
    assert found["depth_m"] == approx(tied["tied_depth_m"][5::40], abs=0.01)


@pytest.mark.parametrize(
    ("column", "ages", "year"),
    [
        ("age_a", lambda a: a, None),
        ("Year CE", lambda a: 2020 - a, 2020),
        ("age (yr BP)", lambda a: a - 70, None),
    ],
)
def test_layers_get_ages_and_accumulation(run, tmp_path, column, ages, year):
    z = np.arange(0, 200, 0.1)
    mass_m = 0.917 * (z - 18 * (1 - np.exp(-z / 30)))
    firn = run(
        "firncorrection",
        INPUT=make_layer(depth_m=z, density_kg_m3=917 * (1 - 0.6 * np.exp(-z / 30))),
        LOCATION="0,-75 [EPSG:4326]",
    )["OUTPUT"]
    (tmp_path / "ages.csv").write_text(
        f"depth,{column}\n"
        + "\n".join(f"{d},{ages(m / 0.2)}" for d, m in zip(z[50::150], mass_m[50::150]))
    )
    rate = np.linspace(0.2, 0.3, 50)
    depth_m = np.r_[
        np.interp(100 * rate, mass_m, z), np.interp(400 * rate, mass_m, z), np.full(50, 600.0)
    ]
    points = np.tile(np.column_stack([np.zeros(50), -75 + 0.001 * np.arange(50)]), (3, 1))
    picks = make_layer(
        "Point",
        "EPSG:4326",
        points,
        horizon=np.repeat(["young", "old", "bed"], 50),
        depth_m=depth_m,
        depth_sd_m=0.3,
    )
    log = Log()
    found = columns(
        run(
            "datehorizons",
            log,
            INPUT=picks,
            AGES=tmp_path / "ages.csv",
            VELOCITY_MODEL=firn,
            SURVEY_YEAR=year,
            REPORT=tmp_path / "report.html",
        )["OUTPUT"]
    )
    assert found["age_a"][[0, 50]] == approx([100, 400], abs=0.5)
    plain, corrected = found["uncorrected_accumulation_m_we_a"], found["accumulation_m_we_a"]
    assert plain[:100] == approx(np.tile(rate, 2), rel=0.005)
    column_m, above_m = 0.917 * 582, np.outer([100, 400], rate).ravel()
    by_nye = -column_m * np.log(1 - above_m / column_m) / np.repeat([100, 400], 50)
    assert corrected[:100] == approx(by_nye, rel=0.02)
    assert np.all(found["accumulation_sd_m_we_a"][:100] < 0.015)
    assert np.isnan(found["age_a"][100:]).all()
    assert "thinning" not in log.warnings
