"""What all figures share."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    from matplotlib.figure import Figure

# Okabe and Ito's colours, which stay apart under colour blindness.
COLOURS = ("#d55e00", "#0072b2", "#009e73", "#e69f00", "#cc79a7", "#56b4e9", "#f0e442")
RED, BLUE, GREEN, ORANGE = COLOURS[:4]
GREY = "#777777"
MOST_CYCLES = 220  # of a pulse, down a picture. Finer ones are drawn as their envelope


def panels(
    rows: int = 1, columns: int = 1, height_in: float = 4.5, **options: Any
) -> tuple[Figure, Any]:
    """A figure and its axes as a flat array. pyplot is not used: it is not safe off the
    GUI thread.
    """
    from .safe_figure import SafeFigure  # only now, since matplotlib takes half a second to load

    figure = SafeFigure(figsize=(10, height_in), dpi=110, constrained_layout=True)
    return figure, figure.subplots(rows, columns, squeeze=False, **options).ravel()


def plain(text: str) -> str:
    """A user's text, kept from being read as mathematics or as a hidden legend entry."""
    return (" " if text.startswith("_") else "") + text.replace("$", r"\$")


def show_traces(
    axes: Any, traces: np.ndarray, extent: tuple[float, ...], clip: float = 0.99
) -> None:
    """Traces side by side in grey. `extent` is left, right, bottom, top."""
    finite = np.abs(traces[np.isfinite(traces)])
    limit = (np.quantile(finite[:: len(finite) // 200_000 + 1], clip) if len(finite) else 0) or 1.0
    axes.imshow(traces.T, aspect="auto", cmap="gray", vmin=-limit, vmax=limit, extent=extent)


def depth_down(axes: Any, label: str = "Depth (m)") -> None:
    axes.set_ylabel(label)
    if not axes.yaxis_inverted():
        axes.invert_yaxis()
