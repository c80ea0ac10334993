"""What all algorithms share. Only `compat`, `algorithm`, `inputs`, `outputs` and `schemas` load
when QGIS starts; the modules that need numpy, scipy or matplotlib are imported when an algorithm
runs.
"""
