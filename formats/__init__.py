"""One file format a module: a path goes in, a `geophysics` value comes out."""

from ..legacy import offer_old_modules

offer_old_modules(__name__)
