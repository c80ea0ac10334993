"""A figure that may be saved on any thread, and that shows itself in a notebook."""

from __future__ import annotations

import io
import threading
from typing import Any

from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

# matplotlib's parser of mathematics is shared, and two threads at once break it.
_DRAWING = threading.RLock()
_PNG_COMPRESSION = 1  # more takes far longer over a radargram, for little


class SafeFigure(Figure):
    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        FigureCanvasAgg(self)

    def savefig(self, fname: Any, *arguments: Any, **options: Any) -> Any:
        if options.get("format") == "png" or str(fname).lower().endswith(".png"):
            options.setdefault("pil_kwargs", {"compress_level": _PNG_COMPRESSION})
        with _DRAWING:
            return super().savefig(fname, *arguments, **options)

    def _repr_png_(self) -> bytes:
        """What a notebook shows."""
        self.savefig(png := io.BytesIO(), format="png")
        return png.getvalue()
