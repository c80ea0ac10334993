"""A file as rows of cells, whatever its dialect. Nothing here knows what a column means.

`reader` opens it. For text, `dialect` chooses the separator and the header, and `text_rows` mends
or names damaged rows. `layout` makes named columns of them: a `sheet`, which reads its `numbers`.
"""
