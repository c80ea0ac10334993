"""A simulated glacier and what instruments would record on it.

`glacier` is the truth. `radar`, `traverse`, `gather`, `seismic` and `core` each record it.
"""
