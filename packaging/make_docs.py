"""Writes the parts of the docs that come from the product itself: the parameter reference and the pictures."""

import os
from pathlib import Path

from mechanics import analyze, load_design
from mechanics.base.units import UNITS
from mechanics.design import SECTION_TITLES, parameters
from mechanics.presses import RECORDS

DOCS = Path(__file__).resolve().parent.parent / "docs"
_INTRODUCTION = """\
# Parameters and results

`packaging/make_docs.py` writes this page from the declarations in the source.

A key is `section.name` for `--set`, and `name` under `[section]` in a design file. The defaults are those of the `cam` and
`crank` presets; a dash means that the press has no such key. They are typical values, not measurements.
"""


def _table(header: list[str], rows: list[list[str]]) -> str:
    return "".join(f"| {' | '.join(row)} |\n" for row in (header, ["---"] * len(header), *rows))


def _shown(value: object) -> str:
    return "–" if value is None else f"{value:g}" if isinstance(value, float) else f"`{value}`" if value else "none"


def parameter_reference() -> str:
    presets = [load_design(name).values() for name in RECORDS]
    declared = {key: each for name in RECORDS for key, each in parameters(name).items()}
    page = _INTRODUCTION
    for section, title in SECTION_TITLES.items():
        rows = []
        for key, each in declared.items():
            if key.startswith(f"{section}."):
                accepted = (
                    "{:g} to {:g}".format(*each.limits)
                    if each.limits
                    else ", ".join(f"`{name}`" for name in each.choices or ())
                )
                defaults = [_shown(values.get(key)) for values in presets]
                rows.append(
                    [
                        f"`{key.split('.')[1]}`",
                        *defaults,
                        f"{accepted} {UNITS[each.unit].symbol}".strip(),
                        f"{each.label}. {each.help}",
                    ]
                )
        page += f"\n## `[{section}]` {title}\n\n" + _table(["Key", "Cam", "Crank", "Accepted", "Meaning"], rows)
    for name, record in RECORDS.items():
        figures = [[f"`{key}`", str(figure.label)] for key, figure in record.figures.items()]
        page += f"\n## Results of the {name} press\n\n" + _table(["Figure", "Meaning"], figures)
        page += "\nChecks: " + ", ".join(f"`{check.id}`" for check in analyze(load_design(name)).checks) + ".\n"
        page += (
            "\nChannels: `angle_deg`, "
            + "".join(f"`{channel.key}`, " for channel in record.channels)
            + "`wear_is_estimate`, `valid`, `elastic_valid`."
        )
        page += " `{side}` is `left` or `right`.\n"
    return page


def write_pictures() -> None:
    from PySide6.QtTest import QTest

    from diecut_gui.state.document import Document
    from diecut_gui.window import MainWindow
    from diecut_gui.window.application import start_off_screen

    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    errors = {"errors_left.link_mm": 0.04, "job.offset_mm": 30, "condition.service_hours": 5000}
    for name, preset, changes, task, size in (
        ("window", "cam", {}, "", (1366, 768)),
        ("tilt", "crank-published", {}, "", (1366, 768)),
        ("budget", "crank", errors, "budget", (900, 290)),
        ("laws", "cam-published", {"cam.spring_preload_n": 19000}, "laws", (1300, 680)),
        ("sweep", "crank-published", {"pins.length_mm": 110}, "sweep", (1000, 560)),
    ):
        window = MainWindow(Document(load_design(preset, changes)), start_off_screen({}), (1366, 768))
        window.player.hold_at(70)
        window.show()
        shown = window.tasks.open(task) if task else window
        shown.resize(*size)
        QTest.qWait(300)
        while task and shown.job.is_running:
            QTest.qWait(100)
        shown.grab().save(str(DOCS / f"{name}.png"))
        window.close()


if __name__ == "__main__":
    (DOCS / "parameters.md").write_text(parameter_reference(), encoding="utf-8")
    write_pictures()
