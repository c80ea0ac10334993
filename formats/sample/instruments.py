"""Write a line as each kind of radar would have. Every file says that it is simulated."""

from __future__ import annotations

from datetime import datetime, timezone
from pathlib import Path

import numpy as np

from ...geophysics.radar.radargram import Radargram
from ..radar import gssi, pulseekko
from ..radar.nmea import checksum

SIMULATED = "SIMULATED by Firnline, not field data"
FIX_EVERY = 5


def write_lines(path: Path, lines: list[str]) -> None:
    path.write_bytes("".join(f"{line}\r\n" for line in lines).encode())


def _clock(line: Radargram, trace: int) -> datetime:
    return datetime.fromtimestamp(line.time_s[trace], timezone.utc)


def _fixed_traces(line: Radargram) -> list[int]:
    return [int(trace) for trace in np.flatnonzero(line.located)[::FIX_EVERY]]


def _gga(line: Radargram, trace: int) -> str:
    def angle(degrees: float, digits: int, signs: str) -> str:
        whole, minutes = divmod(round(abs(degrees) * 60, 6), 60)
        return f"{whole:0{digits}.0f}{minutes:09.6f},{signs[int(degrees < 0)]}"

    place = f"{angle(line.latitude[trace], 2, 'NS')},{angle(line.longitude[trace], 3, 'EW')}"
    height_m = line.elevation_m[trace]
    body = f"GPGGA,{_clock(line, trace):%H%M%S}.00,{place},2,11,0.8,{height_m:.2f},M,0.0,M,,"
    return f"${body}*{checksum(body):02X}"


def _cor_row(line: Radargram, trace: int) -> str:
    latitude, longitude = line.latitude[trace], line.longitude[trace]
    when = f"{_clock(line, trace):%Y-%m-%d %H:%M:%S}"
    north = f"{abs(latitude):.9f} {'NS'[int(latitude < 0)]}"
    east = f"{abs(longitude):.9f} {'EW'[int(longitude < 0)]}"
    row = f"{trace + 1} {when} {north} {east} {line.elevation_m[trace]:.3f} M 0.800"
    return row.replace(" ", "\t")


def _samples(line: Radargram) -> np.ndarray:
    return np.clip(np.round(np.asarray(line.amplitude)), -32768, 32767).astype("<i2")


def write_pulseekko(folder: Path, line: Radargram, mode: str = "Reflection") -> None:
    count, samples = line.amplitude.shape
    records = np.zeros(count, pulseekko.record_layout(samples))
    records["number"], records["position"] = np.arange(count) + 1, line.distance_m
    records["points"], records["bytes_per_point"] = samples, 2
    records["clock"], records["samples"] = line.time_s % 86400, _samples(line)
    records.tofile(folder / f"{line.name}.DT1")
    header = {
        "NUMBER OF TRACES": count,
        "NUMBER OF PTS/TRC": samples,
        "TIMEZERO AT POINT": f"{-line.twtt_ns[0] / line.dt_ns:.2f}",
        "TOTAL TIME WINDOW": f"{samples * line.dt_ns:.3f}",
        "STARTING POSITION": line.distance_m[0],
        "FINAL POSITION": line.distance_m[-1],
        "STEP SIZE USED": line.spacing_m,
        "POSITION UNITS": "m",
        "NOMINAL FREQUENCY": line.frequency_mhz,
        "ANTENNA SEPARATION": line.antenna_separation_m,
        "SURVEY MODE": mode,
    }
    entries = [f"{key:18} = {value}" for key, value in header.items()]
    write_lines(
        folder / f"{line.name}.HD", ["1234", SIMULATED, f"{_clock(line, 0):%Y-%m-%d}", *entries]
    )
    if line.located.any():
        fixes = [
            f"Trace #{n + 1} at position {line.distance_m[n]:.6f}\r\n{_gga(line, n)}"
            for n in _fixed_traces(line)
        ]
        write_lines(folder / f"{line.name}.GPS", fixes)


def write_mala(folder: Path, line: Radargram) -> None:
    count, samples = line.amplitude.shape
    _samples(line).tofile(folder / f"{line.name}.rd3")
    header = {
        "SAMPLES": samples,
        "FREQUENCY": f"{1000 / line.dt_ns:.6f}",
        "DISTANCE FLAG": 0,
        "TIME FLAG": 1,
        "TIME INTERVAL": 1.0,
        "DISTANCE INTERVAL": 0.0,
        "ANTENNAS": f"{line.frequency_mhz:g} MHz unshielded",
        "ANTENNA SEPARATION": line.antenna_separation_m,
        "COMMENT": SIMULATED,
        "TIMEWINDOW": f"{samples * line.dt_ns:.6f}",
        "LAST TRACE": count,
    }
    write_lines(folder / f"{line.name}.rad", [f"{key}:{value}" for key, value in header.items()])
    fixes = [_cor_row(line, trace) for trace in _fixed_traces(line)]
    write_lines(folder / f"{line.name}.cor", fixes)


def write_gssi(folder: Path, line: Radargram) -> None:
    header = np.zeros(1, gssi.HEADER)
    header["tag"], header["data_offset"], header["bits"], header["channels"] = 0x00FF, 1024, 16, 1
    header["samples"], header["range_ns"] = len(line.twtt_ns), len(line.twtt_ns) * line.dt_ns
    header["scans_per_second"], header["antenna"] = 1.0, f"{line.frequency_mhz:g}MHz"
    start = bytearray(header.tobytes())
    start[512 : 512 + len(SIMULATED)] = SIMULATED.encode()
    unsigned = (_samples(line).astype(np.int32) + 2**15).astype("<u2")
    (folder / f"{line.name}.DZT").write_bytes(bytes(start) + unsigned.tobytes())
    write_lines(
        folder / f"{line.name}.DZG",
        [f"$GSSIS,{n},-1\r\n{_gga(line, n)}" for n in _fixed_traces(line)],
    )
