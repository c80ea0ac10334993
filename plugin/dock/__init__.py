"""The radargram dock.

`session` holds the open line and its picks. `dock` lays out the `controls` and the `view`. A click
goes through `picking` to the `editor`, which changes the `pick_layer`; `history` undoes it.
"""
