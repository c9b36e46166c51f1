"""A review as JSON and back. docs/review-file.md describes the format."""

import dataclasses
import itertools
import json
from dataclasses import dataclass, field
from typing import Any

from emgstudio.core.detection.settings import Settings
from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import tr
from emgstudio.core.gait.footfalls import SOURCES
from emgstudio.core.review.review import Change, LogEntry
from emgstudio.core.review.tracks import (
    Assessment,
    Cycles,
    Effort,
    Gait,
    Reference,
    Setup,
    State,
    Track,
)
from emgstudio.core.signal.bursts import DOUBTS, STATUSES, Burst, Finding, Guess
from emgstudio.core.signal.motion import LEGS, Footfall
from emgstudio.core.signal.recording import KINDS, Event
from emgstudio.core.study.quality import FAULTS
from emgstudio.io.recordings.source.answers import Answers

FORMAT = "emgstudio-review"
VERSION = 2
_EVENT_KEYS = "time_s", "label", "duration_s", "source"


class NewerReviewError(ReadError):
    """The review was saved by a later release, and must be left as it is."""


class DamagedReviewError(ReadError):
    pass


@dataclass(frozen=True)
class Part:
    """A recording that the review is of. Paths are relative to the review file when stored."""

    path: str
    sha256: str
    answers: Answers = field(default_factory=Answers)
    offset_s: float = 0.0
    """How long after the first recording's first sample this one starts."""


@dataclass(frozen=True)
class Saved:
    parts: tuple[Part, ...]
    signatures: dict[str, str]
    """For each channel, a mark of its samples, kind and unit when the review was made."""
    state: State
    log: tuple[LogEntry, ...] = ()
    last_id: int = 0
    rater: str = ""
    saved_at: str = ""
    sequence: int = field(default_factory=itertools.count().__next__, compare=False)
    """Orders the snapshots of one run; it is not stored."""


class Encoder:
    """Remembers the text of each track and log entry, so a save costs only what has changed."""

    def __init__(self) -> None:
        self._texts: dict[int, tuple[object, str]] = {}

    def encode(self, saved: Saved) -> bytes:
        earlier, self._texts = self._texts, {}

        def lines(items: Any, convert: Any) -> str:
            for item in items:
                self._texts[id(item)] = earlier.get(id(item)) or (item, convert(item))
            return "[\n" + ",\n".join(self._texts[id(item)][1] for item in items) + "\n]"

        state, phases = saved.state, saved.state.assessment.phases
        top = {
            "format": FORMAT,
            "version": VERSION,
            "saved_at": saved.saved_at,
            "rater": saved.rater,
            "recordings": [
                vars(part) | {"answers": part.answers.to_dict()} for part in saved.parts
            ],
            "signatures": saved.signatures,
            "last_id": saved.last_id,
            "events": _events(state.events),
            "event_names": dict(state.event_names),
            "cycles": state.cycles and vars(state.cycles),
            "heading": dict(state.heading),
            "gait": dataclasses.asdict(state.gait),
            "assessment": vars(state.assessment) | {"phases": phases and _events(phases)},
        }
        fields = [f"{_json(key)}: {_json(value)}" for key, value in top.items()]
        fields.append(f'"tracks": {lines(state.tracks, _track_text)}')
        fields.append(f'"log": {lines(saved.log, _entry_text)}')
        return ("{\n" + ",\n".join(fields) + "\n}\n").encode()


def _json(value: object) -> str:
    return json.dumps(value, allow_nan=False)


def _events(events: tuple[Event, ...]) -> list[dict[str, Any]]:
    return [{key: getattr(event, key) for key in _EVENT_KEYS} for event in events]


def _finding(finding: Finding) -> list[Any]:
    return [
        finding.start,
        finding.stop,
        finding.confidence,
        finding.start_range,
        finding.stop_range,
        finding.doubt,
    ]


def _burst(burst: Burst) -> dict[str, Any]:
    optional = {
        "label": burst.label,
        "note": burst.note,
        "method": burst.method,
        "origin": burst.origin and _finding(burst.origin),
        "guess": burst.guess and [burst.guess.label, burst.guess.probability],
    }
    required = {"id": burst.id, "start": burst.start, "stop": burst.stop, "status": burst.status}
    return required | {key: value for key, value in optional.items() if value}


def _track_text(track: Track) -> str:
    fields = vars(track) | {
        "setup": vars(track.setup),
        "settings": track.settings.to_dict(),
        "reference": track.reference and dataclasses.asdict(track.reference),
        "near_misses": [_finding(finding) for finding in track.near_misses],
    }
    del fields["bursts"]
    bursts = ",".join(f"\n  {_json(_burst(burst))}" for burst in track.bursts)
    return f'{_json(fields)[:-1]}, "bursts": [{bursts}]}}'


def _entry_text(entry: LogEntry) -> str:
    changes = [[c.burst_id, c.start, c.stop, c.status] for c in entry.changes]
    fields = {"at": entry.at, "who": entry.who, "action": entry.action, "tracks": entry.tracks}
    return _json(fields | {"changes": changes})


def decode(data: bytes) -> Saved:
    try:
        top = json.loads(data, parse_constant=_refuse)
        if top["format"] != FORMAT:
            raise ValueError(top["format"])
        if _typed(top["version"], int) <= VERSION:
            return _saved(top)
    except (ValueError, TypeError, KeyError, AttributeError, IndexError, RecursionError) as error:
        raise DamagedReviewError(tr("The review file is damaged.")) from error
    raise NewerReviewError(
        tr(
            "Its review was saved by a newer EMG Studio. Update to open it; it has not been "
            "changed."
        )
    )


def _refuse(constant: str) -> None:
    raise ValueError(constant)


def _typed(value: Any, kind: Any) -> Any:
    if not isinstance(value, kind):
        raise TypeError(value)
    return value


def _checked(item: Any) -> Any:
    """`item`, once its plain fields are seen to be of their declared types."""
    for declared in dataclasses.fields(item):
        if declared.type in (str, int, bool, float):
            _typed(
                getattr(item, declared.name),
                (int, float) if declared.type is float else declared.type,
            )
    return item


def _span(pair: Any) -> Any:
    if pair is None:
        return None
    start, stop = pair
    return _typed(start, int), _typed(stop, int)


def _number(value: Any) -> Any:
    return _typed(value, (int, float, type(None)))


def _to_finding(values: list[Any]) -> Finding:
    start, stop = _span(values[:2])
    doubt = next((reason for reason in values[5:6] if reason in DOUBTS), "")
    return Finding(start, stop, _number(values[2]), _span(values[3]), _span(values[4]), doubt)


def _to_burst(fields: dict[str, Any]) -> Burst:
    origin, guess = fields.get("origin"), fields.get("guess")
    if fields["status"] not in STATUSES:
        raise ValueError(fields["status"])
    label, note, method = (_typed(fields.get(key, ""), str) for key in ("label", "note", "method"))
    return Burst(
        _typed(fields["id"], int),
        _typed(fields["start"], int),
        _typed(fields["stop"], int),
        fields["status"],
        label,
        note,
        method,
        origin=_to_finding(origin) if origin else None,
        guess=_checked(Guess(*guess)) if guess else None,
    )


def _to_fault(name: Any) -> str:
    if name not in FAULTS:
        raise ValueError(name)
    return str(name)


def _to_effort(fields: dict[str, Any]) -> Effort:
    spans_s = tuple((_time(start), _time(stop)) for start, stop in fields["spans_s"])
    trace = tuple(map(_number, fields["trace"]))
    if not spans_s or not trace:
        raise ValueError(fields)
    return Effort(spans_s, _time(fields["start_s"]), _time(fields["stop_s"]), trace)


def _time(value: Any) -> float:
    return float(_typed(value, (int, float)))


def _to_track(fields: dict[str, Any]) -> Track:
    setup = _checked(Setup(**fields["setup"]))
    reference = fields["reference"]
    if setup.kind not in KINDS or not setup.gain > 0 or not fields["rate_hz"] > 0:
        raise ValueError(setup)
    if reference:
        parts = {"span": _span(reference["span"]), "value": _number(reference["value"])}
        parts["effort"] = _to_effort(effort) if (effort := reference.get("effort")) else None
        parts["faults"] = tuple(map(_to_fault, _typed(reference.get("faults", []), list)))
        reference = _checked(Reference(**reference | parts))
    converted = {
        "setup": setup,
        "settings": Settings.from_dict(fields["settings"]),
        "bursts": tuple(map(_to_burst, fields["bursts"])),
        "dismissed": tuple(map(_span, fields["dismissed"])),
        "excluded": tuple(map(_span, fields["excluded"])),
        "near_misses": tuple(map(_to_finding, fields["near_misses"])),
        "reference": reference or None,
        "envelope": _typed(fields.get("envelope"), (bool, type(None))),
        "pair": fields["pair"] and (_typed(fields["pair"][0], str), _typed(fields["pair"][1], str)),
    }
    track: Track = _checked(Track(**fields | converted))
    if reference and reference.value is None and "spans_task" not in fields["reference"]:
        reference = track.reference_in(reference.kind, reference.span)
        return dataclasses.replace(track, reference=reference)
    return track


def _to_gait(fields: dict[str, Any]) -> Gait:
    listed = fields.get("footfalls")
    footfalls = None if listed is None else tuple(sorted(_checked(Footfall(**f)) for f in listed))
    walks = tuple((_typed(path, str), _typed(mark, str)) for path, mark in fields.get("walks", ()))
    gait: Gait = _checked(
        Gait(fields.get("source", ""), footfalls, fields.get("onsets_of", ""), walks)
    )
    if gait.source not in ("", *SOURCES) or not all(
        f.side in ("", *LEGS) and f.kind in ("contact", "toe_off") for f in footfalls or ()
    ):
        raise ValueError(fields)
    return gait


def _to_assessment(fields: dict[str, Any]) -> Assessment:
    listed = fields.get("phases")
    phases = None if listed is None else tuple(sorted(_checked(Event(**e)) for e in listed))
    assessment: Assessment = _checked(dataclasses.replace(Assessment(**fields), phases=phases))
    if assessment.affected not in ("", *LEGS):
        raise ValueError(fields)
    return assessment


def _from_version_1(fields: dict[str, Any]) -> dict[str, Any]:
    """A track as release 0.1 stored it, whose `auto` was another detector."""
    by_auto = fields["settings"]["method"] == "auto" and not fields["pending"]
    return fields | {"from_earlier_auto": by_auto}


def _saved(top: dict[str, Any]) -> Saved:
    cycles = top["cycles"]
    if cycles:
        times = {key: tuple(map(float, cycles[key])) for key in ("added_s", "removed_s")}
        cycles = _checked(Cycles(**cycles | times))
    tracks = map(_from_version_1, top["tracks"]) if top["version"] < 2 else top["tracks"]
    state = State(
        tuple(map(_to_track, tracks)),
        tuple(_checked(Event(**event)) for event in top["events"]),
        cycles or None,
        tuple((key, _typed(text, str)) for key, text in top["heading"].items()),
        tuple(
            (name, tuple(_typed(code, str) for code in _typed(codes, list)))
            for name, codes in top.get("event_names", {}).items()
            if codes
        ),
    )
    state = dataclasses.replace(
        state,
        gait=_to_gait(top.get("gait", {})),
        assessment=_to_assessment(top.get("assessment", {})),
    )
    ids = [burst.id for track in state.tracks for burst in track.bursts]
    keys = {track.key for track in state.tracks}
    if len(set(ids)) < len(ids) or len(keys) < len(state.tracks) or not top["recordings"]:
        raise ValueError("repeated or missing parts")
    log = (
        LogEntry(
            e["at"],
            e["who"],
            e["action"],
            tuple(e["tracks"]),
            tuple(Change(*c) for c in e["changes"]),
        )
        for e in top["log"]
    )
    parts = (Part(**part | {"answers": Answers(**part["answers"])}) for part in top["recordings"])
    return _checked(
        Saved(
            tuple(map(_checked, parts)),
            {k: _typed(v, str) for k, v in top["signatures"].items()},
            state,
            tuple(map(_checked, log)),
            max([top["last_id"], *ids]),
            top["rater"],
            top["saved_at"],
        )
    )
