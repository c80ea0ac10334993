"""Two real lines, from file to a checked map in the desktop. Then QGIS is closed and all moved."""

import shutil

import pytest
from pytest import approx

from support.installed import in_the_desktop


@pytest.mark.slow
def test_everything_is_there_after_closing_and_moving(root, data, tmp_path):
    files = {
        "GROUND": next((data / "radar/juneau").glob("*.mat")),
        "AIR": next((data / "tracking/bed").glob("[Aa]laska*.mat")),
    }
    (tmp_path / "temporary").mkdir()
    made = in_the_desktop(root, tmp_path, "desktop_survey", TMPDIR=tmp_path / "temporary", **files)
    assert made["ground checked"] and made["air checked"]
    for rows in made["edits"].values():
        assert {"seed", "accepted"} <= {origin for _, origin, _ in rows}
        assert all((depth_m is None) == (origin == "erased") for _, origin, depth_m in rows)
    name, kinds = made["loaded"][-1]
    assert name == "Grid surfaces" and kinds == sorted(kinds, reverse=True) and len(set(kinds)) == 2

    shutil.rmtree(tmp_path / "temporary")
    (tmp_path / "survey").rename(tmp_path / "moved")
    found = in_the_desktop(root, tmp_path, "desktop_survey")
    assert len(found["valid"]) == 8 and all(found["valid"].values())
    assert found["lines"] == sorted(file.stem for file in files.values())
    assert (found["edits"], found["groups"]) == (made["edits"], made["groups"])
    assert found["dock"][:3] == made["dock"][:3]
    assert found["dock"][3] == approx(made["dock"][3])
