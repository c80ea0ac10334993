"""What every reader needs: text in any encoding, sidecars in any case, errors that name
the file.
"""

from __future__ import annotations

import codecs
import errno
import os
import re
import shutil
import sys
import uuid
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ..geophysics.errors import FirnlineError, concerning
from ..geophysics.feedback import note
from ..geophysics.wording import worded

MAX_TEXT_BYTES = 2**30
_WINDOWS_PATH_LENGTH = 248  # of a folder, and 260 of a file, unless long paths are switched on
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def remedy_for(error: OSError) -> str:
    """What to do about the operating system's refusal. Windows calls a long path a missing one."""
    is_long = len(os.path.abspath(error.filename or "")) >= _WINDOWS_PATH_LENGTH
    if is_long and sys.platform == "win32":
        return worded("Use a shorter path, or switch on long paths in Windows.")
    return worded("Check the folder, its free space, and that no program has the file open.")


def _unwritten(name: Path | str, error: OSError) -> FirnlineError:
    return FirnlineError("{} cannot be written ({}). {}", [name, error.strerror, remedy_for(error)])


@contextmanager
def reading(path: Path) -> Iterator[None]:
    """Put the file's name on errors raised inside, and explain the operating system's."""
    with concerning(path):
        try:
            yield
        except OSError as error:
            raise FirnlineError(
                "cannot be read ({}). Check that it exists and is not locked.",
                [error.strerror or error],
            ) from error


@contextmanager
def whole_or_not(path: Path) -> Iterator[Path]:
    """A file to write, which takes the place of `path` if nothing goes wrong."""
    partial = path.with_name(f".{uuid.uuid4().hex[:8]}.{path.name}")
    try:
        yield partial
        partial.replace(path)
    except OSError as error:
        raise _unwritten(path, error) from error
    except FirnlineError as error:
        raise FirnlineError("{}", [str(error).replace(partial.name, path.name)]) from None
    finally:
        with suppress(OSError):
            partial.unlink()


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise _unwritten(folder, error) from error


def need_room(path: Path, more_bytes: int) -> None:
    """Refuse unless the file could grow by so much: the disk, a quota or a limit may be reached."""
    try:
        with path.open("ab") as file:
            size = file.tell()
            file.truncate(size + more_bytes)
            file.truncate(size)
        if shutil.disk_usage(path.parent).free < more_bytes:
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
    except OSError as error:
        raise _unwritten(path.name, error) from error


def read_lines(path: Path) -> list[str]:
    """The lines of a text file, whatever its encoding and line ends."""
    if path.stat().st_size > MAX_TEXT_BYTES:
        raise FirnlineError("is over 1 GiB, too large to read as text. Split it or use GeoPackage.")
    raw = path.read_bytes()
    encoding = next((name for mark, name in _MARKS if raw.startswith(mark)), "")
    if not encoding and raw[:400].count(0) > len(raw[:400]) / 3:
        encoding = "utf-16-le" if raw[1:400:2].count(0) > raw[:400:2].count(0) else "utf-16-be"
    try:
        text = raw.decode(encoding or "utf-8", "replace" if encoding else "strict")
    except UnicodeDecodeError:
        note("{} is not UTF-8 and was read as Windows-1252.", [path.name])
        text = raw.decode("cp1252", "replace")
    text = text.rstrip("\x1a\x00").replace("\r\r\n", "\n").replace("\r\n", "\n")
    return text.replace("\r", "\n").split("\n")


def file_identity(path: Path) -> tuple[int, int] | str | None:
    """The same for one file under any spelling, letter case or link; None if there is no file."""
    quoted = re.fullmatch(r'\w{2,}:"(.+)".*', str(path))  # as in NETCDF:"bed.nc":bed
    name = quoted[1] if quoted else path
    try:
        status = os.stat(name)
    except (OSError, ValueError):
        return None
    # Some shared drives number no files.
    return (status.st_dev, status.st_ino) if status.st_ino else os.path.realpath(name).casefold()


def sidecar(path: Path, suffix: str) -> Path | None:
    """The file beside this one with the same name and another suffix, in any letter case."""
    wanted = (path.stem + suffix).lower()
    matches = [other for other in path.parent.iterdir() if other.name.lower() == wanted]
    return min(matches, key=lambda other: (other.stem != path.stem, other), default=None)


def find_files(paths: Iterable[Path], suffixes: Iterable[str]) -> list[Path]:
    """The files named, and those with one of the suffixes in and under the folders named."""
    suffixes = tuple(suffixes)
    found: dict[object, Path] = {}
    for path in paths:
        inside = (
            file
            for file in path.rglob("*")
            if file.suffix.lower() in suffixes
            and file.is_file()
            and not any(part.startswith(".") for part in file.relative_to(path).parts)
        )
        for file in sorted(inside, key=natural_order) if path.is_dir() else [path]:
            found.setdefault(file_identity(file) or file, file)
    return list(found.values())


def natural_order(name: object) -> list[str]:
    """A sort key under which line2 comes before line10."""
    return [
        part.zfill(20) if part.isdigit() else part for part in re.split(r"(\d+)", str(name).lower())
    ]


def safe_name(text: str, taken: set[str]) -> str:
    """A file name made from a user's text, valid on any system and new among `taken`."""
    stem = re.sub(r"[^\w.-]+", "_", text).strip("._-")[:60] or "unnamed"
    if re.fullmatch(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\..*)?", stem):
        stem = "_" + stem
    return unique_name(stem, taken)


def unique_name(stem: str, taken: set[str]) -> str:
    """`stem`, numbered if it is in `taken` in any letter case; it is then added there."""
    name, number = stem, 1
    while name.lower() in taken:
        number += 1
        name = f"{stem}_{number}"
    taken.add(name.lower())
    return name
