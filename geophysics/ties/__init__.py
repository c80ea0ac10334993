"""Tying depths to a core, and judging the tie against chance.

Two logs: a `pairing` goes through `preparation`, and `tie` matches it by `peak_search`, `warping`
or plain `dtw`. Radar and a log: `core_trace` stacks the traces at the core, `likeness` correlates
them with the log, `alignment` finds the best line, and `radar_tie` makes a velocity model of it.
"""
