"""Shot records. `firnline.formats.seismic.any_format.read_shots` opens any of them."""
