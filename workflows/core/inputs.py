"""The kinds of parameter. Dialogs, checks, docstrings and messages are all made from these."""

from __future__ import annotations

import re
from collections.abc import Mapping
from numbers import Real
from typing import Any

from ...geophysics.constants import LIGHT_M_US
from ...geophysics.errors import FirnlineError, check_choice
from ...geophysics.firn.ice import GRIP_ICE, Ice
from ...geophysics.wording import current_wording

AUTO = {"auto": "Automatic"}
READ_TABLE_COLUMNS = "the `columns` of `read_table`"
_SLOWEST_M_US = 50  # of slush, and of wet debris
EXECUTOR = "Any `concurrent.futures` executor, to share the lines out on."


class Parameter:
    """`keyword` is its name in the function, whose signature gives its default; "" if it has none.

    `python` is what a message calls it in Python, and `form` how it is given there.
    """

    form = ""

    def __init__(
        self,
        keyword: str,
        label: str,
        *,
        advanced: bool = False,
        default: Any = None,
        python: str = "",
    ) -> None:
        self.keyword, self.label, self.help, self.advanced = keyword, label, "", advanced
        self.id, self.default, self.optional = "", default, True
        self.python = python or f"`{keyword}`"

    def means(self, help: str) -> Parameter:
        """Give it its help, which may refer to other parameters and algorithms."""
        self.help = help
        return self

    def with_id(self, id: str) -> Parameter:
        self.id = id
        return self

    @property
    def name(self) -> str:
        """As the caller knows it."""
        return current_wording().spelt(self.id)

    def companions(self) -> list[Parameter]:
        """Further parameters of the dialog that come with this one."""
        return []

    def check(self, value: Any) -> None:
        """Refuse a value that it cannot take."""


class Number(Parameter):
    """Its unit ends its label, in brackets."""

    def __init__(self, keyword: str, label: str, within: tuple[float, float], **more: Any) -> None:
        super().__init__(keyword, label, **more)
        self.within, self.form = within, "From {:g} to {:g}.".format(*within)
        self.unit = "".join(re.findall(r" \(([^)]*)\)$", label))

    def check(self, value: Any) -> None:
        low, high = self.within
        is_unset = value is None and self.default is None
        if not (is_unset or (isinstance(value, Real) and low <= float(value) <= high)):
            raise FirnlineError(
                "{} is {}, but must be from {:g} to {}. Check the unit.",
                [self.name, value, low, f"{high:g} {self.unit}".strip()],
            )


class Count(Number):
    """A whole number."""


class Switch(Parameter):
    """True or False."""


class Choice(Parameter):
    """`options` has each word that scripts use, with the title that the dialog shows for it."""

    def __init__(self, keyword: str, label: str, options: Mapping[str, str], **more: Any) -> None:
        super().__init__(keyword, label, **more)
        self.options, self.form = options, f"One of {', '.join(map(repr, options))}."

    def check(self, value: Any) -> None:
        check_choice(self.name, value, " ".join(self.options))


class Text(Parameter):
    """Any text, or none."""


class FieldName(Text):
    """A field of the layer in INPUT."""


class Crs(Text):
    def __init__(self, **more: Any) -> None:
        super().__init__("crs", "Coordinate reference system", **more)


class Columns(Text):
    """The columns and units that the user names for a table."""

    def __init__(self, keyword: str, table: str, **more: Any) -> None:
        super().__init__(keyword, f"{table}: columns", advanced=True, **more)
        self.help = (
            "Only needed if a column or unit is not recognised. For example: depth=2 [cm]; "
            "density=rho; sheet=D2"
        )


class Location(Parameter):
    form = "As longitude and latitude."


class Extent(Parameter):
    form = "As left, bottom, right and top in the grid's CRS."


class Files(Parameter):
    """Files and folders."""


class File(Files):
    """In the dialog, one file."""


class Raster(Parameter):
    """Its first band."""


class Rasters(Parameter):
    """Every band of each."""


class Table(Parameter):
    """A layer or a table's file. The dialog offers the user's own, and Firnline's that it `takes`.

    The kinds are those of `schemas.fits`.
    """

    geometries: tuple[str, ...] = ()

    def __init__(self, keyword: str, label: str, takes: str = "", **more: Any) -> None:
        super().__init__(keyword, label, **more)
        self.takes = takes

    def companions(self) -> list[Parameter]:
        columns = Columns("", self.label, python=READ_TABLE_COLUMNS)
        return [] if self.geometries else [columns.with_id(f"{self.id}_COLUMNS")]


class Shapes(Table):
    """Features of any geometry, or of these: "Line", "Polygon"."""

    def __init__(self, keyword: str, label: str, *geometries: str, **more: Any) -> None:
        super().__init__(keyword, label, **more)
        self.geometries = geometries


class Survey(Table):
    def __init__(self) -> None:
        super().__init__("lines", "Radar survey", "traverse")
        self.help = "The lines from {import_radar} or {process_radar}."

    def companions(self) -> list[Parameter]:
        return []


class IceVelocity(Number):
    """An `Ice`. In the dialog its companions give its error, and move it with the conditions.

    With `or_snow`, it may be the one velocity of a survey on snow, firn or debris.
    """

    def __init__(
        self,
        keyword: str = "ice",
        label: str = "Velocity in ice (m/µs)",
        with_error: bool = True,
        or_snow: bool = False,
    ) -> None:
        super().__init__(
            keyword, label, (_SLOWEST_M_US, int(LIGHT_M_US)) if or_snow else (130, 200)
        )
        self.help = "The default was measured at −32 °C in central Greenland."
        self.help += " For snow, firn or debris, give its mean velocity." * or_snow
        self.with_error, self.form = with_error, "As `Ice(velocity, error)`."

    def companions(self) -> list[Parameter]:
        default = self.default and self.default.velocity_sd_m_us
        error = Number("", "Error of the velocity in ice (m/µs)", (1e-6, 30), default=default)
        error.help = "One standard deviation. Use 2 or more for temperate ice."
        warmth = Number("", "Mean ice temperature (°C)", (-90, 0))
        warmth.help = (
            "If set, the velocity is taken to hold at −32 °C and is moved to this temperature."
        )
        load = Number("", "Mean ice pressure (bar)", (0, 500), default=self.default and 0)
        load.help = (
            "About 0.045 bar for each metre of thickness. It lowers the velocity very slightly."
        )
        for parameter, id, python in (
            (error, f"{self.id}_SD", f"`{self.keyword}.velocity_sd_m_us`"),
            (warmth, "ICE_TEMPERATURE", "the `temperature_c` of `Ice.at`"),
            (load, "ICE_PRESSURE", "the `pressure_bar` of `Ice.at`"),
        ):
            parameter.id, parameter.python, parameter.advanced = id, python, True
        return [error, warmth, load] if self.with_error else [warmth, load]

    def check(self, value: Any) -> None:
        if not (isinstance(value, Ice) or value is self.default is None):
            raise FirnlineError("{} must be an Ice, as in Ice(168.1, 0.5).", [self.name])
        super().check((value or GRIP_ICE).velocity_m_us)
        if value and self.with_error:
            self.companions()[0].check(value.velocity_sd_m_us)


def velocity_model() -> Parameter:
    return Table("velocity_model", "Velocity model", "model")


def dem() -> Parameter:
    return Raster("dem", "Surface elevation (DEM)")


def heights() -> Parameter:
    options = AUTO | {
        "own": "The picks' own: the glacier has changed",
        "dem": "The DEM's: keep the thickness",
        "to_sea_level": "The picks' own, from the ellipsoid to sea level",
        "to_ellipsoid": "The picks' own, from sea level to the ellipsoid",
    }
    return Choice("heights", "Surface heights that hold", options).means(
        "With the picks' own, the bed stays where it was measured. With the DEM's, it moves with "
        "the DEM. auto compares the two, and asks if it cannot tell a change from a height datum."
    )


def geoid() -> Parameter:
    return Raster("geoid", "Geoid", advanced=True).means(
        "Its height above the ellipsoid, for {HEIGHTS}. By default PROJ's EGM2008 or EGM96. If it "
        "is given, heights from the ellipsoid are converted to it."
    )


def file_type() -> Parameter:
    types = {"png": "PNG", "pdf": "PDF", "svg": "SVG"}
    return Choice("file_type", "File type", types, advanced=True).means("Of the figures.")


def trigger_delay() -> Parameter:
    return Number("trigger_delay_ms", "Trigger delay (ms)", (-1000, 1000)).means(
        "When the shot went off, on the record's clock. By default from the first breaks."
    )


def tape_sd() -> Parameter:
    return Number("tape_sd_percent", "Error of the tape (%)", (0, 10), advanced=True).means(
        "How far all distances may be too long or too short."
    )


def clock_sd() -> Parameter:
    return Number("clock_sd_percent", "Error of the clock (%)", (0, 10), advanced=True).means(
        "How far all recorded times may be too long or too short."
    )


def scale_sd() -> Parameter:
    label = "Error of the core's depths and the radar's clock (%)"
    return Number("scale_sd_percent", label, (0, 5), advanced=True).means(
        "No fit can tell it from the velocity, to whose error it is added."
    )


def mixing_law() -> Parameter:
    laws = {
        "looyenga": "Looyenga",
        "linear": "Linear in refractive index",
        "kovacs": "Kovacs",
        "maxwell_garnett": "Maxwell Garnett, mean of both",
        "air_in_ice": "Maxwell Garnett, air in ice",
        "ice_in_air": "Maxwell Garnett, ice in air",
    }
    return Choice("mixing", "Mixing law", laws).means(
        "How velocity follows density. air_in_ice and ice_in_air are the two limits of "
        "maxwell_garnett."
    )


def platform() -> Parameter:
    options = AUTO | {"ground": "The ground", "air": "The air"}
    return Choice("platform", "Recorded from", options).means(
        "The ground, or the air (aircraft or drone). auto goes by the file's own surface picks, or "
        "else by the echoes, and says what it found."
    )
