"""Velocity from a common-midpoint or common-source gather (Hempel et al. 2000; Travassos et al.
2022).
"""
