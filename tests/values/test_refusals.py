"""What cannot be done is refused with its reason."""

from dataclasses import replace

import numpy as np
import pytest

import firnline as f
from firnline.geophysics.cdp.analysis import analyse
from firnline.geophysics.cdp.gather import prepare_gather
from firnline.geophysics.radar import consistency, heights, positions, processing, timed_track
from firnline.geophysics.radar.section import VerticalAxis
from firnline.geophysics.tracking.power_image import PowerImage
from support.sections import section
from support.small import AGES, OFFSET_M, RAMP, SITES, drawn, events, gather, line, picks

NOWHERE, STILL = np.full(60, np.nan), positions.Fixes(np.arange(2.0), *np.ones((3, 2)))
UNPLACED = {"depth_m": [10.0, 20], "line": "a"}
BREAKS = {"offset_m": OFFSET_M, "direct_ms": OFFSET_M / 3.7}
CORE = {"location": (-39, 72)}
LOG = {"depth_m": np.arange(200.0), "conductivity_us_m": 20 + np.sin(np.arange(200) ** 2)}

REFUSED = {
    "no whole trace": lambda: section(count=0),
    "does not increase": lambda: replace(line(), twtt_ns=-line().twtt_ns),
    "match its traces in number": lambda: line(time_s=np.zeros(3)),
    "There are no radar lines": lambda: f.process_radar([]),
    "a radar survey is needed": lambda: f.process_radar([1]),
    "list of paths": lambda: f.import_radar([]),
    "give it no length": lambda: consistency.with_distances(line(), "gps"),
    "path given for it has no length": lambda: positions.locate_along(line(), STILL),
    "have no times": lambda: timed_track.locate_by_time(line(), STILL),
    "lies on the DEM": lambda: heights.on_surface(line(), NOWHERE),
    "it was flown": lambda: heights.on_surface(line(surface_twtt_ns=NOWHERE), np.ones(60)),
    "no elevations": lambda: VerticalAxis("elevation", line(), SITES[0]),
    "band 80–60 MHz is empty": lambda: processing.band_pass(line(), 80, 60),
    "above the 250 MHz": lambda: processing.band_pass(line(), 260, 900),
    "60 traces into 1476": lambda: processing.space_evenly(line(), 0.04),
    "60 traces into 1\\.": lambda: processing.space_evenly(line(), 200),
    "too short to track": lambda: PowerImage.of(section(samples=20)),
    "no distances": lambda: f.edit_lines(line(distance_m=NOWHERE), keep_from=5),
    "no positions to find turns": lambda: f.edit_lines(line(), turn_deg=45),
    "JOIN needs two": lambda: f.edit_lines(line(), join=True),
    "no split in the same": lambda: f.edit_lines([line()] * 2, join=True, split_at=[9]),
    "nothing to track": lambda: f.track_horizons(line(), target="layers", layer_count=0),
    "both TEMPERATURE and": lambda: f.firn_correction(temperature_c=-20, bare_ice=True),
    "not both": lambda: f.depth_convert(picks(), velocity_model=SITES, snow_density_kg_m3=300),
    "not all have a position": lambda: f.depth_convert(picks(twtt_ns=99), velocity_model=SITES),
    "Select the one": lambda: f.calibrate_velocity(picks(), velocity_model=SITES),
    "two layers or more": lambda: f.calibrate_velocity(picks(twtt_ns=900)),
    "no depth_m, twtt_ns": lambda: f.crossovers(picks(depth_m=np.nan)),
    "lines cannot cross": lambda: f.crossovers(UNPLACED),
    "both a position and a depth": lambda: f.relocate_picks(UNPLACED),
    "lines with GPS": lambda: f.date_horizons(UNPLACED, AGES, **CORE),
    "needs that core's": lambda: f.date_horizons(picks(), AGES, second_location=(0, 0), **CORE),
    "given twice": lambda: f.date_horizons(
        picks(), AGES, second_ages=AGES, second_location=(-39, 72), **CORE
    ),
    "No layer could be dated": lambda: f.date_horizons(picks(depth_m=50), AGES, **CORE),
    "nothing to grid": lambda: f.grid_surface(),
    "no positions to grid": lambda: f.grid_surface(UNPLACED),
    "4 different places": lambda: f.grid_surface(picks(), with_elevation=False),
    "all at one place": lambda: f.grid_surface(picks(lon=1.0, lat=[70.0] * 3)),
    "has no horizon 'ash'": lambda: f.grid_surface(picks(horizon="bed"), horizon="ash"),
    "must be projected": lambda: f.grid_surface(picks(), crs="EPSG:4269"),
    "has no polygon": lambda: f.grid_surface(picks(), outline=drawn([0, 0], [9, 9])),
    "a raster is needed": lambda: f.grid_surface(picks(), dem=3),
    "nothing to draw": lambda: f.cross_section(drawn([0, 0], [9, 9])),
    "has no length": lambda: f.cross_section(drawn([5, 5], [5, 5]), surfaces=[RAMP]),
    "over 1,000,000": lambda: f.cross_section(drawn([0, 5], [2e3, 5]), surfaces=RAMP, step_m=1e-3),
    "cross none of the data": lambda: f.cross_section(drawn([0, 500], [9, 500]), surfaces=[RAMP]),
    "DATE cannot be": lambda: f.export_picks(picks(), "a.csv", date="10/05/2026"),
    "archives take CSV": lambda: f.export_picks(picks(), "a.txt"),
    "no pick of the bed": lambda: f.export_picks(picks(horizon="ash"), "a.csv"),
    "saved as .csv": lambda: drawn([0, 0], [9, 9]).save("a.txt"),
    "no 'z' to plot": lambda: drawn([0, 0], [9, 9]).plot("z"),
    "with 7 traces": lambda: prepare_gather(line(count=7)),
    "Set OFFSET_STEP": lambda: prepare_gather(replace(gather(), distance_m=np.nan * OFFSET_M)),
    "no reflection and no": lambda: analyse(prepare_gather(gather()), "firn", f.Ice()),
    "Pick more": lambda: f.cdp_velocity(events(r=np.where(OFFSET_M < 9, 300, np.nan))),
    "5 different offsets": lambda: f.refraction({**BREAKS, "offset_m": 1 + OFFSET_M % 16}),
    "delay is longer": lambda: f.refraction(BREAKS, trigger_delay_ms=8),
    "offsets are in m": lambda: f.refraction({**BREAKS, "direct_ms": OFFSET_M / 9}),
    "No shot could be solved": lambda: f.bed_dip(
        {"offset_m": OFFSET_M + 100, "reflected_ms": OFFSET_M / 9}
    ),
    "do not overlap": lambda: f.dtw_tie(
        LOG, {**LOG, "depth_m": 900 + LOG["depth_m"]}, max_shift_m=5
    ),
}


@pytest.mark.parametrize("reason", REFUSED)
def test_it_is_refused(reason, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(f.FirnlineError, match=reason):
        REFUSED[reason]()
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("read", [f.import_radar, f.import_picks, f.cdp_velocity, f.pick_arrivals])
def test_an_empty_folder_is_refused(read, tmp_path):
    with pytest.raises(f.FirnlineError, match="holds no"):
        read(tmp_path)
