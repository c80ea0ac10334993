"""One file an algorithm: its declaration, and the function of the same name that does its steps.

QGIS reads every declaration as it starts, so a function imports its science when it is called.
"""

from pathlib import Path

WORKFLOWS = tuple(sorted(path.stem for path in Path(__file__).parent.glob("[a-z]*.py")))
