"""Each algorithm's own example, timed in a plain script and inside qgis_process."""

import doctest
import inspect
import json
import os
import subprocess
import sys
import time
from pathlib import Path

from scale import PROGRAM

import firnline


def time_examples(host, names):
    """In a folder of the host's own. Imports are not counted."""
    import scipy.signal  # noqa: F401

    seconds, home = {}, Path.cwd()
    for name in names:
        os.makedirs(folder := home / host / name)
        os.chdir(folder)
        if name != "sample_survey":
            Path("survey").symlink_to(home / "survey")
        text = inspect.getdoc(getattr(firnline, name))
        example = doctest.DocTestParser().get_doctest(text, {"firnline": firnline}, name, None, 0)
        start = time.perf_counter()
        failed = doctest.DocTestRunner(verbose=False).run(example).failed
        seconds[name] = float("nan") if failed else time.perf_counter() - start
    (home / f"{host}.json").write_text(json.dumps(seconds))


def main(names):
    firnline.sample_survey("survey")
    for host, command in (("script", [sys.executable, "timed.py"]), ("qgis", [PROGRAM, "list"])):
        Path("timed.py").write_text(
            f"import os, sys\nsys.path[:0] = {sys.path[:1]}\nimport hosts\n"
            f"try: hosts.time_examples({host!r}, {names})\nfinally: os._exit(0)\n"
        )
        startup = os.environ | {"PYQGIS_STARTUP": str(Path("timed.py").absolute())}
        subprocess.run(command, check=True, capture_output=True, env=startup)
    plain, inside = (json.loads(Path(f"{host}.json").read_text()) for host in ("script", "qgis"))
    print("| example | script | QGIS | ratio |\n|---|---|---|---|")
    for name, seconds in plain.items():
        print(f"| {name} | {seconds:.2f} s | {inside[name]:.2f} s | {inside[name] / seconds:.2f} |")


if __name__ == "__main__":
    main(sys.argv[1:] or list(firnline.WORKFLOWS))
