"""Outputs are written in a hidden folder beside their place, and moved there once all are whole."""

from __future__ import annotations

import shutil
import tempfile
from pathlib import Path

from ...geophysics.errors import FirnlineError

# Files that belong to an earlier output of the same name, and would spoil the new one.
_LEFTOVERS = (".aux.xml", ".ovr", "-wal", "-shm")


class Staging:
    def __init__(self) -> None:
        self._folders: dict[Path, Path] = {}
        self._inputs: set[Path] = set()

    def protect(self, path: Path) -> None:
        """Mark a file as an input, which no output may replace."""
        self._inputs.add(path.resolve())

    def refuse_input(self, path: Path) -> None:
        if path.resolve() in self._inputs:
            raise FirnlineError(
                f"{path} is an input, and inputs are never changed. Choose another output name."
            )

    def place_for(self, final: Path) -> Path:
        """Where to write what will become `final`. Anything written beside it moves too."""
        final = final.absolute()
        self.refuse_input(final)
        if final.parent not in self._folders:
            final.parent.mkdir(parents=True, exist_ok=True)
            self._folders[final.parent] = Path(
                tempfile.mkdtemp(prefix=".firnline-partial-", dir=final.parent)
            )
        return self._folders[final.parent] / final.name

    def commit(self) -> None:
        moves = [
            (file, home / file.relative_to(folder))
            for home, folder in self._folders.items()
            for file in folder.rglob("*")
            if file.is_file()
        ]
        for _, final in moves:
            self.refuse_input(final)
            if final.is_dir():
                raise FirnlineError(f"{final} is a folder. Give the output a file name.")
            for suffix in _LEFTOVERS:
                final.with_name(final.name + suffix).unlink(missing_ok=True)
        # The deepest first, so that a layer never names a radargram that is not there yet.
        for file, final in sorted(moves, key=lambda move: -len(move[1].parts)):
            final.parent.mkdir(parents=True, exist_ok=True)
            file.replace(final)

    def discard(self) -> None:
        for folder in self._folders.values():
            shutil.rmtree(folder, ignore_errors=True)
