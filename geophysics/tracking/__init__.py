"""Following the bed and internal layers along radar lines, and from one line to the next."""
