"""The lines that a board prints, turned into rows of numbers whose columns never shift."""

import math
import re
from collections import Counter, deque
from dataclasses import dataclass

import numpy as np

from emgstudio.io.live.wild_values import WildValues
from emgstudio.io.recordings.source.reader import Signal
from emgstudio.io.recordings.source.units import split_unit

LONGEST_LINE = 1 << 14
JUDGED_LINES, FEWEST_ALIKE = 24, 18
"""The form is settled once so many of the last lines share it."""
_NUMBER = r"(?:[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d{1,3})?|-?(?i:nan|inf))"
_IS_NUMBER = re.compile(_NUMBER, re.ASCII)
_PAIR = re.compile(
    rf"[ \t,;|>]*([^\W\d][\w .()\[\]-]{{0,60}}?) *[:=][ \t]*({_NUMBER}) ?([muµμ]?V)?(?![^ \t,;|])"
)
_DECIMAL_COMMA = re.compile(r"(?<=\d),(?=\d)")


@dataclass(frozen=True)
class _Form:
    separator: str | None = None
    """None for spaces."""
    count: int = 0
    """Of the values on a line; 0 if they have names."""


def _cells(line: str, separator: str | None) -> list[str]:
    return [cell.strip(" ") for cell in line.removesuffix(separator or "").split(separator)]


def _pairs(line: str) -> list[tuple[str, float]]:
    """Nothing, unless the line is all names and numbers."""
    pairs, at, line = [], 0, line.rstrip(" \t,;|")
    while found := _PAIR.match(line, at):
        pairs.append((f"{found[1]} ({found[3]})" if found[3] else found[1], float(found[2])))
        at = found.end()
    return pairs if at == len(line) else []


def _form_of(line: str) -> tuple[_Form | None, bool]:
    """With whether it has a decimal comma, which only a line parted by something else can."""
    for text in dict.fromkeys((line, _DECIMAL_COMMA.sub(".", line))):
        if _pairs(text):
            return _Form(), text != line
        for separator in ("\t", ";", ",", "|", None):
            cells = _cells(text, separator)
            # Beside commas that part values, or alone, a comma cannot be told to be a decimal one.
            is_clear = text == line or (separator != "," and (separator or " ") in text)
            if is_clear and all(map(_IS_NUMBER.fullmatch, cells)):
                return _Form(separator if len(cells) > 1 else None, len(cells)), text != line
    return None, False


class Lines:
    """Takes bytes as they come. A line that does not fit the form is a row of missing values."""

    def __init__(self) -> None:
        self.names: list[str] = []
        """Once the form is settled."""
        self.garbled = 0
        self.has_heard = False
        self._form, self._has_decimal_comma, self._is_spread = _Form(), False, False
        self._opening: deque[tuple[str, _Form | None, bool]] = deque(maxlen=200)
        self._widest = 0
        self._wild: WildValues | None = None
        self.begin()

    def begin(self) -> None:
        """The port was opened: the first line may be cut short, and a greeting may follow."""
        self._rest, self._is_first, self._has_begun = b"", True, False
        self._row: list[float] = []
        self._opening.clear()
        if self._wild:
            self._wild.forget_held()

    def signals(self, rows: np.ndarray) -> list[Signal]:
        named = map(split_unit, self.names)
        return [Signal(name, rows[:, n], None, unit or "") for n, (name, unit) in enumerate(named)]

    def feed(self, data: bytes) -> np.ndarray:
        self.has_heard |= bool(data)
        *whole, rest = re.split(rb"[\r\n]", self._rest + data)
        self._rest = rest if len(rest) <= LONGEST_LINE else b"?"
        rows: list[list[float]] = []
        for raw in whole:
            line = raw.decode("utf-8", "replace").strip(" ") if len(raw) <= LONGEST_LINE else "?"
            is_first, self._is_first = self._is_first, False
            if not line.strip():
                continue
            if not self.names:
                self._opening.append((line, *((None, False) if is_first else _form_of(line))))
                for held in self._settled():
                    rows += self._rows(held)
                if rows:  # these alone, or what is wild would depend on how the bytes arrive
                    self._wild = WildValues(np.array(rows[:JUDGED_LINES], float))
            elif not is_first:
                rows += self._rows(line)
        return self._sifted(np.array(rows, float).reshape(len(rows), len(self.names)))

    def _sifted(self, rows: np.ndarray) -> np.ndarray:
        if wild := self._wild:
            before, rows = wild.count, wild.sifted(rows)
            self.garbled += wild.count - before
        return rows

    def _settled(self) -> list[str]:
        """The lines from the first sample on, if their form is now clear."""
        opening = list(self._opening)
        judged = opening[-JUDGED_LINES:]
        form, count = Counter(form for _, form, _ in judged).most_common(1)[0]
        if form is None or count < FEWEST_ALIKE or judged[-1][1] != form:
            return []
        self._form = form
        self._has_decimal_comma = sum(comma for _, f, comma in judged if f == form) > 2
        lines = [line for line, _, _ in opening]
        # A greeting may hold a number, so the samples begin where two lines in a row have the form.
        first = next(n for n in range(len(lines) - 1) if opening[n][1] == opening[n + 1][1] == form)
        if not form.count:
            self._settle_names([[n for n, _ in _pairs(self._dotted(t))] for t in lines[first:]])
        else:
            heading = _cells(lines[first - 1], form.separator) if first and form.separator else []
            is_heading = len(heading) == form.count and all(
                re.fullmatch(r"[^\W\d][\w .()\[\]/-]*", cell) for cell in heading
            )
            self.names = heading if is_heading else [f"ch{n + 1}" for n in range(form.count)]
        return lines[first:] if self.names else []

    def _settle_names(self, named: list[list[str]]) -> None:
        """Either every line has all the names, or a row is spread over lines that take turns."""
        counts = Counter(tuple(names) for names in named if names)
        often = [names for names, count in counts.items() if 2 * count > max(counts.values())]
        if min(counts[names] for names in often) >= 3:
            order = [name for names in often for name in names]
            self._is_spread = len(often) > 1 and len(set(order)) == len(order)
            self.names = order if self._is_spread else list(counts.most_common(1)[0][0])

    def _dotted(self, line: str) -> str:
        return _DECIMAL_COMMA.sub(".", line) if self._has_decimal_comma else line

    def _rows(self, line: str) -> list[list[float]]:
        line, form, lost = self._dotted(line), self._form, 1
        if form.count:
            cells = _cells(line.rstrip("\t,;|") if form.count == 1 else line, form.separator)
            if len(cells) == form.count and all(map(_IS_NUMBER.fullmatch, cells)):
                self._has_begun, self._widest = True, max(map(len, cells))
                return [list(map(float, cells))]
            # Where a line's end was lost, the last value has run into the next line's first.
            if form.count > 1 and len(cells) == 2 * form.count - 1:
                run_on = cells[form.count - 1]
                lost += len(run_on) > self._widest and not run_on.strip("-+.0123456789")
        else:
            pairs = _pairs(line)
            names = [name for name, _ in pairs]
            if self._is_spread:
                return self._spread(pairs)
            if sorted(names) == sorted(self.names):
                if names != self.names:
                    pairs.sort(key=lambda pair: self.names.index(pair[0]))
                self._has_begun = True
                return [[value for _, value in pairs]]
            lost += len(re.findall("[:=]", line)) == 2 * len(self.names)
        self.garbled += self._has_begun
        return [[math.nan] * len(self.names)] * lost * self._has_begun

    def _spread(self, pairs: list[tuple[str, float]]) -> list[list[float]]:
        """The names say where each value goes, so a garbled line costs only its own."""
        if not pairs or any(name not in self.names for name, _ in pairs):
            self.garbled += self._has_begun
            return []
        self._has_begun, rows, count = True, [], len(self.names)
        for name, value in pairs:
            if (column := self.names.index(name)) < len(self._row):
                rows.append(self._row + [math.nan] * (count - len(self._row)))
                self._row = []
            self._row += [math.nan] * (column - len(self._row)) + [value]
            if len(self._row) == count:
                rows.append(self._row)
                self._row = []
        return rows
