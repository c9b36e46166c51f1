"""What noise cancelling and variable-rate sampling do to a signal."""

import numpy as np

from emgstudio.core.analysis.noise import noise_effect
from emgstudio.core.analysis.spectrum import welch
from emgstudio.core.analysis.variable_rate import SWEPT_MS, WINDOW_MS, Thinned, thin
from emgstudio.core.results.result import FAINT, Chart, Result, Row, Series, caption
from emgstudio.core.study import Study
from emgstudio.core.text import fixed, tr
from emgstudio.core.tracks import Track

MOST_DRAWN = 6000


def _excerpt(track: Track, size: int, around_s: float | None, length_s: float) -> np.ndarray:
    """Sample numbers around a time, or else around the first onset."""
    first = next(iter(track.counted()), None)
    centre = track.sample_at(around_s) if around_s is not None else first.start if first else 0
    length = min(size, MOST_DRAWN, round(length_s * track.rate_hz))
    start = min(max(0, centre - length // 2), size - length)
    return np.arange(start, start + length)


def noise_result(study: Study, track: Track, around_s: float | None = None) -> Result:
    effect, unit = noise_effect(study, track), track.setup.shown_unit
    shown, signals = (
        _excerpt(track, len(effect.after), around_s, 2.0),
        ((effect.before, FAINT, tr("Band-pass only")), (effect.after, 0, tr("Cleaned"))),
    )
    traces = [
        Series("line", shown / track.rate_hz, signal[shown], colour, name)
        for signal, colour, name in signals
    ]
    spectra = [
        Series(
            "line",
            s.frequency_hz,
            10 * np.log10(np.maximum(s.power, 1e-6 * s.power.max())),
            colour,
            name,
        )
        for signal, colour, name in signals
        if (s := welch(signal, track.rate_hz))
    ]
    charts = [
        Chart(tr("{name}, before and after", name=track.setup.name), tr("Time (s)"), unit, traces),
        Chart(
            tr("Spectrum"),
            tr("Frequency (Hz)"),
            tr("Power (dB re 1 {unit}²/Hz)", unit=unit),
            spectra,
            x_range=(0, min(500, track.rate_hz / 2)),
        ),
    ]
    gain_db = effect.snr_after_db - effect.snr_before_db
    if not track.settings.cleaning.extra_steps():
        summary = tr("Only the band-pass is in use. Choose a step to see what it gains.")
    elif np.isfinite(gain_db):
        summary = tr(
            "The signal-to-noise ratio goes from {before:.1f} to {after:.1f} dB: a gain of "
            "{gain:.1f} dB.",
            before=effect.snr_before_db,
            after=effect.snr_after_db,
            gain=gain_db,
        )
    else:
        summary = tr(
            "The quietest stretches fall by {fall:.1f} dB. A signal-to-noise ratio needs both "
            "bursts and rest.",
            fall=effect.rest_fall_db,
        )
    row = {
        "channel": track.setup.name,
        "snr_before_db": effect.snr_before_db,
        "snr_after_db": effect.snr_after_db,
        "gain_db": gain_db,
        "rest_fall_db": effect.rest_fall_db,
        "steps": "; ".join(track.settings.cleaning.extra_steps()),
        "warnings": " ".join(effect.notices),
    }
    return Result(" ".join((*effect.notices, summary)), [row], charts, caption=caption([track]))


def thinned_row(found: Thinned) -> Row:
    means = found.mnf_hz.mean(axis=0).tolist() if len(found.mnf_hz) else [np.nan] * 2
    return {
        "channel": found.track.setup.name,
        "window_ms": found.window_ms,
        "mean_rate_hz": found.mean_rate_hz,
        "compression_percent": found.compression_percent,
        "sdr_db": found.sdr_db,
        "mnf_correlation": found.correlation,
        "mnf_hz": means[0],
        "rebuilt_mnf_hz": means[1],
        "cycles": len(found.spans),
    }


def sampling_result(
    study: Study,
    track: Track,
    window_ms: float = WINDOW_MS,
    sweep: bool = False,
    around_s: float | None = None,
) -> Result:
    found = thin(study, track, window_ms)
    rows = [
        thinned_row(found if ms == window_ms else thin(study, track, ms))
        for ms in (sorted({*map(float, SWEPT_MS), window_ms}) if sweep else [window_ms])
    ]
    shown = _excerpt(track, track.size, around_s, 0.5)
    kept = found.kept[(found.kept >= shown[0]) & (found.kept <= shown[-1])]
    series = [
        Series("line", shown / track.rate_hz, found.samples[shown], FAINT, tr("Cleaned")),
        Series("points", kept / track.rate_hz, found.samples[kept], 1, tr("Kept samples")),
    ]
    times_s, places = (
        np.reshape(found.spans, (-1, 2))[:, 0] / track.rate_hz,
        [(track.key, span) for span in found.spans],
    )
    frequencies = [
        Series("points", times_s, found.mnf_hz[:, n], n, name, places=places)
        for n, name in enumerate((tr("All samples"), tr("Kept samples")))
    ]
    charts = [
        Chart(track.setup.name, tr("Time (s)"), track.setup.shown_unit, series),
        Chart(tr("Mean frequency (MNF)"), tr("Time (s)"), "Hz", frequencies),
    ]
    table = [[tr("Window (ms)"), tr("Rate (Hz)"), tr("SDR (dB)"), tr("MNF correlation")]]
    table += [
        [
            fixed(r["window_ms"], 0),
            fixed(r["mean_rate_hz"], 0),
            fixed(r["sdr_db"], 1),
            fixed(r["mnf_correlation"], 2),
        ]
        for r in rows
    ]
    summary = tr(
        "The mean rate is {rate:.0f} Hz, {percent:.0f}% fewer samples, at a signal-to-distortion "
        "ratio of {sdr} dB.",
        rate=found.mean_rate_hz,
        percent=found.compression_percent,
        sdr=fixed(found.sdr_db, 1),
    )
    if np.isfinite(found.correlation):
        summary += " " + tr(
            "Mean frequency from the kept samples correlates at {r:.2f} with the true one; its "
            "level is not preserved.",
            r=found.correlation,
        )
    else:
        summary += " " + tr("A correlation needs at least four bursts or cycles.")
    return Result(summary, rows, charts, table if sweep else [], caption([track]))
