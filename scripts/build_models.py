"""Write the bundled models. Run it under the oldest QGIS, whose files the newer ones read."""

from __future__ import annotations

import sys
from pathlib import Path

from qgis import core
from qgis.PyQt.QtCore import QPointF
from qgis.testing import start_app

from firnline.geophysics.constants import PLATFORMS
from firnline.processing_provider.core.algorithm import MANUAL_SCHEME
from firnline.processing_provider.provider import FirnlineProvider
from firnline.workflows.core.inputs import heights

Source = core.QgsProcessingModelChildParameterSource
Kind = core.QgsProcessing.SourceType
MODELS = Path(__file__).parents[1] / "processing_provider" / "models"


class Model:
    def __init__(self, name: str, description: str) -> None:
        self.model = core.QgsProcessingModelAlgorithm(name, "Whole workflows", "workflows")
        self.help = {"ALG_DESC": description, "SHORT_DESCRIPTION": description.split(". ")[0]}
        self.help["HELP_URL"] = f"{MANUAL_SCHEME}:tutorial.md#all-at-once"
        self.order: list[str] = []

    def input(self, definition, help: str):
        component = core.QgsProcessingModelParameter(definition.name())
        component.setPosition(QPointF(130, 60 + 85 * len(self.order)))
        definition.setHelp(help)
        self.model.addModelParameter(definition, component)
        self.order.append(definition.name())
        self.help[definition.name()] = help
        return Source.fromModelParameter(definition.name())

    def step(self, algorithm: str, outputs: dict[str, str], **parameters):
        """Add a child. Returns a function from an output's id to a source for later steps."""
        child = core.QgsProcessingModelChildAlgorithm(f"firnline:{algorithm}")
        child.setChildId(algorithm)
        child.setDescription(child.algorithm().displayName())
        top = 60 + 125 * len(self.model.childAlgorithms())
        child.setPosition(QPointF(480, top))
        definitions = child.algorithm().parameterDefinitions()
        defaults = {d.name(): d.defaultValue() for d in definitions if d.defaultValue() is not None}
        for name, value in {**defaults, **parameters}.items():
            child.addParameterSources(
                name, [value if isinstance(value, Source) else Source.fromStaticValue(value)]
            )
        shown = {}
        for row, (name, label) in enumerate(outputs.items()):
            shown[label] = output = core.QgsProcessingModelOutput(label, label)
            output.setChildId(algorithm)
            output.setChildOutputName(name)
            output.setPosition(QPointF(820, top + 45 * row))
        child.setModelOutputs(shown)
        self.model.addChildAlgorithm(child)
        return lambda name="OUTPUT": Source.fromChildOutput(algorithm, name)

    def save(self, file: str) -> None:
        self.model.setHelpContent(self.help)
        self.model.setParameterOrder(self.order)
        self.model.updateDestinationParameters()
        valid, problems = self.model.validate()
        if not valid or not self.model.toFile(str(MODELS / file)):
            sys.exit(f"{file}: {problems}")


def map_inputs(model: Model) -> dict:
    return {
        "DEM": model.input(
            core.QgsProcessingParameterRasterLayer("DEM", "Surface elevation (DEM)", optional=True),
            "Without it, the surveyed heights are used.",
        ),
        "OUTLINE": model.input(
            core.QgsProcessingParameterFeatureSource(
                "OUTLINE", "Glacier outline", [Kind.TypeVectorPolygon], optional=True
            ),
            "The surfaces are cut to it.",
        ),
    }


def layer_count(model: Model, default: int):
    return model.input(
        core.QgsProcessingParameterNumber(
            "LAYER_COUNT", "Number of internal layers", defaultValue=default, minValue=0
        ),
        "Tracked besides the bed.",
    )


SURFACES = {
    "OUTPUT": "Depth",
    "UNCERTAINTY": "Uncertainty",
    "ELEVATION": "Elevation",
    "CONTOURS": "Contours",
    "REPORT": "Surface report",
}


def radar() -> None:
    model = Model(
        "Radar traverse to layer and bed surfaces",
        "From a folder of radar lines, from the ground or the air, to surfaces of the layers and "
        "the bed. A density log corrects them for firn. Every step runs with its defaults. To "
        "change one, open the model in the designer or run the steps singly.",
    )
    folder = core.QgsProcessingParameterFile.Behavior.Folder
    files = model.input(
        core.QgsProcessingParameterFile("INPUT", "Folder of radar files", folder),
        "With the GPS file beside each line.",
    )
    log = model.input(
        core.QgsProcessingParameterFile("DENSITY", "Density log", optional=True),
        "Depth and density, as text or a workbook. Leave it out on bare ice.",
    )
    maps = map_inputs(model)
    layers = layer_count(model, 3)
    platform = model.input(
        core.QgsProcessingParameterEnum(
            "PLATFORM", "Recorded from", PLATFORMS, defaultValue="auto", usesStaticStrings=True
        ),
        "The ground, or the air. auto goes by the files and their echoes.",
    )
    held = heights()
    maps["HEIGHTS"] = model.input(
        core.QgsProcessingParameterEnum(
            "HEIGHTS", held.label, list(held.options), defaultValue="auto", usesStaticStrings=True
        ),
        "The picks' own if the glacier has changed since the DEM; the DEM's if the GPS is wrong.",
    )
    firn = model.step(
        "firncorrection",
        {"OUTPUT": "Velocity model", "REPORT": "Firn report"},
        INPUT=log,
        BARE_ICE=True,
    )
    raw = model.step("importradar", {}, INPUT=files)
    lines = model.step(
        "processradar",
        {"OUTPUT": "Traverse"},
        INPUT=raw(),
        VELOCITY_MODEL=firn(),
        PLATFORM=platform,
    )
    picks = model.step(
        "trackhorizons",
        {"REPORT": "Tracking report"},
        INPUT=lines(),
        TARGET="both",
        LAYER_COUNT=layers,
    )
    depths = model.step(
        "depthconvert",
        {"OUTPUT": "Picks"},
        INPUT=picks(),
        VELOCITY_MODEL=firn(),
        DEM=maps["DEM"],
        HEIGHTS=maps["HEIGHTS"],
    )
    moved = model.step(
        "relocatepicks",
        {},  # a further output would be one more that scripts must name
        INPUT=depths(),
        **maps,
    )
    model.step("gridsurface", SURFACES, INPUT=moved(), **maps)
    model.save("radar_traverse.model3")


def dated_layers() -> None:
    model = Model(
        "Traverse to dated layers",
        "From a folder of radar lines and an ice core to dated layers and their accumulation. The "
        "lines are tied to the core's log, and so to its depth scale. A second core checks the "
        "tracking between the two. Read the tie's p-value before using the ages.",
    )
    files = model.input(
        core.QgsProcessingParameterFile(
            "INPUT", "Folder of radar files", core.QgsProcessingParameterFile.Behavior.Folder
        ),
        "With the GPS file beside each line.",
    )

    def table(name: str, label: str, help: str, optional: bool = False):
        return model.input(core.QgsProcessingParameterFile(name, label, optional=optional), help)

    def place(name: str, label: str):
        point = core.QgsProcessingParameterPoint(name, label, optional=True)
        return model.input(point, "Unless its tables give it.")

    density = table("DENSITY", "Density log", "Depth and density, as text or a workbook.")
    log = table("REFERENCE", "Core log", "Depth with ECM, DEP, sulphate or density.")
    ages = table("AGES", "Depth–age table", "Of the same core.")
    places = {"LOCATION": place("LOCATION", "Location of the core")}
    second_log = table("SECOND_REFERENCE", "Log of a second core", "Like the first.", True)
    second_ages = table("SECOND_AGES", "Depth–age table of a second core", "Like the first.", True)
    places["SECOND_LOCATION"] = place("SECOND_LOCATION", "Location of the second core")
    year = model.input(
        core.QgsProcessingParameterNumber(
            "SURVEY_YEAR",
            "Year of the radar survey",
            core.QgsProcessingParameterNumber.Type.Double,
            optional=True,
        ),
        "For tables in calendar years, BP or b2k.",
    )
    layers = layer_count(model, 8)
    firn = model.step("firncorrection", {}, INPUT=density)
    raw = model.step("importradar", {}, INPUT=files)
    lines = model.step("processradar", {"OUTPUT": "Traverse"}, INPUT=raw(), VELOCITY_MODEL=firn())
    picks = model.step("trackhorizons", {}, INPUT=lines(), TARGET="both", LAYER_COUNT=layers)
    tied = model.step(
        "tieradar",
        {"OUTPUT": "Tied velocity model", "MATCHES": "Matches", "REPORT": "Tie report"},
        INPUT=lines(),
        REFERENCE=log,
        SECOND_REFERENCE=second_log,
        VELOCITY_MODEL=firn(),
        PICKS=picks(),
        **places,
    )
    depths = model.step("depthconvert", {}, INPUT=picks(), VELOCITY_MODEL=tied())
    model.step(
        "datehorizons",
        {"OUTPUT": "Dated picks", "REPORT": "Dating report"},
        INPUT=depths(),
        AGES=ages,
        SECOND_AGES=second_ages,
        SURVEY_YEAR=year,
        VELOCITY_MODEL=tied(),
        **places,
    )
    model.save("dated_layers.model3")


def seismic() -> None:
    model = Model(
        "Seismic shots to bed surface",
        "From a folder of shot records to bed points with their dips, and a bed surface that "
        "honours both. Positions come from the records' headers.",
    )
    folder = core.QgsProcessingParameterFile.Behavior.Folder
    files = model.input(
        core.QgsProcessingParameterFile("INPUT", "Folder of shot records", folder),
        "SEG-2, SEG-Y or Seismic Unix.",
    )
    crs = model.input(
        core.QgsProcessingParameterCrs("CRS", "Coordinate reference system", optional=True),
        "Of the coordinates in the headers.",
    )
    firn = model.input(
        core.QgsProcessingParameterFeatureSource(
            "FIRN", "Firn profile", [Kind.TypeVector], optional=True
        ),
        "From 'Seismic refraction'. Leave it out on bare ice.",
    )
    maps = map_inputs(model)
    picks = model.step("pickarrivals", {"OUTPUT": "Arrivals"}, INPUT=files, CRS=crs)
    bed = model.step(
        "beddip",
        {"OUTPUT": "Bed points", "REPORT": "Dip report"},
        INPUT=picks(),
        SHOTS=picks("SHOTS"),
        FIRN=firn,
        DEM=maps["DEM"],
    )
    model.step("gridsurface", SURFACES, BED_POINTS=bed(), **maps)
    model.save("seismic_shots.model3")


def core_tie() -> None:
    model = Model(
        "CDP gather to core-tied permittivity log",
        "From a radar gather and a density log to permittivity at depths tied to the core. "
        "This is the chain of Travassos et al. 2022. Read the tie's p-value before using it.",
    )
    gather = model.input(
        core.QgsProcessingParameterFile("INPUT", "Gather"), "A CMP or WARR radar file."
    )
    log = model.input(
        core.QgsProcessingParameterFile("DENSITY", "Density log"), "From a core beside the gather."
    )
    velocity = model.step(
        "cdpvelocity", {"REPORT": "Velocity report"}, INPUT=gather, MIXING="maxwell_garnett"
    )
    model.step(
        "dtwtie", {"OUTPUT": "Tied log", "REPORT": "Tie report"}, INPUT=velocity(), REFERENCE=log
    )
    model.save("core_tie.model3")


if __name__ == "__main__":
    start_app()
    provider = FirnlineProvider()
    provider.register()
    radar()
    dated_layers()
    seismic()
    core_tie()
