import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.surfaces.covariance import Covariance
from firnline.geophysics.surfaces.fitting import fit_covariance
from firnline.geophysics.surfaces.kriging import krige, sd_of_sum
from firnline.geophysics.surfaces.soundings import Soundings

MODEL = Covariance(400.0, 250.0, 1.0, 0.5, 0.5, (0.3, -0.2), trend=True)
CELLS = np.stack(np.meshgrid(*[np.arange(20, 2000, 40.0)] * 2), axis=-1).reshape(-1, 2)


def random_field(seed, stretch=1.0):
    """A sum of random waves with a Matérn 3/2 spectrum of range 200 m along y and sd 20."""
    random = np.random.default_rng(seed)
    waves = (
        random.normal(size=(600, 2)) / np.sqrt(random.chisquare(3, (600, 1))) / 200 * [stretch, 1]
    )
    phases = random.uniform(0, 2 * np.pi, 600)
    return lambda points_m: (
        100 + 20 * np.sqrt(2 / 600) * np.cos(points_m @ waves.T + phases).sum(axis=1)
    )


def lines(step_m=8.0):
    run = np.arange(0, 2000, step_m)
    across = np.concatenate(
        [np.column_stack([run, np.full(len(run), y)]) for y in range(100, 2000, 300)]
    )
    return np.vstack([across, across[:, ::-1] + 1])


def test_patches_give_the_plain_global_solution_with_no_seams():
    data = Soundings.of_values(lines(16), random_field(0)(lines(16)))
    targets_m = np.column_stack([np.arange(0, 2000, 0.5), np.linspace(0, 1900, 4000)])
    towards = MODEL.between(data.points_m - 1000, targets_m - 1000)
    weights = np.linalg.solve(MODEL.among(data, np.full(2, 1000.0)), towards)
    plain, found = weights.T @ (data.value - 100) + 100, krige(data, MODEL, targets_m)
    assert np.std(found.value - plain) < 0.25 * found.sd.mean()  # adds 3 % to the error
    assert found.sd == approx(
        np.sqrt(MODEL.at(targets_m - 1000) - np.sum(weights * towards, axis=0) + 0.5), rel=0.05
    )
    assert np.abs(np.diff(found.value, 2)).max() < 2 * np.abs(np.diff(plain, 2)).max()


def test_slope_covariances_are_derivatives_of_the_values():
    first_m, second_m, step = np.array([[10.0, -40]]), np.array([[130.0, 60]]), 0.05
    east, north = np.eye(2)[:, None]
    corners = [
        a * b * MODEL.between(first_m + a * step * east, second_m + b * step * north)
        for a in (1, -1)
        for b in (1, -1)
    ]
    assert MODEL.between(first_m, second_m, east, north) == approx(
        sum(corners) / (2 * step) ** 2, rel=1e-3
    )
    sides = MODEL.between(first_m, second_m + step * north) - MODEL.between(
        first_m, second_m - step * north
    )
    assert MODEL.between(first_m, second_m, None, north) == approx(sides / (2 * step), rel=1e-4)


@pytest.mark.slow
def test_cell_and_volume_errors_have_their_coverage():
    cells, volumes = [], []
    for seed in range(10):
        field = random_field(seed)
        data = Soundings.of_values(
            lines(20), field(lines(20)) + np.random.default_rng(seed).normal(0, 0.5, len(lines(20)))
        )
        model = fit_covariance(data, 240)[0]
        found = krige(data, model, CELLS)
        cells.append((found.value - field(CELLS)) / found.sd)
        volumes.append(
            np.sum(found.value - field(CELLS)) / sd_of_sum(data, model, CELLS, np.ones(len(CELLS)))
        )
    assert 0.9 < np.mean(np.abs(cells) < 2) < 0.98
    assert 0.5 < np.sqrt(np.mean(np.square(volumes))) < 1.6


def test_anisotropy_is_found():
    ratio, azimuth_deg = fit_covariance(
        Soundings.of_values(lines(), random_field(1, 3.0)(lines()))
    )[0].anisotropy
    assert ratio > 2
    assert min(azimuth_deg, 180 - azimuth_deg) < 12


@pytest.mark.slow
def test_a_point_counts_by_its_error_and_errors_that_do_not_scatter_are_kept():
    points_m, field = lines(20), random_field(2)
    wrong = np.arange(len(points_m)) == 50
    data = Soundings.of_values(points_m, field(points_m) + 80 * wrong, np.where(wrong, 100.0, 5.0))
    found = krige(data, fit_covariance(data)[0], points_m[wrong])
    assert found.value == approx(field(points_m[wrong]), abs=2)
    assert found.sd > 4.5
