"""Write docs/algorithms.md from the declarations, and docs/python.md from the docstrings."""

import inspect
import re
from pathlib import Path

import firnline
from firnline.processing_provider.core.definitions import default_of
from firnline.processing_provider.core.spelling import ByLabel
from firnline.workflows.core.declaration import GROUPS, declaration_of

DECLARATIONS = sorted(map(declaration_of, firnline.WORKFLOWS), key=lambda d: GROUPS[d.group])

HEAD = """# Algorithms

Made from the algorithms by `scripts/generate`. Run one as `firnline:<id>`. Parameters in *italics*
are under Advanced. Each table also has `<ID>_COLUMNS`, which [Formats](formats.md#tables) explains.
"""


def _row(declared) -> str:
    options, default = getattr(declared, "options", []), default_of(declared)
    value = ", ".join(f"`{option}`" for option in options) or (
        "" if default in (None, ()) else f"{default}"
    )
    name = f"*`{declared.id}`*" if declared.advanced else f"`{declared.id}`"
    text = f"{declared.label}. {declared.help}".strip()
    if schema := getattr(declared, "schema", None):
        text += f" Fields: {', '.join(f'`{field}`' for field in schema.fields.split())}."
    return f"| {name} | {text} | {value} |"


def reference() -> str:
    lines = [HEAD]
    for group, title in GROUPS.items():
        lines.append(f"## {title}\n")
        for declaration in (each for each in DECLARATIONS if each.group == group):
            parameters, shown = (
                declaration.parameters.values(),
                ByLabel(declaration.parameters).filled,
            )
            lines += [f"### {declaration.title}: `{declaration.id}`\n"]
            lines += [f"{shown(paragraph)}\n" for paragraph in declaration.paragraphs]
            lines += ["| parameter or output | meaning | default (the first) |", "|---|---|---|"]
            lines += [shown(_row(each)) for each in parameters if not each.id.endswith("_COLUMNS")]
            lines.append("")
    return "\n".join(lines)


PYTHON_HEAD = """# Python

Each algorithm is one function of `firnline`. These three recipes follow one another, on simulated
field files.

**A CMP gather gives the velocities, and radar lines become depths.**

```python
import firnline

survey = firnline.sample_survey("survey")
firn = firnline.cdp_velocity(survey / "cdp/cdp.DT1")
lines = firnline.process_radar(firnline.import_radar(survey / "traverse"), velocity_model=firn)
picks = firnline.track_horizons(lines, target="both", layer_count=5)
firnline.depth_convert(picks, velocity_model=firn).save("depths.csv")
```

**A core dates the layers, which give the accumulation.**

```python
core = (-65.5, 67.2)  # longitude and latitude
tied = firnline.tie_radar(lines, survey / "core/dep.csv", location=core, velocity_model=firn)
depths = firnline.depth_convert(picks, velocity_model=tied)
dated = firnline.date_horizons(depths, survey / "core/ages.csv", velocity_model=tied)
firnline.plot_section(lines, "sections", picks=dated)
```

**Seismic shots give the bed, and a map of it.**

```python
picked = firnline.pick_arrivals(survey / "seismic/reflection", crs="EPSG:32620")
points = firnline.bed_dip(picked.arrivals, picked.shots, velocity_m_s=3800)
bed = firnline.grid_surface(bed_points=points, cell_size_m=50)
bed.surface.plot().savefig("thickness.png")
```

## Inputs and errors

The rest of this page is made from the docstrings by `scripts/generate`. Use the names in it.
Names in `firnline.geophysics` and `firnline.formats` that a release offered go on working; those
that have been superseded give a `DeprecationWarning`.

| where a function takes | give it |
|---|---|
| a table | a path, a result, a DataFrame, or a dict of columns |
| lines | a `Traverse`, some `Radargram`s, or the path of a traverse layer |
| a velocity model | a result or a table; for several sites, a list of them |
| an outline or drawn lines | the path of a vector file; GeoJSON needs no GDAL |
| a raster | a path, or `Maps` |

Bad input raises `FirnlineError`. Warnings are `FirnlineWarning`s, and notes go to the logger
`firnline`. A `crs` is as in `"EPSG:3413"`. The examples run in a folder that holds the sample
survey. GDAL is needed for DEMs, GeoTIFF, contours, HDF5, netCDF, workbooks and GIS layers.
"""


def _markdown(text: str) -> str:
    """A docstring's sections as Markdown."""
    summary, *sections = re.split(r"\n(\w+)\n-+\n", text)
    parts = [summary.strip()]
    for title, body in zip(sections[::2], sections[1::2]):
        if title == "Examples":
            parts.append(f"```pycon\n{body.strip()}\n```")
        elif re.match(r"\w+ : ", body):
            listed = re.sub(r"(?m)^(\w+) : ", r"- `\1`: ", body.strip()).replace("\n    ", "\n  ")
            parts.append(f"{title}:\n\n{listed}")
        else:
            parts.append(f"{title}: {body.strip()}")
    return "\n\n".join(parts)


def _call(name: str, function) -> str:
    signature = inspect.signature(function)
    bare = [
        parameter.replace(annotation=parameter.empty)
        for parameter in signature.parameters.values()
        if parameter.name != "self"
    ]
    return f"{name}{inspect.Signature(bare)}"


def python_page() -> str:
    parts = [PYTHON_HEAD.strip()]
    for name in dict.fromkeys([*(each.name for each in DECLARATIONS), *firnline.__all__]):
        thing = getattr(firnline, name)
        parts.append(f"## {name}")
        parts += [] if inspect.isclass(thing) else [f"`{_call(name, thing)}`"]
        parts.append(_markdown(inspect.getdoc(thing)))
        methods = [
            "- `{}`: {}".format(
                _call(method, vars(thing)[method]),
                " ".join((vars(thing)[method].__doc__ or "").split()),
            ).rstrip(": ")
            for method in (
                "at",
                "plot",
                "figures",
                "contours",
                "to_pandas",
                "to_xarray",
                "html",
                "save",
            )
            if method in vars(thing)
        ]
        parts += ["\n".join(methods)] * bool(methods)
    return "\n\n".join(parts) + "\n"


if __name__ == "__main__":
    docs = Path(__file__).resolve().parents[1] / "docs"
    (docs / "algorithms.md").write_text(reference(), "utf-8")
    (docs / "python.md").write_text(python_page(), "utf-8")
