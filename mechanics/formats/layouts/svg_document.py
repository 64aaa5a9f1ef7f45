"""An SVG file as a tree of elements, whose size is known to be within the limits. Nothing outside the file is opened."""

import codecs
import gzip
import io
import re
import zlib
from contextlib import suppress
from pathlib import Path
from urllib.parse import unquote
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from xml.parsers import expat

from mechanics.base.errors import InputError, at_line
from mechanics.base.reading import decode
from mechanics.base.text import Text

MOST_UNPACKED_MB, MOST_ELEMENTS, MOST_NUMBERS, MOST_NESTING = 50, 250_000, 2_000_000, 100
_SVG, _XLINK = "{http://www.w3.org/2000/svg}", "{http://www.w3.org/1999/xlink}"
_DECLARED_ENCODING = re.compile(rb"""\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""")
_DIGITS = bytes(48 if byte in b"0123456789." else 32 for byte in range(256))
_TOO_LARGE = Text("The drawing unpacks to more than {most} MB, which is the limit.", most=MOST_UNPACKED_MB)
_TOO_MANY = Text("The drawing has more than {most} elements, which is the limit.", most=MOST_ELEMENTS)


class _RootReachedError(Exception):
    """The declarations are over."""


def tag_of(element: Element) -> str:
    """Elements of other programs keep their namespace, and so match no name of SVG."""
    return element.tag.removeprefix(_SVG)


def link_of(element: Element) -> str:
    return (element.get("href") or element.get(f"{_XLINK}href") or "").strip()


def _text(data: bytes, path: Path) -> str:
    if data.startswith(b"\x1f\x8b"):
        try:
            data = gzip.GzipFile(fileobj=io.BytesIO(data)).read(MOST_UNPACKED_MB * 2**20 + 1)
        except (OSError, EOFError, zlib.error) as error:
            raise InputError(Text("The compressed file is cut short or damaged.")) from error
    if len(data) > MOST_UNPACKED_MB * 2**20:
        raise InputError(_TOO_LARGE)
    with suppress(UnicodeError):  # first, since editors save as UTF-8 and leave the declaration as it was
        if b"\0" not in data:
            return data.decode("utf-8-sig")
    if declared := _DECLARED_ENCODING.match(data):
        with suppress(LookupError, UnicodeError):
            if not codecs.lookup(encoding := declared[1].decode()).name.startswith("utf"):
                return data.decode(encoding)
    return decode(data, path)


def _check_declarations(text: str) -> None:
    """Illustrator declares plain entities. Those that reach outside the file, nest or swell it are refused."""
    room, uses, elements = MOST_UNPACKED_MB * 2**20, text.count("&"), text.count("<")

    def entity(name: str, _is_parameter: bool, value: str | None, *_: object) -> None:
        if value is None:
            raise InputError(
                Text("The entity “{name}” refers outside the file, which Diecut does not follow.", name=name[:60])
            )
        if "&" in value or "<" in value:
            raise InputError(
                Text(
                    "The entity “{name}” holds elements or other entities, which Diecut does not read.", name=name[:60]
                )
            )
        if len(value) * uses > room:
            raise InputError(_TOO_LARGE)

    def attribute(_element: str, _name: str, _type: str, default: str | None, _required: bool) -> None:
        nonlocal room
        room -= (len(default or "") + 10) * elements
        if room < 0:
            raise InputError(_TOO_LARGE)

    def stop(*_: object) -> None:
        raise _RootReachedError

    parser = expat.ParserCreate()
    parser.EntityDeclHandler, parser.AttlistDeclHandler, parser.StartElementHandler = entity, attribute, stop
    with suppress(_RootReachedError):
        parser.Parse(text, True)


def _parsed(text: str) -> Element:
    if text.count("<") - text.count("</") > MOST_ELEMENTS:
        raise InputError(_TOO_MANY)
    plain = text.lstrip()
    try:
        _check_declarations(plain)
        return ElementTree.fromstring(plain)
    except (expat.ExpatError, ElementTree.ParseError) as error:
        line = error.lineno if isinstance(error, expat.ExpatError) else error.position[0]
        cause = Text("The SVG is damaged or cut short: {cause}.", cause=expat.ErrorString(error.code))
        raise at_line(line + text.count("\n", 0, len(text) - len(plain)), cause) from error


def _numbers_in(element: Element) -> int:
    """About how many, without reading them. Any other long attribute is work too, each time that it is drawn."""
    count = (len(element.get("transform", "")) + len(element.get("class", ""))) // 50
    if data := element.get("d") or element.get("points"):
        runs = f" {data}".encode().translate(_DIGITS).count(b" 0")
        count += max(runs, data.count("."), len(data) // 20) + data.count("z") + data.count("Z")
    return count


class SvgDocument:
    def __init__(self, data: bytes, path: Path) -> None:
        text = _text(data, path)
        self.root, self.head = _parsed(text), text[:4000]
        self.calls_variables = "var(" in text or "VAR(" in text
        if tag_of(self.root) != "svg":
            raise InputError(Text("This is XML, but not an SVG drawing."))
        # Of several elements with one id, the first is meant.
        self._by_id = {each.get("id"): each for each in reversed(list(self.root.iter()))}
        self._sizes: dict[Element, tuple[int, int, int] | None] = {}
        self.elements, _, self.depth = self._measure(self.root, 1)

    def target(self, link: str) -> Element | None:
        return self._by_id.get(unquote(link[1:])) if link.startswith("#") else None

    def _measure(self, element: Element, level: int) -> tuple[int, int, int]:
        """Its elements, numbers and depth, with every ``use`` replaced by what it draws."""
        if not len(element) and level <= MOST_NESTING and not element.tag.endswith("use"):
            return 1, _numbers_in(element), 1
        if element not in self._sizes and level <= MOST_NESTING:
            self._sizes[element] = None
            elements, numbers, depth = 1, _numbers_in(element), 1
            used = self.target(link_of(element)) if tag_of(element) == "use" else None
            if used in self._sizes and self._sizes[used] is None:
                raise InputError(Text("“{name}” calls itself.", name=link_of(element)[:60]))
            for child in element if used is None else (used, *element):
                size = self._measure(child, level + 1)
                elements, numbers, depth = elements + size[0], numbers + size[1], max(depth, size[2] + 1)
            if elements > MOST_ELEMENTS:
                raise InputError(_TOO_MANY)
            if numbers > MOST_NUMBERS:
                raise InputError(
                    Text(
                        "The drawing has more than {most} numbers and commands, which is the limit.", most=MOST_NUMBERS
                    )
                )
            self._sizes[element] = elements, numbers, depth
        found = self._sizes.get(element)
        if found is None or level + found[2] - 1 > MOST_NESTING:
            raise InputError(Text("Groups are nested more than {most} deep, which is the limit.", most=MOST_NESTING))
        return found
