"""Firn: density, radio-wave velocity and the conversion of time to depth."""
