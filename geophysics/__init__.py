"""The science: arrays and small frozen dataclasses in and out. Needs numpy and scipy only."""

from ..legacy import offer_old_modules

offer_old_modules(__name__)
