"""The science: arrays and small frozen dataclasses in and out. Needs numpy and scipy only."""
