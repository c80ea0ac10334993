"""QGIS's own programs, in a clean profile that knows nothing of the checkout."""

import json
import os
import shutil
import subprocess
import sys

QGIS_PROCESS = shutil.which("qgis_process.bin") or "qgis_process"
OFFLINE = (
    "[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n"
    "[app]\nnews-feed\\items\\httpsfeedqgisorg\\disabled=true\n"
)


def build_zip(root, folder, *options):
    command = [sys.executable, root / "scripts/package", folder, *options]
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout.strip()


def call(folder, *command, most_s=240, **variables):
    """The program's output. Its profile is under `folder`."""
    own = {
        name: value
        for name, value in os.environ.items()
        if name not in ("PYTHONPATH", "QGIS_PLUGINPATH")
    }
    own.update(QGIS_CUSTOM_CONFIG_PATH=folder, PATH=f"/usr/bin:{own['PATH']}", **variables)
    done = subprocess.run(
        command, env=own, cwd=folder, capture_output=True, text=True, timeout=most_s
    )
    said = (done.stdout + done.stderr).partition("Extension modules:")[0]  # a crash lists them all
    assert done.returncode == 0, said[-4000:]
    return done.stdout


def in_the_desktop(root, work, scenario, **variables):
    """What a script of `tests/support` saw in the real desktop."""
    (settings := work / "profiles/default/QGIS").mkdir(parents=True, exist_ok=True)
    (settings / "QGIS3.ini").write_text(OFFLINE)
    (start := work / "start.py").write_text(
        f"import sys\nsys.path.append({str(root / 'tests')!r})\nimport support.{scenario}\n"
    )
    desktop = ("qgis", "--nologo", "--noversioncheck", "--profiles-path", work, "--code", start)
    variables.update(QT_QPA_PLATFORM="xcb", WORK=work, ZIP=build_zip(root, work))
    call(work, "xvfb-run", "-a", "-s", "-screen 0 1400x900x24", *desktop, **variables)
    found = json.loads((work / "seen.json").read_text())
    assert not found["errors"], found["errors"][0]
    return found
