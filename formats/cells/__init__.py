"""A file as rows of cells, whatever its dialect. Nothing here knows what a column means."""
