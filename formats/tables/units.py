"""Units in column names and units rows. Each dict gives the factor to its first unit."""

from __future__ import annotations

import re
import unicodedata

LENGTH = {"m": 1.0, "cm": 0.01, "mm": 0.001, "km": 1000.0, "ft": 0.3048}
DENSITY = {"kg/m3": 1.0, "g/cm3": 1000.0}
NANOSECONDS = {"ns": 1.0, "us": 1e3, "ms": 1e6, "s": 1e9}
MILLISECONDS = {"ms": 1.0, "s": 1e3, "us": 1e-3}
RADAR_VELOCITY = {"m/us": 1.0, "m/ns": 1e3, "cm/ns": 10.0, "m/s": 1e-6, "km/s": 1e-3}
SEISMIC_VELOCITY = {"m/s": 1.0, "km/s": 1e3}
CONDUCTIVITY = {"us/m": 1.0, "ms/m": 1e3, "s/m": 1e6, "ns/m": 1e-3, "us/cm": 100.0}
YEARS = {"a": 1.0, "ka": 1e3}

_SYNONYMS = {
    "m": "meter meters metre metres masl",
    "cm": "centimeter centimeters centimetre centimetres",
    "ft": "feet foot",
    "s": "sec second seconds",
    "ms": "msec millisecond milliseconds",
    "us": "usec microsecond microseconds mus",
    "ns": "nsec nanosecond nanoseconds",
    "g/cm3": "g/cc gcc g/ml t/m3 kg/l kg/dm3 Mg/m3",
    "a": "yr yrs year years",
    "ka": "kyr",
}


def _letters(unit: str) -> str:
    """What is left of a unit however it is typed: kg m⁻³, kg/m**3 and kg_m3 all give kgm3."""
    text = unicodedata.normalize("NFKC", unit).lower().replace("μ", "u").replace(" per ", "/")
    return re.sub(r"[^a-z0-9]", "", re.sub(r"[-−]1(?!\d)", "", text))


def identify(text: str, units: dict[str, float]) -> str | None:
    """Which of these units the text spells, if any."""
    letters = _letters(text)
    for unit in units:
        if letters in map(_letters, [unit, *_SYNONYMS.get(unit, "").split()]):
            return unit
    return None


_ALL = {
    **LENGTH,
    **DENSITY,
    **NANOSECONDS,
    **RADAR_VELOCITY,
    **CONDUCTIVITY,
    "a": 1.0,
    "ka": 1.0,
    "kg": 1.0,
}


def is_unit(cell: str) -> bool:
    """Whether a cell of the row above the data is a unit rather than a name."""
    return (
        bool(re.fullmatch(r"[(\[].*[)\]]|[-%‰°]|deg\w*", cell.strip()))
        or identify(cell, _ALL) is not None
    )


def split_name(name: str, units: dict[str, float]) -> tuple[str, str]:
    """A column's name as lower-case words, and its unit: in brackets, or one of `units`
    at the end.
    """
    bracket = re.search(r"[(\[]([^)\]]*)[)\]]\s*$", name)
    plain = re.sub(
        r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", name[: bracket.start()] if bracket else name
    )
    words = re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", plain).lower())
    if bracket:
        return " ".join(words), bracket[1].strip()
    for count in (3, 2, 1):
        if len(words) > count and identify("".join(words[-count:]), units):
            return " ".join(words[:-count]), "".join(words[-count:])
    return " ".join(words), ""
