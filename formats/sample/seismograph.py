"""Write a simulated shot as SEG-2."""

from __future__ import annotations

import struct
from pathlib import Path

import numpy as np

from .instruments import SIMULATED


def _strings(**values: object) -> bytes:
    texts = [f"{key} {value}\0".encode() for key, value in values.items()]
    block = b"".join(struct.pack("<H", len(text) + 2) + text for text in texts) + bytes(2)
    return block + bytes(-len(block) % 4)


def write_seg2(
    path: Path, traces: np.ndarray, dt_ms: float, shot: np.ndarray, geophones: np.ndarray
) -> None:
    def place(point: np.ndarray) -> str:
        return " ".join(f"{value:.2f}" for value in point)

    blocks = []
    for number, (trace, geophone) in enumerate(zip(traces.astype("<f4"), geophones), 1):
        text = _strings(
            CHANNEL_NUMBER=number,
            DELAY=0,
            RECEIVER_LOCATION=place(geophone),
            SAMPLE_INTERVAL=dt_ms / 1000,
            SOURCE_LOCATION=place(shot),
        )
        blocks.append(
            struct.pack("<HHIIB19x", 0x4422, 32 + len(text), trace.nbytes, len(trace), 4)
            + text
            + trace.tobytes()
        )
    text = _strings(NOTE=SIMULATED, UNITS="METERS")
    starts = 32 + 4 * len(blocks) + len(text) + np.cumsum([0, *map(len, blocks[:-1])])
    header = struct.pack("<HHHH6B18x", 0x3A55, 1, 4 * len(blocks), len(blocks), 1, 0, 0, 1, 10, 0)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(header + starts.astype("<u4").tobytes() + text + b"".join(blocks))
