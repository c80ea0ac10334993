"""Internal layers, taken from one stratigraphy that is solved for a line and a survey.

A line becomes an `image`, cut off at the bed (`floor`). Its `slopes` make a `stratigraphy`, along
which `flow` carries a layer from its seeds, or from a start that `choosing` finds. `network` joins
the lines at their crossings, and `refining` puts each pick on its echo. `survey` runs these in
order.
"""
