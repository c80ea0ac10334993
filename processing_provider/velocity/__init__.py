"""Velocity models, and picks to depths."""
