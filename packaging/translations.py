"""Bring the translation files up to date with the source, and compile them.

    python packaging/translations.py

New texts are added to resources/translations/*.ts as unfinished. Translate them there, in an
editor or Qt Linguist, and run this again.
"""

import ast
import subprocess
import sys
import xml.etree.ElementTree as ET
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
FOLDER = ROOT / "resources" / "translations"
CONTEXT = "emgstudio"
TEXT_ARGUMENTS = {"tr": (0,), "phrase": (0,), "parameter": (1, 2)}


def _marked(tree: ast.AST) -> Iterator[ast.expr]:
    for node in ast.walk(tree):
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name):
            yield from (node.args[index] for index in TEXT_ARGUMENTS.get(node.func.id, ()))
            if node.func.id == "parameter":
                yield from (word.value for word in node.keywords if word.arg == "unit")


def source_texts() -> list[str]:
    """Every text marked for translation, in the order of the source."""
    texts = []
    for path in sorted((ROOT / "emgstudio").rglob("*.py")):
        for node in sorted(_marked(ast.parse(path.read_bytes())), key=lambda node: node.lineno):
            for part in (node.body, node.orelse) if isinstance(node, ast.IfExp) else (node,):
                if isinstance(part, ast.Constant) and isinstance(part.value, str) and part.value:
                    texts.append(part.value)
    return list(dict.fromkeys(texts))


def translations(path: Path) -> dict[str, str]:
    messages = ET.parse(path).iter("message")
    return {m.findtext("source", ""): m.findtext("translation", "") for m in messages}


def write(path: Path, known: dict[str, str]) -> None:
    root = ET.Element("TS", version="2.1", language=path.stem)
    context = ET.SubElement(root, "context")
    ET.SubElement(context, "name").text = CONTEXT
    for text in source_texts():
        message = ET.SubElement(context, "message")
        ET.SubElement(message, "source").text = text
        state = {} if known.get(text) else {"type": "unfinished"}
        ET.SubElement(message, "translation", state).text = known.get(text)
    ET.indent(root, "")
    ET.ElementTree(root).write(path, "utf-8", xml_declaration=True)


if __name__ == "__main__":
    for source in FOLDER.glob("*.ts"):
        write(source, translations(source))
    for source in (ROOT / "resources").rglob("*.ts"):  # with what Qt's own catalogues lack
        subprocess.run([Path(sys.executable).with_name("pyside6-lrelease"), source], check=True)
