"""The rules that hold the tree together."""

import ast
import re
import sys
from graphlib import TopologicalSorter

import pytest

import firnline
from firnline.geophysics.firn.mixing import LAWS
from firnline.workflows.core.inputs import mixing_law

# Each layer may import those after it.
LAYERS = [
    "plugin",
    "processing_provider",
    "legacy",
    "workflows",
    "figures",
    "formats",
    "geophysics",
]
FORWARDING = ("legacy.forwarder", "legacy.offer_old_modules")
OUTSIDE = {
    "plugin": {"numpy", "matplotlib", "qgis", "processing", "PyQt6"},
    "processing_provider": {"numpy", "qgis", "matplotlib"},
    "legacy": {"numpy", "scipy"},
    "workflows": {"numpy", "scipy", "matplotlib"},
    "figures": {"numpy", "matplotlib"},
    "formats": {"numpy", "scipy", "osgeo", "pyproj"},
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
            assert name in FORWARDING or name.split(".")[0] in (
                allowed if relative else OUTSIDE[layer] | sys.stdlib_module_names
            ), (path, name)
            assert layer == "legacy" or not name.startswith("legacy.") or name in FORWARDING
            assert "pyplot" not in name
            assert path.parent.name != "cells" or not name.startswith("formats.columns")
            assert layer == "plugin" or not name.startswith("qgis.gui")


def test_no_modules_import_each_other_in_a_circle(root):
    """Imports inside functions, and those for types alone, count too."""
    files = [path for layer in LAYERS for path in (root / layer).rglob("[a-z]*.py")]
    names = {".".join(path.relative_to(root).with_suffix("").parts): path for path in files}
    uses = {
        name: {m for _, used in imports(path, root) for m in (used, used.rpartition(".")[0])}
        for name, path in names.items()
    }
    assert set(names) <= set(TopologicalSorter(uses).static_order())


def test_a_workflow_is_a_short_list_of_steps(root):
    for name in firnline.WORKFLOWS:
        module = ast.parse((root / f"workflows/{name}.py").read_text())
        (function,) = (node for node in module.body if getattr(node, "name", "") == name)
        steps = [n for n in function.body[1:] if not isinstance(n, (ast.Import, ast.ImportFrom))]
        assert function.end_lineno - steps[0].lineno < 55, name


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


def test_a_method_lists_all_its_arguments_and_gives_its_source(root):
    methods = 0
    for path in (root / "geophysics").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            text = ast.get_docstring(node) if isinstance(node, ast.FunctionDef) else None
            if text and "\nParameters\n" in text:
                listed = re.findall(r"(?m)^([\w, *]+) : ", text)
                taken = {each.arg for each in (*node.args.args, *node.args.kwonlyargs)}
                assert set(re.findall(r"\w+", " ".join(listed))) == taken - {"self"}, node.name
                assert "\nSources\n" in text, node.name
                methods += 1
    assert methods > 30


def test_every_mixing_law_is_offered():
    assert set(LAWS) == set(mixing_law().options)
