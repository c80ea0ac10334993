import numpy as np
import pytest
from pytest import approx

from firnline.formats.radar.any_format import read_radar


@pytest.mark.parametrize(
    ("file", "shape", "dt_ns", "first_sum", "length_m"),
    [
        ("warr-ground/XLINE00.DT1", (164, 1900), 0.4, -239351, 16.3),
        ("frenke/CMP.DT1", (40, 1000), 0.4, -269153, 19.5),
        ("isola/XLINEA0.DT1", (1246, 1000), 0.4, 1701253, 311.25),
        ("isola/YLINEA0.HD", (195, 1000), 0.4, None, 48.5),
        ("pulseekko-feet/XLINE00.DT1", (531, 1500), 0.8, -206790, 323.088),
        ("mala-egrip/ten_col.rd3", (10, 512), 0.41217, 1074742, None),
        ("mala-wheel/utility_example.rd3", (1287, 528), 0.152166, -408816, 11.173),
        ("gssi-16bit/FILE____032.DZT", (1040, 512), 48 / 512, None, 1039 / 50),
        ("gssi-32bit/test_gssi.DZT", (345, 2048), 2300 / 2048, None, None),
        ("juneau/jif2021line_0_mig_picked.mat", (459, 1044), 4.014, None, 1007.6),
        ("mat-small/zeros_mcords_mat.mat", (41, 951), 0.05263, 951, None),
    ],
)
def test_real_files(data, file, shape, dt_ns, first_sum, length_m):
    (line,) = read_radar(data / "radar" / file)
    assert line.amplitude.shape == shape
    assert line.dt_ns == approx(dt_ns, rel=1e-4)
    assert first_sum is None or line.amplitude[:1].sum(dtype=float) == approx(first_sum, abs=1e-3)
    assert length_m is None or line.length_m == approx(length_m, abs=1e-3)


def test_real_positions(data, heard):
    isola, egrip, wheel, unlocked = (
        read_radar(data / "radar" / file)[0]
        for file in (
            "isola/YLINEA0.DT1",
            "mala-egrip/ten_col.rd3",
            "mala-wheel/utility_example.rd3",
            "gssi-32bit/test_gssi.DZT",
        )
    )
    assert (isola.latitude[-1], isola.longitude[-1]) == approx((46.415087, 9.733061), abs=1e-6)
    assert (egrip.latitude[6], egrip.longitude[6]) == approx((75.63203, -35.98767), abs=1e-5)
    assert egrip.located.all()
    assert not wheel.located.any()
    assert not unlocked.located.any()
    assert "TIMEWINDOW" in heard.warnings
    assert "no satellite lock" in heard.warnings


def test_a_merged_and_reversed_line_gets_its_fixes_in_order(data):
    (line,) = read_radar(data / "radar/isola/XLINEA0.DT1")
    own_clock_s = np.fromfile(data / "radar/isola/XLINEA0.DT1", "<f4").reshape(1246, -1)[:, 23]
    assert (
        np.quantile(
            np.abs((line.time_s - own_clock_s) - np.median(line.time_s - own_clock_s)), 0.95
        )
        < 3
    )


def test_gssi_samples_lose_their_offset_and_markers(data):
    traces = np.asarray(read_radar(data / "radar/gssi-16bit/FILE____032.DZT")[0].amplitude)
    assert abs(traces.mean()) < 0.1 * traces.std()
    assert np.abs(traces[:, :2]).max() < 100
