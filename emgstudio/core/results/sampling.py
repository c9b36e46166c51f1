"""What variable-rate sampling saves and loses."""

import numpy as np

from emgstudio.core.analysis.variable_rate import SWEPT_MS, Thinned, thin
from emgstudio.core.foundation.text import fixed, tr
from emgstudio.core.results.result import FAINT, Chart, Result, Row, Series, caption, excerpt
from emgstudio.core.study.study import Study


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
    study: Study, found: Thinned, sweep: bool = False, around_s: float | None = None
) -> Result:
    track, window_ms = found.track, found.window_ms
    rows = [
        thinned_row(found if ms == window_ms else thin(study, track, ms))
        for ms in (sorted({*map(float, SWEPT_MS), window_ms}) if sweep else [window_ms])
    ]
    shown = excerpt(track, track.size, around_s, 0.5)
    kept = found.kept[(found.kept >= shown[0]) & (found.kept <= shown[-1])]
    series = [
        Series("line", shown / track.rate_hz, found.samples[shown], FAINT, tr("Cleaned")),
        Series("points", kept / track.rate_hz, found.samples[kept], 1, tr("Kept samples")),
    ]
    times_s = np.reshape(found.spans, (-1, 2))[:, 0] / track.rate_hz
    places = [(track.key, span) for span in found.spans]
    frequencies = [
        Series("points", times_s, found.mnf_hz[:, n], n, name, places=places)
        for n, name in enumerate((tr("All samples"), tr("Kept samples")))
    ]
    charts = [
        Chart(track.setup.title, tr("Time (s)"), track.setup.shown_unit, series),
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
