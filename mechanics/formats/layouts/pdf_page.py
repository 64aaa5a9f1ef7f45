"""Follows a PDF page's drawing commands, and keeps the paths that are stroked."""

from collections.abc import Callable
from functools import lru_cache, partial
from itertools import accumulate
from typing import Any, NamedTuple

from mechanics.base.errors import InputError
from mechanics.base.progress import Progress
from mechanics.base.text import Text
from mechanics.base.units import MM_PER_INCH
from mechanics.formats.layouts.pdf_inks import Ink, Layer, Layers, ink_of
from mechanics.formats.layouts.pdf_streams import Content, entry, listed, resource
from mechanics.formats.layouts.strokes import Clip, Matrix, Segments, Strokes, box_clip, line_style
from mechanics.layout.kinds import Style

MOST_SAVED_STATES = 1000
_STEP_IN_DEPTH = {b"q": 1, b"Q": -1}
_MANY_WORDS = 500_000  # which take so long to draw that their nesting is measured first
_OPERAND_STARTS = frozenset(b"0123456789+-./[](")
_WITHOUT_EFFECT = frozenset(
    b"J j M ri i BT ET Tc Tw Tz TL Tf Tr Ts Td TD Tm T* Tj TJ ' \" d0 d1 MP DP sh BX EX".split()
)
_DRAWN_COMMENTS = ("/Line", "/Square", "/Circle", "/Polygon", "/PolyLine", "/Ink", "/Stamp")
_BUILT_IN_SPACES = {
    b"/DeviceGray": Ink(),
    b"/DeviceRGB": Ink(),
    b"/DeviceCMYK": Ink(),
    b"/Pattern": Ink((), None, False),
}


class _State(NamedTuple):
    matrix: Matrix
    clip: Clip
    stroke: Ink = Ink()
    fill: Ink = Ink()
    dashed: bool = False
    transparent: bool = False
    transparent_fill: bool = False
    width: float = 1.0


def _numbers(array: Any) -> list[float]:
    return [float(each) for each in listed(array)]


def _has_gaps(dashes: list[float]) -> bool:
    return any((dashes * 2)[1::2])


@lru_cache(maxsize=1024)
def _style(
    spots: tuple[str, ...], colour: str | None, layer: Layer, dashed: bool, filled: bool, transparent: bool
) -> Style:
    hidden = layer.hidden or transparent or spots == ("None",)
    return line_style(
        spots + layer.names, colour, dashed=dashed, filled=filled, hidden=hidden, stated_kind=layer.stated_kind
    )


class _Painter:
    """Draws one page or form. Each command's method takes its operands as they are written."""

    def __init__(self, content: Content, state: _State, layer: Layer, layers: Layers, strokes: Strokes) -> None:
        self.content, self.state, self.layers, self.strokes = content, state, layers, strokes
        self.saved: list[_State] = []
        self.marked, self.spaces = [layer], dict(_BUILT_IN_SPACES)
        self.path, self.clips = Segments(), False
        self.first = self.last = 0j

    def move(self, x: bytes, y: bytes) -> None:
        self.first = self.last = complex(float(x), float(y))

    def line(self, x: bytes, y: bytes) -> None:
        start, self.last = self.last, complex(float(x), float(y))
        self.path.lines += start, self.last

    def curve(self, *words: bytes, doubles_start: bool = False, doubles_end: bool = False) -> None:
        points = [complex(float(words[index]), float(words[index + 1])) for index in range(0, len(words), 2)]
        second, third, end = [self.last] * doubles_start + points + points[-1:] * doubles_end
        self.path.cubics += self.last, second, third, end
        self.last = end

    def close(self) -> None:
        if self.last != self.first:
            self.path.lines += self.last, self.first
        self.last = self.first

    def rectangle(self, x: bytes, y: bytes, width: bytes, height: bytes) -> None:
        self.move(x, y)
        across, up = float(width), 1j * float(height)
        if across and up:
            self.path.add_polygon(self.first, self.first + across, self.first + across + up, self.first + up)
        else:  # a flat rectangle is how some programs draw one line
            self.path.lines += self.first, self.first + across + up

    def clip(self) -> None:
        self.clips = True

    def paint(self, *, stroke: bool = False, fill: bool = False, close: bool = False) -> None:
        state = self.state
        if close:
            self.close()
        if stroke:
            filled = fill and not state.transparent_fill and state.fill.colour != "#ffffff"
            style = _style(
                state.stroke.spots, state.stroke.colour, self.marked[-1], state.dashed, filled, state.transparent
            )
            self.strokes.add(self.path, state.matrix, state.clip, style, state.width)
        elif fill:
            self.strokes.filled_shapes += 1
        if self.clips:
            self.state = state._replace(clip=state.clip.within(self.path.as_clip(state.matrix)))
        self.path, self.clips = Segments(), False

    def save(self) -> None:
        self.saved.append(self.state)
        self._refuse_deep_nesting()

    def restore(self) -> None:
        if self.saved:
            self.state = self.saved.pop()

    def _refuse_deep_nesting(self, still_to_come: int = 0) -> None:
        if len(self.saved) + len(self.marked) - 1 + still_to_come > MOST_SAVED_STATES:
            raise InputError(
                Text("Groups are nested more than {most} deep, which is the limit.", most=MOST_SAVED_STATES)
            )

    def transform(self, *words: bytes) -> None:
        self.state = self.state._replace(matrix=self.state.matrix.after(*map(float, words)))

    def dash(self, *words: bytes) -> None:
        self.state = self.state._replace(dashed=_has_gaps([float(word) for word in words[1:-2]]))

    def line_width(self, width: bytes) -> None:
        self.state = self.state._replace(width=float(width))

    def _ink(self, ink: Ink, is_stroke: bool) -> None:
        if is_stroke and ink != self.state.stroke:
            self.state = self.state._replace(stroke=ink)
        elif not is_stroke:
            self.state = self.state._replace(fill=ink)

    def colour_space(self, name: bytes, *, is_stroke: bool) -> None:
        if name not in self.spaces:
            self.spaces[name] = ink_of(resource(self.content.resources, "/ColorSpace", name))
        self._ink(self.spaces[name], is_stroke)

    def colour(self, *words: bytes, is_stroke: bool, is_device: bool) -> None:
        ink = Ink() if is_device else self.state.stroke if is_stroke else self.state.fill
        if words and words[-1].startswith(b"/"):  # a pattern, which only its name tells from another
            self._ink(Ink((), words[-1][1:61].decode("latin-1"), False), is_stroke)
        else:
            self._ink(ink.with_values([float(word) for word in words]), is_stroke)

    def settings(self, name: bytes) -> None:
        given = resource(self.content.resources, "/ExtGState", name)
        if dashes := listed(entry(given, "/D")):
            self.state = self.state._replace(dashed=_has_gaps(_numbers(dashes[0])))
        if (width := entry(given, "/LW")) is not None:
            self.state = self.state._replace(width=float(width))
        if (opacity := entry(given, "/CA")) is not None:
            self.state = self.state._replace(transparent=opacity == 0)
        if (opacity := entry(given, "/ca")) is not None:
            self.state = self.state._replace(transparent_fill=opacity == 0)
        if isinstance(entry(given, "/SMask"), dict):
            self.state = self.state._replace(clip=self.state.clip._replace(is_exact=False))

    def begin_mark(self, tag: bytes, *properties: bytes) -> None:
        layer = self.marked[-1]
        if tag in (b"/OC", b"/Layer") and len(properties) == 1:
            layer = self.layers.of(resource(self.content.resources, "/Properties", properties[0])).inside(layer)
        self.marked.append(layer)
        self._refuse_deep_nesting()

    def end_mark(self) -> None:
        if len(self.marked) > 1:
            self.marked.pop()

    def picture(self) -> None:
        self.strokes.pictures += 1

    def place(self, name: bytes, *, progress: Progress) -> None:
        if name not in self.content.forms:
            return self.picture()
        form, layer = resource(self.content.resources, "/XObject", name), self.marked[-1]
        if "/Ref" in form:
            self.strokes.note(
                Text("The file refers to “{name}” outside itself, which is not read.", name=name.decode("latin-1")[:60])
            )
        if marked := entry(form, "/OC"):
            layer = self.layers.of(marked).inside(layer)
        matrix, clip = (
            self.state.matrix.after(*(_numbers(entry(form, "/Matrix")) or (1, 0, 0, 1, 0, 0))),
            self.state.clip,
        )
        if box := _numbers(entry(form, "/BBox")):
            clip = clip.within(box_clip(matrix, *box))
        state = self.state._replace(matrix=matrix, clip=clip)
        if entry(form, "/Group", "/S") == "/Transparency":
            # A group is painted opaque, and is then laid on the page as a whole, with the opacity of a fill.
            layer = layer._replace(hidden=layer.hidden or state.transparent_fill)
            state = state._replace(transparent=False, transparent_fill=False)
        _Painter(self.content.forms[name], state, layer, self.layers, self.strokes).run(lambda _: progress(0.5))

    def _commands(self, progress: Progress) -> dict[bytes, Callable[..., None]]:
        fill, both = partial(self.paint, fill=True), partial(self.paint, stroke=True, fill=True)
        commands: dict[bytes, Callable[..., None]] = {
            b"m": self.move, b"l": self.line, b"c": self.curve, b"h": self.close, b"re": self.rectangle,
            b"v": partial(self.curve, doubles_start=True), b"y": partial(self.curve, doubles_end=True),
            b"S": partial(self.paint, stroke=True), b"s": partial(self.paint, stroke=True, close=True),
            b"B": both, b"B*": both, b"b": partial(both, close=True), b"b*": partial(both, close=True),
            b"f": fill, b"F": fill, b"f*": fill, b"n": self.paint, b"W": self.clip, b"W*": self.clip,
            b"q": self.save, b"Q": self.restore, b"cm": self.transform, b"d": self.dash, b"gs": self.settings,
            b"w": self.line_width,
            b"BMC": self.begin_mark, b"BDC": self.begin_mark, b"EMC": self.end_mark,
            b"BI": self.picture, b"Do": partial(self.place, progress=progress),
            b"CS": partial(self.colour_space, is_stroke=True), b"cs": partial(self.colour_space, is_stroke=False),
        }  # fmt: skip
        for word in (b"G", b"RG", b"K", b"SC", b"SCN"):
            commands[word] = partial(self.colour, is_stroke=True, is_device=not word.startswith(b"S"))
            commands[word.lower()] = partial(commands[word], is_stroke=False)
        return commands

    def run(self, progress: Progress) -> None:
        commands, words, first = self._commands(progress), self.content.words, 0
        if len(words) > _MANY_WORDS:
            self._refuse_deep_nesting(max(accumulate(filter(None, map(_STEP_IN_DEPTH.get, words))), default=0))
        allows_unknown = b"BX" in words
        for index, word in enumerate(words):
            if word[0] in _OPERAND_STARTS:
                continue
            try:
                if word in commands:
                    commands[word](*words[first:index])
                elif word in (b"true", b"false", b"null"):
                    continue
                elif word not in _WITHOUT_EFFECT and not allows_unknown:
                    raise ValueError(word)
            except InputError:
                raise
            except (TypeError, ValueError, IndexError) as error:
                written = b" ".join(words[max(first, index - 8) : index + 1]).decode("latin-1")[-60:]
                raise InputError(
                    Text("The PDF is damaged: “{command}” is no drawing command.", command=written)
                ) from error
            if first // 20_000 != (index + 1) // 20_000:
                progress(index / len(words))
            first = index + 1
        if first < len(words):
            raise InputError(Text("The file ends too soon; it may have been cut short."))
        if self.path.lines or self.path.cubics:
            self.strokes.note(
                Text(
                    "A path is begun but never drawn, and is left out. Compare with a viewer: the file may be cut short."
                )
            )


def page_strokes(page: Any, content: Content, layers: Layers, progress: Progress) -> Strokes:
    """In mm from the lower left corner of the page, turned as a viewer shows it."""
    scale = float(entry(page, "/UserUnit", default=1)) * MM_PER_INCH / 72
    x_axis = scale * (-1j) ** (int(entry(page, "/Rotate", default=0)) // 90 % 4)
    matrix, clip = Matrix(x_axis, 1j * x_axis), Clip()
    boxes = [box for key in ("/MediaBox", "/CropBox") if (box := _numbers(entry(page, key)))]
    if boxes:
        sheet = box_clip(matrix, *boxes[0])
        matrix = matrix._replace(origin=-complex(sheet.left, sheet.bottom))
        clip = box_clip(matrix, *boxes[0]).within(box_clip(matrix, *boxes[-1]))
    strokes = Strokes()
    if count := sum(entry(each, "/Subtype") in _DRAWN_COMMENTS for each in listed(entry(page, "/Annots"))):
        strokes.note(Text("Shapes drawn as comments on the page are not counted: {count}.", count=count))
    _Painter(content, _State(matrix, clip), Layer(), layers, strokes).run(progress)
    return strokes
