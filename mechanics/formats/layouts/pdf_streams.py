"""A PDF's content streams as words. pypdf's own parser builds an object for every number, which is too slow for a die."""

import re
import zlib
from dataclasses import dataclass
from typing import Any

from pypdf.filters import decode_stream_data
from pypdf.generic import NameObject, NullObject, StreamObject

from mechanics.base.errors import InputError
from mechanics.base.text import Text

MOST_UNPACKED_MB, MOST_WORDS, MOST_FORM_NESTING = 50, 5_000_000, 32
_NOT_WORDS = re.compile(rb"\(|%[^\r\n]*|<<|>>|<[0-9A-Fa-f\s]*>|BI(?<![^\s\])>]BI)(?=[\s/])")
_IN_STRING = re.compile(rb"\\.|[()]", re.DOTALL)
# A picture's bytes may spell EI by chance, but are then seldom followed by plain text.
_PICTURE_END = re.compile(rb"EI(?=\s[\s!-~]{10}|\s[\s!-~]*\Z|\Z)")
# Unless the picture is itself written as text, which then has a mark or a space at its end.
_TEXT_PICTURE_END = re.compile(rb"(?<=[\s>\0])" + _PICTURE_END.pattern)
_IS_TEXT_PICTURE = re.compile(rb"(?:(?!\sID\s).){0,500}?/(?:A85|AHx|ASCII)", re.DOTALL)
_WORD_STARTS = bytes(32 if byte in b"\0\t\n\f\r " else 40 if byte in b"(/[]<%" else 120 for byte in range(256))
_ESCAPE = re.compile(rb"#([0-9A-Fa-f]{2})")


def damaged(cause: str) -> InputError:
    return InputError(Text("The PDF is damaged: {cause}", cause=cause[:200]))


def entry(dictionary: Any, *keys: str, default: Any = None) -> Any:
    """Follows keys and references. A missing or null entry gives the default."""
    for key in keys:
        found = dictionary.get(key) if isinstance(dictionary, dict) else None
        dictionary = None if found is None else found.get_object()
    return default if dictionary is None or isinstance(dictionary, NullObject) else dictionary


def listed(value: Any) -> list[Any]:
    """An array's members, or a single value as the only member."""
    return [each.get_object() for each in value] if isinstance(value, list) else [] if value is None else [value]


def resource(resources: Any, category: str, word: bytes) -> Any:
    raw = _ESCAPE.sub(lambda match: bytes([int(match[1], 16)]), word)
    for encoding in NameObject.CHARSETS:
        if (found := entry(resources, category, raw.decode(encoding, "replace"))) is not None:
            return found
    raise InputError(Text("“{name}” is called but never defined.", name=raw.decode("latin-1")[:60]))


def _inflated(data: bytes, most: int) -> bytes:
    """pypdf would return the first part of a broken stream, and so the first part of a die."""
    inflater = zlib.decompressobj(-zlib.MAX_WBITS)
    plain = inflater.decompress(data[2:], most + 1)
    checksum = inflater.unused_data[:4]  # which some programs leave out
    is_whole = inflater.eof and (len(checksum) < 4 or int.from_bytes(checksum) == zlib.adler32(plain))
    if data and len(plain) <= most and not is_whole:
        raise InputError(Text("The PDF is damaged: a compressed stream is cut short or altered."))
    return plain


def unpacked_stream(stream: Any, most: int) -> bytes:
    if not isinstance(stream, StreamObject):
        raise InputError(Text("The PDF is damaged: a page's content is missing."))
    if "/F" in stream:
        raise InputError(Text("The PDF keeps its drawing in another file, which Diecut does not open."))
    data, settings = StreamObject.get_data(stream), listed(entry(stream, "/DecodeParms"))
    for index, name in enumerate(listed(entry(stream, "/Filter"))):
        setting = settings[index] if index < len(settings) else None
        if name in ("/FlateDecode", "/Fl") and entry(setting, "/Predictor", default=1) == 1:
            data = _inflated(data, most)
        else:
            step = StreamObject()
            step.set_data(data)
            step.update(
                {NameObject("/Filter"): name}
                | ({NameObject("/DecodeParms"): setting} if isinstance(setting, dict) else {})
            )
            data = decode_stream_data(step)
        if len(data) > most:
            break
    return data


def _string_end(data: bytes, start: int) -> int:
    depth = 0
    for match in _IN_STRING.finditer(data, start):
        depth += (match[0] == b"(") - (match[0] == b")")
        if not depth:
            return match.end()
    raise InputError(Text("The file ends too soon; it may have been cut short."))


def _words(data: bytes) -> list[bytes]:
    """Without comments, and with every string emptied and every inline picture reduced to BI."""
    kept, done = [], 0
    while match := _NOT_WORDS.search(data, done):
        kept.append(data[done : match.start()])
        done = match.end()
        if match[0] == b"(":
            done = _string_end(data, match.start())
        elif match[0] == b"BI":
            ending = _TEXT_PICTURE_END if _IS_TEXT_PICTURE.match(data, done) else _PICTURE_END
            if not (end := ending.search(data, done)):
                raise InputError(Text("The file ends too soon; it may have been cut short."))
            done = end.end()
        if not match[0].startswith(b"%"):
            kept.append(b"BI" if match[0] == b"BI" else b"()")
    plain = b" ".join([*kept, data[done:]]).replace(b"\0", b" ")
    return plain.replace(b"/", b" /").replace(b"[", b" [ ").replace(b"]", b" ] ").split()


def _refuse_words_beyond_limit(count: int) -> None:
    if count > MOST_WORDS:
        raise InputError(
            Text("The drawing has more than {most} numbers and commands, which is the limit.", most=MOST_WORDS)
        )


@dataclass(frozen=True)
class Content:
    """What a page or a form draws."""

    words: list[bytes]
    resources: Any
    forms: dict[bytes, "Content"]
    drawn_words: int  # with those of its forms, each time that one is drawn
    depth: int


class Contents:
    """Unpacks and measures pages before any is drawn, so that a small file cannot take long."""

    def __init__(self) -> None:
        self._bytes_left = MOST_UNPACKED_MB * 2**20
        self._read_words = self._drawn_words = 0
        self._forms: dict[tuple[int, int], Content] = {}

    def _words_of(self, streams: list[Any]) -> list[bytes]:
        parts = []
        for stream in streams:
            parts.append(unpacked_stream(stream, self._bytes_left))
            self._bytes_left -= len(parts[-1])
            if self._bytes_left < 0:
                raise InputError(
                    Text("The drawing unpacks to more than {most} MB, which is the limit.", most=MOST_UNPACKED_MB)
                )
        data = b"\n".join(parts)
        classes = data.translate(_WORD_STARTS)
        self._read_words += classes.count(b" x") + classes.count(b"(")
        _refuse_words_beyond_limit(self._read_words)
        return _words(data)

    def _content(self, streams: list[Any], resources: Any, level: int) -> Content:
        too_deep = Text("Forms are nested more than {most} deep, which is the limit.", most=MOST_FORM_NESTING)
        if level > MOST_FORM_NESTING:
            raise InputError(too_deep)
        words, forms = self._words_of(streams), {}
        drawn_words, depth = len(words), 0
        for name in (words[index - 1] for index, word in enumerate(words) if word == b"Do"):
            if name not in forms:
                form = resource(resources, "/XObject", name)
                if entry(form, "/Subtype") != "/Form":
                    continue
                own = entry(form, "/Resources", default=resources)
                if (id(form), id(own)) not in self._forms:
                    self._forms[id(form), id(own)] = self._content([form], own, level + 1)
                forms[name] = self._forms[id(form), id(own)]
            # Setting a form up takes about as long as 50 words do.
            drawn_words, depth = drawn_words + forms[name].drawn_words + 50, max(depth, forms[name].depth + 1)
            _refuse_words_beyond_limit(drawn_words)
        if level + depth > MOST_FORM_NESTING:
            raise InputError(too_deep)
        return Content(words, resources, forms, drawn_words, depth)

    def of_page(self, page: Any) -> Content:
        streams = listed(entry(page, "/Contents"))
        if not streams and hasattr(page.get("/Contents"), "idnum") and entry(page, "/Contents") is None:
            raise InputError(Text("The PDF is damaged: a page's content is missing."))
        content = self._content(streams, entry(page, "/Resources"), 0)
        self._drawn_words += content.drawn_words
        _refuse_words_beyond_limit(self._drawn_words)
        return content
