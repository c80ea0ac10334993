"""From scattered soundings to surfaces.

Picks may first go through `levelling` and `relocation`. As `soundings` they get a `covariance` by
`fitting`, and `kriging` puts them on a `grid`. Within an `outline`, the `guide`, the `far_field`
and the `margins` shape what was not sounded. `mapping` joins these for one horizon, and `stack` for
all. `bedrock`, `change` and `sections` work on the result.
"""
