import numpy as np
import pytest
from osgeo import gdal
from pytest import approx

from support.qgis_app import Log, cell_values, columns, make_layer, rms

UTM, ORIGIN = "EPSG:32633", np.array([500_000.0, 7_000_000.0])
BOX = "Polygon((499500 6999000, 500500 6999000, 500500 7001000, 499500 7001000, 499500 6999000))"


def valley_m(points):
    return 200 * (1 - ((points[:, 0] - ORIGIN[0]) / 500) ** 2)


def grid_of_lines(count=5):
    """Points, line names and trace numbers of lines across and along a valley."""
    run = np.linspace(-1, 1, 161)
    across = [
        np.column_stack([420 * run, np.full(161, y)]) for y in np.linspace(-800, 800, count) + 3
    ]
    along = [np.column_stack([np.full(161, x), 950 * run]) for x in (-251, 2, 249)]
    names = [f"across{n}" for n in range(count)] + [f"along{n}" for n in range(3)]
    return (
        ORIGIN + np.concatenate(across + along),
        np.repeat(names, 161),
        np.tile(np.arange(161), len(names)),
    )


@pytest.mark.slow
def test_the_real_glacier_with_blocks_left_out(run, data):
    points = columns(data / "picks/south-glacier/IceThick_SouthGlacier.shp", "EPSG:32607")
    x, y, thick = points["x"], points["y"], points["thick"]
    fold, errors, sds = (x // 200 + 2 * (y // 200)) % 5, [], []
    for number in range(5):
        out = fold == number
        layer = make_layer("Point", "EPSG:32607", np.column_stack([x, y])[~out], thick=thick[~out])
        result = run("gridsurface", INPUT=layer, CELL_SIZE=10, UNCERTAINTY="TEMPORARY_OUTPUT")
        errors.append(cell_values(result["OUTPUT"], x[out], y[out]) - thick[out])
        sds.append(cell_values(result["UNCERTAINTY"], x[out], y[out]))
    errors, sds = np.concatenate(errors), np.concatenate(sds)
    known = np.isfinite(errors)
    print(
        f"RMSE {rms(errors[known]):.2f} m, {np.mean(np.abs(errors) < 2 * sds):.1%} within 2 sd, "
        f"{known.mean():.1%} mapped"
    )
    assert known.mean() > 0.99
    assert rms(errors[known]) < 9.19  # a linear TIN on the same folds
    assert 0.90 < np.mean(np.abs(errors) < 2 * sds) < 0.98


def test_volume_margins_and_shared_errors(run):
    points = grid_of_lines()[0]
    noisy_m = valley_m(points) + np.random.default_rng(0).normal(0, 1, len(points))
    picks = make_layer(
        "Point", UTM, points, depth_m=noisy_m, depth_sd_m=np.hypot(1, 3), shared_sd_m=3.0
    )
    result = run(
        "gridsurface",
        INPUT=picks,
        OUTLINE=make_layer("Polygon", UTM, [BOX]),
        ZERO_MARGIN=True,
        CELL_SIZE=20,
        UNCERTAINTY="TEMPORARY_OUTPUT",
    )
    area_m2 = 2e6 / 0.9996**2
    assert result["VOLUME"] == approx(area_m2 * 400 / 3, rel=0.01)
    assert 2.5 * area_m2 < result["VOLUME_SD"] < 3.5 * area_m2
    side_m, end_m = cell_values(
        result["OUTPUT"], ORIGIN[0] + np.array([495, 0]), ORIGIN[1] + np.array([0, 995])
    )
    assert side_m == approx(8, abs=6)  # the truth, and 1.5 of its stated sd
    assert end_m == approx(200, abs=5)  # the outline cuts through thick ice there
    assert np.min(cell_values(result["UNCERTAINTY"], *points.T)) > 2.5


@pytest.mark.slow
def test_layers_never_cross_and_far_cells_are_masked_unless_asked(run):
    points = grid_of_lines()[0]
    both = np.tile(points, (2, 1))
    picks = make_layer(
        "Point",
        UTM,
        both,
        horizon=np.repeat(["ash", "bed"], len(points)),
        depth_m=np.r_[0.1 * valley_m(points) + 45, valley_m(points)],
    )
    box = f"499000,503000,6999000,7001000 [{UTM}]"
    masked, full = (
        gdal.Open(
            run("gridsurface", INPUT=picks, CELL_SIZE=50, EXTENT=box, MAX_DISTANCE=d)["OUTPUT"]
        ).ReadAsArray()
        for d in (None, 0)
    )
    assert np.all(masked[:, :, -1] == -99999)
    assert full.shape == (2, 40, 80)
    assert np.all((full[0] >= full[1]) & (full[1] >= 0))
    assert np.any(full[0] == 0)


def test_feet_and_degrees_give_the_same_volume(run):
    points = grid_of_lines()[0]
    picks, outline = (
        make_layer("Point", UTM, points, thickness=valley_m(points)),
        make_layer("Polygon", UTM, [BOX]),
    )
    feet = "PROJ:+proj=stere +lat_0=90 +lat_ts=85 +lon_0=-45 +datum=WGS84 +units=ft"
    volumes = [
        run(
            "gridsurface",
            INPUT=run("native:reprojectlayer", INPUT=picks, TARGET_CRS=crs)["OUTPUT"],
            OUTLINE=outline,
            CELL_SIZE=15,
        )["VOLUME"]
        for crs in (UTM, "EPSG:4326", feet)
    ]
    assert volumes == approx([2e6 * 400 / 3] * 3, rel=0.01)


def test_crossovers_name_and_level_a_bad_line(run, tmp_path):
    points, names, trace = grid_of_lines()
    depth_m = (
        valley_m(points)
        + np.random.default_rng(0).normal(0, 0.1, len(points))
        + 6 * (names == "across1")
    )
    picks = make_layer(
        "Point",
        UTM,
        points[::-1],
        line=names[::-1],
        trace=trace[::-1],
        depth_m=depth_m[::-1],
        elevation_m=-depth_m[::-1],
    )
    log = Log()
    result = run(
        "crossovers", log, INPUT=picks, ADJUSTED="TEMPORARY_OUTPUT", REPORT=tmp_path / "report.html"
    )
    found, levelled = columns(result["OUTPUT"]), columns(result["ADJUSTED"])
    assert len(found["x"]) == 15
    assert sorted(set((found["x"] - ORIGIN[0]).round(2))) == [-251, 2, 249]
    assert np.abs(found["misfit_m"]) == approx(
        6 * ((found["line"] == "across1") | (found["other_line"] == "across1")), abs=0.5
    )
    assert log.warnings.count("stands out") == 1
    assert "across1" in log.warnings
    assert rms(levelled["depth_m"] - valley_m(points[::-1])) < 0.2
    assert levelled["elevation_m"] == approx(-levelled["depth_m"])


def test_a_line_crosses_itself_but_not_in_a_gap_or_at_a_stop(run):
    turn = np.linspace(-2, 2, 600)
    loop = 200 * np.column_stack([turn**2 - 1, turn * (turn**2 - 1)])
    stop = loop[100] + np.random.default_rng(0).normal(0, 0.5, (300, 2))
    twtt_ns = np.r_[np.zeros(400), np.arange(100, 600.0)]
    picks = make_layer(
        "Point",
        UTM,
        ORIGIN + np.vstack([loop[:100], stop, loop[100:]]),
        line="loop",
        twtt_ns=1000 + twtt_ns,
    )
    found = columns(run("crossovers", INPUT=picks)["OUTPUT"])
    assert [*found["x"], *found["y"]] == approx(ORIGIN, abs=0.1)
    assert np.abs(found["misfit_ns"]) == approx([299.5], abs=0.1)
    picks.setSubsetString("twtt_ns < 1430 or twtt_ns > 1470")
    assert run("crossovers", INPUT=picks)["OUTPUT"].featureCount() == 0


def test_cross_sections_with_seismic_points_and_the_thalweg(run, tmp_path):
    points = grid_of_lines(9)[0]
    bed_m = 1000 - valley_m(points) + 0.05 * (points[:, 1] - ORIGIN[1])
    grids = run(
        "gridsurface",
        INPUT=make_layer("Point", UTM, points, elevation_m=bed_m),
        FIELD="elevation_m",
        CELL_SIZE=10,
        UNCERTAINTY="TEMPORARY_OUTPUT",
    )
    lines = make_layer(
        "LineString",
        UTM,
        [f"LineString(499600 {y}, 500400 {y})" for y in (7000000, 6999400, 7000600)],
        name=["II", "III", "I"],
    )
    seismic = make_layer(
        "PointZ",
        UTM,
        [(500100, 7000100, 810), (499800, 7000020, 830)],
        dip_deg=10.0,
        dip_direction_deg=[225.0, 90.0],
    )
    result = run(
        "crosssection",
        INPUT=lines,
        SURFACES=[grids["OUTPUT"]],
        UNCERTAINTY=grids["UNCERTAINTY"],
        BED_POINTS=seismic,
        THALWEG="TEMPORARY_OUTPUT",
        REPORT=tmp_path / "report.html",
    )
    found, thalweg = columns(result["OUTPUT"]), columns(result["THALWEG"])
    bed, shots = (
        (found["profile"] == "II") & (found["kind"] == "gridded"),
        found["kind"] == "seismic",
    )
    assert found["elevation_m"][bed] == approx(
        1000 - valley_m(np.column_stack([found["x"], found["y"]])[bed]), abs=0.5
    )
    assert np.isfinite(found["depth_sd_m"][bed]).all()
    assert found["distance_m"][shots] == approx([600, 200], abs=0.5)
    assert (*found["elevation_m"][shots], *found["offset_m"][shots]) == approx(
        (810, 830, 100, 20), abs=0.1
    )
    assert found["dip_deg"][shots] == approx(
        [-np.degrees(np.arctan(np.tan(np.radians(10)) / np.sqrt(2))), 10], abs=0.02
    )
    assert list(thalweg["profile"]) == ["I", "II"]
    assert thalweg["bed_slope_deg"] == approx(np.degrees(np.arctan(0.05)), abs=0.05)
