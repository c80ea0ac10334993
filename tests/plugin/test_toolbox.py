import ast
import importlib
import re
import runpy
import sys
from enum import Enum
from functools import reduce
from string import Formatter
from types import ModuleType
from xml.etree import ElementTree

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


def test_german_is_loaded_and_has_every_label_help_and_message(root, run):
    extract = runpy.run_path(str(root / "scripts/extract_texts.py"))
    texts = [text for kind in ("short", "help", "message") for text in extract[f"{kind}_texts"]()]
    settings = core.QgsSettings()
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


def fields_of(template):
    found = [field for _, field, _, _ in Formatter().parse(template) if field is not None]
    return [field for field in found if not field.isdecimal() and field], len(found)


def test_every_message_is_a_template_that_fits_its_values_and_its_names(root):
    script = runpy.run_path(str(root / "scripts/extract_texts.py"))
    ids = {id for each in script["DECLARATIONS"] for id in each.parameters}
    # These are words of the field as well as ids.
    bare = re.compile(rf"(?<![\w{{])({'|'.join(ids - {'CRS', 'DEM'})})(?![\w}}])")
    found = list(script["calls"]((*script["SPEAKING"], "plugin"), script["WORDING"]))
    assert len(found) > 500
    for call, templates in found:
        where, name = ast.unparse(call), ast.unparse(call.func)
        assert "warnings" in name or not isinstance(call.args[0], (ast.JoinedStr, ast.BinOp)), where
        for template in templates:
            names, count = fields_of(template)
            assert set(names) <= {*ids, *firnline.WORKFLOWS}, where
            is_of_header = "TIMEWINDOW" in template or "DELAY" in template  # the files' own words
            assert not bare.search(template) or is_of_header, where
            values = next((given.elts for given in call.args if isinstance(given, ast.List)), [])
            if values and not any(isinstance(value, ast.Starred) for value in values):
                assert count - len(names) == len(values) or template == "{}.", where


def test_each_translation_takes_what_its_template_takes(root):
    for file in (root / "i18n").glob("*.ts"):
        for message in ElementTree.parse(file).iter("message"):
            source, translation = message.findtext("source"), message.findtext("translation")
            assert translation and fields_of(source) == fields_of(translation), source


def test_a_script_is_told_ids(run):
    with pytest.raises(core.QgsProcessingException, match="Give points as INPUT, or BED_POINTS"):
        run("gridsurface")
    with pytest.raises(core.QgsProcessingException, match="Run firnline:depthconvert first"):
        run("relocatepicks", INPUT=make_layer(twtt_ns=[1.0]))


def test_an_ice_velocity_that_is_typed_in_is_used_even_if_it_is_the_usual_one(run):
    firn = run("firncorrection", TEMPERATURE=-30, ACCUMULATION=0.2)["OUTPUT"]
    first = run("depthconvert", INPUT=make_layer(twtt_ns=[3000.0]), VELOCITY_MODEL=firn)["OUTPUT"]
    kept, solid = (
        columns(run("depthconvert", INPUT=first, **given)["OUTPUT"])["depth_m"]
        for given in ({}, {"ICE_VELOCITY": 168.1})
    )
    assert kept == approx(columns(first)["depth_m"], abs=0.1) and kept > 262
    assert solid == approx(252.15)


def test_the_manuals_one_file_is_a_whole_algorithm(root, run, monkeypatch):
    source = re.search(r"```python\n(.*?)```", (root / "docs/architecture.md").read_text(), re.S)[1]
    module = ModuleType("firnline.workflows.snow_load")
    module.__package__ = "firnline.workflows"
    monkeypatch.setitem(sys.modules, module.__name__, module)
    exec(source, vars(module))
    firn = run("firncorrection", BARE_ICE=True)["OUTPUT"]
    algorithm = Algorithm(module.snow_load.declaration).create()
    context, feedback = core.QgsProcessingContext(), core.QgsProcessingFeedback()
    found, worked = algorithm.run({"INPUT": firn, "DEPTH": 10}, context, feedback)
    assert worked and found["LOAD"] == approx(9.17)
    assert module.snow_load(firnline.firn_correction(bare_ice=True)).load_m == approx(0.917)
    assert "depth_m : Depth (m)." in module.snow_load.__doc__
