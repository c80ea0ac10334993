"""Radar files. `any_format.read_radar` opens any of them.

Each instrument or archive has a module whose `read` gives radargrams, with positions from `nmea`.
`netcdf` is Firnline's own format.
"""
