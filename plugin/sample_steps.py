"""The runs that turn the simulated survey into the sample project's layers."""

from __future__ import annotations

from pathlib import Path
from typing import Any

MAIN_MODEL = "Radar traverse to layer and bed surfaces"
CORE_MODEL = "Traverse to dated layers"
DATED_LAYER = "layer_1"
_REFRACTION_SHOTS = "survey/seismic/refraction"
# Each algorithm with its files, which are relative to the project's folder.
_STEPS: tuple[tuple[str, dict[str, str]], ...] = (
    ("samplesurvey", {"OUTPUT": "survey"}),
    (
        MAIN_MODEL,
        {
            "INPUT": "survey/radar",
            "DENSITY": "survey/density.csv",
            "DEM": "survey/dem.tif",
            "OUTLINE": "survey/outline.geojson",
            "firncorrection:Velocity model": "velocity_model.gpkg",
            "firncorrection:Firn report": "firn_report.html",
            "processradar:Traverse": "traverse.gpkg",
            "trackhorizons:Tracking report": "tracking_report.html",
            "depthconvert:Picks": "picks.gpkg",
            "gridsurface:Depth": "depth.tif",
            "gridsurface:Uncertainty": "uncertainty.tif",
            "gridsurface:Elevation": "elevation.tif",
            "gridsurface:Contours": "contours.gpkg",
            "gridsurface:Surface report": "surface_report.html",
        },
    ),
    (
        "cdpvelocity",
        {
            "INPUT": "survey/cdp/cdp.DT1",
            "OUTPUT": "cdp_model.gpkg",
            "PICKS": "cdp_picks.csv",
            "REPORT": "cdp_report.html",
        },
    ),
    (
        "datehorizons",
        {
            "INPUT": "picks.gpkg",
            "AGES": "survey/core/ages.csv",
            "VELOCITY_MODEL": "velocity_model.gpkg",
            "OUTPUT": "dated.gpkg",
            "REPORT": "dating_report.html",
        },
    ),
    (
        "gridsurface",
        {"INPUT": "dated.gpkg", "OUTLINE": "survey/outline.geojson", "OUTPUT": "accumulation.tif"},
    ),
    (
        CORE_MODEL,
        {
            "INPUT": "survey/traverse",
            "DENSITY": "survey/density.csv",
            "REFERENCE": "survey/core/dep.csv",
            "AGES": "survey/core/ages.csv",
            "SECOND_REFERENCE": "survey/south_core/ecm.csv",
            "SECOND_AGES": "survey/south_core/ages.csv",
            "processradar:Traverse": "core_to_core.gpkg",
            "tieradar:Tied velocity model": "tied_model.gpkg",
            "tieradar:Matches": "matches.gpkg",
            "tieradar:Tie report": "tie_report.html",
            "datehorizons:Dated picks": "core_to_core_dated.gpkg",
            "datehorizons:Dating report": "core_to_core_report.html",
        },
    ),
    (
        "pickarrivals",
        {
            "INPUT": _REFRACTION_SHOTS,
            "OUTPUT": "first_breaks.gpkg",
            "SHOTS": "refraction_shots.gpkg",
        },
    ),
    (
        "refraction",
        {
            "INPUT": "first_breaks.gpkg",
            "SHOTS": "refraction_shots.gpkg",
            "OUTPUT": "firn_profile.gpkg",
            "REPORT": "refraction_report.html",
        },
    ),
    (
        "pickarrivals",
        {"INPUT": "survey/seismic/reflection", "OUTPUT": "arrivals.gpkg", "SHOTS": "shots.gpkg"},
    ),
    (
        "beddip",
        {
            "INPUT": "arrivals.gpkg",
            "SHOTS": "shots.gpkg",
            "FIRN": "firn_profile.gpkg",
            "DEM": "survey/dem.tif",
            "OUTPUT": "bed_points.gpkg",
            "REPORT": "dip_report.html",
        },
    ),
    (
        "plotsection",
        {
            "INPUT": "traverse.gpkg",
            "PICKS": "picks.gpkg",
            "VELOCITY_MODEL": "cdp_model.gpkg",
            "OUTPUT": "sections",
        },
    ),
)


def sample_steps(folder: Path) -> list[tuple[str, dict[str, Any]]]:
    """Each algorithm's id and parameters, in order."""
    from ..formats.sample.survey import CRS
    from ..geophysics.simulation.glacier import FRAME

    at_core = {"LOCATION": f"{FRAME.longitude},{FRAME.latitude} [EPSG:4326]"}
    settings: dict[Any, dict[str, Any]] = {  # by algorithm, or by input
        CORE_MODEL: at_core,
        "pickarrivals": {"CRS": CRS},
        _REFRACTION_SHOTS: {"REFLECTION": False},
        "datehorizons": at_core,
        "gridsurface": {"FIELD": "accumulation_m_we_a", "HORIZON": DATED_LAYER},
    }
    return [
        (
            f"firnline:{name}",
            {key: str(folder / file) for key, file in files.items()}
            | settings.get(name, {})
            | settings.get(files.get("INPUT"), {}),
        )
        for name, files in _STEPS
    ]
