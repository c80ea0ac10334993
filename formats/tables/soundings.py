"""Released names, now kept in `legacy`."""

from ...legacy import forwarder

__getattr__ = forwarder(__name__)
