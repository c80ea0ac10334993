"""The rules that hold the tree together."""

import ast
import re
import sys

import pytest

import firnline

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
            assert name == "legacy.forwarder" or name.split(".")[0] in (
                allowed if relative else OUTSIDE[layer] | sys.stdlib_module_names
            ), (path, name)
            assert layer == "legacy" or not name.startswith("legacy.") or "forwarder" in name
            assert "pyplot" not in name
            assert layer == "plugin" or not name.startswith("qgis.gui")


def test_an_algorithm_is_its_declarations_and_one_call(root):
    files = [
        p for p in (root / "processing_provider").glob("*/[a-z]*.py") if p.parent.name != "core"
    ]
    assert sorted(path.stem for path in files) == sorted(firnline.WORKFLOWS)
    for path in files:
        (execute,) = (
            n for n in ast.walk(ast.parse(path.read_text())) if isinstance(n, ast.FunctionDef)
        )
        calls = [
            n.func.id for n in ast.walk(execute) if isinstance(getattr(n, "func", 0), ast.Name)
        ]
        assert calls.count(path.stem) == 1, path
        assert execute.end_lineno - execute.lineno < 40, path


def test_no_two_modules_import_each_other(root):
    files = [path for layer in LAYERS for path in (root / layer).rglob("[a-z]*.py")]
    names = {".".join(path.relative_to(root).with_suffix("").parts): path for path in files}
    uses = {
        name: {m for _, used in imports(path, root) for m in (used, used.rpartition(".")[0])}
        for name, path in names.items()
        if name.startswith(("processing_provider.core.", "workflows."))
    }
    assert [(a, b) for a in uses for b in uses[a] if a in uses.get(b, ())] == []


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
