"""Put one fault at a time into geophysics/ and workflows/, and count those that the tests catch.

Usage: benchmarks/run mutation [COUNT [SEED [SECONDS]]]

Each fault meets the tests that run its line, quickest first, for up to SECONDS. So the share caught
is a lower bound. The simulators are left out, and so are messages and progress bars.
"""

import os
import random
import shutil
import subprocess
import sys
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from queue import Queue
from xml.etree import ElementTree

import coverage
from faults import faults_of

ROOT = Path(__file__).resolve().parents[1]
TESTS = ["tests/values", "tests/geophysics", "tests/workflows", "tests/processing_provider"]
PYTEST = [sys.executable, "-m", "pytest", "-q", "-p", "no:cacheprovider", "-m", "not slow"]
RECORDED = "test_recorded"
# These read a workflow's defaults and limits without running it.
DECLARED = [
    "tests/plugin/test_toolbox.py::test_the_reference_is_current",
    "tests/workflows/test_declarations.py",
]


def copy_of(folder):
    """A checkout of its own, under the package's name and beside the field data."""
    shutil.copytree(ROOT, folder / "firnline", ignore=shutil.ignore_patterns(".*", "overlays"))
    (folder / "shared").symlink_to(ROOT.parent / "shared")
    return folder / "firnline"


def pytest_in(tree, *arguments, **more):
    paths = {"PYTHONPATH": str(tree.parent), "QGIS_PLUGINPATH": str(tree.parent)}
    return subprocess.run(
        [*PYTEST, *arguments], cwd=tree, env=os.environ | paths, capture_output=True, **more
    )


def survey_tests(tree):
    """The tests that run each line of each file, and the seconds that each takes."""
    options = "--cov=geophysics --cov=workflows --cov-context=test --junitxml=times.xml"
    done = pytest_in(tree, *TESTS, "-n2", "--dist=loadfile", *options.split())
    if done.returncode:
        sys.exit(done.stdout.decode()[-6000:])
    seconds, runners = Counter(), defaultdict(lambda: defaultdict(set))
    for case in ElementTree.parse(tree / "times.xml").iter("testcase"):
        file = case.get("classname").replace(".", "/") + ".py"
        for name in (file, f"{file}::{case.get('name')}"):
            seconds[name] += float(case.get("time"))
    data = coverage.CoverageData(str(tree / ".coverage"))
    data.read()
    for path in data.measured_files():
        for line, contexts in data.contexts_by_lineno(path).items():
            for test, _, phase in (own.rpartition("|") for own in contexts if own):
                # What a fixture computes, any test of its file may check.
                name = test if phase == "run" else test.partition("::")[0]
                runners[str(Path(path).relative_to(tree))][line].add(name)
    return runners, seconds


def verdict(tree, fault, tests, budget_s):
    """The recorded results come last, so that they count only where no other test does."""
    path, intact = tree / fault.file, (tree / fault.file).read_text()
    path.write_text(fault.source())
    try:
        for name, is_recorded in (("caught", False), ("changed a recorded result", True)):
            own = [test for test in tests if (RECORDED in test) == is_recorded]
            if own and pytest_in(tree, "-x", *own, timeout=90 + 4 * budget_s).returncode:
                return name
    except subprocess.TimeoutExpired:
        return "caught"
    finally:
        path.write_text(intact)
    return "survived"


def main(count=200, seed=0, budget_s=40):
    runners, seconds = survey_tests(copy_of(Path.cwd() / "survey"))
    files = sorted(
        path for part in ("geophysics", "workflows") for path in (ROOT / part).rglob("*.py")
    )
    faults = [
        own for path in files if "simulation" not in path.parts for own in faults_of(path, ROOT)
    ]
    trees = Queue()
    for number in range(os.cpu_count()):
        trees.put(copy_of(Path.cwd() / f"{seed}-{number}"))

    def tried(fault):
        reached = {test for file, line in fault.reach(ROOT) for test in runners[file][line]}
        is_declared = fault.file.startswith("workflows") and not fault.is_in_a_body
        tests, spent_s = DECLARED * is_declared, 0.0
        for test in sorted(reached, key=lambda own: (seconds[own], own)):
            spent_s += seconds[test]
            tests += [test] * (spent_s < budget_s or RECORDED in test)
        tree = trees.get()
        found = verdict(tree, fault, tests, budget_s)
        trees.put(tree)
        print(f"{found}: {fault}", flush=True)
        return found

    with ThreadPoolExecutor(trees.qsize()) as pool:
        counts = Counter(pool.map(tried, random.Random(seed).sample(faults, count)))
    print(f"Of {count} faults drawn from {len(faults)}: {dict(counts)}")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
