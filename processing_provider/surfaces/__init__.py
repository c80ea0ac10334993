"""Surfaces, crossovers and sections."""
