"""One density log in many spellings, as a file and as a layer of text."""

import csv

import numpy as np
import pytest
from osgeo import ogr
from pytest import approx
from qgis.core import QgsProcessingException

from support.qgis_app import Log, make_layer

DEPTH_M = np.arange(1, 90, 2) + 0.25
DENSITY = np.round(917 - 560 * np.exp(-DEPTH_M / 32), 1)


def text(header="depth_m,density_kg_m3", row="{m},{kg}", order=slice(None), extra=""):
    rows = [
        row.format(m=m, cm=100 * m, kg=kg, g=round(kg / 1000, 4), top=m - 1, bottom=m + 1)
        for m, kg in zip(DEPTH_M[order], DENSITY[order])
    ]
    return "\n".join([header, *rows[:9], *extra.splitlines(), *rows[9:]]).strip() + "\n"


SPELLINGS = {
    "semicolons": text("Tiefe;Dichte", "{m};{kg}").replace(".", ","),
    "title": text("Core 7, drilled in 1999\n\nDEPTH,DENSITY"),
    "units row": text("Depth,Density\ncm,g/cm³", "{cm},{g}"),
    "units in names": text("Density [g/cm3]\tDepth (cm)", "{g}\t{cm}"),
    "no header": text("", "  {m}   {kg}"),
    "gaps": text(extra="\n,\n18,-999\n18.1,NaN\n18.2,\n18.3,n/a"),
    "top and bottom": text("top depth,bottom depth,density", "{top},{bottom},{kg}"),
    "reversed": text(order=slice(None, None, -1)),
    "repeated": text(extra=f"{DEPTH_M[8]},{DENSITY[8]}"),
}


@pytest.fixture(scope="module")
def correction(run):
    return lambda table, **more: run("firncorrection", INPUT=table, **more)["FIRN_CORRECTION"]


@pytest.fixture(scope="module")
def clean(correction):
    return approx(correction(make_layer(depth_m=DEPTH_M, density_kg_m3=DENSITY)), abs=1e-3)


@pytest.mark.parametrize("name", SPELLINGS)
def test_spellings(correction, clean, tmp_path, name):
    (tmp_path / "log.csv").write_text(SPELLINGS[name], "utf-8")
    assert correction(tmp_path / "log.csv") == clean


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("end", ["\r\n", "\r"])
def test_encodings(correction, clean, tmp_path, encoding, end):
    (tmp_path / "log.txt").write_bytes(SPELLINGS["units row"].replace("\n", end).encode(encoding))
    assert correction(tmp_path / "log.txt") == clean


@pytest.mark.parametrize("name", ["semicolons", "units row", "top and bottom"])
def test_a_layer_of_text_fields(correction, clean, name):
    names, *rows = csv.reader(
        SPELLINGS[name].splitlines(), delimiter=";" if name == "semicolons" else ","
    )
    assert correction(make_layer(**dict(zip(names, zip(*rows))))) == clean


def test_a_workbook_of_two_cores_says_how_to_choose(correction, clean, tmp_path):
    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(path := tmp_path / "cores.xlsx"))
    for name, scale in (("A", 0.5), ("B", 1)):
        sheet = book.CreateLayer(name)
        for field in ("depth", "density"):
            sheet.CreateField(ogr.FieldDefn(field, ogr.OFTReal))
        for depth_m, density in zip(scale * DEPTH_M, DENSITY):
            row = ogr.Feature(sheet.GetLayerDefn())
            row["depth"], row["density"] = float(depth_m), float(density)
            sheet.CreateFeature(row)
    del sheet, book
    assert correction(path, log=(log := Log())) != clean
    assert "INPUT_COLUMNS to sheet=" in log.warnings
    assert correction(path, INPUT_COLUMNS="sheet=B") == clean


def test_two_candidates_ask_for_the_column(correction, clean, tmp_path):
    (path := tmp_path / "log.csv").write_text(text("depth,density A,density B", "{m},500,{kg}"))
    with pytest.raises(QgsProcessingException, match=r"INPUT_COLUMNS.*density="):
        correction(path)
    assert correction(path, INPUT_COLUMNS="density=density B") == clean


@pytest.mark.parametrize(
    ("name", "per_ns"), [("twtt_ns", 1), ("TWT (µs)", 1e-3), ("twt [s]", 1e-9)]
)
def test_times_in_any_unit(run, tmp_path, name, per_ns):
    (path := tmp_path / "picks.csv").write_text(f"lon,lat,{name}\n10,60,{2000 * per_ns}\n", "utf-8")
    (pick,) = run("depthconvert", INPUT=path)["OUTPUT"].getFeatures()
    assert pick["depth_m"] == approx(168.1)


@pytest.mark.parametrize(
    "wrong",
    [
        {"ICE_VELOCITY": 0.168},
        {"TEMPERATURE": 241},
        {"ACCUMULATION": 210},
        {"SURFACE_DENSITY": 0.35},
    ],
)
def test_numbers_in_the_wrong_unit(run, wrong):
    with pytest.raises(QgsProcessingException, match=f"{next(iter(wrong))}.*unit"):
        run("firncorrection", **{"TEMPERATURE": -30, "ACCUMULATION": 0.2, **wrong})
