"""Taking a person's name out of the copy of a recording, and out of its review."""

import contextlib
import math
import mmap
import re
import struct
import zipfile
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from emgstudio.core.analysis.agreement import CONSENSUS
from emgstudio.core.foundation.text import tr
from emgstudio.core.review.review import PROGRAMS
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.recording import Event
from emgstudio.io.patients.names import mask, masked
from emgstudio.io.patients.records import THIS_VISIT
from emgstudio.io.recordings.readers.c3d_parameters import MIPS, PROCESSORS
from emgstudio.io.recordings.readers.edf import EXPORT_MARK, is_export
from emgstudio.io.recordings.source.reader import SIMULATED_MARK
from emgstudio.io.reviews.format import Saved

_EDF_SIGNATURES, _C3D_KEY, _C3D_BLOCK = (b"0       ", b"\xffBIOSEMI"), b"\x50", 512
_C3D_TEXT, _C3D_NAMES = 0xFF, (b"NAME", b"NAMES", b"LABEL_PREFIXES")


def scrub_file(path: Path, name: str) -> None:
    """In place. The caller must see that it still reads the same."""
    if not path.stat().st_size:
        return
    with path.open("rb") as head:
        is_zip = head.read(4) == b"PK\3\4"
    if is_zip:
        _scrub_zip(path, name)
        return
    with path.open("rb+") as file, mmap.mmap(file.fileno(), 0) as data:
        if data[:8] in _EDF_SIGNATURES and re.fullmatch(rb"\d+ *", data[184:192]):
            _blank_edf(data)
        elif data[1:2] == _C3D_KEY and data[0]:
            start = _C3D_BLOCK * (data[0] - 1)
            if start + 3 < len(data) and data[start + 3] in PROCESSORS:
                _blank_c3d(data, start)
        mask(data, name, is_text=b"\0" not in data[:4096] and data[:8] not in _EDF_SIGNATURES)


def _blank_edf(data: mmap.mmap) -> None:
    """The patient's field, and the recording's with its hospital number and technician."""
    is_simulated = SIMULATED_MARK.encode() in data[:256]
    day = re.match(rb"Startdate (\d\d-[A-Za-z]{3}-\d{4})", data[88:168])
    # Without its mark, an export's gaps would be read as signal, and its names cut short.
    marks = [SIMULATED_MARK] * is_simulated + [EXPORT_MARK] * is_export(data[:256])
    equipment = " ".join(marks).encode() or b"X"
    data[8:88] = b"X X X X".ljust(80)
    data[88:168] = (b"Startdate %s X X %s" % (day[1] if day else b"X", equipment)).ljust(80)


def _blank_c3d(data: mmap.mmap, start: int) -> None:
    """Every text of the subjects' group, and their names elsewhere, as before a marker's."""
    stop = start + _C3D_BLOCK * data[start + 2]
    letters: dict[bytes, bytes] = {}
    for key, first, last in list(_subject_texts(data, start)):
        text = data[first:last].rstrip(b"\0 :")
        letter = b"X"
        if text and key in _C3D_NAMES:  # a letter for each, or two people's markers would be one's
            letter = letters.setdefault(text, bytes([ord("Z") - len(letters) % 26]))
        data[first : first + len(text)] = letter * len(text)
    for name in sorted(letters, key=len, reverse=True):
        # A short one, such as "1", could be any other byte too.
        pattern = re.escape(name) + (b"" if len(name) > 3 else b"(?=:)")
        data[start:stop] = re.sub(pattern, letters[name] * len(name), data[start:stop])


def _subject_texts(data: mmap.mmap, start: int) -> Iterator[tuple[bytes, int, int]]:
    """Each one's parameter, start and stop. A reader would give the texts, but not their places."""
    order = ">" if data[start + 3] == MIPS else "<"
    place, groups, texts = start + 4, set(), []
    with contextlib.suppress(struct.error, IndexError):  # the list may end with the file
        while (head := struct.unpack_from("bb", data, place))[0]:
            link = place + 2 + abs(head[0])
            key, (step,) = (
                data[place + 2 : link].upper(),
                struct.unpack_from(f"{order}H", data, link),
            )
            if head[1] < 0 and key.startswith(b"SUBJECT"):
                groups.add(-head[1])
            elif head[1] > 0 and data[link + 2] == _C3D_TEXT:
                first = link + 4 + data[link + 3]
                texts.append((head[1], key, first, data[link + 4 : first] or b"\1"))
            if not step:
                break
            place = link + step
    for group, key, first, sizes in texts:
        if group in groups and sizes[0]:
            for at in range(first, min(len(data), first + math.prod(sizes)), sizes[0]):
                yield key, at, at + sizes[0]


def _scrub_zip(path: Path, name: str) -> None:
    draft = path.with_name(".scrubbed")
    with zipfile.ZipFile(path) as old, zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED) as new:
        for member in old.namelist():
            data = bytearray(old.read(member))
            mask(data, name, is_text=member.endswith(".xml"))
            new.writestr(masked(member, name), data)
    draft.replace(path)


def scrubbed_review(saved: Saved, name: str, people: dict[str, str]) -> Saved:
    """With the same numbers. `people` gathers what each reviewer is called instead."""

    def person(who: str) -> str:
        if not who or who in (*PROGRAMS, CONSENSUS):
            return who
        return people.setdefault(who, tr("rater {number}", number=len(people) + 1))

    def events(listed: tuple[Event, ...]) -> Iterator[Event]:
        for one in listed:
            yield replace(one, label=masked(one.label, name), source=masked(one.source, name))

    state, phases = saved.state, saved.state.assessment.phases
    state = replace(
        state,
        heading=(),
        tracks=tuple(_scrubbed_track(track, name) for track in state.tracks),
        events=tuple(events(state.events)),
        cycles=state.cycles and replace(state.cycles, name=masked(state.cycles.name, name)),
        event_names=tuple(
            (masked(title, name), tuple(masked(code, name) for code in codes))
            for title, codes in state.event_names
        ),
        assessment=replace(state.assessment, phases=phases and tuple(events(phases))),
    )
    log = tuple(replace(entry, who=person(entry.who)) for entry in saved.log)
    return replace(saved, state=state, log=log, rater=person(saved.rater))


def _scrubbed_track(track: Track, name: str) -> Track:
    reference, setup = track.reference, track.setup
    if reference and reference.source != THIS_VISIT:  # it is the name of a file
        reference = replace(reference, source="")
    bursts = (
        replace(
            burst,
            note="",
            label=burst.label and masked(burst.label, name),
            guess=burst.guess and replace(burst.guess, label=masked(burst.guess.label, name)),
        )
        for burst in track.bursts
    )
    setup = replace(setup, name=masked(setup.name, name), muscle=masked(setup.muscle, name))
    return replace(track, setup=setup, reference=reference, bursts=tuple(bursts))
