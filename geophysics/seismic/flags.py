"""What the field `flag` of arrivals and bed points may say, with a semicolon between several."""

from __future__ import annotations

SMEARED = "filtered onset"
DOUBTFUL_ECHO = "doubtful echo"
NOT_PLANE = "not plane"
NO_CROSS_DIP = "no cross dip"
USUAL_FIRN = "firn assumed"
USUAL_VELOCITY = "velocity assumed"


def without(flags: str, flag: str) -> str:
    return joined(flags.replace(flag, ""))


def joined(*flags: str) -> str:
    return "; ".join(dict.fromkeys(part for flag in flags for part in flag.split("; ") if part))
