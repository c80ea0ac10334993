"""Following the bed and internal layers along radar lines, and from one line to the next."""

from ...legacy import offer_old_modules

offer_old_modules(__name__)
