"""The steps that a recipe takes."""

import numpy as np

from firnline.geophysics.firn.velocity_model import VelocityModel
from firnline.geophysics.radar.recipe import Recipe, process
from support.sections import DIRECT, section


def test_a_recipe_chooses_its_migration():
    line, depth_m = section(DIRECT, count=20, samples=200), np.r_[0, 100.0]
    model = VelocityModel.from_velocity(depth_m, np.r_[200.0, 200], np.ones(2))
    for migration, given, details in (
        ("auto", None, "Stolt, 160.0"),
        ("stolt", model, "Stolt, 200.0"),
        ("auto", model, "phase shift, 200.0 to"),
        ("phase_shift", None, "phase shift, 160.0 to"),
    ):
        recipe = Recipe(migration=migration, velocity_m_us=160, platform="ground")
        assert process(line, recipe, given).details_of("migration")[0].startswith(details)
    steps = [entry.partition(":")[0] for entry in process(line, Recipe(spacing_m=2)).history]
    assert " ".join(steps) == "dewow bandpass time_zero surface background spacing migration gain"
