"""The layers that algorithms write: geometry, fields and style. Units are in the field names."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from .names import in_shapefile

_TEXT = {
    "line",
    "radargram",
    "history",
    "radargram_id",
    "origin",
    "recording",
    "migration",
    "date",
    "cause",
    "conversion",
    "age_scale",
    "height_datum",
    "horizon",
    "event",
    "site",
    "shot",
    "geophone",
    "method",
    "flag",
    "other_line",
    "other_profile",
    "profile",
    "kind",
}
_WHOLE = {
    "trace",
    "n_traces",
    "n_samples",
    "n_geophones",
    "ambiguous",
    "reflection",
    "polarity",
    "migrated",
}
_UNITS = {
    "_m_we_a": "m w.e./a",
    "_m_us": "m/µs",
    "_kg_m3": "kg/m³",
    "_m": "m",
    "_ns": "ns",
    "_a": "a",
    "_deg": "°",
}
_TELLING_FIELDS = 4  # so many of its names together are no coincidence


def kind_of(field: str) -> type:
    """A field has the same type in every layer."""
    return str if field in _TEXT else int if field in _WHOLE else float


@dataclass(frozen=True)
class Schema:
    """`geometry` is a name in QgsWkbTypes, and `style` a function in `styles`."""

    geometry: str
    fields: str
    style: str = ""

    def plus(self, fields: str, style: str) -> Schema:
        return replace(self, fields=f"{self.fields} {fields}", style=style)


# Layers of earlier releases are known by the fields that they had.
_FIRST_TRAVERSE = Schema(
    "LineString",
    "line radargram n_traces n_samples dt_ns frequency_mhz length_m history height_datum",
    "traverse",
)
TRAVERSE = _FIRST_TRAVERSE.plus("recording", "traverse")
_ANY_PICKS = Schema(
    "Point",
    "line trace distance_m horizon twtt_ns twtt_sd_ns confidence surface_elevation_m "
    "antenna_separation_m",
    "picks",
)
_FIRST_PICKS = _ANY_PICKS.plus("surface_twtt_ns power_db polarity migrated radargram_id origin", "")
PICKS = _FIRST_PICKS.plus("recording raw_trace time_zero_ns migration date height_datum", "picks")
DEPTH_PICKS = _ANY_PICKS.plus("depth_m depth_sd_m shared_sd_m elevation_m flag", "picks")
CONVERTED_PICKS = DEPTH_PICKS.plus(
    "water_equivalent_m water_equivalent_sd_m conversion firn_correction_m firn_air_content_m",
    "picks",
)
RELOCATED_PICKS = DEPTH_PICKS.plus("dip_deg dip_direction_deg moved_m", "picks")
VELOCITY_MODEL = Schema(
    "Point",
    "site depth_m twtt_ns velocity_m_us velocity_sd_m_us permittivity density_kg_m3 depth_sd_m",
    "site",
)
CONTOURS = Schema("LineString", "horizon level_m", "contours")
OPENED_MARGINS = Schema("LineString", "cause length_m", "opened_margins")
OVERDEEPENINGS = Schema(
    "Polygon", "area_m2 max_depth_m volume_m3 volume_sd_m3 sill_m chance", "overdeepenings"
)
REFLECTIONS = Schema(
    "NoGeometry",
    "site event twtt_ns twtt_sd_ns velocity_m_us velocity_sd_m_us shared_sd_m_us max_offset_m "
    "bend_ns bend_sd_ns semblance depth_m depth_sd_m interval_velocity_m_us "
    "interval_velocity_sd_m_us permittivity density_kg_m3 flag",
)
STACK = Schema("NoGeometry", "twtt_ns depth_m amplitude")
GATHER_SITES = Schema(
    "Point",
    "site surface_velocity_m_us surface_velocity_sd_m_us surface_density_kg_m3 sounded_depth_m "
    "mean_density_kg_m3 mean_density_sd_kg_m3 firn_correction_m firn_correction_sd_m "
    "ice_velocity_m_us ice_velocity_sd_m_us flag",
    "site",
)
ARRIVALS = Schema(
    "PointZ",
    "shot geophone offset_m direct_ms reflected_ms reflected_sd_ms common_sd_ms delay_ms "
    "delay_sd_ms shot_depth_m confidence flag",
    "geophones",
)
SHOTS = Schema("PointZ", "shot shot_depth_m", "shots")
FIRN_PROFILE = Schema("NoGeometry", "depth_m velocity_m_s velocity_sd_m_s density_kg_m3")
REFRACTED_BED = Schema(
    "Point", "horizon depth_m depth_sd_m dip_deg dip_sd_deg velocity_m_s velocity_sd_m_s", "picks"
)
BED_POINTS = Schema(
    "PointZ",
    "shot elevation_m depth_m depth_sd_m dip_deg dip_sd_deg dip_direction_deg "
    "dip_direction_sd_deg strike_deg local_sd_m shared_sd_m position_sd_m n_geophones method "
    "diagonal_ms flag distance_m distance_sd_m confidence",
    "strike_and_dip",
)
RAYS = Schema("LineStringZ", "shot", "rays")
MATCHES = Schema(
    "Point", "site horizon line trace twtt_ns depth_m depth_sd_m tied_depth_m flag", "site"
)
TIED_LOG = Schema("NoGeometry", "depth_m tied_depth_m shift_m shift_sd_m confidence", "site")
DECOMPOSED = Schema(
    "NoGeometry",
    "depth_m density_kg_m3 density_sd_kg_m3 ice_loss_factor ice_loss_factor_sd "
    "ice_conductivity_us_m ice_conductivity_sd_us_m ambiguous other_density_kg_m3 "
    "other_ice_loss_factor ice_permittivity flag",
)
SYNTHETIC_TRACE = STACK.plus("density_amplitude conductivity_amplitude envelope", "")
DATED_PICKS = DEPTH_PICKS.plus(
    "age_a age_sd_a accumulation_m_we_a accumulation_sd_m_we_a thinning age_spread_a "
    "uncorrected_accumulation_m_we_a interval_accumulation_m_we_a interval_accumulation_sd_m_we_a "
    "age_scale",
    "accumulation",
)
ISOCHRONES = DEPTH_PICKS.plus("age_a age_sd_a conversion", "picks")
REFLECTIVITY = DEPTH_PICKS.plus(
    "power_db attenuation_db_km attenuation_sd_db_km reflectivity_db reflectivity_sd_db",
    "reflectivity",
)
IMPORTED_PICKS = _ANY_PICKS.plus("depth_m depth_sd_m elevation_m", "picks")
LEVELLED_PICKS = Schema("Point", "line horizon", "picks")
CROSSOVERS = Schema(
    "Point", "horizon line other_line misfit_m misfit_sd_m misfit_ns misfit_sd_ns", "misfits"
)
PROFILE = Schema(
    "Point",
    "profile distance_m horizon kind depth_m depth_sd_m elevation_m surface_elevation_m "
    "offset_m dip_deg",
    "picks",
)
THALWEG = Schema(
    "LineStringZ",
    "profile other_profile distance_m length_m bed_slope_deg surface_slope_deg depth_m "
    "other_depth_m",
    "thalweg",
)


@lru_cache(maxsize=1024)
def full_name(short: str) -> str:
    """The field that a shapefile has cut to these ten letters, if only one fits."""
    fitting = {
        name
        for schema in _declared()
        for name in schema.fields.split()
        if in_shapefile(name) == short
    }
    return fitting.pop() if len(fitting) == 1 else short


# What kind of layer Firnline wrote, by the first of these fields that it has.
_KINDS = {
    "radargram": "traverse",
    "strike_deg": "bed_points",
    "reflected_ms": "arrivals",
    "shot_depth_m": "shots",
    "semblance": "reflections",
    "trace": "picks",
    "velocity_m_us": "model",
    "velocity_sd_m_s": "profile",
    **dict.fromkeys(("ice_loss_factor", "envelope", "tied_depth_m"), "log"),
    **dict.fromkeys(
        ("level_m", "other_line", "offset_m", "other_profile", "sounded_depth_m"), "other"
    ),
}


def fits(fields: Sequence[str], wanted: str) -> bool:
    """Whether a layer is of one of these kinds, or is the user's own and so might be."""
    names = set(map(full_name, fields))
    is_ours = any(
        schema.fields.split()[:4] == [n for n in fields if n != "fid"][:4] for schema in _declared()
    )
    kind = next((kind for name, kind in _KINDS.items() if name in names), "other")
    if wanted == "traverse" or kind == "traverse":
        return kind in wanted.split()
    return not is_ours or kind in wanted.split()


def declared_fields(names: Sequence[str]) -> dict[str, int]:
    """The place of each field of every schema that these names hold in full."""
    places = {full_name(name): place for place, name in enumerate(names)}
    schemas = (schema.fields.split() for schema in _declared())
    whole = [
        declared
        for declared in schemas
        if len(declared) >= _TELLING_FIELDS and set(declared) <= set(places)
    ]
    return {name: places[name] for declared in whole for name in declared}


def unit_of(field: str) -> str:
    return next((unit for ending, unit in _UNITS.items() if field.endswith(ending)), "")


def in_words(field: str) -> str:
    """A field's name without its unit."""
    ending = next((ending for ending in _UNITS if field.endswith(ending)), "")
    return field.removesuffix(ending).replace("_", " ")


def _declared() -> list[Schema]:
    return [item for item in globals().values() if isinstance(item, Schema)]
