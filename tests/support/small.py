"""The smallest inputs that workflows take."""

import re
from dataclasses import replace
from unittest import mock

import numpy as np

from firnline.figures.safe_figure import SafeFigure
from firnline.formats.schemas import Schema
from firnline.geophysics.firn.ice import Ice
from firnline.geophysics.firn.velocity_model import VelocityModel
from firnline.geophysics.geodesy import LocalFrame
from firnline.geophysics.radar.radargram import Traces
from firnline.geophysics.surfaces.grid import Grid
from firnline.workflows.core.results import Layer, Maps

from .sections import DIRECT, pulse, section

FRAME = LocalFrame(-39, 72)  # on the middle meridian of its UTM zone
SITES = [VelocityModel.uniform(Ice()).at_site(name, np.nan, np.nan) for name in "ab"]
AGES = {"depth_m": [0, 20, 40], "age_a": [0, 100, 200]}
OFFSET_M = np.arange(4, 100, 4.0)
RAMP = Maps(Grid(0, 100, 10, 10, 10), "", {"bed": np.tile(np.arange(10.0), (10, 1))}, "depth")


def placed(east_m, north_m=0.0):
    points_m = np.column_stack(np.broadcast_arrays(east_m, north_m))
    return dict(zip(("lon", "lat"), FRAME.unproject(points_m)))


def picks(**more):
    return {**placed(100.0 * np.arange(3)), "depth_m": 20.0, **more}


def drawn(*vertices):
    return Layer.of(Schema("LineString", "line"), {"line": ["a"]}, [np.array(vertices, float)])


def line(*echoes, count=60, **known):
    return section(DIRECT, *echoes, count=count, samples=300, **known)


def located(east_m, north_m=0.0, **known):
    place = placed(east_m, north_m)
    return line(count=len(east_m), longitude=place["lon"], latitude=place["lat"], **known)


def gather(*waves):
    """Each wave is its time at zero offset, and its velocity in m/ns."""
    own = section(count=len(OFFSET_M), samples=700, noise=0.02, distance_m=OFFSET_M)
    echoes = (pulse(own.twtt_ns - np.hypot(t, OFFSET_M[:, None] / v)) for t, v in waves)
    return replace(own, amplitude=Traces.of(own.amplitude[:] + sum(echoes)))


def events(**twtt_ns):
    return {
        "event": np.repeat(list(twtt_ns), len(OFFSET_M)),
        "offset_m": np.tile(OFFSET_M, len(twtt_ns)),
        "twtt_ns": np.concatenate(list(twtt_ns.values())),
    }


def warned(found, text):
    return any(text in own for own in found.report.warnings)


def rows_of(found):
    """The report's rows, with | between their cells."""
    with mock.patch.object(SafeFigure, "savefig"):  # rendering takes most of a page's time
        rows = re.findall("<tr><td>(.*?)</td></tr>", found.report.html())
    return [row.replace("</td><td>", "|") for row in rows]


def world_map(values):
    """In degrees, from 40 to 38° W and from 71 to 73° N."""
    grid = Grid(-40, 73, 2 / len(values), len(values), len(values))
    return Maps(grid, "EPSG:4326", {"map": np.asarray(values, float)}, "other")


def uniform_map(value):
    return world_map(np.full((4, 4), value))
