"""A declaration as a QGIS algorithm. What needs numpy is imported when an algorithm runs.

`algorithm` shows the `definitions`. A run is a `job`: `arguments` and `features` read its inputs,
the workflow runs, and `outputs` writes each result into `staging`, which moves them all into place.
"""
