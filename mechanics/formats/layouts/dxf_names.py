"""The names of a DXF's layers, linetypes and blocks, in the letters that CAD shows."""

import codecs
import re
from collections.abc import Iterable
from pathlib import Path

from mechanics.base.reading import decode
from mechanics.formats.layouts.dxf_records import Records

_FIRST_VERSION_IN_UTF8 = b"AC1021"
_PAGES_BY_NAME = {
    b"BIG5": "cp950",
    b"GB2312": "cp936",
    b"KSC5601": "cp949",
    b"JOHAB": "johab",
    b"MACINTOSH": "mac-roman",
}
_PAGES_OF_ESCAPES = {"1": "cp932", "2": "cp950", "3": "cp949", "4": "johab", "5": "cp936"}
_LONGEST_NAME = 1024  # bytes; CAD allows 255 letters


def _declared_page(records: Records) -> str:
    """Empty if the file declares none that is known."""
    declared = records.header_word(b"$DWGCODEPAGE")
    if number := re.fullmatch(rb"(?:ANSI_?|DOS|CP)(\d{3,4})", declared):
        page = "cp" + number[1].decode()
    else:
        page = declared.decode() if re.fullmatch(rb"ISO8859-\d", declared) else _PAGES_BY_NAME.get(declared, "")
    try:
        codecs.lookup(page)
    except LookupError:
        return ""
    return page


def _decoded(names: bytes, records: Records, is_utf8: bool) -> str:
    page = _declared_page(records)
    by_page = names.decode(page or "cp1252", "replace")
    try:
        as_utf8 = names.decode("utf-8")
    except UnicodeDecodeError:
        # Many programs declare the Western page whatever they write; whole words of high bytes are not Western.
        is_doubtful = not page or (page == "cp1252" and re.search(rb"[\x80-\xff]{3}", names))
        return decode(names, Path()) if is_doubtful else by_page
    # Some write UTF-8 under any heading. But a letter or two of a code page can be valid UTF-8 by chance.
    may_be_chance = len(set(re.findall(r"[^\0-\x7f]", as_utf8))) < 3 and all(
        letter.isascii() or letter.isalpha() for letter in by_page
    )
    return by_page if may_be_chance and not is_utf8 and page not in ("", "cp1252") else as_utf8


def _unescaped(name: str) -> str:
    name = re.sub(r"\\U\+([0-9A-Fa-f]{4})", lambda escape: chr(int(escape[1], 16)), name)
    name = re.sub(
        r"\\M\+([1-5])([0-9A-Fa-f]{4})",
        lambda escape: bytes.fromhex(escape[2]).decode(_PAGES_OF_ESCAPES[escape[1]], "replace"),
        name,
    )
    return name.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def decoded_names(records: Records, names: Iterable[bytes], is_utf8: bool) -> dict[bytes, str]:
    """They are decoded together, since one name is too short to tell an encoding by."""
    distinct = list(dict.fromkeys(names))
    plain = b"\n".join(re.sub(rb"[\0-\x1f]", b" ", name[:_LONGEST_NAME]) for name in distinct)
    is_utf8 = is_utf8 or records.header_word(b"$ACADVER") >= _FIRST_VERSION_IN_UTF8
    texts = _decoded(b"\n" + plain + b"\n", records, is_utf8).split("\n")[1:-1]
    if len(texts) != len(distinct):  # a broken letter took a line's end with it
        texts = plain.decode("latin-1").split("\n")
    return {name: _unescaped(text) if "\\" in text else text for name, text in zip(distinct, texts, strict=False)}
