"""Echoes moved back to where they came from, against plain geometry."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.surfaces import relocation
from firnline.geophysics.surfaces.covariance import Covariance
from firnline.geophysics.surfaces.soundings import Soundings


def echoes(points_m, range_m, line, air_m=0.0, migrated=False):
    one = np.ones(len(points_m))
    return relocation.Echoes(
        points_m,
        1000 * one,
        range_m * one,
        one / 10,
        air_m * one,
        line * one,
        one == migrated,
        one > 0,
    )


def test_a_lines_heading_follows_its_bend():
    turn, line = np.tile(np.linspace(0, np.pi, 60), 2), np.repeat([0, 1], 60)
    outwards = np.column_stack([np.cos(turn), np.sin(turn)])
    points_m, gradient = (500 - 40 * line[:, None]) * outwards, np.r_[0.06, 0.08]
    across = outwards @ gradient
    range_m = (150 - points_m @ gradient) / np.hypot(1, across)
    found = relocation.relocate(echoes(points_m, range_m, line, migrated=True), 0.3)
    # Migration has done all that is to do along the line, so the picks move only across it.
    moved_m = found.points_m - points_m
    along_m = np.abs(np.sum(moved_m * outwards[:, ::-1] * [-1, 1], axis=1))
    assert along_m.max() < 2 and np.median(along_m) < 0.01
    expected_m = range_m * across / np.hypot(1, across)
    assert np.median(np.abs(np.sum(moved_m * outwards, axis=1) - expected_m)) < 0.5


@pytest.mark.parametrize("migrated", [False, True])
def test_echoes_of_a_plane_go_back_onto_it_from_either_kind_of_line(migrated):
    line, along_m = np.repeat(np.arange(4), 5), np.tile(np.arange(-160, 170, 80.0), 4)
    points_m, gradient = np.column_stack([along_m, 80 * (line - 1.5)]), np.r_[0.2, -0.25]
    depth_m = 250 - points_m @ gradient
    seen = gradient * [not migrated, 1]
    range_m = depth_m / np.sqrt(1 + seen @ seen)
    found = relocation.relocate(echoes(points_m, range_m, line, migrated=migrated), 0.3)
    assert found.points_m == approx(points_m + np.outer(depth_m, seen) / (1 + seen @ seen), abs=2)
    assert found.elevation_m == approx(750 + found.points_m @ gradient, abs=0.3)
    assert found.dip_known.all() and found.doubt_m.max() < 3


@pytest.mark.parametrize(("air_m", "doubt_m"), [(0, 8), (50, 8 + 50 * 1.783 * 0.04), (900, 50)])
def test_a_lone_line_is_in_doubt_by_the_usual_dip_squared(air_m, doubt_m):
    points_m = np.outer(np.arange(0, 600, 40), [0.6, 0.8])
    found = relocation.relocate(echoes(points_m, 200, 0, air_m), 0.2)
    assert (found.doubt_m, found.points_m) == (
        approx(doubt_m, rel=0.002),
        approx(points_m, abs=0.1),
    )
    assert not found.dip_known.any()


def test_picks_take_after_the_nearest_nodes_of_their_own_line():
    # One line twice, as recorded and as migrated, over a ridge with a radius of 600 m.
    x_m, line = np.tile(np.arange(-150, 150, 5.0), 2), np.repeat([0, 1], 60)
    to_axis_m = np.hypot(x_m, 760)
    range_m = np.where(line, 760 - np.sqrt(600**2 - x_m**2), to_axis_m - 600)
    points_m = np.outer(x_m, [1, 0]) + 7000
    found = relocation.relocate(echoes(points_m, range_m, line, migrated=line), 0.3)
    moved_m = found.points_m[:, 0] - points_m[:, 0]
    assert moved_m[5:55] == approx((-x_m * range_m / to_axis_m)[5:55], abs=1.6)
    assert moved_m[60:] == approx(0, abs=1e-6)


def test_a_gradient_and_its_error_are_those_of_the_kriged_differences():
    points_m = np.random.default_rng(0).uniform(-100, 100, (9, 2))
    data, model = Soundings.of_values(points_m, np.arange(9.0), 0.5), Covariance(4, 80)
    ends_m, across = np.array([[20.0, 0], [-20, 0]]), np.r_[1, -1] / 40
    towards = model.between(points_m, ends_m) @ across
    weights = np.linalg.solve(model.among(data, np.zeros(2)), towards)
    rise, covariance = relocation.gradients(data, model, np.zeros((1, 2)), np.r_[20.0])
    assert rise[0, 0] == approx(weights @ (data.value - 4))
    prior = across @ model.between(ends_m, ends_m) @ across
    assert covariance[0, 0, 0] == approx(prior - weights @ towards)


@pytest.mark.parametrize(
    ("other_m", "seen"), [((0, 150), True), ((90, 80), True), ((90, 55), False)]
)
def test_a_sounding_shows_the_cross_dip_if_it_lies_beside_the_line(other_m, seen):
    points_m = np.outer(np.arange(-200, 201, 50), [1.0, 0])
    other = Soundings.of_values(np.array([other_m], float), np.r_[900.0])
    found = relocation.relocate(echoes(points_m, 100, 0), 0.3, other)
    unknown = 1 - seen * np.exp(-np.sum(np.square(other_m)) / 150**2 / 2)
    assert found.doubt_m[4] == approx(100 * (0.3 * unknown) ** 2, rel=1e-3)
    assert found.dip_known[4] == seen


def test_a_flat_ray_from_the_air_grazes_the_surface_and_keeps_half_its_range():
    # A plane that dips by 3 in 4, from 60 m up: the ray spends 100 m in the air, and goes 80 aside.
    line, x_m = np.repeat(np.arange(4), 5), np.tile(np.arange(-160, 170, 80.0), 4)
    points_m, range_m = np.column_stack([x_m, 80 * line]), 500 - 0.6 * x_m
    # A stray pick shares the ray of its neighbour, but has no time for so long a way.
    rows = np.r_[:20, 7]
    given = echoes(points_m[rows], np.r_[range_m, 10], line[rows], 60)
    found = relocation.relocate(replace(given, trusted=np.arange(21) < 20), 0.3)
    moved_m = np.column_stack([found.points_m - given.points_m, found.elevation_m - 1000])
    ice_m, spare = range_m - 40 / 1.7834, 5 * 1.7834 / 40
    assert moved_m[:20] == approx(np.outer(ice_m, [0.6, 0, -0.8]) + np.r_[80, 0, 0], abs=0.5)
    assert moved_m[20] == approx([80 * spare + 3, 0, -4], abs=0.02)


@pytest.mark.parametrize(("migrated", "air_m"), [(False, 0), (True, 0), (False, 100)])
def test_echoes_from_a_dipping_plane_go_back_onto_it(migrated, air_m):
    along, line = (own.ravel() for own in np.meshgrid(np.arange(0, 800, 80.0), np.arange(9)))
    points_m, dip = np.column_stack([100.0 * line, along]), np.radians(12)
    bed_m, in_air = 300 + np.tan(dip) * points_m[:, 0], np.arcsin(np.sin(dip) * 299.79 / 168.1)
    aside_m = air_m * np.tan(in_air)
    ice_m = (bed_m - aside_m * np.tan(dip)) * np.cos(dip)
    range_m = ice_m + air_m * (1 / np.cos(in_air) - 1) * 168.1 / 299.79
    ones = np.ones(len(line))
    echoes = relocation.Echoes(
        points_m, 0 * ones, range_m, 0.1 * ones, air_m * ones, line, ones * migrated, ones > 0
    )
    found = relocation.relocate(echoes, 0.3)
    assert found.elevation_m == approx(-ice_m * np.cos(dip), abs=0.3)
    moved_m = np.outer(-aside_m - ice_m * np.sin(dip), [1, 0])
    assert found.points_m - points_m == approx(moved_m, abs=1.5)
    assert found.dip_known.all()
    alone = relocation.Echoes(*(own[line == 0] for own in vars(echoes).values()))
    found = relocation.relocate(alone, 0.3)
    assert not found.dip_known.any()
    assert found.doubt_m == approx(0.09 * (alone.range_m + air_m * 299.79 / 168.1), rel=1e-3)


@pytest.mark.parametrize(
    ("count", "range_m", "least", "most"), [(300, 160, 15, 15), (6000, 4, 1200, 2500)]
)
def test_a_dip_is_sought_eight_times_a_range_but_at_a_limited_number_of_places(
    count, range_m, least, most, monkeypatch
):
    def level(data, model, points_m, half_m):
        asked.append(len(points_m))
        return 0 * points_m, np.zeros((len(points_m), 2, 2))

    asked = []
    monkeypatch.setattr(relocation, "gradients", level)
    monkeypatch.setattr(relocation, "fit_covariance", lambda *_: (Covariance(1, 100), None))
    relocation.relocate(echoes(np.outer(np.arange(count), [1.0, 0]), range_m, 0), 0.3)
    assert least <= min(asked) <= max(asked) <= most
