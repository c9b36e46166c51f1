"""Onset delays, for each repetition and summarised."""

import numpy as np

from emgstudio.core.analysis.cycles import sources
from emgstudio.core.analysis.delays import delays
from emgstudio.core.analysis.statistics import mean_and_sd, t_quantile
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import fixed, tr
from emgstudio.core.results.result import Chart, Guide, Result, Series, caption
from emgstudio.core.review.tracks import Cycles, Track
from emgstudio.core.study.study import Study


def delay_result(
    study: Study, track: Track, source: Cycles, search: str = "nearest", within_s: float = 1.0
) -> Result:
    found, moments = delays(study, track, source, search, within_s)
    other = study.state.find(source.name) if source.kind != "event" else None
    name = track.setup.title
    against = other.setup.title if other else source.name
    if not found:
        raise AnalysisError(
            tr(
                "No onset of {name} lies within {within:g} s of {source}.",
                name=name,
                within=within_s,
                source=sources(study).get(source, against),
            )
        )
    delays_ms = 1000 * np.array([delay.delay_s for delay in found])
    mean, sd = (float(value) for value in mean_and_sd(delays_ms))
    margin = t_quantile(len(found) - 1) * sd / np.sqrt(len(found)) if len(found) > 1 else np.nan
    figures = {"name": name, "delay": abs(mean), "against": against}
    if len(found) == 1:
        summary = tr(
            "There is one repetition only, with a delay of {delay:.0f} ms: too few to summarise.",
            delay=mean,
        )
    elif abs(mean) <= margin:
        summary = tr("{name} starts neither clearly before nor after {against}.", **figures)
    elif mean < 0:
        summary = tr("{name} starts {delay:.0f} ms before {against} on average.", **figures)
    else:
        summary = tr("{name} starts {delay:.0f} ms after {against} on average.", **figures)
    if len(found) < moments:
        summary += " " + tr(
            "{missing} of the {count} marks have no onset near them.",
            missing=moments - len(found),
            count=moments,
        )
    times_s = np.array([delay.moment_s for delay in found])
    points = Series(
        "points", times_s, delays_ms, places=[(track.key, delay.burst.span) for delay in found]
    )
    chart = Chart(
        tr("Onset of {name}, from {against}", **figures),
        tr("Time (s)"),
        tr("Delay (ms)"),
        [points],
        [Guide(False, 0), Guide(False, mean, tr("mean"), 1)],
    )
    median = float(np.median(delays_ms))
    table = [
        ["", tr("Delay (ms)")],
        [tr("Mean"), fixed(mean, 1)],
        [tr("SD"), fixed(sd, 1)],
        [tr("Median"), fixed(median, 1)],
        [tr("95% interval of the mean"), f"{fixed(mean - margin, 1)} … {fixed(mean + margin, 1)}"],
        [tr("Repetitions"), str(len(found))],
    ]
    rows = [
        {
            "channel": track.setup.name,
            "from": other.setup.name if other else against,
            "from_s": delay.moment_s,
            "onset_s": delay.burst.start / track.rate_hz,
            "delay_ms": 1000 * delay.delay_s,
            "mean_ms": mean,
            "sd_ms": sd,
            "median_ms": median,
            "repetitions": len(found),
        }
        for delay in found
    ]
    return Result(summary, rows, [chart], table, caption([track]))
