"""The longer steps of workflows: they join what `formats` reads to what `geophysics` computes."""
