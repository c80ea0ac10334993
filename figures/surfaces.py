"""A kriged surface and the evidence for its uncertainty."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..geophysics.surfaces.fitting import CrossValidation
from ..geophysics.surfaces.mapping import MapArea, Surface
from .canvas import BLUE, GREY, RED, panels

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure


_LAGS = 10


def _variogram(axes: Axes, test: CrossValidation, unit: str) -> None:
    """The model is fitted to the misses of left-out soundings, and not to pairs of them."""
    if test.nearest_m is not None:
        groups = np.array_split(np.argsort(test.nearest_m), min(_LAGS, len(test.sd)))
        columns = test.nearest_m, (test.predicted - test.measured) ** 2, test.sd**2
        lag_m, found, fitted = ([np.mean(column[rows]) for rows in groups] for column in columns)
        axes.plot(lag_m, found, "o", ms=4, color=GREY, label="left-out soundings")
        axes.plot(lag_m, fitted, color=BLUE, label="fitted model")
        axes.legend(fontsize=8)
    axes.set(
        xlabel="To the nearest sounding (m)",
        ylabel="Mean squared miss" + f" ({unit})²" * bool(unit),
        ylim=(0, None),
        title="Variogram, as it was fitted",
    )


def surface_figure(surface: Surface, image: np.ndarray, area: MapArea, unit: str) -> Figure:
    in_unit = f" ({unit})" if unit else ""
    figure, (value, error, variogram, predicted, errors, sizes) = panels(2, 3, 7.0)
    for axes, shown, ramp, title in (
        (value, image, "viridis_r", "Surface"),
        (error, surface.shown(surface.sd), "magma_r", "Uncertainty"),
    ):
        thin = max(shown.shape) // 1000 + 1
        figure.colorbar(
            axes.imshow(shown[::thin, ::thin], cmap=ramp, extent=area.grid.bounds),
            ax=axes,
            shrink=0.8,
        )
        axes.set(title=title + in_unit, xticks=[], yticks=[])
    value.plot(
        *(surface.data.points_m / area.unit_m).T, ".", ms=0.6, color=RED, scalex=False, scaley=False
    )

    test = surface.validation
    _variogram(variogram, test, unit)
    predicted.plot(test.measured, test.predicted, ".", ms=2, color=BLUE)
    predicted.axline([test.measured.mean()] * 2, slope=1, color=GREY, lw=0.8)
    predicted.set(xlabel="Measured" + in_unit, ylabel="Predicted", title="With its block left out")
    z = np.linspace(-4, 4, 41)
    errors.hist(np.clip(test.standardised, -4, 4), z, density=True, color=BLUE)
    errors.plot(z, np.exp(-(z**2) / 2) / np.sqrt(2 * np.pi), color=RED)
    errors.set(xlabel="Error / stated sd", title="Against the normal curve")
    blocks = np.unique(test.block_m)
    for squares, colour, label in (
        ((test.predicted - test.measured) ** 2, BLUE, "found"),
        (test.sd**2, RED, "stated"),
    ):
        sizes.plot(
            blocks,
            [np.sqrt(squares[test.block_m == size].mean()) for size in blocks],
            "o-",
            color=colour,
            label=label,
        )
    sizes.set(
        xlabel="Block left out (m)",
        ylabel="RMS error" + in_unit,
        title="By size of gap",
        ylim=(0, None),
    )
    sizes.legend(fontsize=8)
    return figure
