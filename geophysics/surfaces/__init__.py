"""From scattered soundings to surfaces."""
