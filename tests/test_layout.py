"""The rules that hold the tree together."""

import ast
import re
import sys

import pytest

# Each layer may import those after it.
LAYERS = ["plugin", "processing_provider", "figures", "formats", "geophysics"]
OUTSIDE = {
    "plugin": {"numpy", "qgis"},
    "processing_provider": {"numpy", "qgis", "matplotlib"},
    "figures": {"numpy", "matplotlib"},
    "formats": {"numpy", "scipy", "osgeo"},
    "geophysics": {"numpy", "scipy"},
}


def imports(path, root):
    package = path.relative_to(root).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text(), feature_version=(3, 9))):
        if isinstance(node, ast.Import):
            yield from ((False, alias.name) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) - node.level + 1] if node.level else ()
            yield from (
                (node.level > 0, ".".join([*base, *filter(None, [node.module]), alias.name]))
                for alias in node.names
            )


@pytest.mark.parametrize("layer", LAYERS)
def test_imports_point_downwards(root, layer):
    allowed = set(LAYERS[LAYERS.index(layer) :]) - ({"formats"} if layer == "figures" else set())
    for path in (root / layer).rglob("*.py"):
        for relative, name in imports(path, root):
            assert name.split(".")[0] in (
                allowed if relative else OUTSIDE[layer] | sys.stdlib_module_names
            ), (path, name)
            assert "pyplot" not in name
            assert layer == "plugin" or not name.startswith("qgis.gui")


def test_pip_installs_every_package_that_needs_no_qgis(root):
    listed = set(
        re.findall(
            r'"(firnline\.[\w.]+)",', (root / "pyproject.toml").read_text().split("[tool.ruff]")[0]
        )
    )
    found = {
        ".".join(["firnline", *p.relative_to(root).parts[:-1]])
        for layer in LAYERS[2:]
        for p in (root / layer).rglob("__init__.py")
    }
    assert listed == found
