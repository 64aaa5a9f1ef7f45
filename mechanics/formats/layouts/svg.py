"""Die layouts from SVG."""

import re
from collections.abc import Hashable
from dataclasses import replace
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import Element

import numpy as np

from mechanics.base.errors import InputError
from mechanics.base.progress import CancelledError, Progress
from mechanics.base.text import Text
from mechanics.formats.layouts import svg_values as values
from mechanics.formats.layouts.strokes import EDGE_MM, Clip, Matrix, Strokes, box_clip, line_style, parted_by_boxes
from mechanics.formats.layouts.svg_document import SvgDocument, link_of, tag_of
from mechanics.formats.layouts.svg_shapes import SHAPES, outline_of, point_of
from mechanics.formats.layouts.svg_styles import (
    INHERITED,
    Cascade,
    Variables,
    colour_of,
    is_unpainted,
    names_of,
    with_variables,
)
from mechanics.layout.kinds import Style, classified
from mechanics.layout.reading import MM_PER_UNIT, UNITS_BY_PX_PER_INCH, Layout

_DRAWN = SHAPES | {"g", "a", "switch", "svg", "use", "image"}
_MOST_LINKS = 8
_LINK = re.compile(r"""url\(\s*["']?([^"')]*)""")
_ZERO = re.compile(r"[-+]?(0+\.?|\.0)0*[a-z%]*")
_FIXED_SIZE = re.compile(
    rf"\s*({values.NUMBER}(?:px|{'|'.join(values.PHYSICAL_UNITS)})?)\s*(?:!important\s*)?", re.IGNORECASE
)
_ILLUSTRATORS_MARKS = re.compile(r"Generator: Adobe Illustrator|\sdata-name=|\.cls-\d+\s*[,{]")
_OUTSIDE = re.compile(r"""<\?xml-stylesheet[^>]{0,500}?href=["']([^"']*)""")


class _Paint(NamedTuple):
    """The inherited properties, as they are written."""

    stroke: str = "none"
    fill: str = ""
    color: str = "black"
    stroke_dasharray: str = "none"
    stroke_width: str = "1"
    stroke_opacity: str = "1"
    visibility: str = "visible"


class _Context(NamedTuple):
    matrix: Matrix
    viewport: complex
    clip: Clip = Clip()
    paint: _Paint = _Paint()
    names: tuple[str, ...] = ()
    hidden: bool = False
    variables: Variables = ()


@lru_cache(maxsize=1024)
def _style(paint: _Paint, names: tuple[str, ...], hidden: bool, has_area: bool) -> Style | None:
    """None for filled artwork."""
    stroke, fill = (paint.color if each.lower() == "currentcolor" else each for each in (paint.stroke, paint.fill))
    is_filled = has_area and not is_unpainted(fill)
    is_stroked = not (
        is_unpainted(stroke) or _ZERO.fullmatch(paint.stroke_width) or _ZERO.fullmatch(paint.stroke_opacity)
    )
    if is_filled and not is_stroked:
        return None
    dashes = re.findall(values.NUMBER, paint.stroke_dasharray[:200])
    return line_style(
        names,
        colour_of(stroke) or (stroke[:60] if is_stroked else None),
        dashed=any(map(float, (dashes * 2)[1::2])),
        filled=is_filled and bool(fill) and colour_of(fill) != "#ffffff",
        hidden=hidden or not is_stroked or paint.visibility in ("hidden", "collapse"),
    )


@lru_cache(maxsize=1024)
def _stroke_width(text: str) -> float:
    """It only sorts the lines, so a width that is not understood is no reason to refuse the file."""
    try:
        return values.length(text[:100], 0)
    except InputError:
        return 0.0


class _Painter:
    def __init__(self, document: SvgDocument, progress: Progress) -> None:
        self.document, self.progress, self.strokes = document, progress, Strokes()
        self.cascade = Cascade(document.root, document.depth, self.strokes.note)
        self._drawn = 0
        self._clips: dict[tuple[Element, complex], Clip] = {}
        self._swatch = cache(self._colour_of_swatch)

    def _target(self, link: str) -> Element | None:
        target = self.document.target(link)
        if target is None and link.startswith("#"):
            self.strokes.note(Text("“{name}” is called but never defined.", name=link[:60]))
        elif target is None:
            self.strokes.note(Text("The file refers to “{name}” outside itself, which is not read.", name=link[:60]))
        return target

    def _colour_of_swatch(self, link: str) -> str | None:
        """Inkscape writes a swatch as a gradient of one colour, which may take its stops from another."""
        for _ in range(_MOST_LINKS):
            if (swatch := self.document.target(link)) is None:
                break
            if tag_of(swatch).lower() == "solidcolor":
                return self.cascade.of(swatch).get("solid-color", "black")
            if stops := {self.cascade.of(each).get("stop-color", "black") for each in swatch if tag_of(each) == "stop"}:
                return stops.pop() if len(stops) == 1 else None
            link = link_of(swatch)
        return None

    def _clip(self, link: str, context: _Context) -> Clip:
        """Only a clip of one shape has a known box."""
        target = self._target(link)
        if target is None:
            return Clip()
        if (target, context.viewport) not in self._clips:
            matrix = Matrix().after(*values.transform(target.get("transform", "")))
            shape = target[0] if len(target) == 1 and target.get("clipPathUnits") != "objectBoundingBox" else target
            if tag_of(shape) == "use" and (used := self.document.target(link_of(shape))) is not None:
                shift = point_of(shape, "x", "y", context.viewport)
                matrix = matrix.after(*values.transform(shape.get("transform", ""))).after(
                    1, 0, 0, 1, shift.real, shift.imag
                )
                shape = used
            box = Clip(is_exact=False)
            if tag_of(shape) in SHAPES and len(shape.get("d") or shape.get("points") or "") < 300:
                matrix = matrix.after(*values.transform(shape.get("transform", "")))
                box = outline_of(shape, tag_of(shape), context.viewport).as_clip(matrix)
            self._clips[target, context.viewport] = box
        box = self._clips[target, context.viewport]
        return box if np.isinf(box.left) else box_clip(context.matrix, *box[:4]).within(Clip(is_exact=box.is_exact))

    def _entered(self, element: Element, own: dict[str, str], context: _Context) -> _Context:
        matrix, viewport, clip, paint, names, hidden, variables = context
        if self.document.calls_variables:
            variables = self.cascade.variables_of(element) + variables
            own = {key: with_variables(value, variables) if "--" in value else value for key, value in own.items()}
        if link := _LINK.match(own.get("stroke", "")):
            own["stroke"] = self._swatch(link[1]) or own["stroke"]
        if inherited := {
            key.replace("-", "_"): own[key] for key in INHERITED.intersection(own) if own[key] not in ("inherit", "")
        }:
            paint = paint._replace(**inherited)
        if "transform" in own:
            if any(
                own.get(key, "0 0") not in ("0 0", "0px 0px", "view-box")
                for key in ("transform-origin", "transform-box")
            ):
                self.strokes.note(Text("A style rule is not applied: “{rule}”.", rule="transform-origin"))
            matrix = matrix.after(*values.transform(own["transform"]))
        hidden = hidden or own.get("display") == "none" or ("opacity" in own and bool(_ZERO.fullmatch(own["opacity"])))
        if element is not self.document.root:  # whose id names the drawing
            names = (*names_of(element, is_layer=not names and tag_of(element) == "g"), *names)[:8]
        context = _Context(matrix, viewport, clip, paint, names, hidden, variables)
        for key in ("clip-path", "mask"):
            if own.get(key, "none") != "none":
                link = _LINK.match(own[key]) if key == "clip-path" else None
                context = context._replace(
                    clip=context.clip.within(self._clip(link[1], context) if link else Clip(is_exact=False))
                )
        return context

    def _in_viewport(self, element: Element, sized_by: Element, own: dict[str, str], context: _Context) -> _Context:
        """Inside a nested ``svg`` or a ``symbol``."""
        corner, outer = point_of(element, "x", "y", context.viewport), context.viewport
        width, height = (
            values.length(sized_by.get(key, element.get(key)), whole, whole)
            for key, whole in (("width", outer.real), ("height", outer.imag))
        )
        matrix, size = context.matrix.after(1, 0, 0, 1, corner.real, corner.imag), complex(width, height)
        clip = context.clip
        if own.get("overflow") not in ("visible", "auto"):
            clip = clip.within(box_clip(matrix, 0, 0, width, height))
        if box := values.view_box(element.get("viewBox")):
            matrix = matrix.after(*values.fitted(box, size, element.get("preserveAspectRatio", "")))
            size = complex(*box[2:])
        return context._replace(matrix=matrix, viewport=size, clip=clip)

    def _draw_all(self, elements: list[Element], context: _Context, used_by: Element | None = None) -> None:
        alike: dict[Hashable, tuple[_Context, Style | None, float]] = {}
        for element in elements:
            self._drawn += 1
            if self._drawn % 2000 == 0:
                self.progress(0.9 * self._drawn / self.document.elements)
            tag = tag_of(element)
            if tag in SHAPES:
                if (likeness := self.cascade.likeness(element)) not in alike:
                    inner = self._entered(element, own := self.cascade.of(element), context)
                    is_hairline = own.get("vector-effect") == "non-scaling-stroke"
                    width = 0.0 if is_hairline else _stroke_width(inner.paint.stroke_width)
                    alike[likeness] = inner, _style(inner.paint, inner.names, inner.hidden, tag != "line"), width
                inner, style, width = alike[likeness]
                if style:
                    self.strokes.add(outline_of(element, tag, inner.viewport), inner.matrix, inner.clip, style, width)
                else:
                    self.strokes.filled_shapes += 1
            elif tag in _DRAWN or (tag == "symbol" and used_by is not None):
                self.draw(element, context, used_by)

    def draw(self, element: Element, context: _Context, used_by: Element | None = None) -> None:
        """Anything but a shape."""
        tag, own = tag_of(element), self.cascade.of(element)
        context = self._entered(element, own, context)
        if tag == "image":
            self.strokes.pictures += 1
            if not (link := link_of(element)).startswith("data:"):
                self._target(link)
            elif link.startswith("data:image/svg"):
                self.strokes.note(Text("A drawing that is embedded as a picture is not read."))
        elif tag == "use":
            if (target := self._target(link_of(element))) is not None:
                shift = point_of(element, "x", "y", context.viewport)
                self._draw_all(
                    [target], context._replace(matrix=context.matrix.after(1, 0, 0, 1, shift.real, shift.imag)), element
                )
        else:
            if tag in ("svg", "symbol") and element is not self.document.root:
                context = self._in_viewport(element, element if used_by is None else used_by, own, context)
            children = list(element)
            if tag == "switch":
                children = [each for each in children if tag_of(each) in _DRAWN and not each.get("requiredExtensions")][
                    :1
                ]
            self._draw_all(children, context)


def _page(root: Element) -> tuple[complex, list[float], bool]:
    """Its size in px, which is 0 if it is not given; its viewBox; and whether that size is physical."""
    box = values.view_box(root.get("viewBox"))
    style = dict(re.findall(r"(?<![\w-])(width|height)\s*:([^;]*)", root.get("style", "")))
    sizes = {key: size[1] for key, text in style.items() if (size := _FIXED_SIZE.fullmatch(text))}  # CSS wins
    written = [sizes.get(key, root.get(key, "")).strip().lower() for key in ("width", "height")]
    width, height = (values.length(text, 0) for text in written)
    if box:
        width = width or (height * box[2] / box[3] if height else box[2])
        height = height or width * box[3] / box[2]
    return complex(width, height), box, any(text.endswith(tuple(values.PHYSICAL_UNITS)) for text in written)


def _assumed_px_per_inch(document: SvgDocument) -> int:
    """The standard says 96. Illustrator writes points, and Inkscape used 90 until version 0.92."""
    root = document.root
    version = root.get("{http://www.inkscape.org/namespaces/inkscape}version", "")
    if re.match(r"0\.([1-8]\d|9[01])", version):
        return 90
    return 72 if _ILLUSTRATORS_MARKS.search(document.head) and not version else values.PX_PER_INCH


def _scale(document: SvgDocument, is_physical: bool, has_box: bool, strokes: Strokes) -> tuple[str, float, Text | None]:
    """The layout's units, how many of them make one px, and the notice if they are assumed.

    Where the unit is assumed, the numbers stay as written, so that the user's choice replaces it.
    """
    per_inch = _assumed_px_per_inch(document)
    if not is_physical:
        doubt = Text(
            "The SVG gives no physical units. A scale of {count} px to the inch is assumed: confirm the size.",
            count=per_inch,
        )
        return UNITS_BY_PX_PER_INCH[per_inch], 1.0, doubt
    if has_box:
        return "mm", values.MM_PER_PX, None
    per_inch = per_inch if per_inch == 90 else values.PX_PER_INCH
    strokes.note(
        Text(
            "The SVG has no viewBox, so its plain numbers are taken at {count} to the inch: confirm the size.",
            count=per_inch,
        )
    )
    return "mm", MM_PER_UNIT["in"] / per_inch, None


def _read(data: bytes, path: Path, progress: Progress) -> Layout:
    document = SvgDocument(data, path)
    painter = _Painter(document, progress)
    strokes, (size, box, is_physical) = painter.strokes, _page(document.root)
    for link in _OUTSIDE.findall(document.head):
        strokes.note(Text("The file refers to “{name}” outside itself, which is not read.", name=link[:60]))
    units, scale, doubt = _scale(document, is_physical, bool(box), strokes)
    if is_physical:
        size *= values.MM_PER_PX / scale  # in the drawing's own px
    matrix = Matrix(scale, -1j * scale, 1j * scale * size.imag)  # y runs down in SVG, and up on the plate
    if box:
        matrix = matrix.after(*values.fitted(box, size, document.root.get("preserveAspectRatio", "")))
    viewport = complex(*box[2:]) if box else complex(size.real or np.nan, size.imag or np.nan)
    painter.draw(document.root, _Context(matrix, viewport))
    mm_per_unit = MM_PER_UNIT[units]
    pieces, styles = strokes.finished(mm_per_unit)
    if not len(pieces):
        raise InputError(strokes.why_no_rule())
    if size.real and size.imag:
        shown = pieces.where(np.array([not style.hidden for style in styles])[pieces.group])
        _, beyond = parted_by_boxes(shown, scale * np.array([[0, 0, size.real, size.imag]]), EDGE_MM / mm_per_unit)
        if len(beyond):
            strokes.note(
                Text(
                    "{length:mm} of line lies beyond the page's edge, and is counted.",
                    length=beyond.length.sum() * mm_per_unit,
                )
            )
    return replace(classified(path.name, pieces, styles, units, list(strokes.notices.values())), units_doubt=doubt)


def read_svg(data: bytes, path: Path, progress: Progress) -> Layout:
    try:
        with np.errstate(all="ignore"):
            return _read(data, path, progress)
    except (InputError, CancelledError):
        raise
    except (ArithmeticError, ValueError, RecursionError, SyntaxError, MemoryError) as error:  # absurd numbers or CSS
        raise values.not_understood(f"{type(error).__name__}: {error}") from error
