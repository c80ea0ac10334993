"""A pulseEKKO project (.GPZ): a zip archive of lines."""

from __future__ import annotations

import shutil
import tempfile
import weakref
import zipfile
import zlib
from dataclasses import replace
from pathlib import Path, PurePosixPath

from ...geophysics.errors import FirnlineError, concerning
from ...geophysics.feedback import checkpoint, warn
from ...geophysics.radar.radargram import Radargram, Traces
from ..files import natural_order, safe_name, unique_name
from . import pulseekko

MAX_UNPACKED_BYTES = 8 * 2**30
MAX_MEMBERS = 50_000
_WANTED, _JUNK = (".dt1", ".hd", ".gps", ".gp2"), "__MACOSX"


class _Unpacked:
    """A temporary folder that lasts as long as any line that reads from it."""

    def __init__(self) -> None:
        self.folder = Path(tempfile.mkdtemp(prefix="firnline-"))
        weakref.finalize(self, shutil.rmtree, self.folder, ignore_errors=True)

    def keeping(self, traces: Traces) -> Traces:
        return Traces(traces.shape, lambda start, stop, _kept=self: traces.read(start, stop))  # type: ignore[misc]


def _unpack(path: Path, folder: Path) -> list[tuple[PurePosixPath, Path]]:
    """Each line's name in the archive, and its .DT1 under a name of ours, which cannot escape."""
    with zipfile.ZipFile(path) as archive:
        named = ((PurePosixPath(i.filename.replace("\\", "/")), i) for i in archive.infolist())
        members = {n: i for n, i in named if n.suffix.lower() in _WANTED and _JUNK not in n.parts}
        size_bytes = sum(info.file_size for info in members.values())
        if len(members) > MAX_MEMBERS or size_bytes > MAX_UNPACKED_BYTES:
            raise FirnlineError(
                "would unpack to over 8 GiB or {:,} files. Export its lines as .DT1 files instead.",
                [MAX_MEMBERS],
            )
        stems: dict[str, Path] = {}
        lines = []
        for name in sorted(members, key=natural_order):
            unused = folder / str(len(stems)) / safe_name(name.stem, set())
            stem = stems.setdefault(str(name.with_suffix("")).lower(), unused)
            stem.parent.mkdir(exist_ok=True)
            target = stem.with_name(stem.name + name.suffix.upper())
            with archive.open(members[name]) as source, target.open("wb") as copy:
                while chunk := source.read(2**24):
                    checkpoint()
                    copy.write(chunk)
            if target.suffix == ".DT1":
                lines.append((name, target))
        return lines


def read(path: Path) -> list[Radargram]:
    unpacked, lines = _Unpacked(), []
    try:
        files = _unpack(path, unpacked.folder)
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError) as error:
        raise FirnlineError(
            "is not a readable project archive ({}). Copy it again.", [error]
        ) from error
    taken: set[str] = set()
    for name, file in files:
        try:
            with concerning(f"{path.name}, {name}"):
                (line,) = pulseekko.read(file)
        except FirnlineError as error:
            warn("Not imported: {}", [error])
            continue
        repeated = sum(other.stem.lower() == name.stem.lower() for other, _ in files) > 1
        title = f"{name.parent.name}_{name.stem}" if repeated else name.stem
        traces = unpacked.keeping(line.amplitude)
        lines.append(replace(line, name=unique_name(title, taken), amplitude=traces))
    if not lines:
        raise FirnlineError(
            "holds no readable .DT1 line with its .HD. Export the lines from the project."
        )
    return lines
