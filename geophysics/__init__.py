"""The science: arrays and small frozen dataclasses in and out. Needs numpy and scipy only.

A radar survey passes through `radar` (processing), `tracking` and `layers` (picks), `firn`
(depths), `ties` and `cores` (ages), and `surfaces` (maps). `cdp` gives velocities from a gather,
`seismic` gives bed points from shots, and `simulation` makes the sample survey.

| to find | open |
|---|---|
| the firn correction | `firn.correction.firn_correction` |
| the mixing laws | `firn.mixing.LAWS` |
| the bed's confidence | `tracking.bed_model.BedRoute.settled` |
| a tie's p-value | `ties.tie._by_warping` for logs, and `ties.alignment._p_value` for radar |
"""

from ..legacy import offer_old_modules

offer_old_modules(__name__)
