"""Die layouts from HPGL, as sample cutters take it. A command that would draw or scale in another way is refused."""

import cmath
import math
import re
from collections.abc import Callable, Iterator
from functools import partial

from mechanics.base.errors import InputError, at_line
from mechanics.base.progress import Progress
from mechanics.base.text import Text
from mechanics.layout.geometry import (
    MOST_ENTITIES,
    MOST_PENS,
    Block,
    expand,
    refuse_arcs_beyond_limit,
    refuse_beyond,
    refuse_kinds_beyond,
)
from mechanics.layout.kinds import Style, classified
from mechanics.layout.reading import Layout

UNITS_PER_MM = 40
# A command, or what a device is told beside them: ESC . for a plotter, ESC % and ESC E for a printer.
_COMMAND = re.compile(
    r"([A-Za-z]{2})([-+.,\d\s]*)|\x1b(?:\.[@HIMNPQST][\d;]*:?|\..|%-?\d*[A-Z]|E)|[\s;,\0\x03\x1a]+", re.ASCII
)
_NUMBER = re.compile(r"[-+]?[^-+,\s]+|[-+]")
_QUOTED = re.compile(r"""(?:"[^"]*"|[-+.,\d\s]+)*""")
# They set the pen's speed, force or looks, the lettering, or the device.
_WITHOUT_EFFECT = frozenset(
    [
        "AS",
        "CA",
        "CR",
        "CS",
        "CT",
        "DI",
        "DR",
        "EC",
        "FS",
        "FT",
        "LA",
        "LO",
        "MC",
        "MT",
        "NP",
        "NR",
        "PC",
        "PS",
        "PT",
        "PW",
        "QL",
        "SA",
        "SI",
        "SL",
        "SR",
        "SS",
        "TR",
        "UL",
        "VS",
        "WU",
    ]
)
_ONLY_TO_RESET = ("SC", "IW", "SM", "RO")  # with numbers, they scale, clip, mark or turn what follows
_PLACES_OF_A_SCALE = ("IP", "IR")  # which move nothing while no scale is set


def _not_read(command: str) -> InputError:
    return InputError(
        Text(
            "“{command}” goes beyond the part of HPGL that Diecut reads. Ask the sender for a DXF or a CF2.",
            command=command.strip()[:40],
        )
    )


class _Plotter:
    def __init__(self) -> None:
        self.drawn = Block()
        self.styles: dict[tuple[int, bool], int] = {}  # by pen, and whether it is dashed
        self.pen, self.is_page_over = 1, False
        self._turn_rad = 0.0
        self.initialise()

    def initialise(self, *_: float) -> None:
        self.place, self.is_down = 0j, False
        self.take_defaults()

    def take_defaults(self) -> None:
        self.is_relative, self.is_dashed, self.label_end = False, False, "\x03"

    def take_pen(self, number: float = 0) -> None:
        self.pen = int(number)

    def take_line_type(self, *numbers: float) -> None:
        self.is_dashed = bool(numbers)

    def end_page(self, *_: float) -> None:
        self.is_page_over = bool(self.styles)

    def _group(self) -> int:
        """For one more line or arc."""
        if self.is_page_over:
            raise InputError(Text("The plot has several pages. Ask the sender for a file with the die alone."))
        refuse_beyond(len(self.drawn.straight) + len(self.drawn.curved) + 1, MOST_ENTITIES)
        refuse_kinds_beyond(len(self.styles), MOST_PENS)
        return self.styles.setdefault((self.pen, self.is_dashed), len(self.styles))

    def _target(self, x: float, y: float, is_relative: bool) -> complex:
        return complex(x, y) / UNITS_PER_MM + (self.place if is_relative else 0)

    def move(self, *numbers: float, is_down: bool | None = None, is_relative: bool | None = None) -> None:
        self.is_down = self.is_down if is_down is None else is_down
        self.is_relative = self.is_relative if is_relative is None else is_relative
        for x, y in zip(numbers[::2], numbers[1::2], strict=True):
            start, self.place = self.place, self._target(x, y, self.is_relative)
            if self.is_down and start != self.place:
                self.drawn.straight.append((start, self.place, self._group()))

    def _draw_arc(self, centre: complex, spoke: complex, sweep_rad: float) -> None:
        self._turn_rad += abs(sweep_rad)
        refuse_arcs_beyond_limit(self._turn_rad)
        self.drawn.curved.append((centre, abs(spoke), cmath.phase(spoke), sweep_rad, self._group()))

    def arc(self, x: float, y: float, sweep_deg: float, _chord: float = 0, *, is_relative: bool) -> None:
        centre, sweep_rad = self._target(x, y, is_relative), math.radians(sweep_deg)
        spoke = self.place - centre
        if self.is_down:
            self._draw_arc(centre, spoke, min(max(sweep_rad, -math.tau), math.tau))
        self.place = centre + spoke * cmath.rect(1, sweep_rad)

    def circle(self, radius: float, _chord: float = 0) -> None:
        """Like a rectangle, it lowers the pen by itself, and leaves it where it was."""
        self._draw_arc(self.place, radius / UNITS_PER_MM, math.tau)

    def rectangle(self, x: float, y: float, *, is_relative: bool) -> None:
        near, far = self.place, self._target(x, y, is_relative)
        corners = near, complex(far.real, near.imag), far, complex(near.real, far.imag)
        for at in range(4):
            self.drawn.straight.append((corners[at - 1], corners[at], self._group()))

    def commands(self) -> dict[str, Callable[..., None]]:
        return {
            "IN": self.initialise, "DF": self.take_defaults, "SP": self.take_pen, "LT": self.take_line_type,
            "PU": partial(self.move, is_down=False), "PD": partial(self.move, is_down=True),
            "PA": partial(self.move, is_relative=False), "PR": partial(self.move, is_relative=True),
            "AA": partial(self.arc, is_relative=False), "AR": partial(self.arc, is_relative=True),
            "EA": partial(self.rectangle, is_relative=False), "ER": partial(self.rectangle, is_relative=True),
            "CI": self.circle, "PG": self.end_page, "AF": self.end_page,
        }  # fmt: skip


def _commands_in(text: str, plotter: _Plotter) -> Iterator[tuple[int, str, str]]:
    """The place, name and numbers of each command but those with words. The name is "" for what is no command."""
    done = 0
    while done < len(text):
        if not (match := _COMMAND.match(text, done)):
            yield done, "", text[done : done + 20]
            return
        name, done = (match[1] or "").upper(), match.end()
        if name == "LB":
            done = text.find(plotter.label_end, match.end(1)) + 1
            if not done:
                raise InputError(Text("The file ends too soon; it may have been cut short."))
        elif name == "DT":
            letter = text[match.end(1) : match.end(1) + 1]
            plotter.label_end = "\x03" if letter in ";\n" else letter
            done = _after_quotes(text, match.end(1) + 1)
        elif name in ("BP", "CO", "MG"):
            done = _after_quotes(text, done)
        elif name:
            yield match.start(), name, match[2]


def _after_quotes(text: str, start: int) -> int:
    quoted = _QUOTED.match(text, start, start + 10_000)
    return quoted.end() if quoted else start


def _obey(commands: dict[str, Callable[..., None]], name: str, written: str) -> None:
    if (
        name in _WITHOUT_EFFECT
        or name in _PLACES_OF_A_SCALE
        or (name in _ONLY_TO_RESET and written.strip() in ("", "0"))
    ):
        return
    try:
        numbers = [float(word) for word in _NUMBER.findall(written)]
        if not sum(map(abs, numbers)) < 1e15:
            raise ValueError
        commands[name](*numbers)
    except InputError:
        raise
    except (KeyError, TypeError, ValueError):
        raise _not_read(name + written) from None


def _style(pen: int, is_dashed: bool) -> Style:
    return Style(f"SP{pen}" + " / dashed" * is_dashed, dashed=is_dashed, hidden=pen == 0)


def read_hpgl(text: str, name: str, progress: Progress) -> Layout:
    refuse_beyond(sum(map(text.count, ",; ")) / 4, MOST_ENTITIES)  # few files have more than four to a line
    plotter = _Plotter()
    commands = plotter.commands()
    for count, (place, command, written) in enumerate(_commands_in(text, plotter)):
        if count % 5000 == 0:
            progress(0.9 * place / len(text))
        try:
            _obey(commands, command, written)
        except InputError as error:
            raise at_line(text.count("\n", 0, place) + 1, error.text) from error
    notices = [Text("HPGL is taken at 40 units to the millimetre. Some cutters are set otherwise: check the size.")]
    if plotter.pen and not plotter.is_page_over and (plotter.is_down or not text.rstrip().endswith(";")):
        notices.append(Text("The plot ends with its pen down or in mid-command; it may have been cut short."))
    return classified(name, expand(plotter.drawn, {}), [_style(*each) for each in plotter.styles], "mm", notices)
