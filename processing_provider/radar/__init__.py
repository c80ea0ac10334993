"""From radar files to picks."""
