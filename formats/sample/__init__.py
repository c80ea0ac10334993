"""The simulated survey, written as instruments and people would write it."""
