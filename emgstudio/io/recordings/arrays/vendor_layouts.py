"""Vendors' MATLAB exports whose variables mean more than their names tell: LabChart, MegaWin."""

import re

import numpy as np

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.recording import MICROVOLTS_IN, UNKNOWN_UNIT, Event
from emgstudio.io.recordings.arrays.variables import Variables
from emgstudio.io.recordings.source.reader import Signal, Source
from emgstudio.io.recordings.source.units import parse_unit
from emgstudio.io.storage import limits


def vendors_signals(found: Variables, source: Source) -> list[Signal] | None:
    """None if the variables are in no vendor's layout."""
    if {("data",), ("datastart",), ("dataend",), ("samplerate",)} <= found.numbers.keys():
        source.format = f"LabChart ({source.format})"
        return _labchart(found, source)
    if {("sampfreq",), ("datablock1", "data")} <= found.numbers.keys():
        source.format = f"MegaWin ({source.format})"
        return _megawin(found, source)
    return None


def _labchart(found: Variables, source: Source) -> list[Signal]:
    """All samples are in one vector. Tables by channel and block say where, counting from 1."""
    numbers = {key[0]: value for key, value in found.numbers.items() if len(key) == 1}
    data, ticks_hz = numbers["data"].ravel(), np.ravel(numbers.get("tickrate", np.nan))
    titles = found.texts.get(("titles",)) or [""] * (numbers["datastart"].size // len(ticks_hz))
    limits.check("channels", len(titles))

    def table(name: str, default: float) -> np.ndarray:
        values = numbers.get(name, np.full(numbers["datastart"].shape, default))
        return values.astype(float).reshape(len(titles), -1)

    firsts, lasts, rates_hz = (table(name, 0) for name in ("datastart", "dataend", "samplerate"))
    filled = (firsts > 0) & (lasts >= firsts) & (rates_hz > 0)  # an empty channel has -1
    if lasts.max() > len(data):
        raise ReadError(tr("Its file of samples is cut short."))
    lengths_s = np.where(filled, (lasts - firsts + 1) / rates_hz, 0).max(axis=0)
    starts_s = np.r_[0, np.cumsum(lengths_s)]
    limits.check("samples", starts_s[-1] * rates_hz.max(axis=1).sum())
    texts = dict(enumerate(map(parse_unit, found.texts.get(("unittext",), [])), 1))
    scales, offsets = table("scaleunits", 1), table("scaleoffset", 0)
    signals = []
    for index, (title, codes) in enumerate(zip(titles, table("unittextmap", 0), strict=True)):
        if not (blocks := np.flatnonzero(filled[index]).tolist()):
            continue
        if np.ptp(rates_hz[index, blocks]):
            raise ReadError(tr("Its blocks have different sampling rates. Export them one by one."))
        rate_hz = float(rates_hz[index, blocks[0]])
        units = [texts.get(int(codes[block]), UNKNOWN_UNIT) for block in blocks]
        if len(set(units)) > 1 and not set(units) <= MICROVOLTS_IN.keys():
            raise ReadError(tr("Its blocks have different units. Export them one by one."))
        samples, end = np.full(round(starts_s[-1] * rate_hz) + 1, np.nan), 0
        for block, unit in zip(blocks, units, strict=True):
            part = data[int(firsts[index, block]) - 1 : int(lasts[index, block])]
            scale = (
                scales[index, block] * MICROVOLTS_IN.get(unit, 1) / MICROVOLTS_IN.get(units[0], 1)
            )
            end = round(starts_s[block] * rate_hz) + len(part)
            samples[end - len(part) : end] = (part + offsets[index, block]) * scale
        signals.append(Signal(title, samples[:end], rate_hz, units[0]))
    _mark_blocks(starts_s[:-1][lengths_s > 0], source)
    comments = dict(enumerate(found.texts.get(("comtext",), []), 1))
    if "tickrate" in numbers and "com" in numbers:
        for _, block, tick, _, text in numbers["com"].astype(int).reshape(-1, 5).tolist():
            time_s = float(starts_s[block - 1] + tick / ticks_hz[block - 1])
            source.events.append(Event(time_s, comments.get(text, "")))
    return signals


def _megawin(found: Variables, source: Source) -> list[Signal]:
    names = found.texts.get(("sources",), [])
    numbered = {
        int(block[1]): value.reshape(len(value), -1)
        for key, value in found.numbers.items()
        if key[1:] == ("data",) and (block := re.fullmatch(r"datablock(\d+)", key[0]))
    }
    blocks = [b.T if b.shape[1] > len(b) else b for _, b in sorted(numbered.items())]
    rows, rate_hz = np.concatenate(blocks).T, float(found.numbers["sampfreq",].ravel()[0])
    limits.check("channels", len(rows))
    _mark_blocks(np.cumsum([0, *map(len, blocks[:-1])]) / rate_hz, source)

    def each(texts: list[str]) -> list[str]:
        return texts if len(texts) == len(rows) else [""] * len(rows)

    units, sides = found.texts.get(("units",), []), found.texts.get(("sideinfo",), [])
    units = units * len(rows) if len(units) == 1 else units
    return [
        Signal(name, row, rate_hz, unit, description=side, muscle=name)
        for row, name, side, unit in zip(rows, each(names), each(sides), each(units), strict=True)
    ]


def _mark_blocks(starts_s: np.ndarray, source: Source) -> None:
    if len(starts_s) > 1:
        source.tell_blocks(len(starts_s))
        source.events += [Event(start_s, tr("New block")) for start_s in starts_s[1:].tolist()]
