"""DECOMP of a log that is mixed by Looyenga's law."""

import numpy as np
import pytest
from pytest import approx

import firnline as f
from firnline.geophysics.cores.decomp import decompose
from support.complaints import refused
from support.small import warned


def test_a_dielectric_log_in_its_own_units():
    depth_m = np.arange(20.0)
    density = 400 + 20 * depth_m
    firn = (1 + density / 919.7 * ((3.12 - 1j) ** (1 / 3) - 1)) ** 3
    log = {"depth_m": depth_m, "permittivity": firn.real, "loss_factor": -firn.imag}
    measured = {"depth_m": depth_m, "density_kg_m3": density}
    found = f.decomp(log, density=measured, frequency_khz=500)
    assert found["ice_conductivity_us_m"] == approx(27.816, rel=1e-4)
    assert found["ice_conductivity_sd_us_m"] == approx(27.816 * found["ice_loss_factor_sd"], 1e-4)
    assert (found.slope, found["ice_permittivity"]) == (approx(1), approx(3.12))
    worse = f.decomp(log, measurement_sd_percent=10, calibration_sd_percent=0, fit_sd_percent=0)
    stated = decompose(depth_m, firn, 0.1 * firn.conj()).ice_loss_factor_sd
    assert worse["ice_loss_factor_sd"] == approx(stated)


def write_section(path, top_m, crack_m=-1.0, protocol=""):
    """A metre of firn of 700 kg/m³, whose ends and crack let air between the electrodes."""
    along_m = np.arange(1, 200) / 200
    edge_m = np.min([along_m, 1 - along_m, np.abs(along_m - crack_m)], axis=0)
    share = 700 / 919.7 * np.minimum(0.5 + edge_m / 0.06, 1)
    firn = (1 + share * ((3.12 - 1j) ** (1 / 3) - 1)) ** 3
    readings = [0.063 * firn.real, 0.4 - 0.063 * firn.imag * 2 * np.pi * 250]
    rows = np.column_stack([top_m + along_m, *readings, 2 * readings[0], readings[1]])
    np.savetxt(path, rows, "%.6f", header=f"{protocol}depth c250k g250k c50k g50k")


def test_a_benchs_sections_join_without_their_ends_and_breaks(tmp_path):
    write_section(tmp_path / "s10.dat", 41, crack_m=0.5)
    write_section(tmp_path / "s9.dat", 40, protocol="PROT: T: 40.000\nPROT: B: 300 # break\n")
    empty = {"capacitance_fF": [62.9, 63, 63.1], "conductance_nS": 0.4}
    found = f.decomp(sections=tmp_path, empty_run=empty)
    assert found["density_kg_m3"] == approx(700, abs=0.5)
    assert found["ice_loss_factor"] == approx(1, abs=0.002)
    gaps = np.flatnonzero(np.diff(found["depth_m"]) > 0.05)
    assert found["depth_m"][gaps] == approx([40.26, 40.94, 41.44], abs=0.011)
    binned = f.decomp(tmp_path, empty_run=empty, bin_size_m=1)
    assert np.all(binned["density_sd_kg_m3"] > 0.02 * 700)


def test_a_benchs_readings_are_refused_without_what_they_need(tmp_path):
    write_section(path := tmp_path / "s.dat", 40)
    for reason, more in (
        ("holds capacitances", {}),
        ("no snow or ice has", {"empty_capacitance_pf": 63}),
        ("one of 250, 50", {"empty_capacitance_pf": 0.063, "frequency_khz": 100}),
    ):
        with refused(reason):
            f.decomp(path, **more)
    with refused("There is no log"):
        f.decomp()


def test_a_benchs_folder_may_hold_its_empty_run_and_other_tables(tmp_path):
    for top_m in (40, 41, 44):
        write_section(tmp_path / f"s{top_m}.dat", top_m)
    (run := tmp_path / "empty.dat").write_text("depth c250k g250k\n0 0.063 0.4\n1 0.063 0.4\n")
    (tmp_path / "bags.csv").write_text("depth_m,density_kg_m3\n40,700\n45,700\n")
    found = f.decomp(sections=tmp_path, empty_run=run)
    assert found["density_kg_m3"] == approx(700, abs=0.5)
    assert warned(found, "left out: bags.csv") and warned(found, "No section covers 41.99 to 44.0")
    with refused("not both"):
        f.decomp(tmp_path / "s40.dat", sections=tmp_path, empty_run=run)


@pytest.mark.parametrize(("empty_pf", "is_wrong"), [(0.0632, False), (0.068, True)])
def test_a_mistyped_capacitance_is_caught_by_the_run_and_the_density(tmp_path, empty_pf, is_wrong):
    write_section(path := tmp_path / "s.dat", 40)
    run = {"capacitance_fF": [63, 63], "conductance_nS": 0.4}
    density = {"depth_m": np.linspace(40, 41, 9), "density_kg_m3": 700}
    found = f.decomp(path, empty_capacitance_pf=empty_pf, empty_run=run, density=density)
    assert warned(found, "reads 0.063 pF") == warned(found, "from the density log's") == is_wrong


def test_a_peak_that_the_firns_density_hides_is_drawn_in_the_ice():
    depth_m = np.arange(0, 20, 0.05)
    loss, share = 1 + 0.3 * (np.abs(depth_m - 7) < 0.1), 0.6 - 0.1 * (np.abs(depth_m - 7) < 1)
    firn = (1 + share * ((3.12 - 1j * loss) ** (1 / 3) - 1)) ** 3
    log = {"depth_m": depth_m, "permittivity": firn.real, "loss_factor": -firn.imag}
    measured = {"depth_m": depth_m, "density_kg_m3": 919.7 * share}
    _, phases, peak = f.decomp(log, density=measured).report.figures()
    assert phases.axes[-1].lines[0].get_ydata() == approx(loss, rel=1e-3)
    shown_m, in_ice = peak.axes[1].lines[0].get_data()
    assert shown_m.mean() == approx(7, abs=0.2) and in_ice.max() == approx(1.3, rel=1e-3)
