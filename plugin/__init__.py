"""Firnline in the QGIS desktop.

QGIS starts `lifecycle`, which adds the provider and the menu. From there come the radargram `dock`,
the `map_layout`, the `manual` and the sample project. `parameters` has the dialogs' widgets.
"""
