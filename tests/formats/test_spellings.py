"""The same picks and tracks in random words, units and orders: read rightly, or refused."""

import datetime

import numpy as np
import pytest
from pytest import approx

import firnline
from support import field_files as made

# Firnline knows some of these names, and must refuse or cross-check the others.
NAMES = {
    "x": ["x", "Easting", "X_UTM", "Rechtswert", "Este", "itä"],
    "y": ["y", "Northing", "Y_UTM", "Hochwert", "Norte", "pohjoinen"],
    "surface": ["z", "Elevation", "Höhe", "surface", "z_surf", "Altitude", "korkeus", "H"],
    "thickness": [
        "thickness",
        "Depth",
        "Eisdicke",
        "épaisseur",
        "depth to bed",
        "H_ice",
        "paksuus",
    ],
    "bed": ["bed", "z_bed", "Bedrock elevation", "base", "pohja"],
    "twtt": ["twt", "TWTT", "two-way time", "Laufzeit", "time", "aika"],
}
LENGTHS = {"m": 1, "cm": 0.01, "ft": 0.3048, "km": 1000, "metres": 1, "mm": 0.001}
TIMES = {"ns": 1, "µs": 1e3, "us": 1e3, "s": 1e9, "ms": 1e6}
LABELS = ["{} ({})", "{} [{}]", "{}_{}", "{}/{}", "{} in {}"]


def written(path, columns, rng):
    delimiter, comma = [(",", 0), (";", 0), (";", 1), ("\t", 0), ("\t", 1)][rng.integers(5)]
    names = list(rng.permutation(list(columns)))
    cells = [
        [own if isinstance(own, str) else f"{own:.12g}".replace(".", ".,"[comma]) for own in column]
        for column in map(columns.get, names)
    ]
    rows = [delimiter.join(row) for row in (names, *zip(*cells))]
    title = ["Survey of May 2026", ""] * (rng.random() < 0.2)
    path.write_text("\n".join([*title, *rows]), ["utf-8", "utf-16", "utf-8-sig"][rng.integers(3)])
    return path


def random_picks(rng):
    count, scale_m = 30, rng.choice([2, 40, 300, 2500])
    depth_m = scale_m * rng.uniform(0.7, 1.3, count)
    surface_m = 1500 + rng.uniform(0, 40, count)
    truth = {
        "x": 520000 + 10.5 * np.arange(count),
        "y": 8669000 + rng.uniform(0, 300, count),
        "surface": surface_m,
        "thickness": depth_m,
        "bed": surface_m - depth_m,
        "twtt": depth_m * 2 / 0.168,
    }
    measured = list(rng.permutation(["thickness", "bed", "twtt"])[: rng.integers(1, 4)])
    columns = {}
    for key in ("x", "y", *["surface"] * (rng.random() < 0.7), *measured):
        name, values, units = (
            rng.choice(NAMES[key]),
            truth[key],
            TIMES if key == "twtt" else LENGTHS,
        )
        unit = rng.choice(list(units))
        if rng.random() < 0.5:
            name, values = rng.choice(LABELS).format(name, unit), values / units[unit]
        elif key == "twtt":
            values = values / rng.choice([1, 1e3, 1e9])
        values = -values if key == "thickness" and rng.random() < 0.15 else values.copy()
        if key in measured and rng.random() < 0.3:
            values[rng.integers(count)] = rng.choice([-9999, -32768, np.nan])
        columns[str(name)] = values
    if rng.random() < 0.3:
        columns["amplitude"] = rng.uniform(0, 900, count)
    return columns, truth


def test_picks_are_right_or_refused(tmp_path):
    outcomes = []
    for seed in range(400):
        columns, truth = random_picks(rng := np.random.default_rng(seed))
        try:
            found = firnline.import_picks(
                written(tmp_path / "a.csv", columns, rng), crs="EPSG:32633"
            )
        except firnline.FirnlineError as error:
            assert "Set " in str(error), seed
            outcomes.append(False)
            continue
        rows = np.round((found.picks.shapes[:, 0] - 520000) / 10.5).astype(int)
        assert len(rows) >= 27, seed
        assert found.picks.shapes[:, 1] == approx(truth["y"][rows]), seed
        fields = "twtt_ns", "depth_m", "elevation_m", "surface_elevation_m"
        for key, field in zip(("twtt", "thickness", "bed", "surface"), fields):
            known = np.isfinite(found[field])
            assert found[field][known] == approx(truth[key][rows][known], abs=1e-3), (seed, field)
        outcomes.append(True)
    assert np.mean(outcomes) > 0.45


START = datetime.datetime(2021, 3, 9, 11, 58, tzinfo=datetime.timezone.utc)
CLOCKS = [
    {"time": "%Y-%m-%dT%H:%M:%SZ"},
    {"Zeitstempel": "%d.%m.%Y %H:%M:%S"},
    {"date": "%d/%m/%Y", "time": "%H:%M:%S"},
    {"Date": "%m/%d/%Y", "Time": "%I:%M:%S %p"},
    {"päivä": "%Y/%m/%d", "kello": "%H:%M:%S"},
    {"UTC": "%H%M%S.00"},
    {"klo": "%d.%m.%Y %H.%M.%S"},
    {"aika": "%H.%M.%S"},
    {"leima": "%Y%m%d%H%M%S"},
    {"leima": "%Hu%Mv%S"},
    {"time (UTC+2)": lambda t: f"{t + datetime.timedelta(hours=2):%H:%M:%S}"},
    {"time": lambda t: f"{t + datetime.timedelta(seconds=18):%H:%M:%S} GPST"},
    {"date": "%d%m%y", "time": "%H%M%S"},
    {"t": "%Y%m%dT%H%M%SZ"},
    {"fecha": "%d %b %Y", "hora": "%H.%M.%S"},
    {"year": "%Y", "month": "%m", "day": "%d", "hour": "%H", "min": "%M", "sec": "%S"},
    {"time": lambda t: t.timestamp()},
    {"timestamp": lambda t: f"{1000 * t.timestamp():.0f}"},
    {"seconds": lambda t: t.timestamp() % 86400},
    {"aika": lambda t: t.timestamp() % 86400},
    {"time": lambda t: f"{t.timestamp() / 86400 + 25569:.10f}"},
    {"GPS time": lambda t: f"{t + datetime.timedelta(seconds=18):%H:%M:%S}"},
    {"GPST": lambda t: f"{t + datetime.timedelta(seconds=18):%Y-%m-%d %H:%M:%S}"},
    {"week": lambda t: 2148, "tow": lambda t: (t.timestamp() - 315964800 + 18) % 604800},
    {"time": lambda t: t.astimezone(datetime.timezone(datetime.timedelta(hours=-3))).isoformat()},
]


def dms(angle):
    return f"{int(angle)}°{int(angle % 1 * 60)}'{angle * 3600 % 60:.5f}"


PLACES = [
    lambda x, y: {"lon": -x, "lat": -y},
    lambda x, y: {"Longitude (°W)": x, "Latitude (°S)": y},
    lambda x, y: {"Länge": -x, "Breite": -y},
    lambda x, y: {"lon": x, "E/W": ["W"] * len(x), "lat": y, "N/S": ["S"] * len(y)},
    lambda x, y: {"lon": [f"{a:.8f}W" for a in x], "lat": [f"{a:.8f} S" for a in y]},
    lambda x, y: {"lon": [dms(a) + "W" for a in x], "lat": [dms(a) + "S" for a in y]},
    lambda x, y: {"Longitud Oeste": x, "Latitud Sur": y},
    lambda x, y: {
        "lon_deg": -(x // 1),
        "lon_min": x % 1 * 60,
        "lat_deg": -(y // 1),
        "lat_min": y % 1 * 60,
    },
    lambda x, y: {"pituus": -x, "leveys": -y},
]


def test_tracks_are_right_or_refused(tmp_path):
    line, seconds, outcomes = made.pulseekko(tmp_path), np.arange(0, 300, 2), []
    times = [START + datetime.timedelta(seconds=int(own)) for own in seconds]
    for seed in range(200):
        rng = np.random.default_rng(seed)
        columns = PLACES[rng.integers(len(PLACES))](70.31 + 0 * seconds, 33.11 + 5e-6 * seconds)
        for name, form in CLOCKS[seed % len(CLOCKS)].items():
            columns[name] = [form(own) if callable(form) else f"{own:{form}}" for own in times]
        try:
            (found,) = firnline.import_radar(
                line, positions=written(tmp_path / "a.csv", columns, rng)
            )
        except firnline.FirnlineError as error:
            assert "Set " in str(error), seed
            outcomes.append(False)
            continue
        assert found.longitude == approx(-70.31), seed
        assert found.latitude == approx(-33.11 - 5e-6 * (120 + np.arange(20)), abs=2e-7), seed
        outcomes.append(True)
    assert np.mean(outcomes) > 0.7


@pytest.mark.parametrize(
    ("text", "depths"),
    [
        ("lon,lat,thickness\n10,70,5\n11,70,6\n12,70,8\n33,210,19", [5, 6, 8]),
        ("id,lon,lat,depth\na,10,70,5\nb,11,70,6\nc,12,70,8\nMittelwert,11,70,6.3", [5, 6, 8]),
        ("lon,lat,depth,valid\n10,70,5,1\n11,70,6,0\n12,70,8,1", [5, 8]),
        ("lon,lat,depth,status\n10,70,5,ok\n11,70,6,bad\n12,70,8,ok", [5, 8]),
        ("lon,lat,depth,twt\n10,70,328.1,1190\n11,70,656.2,2380", [100, 200]),
        ("lon,lat,surface,bed,thickness\n10,70,900,800,0.1\n11,70,900,700,0.2", [100, 200]),
        ("lon,lat,snow depth,ice thickness\n10,70,2,100\n11,70,3,200", [100, 200]),
        ("lon,lat,depth\n10,70,100\n11,70,999\n12,70,120", [100, 120]),
        ("lon,lat,depth\n10,70,900\n11,70,999\n12,70,1100", [900, 999, 1100]),
        ('"lon" "lat" "depth"\n"1" 10.7 46.8 100\n"2" 10.8 46.8 110', [100, 110]),
        ("lon,lat,debris thickness,ice depth\n10,70,0.5,100\n11,70,0.6,200", [100, 200]),
        ("lon,lat,thickness,unit\n10,70,100,ft\n11,70,200,ft", [30.48, 60.96]),
        ("# nodata = 888\nlon,lat,depth\n10,70,700\n11,70,888\n12,70,800", [700, 800]),
        ("lon,lat,surface,bed\n10,70,3000,2900\n11,70,3000,0\n12,70,3000,2890", [100, 110]),
        ("lon,lat,top elev,bed (m below sea level)\n10,70,100,200\n11,70,100,300", [300, 400]),
        ("lon,lat,depth\n10,70,5\n#11,70,6\n12,70,8", [5, 8]),
    ],
)
def test_other_columns_bear_witness(tmp_path, text, depths):
    (tmp_path / "a.csv").write_text(text)
    assert firnline.import_picks(tmp_path / "a.csv")["depth_m"] == approx(depths, abs=0.01)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("x,y,z\n520000,8669000,1400\n520010,8669000,1410", "may be 'z'"),
        ("x,y,depth\n520.0,8669.0,5\n520.1,8669.1,6", "in kilometres"),
        ("x,y,depth\n8669000,520000,5\n8669010,520010,6", "changed places"),
        ("lon,lat,water_depth,ice_draft\n10,70,500,100\n11,70,510,110", "no column is known"),
        ("lon,lat,bed depth (m a.s.l.)\n10,70,2900\n11,70,2910", "no column is known"),
        ("lon,lat,thickness (m w.e.)\n10,70,5\n11,70,6", "no column is known"),
        ("# All depths in feet\nlon,lat,depth\n10,70,5\n11,70,6", "says 'in feet'"),
        ("lon,lat,depth\n10,70,100 ft\n11,70,110 ft", "text such as '100 ft'"),
        ("lon,lat,depth (samples)\n10,70,5\n11,70,6", "'samples', which is no unit"),
        ("lon,lat,depth\n10,70,5\n11,70,-6\n12,70,-7\n13,70,8", "2 negative values"),
        ("lon,lat,surface,bed,thickness\n10,70,900,800,50\n11,70,900,700,90", "above its bed"),
        ("lon,lat,depth [m],twt [ns]\n10,70,5,3e-7\n11,70,6,4e-7", "which is no twtt"),
    ],
)
def test_what_no_column_settles_is_asked(tmp_path, text, said):
    (tmp_path / "a.csv").write_text(text)
    with pytest.raises(firnline.FirnlineError, match=said):
        firnline.import_picks(tmp_path / "a.csv", crs="EPSG:32633")
