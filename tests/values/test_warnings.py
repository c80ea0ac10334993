"""Each warning comes with its cause, and not without it."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import firnline as f
from firnline.formats.sample.seismograph import write_seg2
from firnline.geophysics.cdp.analysis import analyse
from firnline.geophysics.cdp.gather import prepare_gather
from firnline.geophysics.feedback import Transcript, listening
from firnline.geophysics.radar import heights, positions
from firnline.geophysics.tracking.seeds import Seeds
from firnline.geophysics.tracking.survey import track
from support import field_files
from support.sections import BED, DIRECT, section
from support.seismic import FIRNS, diving_s, hammer_record
from support.small import AGES, OFFSET_M, RAMP, drawn, events, gather, line, picks, placed

C = 0.299792458


def breaks(offset_m=OFFSET_M, velocity=FIRNS["deep"], **more):
    table = {"offset_m": offset_m, "direct_ms": 1000 * diving_s(velocity, offset_m), **more}
    return f.refraction(table, trigger_delay_ms=0)


def sounded(true_m_s=3750, **given):
    offset_m = np.arange(-600, 601, 50.0)
    table = {"offset_m": offset_m, "time_s": np.hypot(offset_m, 900) / true_m_s}
    return f.bed_dip(table, **{"velocity_m_s": 3750, **given})


def layered(*velocities, medium="any"):
    times = {f"r{n}": np.hypot(400 * n, OFFSET_M / v) for n, v in enumerate(velocities, 1)}
    return f.cdp_velocity(events(air=OFFSET_M / C, **times), medium=medium)


def with_event(time_ns):
    return f.cdp_velocity(events(surface=OFFSET_M / 0.2, odd=time_ns), medium="any")


def analysed(*waves):
    return analyse(prepare_gather(gather(*waves)), "firn", f.Ice())


def crossed(count):
    number, along_m = (
        np.repeat(np.arange(2 * count), 20),
        np.tile(np.arange(-95, 99, 10.0), 2 * count),
    )
    aside_m = 50.0 * (number // 2)
    points = placed(*np.where(number % 2, (along_m, aside_m), (aside_m, along_m)))
    return f.crossovers({**points, "line": number, "depth_m": 99 + number})


def calibrated(count):
    return f.calibrate_velocity(
        {"twtt_ns": 3e3 * np.r_[1:4][:count], "depth_m": 252 * np.r_[1:4][:count]}
    )


def below_a_model(end):
    model = {"depth_m": [0, end[1]], "velocity_m_us": end[0]}
    return f.depth_convert({"twtt_ns": [2000]}, velocity_model=model)


# Each is a run with its cause, and one without it.
CAUSES = {
    "was not migrated": (lambda n: f.process_radar(line(spacing_m=n)), np.nan, 1),
    "process flown lines on their own": (
        lambda size: f.process_radar(line((200, size)), platform="air"),
        1,
        25,
    ),
    "its direct wave puts it at 20": (
        lambda ns: f.process_radar(line(), time_zero_ns=ns),
        45,
        8,
    ),
    "were not used": (
        lambda s: f.import_radar(field_files.pulseekko(Path()), clock_offset_s=s),
        60,
        0,
    ),
    "water content is negative": (lambda v: layered(v, v, v, medium="ice"), 0.181, 0.168),
    "picks lie far below": (below_a_model, (190, 50), (190, 150)),
    "ends at 50 m with": (below_a_model, (190, 50), (175, 50)),
    "nothing was smoothed": (
        lambda z: heights.smoothed(line(elevation_m=np.full(60, z)), 9),
        np.nan,
        5,
    ),
    "no valid position fix": (
        lambda at: positions.locate(line(), positions.Fixes(np.r_[0, 59], *np.full((3, 2), at))),
        0.0,
        1.0,
    ),
    "was not split there": (lambda at: f.edit_lines(line(), split_at=[at]), 70, 50),
    "no continuous echo": (
        lambda size: f.track_horizons(line((200, size), (300, size), count=200), target="layers"),
        0,
        1,
    ),
    "checked by no other": (crossed, 1, 2),
    "nothing to check the fit": (calibrated, 2, 3),
    "dates no layer": (
        lambda at: f.date_horizons(
            picks(), AGES, location=(-39, 72), second_ages=AGES, second_location=(at, 72)
        ),
        -38,
        -39.001,
    ),
    "not cross a deepest": (
        lambda back: f.cross_section(drawn([9, 50], [90, 50], *[[20, 50]] * back), surfaces=[RAMP]),
        0,
        1,
    ),
    "has no date": (lambda date: f.export_picks(picks(), "a.csv", date=date), "", "2026-05-10"),
    "1 picks of the bed have no depth": (
        lambda z: f.export_picks(picks(depth_m=[9, z, 9]), "a.csv"),
        np.nan,
        9,
    ),
    "nearest offset is": (lambda m: breaks(OFFSET_M[::2] + m), 14, 6),
    "faster than ice": (
        lambda top: breaks(OFFSET_M[::2], lambda z: top - 2000 * np.exp(-z / 3)),
        4500,
        3800,
    ),
    "from filtered records": (lambda flag: breaks(OFFSET_M[::2], flag=flag), "filtered onset", ""),
    "bed may be curved": (sounded, 3450, 3650),
    "does not suit the geophones": (
        lambda method: sounded(method=method),
        "four_geophones",
        "exact",
    ),
    "are non-physical": (lambda v: layered(0.2, v), 0.12, 0.18),
    "not that of dry ice": (lambda v: layered(*[v] * 4, medium="firn"), 0.15, 0.175),
    "lie on no hyperbola": (lambda way: with_event(np.hypot(600, 5 * OFFSET_M)[::way]), -1, 1),
    "fewer than 3 offsets": (
        lambda m: with_event(np.where(m > OFFSET_M % 40, np.hypot(600, 5 * OFFSET_M), np.nan)),
        1,
        5,
    ),
    "No reflection was found": (lambda more: analysed((0, C), (0, 0.2), *more), [], [(600, 0.19)]),
    "No air wave was found": (lambda more: analysed((0, 0.2), (600, 0.19), *more), [], [(0, C)]),
    "MEDIUM was taken as any": (lambda v: analysed((0, C), (500, v)), 0.1, 0.19),
}


@pytest.mark.parametrize("text", CAUSES)
def test_it_is_warned_of(text, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    run, *given = CAUSES[text]
    for own, expected in zip(given, (True, False)):
        with listening(said := Transcript()), np.errstate(all="ignore"):
            run(own)
        assert any(text in warning for warning in said.warnings) == expected, said.warnings


def test_a_line_without_positions_is_noted(tmp_path, heard):
    f.import_radar(field_files.pulseekko(tmp_path))
    assert "has no positions" in heard.notes


def test_a_moveout_velocity_is_weighed_against_the_usual_one():
    found = sounded(3650, velocity_m_s=None)
    weights = np.r_[np.hypot(0.015 * 3650, 23), 80] ** -2  # the times alone give ± 23 m/s
    measured = [found.moveout_velocity_m_s, 3750]
    assert found.ice_velocity_m_s == approx(np.average(measured, weights=weights), abs=3)
    assert found.ice_velocity_sd_m_s == approx(weights.sum() ** -0.5, rel=0.02)


def test_bare_ice_is_solid_and_a_given_delay_adds_no_error():
    found = breaks(OFFSET_M[::2], FIRNS["bare"])
    assert found["density_kg_m3"] == approx(915, abs=2)
    assert found["velocity_sd_m_s"].max() < 60
    assert not found.report.warnings


@pytest.mark.parametrize(
    ("guide", "is_found"),
    [
        ({"window_from_ms": 300}, True),
        ({"window_from_ms": 500}, False),
        ({"window_to_ms": 300}, False),
        ({"rough_depth_m": 680}, True),
        ({"rough_depth_m": 550}, False),
        ({"rough_depth_m": 950}, False),
    ],
)
def test_an_echo_is_sought_where_the_user_says(tmp_path, guide, is_found):
    traces, time_ms, points_m, echo_ms = hammer_record(1, echo=10)
    write_seg2(tmp_path / "a.sg2", traces, time_ms[1], np.zeros(3), points_m)
    found = f.pick_arrivals(tmp_path, trigger_delay_ms=3, **guide)
    assert (np.abs(found["reflected_ms"] - echo_ms) < 2).any() == is_found
    assert (found["offset_m"], found["delay_ms"]) == (approx(np.abs(points_m[:, 0])), approx(3))


def test_a_seeded_bed_is_sure_at_its_seeds_and_leads_a_crossing_line_onto_its_echo():
    along_m, lines = np.arange(600.0) - 300, []
    for place, air_ns in ((placed(along_m), 0), (placed(0 * along_m, along_m), 100)):
        echoes = (air_ns + 20, 30), (air_ns + BED - 500, 1), (air_ns + BED, 3)
        own = section(*echoes, longitude=place["lon"], latitude=place["lat"])
        flown = np.full(600, air_ns + 20.0) if air_ns else None
        lines.append(replace(own.after("surface", "known"), surface_twtt_ns=flown))
    trace = np.r_[100, 300, 500]
    first, second = (
        own["bed"] for own in track(lines, seeds={"bed": {0: Seeds(trace, BED[trace] - 500)}})
    )
    assert first.confidence[np.isin(first.trace, trace)] == approx(0.9995, abs=0.00051)
    assert second.twtt_ns[second.trace == 300] == approx(BED[300] - 400, abs=25)


def test_a_seed_may_put_the_bed_within_the_direct_wave():
    own, trace = section((DIRECT[0], 3), (60, 3), (BED, 2)), np.r_[100, 300, 500]
    found = track([own], seeds={"bed": {0: Seeds(trace, np.full(3, 60.0))}})[0]["bed"]
    assert np.median(found.twtt_ns) == approx(60, abs=2)
