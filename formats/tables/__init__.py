"""Tables as people bring them. `firnline.formats.tables.reader.read_table` opens any of them."""
