"""The power spectrum of bursts or of a span, beside another for comparison."""

import numpy as np

from emgstudio.core.analysis.normalisation import rest_spans
from emgstudio.core.detection.pieces import PIECE_SAMPLES
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import fixed, phrase, tr
from emgstudio.core.results.result import FAINT, Chart, Guide, Result, Series, caption
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.spans import Span
from emgstudio.core.study.spectrum import Spectrum, pooled
from emgstudio.core.study.study import Study

AGAINST = {
    "rest": phrase("Against rest"),
    "raw": phrase("Before and after cleaning"),
    "ends": phrase("First against last bursts"),
}


def _spectrum(study: Study, track: Track, spans: list[Span], raw: bool = False) -> Spectrum | None:
    def parts(start: int, stop: int) -> np.ndarray:
        study.check()
        cleaned = study.counted_signal(track, start, stop)
        return (
            np.where(np.isnan(cleaned), np.nan, study.channel(track).part(start, stop))
            if raw
            else cleaned
        )

    return pooled(
        (
            parts(at, min(b, at + PIECE_SAMPLES))
            for a, b in spans
            for at in range(a, b, PIECE_SAMPLES)
        ),
        track.rate_hz,
    )


def spectrum_result(
    study: Study,
    track: Track,
    spans: list[Span] | None = None,
    against: str = "rest",
    decibels: bool = False,
) -> Result:
    """Of `spans`; or of all the bursts, or the whole channel if it has none."""
    if track.envelope:
        raise AnalysisError(tr("An envelope's frequencies are not the muscle's."))
    bursts = [burst.span for burst in track.counted()]
    name = tr("Selection") if spans else tr("All bursts") if bursts else tr("Whole channel")
    chosen = spans or bursts or [(0, track.size)]
    if against == "ends":
        if len(bursts) < 2:
            raise AnalysisError(tr("First against last needs at least two bursts."))
        count = min(5, max(1, len(bursts) // 4))
        wanted = {
            tr("Last bursts ({count})", count=count): (bursts[-count:], False),
            tr("First bursts ({count})", count=count): (bursts[:count], False),
        }
    elif against == "raw":
        wanted = {
            tr("{name}, cleaned", name=name): (chosen, False),
            tr("{name}, raw", name=name): (chosen, True),
        }
    else:
        resting = [(a, b) for a, b in rest_spans(track).tolist()] if bursts else []
        wanted = {name: (chosen, False), tr("Rest"): (resting[:: 1 + len(resting) // 200], False)}
    spectra = {
        label: s
        for label, (parts, raw) in wanted.items()
        if (s := _spectrum(study, track, parts, raw))
    }
    if (first := next(iter(wanted))) not in spectra:
        raise AnalysisError(
            tr(
                "A spectrum needs at least 50 ms of signal that is not flat, excluded or "
                "rejected. Select a longer stretch."
            )
        )

    main, unit = spectra[first], track.setup.shown_unit
    low, high = main.band_hz
    top_hz = min(track.rate_hz / 2, max(500.0, 1.1 * track.band_hz[1]))
    shown = main.frequency_hz <= top_hz

    def height(spectrum: Spectrum) -> np.ndarray:
        return (
            10 * np.log10(np.maximum(spectrum.power[shown], 1e-7 * main.power.max()))
            if decibels
            else spectrum.power[shown]
        )

    x = main.frequency_hz[shown]
    inside = (main.frequency_hz[shown] >= low) & (main.frequency_hz[shown] <= high)
    floor = np.full(inside.sum(), min(height(s).min() for s in spectra.values()) if decibels else 0)
    series = [Series("band", x[inside], floor, 0, tr("Bandwidth"), height(main)[inside])]
    series += [
        Series("line", x, height(s), (0, FAINT if against == "rest" else 1)[n], label)
        for n, (label, s) in enumerate(spectra.items())
    ]
    guides = [
        Guide(True, main.median_hz, tr("Median frequency (MDF)"), 3),
        Guide(True, main.mean_hz, tr("Mean frequency (MNF)"), 2),
    ]
    y_label = (
        tr("Power (dB re 1 {unit}²/Hz)", unit=unit)
        if decibels
        else tr("Power ({unit}²/Hz)", unit=unit)
    )
    # Drift can be so strong in a raw signal that the muscle would be a flat line beside it.
    y_range = (
        None
        if decibels
        else (
            0.0,
            1.1 * max(height(s)[x >= track.band_hz[0]].max(initial=0) for s in spectra.values()),
        )
    )
    chart = Chart(
        track.setup.title,
        tr("Frequency (Hz)"),
        y_label,
        series,
        guides,
        x_range=(0, top_hz),
        y_range=y_range,
    )
    table = [["", tr("Mean (Hz)"), tr("Median (Hz)"), tr("Bandwidth (Hz)")]]
    table += [
        [
            label,
            fixed(s.mean_hz, 1),
            fixed(s.median_hz, 1),
            "–".join(fixed(f, 0) for f in s.band_hz),
        ]
        for label, s in spectra.items()
    ]
    rms = float(np.sqrt(main.power.sum() * main.frequency_hz[1]))
    flags = tuple(
        f.name
        for f in study.faults(track)
        if any(f.spoils(span, rms, track.settings.cleaning) for span in chosen)
    )
    rows = [
        {
            "channel": track.setup.name,
            "of": label,
            "frequency_hz": frequency_hz,
            "power": power,
            "unit": f"{unit}²/Hz",
            "mnf_hz": figures[0],
            "mdf_hz": figures[1],
            "band_low_hz": figures[2],
            "band_high_hz": figures[3],
            "flags": " ".join(flags),
        }
        for label, s in spectra.items()
        for figures in [(s.mean_hz, s.median_hz, *s.band_hz)]
        for frequency_hz, power in zip(s.frequency_hz.tolist(), s.power.tolist(), strict=True)
    ]
    summary = tr(
        "{name}: median frequency {mdf:.0f} Hz, mean frequency {mnf:.0f} Hz; 90% of the power is "
        "from {low:.0f} to {high:.0f} Hz.",
        name=first,
        mdf=main.median_hz,
        mnf=main.mean_hz,
        low=low,
        high=high,
    )
    return Result(summary, rows, [chart], table, caption([track], flags))
