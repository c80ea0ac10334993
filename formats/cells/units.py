"""Units in column names and units rows. Each dict gives the factor to its first unit."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence

LENGTH = {"m": 1.0, "cm": 0.01, "mm": 0.001, "km": 1000.0, "ft": 0.3048, "dm": 0.1}
LENGTH |= {"in": 0.0254, "yd": 0.9144}
DENSITY = {"kg/m3": 1.0, "g/cm3": 1000.0}
NANOSECONDS = {"ns": 1.0, "us": 1e3, "ms": 1e6, "s": 1e9, "ps": 1e-3}
MILLISECONDS = {"ms": 1.0, "s": 1e3, "us": 1e-3}
RADAR_VELOCITY = {"m/us": 1.0, "m/ns": 1e3, "cm/ns": 10.0, "m/s": 1e-6, "km/s": 1e-3}
SEISMIC_VELOCITY = {"m/s": 1.0, "km/s": 1e3}
CONDUCTIVITY = {"us/m": 1.0, "ms/m": 1e3, "s/m": 1e6, "ns/m": 1e-3, "us/cm": 100.0}
YEARS = {"a": 1.0, "ka": 1e3}

_SYNONYMS = {
    "m": "meter meters metre metres metro metros metri masl mae müm mümeer moh msnm mslm м",
    "cm": "centimeter centimeters centimetre centimetres zentimeter см",
    "mm": "millimeter millimeters millimetre millimetres мм",
    "km": "kilometer kilometers kilometre kilometres км",
    "ft": "feet foot fuß pieds pies piedi fot",
    "in": "inch inches",
    "s": "sec second seconds",
    "ms": "msec millisecond milliseconds",
    "us": "usec microsecond microseconds mus mikrosekunden мкс",
    "ns": "nsec nanosecond nanoseconds nanosekunden нс",
    "g/cm3": "g/cc gcc g/ml t/m3 kg/l kg/dm3 Mg/m3",
    "a": "yr yrs year years",
    "ka": "kyr kyrs ky kiloyears kaBP kyrBP kab2k",
}


def _letters(unit: str) -> str:
    """What is left of a unit however it is typed: kg m⁻³, kg/m**3 and kg_m3 all give kgm3."""
    text = unicodedata.normalize("NFKC", unit).lower().replace("μ", "u").replace(" per ", "/")
    return re.sub(r"[\W_]", "", re.sub(r"[-−]1(?!\d)", "", text.replace("è", "e")))


def identify(text: str, units: dict[str, float]) -> str | None:
    """Which of these units the text spells, if any."""
    letters = _letters(text)
    for unit in units:
        if letters in map(_letters, [unit, *_SYNONYMS.get(unit, "").split()]):
            return unit
    return None


_ALL = LENGTH | DENSITY | NANOSECONDS | RADAR_VELOCITY | CONDUCTIVITY | YEARS | {"kg": 1.0}
_OTHERS = r"(?i)samples?|bins?|px|pixels?|%|db|mi(les?)?|fathoms?|min|h|deg\w*|°|months?|days?|lb.*"
_LIKE_A_UNIT = r"[(\[].*[)\]]|[-%‰]|(°|deg\w*|dec\w* deg\w*) ?[NSEWC]?"


def named_unit(text: str, units: dict[str, float]) -> str | None:
    """The unit in a remark such as "ka BP", "in cm" or "m below the surface"."""
    words = re.sub(r"(?i)^(in|en|i) (?=\S)", "", text.strip()).split(" ")
    return identify(" ".join(words), units) or identify(words[0].strip(",;"), units)


def is_foreign(text: str) -> bool:
    """Whether a remark that names none of a quantity's units still names some unit."""
    return bool(named_unit(text, _ALL) or re.fullmatch(_OTHERS, text))


def is_scaled(text: str) -> bool:
    """Whether a remark says that the values are not simply in its unit."""
    return bool(re.search(r"(?i)[x×*] ?10|\bw\.? ?e(q\w*)?\b|water eq| and ", text))


def are_units(row: Sequence[str]) -> bool:
    """Whether most cells of a row above the data are units rather than names."""
    return 2 * sum(map(is_unit, filter(None, row))) > sum(map(bool, row))


def names_units(line: str) -> bool:
    """Whether a line of text has a unit in it as a column's name would: (m), or _ka."""
    return any(named_unit(word, _ALL) for word in re.findall(r"[(\[_]([^\s()\[\]_,;]+)", line))


def is_unit(cell: str) -> bool:
    return bool(re.fullmatch(_LIKE_A_UNIT, cell.strip()) or identify(cell, _ALL))


def split_name(name: str, units: dict[str, float]) -> tuple[str, str]:
    """A column's name as lower-case words, and its unit: in brackets, or last if in `units`."""
    brackets = list(re.finditer(r"[(\[]([^)\]]*)[)\]]", name))
    bracket = next((found for found in brackets if named_unit(found[1], units)), None)
    if not bracket and brackets and not name[brackets[-1].end() :].strip():
        bracket = brackets[-1]
    rest = name[: bracket.start()] + name[bracket.end() :] if bracket else name
    plain = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", rest)
    words = re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", plain).lower())
    if bracket:
        return " ".join(words), bracket[1].strip()
    for count in (3, 2, 1):
        if len(words) > count and identify("".join(words[-count:]), units):
            # A letter before a whole unit is no prefix of it: dome_c_m is in metres.
            if count == 2 and len(words[-2]) == 1 and identify(words[-1], units):
                continue
            return " ".join(words[:-count]), "".join(words[-count:])
    # As in depth_cm_below_surface or age_ka_BP. Single letters and "in" are too often words.
    for place, word in enumerate(words[1:], 1):
        if len(word) > 1 and word != "in" and identify(word, units):
            return " ".join(words[:place] + words[place + 1 :]), word
    return " ".join(words), ""
