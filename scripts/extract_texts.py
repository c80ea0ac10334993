"""Bring each i18n/*.ts up to date with the source, keeping the translations that it has.

Qt's own extractor cannot do this, since algorithms declare their texts and translate them later.
"""

import ast
from pathlib import Path
from xml.etree import ElementTree

from firnline.processing_provider.core.algorithm import GROUPS
from firnline.processing_provider.provider import algorithm_classes

ROOT = Path(__file__).resolve().parents[1]


def short_texts() -> list[str]:
    """Names, labels, and everything in the desktop."""
    texts = list(GROUPS.values())
    for algorithm in algorithm_classes():
        texts += [algorithm.title, *(declared.label for declared in algorithm.declarations())]
    for path in sorted((ROOT / "plugin").rglob("*.py")):
        calls = (
            node
            for node in ast.walk(ast.parse(path.read_text("utf-8")))
            if isinstance(node, ast.Call)
        )
        texts += [call.args[0].value for call in calls if getattr(call.func, "id", "") == "tr"]
    return list(dict.fromkeys(texts))


def help_texts() -> list[str]:
    return [
        text
        for algorithm in algorithm_classes()
        for text in (*algorithm.paragraphs(), *(d.help for d in algorithm.declarations() if d.help))
    ]


def update(path: Path) -> None:
    tree = ElementTree.parse(path)
    context = tree.find("context")
    known = {message.findtext("source"): message for message in context.findall("message")}
    for message in known.values():
        context.remove(message)
    for text in dict.fromkeys([*short_texts(), *help_texts()]):
        if text not in known:
            known[text] = ElementTree.Element("message")
            ElementTree.SubElement(known[text], "source").text = text
            ElementTree.SubElement(known[text], "translation", type="unfinished")
        context.append(known[text])
    ElementTree.indent(tree)
    tree.write(path, "utf-8", xml_declaration=True)


if __name__ == "__main__":
    for file in (ROOT / "i18n").glob("*.ts"):
        update(file)
