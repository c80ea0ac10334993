"""The quantities that tables hold: the names they go by, their units and their possible values."""

from __future__ import annotations

import dataclasses

from ..cells import units


@dataclasses.dataclass(frozen=True)
class Quantity:
    """`key` is the word by which a user names its column, and `field` is Firnline's own name.

    `pattern` is searched for in the lower-case words of a name, unless `unless` is found there.
    `typical` bounds the median, and so tells the unit when the table gives none. `unstated` lists
    the units that people leave unstated, if not all. `also` is its field in other layers of ours.
    """

    key: str
    field: str
    pattern: str
    units: dict[str, float] = dataclasses.field(default_factory=dict)
    typical: tuple[float, float] | None = None
    unless: str = ""
    unstated: str = ""
    also: str = ""


def exactly(name: str, scale: dict[str, float] | None = None) -> Quantity:
    """A field that Firnline writes, and looks for under no other name."""
    return Quantity(name, name, r"(?!)", scale or {})


def plain(name: str, pattern: str, unless: str = "", also: str = "") -> Quantity:
    """One with no unit, whose key is its field."""
    return Quantity(name, name, pattern, unless=unless, also=also)


ERROR_WORDS = r"\b(sd|std|stdev|sigma|err|error|unc|uncertainty|flag)\b"
WATER_EQUIVALENT = r"c?m?w ?eq?"
TWO_SD = r"(?<![a-z0-9.])((2|two)[ _-]?(sigma|sd|s|σ)|95|mce)(?![a-z0-9])"

DEPTH = Quantity(
    "depth",
    "depth_m",
    r"depth|\bdep\b|^z$|^(top|bottom|from|to|mid|base)$|dybde|tiefe|profond|profund|djup",
    units.LENGTH,
    (0.0, 4000.0),
    unless=rf"\b({WATER_EQUIVALENT}|water|eq|equiv\w*|i ?e|tied|shift)\b",
    unstated="m cm",
)
DENSITY = Quantity(
    "density", "density_kg_m3", r"dens|\brho|ρ|dichte|tetthet", units.DENSITY, (100.0, 1000.0)
)
TWTT = Quantity(
    "twtt",
    "twtt_ns",
    r"\btwt|two way|travel ?time|^(time|t)$|laufzeit",
    units.NANOSECONDS,
    (0.5, 1e5),
    unstated="ns us s",
)
VELOCITY = Quantity(
    "velocity", "velocity_m_us", r"veloc|speed|^v$|geschw", units.RADAR_VELOCITY, (33.0, 300.0)
)
LONGITUDE = plain(
    "longitude", r"\b(lon|long|lng|longitud\w*|lengdegrad|längengrad|долгота|经度)\b|^länge$"
)
LATITUDE = plain("latitude", r"\b(lat|latitud\w*|breddegrad|breitengrad|широта|纬度)\b|^breite$")
EASTING = plain(
    "x",
    r"^(x|e|east|easting|(utm|point|pos) ?(x|e)|x ?[ck]oord\w*)\b|easting|(rechts|ost)wert|^(ost"
    r"|øst|este?)$",
)
NORTHING = plain(
    "y",
    r"^(y|n|north|northing|(utm|point|pos) ?(y|n)|y ?[ck]oord\w*)\b|northing|(hoch|nord)wert"
    r"|^nor(d|te)$",
)
HEIGHT = Quantity(
    "z",
    "elevation_m",
    r"^(z|h|ele|elev|alt|hgt|h ?msl|h ?ae|cota|quota)$|[eé]l[eé]vat|elevaci|altitud|altura|height"
    r"|höhe|hoehe|høyde|höjd|высота",
    units.LENGTH,
    unless="geoid ?height|antenna|undulation",
    also="surface_elevation_m",
)
TRACE = plain("trace", r"^(z?gpr )?(trace|scan|spur)( ?(no|nr|num|number|index))?$")
DISTANCE = Quantity(
    "distance", "distance_m", r"^(dist|distance|chainage|position|pos)$", units.LENGTH
)
DATE = plain("date", r"^((gps|utc) ?)?date$")
LINE = plain(
    "line",
    r"^(line|profile?|prf|track|file|flight|trajectory|transect|lini[ej]|linje|ligne|l[ií]nea|perfil"
    r"|profilo|профиль)( ?(name|id|no|nr|num|number|nummer))?$",
    also="profile",
)
CORE = plain("core", r"^(core|site|borehole|kern)( ?(name|id))?$", also="site")
HORIZON = plain("horizon", r"^(horizon|layer|reflector)( ?(name|id))?$")
THICKNESS = Quantity("thickness", "depth_m", r"thick|^depth$|^ice depth$|mächtigkeit", units.LENGTH)
NAME = Quantity("name", "horizon", r"^(name|horizon|layer|label|event|eruption)$", also="event")
POWER = Quantity("power", "power_db", r"power.* db$|^power$")
