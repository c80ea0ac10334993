"""Write surfaces as a raster, with a band and a layer for each horizon."""

from __future__ import annotations

from functools import partial
from pathlib import Path

import numpy as np
from qgis import core

from ...formats.files import safe_name
from ...formats.raster import write_band_view, write_raster
from ...workflows.core.results import Maps
from . import styles
from .job import Job
from .styling import closing, save_style, style_on_load

_RAMPS = {"elevation": styles.ELEVATION_RAMP, "uncertainty": styles.ERROR_RAMP}


def write_maps(job: Job, name: str, maps: Maps) -> None:
    """One band for each horizon. Each band after the first also becomes a layer of its own."""
    quantity, bands = maps.quantity, maps.images
    ramp = _RAMPS.get(quantity, styles.DEPTH_RAMP)
    result = job.results[name] = job.get("OutputLayer", name)
    staged = job.staging.place_for(Path(result))
    write_raster(staged, maps.grid, maps.crs, bands, quantity)
    taken: set[str] = set()
    loading = None
    for number, (horizon, values) in enumerate(bands.items(), 1):
        known = values[np.isfinite(values)]
        style = partial(
            styles.surface,
            ramp=ramp,
            unit=maps.unit,
            low=float(known.min(initial=np.inf)),
            high=float(known.max(initial=-np.inf)),
        )
        title, path = f"{horizon} {quantity}".strip(), staged
        if number == 1:
            loading = style_on_load(job, result, style, ramp != styles.ERROR_RAMP)
            if loading:
                loading.name, loading.forceName = title, True
        else:
            path = staged.with_name(f"{staged.stem}_{safe_name(horizon, taken)}.vrt")
            write_band_view(path, staged, number)
            if loading:
                details = core.QgsProcessingContext.LayerDetails(title, loading.project, name)
                details.forceName, source = True, str(Path(result).with_name(path.name))
                job.context.addLayerToLoadOnCompletion(source, details)
                style_on_load(job, source, style, shown=False)
        with closing(core.QgsRasterLayer(str(path))) as layer:
            save_style(layer, path, style)
