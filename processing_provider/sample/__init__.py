"""The simulated survey."""
