"""Brings the Ukrainian catalogue up to date with the source, and compiles it. Translate in Qt Linguist between runs.

lupdate cannot see the labels of parameters, or messages built without Qt, so the texts are gathered here.
"""

import ast
import subprocess
import sys
import xml.etree.ElementTree as ET
from collections.abc import Iterator
from pathlib import Path

from diecut_gui.system.language import CONTEXT
from mechanics.base.units import SYMBOLS
from mechanics.design.materials import LIBRARY

ROOT = Path(__file__).resolve().parent.parent
CATALOGUE = ROOT / "resources" / "translations" / "diecut_uk.ts"
# For each function that takes words for people, the positions of those arguments.
_WORDS_AT = {"Text": (0,), "tr": (0,), "number": (2, 3), "choice": (2, 3), "stored": (1, 2), "setting": (3, 4)}


def _texts_in(path: Path) -> Iterator[str]:
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name):
            for position in _WORDS_AT.get(node.func.id, ()):
                if position < len(node.args) and isinstance(argument := node.args[position], ast.Constant):
                    yield str(argument.value)


def source_texts() -> list[str]:
    texts = {
        text
        for package in ("mechanics", "diecut_gui")
        for path in (ROOT / package).rglob("*.py")
        for text in _texts_in(path)
    }
    texts |= {grade["label"] for grade in LIBRARY.values()}
    texts |= {symbol for symbol in SYMBOLS if any(map(str.isalpha, symbol))}
    return sorted(texts)


def translations() -> dict[str, str]:
    return {
        message.findtext("source", ""): message.findtext("translation", "")
        for message in ET.parse(CATALOGUE).iter("message")
    }


def write_catalogue(known: dict[str, str]) -> None:
    root = ET.Element("TS", version="2.1", language="uk_UA", sourcelanguage="en")
    context = ET.SubElement(root, "context")
    ET.SubElement(context, "name").text = CONTEXT
    for text in source_texts():
        message = ET.SubElement(context, "message")
        ET.SubElement(message, "source").text = text
        ET.SubElement(message, "translation", {} if known.get(text) else {"type": "unfinished"}).text = known.get(text)
    ET.indent(root, space="")
    CATALOGUE.write_text(
        f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{ET.tostring(root, encoding="unicode")}\n',
        encoding="utf-8",
    )
    subprocess.run([Path(sys.executable).with_name("pyside6-lrelease"), CATALOGUE], check=True)


if __name__ == "__main__":
    write_catalogue(translations())
