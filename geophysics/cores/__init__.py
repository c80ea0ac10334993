"""What ice cores say about radar echoes.

Dielectric logs go from `bench` readings through `decomp` to a `synthetic` trace. Ages go from a
core's scale (`dating`) to each layer (`layer_ages`, in the order of `stratigraphy`), and from there
to `accumulation`, thinned by a `flow` model, and to the depth of any age (`isochrones`).
"""
