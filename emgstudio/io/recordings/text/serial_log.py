"""What a serial terminal saves, turned into a table: "[10:11:12.345] EMG1:512,EMG2:498"."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

_CLOCK = r"(?:\d{1,4}[-/.]\d\d?[-/.]\d{1,4}[ T_])?(\d\d?:\d\d:\d\d(?:[.,:]\d+)?)"
# A bare stamp and a space start a plain table too, unless labels or a list with commas follow.
_NO_TABLE = r"\s*[^\W\d]\w* ?[:=]|[-\d]*(?:\.\d+,|,[-\d]+[.,])\S*\s*$"
_STAMP = re.compile(rf"\s*(?:\[{_CLOCK}\]:?|{_CLOCK} ?-?>|{_CLOCK}:?\s(?={_NO_TABLE}))\s*")
_NUMBER = r"(?:[-+]?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|nan)"
_PAIR = re.compile(
    rf"[\s,;|>]*([^\W\d][\w .()\[\]-]{{0,40}}?) *[:=]\s*({_NUMBER})(?: ?([muµμ]?V))?(?![^\s,;|])"
)
_SEPARATOR = re.compile(r"[\s,;|]+")
_VALUES = re.compile(rf"{_NUMBER}(?:[\s,;|]+{_NUMBER})*")
STAMP_HEADING = "Timestamp"
FEWEST_LINES = 8


@dataclass(frozen=True)
class SerialLog:
    stamped: bool
    labels: tuple[str, ...]
    """Of the values; numbers counted from 0 if the lines give none."""
    named: bool

    def table(self, blocks: Iterable[bytes]) -> Iterator[bytes]:
        """Lines with tabs, under a heading. A row may be spread over lines, a value on each."""
        row: dict[str, str] = {}
        row_stamp, started = "", False
        names = list(self.labels) if self.named else [""] * len(self.labels)
        wanted, end = set(self.labels), "\n"

        def written() -> str:
            cells = [row.get(label, "nan") for label in self.labels]
            return "\t".join([row_stamp] * self.stamped + cells)

        for block in blocks:
            lines: list[str] = []
            for line in block.decode("utf-8", "replace").splitlines():
                stamp, text = _unstamped(line)
                values = _pairs(text) if self.named else _values(text)
                if wanted.isdisjoint(values) or not (self.named or values.keys() == wanted):
                    cells = re.split(r"\s*[\t,;|]\s*", text)
                    if not started and not self.named and len(cells) == len(names) > 1:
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
    return None


def _unstamped(line: str) -> tuple[str, str]:
    found = _STAMP.match(line)
    stamp = "".join(filter(None, found.groups())).replace(",", ".") if found else ""
    return stamp, line[found.end() if found else 0 :].strip(" \t,;|")


def _pairs(text: str) -> dict[str, str]:
    """Nothing, unless the line is all labels and numbers."""
    pairs, at = {}, 0
    while found := _PAIR.match(text, at):
        label = f"{found[1]} ({found[3]})" if found[3] else found[1]
        pairs[label], at = found[2], found.end()
    return pairs if at == len(text) else {}


def _values(text: str) -> dict[str, str]:
    cells = _SEPARATOR.split(text) if _VALUES.fullmatch(text) else []
    return {str(index): cell for index, cell in enumerate(cells)}
