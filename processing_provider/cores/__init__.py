"""Ties between radar and ice cores."""
