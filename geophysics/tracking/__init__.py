"""Following the surface and the bed along radar lines. Internal layers are in `layers`.

A line becomes a `power_image`, whose `features` and fitted `weights` give each cell's odds. `route`
finds the path, with the `chain` in `lanes`, any `seeds` and its `rivals`. `bed_model` gives its
confidence, and `bed` and `timing` the picks. `survey` runs all lines. `hand_edits`, `mending` and
`carrying` edit them.
"""

from ...legacy import offer_old_modules

offer_old_modules(__name__)
