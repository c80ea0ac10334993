"""Results go in, and a matplotlib `Figure` comes out. A module draws one subject, on `canvas`."""
