"""The one place where users' files are read and decoded."""

import codecs
import locale
import re
import stat
from pathlib import Path

from mechanics.base.errors import InputError
from mechanics.base.text import Text

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Letters of Polish and Czech in cp1250 that cp1252 reads as signs, which would not stand inside a word.
_CENTRAL_EUROPEAN = re.compile(rb"[A-Za-z][\xb3\xb9\xbf\x9c\x9f\x9d\xa3\xa5][A-Za-z\xc0-\xff]")
_HIGH_RUN = re.compile(rb"[\x80-\xff]+")
_SINGLE_BYTE_PAGES = ("cp1252", "cp1250", "cp1251", "cp866")
# For each East Asian code page, the two-byte codes of its signs and of the characters in everyday use.
_EVERYDAY_CODES = {
    "cp949": rb"[\xa1\xa3\xa7\xb0-\xc8][\xa1-\xfe]",
    "gbk": rb"[\xa1\xa3\xa6\xb0-\xd7][\xa1-\xfe]",
    "cp932": rb"[\x81-\x83\x87-\x98][\x40-\xfc]",
    "cp950": rb"[\xa1-\xc6][\x40-\xfe]",
}
_TWO_IDEOGRAPHS = re.compile(r"[\u3040-\ud7af]{2}")
# In cp1251 or cp866. Taken two bytes at a time, they would pass for everyday Chinese or Japanese.
_ONLY_CYRILLIC_CAPITALS = re.compile(rb"[\x00-\x7f\xc0-\xdf]*|[\x00-\x7f\x80-\x9f]*")
_SAMPLE_BYTES = 200_000
_SAMPLE_LINES = 100


def read_bytes(path: Path, most_mb: int) -> bytes:
    try:
        status = path.stat()
        if stat.S_ISDIR(status.st_mode):
            raise InputError(Text("{path} is a folder, not a file.", path=path))
        if status.st_size <= most_mb * 2**20:
            with path.open("rb") as file:
                data = file.read(most_mb * 2**20 + 1)
            if len(data) <= most_mb * 2**20:
                return data
    except OSError as error:
        raise InputError(Text("{path} cannot be read: {cause}.", path=path, cause=error.strerror)) from error
    raise InputError(Text("{path} is larger than the limit of {size} MB for such a file.", path=path, size=most_mb))


def _code_page(data: bytes) -> str:
    """Cyrillic words are whole runs of high bytes; Latin languages have them singly, among plain letters.

    Of 150 short rig-file headings this read 138 rightly, and charset-normalizer 3.5, held to these four code pages, 131.
    This misses some Czech and Polish words; the library takes French, Spanish and Nordic ones for Central European.
    """
    high_runs = _HIGH_RUN.findall(data[:_SAMPLE_BYTES])
    in_words = b"".join(run for run in high_runs if len(run) >= 3)
    if 2 * len(in_words) > sum(map(len, high_runs)):
        # DOS keeps most Cyrillic letters below 0xB0, Windows above 0xBF.
        return "cp866" if 3 * sum(byte < 0xB0 for byte in in_words) > len(in_words) else "cp1251"
    return "cp1250" if _CENTRAL_EUROPEAN.search(data) else "cp1252"


def _reads_as_everyday_text(sample: bytes, page: str) -> bool:
    try:
        text = sample.decode(page)
        codes = [character.encode(page) for character in text if not character.isascii()]
    except UnicodeError:
        return False
    everyday = sum(re.fullmatch(_EVERYDAY_CODES[page], code) is not None for code in codes)
    return everyday >= 0.9 * len(codes) and _TWO_IDEOGRAPHS.search(text) is not None


def _legacy_encoding(data: bytes, telling_words: re.Pattern[str] | None) -> str:
    """By the words that the reader expects; failing that, by which characters each code page would give.

    With no words to go by, this read 44 of 48 short Chinese, Japanese and Korean names rightly. charset-normalizer 3.5,
    held to these eight code pages, read 30, and gained nothing where it only chose among those that pass here.
    """
    first_high = _HIGH_RUN.search(data)
    start = max(first_high.start() - 100, 0) if first_high else 0
    lines = [line for line in data[start : start + _SAMPLE_BYTES].splitlines() if not line.isascii()]
    sample = b"\n".join(lines[:_SAMPLE_LINES])
    east_asian = [page for page in _EVERYDAY_CODES if _reads_as_everyday_text(sample, page)]
    # A few characters may suit several code pages. Then the computer's own is the likeliest.
    own_page = locale.getencoding().lower().replace("cp936", "gbk")
    east_asian.sort(key=lambda page: page != own_page)
    if telling_words:
        counts = {
            page: len(telling_words.findall(sample.decode(page, errors="replace").lower()))
            for page in (_code_page(data), *east_asian, *_SINGLE_BYTE_PAGES, *_EVERYDAY_CODES)
        }
        if any(counts.values()):
            return max(counts, key=counts.__getitem__)
    is_capitals = _ONLY_CYRILLIC_CAPITALS.fullmatch(sample) and all(len(run) > 2 for run in _HIGH_RUN.findall(sample))
    return east_asian[0] if east_asian and not is_capitals else _code_page(data)


def _encoding(data: bytes, telling_words: re.Pattern[str] | None) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:2000]
    for encoding, high_bytes in (("utf-16-le", head[1::2]), ("utf-16-be", head[::2])):
        if 2 * high_bytes.count(0) > len(high_bytes) and head.count(0) < 0.6 * len(head):
            return encoding
    as_utf8 = data.decode("utf-8", errors="replace")
    broken = as_utf8.count("\ufffd")
    # A stray byte in a file that is otherwise UTF-8 does not make it a code page.
    if not broken or len(as_utf8) - len(as_utf8.encode("ascii", "ignore")) > 3 * broken:
        return "utf-8"
    return _legacy_encoding(data, telling_words)


def decode(data: bytes, path: Path, telling_words: re.Pattern[str] | None = None) -> str:
    """Text with plain newlines. A guessed code page can change letters in names, but never a digit."""
    text = data.decode(_encoding(data, telling_words), errors="replace").lstrip("\ufeff").rstrip("\x1a\0")
    if "\0" in text:
        raise InputError(Text("{path} is not a text file.", path=path))
    return text.replace("\r\n", "\n").replace("\r", "\n")


def read_text(path: Path, most_mb: int) -> str:
    return decode(read_bytes(path, most_mb), path)
