"""Other people's picks, as the columns of a picks layer with x and y.

`dialects` turns a known program's table into a plain one. `from_table` reads that, with `columns`
and the cross-checks of `witnesses`, into `imported` picks. `archives` writes them out again.
"""
