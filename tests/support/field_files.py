"""Tiny made-up field files, packed byte by byte with no help from the readers' layouts."""

import struct
import zipfile

import numpy as np

TRACES = np.round(3000 * np.sin(np.arange(64) * 0.7 + np.arange(20)[:, None] * 0.1)).astype("<i2")
HD = {
    "NUMBER OF TRACES": 20,
    "NUMBER OF PTS/TRC": 64,
    "TIMEZERO AT POINT": 4,
    "TOTAL TIME WINDOW": 51.2,
    "POSITION UNITS": "m",
    "NOMINAL FREQUENCY": 100,
    "ANTENNA SEPARATION": 1,
}


def pulseekko(folder, name="line", before=("1234", "2021-03-09"), clock_s=43200, **changes):
    """Traces every 0.5 units and every second."""
    with (folder / f"{name}.DT1").open("wb") as file:
        for n, trace in enumerate(TRACES):
            header = [n + 1, n / 2, 64, 0, 0, 2, *[0] * 17, (clock_s + n) % 86400, 0]
            file.write(struct.pack("<25f28x", *header) + trace.tobytes())
    entries = {**HD, **{key.replace("_", " "): value for key, value in changes.items()}}
    rows = [*before, *(f"{key} = {value}" for key, value in entries.items())]
    (folder / f"{name}.HD").write_bytes("\r\n".join(rows).encode("cp1252"))
    return folder / f"{name}.DT1"


def sentence(longitude, latitude, clock="120000.00", kind="GPGGA", quality=1):
    place = ",".join(
        f"{int(abs(angle)):0{width}d}{abs(angle) % 1 * 60:010.7f},{signs[int(angle < 0)]}"
        for angle, width, signs in ((latitude, 2, "NS"), (longitude, 3, "EW"))
    )
    body = f"{kind},{clock},{place},{quality},09,0.9,1500.0,M,30.0,M,,"
    if kind.endswith("RMC"):
        body = f"{kind},{clock},A,{place},1.0,90.0,090321,,"
    return f"${body}*{np.bitwise_xor.reduce(list(body.encode())):02X}"


def gps(line, sentences):
    """`sentences` by trace number from 0."""
    rows = [f"Trace #{n + 1} at position {n / 2}\n{text}" for n, text in sentences.items()]
    line.with_suffix(".GPS").write_text("\n".join(rows))
    return line


def mala(folder, suffix=".rd3"):
    TRACES.astype("<i4" if suffix == ".rd7" else "<i2").tofile(folder / f"line{suffix}")
    (folder / "line.rad").write_text("ANTENNAS:100 MHz\nFREQUENCY:1250\nSAMPLES:64\nLAST TRACE:20")
    rows = [
        f"{n + 1}\t2021-03-09\t12:00:{n:02d}\t71.{n:05d}\tS\t8.5\tW\t40\tM\t1" for n in range(20)
    ]
    (folder / "line.cor").write_text("\n".join(rows))
    return folder / f"line{suffix}"


def gssi(folder, channels=1):
    """Channel n holds the traces times n."""
    header = bytearray(1024)
    struct.pack_into("<4H", header, 0, 0xFF, 1024, 64, 16)
    struct.pack_into("<2f", header, 10, 0, 2)
    struct.pack_into("<f", header, 26, 51.2)
    struct.pack_into("<H", header, 52, channels)
    scans = TRACES[:, None].astype(int) * np.arange(1, channels + 1)[:, None] + 2**15
    (folder / "line.DZT").write_bytes(bytes(header) * channels + scans.astype("<u2").tobytes())
    return folder / "line.DZT"


def segy(folder, order="big", code=5, units=2):
    """Written by segyio, as a drone radar does: 800 ps, and thousandths of an arc second."""
    import segyio

    spec, field = segyio.spec(), segyio.TraceField
    spec.samples, spec.tracecount, spec.format, spec.endian = range(64), 20, code, order
    with segyio.create(str(folder / "line.sgy"), spec) as file:
        file.bin[segyio.BinField.Interval] = 800
        for n, trace in enumerate(TRACES):
            file.trace[n] = trace.astype(file.dtype)
            x, y = (
                (-70 * 3600_000, -33 * 3600_000 - 36 * n) if units == 2 else (500_000_000, 500 * n)
            )
            file.header[n] = {
                field.SourceX: x,
                field.SourceY: y,
                field.SourceGroupScalar: -1000,
                field.CoordinateUnits: units,
            }
    return folder / "line.sgy"


def gpz(folder, names=("Lineset/line1", "Lineset/line2")):
    line = pulseekko(folder)
    with zipfile.ZipFile(folder / "project.GPZ", "w", zipfile.ZIP_DEFLATED) as archive:
        for name in names:
            for suffix in (".DT1", ".HD"):
                archive.writestr(
                    zipfile.ZipInfo(name + suffix), line.with_suffix(suffix).read_bytes()
                )
    return folder / "project.GPZ"


def cresis(folder, hdf5=False):
    content = {
        "Data": TRACES.T.astype(float) ** 2,
        "Time": 1e-6 + 8e-9 * np.arange(64)[:, None],
        "Latitude": -88 + 1e-4 * np.arange(20)[None],
        "Longitude": np.full((1, 20), 140.0),
        "Elevation": np.full((1, 20), 3500.0),
        "GPS_time": 1.6e9 + np.arange(20)[None],
    }
    path = folder / "Data_01.mat"
    if not hdf5:
        from scipy.io import savemat

        savemat(path, content)
        return path
    import netCDF4

    # MAT v7.3 is HDF5 with transposed arrays, after 512 bytes of text.
    with netCDF4.Dataset(path, "w") as file:
        for name, array in content.items():
            sizes = [
                file.createDimension(f"{name}_{n}", size).name
                for n, size in enumerate(array.T.shape)
            ]
            file.createVariable(name, "f8", sizes)[:] = array.T
    text = b"MATLAB 7.3 MAT-file".ljust(124) + b"\x00\x02IM"
    path.write_bytes(text.ljust(512, b"\0") + path.read_bytes())
    return path
