"""Onset delays, for each repetition and summarised."""

import numpy as np

from emgstudio.core.analysis.cycles import events_of, sources
from emgstudio.core.analysis.delays import delays
from emgstudio.core.analysis.statistics import mean_and_sd, t_quantile
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import fixed, tr
from emgstudio.core.results.result import Chart, Guide, Result, Series, caption
from emgstudio.core.review.event_names import own_names
from emgstudio.core.review.tracks import Cycles, Track
from emgstudio.core.study.study import Study

MOST_COLOURS = 7  # the palette's, less one for the mean


def delay_result(
    study: Study, track: Track, source: Cycles, search: str = "nearest", within_s: float = 1.0
) -> Result:
    found, moments = delays(study, track, source, search, within_s)
    other = study.state.find(source.name) if source.kind != "event" else None
    name = track.setup.title
    named = own_names(study.state.event_names).get(source.name, source.name)
    against = other.setup.title if other else named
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
    at: dict[float, dict[str, str]] = {}
    for event in events_of(study, source):
        at.setdefault(event.time_s, {})[event.code] = event.title
    # The code of a pooled event is its trial's condition. Two can come at the same moment.
    codes = [" + ".join(at.get(delay.moment_s, {})) for delay in found]
    titles = [" + ".join(at.get(delay.moment_s, {}).values()) for delay in found]
    conditions = {title: np.flatnonzero(np.array(titles) == title) for title in sorted({*titles})}
    groups = conditions if 1 < len(conditions) <= MOST_COLOURS else {"": np.arange(len(found))}
    points = [
        Series(
            "points",
            times_s[own],
            delays_ms[own],
            colour,
            title,
            places=[(track.key, found[n].burst.span) for n in own],
        )
        for colour, (title, own) in enumerate(groups.items())
    ]
    chart = Chart(
        tr("Onset of {name}, from {against}", **figures),
        tr("Time (s)"),
        tr("Delay (ms)"),
        points,
        [Guide(False, 0), Guide(False, mean, tr("mean"), len(points))],
    )
    median = float(np.median(delays_ms))
    table = [
        ["", tr("Delay (ms)")],
        [tr("Mean"), fixed(mean, 1)],
        [tr("Standard deviation (SD)"), fixed(sd, 1)],
        [tr("Median"), fixed(median, 1)],
        [tr("95% interval of the mean"), f"{fixed(mean - margin, 1)} … {fixed(mean + margin, 1)}"],
        [tr("Repetitions"), str(len(found))],
    ]
    table += [
        [tr("{name}: mean of {count}", name=title, count=len(own)), fixed(delays_ms[own].mean(), 1)]
        for title, own in conditions.items()
        if len(conditions) > 1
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
            "event": title,
            "code": code,
        }
        for delay, title, code in zip(found, titles, codes, strict=True)
    ]
    return Result(summary, rows, [chart], table, caption([track]))
