"""Velocity from a common-midpoint or common-source gather.

`gather` finds time zero and the offsets, with `direct_waves`, `offsets` and `delays`. `spectra`
scans the semblance, and `reflections` picks and times it. `layering` turns the picks into a
velocity model, by `dix` or by the rays of `firn_fit`. `analysis` runs these in order; `picked`
starts from times that were picked elsewhere.
"""
