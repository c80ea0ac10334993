"""Results go in, a matplotlib `Figure` comes out."""
