"""Internal layers, taken from one stratigraphy that is solved for a line and a survey."""
