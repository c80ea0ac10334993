"""The Processing provider: one thin algorithm a file, grouped as in the toolbox."""
