"""One run of an analysis or an export: its options, the recording it works on, and its notices."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from emgstudio.api.common_options import settings_of
from emgstudio.api.options import Option, Values, listed
from emgstudio.core.analysis.table import COLUMNS, burst_rows
from emgstudio.core.cleaning.settings import MAINS
from emgstudio.core.detection.base import Detection
from emgstudio.core.foundation.errors import AnalysisError, SettingsError
from emgstudio.core.results.result import Result, Row
from emgstudio.core.results.ruined import marked, ruin_warning
from emgstudio.core.review.imported_annotations import unplaced_notice, with_bursts, with_events
from emgstudio.core.review.pairs import with_pair
from emgstudio.core.review.tracks import State, Track
from emgstudio.core.signal.bursts import DOUBTS
from emgstudio.core.study.pending_detection import complete
from emgstudio.core.study.reading_notes import reading_notices
from emgstudio.core.study.study import Study
from emgstudio.io.exports.overwriting import check_target
from emgstudio.io.patients.filing import apply_filing
from emgstudio.io.recordings.annotation_files import load_annotations
from emgstudio.io.recordings.source.answers import Answers
from emgstudio.io.reviews.format import Part
from emgstudio.io.reviews.opening import Opened, Request, open_reviewed


@dataclass(frozen=True)
class Table:
    rows: list[Row]
    columns: Sequence[str] | None = None
    """Those of the first row by default."""


@dataclass
class Work:
    """Nothing that it does to a review is saved."""

    options: Sequence[Option]
    values: Values
    subject: str | Opened | None
    """The file that a command names, if any, or what a script has open."""
    answers: Answers | None = None
    notices: list[str] = field(default_factory=list)
    _study: Study | None = None

    def __post_init__(self) -> None:
        self.check_outputs()

    def check_outputs(self, protected: Iterable[Path] = ()) -> None:
        """Before any work: no output replaces an input or a review, or any other file unasked."""

        def files(role: str) -> list[Path]:
            given = (getattr(self.values, o.key) for o in self.options if o.role == role)
            return [Path(name) for names in given if names for name in listed(names)]

        named = [Path(self.subject)] if isinstance(self.subject, str) else []
        for target in files("output"):
            check_target(target, self.values.overwrite, (*protected, *named, *files("input")))

    def open_subject(self, fresh: bool = False) -> Opened:
        """The subject with what the options add to it, and with its review unless `fresh`."""
        values, subject = self.values, self.subject
        added = values.add and (Part(values.add, "", Answers(values.add_rate), values.offset),)
        if isinstance(subject, Opened):
            opened = subject.for_trying(added or ())
        else:
            assert subject is not None
            request = Request(
                subject, self.answers, added=added or None, read_only=True, fresh=fresh
            )
            opened = open_reviewed(request)
            apply_filing(opened)
        review = self._prepared(opened).review
        if values.events:
            events = [annotation.event for annotation in load_annotations(values.events)]
            review.state = with_events(review.state, events, opened.study.recording.duration_s)
        if values.annotations:
            default = (review.state.reviewed() or review.state.tracks)[0]
            review.state, unplaced = with_bursts(
                review.state, load_annotations(values.annotations), default, review.new_id
            )
            if unplaced:
                self.notices.append(unplaced_notice(unplaced))
        return opened

    def open_other(self, path: str) -> Opened:
        """Another visit or trial: read and paired alike, but with nothing of the subject's."""
        request = Request(path, default_answers=self.answers, read_only=True)
        opened = open_reviewed(request)
        apply_filing(opened)
        return self._prepared(opened)

    def _prepared(self, opened: Opened) -> Opened:
        self.check_outputs(opened.own_files)
        self.notices += [*reading_notices(opened.now), *opened.notices]
        review = opened.review
        for names in self.values.pair:
            positive, negative = (opened.now.find(name).key for name in names)
            if not any(track.pair == (positive, negative) for track in review.state.tracks):
                review.state = with_pair(review.state, positive, negative)
        return opened

    def detected(
        self, opened: Opened | None = None, names: Sequence[str] | None = None, others: bool = False
    ) -> tuple[Study, list[Track]]:
        """The chosen channels with their bursts; of the subject by default.

        With `others`, the remaining muscles get theirs too, for an analysis that refers to them.
        """
        opened, values = opened or self.open_subject(), self.values
        review = opened.review
        if names := values.channel if names is None else names:
            keys = list(dict.fromkeys(opened.now.find(name).key for name in names))
            muscles = [key for key in keys if not review.state.track(key).is_lane]
            if muscles == keys and not others:
                unwanted = [t.key for t in review.state.reviewed() if t.key not in keys]
                review.set_up(unwanted, hidden=True)
            review.set_up(muscles, kind="emg", hidden=False)
        else:
            # A channel that serves as the noise reference is not a muscle.
            noise = dict(values.set).get("reference", MAINS)
            review.set_up([opened.now.find(noise).key] if noise != MAINS else [], hidden=True)
            keys = [track.key for track in review.state.analysed()]
        if not keys:
            raise SettingsError(
                "It has no EMG channel with a signal. Name one with --channel; see: emgstudio info"
            )
        review.configure({k: settings_of(values, review.state.track(k).settings) for k in keys})
        found = complete(opened.study, review)
        failed = [key for key in keys if key in found and found[key].failed]
        if failed == keys:
            raise SettingsError(found[keys[0]].notices[0])
        tracks = [review.state.track(key) for key in keys if key not in failed]
        self._study = self._study or opened.now  # the subject's comes before any other visit's
        self.notices += detection_notices(review.state, found)
        self.notices += filter(None, [ruin_warning(opened.now, tracks)])
        return opened.now, tracks

    def for_each(self, tracks: list[Track], analyse: Callable[[Track], Result]) -> Table:
        """A channel with too little for the analysis is named; it fails only if all are."""
        results, errors = [], []
        for track in tracks:
            try:
                result = analyse(track)
                results.append(replace(result, summary=f"{track.setup.name}: {result.summary}"))
            except AnalysisError as error:
                errors.append(f"{track.setup.name}: {error}")
        if not results:
            raise AnalysisError(errors[0])
        self.notices += errors
        return self.table(*results)

    def table(self, *results: Result) -> Table:
        """Their rows, with ruined channels marked. What they say in words becomes notices."""
        rows = []
        for result in results:
            result = marked(result, self._study) if self._study else result
            self.notices.append(f"{result.warning} {result.summary} {result.caption}".strip())
            rows += result.rows
        return Table(rows)


def burst_table(study: Study, tracks: list[Track], rejected: bool = False) -> Table:
    rows = [
        row | {"doubt": DOUBTS.get(burst.doubt, "")}
        for track in tracks
        for burst, row in burst_rows(study, track, rejected)
    ]
    return Table(rows, (*COLUMNS, "doubt"))


def detection_notices(state: State, found: dict[str, Detection]) -> list[str]:
    """Each is given once, and names its channels unless it holds for all."""
    said: dict[str, list[str]] = {}
    for key, detection in found.items():
        for text in detection.notices:
            said.setdefault(text, []).append(state.track(key).setup.name)
    return [
        text if len(channels) == len(found) else f"{', '.join(channels)}: {text}"
        for text, channels in said.items()
    ]
