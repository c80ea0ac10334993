"""Radar field files to lines."""

from __future__ import annotations

from concurrent.futures import Executor

from ..geophysics.errors import FirnlineError
from ..geophysics.feedback import warn
from . import core
from .core.declaration import workflow
from .core.inputs import AUTO, EXECUTOR, Choice, Crs, Files, Number, Raster, Shapes, Text
from .core.outputs import SurveyOutput


@workflow(
    "Import radar files",
    group="radar",
    keywords="radar, gpr, import, pulseekko, mala, gssi, impdar, seg-y, cresis, iceradar, dt1, "
    "rd3, dzt",
    writing=0.7,
    INPUT=Files("paths", "Radar files or folders").means(
        "Choose data files, or folders to search. A file that cannot be read is reported, and the "
        "others are imported."
    ),
    POSITIONS=Shapes("positions", "Positions").means(
        "Used instead of the lines' own GPS. Either points with a field trace (from 0), distance_m "
        "or time, or a line drawn from the first trace to the last. With several radar lines, a "
        "field 'line' says which is which."
    ),
    CRS=Crs().means(
        "Of the output, and of positions that come without one. By default the local UTM zone, or "
        "polar stereographic."
    ),
    ANTENNA_SEPARATION=Number(
        "antenna_separation_m", "Antenna separation (m)", (0, 1000), advanced=True
    ).means("Replaces the header's. GSSI and ImpDAR files do not have one."),
    FREQUENCY=Number("frequency_mhz", "Antenna frequency (MHz)", (0.1, 20000), advanced=True).means(
        "Replaces the header's, or the estimate from the echoes."
    ),
    CLOCK_OFFSET=Number("clock_offset_s", "Clock offset (s)", (-1e10, 1e10), advanced=True).means(
        "Added to the radar's clock before positions are matched by time."
    ),
    TIME_SCALE=Choice(
        "time_scale",
        "Time scale of the positions",
        AUTO | {"utc": "UTC", "gps": "GPS"},
        advanced=True,
    ).means(
        "GPS time is 18 s ahead of UTC. auto goes by the track's format, and asks if that is "
        "unclear."
    ),
    SAMPLE_INTERVAL=Number(
        "sample_interval_ns", "Sample interval (ns)", (1e-4, 1000), advanced=True
    ).means("Replaces the header's."),
    DISTANCES=Choice(
        "distances", "Distances from", AUTO | {"odometer": "Odometer", "gps": "GPS"}, advanced=True
    ).means("auto keeps the odometer's unless the GPS rules them out."),
    TRACE_SPACING=Number("trace_spacing_m", "Trace spacing (m)", (1e-4, 1e4), advanced=True).means(
        "Replaces the odometer's and the GPS's distances."
    ),
    DEM=Raster("dem", "Heights from a DEM", advanced=True).means(
        "Replaces the GPS's. Not for a flown line whose file has no surface."
    ),
    SMOOTH_HEIGHTS=Number(
        "smooth_heights_m", "Smooth heights over (m)", (0.1, 1e5), advanced=True
    ).means("For a plain GPS, whose heights wander by metres."),
    HEIGHT_OFFSET=Number("height_offset_m", "Height offset (m)", (-1e4, 1e4), advanced=True).means(
        "Added to the GPS's heights, as for a pole or the geoid."
    ),
    HEIGHT_DATUM=Choice(
        "height_datum",
        "Heights count from",
        AUTO | {"ellipsoid": "The ellipsoid", "sea_level": "Sea level"},
        advanced=True,
    ).means("It is recorded, and converts nothing."),
    VARIABLE=Text("variable", "netCDF variable", advanced=True).means(
        "Which of a file's gains or pulses to read."
    ),
    HEMISPHERES=Choice(
        "hemispheres",
        "Hemispheres",
        AUTO | {"ne": "North, east", "nw": "North, west", "se": "South, east", "sw": "South, west"},
        advanced=True,
    ).means("For Blue Systems files, which may not record them."),
    OUTPUT=SurveyOutput("Radar survey"),
    executor=EXECUTOR,
)
def import_radar(
    paths: core.PathsLike,
    *,
    positions: core.ShapesLike | None = None,
    crs: str = "",
    antenna_separation_m: float | None = None,
    frequency_mhz: float | None = None,
    clock_offset_s: float = 0,
    time_scale: str = "auto",
    sample_interval_ns: float | None = None,
    distances: str = "auto",
    trace_spacing_m: float | None = None,
    dem: core.RasterLike | None = None,
    smooth_heights_m: float | None = None,
    height_offset_m: float = 0,
    height_datum: str = "auto",
    variable: str = "",
    executor: Executor | None = None,
    hemispheres: str = "auto",
) -> core.Traverse:
    """Reads radar field files into a survey: a map layer with one feature for each line.

    Start here. It takes pulseEKKO, MALÅ, ImpulseRadar, GSSI, SEG-Y, Blue Systems, Groundhog, ImpDAR
    and CReSIS files, IceBridge Alaska's HDF5, and the netCDF of ridal, NSIDC, BAS, UTIG and AWI.
    Positions come from the GPS file beside each line. Amplitudes are kept as recorded, in a folder
    beside the output layer. The log ends with a table of what was understood: check it.

    Returns
    -------
    The lines, as recorded.

    Examples
    --------
    >>> lines = firnline.import_radar("survey/radar/across3.DT1")
    >>> lines["across3"].amplitude.shape
    (1000, 1100)

    Sources
    -------
    The makers' file formats, as the manual's Formats page lists them.
    """
    from ..formats.columns.positions import PositionTable
    from ..formats.crs import WGS84, is_projected
    from ..formats.radar.any_format import find_radar_files
    from ..geophysics.parallel import each
    from .steps.radar_files import Stated, read_lines, tell_of, with_heights

    paths = core.as_paths(paths)
    positions, dem = core.maybe_shapes(positions, "positions"), core.maybe_dem(dem)
    files, track, map_crs = find_radar_files([path.absolute() for path in paths]), None, crs
    if not files:
        raise FirnlineError(
            "{} holds no radar files. Choose the folder with the .DT1, .rd3, .DZT, .GPZ, .iprb, "
            ".sgy, .h5, .mat or .nc files.",
            [paths[0]],
        )
    if positions:
        table = positions.table
        track = PositionTable.of(
            table, positions.parts(WGS84), crs, clock_offset_s, len(files), time_scale
        )
        map_crs = crs or (table.crs if is_projected(table.crs) else "")
    elif clock_offset_s or time_scale != "auto":
        warn(
            "{CLOCK_OFFSET} and {TIME_SCALE} were not used: they apply to a track given as "
            "{POSITIONS}."
        )
    given = {
        "antenna_separation_m": antenna_separation_m,
        "frequency_mhz": frequency_mhz,
        "height_datum": None if height_datum == "auto" else height_datum,
    }
    header = {key: value for key, value in given.items() if value is not None}
    settings = sample_interval_ns, variable, distances, trace_spacing_m
    stated = Stated(crs, track, header, *settings, hemispheres.replace("auto", "").upper())
    read = each(read_lines, {file: (file, stated) for file in files}, executor, "Not imported")
    lines = [
        with_heights(line, dem, smooth_heights_m, height_offset_m)
        for in_file in read.values()
        for line in in_file
    ]
    traverse = core.Traverse.of(lines, map_crs)
    tell_of(traverse.lines)
    return traverse
