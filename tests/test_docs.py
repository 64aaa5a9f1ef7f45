import contextlib
import doctest
import math
import re
import runpy
import shlex
import tomllib
from collections import Counter
from itertools import pairwise
from pathlib import Path

import pytest

import mechanics
from diecut_gui.system.qt_libraries import DEBIAN_PACKAGES
from mechanics.design.file import parse_design
from mechanics.published.validation import validate
from tests.formats.one_drawing import as_cf2, as_dxf
from tests.formats.table_files import HEADINGS, RAMP, xlsx
from tests.studies.search.test_optimise import BEST_CRANK, BEST_PIVOT, REPAIRED_CAM

ROOT = Path(__file__).parent.parent
PAGES = {path.name: path for path in (ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")))}


def text(name):
    return PAGES[name].read_text(encoding="utf-8")


def write_the_files_that_pages_name():
    corners = [0j, 300, 300 + 200j, 200j, 0j]
    lines = [*(("cut", *ends) for ends in pairwise(corners)), ("crease", 150, 150 + 200j), ("sheet", -50, -50 + 200j)]
    for name in ("blank.dxf", "box.dxf"):
        Path(name).write_bytes(as_dxf(lines, []))
    Path("blank.cf2").write_bytes(as_cf2(lines[:-1], []))
    Path("test.xlsx").write_bytes(xlsx(test=[HEADINGS, *RAMP]))
    radii = "".join(f"{angle},{310 - 80 * math.cos(math.radians(2 * angle)):.3f}\n" for angle in range(0, 360, 2))
    Path("gauge.csv").write_text(f"Angle,Radius\n{radii}")
    Path("grid.csv").write_text("Height (um),-400,0,400\n300,40,10,0\n-300,-10,-10,-20")
    mechanics.save_design(mechanics.load_design("cam"), "press.toml")


@pytest.mark.parametrize("name", PAGES)
def test_the_examples_run_and_the_links_lead_somewhere(qapp, cli, tmp_path, monkeypatch, name):
    monkeypatch.chdir(tmp_path)
    write_the_files_that_pages_name()
    for line in re.findall(r"^    diecut (.*)", text(name), re.MULTILINE):
        assert line in (BEST_CRANK, BEST_PIVOT, REPAIRED_CAM) or cli(*shlex.split(line))[0] == 0, line
    for link in re.findall(r"\]\((.*?)\)", text(name)):
        file, _, anchor = link.partition("#")
        target = PAGES[name].parent / (file or name)
        assert target.exists(), link
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings], link


def test_the_python_and_toml_examples(capsys):
    exec(re.search(r"```python\n(.*?)```", text("README.md"), re.DOTALL)[1])
    assert float(capsys.readouterr().out) == pytest.approx(3.17, abs=0.005)
    assert parse_design(re.search(r"```toml\n(.*?)```", text("files.md"), re.DOTALL)[1]).cam.lift_mm == 150


@pytest.fixture(scope="module")
def python_page(tmp_path_factory):
    """Runs the page's examples in order; returns what went wrong, and the variables that they leave."""
    source = "\n".join(re.findall(r"```pycon\n(.*?)```", text("python.md"), re.DOTALL))
    examples, failures = doctest.DocTestParser().get_doctest(source, {}, "python.md", None, 0), []
    with contextlib.chdir(tmp_path_factory.mktemp("python_page")):
        outcome = doctest.DocTestRunner(verbose=False, optionflags=doctest.ELLIPSIS).run(
            examples, out=failures.append, clear_globs=False
        )
    assert outcome.attempted == text("python.md").count(">>> ") > 0
    return "".join(failures), examples.globs


def public_names():
    """Each row of the page's table, as its names, and the members of its last name."""
    rows = re.findall(r"^\| (`.*)\|(.*)\|$", text("python.md"), re.MULTILINE)
    return [[re.findall(r"`(\w+)`", cell) for cell in cells] for cells in rows]


def test_the_python_page_prints_what_it_shows(python_page):
    failures, _ = python_page
    assert not failures, failures


def test_every_public_name_imports_and_has_its_members(python_page):
    _, variables = python_page
    objects = {type(value): value for value in (*variables.values(), mechanics.DesignError("wrong"))}
    for names, members in public_names():
        *_, last = [getattr(mechanics, name) for name in names]
        assert [member for member in members if not hasattr(objects[last], member)] == []


def test_the_public_names_are_all_that_mechanics_offers_and_the_examples_need_no_other():
    assert {name for names, _ in public_names() for name in names} == set(mechanics.__all__)
    assert ">>> from mechanics." not in text("python.md")


def test_the_development_page_lists_the_folders_in_the_order_of_the_layer_rules():
    contracts = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["tool"]["importlinter"][
        "contracts"
    ]
    layers = {each["containers"][0]: each["layers"] for each in contracts if each["type"] == "layers"}
    for package in ("mechanics", "diecut_gui"):
        section = text("development.md").split(f"`{package}/`\n")[1].split("\n## ")[0]
        listed = re.findall(r"^\| `(\w+)(?:/|\.py)` \|", section, re.MULTILINE)
        assert listed == [name for layer in reversed(layers[package]) for name in layer.split(" | ")]


def test_the_generated_pages_are_up_to_date():
    tool = runpy.run_path(str(ROOT / "packaging" / "make_docs.py"))
    assert text("parameters.md") == tool["parameter_reference"]()
    assert text("verdict.md") == tool["verdict_page"]()
    assert "| Pin strength | `pin_strength` | † The bending stress of the worst pin | 250 MPa |" in text("verdict.md")


def test_the_validation_page_has_the_true_counts():
    for source in validate().sources:
        counts = Counter(each.verdict for each in source.evidence)
        assert (
            f"| `{source.id}` | {counts['matches']} | {counts['erratum']} | {counts['cannot be reproduced']} |"
            in text("validation.md")
        )


def test_readme_ci_and_the_error_message_agree():
    ci = (ROOT / ".ci" / "run").read_text()
    test_command = re.search(r"^    (.*/pytest.*)$", text("README.md"), re.MULTILINE)[1]
    assert f"{test_command} || exit 1" in ci.splitlines()
    assert all(package in ci and package in text("README.md") for package in DEBIAN_PACKAGES.split())
