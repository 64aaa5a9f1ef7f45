"""A name is shown as it was typed, and never acts on the program that reads it."""

import re
import zipfile
from dataclasses import replace
from xml.etree import ElementTree

import ezdxf
import pytest
from openpyxl.utils.escape import unescape
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from diecut_gui.export.catalogue import EXPORTS
from diecut_gui.export.request import Request
from diecut_gui.widgets.tables import TableWidget
from mechanics import analyze, load_design, save_design
from mechanics.base.progress import unreported

BARRED = "a\x01\x1b\ufffe\uffff<&>_x0041_"
BARRED_AS_SHOWN = "a\ufffd\ufffd\ufffd\ufffd<&>_x0041_"


def exported(key, name, folder, **more):
    result = analyze(replace(load_design("crank"), name=name), 72)
    EXPORTS[key].write(Request(result, result, **more), folder / "out", unreported)
    return folder / "out"


def test_a_workbook_is_well_formed_and_holds_the_name(tmp_path):
    with zipfile.ZipFile(exported("xlsx", BARRED, tmp_path)) as book:
        texts = [text for part in book.namelist() for text in ElementTree.fromstring(book.read(part)).itertext()]
    assert BARRED_AS_SHOWN in map(unescape, texts)


@pytest.mark.parametrize("view", ["drawing", "forces"])
def test_an_svg_is_well_formed(qt, tmp_path, view):
    picture = ElementTree.parse(exported("svg", BARRED, tmp_path, view=view))
    assert picture.findtext("{*}title").endswith("<&>_x0041_")


def test_cad_shows_its_own_codes_as_typed(tmp_path):
    name = r"Прес \U+0041 \M+18140 \P %%c %%%d 5% ^J %<\AcVar Date>%"
    stored = ezdxf.readfile(exported("dxf", name, tmp_path)).modelspace().query("TEXT")[0].dxf.text
    plain = {"%%%": "%", "^ ": "^", r"\U+005C": "\\"}  # any other code would be acted on
    assert re.sub(r"%%.|\^.|\\U\+....|\\.", lambda code: plain[code[0]], stored) == name


def test_a_name_does_not_steer_the_terminal(cli, tmp_path):
    save_design(replace(load_design("cam"), name=BARRED), tmp_path / "a.toml")
    assert cli("analyze", tmp_path / "a.toml")[1].startswith(BARRED_AS_SHOWN)


def test_the_clipboard_gets_numbers_and_text_but_no_formula(qt, qtbot):
    formulas = ["=1+1", " =1+1", "-1+1", "+A1", "@SUM(1)", "-2*A1", '"=1+1"']
    harmless = ["-5", "-0,25", "-1.5e-3", "+3.17 mm", "-12°", "-1 200 N·m", "cut"]
    table = TableWidget("")
    qtbot.addWidget(table)
    table.fill(["Name"], [[cell] for cell in (*formulas, *harmless, "a\t=1\n=2")])
    table.selectAll()
    qtbot.keyClick(table, Qt.Key.Key_C, Qt.KeyboardModifier.ControlModifier)
    copied = QApplication.clipboard().text().split("\n")
    QApplication.clipboard().clear()
    assert copied == [*("'" + cell for cell in formulas), *harmless, "a =1 =2"]
