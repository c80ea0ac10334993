"""QGIS's own programs, in a clean profile that knows nothing of the checkout."""

import os
import shutil
import subprocess
import sys

QGIS_PROCESS = shutil.which("qgis_process.bin") or "qgis_process"


def build_zip(root, folder, *options):
    command = [sys.executable, root / "scripts/package", folder, *options]
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout.strip()


def call(folder, *command, **variables):
    """The program's output. Its profile is under `folder`."""
    own = {
        name: value
        for name, value in os.environ.items()
        if name not in ("PYTHONPATH", "QGIS_PLUGINPATH")
    }
    own.update(QGIS_CUSTOM_CONFIG_PATH=folder, PATH=f"/usr/bin:{own['PATH']}", **variables)
    done = subprocess.run(command, env=own, cwd=folder, capture_output=True, text=True, timeout=240)
    assert done.returncode == 0, done.stdout[-2000:] + done.stderr[-2000:]
    return done.stdout
