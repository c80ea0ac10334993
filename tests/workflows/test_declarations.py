"""What follows from a declaration in Python: checks, help, and the names in messages."""

import inspect
import re
import sys
import typing
from concurrent.futures import ProcessPoolExecutor

import numpy as np
import pytest
from pytest import approx

import firnline
from firnline.formats import schemas
from firnline.formats.columns import quantities
from firnline.geophysics.wording import Wording
from firnline.workflows.core.declaration import declaration_of
from firnline.workflows.core.inputs import Choice, IceVelocity, Number
from firnline.workflows.core.outputs import FolderOutput, Output
from support import small

each_workflow = pytest.mark.parametrize("name", firnline.WORKFLOWS)


@each_workflow
def test_help_explains_every_argument_and_result(name):
    function, text = getattr(firnline, name), inspect.getdoc(getattr(firnline, name))
    signature = inspect.signature(function)
    result = function.__wrapped__.__globals__.get(signature.return_annotation)
    described = re.findall(r"(?m)^(\w+) : \w", text)
    fields = list(getattr(result, "__dataclass_fields__", ()))
    assert sorted(described) == sorted([*signature.parameters, *fields])
    assert not re.search(r"\{\w+\}", text)
    if sys.version_info >= (3, 10):  # before, `float | None` cannot be evaluated
        assert set(typing.get_type_hints(function)) == {*signature.parameters, "return"}


@each_workflow
def test_each_range_and_choice_is_held_under_its_keyword(name):
    declaration, function = declaration_of(name), getattr(firnline, name)
    needed = [p for p in inspect.signature(function).parameters.values() if p.default is p.empty]
    for each in (each for each in declaration.parameters.values() if each.keyword):
        if not isinstance(each, Output) or isinstance(each, FolderOutput):
            assert each.keyword in inspect.signature(function).parameters
        if isinstance(each, (Number, Choice)):
            each.check(each.default)
            wrong = each.within[1] * 2 + 1 if isinstance(each, Number) else "nonsense"
            given = {each.keyword: firnline.Ice(wrong) if isinstance(each, IceVelocity) else wrong}
            with pytest.raises(firnline.FirnlineError, match=f"^`{each.keyword}` (is|cannot be) "):
                function(*[None] * len(needed), **given)


def refusal(call, *arguments, **named):
    with pytest.raises(firnline.FirnlineError) as caught:
        call(*arguments, **named)
    return str(caught.value)


def test_a_message_from_the_science_names_the_keyword():
    picks = small.picks(horizon="ash")
    said = refusal(firnline.date_horizons, picks, small.AGES, location=(0, 0))
    assert "Check `location`, `max_distance_m` and" in said
    said = refusal(firnline.firn_correction, temperature_c=250)
    assert said == "`temperature_c` is 250, but must be from -70 to 0 °C. Check the unit."


def test_another_algorithm_and_its_parameter_are_named_as_in_python():
    assert "Run `depth_convert` first" in refusal(firnline.relocate_picks, {"twtt_ns": [1]})
    assert "with `positions`." in refusal(firnline.crossovers, {"depth_m": [1]})


def test_a_dict_is_named_by_its_argument_and_its_advice_can_be_followed():
    ages = {"how far": [0, 20, 40], "how old": [0, 100, 200], "other": [3, 1, 2]}
    picks, place = small.picks(horizon="ash"), {"location": (-39, 72)}
    said = refusal(firnline.date_horizons, picks, ages, **place)
    assert said.startswith("ages: no column") and "the `columns` of `read_table` to depth=" in said
    named = firnline.read_table(ages, "depth=how far; age=how old")
    assert firnline.date_horizons(picks, named, **place)["age_a"] == approx(100)


def test_other_processes_name_keywords_too():
    with ProcessPoolExecutor(1) as pool:
        cuts = {"low_cut_mhz": 90, "high_cut_mhz": 10}
        said = refusal(firnline.process_radar, small.line(), executor=pool, **cuts)
    assert "`low_cut_mhz`" in said


def test_braces_in_a_users_text_stay_as_they_are():
    said = refusal(firnline.grid_surface, small.picks(horizon="a"), horizon="{HORIZON} {0} {}")
    assert said.startswith("points has no horizon '{HORIZON} {0} {}'. Set `horizon` to")


def test_a_template_is_translated_before_its_values_go_in():
    class Backwards(Wording):
        def translated(self, template):
            return {"{} of {:.0%}, {LINES}": "{LINES}: {1:.0%}, {0}", "ice {}": "{7}"}[template]

    assert Backwards().filled("{} of {:.0%}, {LINES}", ["ice {}", 0.5]) == "LINES: 50%, ice {}"
    assert Backwards().filled("ice {}", [3]) == "ice 3"  # a faulty translation gives way


def test_our_own_fields_are_taken_as_they_are_and_a_strangers_are_judged():
    columns = {"twtt_ns": [0.01, 0.02], "surface_elevation_m": [-999, -1000], "Profile": "a"}
    ours = firnline.depth_convert(firnline.Layer.of(schemas.PICKS, columns | {"twtt_sd_ns": 0}))
    assert ours["surface_elevation_m"].tolist() == [-999, -1000] and not ours.report.warnings
    assert "which is no twtt" in refusal(firnline.depth_convert, columns)


def test_no_field_of_ours_is_mistaken_for_another_quantity():
    def table(schema, **more):
        return firnline.Layer.of(schema, {"depth_m": np.ones(2), **more}).table

    assert not table(schemas.SYNTHETIC_TRACE).has(quantities.DENSITY)  # density_amplitude
    assert not table(schemas.FIRN_PROFILE).has(quantities.VELOCITY)  # of sound
    assert table(schemas.SYNTHETIC_TRACE, rho=0.4).numbers(quantities.DENSITY) == approx(400)
    assert table(schemas.PICKS, surface_elevation_m=7).numbers(quantities.HEIGHT) == approx(7)


def test_bed_as_a_stated_horizon_is_not_the_same_as_none(tmp_path):
    (path := tmp_path / "ragu.csv").write_text(
        "trace,lon,lat,elev,base_sample,base_twtt\n0,10,60,900,50,2e-6\n1,10.001,60,900,52,3e-6\n"
    )
    for stated, named in (("", "base"), ("bed", "bed"), ("rock", "rock")):
        assert set(firnline.import_picks(path, horizon=stated)["horizon"]) == {named}
