"""The real lines with a known bed, the folds that keep them out of a fit, and their scores."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy.io import loadmat

from firnline.formats.radar.any_format import read_radar
from firnline.geophysics.tracking.picks import Picks
from firnline.geophysics.tracking.weights import SHIPPED

DATA = Path(__file__).resolve().parents[2] / "shared" / "data"
HELD_OUT = Path(__file__).with_name("held_out")
FOLDS = 4
NO_BED = "no bed"
_JUNEAU_TOLERANCE_NS = 75.0
_NEGIS_RAW_BED_NS = 29_900.0
_THICKNESS_SHARE = 0.03
_SURFACE_SAMPLES = 4
# Path, set and fold. Each fold has three HiCARS flights, in both processings, and one other radar.
_OTHERS = (
    ("tracking/bed/alaska_2018.mat", "Alaska", 0),
    ("tracking/bed/kroppbreen.mat", "Kroppbreen", 1),
    ("tracking/bed/negis.mat", "NEGIS", 2),
    ("tracking/raw/negis_raw.mat", "NEGIS, raw", 2),
    ("radar/juneau/jif2021line_0_mig_picked.mat", "Juneau", 3),
    ("tracking/no-bed/ekstroem.mat", NO_BED, 0),
    ("tracking/no-bed/firn.mat", NO_BED, 1),
    ("tracking/no-bed/Data_20221210_01_001.mat", NO_BED, 3),
)


@dataclass(frozen=True)
class Truth:
    """Times for each trace as imported; NaN where there is no label."""

    surface_ns: np.ndarray
    bed_from_ns: np.ndarray
    bed_to_ns: np.ndarray
    tolerance_ns: np.ndarray

    @property
    def labelled(self) -> np.ndarray:
        return np.isfinite(self.bed_from_ns)

    def miss_ns(self, twtt_ns: np.ndarray) -> np.ndarray:
        """How far a time on each trace lies outside the labelled span."""
        return twtt_ns - np.clip(twtt_ns, self.bed_from_ns, self.bed_to_ns)

    def is_right(self, twtt_ns: np.ndarray) -> np.ndarray:
        return np.abs(self.miss_ns(twtt_ns)) <= self.tolerance_ns

    def has_surface(self, surface_ns: np.ndarray, dt_ns: float) -> np.ndarray:
        """For each trace with a labelled surface, whether this one agrees."""
        near = np.abs(surface_ns - self.surface_ns) <= _SURFACE_SAMPLES * dt_ns
        return near[np.isfinite(self.surface_ns)]

    def seeds(self, count: int) -> tuple[np.ndarray, np.ndarray]:
        """Traces spread evenly over the labelled ones, and the middle of the label on each."""
        traces = np.flatnonzero(self.labelled)
        traces = traces[((np.arange(count) + 0.5) * len(traces) / count).astype(int)]
        return traces, (self.bed_from_ns + self.bed_to_ns)[traces] / 2


@dataclass(frozen=True)
class RealLine:
    path: Path
    group: str
    fold: int | None

    @property
    def weights(self) -> Path:
        """Those that were fitted without this line."""
        return SHIPPED if self.fold is None else HELD_OUT / f"fold_{self.fold}.json"

    def truth(self) -> Truth:
        table = DATA / "tracking" / "bed-truth" / f"{self.path.stem}.csv"
        if table.exists():
            columns = np.genfromtxt(table, delimiter=",", skip_header=1).T[1:]
            surface_ns = columns[0] if len(columns) > 3 else np.nan * columns[0]
            return Truth(surface_ns, *columns[-3:])
        (line,) = read_radar(self.path)
        unknown = np.full(len(line.amplitude), np.nan)
        if self.group == NO_BED:
            return Truth(*[unknown] * 4)
        if self.group == "Juneau":
            sample = loadmat(self.path, simplify_cells=True)["picks"]["samp2"]
            bed_ns = np.interp(sample, np.arange(len(line.twtt_ns)), line.twtt_ns)
            return Truth(unknown, bed_ns, bed_ns, np.full(len(bed_ns), _JUNEAU_TOLERANCE_NS))
        bed_ns = np.full(len(unknown), _NEGIS_RAW_BED_NS)
        return Truth(unknown, bed_ns, bed_ns, _THICKNESS_SHARE * bed_ns)


def on_every_trace(picks: Picks, count: int) -> np.ndarray:
    """Time and confidence; NaN in a gap."""
    found = np.full((2, count), np.nan)
    found[:, picks.trace] = picks.twtt_ns, picks.confidence
    return found


def ground_lines() -> list[RealLine]:
    """Snow, lake ice and a valley glacier, from published pictures. They are in no fit."""
    return [RealLine(path, path.stem, None) for path in sorted(DATA.glob("tracking/ground/*.mat"))]


def real_lines() -> list[RealLine]:
    flights = [
        RealLine(path, kind, number % FOLDS)
        for kind in ("focused", "unfocused")
        for number, path in enumerate(sorted(DATA.glob(f"tracking/bed/*_{kind}.mat")))
    ]
    return [*flights, *(RealLine(DATA / path, group, fold) for path, group, fold in _OTHERS)]
