"""Firn: density, radio-wave velocity, and the conversion of time to depth.

A log or a climate becomes a `column` of density, with the curve of `densification`. `correction`
turns that into a `velocity_model`, by a law of `mixing` and the velocity of `ice`. `depth` converts
picks with it, and `blends` with several. `snow`, `probes` and `calibration` give other models.
"""
