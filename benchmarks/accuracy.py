"""Print the accuracy table of docs/validation.md, and draw each line with its picks and labels."""

import os
import sys
from pathlib import Path

import age_accuracy
import bed_accuracy
import cdp_accuracy
import dep_accuracy
import layer_accuracy
import model_runs
import radar_tie_accuracy
import second_visit
import seismic_accuracy
import stated_errors
import surface_accuracy
import tie_accuracy
import valley
from bed_lines import DATA

from support.qgis_app import start

OVERLAYS = Path(__file__).with_name("overlays")
SUBJECTS = {
    "bed": bed_accuracy,
    "layers": layer_accuracy,
    "surfaces": surface_accuracy,
    "valley": valley,
    "second_visit": second_visit,
    "cdp": cdp_accuracy,
    "seismics": seismic_accuracy,
    "ties": tie_accuracy,
    "dep": dep_accuracy,
    "radar_ties": radar_tie_accuracy,
    "ages": age_accuracy,
    "errors": stated_errors,
    "models": model_runs,
}

if __name__ == "__main__":
    if not DATA.is_dir():
        sys.exit(f"No field data in {DATA}")
    start()
    OVERLAYS.mkdir(exist_ok=True)
    print("| data | measure | result | target |", "|---|---|---|---|", sep="\n")
    for name in sys.argv[1:] or SUBJECTS:
        print(*SUBJECTS[name].figures(OVERLAYS), sep="\n", flush=True)
    print(f"\nOverlays are in {OVERLAYS}", flush=True)
    os._exit(0)  # QGIS's layers cannot be freed after its application
