"""Seismic sounding by reflection and refraction (Röthlisberger 1955). z is elevation.

`picking` times each `shot`, with `first_breaks`, `echo_search` and `onsets`. First breaks go to
`refraction`, whose `diving_wave` curve gives the firn. That and the ice make a `medium`, in which
`bed_dip` finds each reflection's `image_point`, and from it the bed's place and dip.
"""
