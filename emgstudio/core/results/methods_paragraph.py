"""The methods paragraph, written from the settings that were really used."""

from emgstudio.core.cleaning.filters import usable_corner
from emgstudio.core.cleaning.settings import Cleaning
from emgstudio.core.detection.base import Stage
from emgstudio.core.foundation.parameters import Spec, Value
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.review.tracks import Track

EARLIER_AUTO = phrase(
    "the automatic method of EMG Studio 0.1: the energy is split into rest and activity by "
    "maximum likelihood, and each edge is placed by a change-point fit"
)


def value_text(spec: Spec, value: Value) -> str:
    if spec.choices is not None:
        return tr(spec.choices[str(value)])
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    return value if isinstance(value, str) else f"{value:g} {tr(spec.unit)}".strip()


def stage_text(stage: Stage) -> str:
    settings = (
        f"{tr(spec.label)}: {value_text(spec, getattr(stage, key))}"
        for key, spec in stage.in_effect().items()
    )
    details = "; ".join(filter(None, (stage.reference, *settings)))
    return f"{tr(stage.title)}: {tr(stage.summary)} ({details})"


def cleaning_text(cleaning: Cleaning, rate_hz: float) -> str:
    """Short, for a caption: which cleaned signal a number came from."""
    steps = [f"{cleaning.low_hz:g}–{usable_corner(cleaning.high_hz, rate_hz):.4g} Hz"]
    return ", ".join(steps + cleaning.extra_steps())


def methods_paragraph(tracks: list[Track]) -> str:
    groups: dict[str, list[Track]] = {}
    for track in tracks:
        groups.setdefault(_sentences(track), []).append(track)
    if len(groups) == 1:
        return next(iter(groups))
    return " ".join(
        f"{', '.join(track.setup.title for track in group)}: {text}"
        for text, group in groups.items()
    )


def _sentences(track: Track) -> str:
    settings = track.settings
    sentences = []
    if track.envelope:
        text = tr(
            "Signals had been saved as envelopes at {rate:g} Hz, and were measured unfiltered.",
            rate=track.rate_hz,
        )
        sentences.append(text)
    elif not track.is_lane:
        text = tr(
            "Signals sampled at {rate:g} Hz were cleaned with a fourth-order Butterworth "
            "band-pass run forward and back ({cleaning}), and measured after cleaning.",
            rate=track.rate_hz,
            cleaning=cleaning_text(settings.cleaning, track.rate_hz),
        )
        sentences.append(text)
    if settings.method.usual_conditioner:
        sentences.append(tr("Envelope – {stage}.", stage=stage_text(settings.conditioner)))
    methods = {burst.method for burst in track.counted() if burst.method}
    if track.from_earlier_auto:
        sentences.append(tr("Detection – {stage}.", stage=tr(EARLIER_AUTO)))
    elif not track.is_lane or settings.name in methods:
        sentences.append(tr("Detection – {stage}.", stage=stage_text(settings.method)))
    if earlier := sorted(methods - {settings.name}):
        sentences.append(tr("Bursts kept from other sources: {names}.", names=", ".join(earlier)))
    return " ".join(sentences)
