"""Bring each i18n/*.ts up to date with the source, keeping the translations that it has.

Qt's own extractor cannot do this, since algorithms declare their texts and translate them later.
"""

import ast
import itertools
import json
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from xml.etree import ElementTree

from firnline.processing_provider.core.algorithm import GROUPS
from firnline.processing_provider.core.messages import TRANSLATED
from firnline.processing_provider.provider import algorithm_classes

ROOT = Path(__file__).resolve().parents[1]
SPEAKING = ("geophysics", "formats", "workflows", "processing_provider")


def short_texts() -> list[str]:
    """Names, labels, and everything in the desktop."""
    texts = list(GROUPS.values())
    for algorithm in algorithm_classes():
        texts += [algorithm.title, *(declared.label for declared in algorithm.declarations())]
    texts += [
        call.args[0].value
        for call in _calls(("plugin", "processing_provider"), ("tr",))
        if isinstance(call.args[0], ast.Constant)
    ]
    return list(dict.fromkeys(texts))


def _calls(folders: Sequence[str], names: Sequence[str]) -> Iterator[ast.Call]:
    for path in sorted(path for folder in folders for path in (ROOT / folder).rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Call) and ast.unparse(node.func).split(".")[-1] in names:
                yield node


def _patterns(node: ast.expr) -> Iterator[str]:
    """The pieces of text that an expression is put together from, with {0} for each value."""
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value
    elif isinstance(node, ast.JoinedStr):
        number = itertools.count()
        yield "".join(
            own.value if isinstance(own, ast.Constant) else f"{{{next(number)}}}"
            for own in node.values
        )
    elif isinstance(node, (ast.BinOp, ast.IfExp)):
        for part in ast.iter_child_nodes(node):
            yield from _patterns(part)


def message_texts() -> list[str]:
    """Notes, warnings and refusals. A scrap of under three words would match in other texts."""
    calls = _calls(SPEAKING, ("FirnlineError", "TooShort", "error", "warn", "note"))
    found = (own.strip() for call in calls for part in call.args for own in _patterns(part))
    return [own for own in dict.fromkeys(found) if len(re.findall(r"[a-z]{2,}", own)) >= 3]


def help_texts() -> list[str]:
    return [
        text
        for algorithm in algorithm_classes()
        for text in (*algorithm.paragraphs(), *(d.help for d in algorithm.declarations() if d.help))
    ]


def update(path: Path) -> set[str]:
    """It gives the texts that have a translation."""
    tree = ElementTree.parse(path)
    context = tree.find("context")
    known = {message.findtext("source"): message for message in context.findall("message")}
    for message in known.values():
        context.remove(message)
    for text in dict.fromkeys([*short_texts(), *help_texts(), *message_texts()]):
        if text not in known:
            known[text] = ElementTree.Element("message")
            ElementTree.SubElement(known[text], "source").text = text
            ElementTree.SubElement(known[text], "translation", type="unfinished")
        context.append(known[text])
    ElementTree.indent(tree)
    tree.write(path, "utf-8", xml_declaration=True)
    return {text for text, message in known.items() if message.findtext("translation")}


if __name__ == "__main__":
    done = set().union(*map(update, (ROOT / "i18n").glob("*.ts")))
    listed = json.dumps(sorted(done & set(message_texts())), ensure_ascii=False, indent=1)
    TRANSLATED.write_text(listed + "\n", "utf-8")
