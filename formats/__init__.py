"""Files: a path goes in, and a `geophysics` value comes out.

`radar` and `seismic` read records. A table's text is read by `cells`, and its meaning by `columns`,
or by `picks` for other people's picks. `raster` and `vector` read maps, in any `crs`. `schemas`
lists the fields of Firnline's own layers, and `files` writes a file whole or not at all.
"""

from ..legacy import offer_old_modules

offer_old_modules(__name__)
