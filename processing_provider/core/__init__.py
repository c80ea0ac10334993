"""A declaration as a QGIS algorithm. What needs numpy is imported when an algorithm runs."""
