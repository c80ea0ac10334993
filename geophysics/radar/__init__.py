"""Radargrams: positions, processing, horizon tracking and velocity analysis."""
