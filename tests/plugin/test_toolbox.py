import ast
import importlib
import re
import runpy
from enum import Enum
from functools import reduce

import pytest
from pytest import approx
from qgis import core

import firnline
from firnline.processing_provider.core.algorithm import Algorithm
from firnline.processing_provider.core.compat import tr
from firnline.workflows.core.declaration import declaration_of
from firnline.workflows.core.outputs import Result
from support.qgis_app import columns, make_layer

pytestmark = pytest.mark.usefixtures("run")


@pytest.mark.parametrize("name", firnline.WORKFLOWS)
def test_each_algorithm_explains_itself(name):
    algorithm = Algorithm(declaration_of(name)).create()
    assert "{" not in algorithm.shortHelpString()
    assert len(algorithm.tags()) > 3
    assert algorithm.shortDescription().endswith(".")
    assert all(p.help() for p in algorithm.parameterDefinitions() if not p.isDestination())
    assert {d.id for d in declaration_of(name).parameters.values() if isinstance(d, Result)} <= {
        o.name() for o in algorithm.outputDefinitions()
    }


def test_the_reference_is_current(root):
    script = runpy.run_path(str(root / "scripts/build_reference.py"))
    for make, page in (("reference", "algorithms"), ("python_page", "python")):
        assert script[make]() == (root / f"docs/{page}.md").read_text(), "run scripts/generate"


def test_the_manuals_links_lead_somewhere(root):
    for page in (root / "README.md", *(root / "docs").glob("*.md")):
        for target in re.findall(r"\]\((?!http)([^)#]+)", page.read_text()):
            assert (page.parent / target).exists(), (page.name, target)


def test_the_manual_names_only_settings_and_algorithms_that_exist(root, run):
    texts = set(runpy.run_path(str(root / "scripts/extract_texts.py"))["short_texts"]())
    provider = core.QgsApplication.processingRegistry().providerById("firnline")
    texts |= {own.displayName() for own in provider.algorithms()} | {"columns"}
    for page in ("tutorial", "dock", "walkthroughs", "troubleshooting", "impdar"):
        text = " ".join(
            re.sub(r"(?s)```.*?```", "", (root / f"docs/{page}.md").read_text()).split()
        )
        named = {name for name in re.findall(r"\*+([^*]+?)\*+", text) if "→" not in name}
        assert named and named <= texts, (page, named - texts)


def test_german_is_loaded_and_has_every_name_and_label(root, run):
    texts, settings = (
        runpy.run_path(str(root / "scripts/extract_texts.py"))["short_texts"](),
        core.QgsSettings(),
    )
    settings.setValue("locale/overrideFlag", True)
    settings.setValue("locale/userLocale", "de_CH")
    plugin = firnline.classFactory(None)
    settings.remove("locale")
    try:
        assert tr("Firn correction") == "Firnkorrektur"
        with pytest.raises(core.QgsProcessingException, match="ist keine Radarmessung: Das Feld"):
            run(
                "processradar",
                INPUT=make_layer("LineString", "EPSG:4326", ["LineString (0 0, 1 1)"], name="a"),
            )
        assert [
            text for text in texts if not plugin.translator.translate("Firnline", text.encode())
        ] == []
    finally:
        plugin.unload()
    assert tr("Firn correction") == "Firn correction"


def test_only_selected_features_are_used(run):
    layer = make_layer("Point", "EPSG:4326", [(10, 60), (11, 60)], twtt_ns=[1000.0, 2000.0])
    core.QgsProject.instance().addMapLayer(layer).selectByIds([2])
    import processing

    context = core.QgsProcessingContext()
    context.setProject(core.QgsProject.instance())
    given = {
        "INPUT": core.QgsProcessingFeatureSourceDefinition(layer.id(), True),
        "OUTPUT": "TEMPORARY_OUTPUT",
    }
    assert columns(processing.run("firnline:depthconvert", given, context=context)["OUTPUT"])[
        "depth_m"
    ] == approx([168.1])
    core.QgsProject.instance().clear()


def unscoped_enums(tree, names):
    """Members that are reached through a Qt class and not their enum, which Qt 6 refuses."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Attribute) and re.fullmatch(r"[\w.]+", text := ast.unparse(node)):
            first, *middle, last = text.split(".")
            owner = reduce(lambda item, name: getattr(item, name, None), middle, names.get(first))
            value = getattr(owner, last, None)
            is_member = isinstance(value, (int, Enum)) and type(value) not in (int, bool)
            if is_member and type(owner).__name__ == "wrappertype":
                yield text


def test_the_source_is_spelled_for_qt6(root):
    assert list(unscoped_enums(ast.parse("core.QgsWkbTypes.Point"), {"core": core}))
    for path in (*(root / "plugin").rglob("*.py"), *(root / "processing_provider").rglob("*.py")):
        parts = path.relative_to(root).with_suffix("").parts
        module, text = importlib.import_module(".".join(["firnline", *parts])), path.read_text()
        assert not list(unscoped_enums(ast.parse(text), vars(module))), path
        assert not re.search(r"PyQt5|\.exec_\(|QRegExp|QDesktopWidget", text), path
