"""Writes the parts of the docs that come from the product itself: the parameter reference, the tables of checks and the pictures."""

import re
import subprocess
import sys
from pathlib import Path

from PIL import Image, ImageSequence

from mechanics import analyze, load_design
from mechanics.base.units import UNITS
from mechanics.checks.criterion import Question
from mechanics.checks.declaration import DECLARED
from mechanics.design import SECTION_TITLES, parameters
from mechanics.presses import RECORDS

DOCS = Path(__file__).resolve().parent.parent / "docs"
_CHECKS_START, _CHECKS_END = "<!-- packaging/make_docs.py writes these tables -->", "<!-- end of the tables -->"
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


def _with_typical_values(words: str, keys: list[str]) -> str:
    """Fills in each {section.key} from the first preset that has it, and adds it to ``keys``."""

    def filled(field: re.Match[str]) -> str:
        preset = next(name for name in RECORDS if field[1] in parameters(name))
        keys.append(f"`{field[1]}`")
        declared = parameters(preset)[field[1]]
        return str(declared.value_text(load_design(preset).value(field[1])))

    return re.sub(r"\{([\w.]+)\}", filled, words)


def check_tables() -> str:
    """A table for each question."""
    page = ""
    for question in Question:
        rows = []
        for each in (each for each in DECLARED if each.question is question):
            keys: list[str] = []
            presses = [name for name, record in RECORDS.items() if issubclass(record.press, each.needs)]
            only = "" if len(presses) == len(RECORDS) else f" ({', '.join(presses)} press)"
            words = [_with_typical_values(text, keys) for text in (each.model, each.limit)]
            rows.append([f"{each.title}{only}", f"`{each.id}`", *words, ", ".join(keys).replace("`limits.", "`")])
        page += f"\n### {question.value}\n\n" + _table(["Check", "Id", "Model", "Limit", "Key"], rows)
    return page


def verdict_page() -> str:
    """The page as it is, with the tables between its two marks written anew."""
    before, start, rest = (DOCS / "verdict.md").read_text(encoding="utf-8").partition(_CHECKS_START)
    return f"{before}{start}\n{check_tables()}\n{rest[rest.index(_CHECKS_END) :]}"


def _halve_frames(path: Path) -> None:
    """The README should load quickly."""
    with Image.open(path) as animation:
        frames = [frame.convert("RGB") for frame in ImageSequence.Iterator(animation)][::2]
        frame_ms = 2 * animation.info["duration"]
    palette = frames[len(frames) // 2].quantize(128)
    first, *rest = (frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames)
    first.save(path, save_all=True, append_images=rest, duration=frame_ms, loop=0, optimize=True)


def write_pictures() -> None:
    """By the product's own commands, so that the pictures show what a reader will get."""
    window = "--size 1366x768"
    for name, command in {
        "window.png": f"screenshot cam {window}",
        "die.png": f"screenshot example-job --view die {window}",
        "laws.png": f"screenshot cam --view laws {window}",
        "tilt.png": f"screenshot crank-published --angle 80 {window}",
        "optimise.png": f"screenshot crank-published --view optimise {window}",
        "sweep.png": f"screenshot crank-published --set pins.length_mm=200 --view sweep {window}",
    }.items():
        subprocess.run([sys.executable, "-m", "diecut_gui", *command.split(), "-o", DOCS / name], check=True)
    animation = ["export", "crank-published", "--gif", DOCS / "press.gif"]
    subprocess.run([sys.executable, "-m", "diecut_gui", *animation], check=True)
    _halve_frames(DOCS / "press.gif")


if __name__ == "__main__":
    (DOCS / "parameters.md").write_text(parameter_reference(), encoding="utf-8")
    (DOCS / "verdict.md").write_text(verdict_page(), encoding="utf-8")
    if sys.argv[1:] != ["--no-pictures"]:
        write_pictures()
