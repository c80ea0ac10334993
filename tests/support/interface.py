"""What Firnline offers to scripts: Python names with their arguments, and the algorithms."""

import inspect
import pkgutil
from importlib import import_module

from qgis import core

import firnline


def arguments(thing):
    """Their names in order, with a star after each that may be left out."""
    try:
        parameters = inspect.signature(thing).parameters.values()
    except (TypeError, ValueError):
        return []
    return [
        own.name + "*" * (own.default is not own.empty or "VAR" in own.kind.name)
        for own in parameters
    ]


def python_names():
    found = {
        f"firnline:{name}": getattr(firnline, name) for name in getattr(firnline, "__all__", ())
    }
    for package in map(import_module, ("firnline.formats", "firnline.geophysics")):
        for _, module, _ in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
            found |= {
                f"{module}:{name}": thing
                for name, thing in vars(import_module(module)).items()
                if getattr(thing, "__module__", None) == module and callable(thing)
            }
    for name, thing in list(found.items()):
        members = vars(thing) if inspect.isclass(thing) else ()
        stored = getattr(thing, "__dataclass_fields__", ())
        found |= {f"{name}.{own}": getattr(thing, own) for own in members if own not in stored}
    return {
        name: arguments(own) for name, own in found.items() if ":_" not in name and "._" not in name
    }


def algorithms():
    """For each, what it takes and gives, and the parameters that it cannot do without."""
    found, optional = {}, core.QgsProcessingParameterDefinition.Flag.FlagOptional
    for algorithm in core.QgsApplication.processingRegistry().providerById("firnline").algorithms():
        parameters = algorithm.parameterDefinitions()
        offered = [own.name() for own in (*parameters, *algorithm.outputDefinitions())]
        offered += [
            f"{own.name()}={o}" for own in parameters for o in getattr(own, "options", list)()
        ]
        for own in getattr(algorithm, "declared", {}).values():
            fields = own.schema.fields.split() if hasattr(own, "schema") else ()
            offered += [f"{own.id}.{field}" for field in fields]
        needed = [
            p.name() for p in parameters if not p.flags() & optional and p.defaultValue() is None
        ]
        found[f"algorithm {algorithm.id()}"] = {"offered": sorted(set(offered)), "needed": needed}
    return found
