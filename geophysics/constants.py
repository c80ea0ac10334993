"""Physical constants and reference values. Imports nothing, so dialogs can show them."""

LIGHT_M_US = 299.792458
LIGHT_M_NS = LIGHT_M_US / 1000
VACUUM_PERMITTIVITY_F_M = 8.8541878128e-12
ICE_DENSITY_KG_M3 = 917.0

# Hempel et al. 2000, measured at GRIP.
ICE_VELOCITY_M_US = 168.1
ICE_VELOCITY_SD_M_US = 0.5
ICE_INDEX = LIGHT_M_US / ICE_VELOCITY_M_US
ICE_REFERENCE_TEMPERATURE_C = -32.0
SLOWEST_ICE_M_US = 130.0  # the wettest
WATER_VELOCITY_M_US = 33.0  # nothing on a glacier is slower
FASTEST_ICE_M_US = 180.0  # anything faster is firn or snow
SNOW_VELOCITY_ERROR = 0.03  # as a share: what 50 kg/m³ makes

BED = "bed"
SURFACE = "surface"
PLATFORMS = ("auto", "ground", "air")
THIN_M = 15.0  # snow and lake ice: errors of heights would swamp it, and no outline shapes it
FIRN_SPREAD = 0.2  # between far sites: dry firn adds from 8 to 15 m to a depth
TIE_RIGHT_M = 0.4  # a tie to a core is right within this, which is two of its errors
CONFIDENT = 0.5  # a pick with less confidence is more likely wrong than right

# The field `origin` of a pick. The tracker's own have none.
SEED, MENDED, HAND, ACCEPTED, ERASED, RENAMED = BY_HAND = (
    "seed",
    "mended",
    "hand",
    "accepted",
    "erased",
    "renamed",
)
