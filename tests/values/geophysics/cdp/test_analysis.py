"""The whole analysis of a recorded gather of a few clean waves."""

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.cdp.analysis import analyse
from firnline.geophysics.cdp.gather import prepare_gather
from firnline.geophysics.firn.ice import Ice
from support import small
from support.complaints import refused
from support.gathers import C


def analysed(*waves, medium="firn"):
    return analyse(prepare_gather(small.gather(*waves)), medium, Ice())


def test_the_stack_follows_the_picks_and_has_their_echo():
    found = analysed((0, C), (0, 0.2), (600, 0.19), (900, 0.18), medium="any")
    assert found.picks.twtt_ns == approx([600, 900], abs=0.5)
    assert found.stacking_velocity(found.picks.twtt_ns) == approx([190, 180], abs=0.3)
    traces, stack = found.corrected()
    at = np.abs(found.gather.twtt_ns - 600).argmin()
    assert stack[at] == approx(np.nanmean(traces[:, at])) and stack[250:350].argmax() + 250 == at


@pytest.mark.parametrize(
    ("waves", "medium", "text"),
    [
        ([(500, 0.23)], "any", "No reflection has the moveout of ice"),
        ([(500, 0.1)], "any", "neither firn nor ice"),
        ([(400, 0.23), (650, 0.225), (950, 0.17)], "ice", ""),
    ],
)
def test_the_medium_stands_unless_its_reflections_rule_it_out(waves, medium, text, heard):
    found = analysed((0, C), *waves, medium="ice")
    assert found.medium == medium and text in heard.warnings
    assert ("the moveout of ice" in heard.warnings) == ("moveout" in text)


@pytest.mark.parametrize(("velocity", "is_warned"), [(0.1, True), (0.19, False)])
def test_ground_that_is_too_slow_for_firn_is_warned_of(velocity, is_warned, heard):
    analysed((0, C), (500, velocity))
    assert ("MEDIUM was taken as any" in heard.warnings) == is_warned


@pytest.mark.parametrize(("echoes", "is_warned"), [([], True), ([(600, 0.19)], False)])
def test_a_gather_without_a_reflection_is_warned_of(echoes, is_warned, heard):
    analysed((0, C), (0, 0.2), *echoes)
    assert ("No reflection was found" in heard.warnings) == is_warned


@pytest.mark.parametrize(("air", "is_warned"), [([], True), ([(0, C)], False)])
def test_a_gather_without_an_air_wave_is_warned_of(air, is_warned, heard):
    analysed((0, 0.2), (600, 0.19), *air)
    assert ("No air wave was found" in heard.warnings) == is_warned


def test_a_gather_of_noise_is_refused():
    with refused("no reflection and no"):
        analysed()
