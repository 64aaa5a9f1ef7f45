"""What an SVG says about its lines: the cascade of CSS, and the names that may tell their kind."""

import math
import re
from collections.abc import Callable, Hashable
from contextlib import suppress
from functools import lru_cache
from typing import Any
from xml.etree.ElementTree import Element

import cssselect2
import tinycss2
from tinycss2.color4 import Color, parse_color

from mechanics.base.errors import InputError
from mechanics.base.text import Text
from mechanics.formats.layouts.colours import hex_colour, hex_of_lab
from mechanics.formats.layouts.svg_document import tag_of
from mechanics.layout.words import meaning_of

MOST_CSS_KB, MOST_MATCHES = 500, 2_000_000
INHERITED = frozenset(("stroke", "fill", "color", "stroke-dasharray", "stroke-width", "stroke-opacity", "visibility"))
_GEOMETRY = frozenset(("d", "r", "rx", "ry", "cx", "cy", "x", "y", "scale", "rotate", "translate"))
_READ = INHERITED | {
    "display",
    "opacity",
    "transform",
    "transform-origin",
    "transform-box",
    "clip-path",
    "mask",
    "overflow",
    "vector-effect",
    "stop-color",
    "solid-color",
}
_MENTIONS_READ = re.compile(
    "|".join(sorted(_READ)) + r"|--|(?<![\w-])(" + "|".join(sorted(_GEOMETRY)) + r")\s*:", re.IGNORECASE
)
_LABELS = (
    "{http://www.inkscape.org/namespaces/inkscape}label",
    "{http://www.serif.com/}id",
    "data-name",
    "data-layer",
    "data-type",
)
_MADE_UP_NAME = re.compile(
    r"(svg|g|path|line|rect|circle|ellipse|poly(line|gon)|use|symbol|layer|surface|xmlid|st|str|fil|cls)?[-_\d]*",
    re.IGNORECASE,
)
_ILLUSTRATOR_ESCAPE = re.compile(r"_x([0-9A-F]{2}|[0-9A-C][0-9A-F]{3})_")
_SERIAL_NUMBER = re.compile(r"[-_]*\d[-_\d]*")
_PLAIN_SELECTOR = re.compile(r"[\w-]*+([.#][\w-]++)?|\*")
_SLOW_SELECTOR = re.compile(r"[~(]|-of-type")  # these may search the whole drawing for each element
_PLACE = frozenset(
    ("id", "d", "points", "x", "y", "x1", "y1", "x2", "y2", "cx", "cy", "r", "rx", "ry", "width", "height")
)
_VARIABLE = re.compile(r"var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)", re.IGNORECASE)
_MOST_VARIABLES_DEEP, _LONGEST_VALUE = 8, 300
Declarations = tuple[dict[str, str], dict[str, str], dict[str, str]]  # ordinary, marked as important, and variables
Variables = tuple[dict[str, str], ...]  # the first that has a name decides


def _declarations(content: Any) -> Declarations:
    found: Declarations = {}, {}, {}
    for each in tinycss2.parse_blocks_contents(content, skip_comments=True, skip_whitespace=True):
        if each.type == "declaration" and each.lower_name in _READ | _GEOMETRY:
            found[each.important][each.lower_name] = tinycss2.serialize(each.value).strip()
        elif each.type == "declaration" and each.name.startswith("--"):
            found[2][each.name] = tinycss2.serialize(each.value).strip()[:_LONGEST_VALUE]
    return found


def with_variables(value: str, variables: Variables) -> str:
    """A variable that has no value stays as it is written, and so keeps its lines apart from others."""

    def value_of(call: re.Match[str]) -> str:
        return next((each[call[1]] for each in variables if call[1] in each), call[2] or call[0]).strip()

    for _ in range(_MOST_VARIABLES_DEEP):
        before, value = value, _VARIABLE.sub(value_of, value[:_LONGEST_VALUE], count=4)
        if value == before:
            break
    return value


def _parsed(paint: str) -> Color | None:
    """A colour for print may follow the one for the screen."""
    try:
        colour = parse_color(re.split(r"\s+(?:icc-|device-)", paint[:100])[0])
    except (ValueError, IndexError, TypeError):  # tinycss2 raises these for some faulty functions
        return None
    return colour if isinstance(colour, Color) else None


@lru_cache(maxsize=1024)
def colour_of(paint: str) -> str | None:
    """None for a gradient, a pattern, or a colour that is not understood."""
    if (colour := _parsed(paint)) is not None:
        for space, as_hex in (("srgb", hex_colour), ("lab", hex_of_lab)):
            with suppress(NotImplementedError):
                return as_hex(*colour.to(space).coordinates)
    return None


@lru_cache(maxsize=1024)
def is_unpainted(paint: str) -> bool:
    colour = _parsed(paint)
    return paint.lower() == "none" or (colour is not None and colour.alpha == 0)


@lru_cache(maxsize=4096)
def _tells_kind(name: str) -> bool:
    return not _MADE_UP_NAME.fullmatch(name) and bool(meaning_of(name))


def names_of(element: Element, is_layer: bool) -> list[str]:
    """Its label, classes and id. Only a layer keeps names that tell no kind, or every line might be a group."""
    label = next(filter(None, map(element.get, _LABELS)), "")[:80]
    own_id = element.get("id", "")[:80]
    if "_x" in own_id:
        own_id = _ILLUSTRATOR_ESCAPE.sub(lambda match: chr(int(match[1], 16)), own_id)
    stem = _SERIAL_NUMBER.sub(" ", own_id).strip()
    if not len(element):  # a glue flap is part of the carton, and no line of glue
        stem = re.sub(r"(?i)glue(?=.?(flap|tab|fold|creas|cut))", "", stem).strip("-_ ")
    names = [label, *element.get("class", "").split()[:8], stem]
    layer_name = (label or ("" if _MADE_UP_NAME.fullmatch(stem) else stem)) if is_layer else ""
    return [name for name in names if name and (name == layer_name or _tells_kind(name))]


class Cascade:
    """Gives each element its own properties: from attributes, style sheets and its style, in rising order."""

    def __init__(self, root: Element, depth: int, note: Callable[[Text], None]) -> None:
        self._note = note
        self._matcher, self._selectors = cssselect2.Matcher(), 0
        self._depth, self._comparisons_each = depth, 0  # by selectors that test more than a tag, a class or an id
        self._matched: dict[Element, list[Declarations]] = {}
        elements = list(root.iter())
        sheets = ["".join(each.itertext()) for each in elements if tag_of(each) == "style"]
        # Programs repeat a few styles many times over.
        styles = {each.get("style", "") for each in elements}
        kept = {
            style: ";".join(filter(_MENTIONS_READ.search, style.split(";"))) for style in self._within_limit(styles, 20)
        }
        sheets = [re.sub(r"url\(\s*[\"']?data:[^)]*\)?", "url()", sheet) for sheet in sheets]  # embedded fonts
        self._within_limit({*kept.values(), *sheets}, 1)
        parsed = {style: _declarations(style) for style in set(kept.values())}
        self._inline = {style: parsed[short] for style, short in kept.items()}
        for sheet in reversed(dict.fromkeys(reversed(sheets))):  # of equal sheets, the last decides
            self._add_rules(tinycss2.parse_stylesheet(sheet, skip_comments=True, skip_whitespace=True))
        if self._selectors:
            self._match(root, len(elements))

    @staticmethod
    def _within_limit(texts: set[str], times: int) -> set[str]:
        if sum(map(len, texts)) > times * MOST_CSS_KB * 1024:
            raise InputError(
                Text("The drawing has more than {most} KB of styles, which is the limit.", most=MOST_CSS_KB)
            )
        return texts

    def _add_rules(self, rules: list[Any]) -> None:
        for rule in rules:
            if rule.type == "error":
                self._note(Text("A style rule is not applied: “{rule}”.", rule=rule.message[:60]))
                continue
            head = tinycss2.serialize(rule.prelude).strip()
            if rule.type == "at-rule":
                if rule.lower_at_keyword == "import":
                    self._note(Text("The file refers to “{name}” outside itself, which is not read.", name=head[:60]))
                elif rule.lower_at_keyword == "media" and head.lower() in ("all", "screen"):
                    self._add_rules(tinycss2.parse_rule_list(rule.content or [], True, True))
                elif rule.lower_at_keyword in ("media", "supports", "layer"):
                    self._note(Text("A style rule is not applied: “{rule}”.", rule=f"@{rule.at_keyword} {head}"[:60]))
            elif any(declarations := _declarations(rule.content)):
                self._add_selectors(head, declarations)

    def _add_selectors(self, head: str, declarations: Declarations) -> None:
        try:
            selectors = [] if _SLOW_SELECTOR.search(head) else cssselect2.compile_selector_list(head)
        except cssselect2.SelectorError:
            selectors = []
        if not selectors:
            self._note(Text("A style rule is not applied: “{rule}”.", rule=head[:60]))
            return
        self._selectors += len(selectors)
        for selector in selectors:
            self._matcher.add_selector(selector, declarations)
        for part in map(str.strip, head.split(",")):
            if not _PLAIN_SELECTOR.fullmatch(part):
                # Each step to some ancestor may try them all.
                steps = min(len(part.split()) - 1, self._depth // 2)
                self._comparisons_each += math.comb(self._depth, steps)

    def _match(self, root: Element, elements: int) -> None:
        work = self._comparisons_each * elements
        alike: dict[tuple[str | None, ...], list[Declarations]] = {}
        wrapped = cssselect2.ElementWrapper.from_xml_root(root).iter_subtree() if work else None
        for element in root.iter():
            if work > MOST_MATCHES:
                raise InputError(
                    Text(
                        "The drawing's style rules need more than {most} comparisons, which is the limit.",
                        most=MOST_MATCHES,
                    )
                )
            # Plain selectors treat all elements with one tag, class and id alike.
            own_id = element.get("id")
            key = element.tag, element.get("class"), own_id if own_id in self._matcher.id_selectors else None
            if wrapped or key not in alike:
                wrapper = next(wrapped) if wrapped else cssselect2.ElementWrapper.from_xml_root(element)
                alike[key] = [payload for _, _, pseudo, payload in self._matcher.match(wrapper) if not pseudo]
            self._matched[element] = alike[key]
            work += len(alike[key])

    def likeness(self, element: Element) -> Hashable:
        """Equal for shapes that differ only in their place and serial number."""
        attributes = [item for item in element.items() if item[0] not in _PLACE]
        return element.tag, element.get("id", "").rstrip("0123456789"), id(self._matched.get(element)), *attributes

    def _given(self, element: Element) -> list[Declarations]:
        given = self._matched.get(element, [])
        return [*given, self._inline[style]] if (style := element.get("style")) else given

    def variables_of(self, element: Element) -> Variables:
        return tuple(declarations[2] for declarations in reversed(self._given(element)) if declarations[2])

    def of(self, element: Element) -> dict[str, str]:
        found = {key: value.strip() for key, value in element.items() if key in _READ}
        if given := self._given(element):
            for importance in (0, 1):
                for declarations in given:
                    found.update(declarations[importance])
            for key in _GEOMETRY.intersection(found):
                self._note(Text("A style rule is not applied: “{rule}”.", rule=f"{key}: {found[key]}"[:60]))
        return found
