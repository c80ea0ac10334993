"""What the columns of a table mean. Each kind of table is read here into a typed value, once.

A `table` finds the column of each of the `quantities`, and `unit_choice` its unit. The other
modules each read one kind of table, and check it against what is physically possible.
"""
