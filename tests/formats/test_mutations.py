"""Whatever is done to a file, a parser gives a result or a FirnlineError."""

import re
from contextlib import suppress

import numpy as np
import pytest
from scipy.io import savemat

from firnline.formats.columns.core_logs import core_log
from firnline.formats.columns.table import read_table
from firnline.formats.radar.any_format import read_radar
from firnline.formats.seismic.any_format import read_shots
from firnline.geophysics.errors import FirnlineError
from support import field_files as made

ROUNDS = 150
NUMBERS = [b"0", b"-1", b"1e308", b"nan", b"inf", b"9" * 30, b"", b"0.00000001", b'"', b";"]


def mutated(content, random):
    content, kind = bytearray(content), random.integers(5)
    # Headers come first, and SEG-Y's after its text.
    start = random.choice([0, 3200]) if len(content) > 4000 else 0
    places = start + random.integers(
        min(len(content) - start, random.choice([64, 700, 10**6])), size=4
    )
    if kind == 0:
        return content[: places[0]]
    if kind == 1 and (found := list(re.finditer(rb"\d+\.?\d*", content[:3000]))):
        number = found[random.integers(len(found))]
        return (
            content[: number.start()]
            + NUMBERS[random.integers(len(NUMBERS))]
            + content[number.end() :]
        )
    for at in places:
        content[at : at + 2] = (b"\0\0", b"\xff\xff", b"\xff\x7f", random.bytes(2))[
            random.integers(4)
        ]
    return content


def radar(path):
    for line in read_radar(path):
        assert np.isfinite(line.amplitude[:]).all()


def located_line(folder):
    return made.gps(
        made.pulseekko(folder), {n: made.sentence(10, 60 + 1e-5 * n)[:-3] for n in range(0, 20, 3)}
    )


def impdar(folder):
    along = np.arange(20.0)
    content = {"data": made.TRACES.T, "travel_time": np.arange(64) / 1e3, "dist": along / 1e3}
    savemat(
        folder / "line.mat",
        {**content, "lat": 60 + along / 1e5, "long": along * 0},
        do_compression=True,
    )
    return folder / "line.mat"


def log(folder):
    rows = [f"{n};{400 + 10 * n},5" for n in range(12)]
    (folder / "log.csv").write_text("\n".join(["Core 1", "depth;density", "m;kg/m3", *rows]))
    return folder / "log.csv"


def survives(read, path, victims):
    random = np.random.default_rng(7)
    read(path)
    originals = {file: file.read_bytes() for file in victims}
    for turn in range(ROUNDS):
        file = victims[turn % len(victims)]
        file.write_bytes(mutated(originals[file], random))
        with suppress(FirnlineError), np.errstate(all="ignore"):
            read(path)
        file.write_bytes(originals[file])


@pytest.mark.parametrize(
    ("write", "read"),
    [
        *(
            (write, radar)
            for write in (located_line, made.mala, made.gssi, made.segy, made.gpz, impdar)
        ),
        (made.segy, read_shots),
        (log, lambda path: core_log(read_table(path))),
    ],
)
def test_made_up_files(tmp_path, write, read):
    path = write(tmp_path)
    survives(read, path, sorted(tmp_path.glob(f"{path.stem}.*")))


def test_seg2(survey, tmp_path):
    (path := tmp_path / "1.sg2").write_bytes((survey / "seismic/reflection/001.sg2").read_bytes())
    survives(read_shots, path, [path])
