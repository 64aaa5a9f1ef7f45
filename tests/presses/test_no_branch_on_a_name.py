"""Code outside presses/ and design/ asks what a press has, and never which press it is."""

import ast
from pathlib import Path

ROOT = Path(__file__).parents[2]


def compares_a_name(node):
    sides = [node.left, *node.comparators] if isinstance(node, ast.Compare) else []
    words = [each.value for side in sides for each in ast.walk(side) if isinstance(each, ast.Constant)]
    return any(ast.unparse(side).endswith("mechanism") for side in sides) and bool({"cam", "crank"} & set(words))


def test_nothing_else_compares_a_presss_name():
    assert compares_a_name(ast.parse('design.mechanism in ("", "cam")').body[0].value)
    paths = [path for package in ("mechanics", "diecut_gui") for path in (ROOT / package).rglob("*.py")]
    sources = {
        path: path.read_text(encoding="utf-8")
        for path in paths
        if not {"presses", "design"} & set(path.relative_to(ROOT).parts)
    }
    found = [
        f"{path.name}:{node.lineno}"
        for path, source in sources.items()
        if "mechanism" in source
        for node in ast.walk(ast.parse(source))
        if compares_a_name(node)
    ]
    assert found == []
