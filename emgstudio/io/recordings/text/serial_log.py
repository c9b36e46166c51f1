"""What a serial terminal saves, turned into a table: "[10:11:12.345] EMG1:512,EMG2:498"."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import tr
from emgstudio.io.recordings.text.grid import split

_CLOCK = r"(?:\d{1,4}[-/.]\d\d?[-/.]\d{1,4}[ T_])?(\d\d?:\d\d:\d\d(?:[.,:]\d+)?)"
# A bare stamp and a space start a plain table too, unless labels or a list with commas follow.
_NO_TABLE = r"\s*[^\W\d]\w* ?[:=]|[-\d]*(?:\.\d+,|,[-\d]+[.,])\S*\s*$"
_STAMP = re.compile(rf"\s*(?:\[{_CLOCK}\]:?|{_CLOCK} ?-?>|{_CLOCK}:?\s(?={_NO_TABLE}))\s*")
_PLAIN = r"(?:[-+]?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|nan)"
# As a spreadsheet may have saved it. The table's reader settles which mark is the decimal one.
_NUMBER = rf"(?:[-+]?(?:\d{{1,3}}(?:[., ]\d{{3}})+(?:[.,]\d+)?|\d+,\d+(?:[eE][-+]?\d+)?)|{_PLAIN})"
_APOSTROPHE = re.compile(r"(?<=\d)['\u2019](?=\d{3}(?!\d))")
_PAIR = re.compile(
    rf"[\s,;|>]*([^\W\d][\w .()\[\]-]{{0,40}}?) *[:=]\s*({_NUMBER})(?: ?([muµμ]?V))?(?![^\s,;|])"
)
_SEPARATOR = re.compile(r"[\s,;|]+")
_VALUES = re.compile(rf"{_PLAIN}(?:[\s,;|]+{_PLAIN})*")
_OWN_SEPARATOR, _CELL = re.compile(r"\s*[\t;|]\s*"), re.compile(_NUMBER)
# No board prints "2,067" or "2,277 1,910" for separate values.
_SPLIT_NUMBER = re.compile(r"(?<![\d.])\d{1,3}[, ]0\d|\d,\d+ -?\d|\d -?\d+,\d")
_THOUSAND = re.compile(r"(?<![\d.])([1-9]\d?)[, ]\d{3}(?!\d)")
_UNGROUPED = re.compile(r"(?<![\d.])\d{4}|^-?0\d")
STAMP_HEADING = "Timestamp"
FEWEST_LINES, FEWEST_SPLIT = 8, 3


class _SplitNumbers:
    """Signs that the commas or spaces which part the values are also marks within them."""

    def __init__(self) -> None:
        self._first = self._thousand = ""
        self._lines = self._signs = self._against = 0
        self._leads = Counter[str]()

    def see(self, text: str, has_too_many: bool) -> None:
        self._lines += 1
        if _UNGROUPED.search(text):  # as a garbled log's run-on values are too
            self._against += 1
            return
        if thousand := _THOUSAND.search(text):
            self._thousand = thousand[0]
            self._leads[thousand[1]] += 1
        if _SPLIT_NUMBER.search(text) or (has_too_many and thousand):
            self._first, self._signs = self._first or text, self._signs + 1

    def check(self, tell: Callable[[str], None]) -> None:
        if self._signs >= FEWEST_SPLIT and self._signs > self._against:
            text = tr(
                'In "{line}" a mark for thousands or decimals cannot be told from what parts the '
                "values. Use the original log, or save it again without marks for thousands and "
                "with decimal points.",
                line=self._first[:40],
            )
            raise ReadError(text)
        if max(self._leads.values(), default=0) > 0.9 * self._lines:
            text = tr(
                '"{cells}" is read as two values, as on the other lines. If its mark groups '
                "thousands, use the original log.",
                cells=self._thousand,
            )
            tell(text)


@dataclass(frozen=True)
class SerialLog:
    stamped: bool
    labels: tuple[str, ...]
    """Of the values; numbers counted from 0 if the lines give none."""
    named: bool

    def table(self, blocks: Iterable[bytes], tell: Callable[[str], None]) -> Iterator[bytes]:
        """Lines with tabs, under a heading. A row may be spread over lines, a value on each."""
        row: dict[str, str] = {}
        row_stamp, started = "", False
        names = list(self.labels) if self.named else [""] * len(self.labels)
        wanted, end = set(self.labels), "\n"
        splits = _SplitNumbers()

        def written() -> str:
            cells = [row.get(label, "nan") for label in self.labels]
            return "\t".join([row_stamp] * self.stamped + cells)

        for block in blocks:
            lines: list[str] = []
            for line in block.decode("utf-8", "replace").splitlines():
                stamp, text = _unstamped(line)
                values = _pairs(text) if self.named else _values(text)
                if values and not (self.named or _has_own_separator(text)):
                    splits.see(text, len(values) > len(wanted))
                if wanted.isdisjoint(values) or not (self.named or values.keys() == wanted):
                    cells = re.split(r"\s*[\t,;|]\s*", text)
                    is_heading = len(cells) == len(names) > 1 and not any(
                        map(_CELL.fullmatch, cells)
                    )
                    if is_heading and not (started or self.named):
                        names = cells
                    elif text:
                        lines.append(f"# {text}")
                    continue
                if not started:
                    names = [name or f"ch{number}" for number, name in enumerate(names, 1)]
                    lines.append("\t".join([STAMP_HEADING] * self.stamped + names))
                started = True
                if not row.keys().isdisjoint(values):
                    lines.append(written())
                    row = {}
                row_stamp = row_stamp if row else stamp
                row |= values
            end = "\n" if block.endswith(b"\n") else ""
            if lines:
                yield "".join(f"{line}\n" for line in lines).encode()
        splits.check(tell)
        if row:
            yield (written() + end).encode()


def serial_log_of(lines: list[str]) -> SerialLog | None:
    """From the opening lines, of which the first half may be a greeting."""
    parts = [_unstamped(line) for line in lines if line.strip()]
    body = parts[len(parts) // 2 :]
    if len(body) < FEWEST_LINES:
        return None
    stamped = sum(bool(stamp) for stamp, _ in body) > 0.9 * len(body)
    labelled = [tuple(pairs) for _, text in body if (pairs := _pairs(text))]
    if len(labelled) > 0.9 * len(body):
        counts = Counter(label for labels in labelled for label in labels)
        usual = Counter(labelled).most_common(1)[0][0]
        seen = [label for _, text in parts for label in _pairs(text)]
        order = dict.fromkeys([*(usual if len(usual) > 1 else ()), *seen])
        labels = tuple(label for label in order if counts[label] > 2)
        return SerialLog(stamped, labels, named=True) if labels else None
    plain = [tuple(values) for _, text in body if (values := _values(text))] if stamped else []
    if len(plain) > 0.9 * len(body):
        return SerialLog(stamped, Counter(plain).most_common(1)[0][0], named=False)
    # As a table, the first value would share a cell with its stamp, and be lost.
    merged = [line for line in lines if (found := _STAMP.match(line)) and _is_merged(found)]
    if stamped and len(merged) > len(parts) / 2:
        odd = next((text for _, text in body if not _values(text)), "")
        raise ReadError(
            tr(
                "It looks like a serial log, but too many lines are not plain numbers, such as "
                '"{line}". Use the original log.',
                line=odd[:40].expandtabs(1),
            )
        )
    return None


def _is_merged(stamp: re.Match[str]) -> bool:
    rest = stamp.string[stamp.end() :]
    return "\t" not in stamp[0] and bool(re.match(r"[-+(]?\d[^\t,;|]*[\t,;|]", rest))


def _unstamped(line: str) -> tuple[str, str]:
    if '"' in line:  # a spreadsheet has quoted its cells
        line = "\t".join(split(line, next((mark for mark in "\t;" if mark in line), ",")))
    found = _STAMP.match(line)
    stamp = "".join(filter(None, found.groups())).replace(",", ".") if found else ""
    text = line[found.end() if found else 0 :].strip(" \t,;|")
    return stamp, _APOSTROPHE.sub("", text)


def _pairs(text: str) -> dict[str, str]:
    """Nothing, unless the line is all labels and numbers."""
    pairs, at = {}, 0
    while found := _PAIR.match(text, at):
        label = f"{found[1]} ({found[3]})" if found[3] else found[1]
        pairs[label], at = found[2], found.end()
    return pairs if at == len(text) else {}


def _has_own_separator(text: str) -> bool:
    """One that leaves commas and spaces free to be marks within the numbers."""
    cells = _OWN_SEPARATOR.split(text)
    return len(cells) > 1 and all(map(_CELL.fullmatch, cells))


def _values(text: str) -> dict[str, str]:
    if _has_own_separator(text):
        cells = _OWN_SEPARATOR.split(text)
    else:
        cells = _SEPARATOR.split(text) if _VALUES.fullmatch(text) else []
    return {str(index): cell for index, cell in enumerate(cells)}
