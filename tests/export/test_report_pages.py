"""What the report's pages hold: the first one, the pictures, and never a stray row."""

import math
from dataclasses import replace

import pypdf
import pytest
from PySide6.QtGui import QImage, QPainter

from diecut_gui.export import flow
from diecut_gui.export.front_page import front_page
from diecut_gui.export.report import report_pages, save_report
from diecut_gui.export.request import Request
from diecut_gui.system import language
from diecut_gui.widgets import theme
from mechanics import __version__, analyze, load_design
from mechanics.base.progress import unreported
from mechanics.base.table import Table
from tests.drawing.recorder import numbers_in, recording
from tests.export.pdf_files import missing, words_on
from tests.export.test_report import without_cures
from tests.support import pixels, run

pytestmark = pytest.mark.usefixtures("qt")


def painted(page):
    image = QImage(flow.WIDTH, flow.HEIGHT + 100, QImage.Format.Format_RGB32)
    image.fill("white")
    with QPainter(image) as painter:
        page.paint(painter)
    return pixels(image)[..., :3]


@pytest.mark.parametrize("design", ["cam-published", "crank-published", "example-job"])
def test_each_report_is_whole_and_no_page_is_nearly_empty(tmp_path, design):
    result = run(design)
    save_report(Request(result), tmp_path / "a.pdf", unreported)
    pages = pypdf.PdfReader(tmp_path / "a.pdf").pages
    texts = [words_on(page) for page in pages]
    front = ("Duty", str(result.verdict), "Not assessed", "Utilisation", "Headline", "Checked by")
    assert [texts[0].index(words) for words in front] == sorted(map(texts[0].index, front))
    assert result.figure_text("stroke_mm") in texts[0].split("Headline")[1]
    titles = ["at the cut,", "Dimensions, mm", "one turn", "against speed", "each check found", "Inputs", "assumptions"]
    if design == "example-job":
        titles[2:2] = ["Does it fit?", "Zones of the patch"]
        assert not missing(texts[0], "tuck-end-carton.cf2 (2 × 3)")
        assert result.design.die.layout[:12] not in "".join(texts)
    rest = " ".join(texts[1:])
    assert [rest.index(title) for title in titles] == sorted(map(rest.index, titles))
    assert all(f"Diecut {__version__}" in text and len(text.split()) > 50 for text in texts)
    assert len(pages) <= 9
    assert [text for page, text in zip(pages, texts, strict=True) if page.images and "Does it fit?" not in text] == []
    for code, units in (("en", "mm"), ("uk", "mm"), ("uk", "inch")):
        language.apply(code, units)
        assert all(250 <= page.height <= 1000.01 for page in report_pages(Request(result)))


@pytest.mark.parametrize("count", range(58, 68))
def test_a_table_that_just_overruns_its_page_leaves_no_stray_row(count):
    pages = flow.paginated(flow.table(Table("Title", ["Header"], [["row"]] * count)))
    shaded = [(painted(page)[:, -2] < 250).all(axis=-1).nonzero()[0] for page in pages]
    assert sum(1 + (rows[1:] - rows[:-1] > 1).sum() for rows in shaded) == math.ceil(count / 2), "every other row"
    assert all(220 < rows[-1] < 1000 for rows in shaded)
    assert all(rows[0] > 30 for rows in shaded), "each page has the title and the header"


@pytest.mark.parametrize("code", ["en", "uk"])
def test_the_first_page_holds_every_check_however_many_fail(code):
    overdone = {"job.force_kn": 9000, "machine.sheets_per_hour": 30000, "job.offset_mm": 200}
    usual = load_design("cam-published").values()
    overdone |= {key: 0.99 * value for key, value in usual.items() if key.startswith("limits.")}  # each is listed
    result = analyze(replace(load_design("cam-published", overdone), name="A long name " * 90))
    result = without_cures(result)
    assert sum(check.status == "fail" for check in result.checks) >= 12
    language.apply(code, "mm")
    with recording() as marks:
        picture = painted(front_page(result))
    assert (picture[1000:] == 255).all()
    assert len(marks.of("rect", fill=theme.LIGHT.rule)) == sum(each.utilisation is not None for each in result.checks)
    *_, last_row = marks.of("rect", fill=theme.LIGHT.window)
    assert all(last_row.points.imag.max() + 25 < line.centre.imag < 1000 for line in marks.of("line")[-3:])


def test_the_bars_are_to_scale_and_worst_first():
    result = run("crank", {"limits.life_h": 100, "limits.open_share_percent": 50})
    with recording() as marks:
        painted(front_page(result))
    to_limit = marks.of("rect", fill=theme.LIGHT.rule)
    bars = [marks[index + 1] for index, mark in enumerate(marks) if any(mark is each for each in to_limit)]
    shares = [(bar.points[1] - bar.points[0]).real / (2 * to_limit[0].radius) for bar in bars]
    assert shares == pytest.approx(sorted((check.utilisation for check in result.checks), reverse=True))
    assert shares[0] == pytest.approx(50 / result.figures["open_share_percent"])
    assert [bar.fill == theme.LIGHT.good for bar in bars] == [share <= 1 for share in shares]


def test_the_pictures_do_not_follow_the_window():
    """It is dark, paused at 33°, and has only the power and the acceleration in its plots."""
    theme.apply("dark")
    request = Request(run("crank-published"), angle_deg=33, channels=["power_kw", "plate_acceleration_m_s2"])
    with recording() as marks:
        pages = [painted(page) for page in report_pages(request)]
    theme.apply("light")
    assert all((page > 200).all(axis=-1).mean() > 0.8 for page in pages)
    assert not {mark.pen for mark in marks} & {theme.DARK.ink, theme.DARK.muted, theme.DARK.accent}
    # The paper's crank is level at the top, and 3.17 mm askew at worst.
    texts = marks.texts()
    captions = [at for at, text in enumerate(texts) if "tilt magnified" in text]
    readings = [[numbers_in(text)[0] for text in texts[at - 4 : at]] for at in captions]
    assert readings == [[0] * 4, pytest.approx([3.167 / 2, -3.167 / 2] * 2, abs=1e-3)]
    quantities = (
        "Plate, left",
        "Back − front",
        "Support, front left",
        "Cut",
        "Torque",
        "Knee pin",
        "p·v",
        "Crank pin",
        "Power",
        "cceleration",
    )
    assert not missing(" ".join(marks.texts()), "elastic", *quantities)


def test_what_cannot_be_split_is_shrunk_to_its_page():
    (page,) = flow.paginated(flow.together(*flow.table(Table("", (), [["row"]] * 81))))
    assert (painted(page)[:, 1] < 250).all(axis=-1).nonzero()[0][-1] == pytest.approx(1000, abs=1)
