"""Radargrams and their processing.

A `radargram` holds lazy `traces`. It gets its places from `positions`, `timed_track` and `heights`,
and may be cut or joined by `editing`. `recipe` then runs `faults`, the steps of `processing`, and
`migration`. `section` and `screen` resample it for display. `attenuation` and `hyperbola` measure
it.
"""
