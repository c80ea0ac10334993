"""Firnline in the QGIS desktop."""
