"""Write docs/algorithms.md from the algorithms' own declarations."""

from pathlib import Path

from firnline.processing_provider.core.algorithm import GROUPS
from firnline.processing_provider.provider import algorithm_classes

HEAD = """# Algorithms

Made from the algorithms by `scripts/generate`. Run one as `firnline:<id>`. Parameters in *italics*
are under Advanced. Each table also has `<ID>_COLUMNS`, which [Formats](formats.md#tables) explains.
"""


def _row(declared) -> str:
    options, default = getattr(declared, "options", []), getattr(declared, "default", None)
    value = ", ".join(f"`{option}`" for option in options) or (
        "" if default is None else f"{default}"
    )
    name = f"*`{declared.name}`*" if declared.advanced else f"`{declared.name}`"
    text = f"{declared.label}. {declared.help}".strip()
    if schema := getattr(declared, "schema", None):
        text += f" Fields: {', '.join(f'`{field}`' for field in schema.fields.split())}."
    return f"| {name} | {text} | {value} |"


def reference() -> str:
    lines = [HEAD]
    for group, title in GROUPS.items():
        lines.append(f"## {title}\n")
        for algorithm in (a for a in algorithm_classes() if a().groupId() == group):
            lines += [f"### {algorithm.title}: `{algorithm().name()}`\n"]
            lines += [f"{paragraph}\n" for paragraph in algorithm.paragraphs()]
            lines += ["| parameter or output | meaning | default (the first) |", "|---|---|---|"]
            lines += [_row(d) for d in algorithm.declarations() if not d.name.endswith("_COLUMNS")]
            lines.append("")
    return "\n".join(lines)


if __name__ == "__main__":
    (Path(__file__).resolve().parents[1] / "docs" / "algorithms.md").write_text(
        reference(), "utf-8"
    )
