"""What the cleaning steps do to a signal."""

import numpy as np

from emgstudio.core.analysis.noise import noise_effect
from emgstudio.core.foundation.text import tr
from emgstudio.core.results.result import FAINT, Chart, Result, Series, caption, excerpt
from emgstudio.core.review.tracks import Track
from emgstudio.core.study.spectrum import welch
from emgstudio.core.study.study import Study


def noise_result(study: Study, track: Track, around_s: float | None = None) -> Result:
    effect = noise_effect(study, track)
    unit = track.setup.shown_unit
    shown = excerpt(track, len(effect.after), around_s, 2.0)
    signals = ((effect.before, FAINT, tr("Band-pass only")), (effect.after, 0, tr("Cleaned")))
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
        Chart(tr("{name}, before and after", name=track.setup.title), tr("Time (s)"), unit, traces),
        Chart(
            tr("Spectrum"),
            tr("Frequency (Hz)"),
            tr("Power (dB re 1 {unit}²/Hz)", unit=unit),
            spectra,
            x_range=(0, min(500, track.rate_hz / 2)),
        ),
    ]
    gain_db = effect.snr_after_db - effect.snr_before_db
    cleaning = track.settings.cleaning
    found_no_hum = cleaning.mains == "loud" and len(cleaning.extra_steps()) == 1 and not gain_db
    if found_no_hum or not cleaning.extra_steps():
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
