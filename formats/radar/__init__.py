"""Radar files. `firnline.formats.radar.any_format.read_radar` opens any of them."""
