"""Print the accuracy table of docs/validation.md, and draw each line with its picks and labels."""

import os
import sys
from pathlib import Path

import bed_accuracy
from bed_lines import DATA

from support.qgis_app import start

OVERLAYS = Path(__file__).with_name("overlays")

if __name__ == "__main__":
    if not DATA.is_dir():
        sys.exit(f"No field data in {DATA}")
    start()
    OVERLAYS.mkdir(exist_ok=True)
    rows = bed_accuracy.figures(OVERLAYS)
    print("| data | measure | result | target |", "|---|---|---|---|", *rows, sep="\n")
    print(f"\nOverlays are in {OVERLAYS}", flush=True)
    os._exit(0)  # QGIS's layers cannot be freed after its application
