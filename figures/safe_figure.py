"""A figure that may be saved on any thread, and that shows itself in a notebook."""

from __future__ import annotations

import io
import threading
from typing import Any

from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

# matplotlib's parser of mathematics is shared, and two threads at once break it.
_DRAWING = threading.RLock()


class SafeFigure(Figure):
    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        FigureCanvasAgg(self)

    def savefig(self, *arguments: Any, **options: Any) -> Any:
        with _DRAWING:
            return super().savefig(*arguments, **options)

    def _repr_png_(self) -> bytes:
        """What a notebook shows."""
        self.savefig(png := io.BytesIO(), format="png")
        return png.getvalue()
