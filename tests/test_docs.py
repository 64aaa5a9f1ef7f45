import re
import runpy
import shlex
from collections import Counter
from pathlib import Path

import pytest

from diecut_gui.system.qt_libraries import DEBIAN_PACKAGES
from mechanics.design.file import parse_design
from mechanics.published.validation import validate

ROOT = Path(__file__).parent.parent
PAGES = {path.name: path for path in (ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")))}


def text(name):
    return PAGES[name].read_text(encoding="utf-8")


@pytest.mark.parametrize("name", PAGES)
def test_the_examples_run_and_the_links_lead_somewhere(qapp, cli, tmp_path, monkeypatch, name):
    monkeypatch.chdir(tmp_path)
    for line in re.findall(r"^    diecut (.*)", text(name), re.MULTILINE):
        assert cli(*shlex.split(line))[0] == 0, line
    for link in re.findall(r"\]\((.*?)\)", text(name)):
        assert (PAGES[name].parent / link).exists(), link


def test_the_python_and_toml_examples(capsys):
    exec(re.search(r"```python\n(.*?)```", text("README.md"), re.DOTALL)[1])
    assert float(capsys.readouterr().out) == pytest.approx(3.17, abs=0.005)
    assert parse_design(re.search(r"```toml\n(.*?)```", text("files.md"), re.DOTALL)[1]).cam.lift_mm == 150


def test_the_parameter_reference_is_up_to_date():
    assert text("parameters.md") == runpy.run_path(str(ROOT / "packaging" / "make_docs.py"))["parameter_reference"]()


def test_the_validation_page_has_the_true_counts():
    for source in validate().sources:
        counts = Counter(each.verdict for each in source.evidence)
        assert (
            f"| `{source.id}` | {counts['matches']} | {counts['erratum']} | {counts['cannot be reproduced']} |"
            in text("validation.md")
        )


def test_readme_ci_and_the_error_message_agree():
    ci = (ROOT / ".ci" / "run").read_text()
    assert re.search(r"^    (.*pytest)$", text("README.md"), re.MULTILINE)[1] in ci
    assert all(package in ci and package in text("README.md") for package in DEBIAN_PACKAGES.split())
