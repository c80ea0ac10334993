"""Other people's picks, as the columns of a picks layer with x and y."""
