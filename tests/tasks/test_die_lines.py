"""Picking lines, pages and bridges in the die dialog, with the mouse."""

import pytest
from pypdf import PdfWriter
from pypdf.generic import ContentStream
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QWidget

from diecut_gui.state.document import Document
from diecut_gui.tasks.die import DieDialog
from mechanics import load_design
from tests.formats.layout_files import cf2, cf2_lines
from tests.gestures import LEFT, drag, settle, wait_for, wheel
from tests.support import pixels

# A card of 400 × 200, with two more cuts across it, and a dimension that is not rule.
CARD = cf2_lines(1, (0, 0, 400, 0), (400, 0, 400, 200), (400, 200, 0, 200), (0, 200, 0, 0))
INSIDE = cf2_lines(1, (100, 0, 100, 200), (300, 20, 300, 170)) + cf2_lines(46, (20, 150, 80, 150))
MIDDLE = 200 + 100j


@pytest.fixture
def opened(qt, qtbot, tmp_path):
    window = QWidget()
    qtbot.addWidget(window)

    def open_dialog(content):
        path = tmp_path / "a.cf2" if isinstance(content, str) else content
        if isinstance(content, str):
            path.write_text(cf2(content))
        dialog = DieDialog(Document(load_design("cam")), window)
        dialog.show()
        dialog.open_file(path)
        wait_for(qtbot, dialog)
        settle(qtbot, dialog)
        assert dialog.reading, dialog.problem.text()
        return dialog

    yield open_dialog
    for dialog in window.findChildren(DieDialog):
        dialog.close()


def at(dialog, place_on_plate):
    pixel = dialog.plan.camera.to_screen(place_on_plate)
    return QPoint(round(pixel.real), round(pixel.imag))


def click(qtbot, dialog, place_on_plate, key=Qt.KeyboardModifier.NoModifier):
    qtbot.mouseClick(dialog.plan, LEFT, key, at(dialog, place_on_plate))
    return dialog.reading.lines_mm(dialog.plan.picked)


def test_clicked_lines_take_a_kind_that_reaches_the_job(qtbot, opened):
    dialog = opened(CARD + INSIDE)
    bar = dialog.line_bar
    assert ("click it" in bar.status.text(), bar.kind_buttons["crease"].isEnabled()) == (True, False)
    assert click(qtbot, dialog, 100 + 50j - MIDDLE) == 200
    assert click(qtbot, dialog, 300 + 50j - MIDDLE) == 150
    assert click(qtbot, dialog, 100 + 50j - MIDDLE, Qt.KeyboardModifier.ControlModifier) == 350
    assert click(qtbot, dialog, 300 + 50j - MIDDLE, Qt.KeyboardModifier.ShiftModifier) == 200
    bar.kind_buttons["crease"].click()
    assert click(qtbot, dialog, 200 + 50j - MIDDLE) == 0
    click(qtbot, dialog, 300 + 50j - MIDDLE)
    bar.kind_buttons["ignore"].click()
    assert dialog.reading.length_mm("cut") == 1200
    bar.undo.click()
    dialog.apply.click()
    assert (dialog.document.design.die.cut_mm, dialog.document.design.die.crease_mm) == (1350, 200)


def test_a_line_that_is_not_rule_shows_and_can_be_picked(qtbot, opened):
    dialog = opened(CARD + INSIDE)
    place, picture = at(dialog, 50 + 150j - MIDDLE), pixels(dialog.plan).astype(int).sum(axis=2)
    assert picture[place.y() - 2 : place.y() + 2, place.x()].min() < picture[place.y() + 6, place.x()] - 40
    assert click(qtbot, dialog, 50 + 150j - MIDDLE) == 60


def test_a_box_picks_in_a_turned_and_repeated_blank(qtbot, opened):
    dialog = opened(CARD + INSIDE)
    for key, value in {"turn_deg": 90, "columns": 2, "column_gap_mm": 40, "right_mm": 30}.items():
        dialog.placement.set_value(key, value)
    settle(qtbot, dialog)

    def in_right_copy(place):
        return (place - MIDDLE) * 1j + 120 + 30

    drag(qtbot, dialog.plan, at(dialog, in_right_copy(250 + 10j)), at(dialog, in_right_copy(420 + 185j)))
    assert dialog.reading.lines_mm(dialog.plan.picked) == 150
    assert click(qtbot, dialog, in_right_copy(100 + 50j)) == 200


def test_zoom_keeps_the_place_under_the_pointer_and_the_right_button_pans(qtbot, opened):
    dialog = opened(CARD + INSIDE)
    line, corner = at(dialog, 100 + 50j - MIDDLE), at(dialog, -MIDDLE)
    wheel(dialog.plan, line)
    assert (at(dialog, 100 + 50j - MIDDLE) - line).manhattanLength() <= 2
    assert (at(dialog, -MIDDLE) - line).x() == pytest.approx(1.25**2 * (corner - line).x(), abs=2)
    zoomed = at(dialog, -MIDDLE)
    qtbot.mousePress(dialog.plan, Qt.MouseButton.RightButton, pos=line)
    qtbot.mouseMove(dialog.plan, line + QPoint(40, -20))
    qtbot.mouseRelease(dialog.plan, Qt.MouseButton.RightButton, pos=line + QPoint(40, -20))
    assert (at(dialog, -MIDDLE) - zoomed, dialog.plan.picked) == (QPoint(40, -20), frozenset())
    dialog.plan.fit()
    assert at(dialog, -MIDDLE) == corner


def test_bridges_are_offered_only_where_there_are_some(opened):
    assert not opened(CARD).bridges.isVisible()
    dialog = opened(CARD + cf2_lines(2, (0, 50, 95, 50), (100, 50, 295, 50), (300, 50, 400, 50)))
    assert (dialog.bridges.isVisible(), "bridges" in dialog.notices.text()) == (True, True)
    dialog.bridges.click()
    dialog.apply.click()
    assert dialog.document.design.die.crease_mm == 400


def test_many_notices_scroll_and_leave_the_drawing_its_room(qtbot, opened):
    dialog = opened(CARD + cf2_lines(4, (9, 9, 50, 9)))
    sizes = dialog.size(), dialog.plan.size()
    dialog.notices.setText("\n\n".join([dialog.notices.text()] * 40))
    settle(qtbot, dialog)
    assert ((dialog.size(), dialog.plan.size()), dialog.notice_list.verticalScrollBar().isVisible()) == (sizes, True)


def test_the_pages_of_a_pdf_are_offered(qtbot, cli, opened, tmp_path):
    writer = PdfWriter()
    for width_mm in (300, 100):
        content = ContentStream(None, writer)
        content.set_data(f"{72 / 25.4} 0 0 {72 / 25.4} 0 0 cm 10 10 {width_mm} 200 re S".encode())
        writer.add_blank_page(1000, 1000).replace_contents(content)
    writer.write(tmp_path / "a.pdf")
    dialog = opened(tmp_path / "a.pdf")
    assert (dialog.page.isVisible(), dialog.reading.length_mm("cut")) == (True, pytest.approx(1000, abs=0.1))
    click(qtbot, dialog, -150 + 30j)
    dialog.line_bar.kind_buttons["ignore"].click()
    dialog.page.stepUp()
    wait_for(qtbot, dialog)
    assert dialog.file_name.text() == "a.pdf, page 2 of 2"
    assert dialog.reading.length_mm("cut") == pytest.approx(600, abs=0.1)
    assert "a.pdf, page 2 of 2" in cli("die", tmp_path / "a.pdf", "--page", 2)[1]
    assert not opened(CARD).page.isVisible()
