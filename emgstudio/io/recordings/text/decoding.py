"""Text in any encoding and with any line end, as a stream of UTF-8 lines."""

import codecs
import re
from collections.abc import Iterator
from typing import BinaryIO

from emgstudio.core.foundation.text import tr
from emgstudio.io.recordings.source.reader import Source
from emgstudio.io.storage import limits

HEADER_BYTES = 1 << 16
BLOCK_BYTES = 1 << 22
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32", codecs.BOM_UTF32_BE: "utf-32", codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16",
}  # fmt: skip
_WESTERN = ("cp1252", "cp850", "mac_roman")
SURE_ENCODINGS = {*_MARKS.values(), *_WESTERN, "utf-8", "utf-16-le", "utf-16-be", "cp1251"}
"""Any other that is found is a guess from very few letters."""
_LOOKALIKES = str.maketrans(
    "−–\xa0\u202f（）［］．０１２３４５６７８９", "--  ()[].0123456789", "\ufeff"
)
_NOT_ASCII = re.compile(r"[^\x00-\x7f]+")  # translating all of a block is slow
_WIDE = [f"utf_{bits}{order}" for bits in (16, 32) for order in ("", "_le", "_be")]
_JAPANESE = re.compile(r"[ぁ-ヿ]{3}|時間|時刻|電圧|筋電|[一-龥]{2}筋")
_PLAIN_LETTERS = set("µ°²³áàâãäåçéèêëíìîïñóòôõöúùûüßœ")


def unicode_encoding(head: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if head.startswith(mark):
            return encoding
    # Digits in UTF-16 have a zero in every other byte.
    even, odd = (head[offset:4096:2].count(0) / max(1, len(head[:4096]) // 2) for offset in (0, 1))
    if max(even, odd) > 0.6 and min(even, odd) < 0.1:
        return "utf-16-le" if odd > even else "utf-16-be"
    # A code page seldom makes valid UTF-8 by chance, so a stray byte among much of it is no sign.
    text = codecs.getincrementaldecoder("utf-8")("replace").decode(head)
    wrong = text.count("\ufffd") - head.count("\ufffd".encode())
    return "utf-8" if 3 * wrong <= len(text) - len(text.encode("ascii", "ignore")) else None


def opening_text(head: bytes) -> str:
    """Enough to know a format by, even once an editor has saved it in another encoding."""
    return head[:8192].decode(unicode_encoding(head) or "latin-1", "replace")


def is_text(head: bytes) -> bool:
    text = opening_text(head).rstrip("\0\x1a")
    return bool(text) and len(re.findall(r"[\0-\x08\x0e-\x1f]", text)) <= len(text) / 500


def encoding_of(source: Source, head: bytes) -> str:
    encoding = source.answers.encoding or unicode_encoding(head)
    if encoding is None:
        encoding = _code_page(head)
        source.tell(
            tr("The text is not Unicode. It is read as {name}; check any accents.", name=encoding)
        )
    return encoding


def _code_page(head: bytes) -> str:
    """A header has too few letters for statistics, so this goes by which letters come out."""
    if _JAPANESE.search(head[:65536].decode("cp932", "replace")):
        return "cp932"
    words = re.findall(rb"[A-Za-z\x80-\xff]*[\x80-\xff][A-Za-z\x80-\xff]*", head)[:200]
    text = b" ".join(words)
    if sum(byte > 127 for byte in text) > 0.6 * len(text) and len(text) > 5:  # another alphabet
        for encoding, letters in (("cp1251", r"[А-ЯЁ]*[а-яё]*"), ("cp932", r"[\w]*[ぁ-ヿ][\w]*")):
            decoded = text.decode(encoding, "replace").split()
            if sum(bool(re.fullmatch(letters, word)) for word in decoded) > 0.7 * len(decoded):
                return encoding
        import charset_normalizer

        if best := charset_normalizer.from_bytes(text, cp_exclusion=_WIDE).best():
            return best.encoding

    def plausibility(encoding: str) -> int:
        decoded = text.decode(encoding, "replace")
        odd_case = len(re.findall(r"[a-z][À-Þ]", decoded))
        return sum(letter in _PLAIN_LETTERS for letter in decoded.lower()) - odd_case

    return max(_WESTERN, key=plausibility)


def line_blocks(file: BinaryIO, encoding: str) -> Iterator[bytes]:
    """Blocks of whole lines. Only the file's last line may lack its line feed."""
    decoder = codecs.getincrementaldecoder(encoding)("replace")
    wide = codecs.lookup(encoding).name.startswith(("utf-16", "utf-32"))
    rest = b""
    while block := file.read(BLOCK_BYTES):
        if wide or not block.isascii() or decoder.getstate()[0] or file.tell() <= BLOCK_BYTES:
            # Mostly only the header needs it, and searching the rows would take as long as reading.
            cut = 0 if wide else block.find(b"\n", HEADER_BYTES) + 1
            head, rows = (
                (block[:cut], block[cut:]) if block[cut:].isascii() and cut else (block, b"")
            )
            text = _NOT_ASCII.sub(lambda run: run[0].translate(_LOOKALIKES), decoder.decode(head))
            block = text.encode("utf-8", "replace") + rows
        block = rest + block
        if b"\r" in block:
            # A carriage return at the very end may be half of a pair, so it waits.
            kept = len(block) - len(block.rstrip(b"\r"))
            body = block[: len(block) - kept].replace(b"\r\n", b"\n")
            if b"\r" in body:
                body = body.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
            block = body + b"\r" * min(kept, 1)
        end = block.rfind(b"\n") + 1
        rest = block[end:]
        limits.check("header", len(rest.rstrip(b"\0")))
        if end:
            yield block[:end]
    if rest := rest.rstrip(b"\0\x1a").replace(b"\r", b"\n"):
        yield rest


def read_text(source: Source, data: bytes) -> str:
    """A small file's text, such as a header or a list of events."""
    # The line end shows that a last odd byte is not a character cut in two.
    text = data.decode(encoding_of(source, data + b"\n"), "replace")
    return text.replace("\r\n", "\n").replace("\r", "\n").removeprefix("\ufeff")
