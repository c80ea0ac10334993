"""The files that surfaces are saved as. This module imports nothing, so that dialogs can use it."""

RASTER_DRIVERS = {
    ".tif": "GTiff",
    ".tiff": "GTiff",
    ".img": "HFA",
    ".nc": "netCDF",
    ".asc": "AAIGrid",
}
