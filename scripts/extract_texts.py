"""Bring each i18n/*.ts up to date with the source, keeping the translations that it has.

Qt's own extractor cannot do this, since algorithms declare their texts and translate them later.
"""

import ast
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from xml.etree import ElementTree

from firnline.workflows import WORKFLOWS
from firnline.workflows.core.declaration import GROUPS, declaration_of

ROOT = Path(__file__).resolve().parents[1]
DECLARATIONS = list(map(declaration_of, WORKFLOWS))
SPEAKING = ("geophysics", "formats", "workflows", "processing_provider")
WORDING = ("FirnlineError", "TooShort", "error", "warn", "note", "worded", "gdal_failure")


def short_texts() -> list[str]:
    """Names, labels, and everything in the desktop."""
    texts = list(GROUPS.values())
    for declaration in DECLARATIONS:
        texts.append(declaration.title)
        for parameter in declaration.parameters.values():
            texts += [parameter.label, *getattr(parameter, "options", {}).values()]
    texts += _templates(("plugin", "processing_provider"), ("tr",))
    return list(dict.fromkeys([*texts, *_templates(("plugin",), WORDING)]))


def _texts(node: ast.expr, named: dict[str, list[ast.expr]]) -> Iterator[str]:
    """The literal texts that an expression may be, also through a name or a choice."""
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value
    elif isinstance(node, ast.IfExp):
        yield from (*_texts(node.body, named), *_texts(node.orelse, named))
    elif isinstance(node, ast.Name):
        yield from (text for value in named.get(node.id, ()) for text in _texts(value, {}))


def calls(folders: Sequence[str], names: Sequence[str]) -> Iterator[tuple[ast.Call, list[str]]]:
    """Each call of these functions, with the texts that its first argument may be."""
    for path in sorted(path for folder in folders for path in (ROOT / folder).rglob("*.py")):
        nodes, named = list(ast.walk(ast.parse(path.read_text("utf-8")))), {}
        for node in (node for node in nodes if isinstance(node, ast.Assign)):
            named.setdefault(ast.unparse(node.targets[0]), []).append(node.value)
        for node in (node for node in nodes if isinstance(node, ast.Call) and node.args):
            if set(re.findall(r"(\w+)(?:$| if | ?\))", ast.unparse(node.func))) & set(names):
                yield node, list(_texts(node.args[0], named))


def _templates(folders: Sequence[str], names: Sequence[str]) -> list[str]:
    found = (text for _, texts in calls(folders, names) for text in texts)
    return [text for text in dict.fromkeys(found) if re.search(r"\w", re.sub(r"{.*?}", "", text))]


def message_texts() -> list[str]:
    """Notes, warnings and refusals, and their parts."""
    return _templates(SPEAKING, WORDING)


def help_texts() -> list[str]:
    return [
        text
        for each in DECLARATIONS
        for text in (*each.paragraphs, *(p.help for p in each.parameters.values() if p.help))
    ]


def update(path: Path) -> None:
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


if __name__ == "__main__":
    for translation in (ROOT / "i18n").glob("*.ts"):
        update(translation)
