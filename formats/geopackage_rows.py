"""Fill an empty GeoPackage layer by column. Points get their spatial index packed at once.

The layouts are those of OGC GeoPackage 1.2 (clause 2.1.3) and of SQLite's R*Tree module. The
index is packed by sort-tile-recursive (Leutenegger, Lopez and Edgington, 1997).
"""

from __future__ import annotations

import sqlite3
from collections.abc import Mapping, Sequence
from contextlib import closing
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np

from ..geophysics.errors import FirnlineError
from ..geophysics.feedback import checkpoint, steps

_CHUNK, _MOST_BOUND = 20_000, 999  # the values that a statement may take before SQLite 3.32
_CELL = np.dtype([("id", ">i8"), ("box", ">f4", 4)])  # least and greatest x, then y
_NODE_HEADER = np.dtype([("depth", ">u2"), ("count", ">u2")])
_WKB_TYPES = {2: 1, 3: 1001}  # of a point, by its axes


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _add_rows(database: sqlite3.Connection, target: str, columns: Sequence[Any]) -> None:
    """Many to a statement, since each statement costs more than a row's values."""
    cells, width = list(chain.from_iterable(zip(*columns))), len(columns)
    row, size = f"({','.join('?' * width)})", max(_MOST_BOUND // width, 1) * width
    for start in range(0, len(cells), size):
        bound = cells[start : start + size]
        rows = ",".join([row] * (len(bound) // width))
        database.execute(f"REPLACE INTO {target} VALUES {rows}", bound)


def _blobs(points: np.ndarray, srs_id: int) -> list[bytearray | None]:
    """sqlite3 binds a bytearray several times sooner than bytes."""
    axes = points.shape[1]
    head = b"GP\0\1" + np.array(srs_id, "<i4").tobytes() + b"\1"
    packed = np.empty(len(points), [("head", "V9"), ("type", "<u4"), ("point", "<f8", axes)])
    packed["head"], packed["type"], packed["point"] = head, _WKB_TYPES[axes], points
    blobs: list[Any] = list(map(bytearray, packed.view(f"V{packed.itemsize}").tolist()))
    for row in np.flatnonzero(~np.isfinite(points[:, :2]).all(axis=1)):
        blobs[row] = None
    return blobs


def _tile_order(box: np.ndarray, capacity: int) -> np.ndarray:
    """In strips by x, and within each by y, so that each run of `capacity` boxes is compact."""
    strip = np.empty(len(box), np.int64)
    in_strip = capacity * int(np.ceil(np.sqrt(len(box) / capacity)))
    strip[np.argsort(box[:, 0])] = np.arange(len(box)) // in_strip
    return np.lexsort((box[:, 2], strip))


def _pack_index(database: sqlite3.Connection, index: str, ids: np.ndarray, xy: np.ndarray) -> None:
    nodes, rowids, parents = (_quoted(f"{index}_{part}") for part in ("node", "rowid", "parent"))
    (size,) = database.execute(f"SELECT length(data) FROM {nodes}").fetchone()  # nosec B608
    capacity = (size - _NODE_HEADER.itemsize) // _CELL.itemsize
    outwards = np.array([-np.inf, np.inf] * 2, np.float32)
    box, depth, next_node = np.nextafter(xy[:, [0, 0, 1, 1]].astype(np.float32), outwards), 0, 2
    while len(ids) > 1 or not depth:
        checkpoint()
        order, starts = _tile_order(box, capacity), np.arange(0, len(ids), capacity)
        numbers = next_node + np.arange(len(starts)) if len(starts) > 1 else np.array([1])  # root
        cells = np.zeros(len(starts) * capacity, _CELL)
        cells["id"][: len(ids)], cells["box"][: len(ids)] = ids[order], box[order]
        headers = np.zeros(len(starts), _NODE_HEADER)
        headers["count"] = np.minimum(len(ids) - starts, capacity)
        headers["depth"] = depth * (len(starts) == 1)
        data = (
            (header.tobytes() + node.tobytes()).ljust(size, b"\0")
            for header, node in zip(headers[:, None], cells.reshape(-1, capacity))
        )
        _add_rows(database, nodes, [numbers.tolist(), data])
        holder = np.empty(len(ids), np.int64)
        holder[order] = np.repeat(numbers, capacity)[: len(ids)]
        _add_rows(database, parents if depth else rowids, [ids.tolist(), holder.tolist()])
        least, most = (bound.reduceat(box[order], starts) for bound in (np.minimum, np.maximum))
        box = np.where(outwards < 0, least, most)
        ids, depth, next_node = numbers, depth + 1, next_node + len(starts)


def _insert(
    database: sqlite3.Connection,
    table: str,
    columns: Mapping[str, np.ndarray],
    points: np.ndarray | None,
) -> None:
    # SQLite stores NaN as NULL, and 3.0 in a column of integers as 3.
    filled = {n: c for n, c in columns.items() if c.dtype.kind != "f" or not np.isnan(c).all()}
    filled, count = filled or dict(columns), len(next(iter(columns.values())))
    shape = database.execute("SELECT column_name, srs_id FROM gpkg_geometry_columns").fetchone()
    names = [*filled, shape[0]] if shape else filled
    for start in steps(range(0, count, _CHUNK)):
        part = slice(start, start + _CHUNK)
        cells = [column[part].tolist() for column in filled.values()]
        cells += [] if points is None else [_blobs(points[part], shape[1])]
        _add_rows(database, f"{_quoted(table)} ({', '.join(map(_quoted, names))})", cells)
    database.execute("UPDATE gpkg_ogr_contents SET feature_count = ?", [count])
    if points is not None and len(rows := np.flatnonzero(np.isfinite(points[:, :2]).all(axis=1))):
        xy = points[rows, :2]
        database.execute(
            "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ?",
            [*xy.min(axis=0).tolist(), *xy.max(axis=0).tolist()],
        )
        _pack_index(database, f"rtree_{table}_{shape[0]}", rows + 1, xy)


def fill_layer(path: Path, columns: Mapping[str, np.ndarray], points: np.ndarray | None) -> None:
    """The file has one layer, which GDAL has made with these fields, an index and no rows.

    A column has numbers, with NaN for NULL, or else text and None. If this fails, the file is
    spoilt.
    """
    try:
        with closing(sqlite3.connect(path, isolation_level=None)) as database:
            database.executescript("PRAGMA journal_mode = OFF; BEGIN")
            (table,) = database.execute("SELECT table_name FROM gpkg_contents").fetchone()
            # They keep the index and the count, row by row, through functions of GDAL's.
            triggers = database.execute(
                "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?",
                [table],
            ).fetchall()
            for name, _ in triggers:
                database.execute(f"DROP TRIGGER {_quoted(name)}")
            _insert(database, table, columns, points)
            for _, statement in triggers:
                database.execute(statement)
            database.execute("COMMIT")
    except sqlite3.Error as error:
        raise FirnlineError(
            "{}: cannot be written ({}). Check the free space.", [path.name, error]
        ) from error
