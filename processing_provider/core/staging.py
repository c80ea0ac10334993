"""Outputs are written in a hidden folder beside their place, and moved there once all are whole."""

from __future__ import annotations

import os
import shutil
import uuid
from pathlib import Path

from ...formats.files import file_identity, need_room
from ...geophysics.errors import FirnlineError

# Files that belong to an earlier output of the same name, and would spoil the new one.
_LEFTOVERS = (".aux.xml", ".ovr", "-wal", "-shm")


class Staging:
    def __init__(self) -> None:
        self._folders: dict[Path, Path] = {}
        self._inputs: set[object] = set()
        self._outputs: dict[str, str] = {}
        self.replaced: list[Path] = []

    def claim(self, target: str, output: str) -> None:
        """Refuse a file, or a table in one, that another output has."""
        other = self._outputs.get(key := os.path.realpath(target).casefold())
        self._outputs[key] = output
        if other:
            raise FirnlineError(
                "{} and {} are both {}. Give each a name of its own.", [other, output, target]
            )

    def protect(self, *paths: Path) -> None:
        """Mark files as inputs, which no output may replace."""
        self._inputs |= set(map(file_identity, paths)) - {None}

    def refuse_input(self, path: Path) -> None:
        if file_identity(path) in self._inputs:
            raise FirnlineError(
                "{} is an input, and inputs are never changed. Choose another output name.", [path]
            )

    def place_for(self, final: Path) -> Path:
        """Where to write what will become `final`. Anything written beside it moves too."""
        final = final.absolute()
        self.refuse_input(final)
        if final.parent not in self._folders:
            # Not mkdtemp: on Windows, files made in its folder stay their owner's alone.
            folder = final.parent / f".firnline-partial-{uuid.uuid4().hex[:8]}"
            self._folders[final.parent] = folder
            (folder / "new").mkdir(parents=True)
        return self._folders[final.parent] / "new" / final.name

    def commit(self) -> None:
        """The earlier outputs go aside first. If one cannot, as when it is open on Windows, all
        are put back.
        """
        aside: dict[Path, Path] = {}
        arriving = []
        for home, folder in self._folders.items():
            for file in sorted(path for path in (folder / "new").rglob("*") if path.is_file()):
                final = home / file.relative_to(folder / "new")
                self.refuse_input(final)
                need_room(file, 1)  # some of GDAL's writers stop at a full disk without a word
                if final.is_dir():
                    raise FirnlineError("{} is a folder. Give the output a file name.", [final])
                earlier = (final.with_name(final.name + suffix) for suffix in ("", *_LEFTOVERS))
                for replaced in filter(Path.is_file, earlier):
                    aside.setdefault(replaced, folder / f"old_{len(aside)}")
                arriving.append((file, final))
        # The deepest first, so that a layer never names a radargram that is not there yet.
        _move_all([*aside.items(), *sorted(arriving, key=lambda move: -len(move[1].parts))])
        self.replaced = [final for _, final in arriving if final in aside and final.suffix != ".nc"]

    def discard(self) -> None:
        for folder in self._folders.values():
            shutil.rmtree(folder, ignore_errors=True)


def _move_all(moves: list[tuple[Path, Path]]) -> None:
    for done, (source, target) in enumerate(moves):
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            source.replace(target)
        except OSError as error:
            for before, after in reversed(moves[:done]):
                after.replace(before)
            held = source if target.name.startswith("old_") else target
            raise FirnlineError(
                "{} cannot be replaced ({}), so nothing was changed. Remove it from the project "
                "and close it in other programs, or choose another name.",
                [held, error.strerror],
            ) from None
