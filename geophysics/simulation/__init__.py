"""A simulated glacier and what instruments would record on it."""
