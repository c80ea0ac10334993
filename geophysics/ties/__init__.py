"""Tying one log to another by warping its depths."""
