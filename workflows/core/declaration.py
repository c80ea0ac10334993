"""`@workflow`: the one declaration of an algorithm, and the function's door from Python."""

from __future__ import annotations

import inspect
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import wraps
from importlib import import_module
from itertools import starmap
from typing import Any, TypeVar, cast

from ...geophysics.feedback import transcribed
from ...geophysics.wording import Wording, worded_as
from .. import WORKFLOWS
from .inputs import Parameter
from .outcome import Outcome
from .outputs import FolderOutput, Output

F = TypeVar("F", bound=Callable[..., Any])
# In the order of the work. The toolbox sorts by name, hence the numbers.
GROUPS = {
    "sample": "0 Sample data",
    "radar": "1 Radar lines",
    "velocity": "2 Velocity and depth",
    "seismic": "3 Seismic sounding",
    "cores": "4 Ice cores",
    "surfaces": "5 Surfaces",
}
_SECTION = re.compile(r"\n\n(?=\w+\n-+\n)")


@dataclass(frozen=True)
class Declaration:
    """`parameters` are the dialog's inputs and outputs, in order and by id."""

    function: Callable[..., Any]
    title: str
    group: str
    keywords: str
    writing: float
    parameters: Mapping[str, Parameter]

    @property
    def name(self) -> str:
        return self.function.__name__

    @property
    def id(self) -> str:
        return self.name.replace("_", "")

    @property
    def paragraphs(self) -> list[str]:
        """Those of the docstring that come before its first section."""
        summary = _SECTION.split(inspect.getdoc(self.function) or self.title)[0]
        return [" ".join(text.split()) for text in summary.split("\n\n")]

    def run(self, *arguments: Any, **named: Any) -> Any:
        """Refuse what is out of range, call the function, and put what it said into its report."""
        import numpy as np

        given = inspect.signature(self.function).bind(*arguments, **named)
        given.apply_defaults()
        for parameter in self.parameters.values():
            if parameter.keyword in given.arguments:
                parameter.check(given.arguments[parameter.keyword])
        with transcribed() as said, np.errstate(all="ignore"):
            found = self.function(*arguments, **named)
        if isinstance(found, Outcome):
            found.report.title = self.title
            inputs = (each for each in self.parameters.values() if not isinstance(each, Output))
            found.report.record(said, {p.label: given.arguments.get(p.keyword) for p in inputs})
        return found


def declaration_of(name: str) -> Declaration:
    return getattr(import_module(f"...{name}", __name__), name).declaration


class Spelling(Wording):
    """Names as Python has them. A parameter that is none of these is another algorithm's."""

    def __init__(self, parameters: Mapping[str, Parameter] | None = None) -> None:
        self.parameters = parameters or {}

    def algorithm(self, name: str) -> str:
        return f"`{name}`"

    def parameter(self, parameter: Parameter) -> str:
        return parameter.python

    def spelt(self, name: str) -> str:
        if name in WORKFLOWS:
            return self.algorithm(name)
        others = (declaration_of(other).parameters.get(name) for other in WORKFLOWS)
        found = self.parameters.get(name) or next(filter(None, others), None)
        return self.parameter(found) if found else f"{{{name}}}"


def _docstring(declaration: Declaration, python_only: Mapping[str, str]) -> str:
    """The function's own, with its arguments and its results put before its other sections."""
    arguments = inspect.signature(declaration.function).parameters
    taken = {name: python_only.get(name, "") for name in arguments}
    given: dict[str, str] = {}
    for each in (each for each in declaration.parameters.values() if each.keyword):
        is_result = isinstance(each, Output) and not isinstance(each, FolderOutput)
        (given if is_result else taken)[each.keyword] = f"{each.label}. {each.help} {each.form}"
    given |= {name: text for name, text in python_only.items() if name not in arguments}
    summary, *sections = _SECTION.split(inspect.getdoc(declaration.function) or "")
    made = [
        "\n".join([title, "-" * len(title), *starmap(_entry, texts.items())])
        for title, texts in (("Parameters", taken), ("Returns", given))
        if texts
    ]
    return Spelling(declaration.parameters).filled("\n\n".join([summary, *made, *sections]))


def _entry(name: str, text: str) -> str:
    """Wrapped by a pattern, since `textwrap` would add a tenth to the plugin's loading."""
    return "\n    ".join(re.findall(r"(\S.{0,91})(?: |$)", " ".join(f"{name} : {text}".split())))


def workflow(
    title: str, group: str, keywords: str, writing: float = 0.0, **declared: Parameter | str
) -> Callable[[F], F]:
    """Declare a function as an algorithm, with each parameter and output under its id.

    An argument or a result that only Python has stands under its keyword, as its help. `writing`
    is the share of the time that QGIS spends on the outputs.
    """

    def decorate(function: F) -> F:
        arguments = inspect.signature(function).parameters
        parameters: dict[str, Parameter] = {}
        for id, parameter in declared.items():
            if isinstance(parameter, str):
                continue
            if (argument := arguments.get(parameter.keyword)) and not isinstance(parameter, Output):
                parameter.optional = argument.default is not argument.empty
                parameter.default = argument.default if parameter.optional else None
            parameters |= {
                each.id: each for each in (parameter.with_id(id), *parameter.companions())
            }
        declaration = Declaration(function, title, group, keywords, writing, parameters)

        @wraps(function)
        def run(*arguments: Any, **named: Any) -> Any:
            with worded_as(Spelling(parameters)):
                return declaration.run(*arguments, **named)

        python_only = {name: text for name, text in declared.items() if isinstance(text, str)}
        run.__doc__ = _docstring(declaration, python_only)
        vars(run)["declaration"] = declaration
        return cast(F, run)

    return decorate
