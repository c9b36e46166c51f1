"""Progress, ready to be shown: in words, as a table and as charts."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import localised, phrase, tr
from emgstudio.core.progress.charts import timing_chart, trend_charts
from emgstudio.core.progress.trends import Change, Point, Trend, When, trends, what_of, when_of
from emgstudio.core.results.result import Result, Row
from emgstudio.core.signal.recording import MICROVOLTS_IN, UNKNOWN_UNIT
from emgstudio.core.tasks import wording
from emgstudio.core.tasks.outcome import Dated, Measure

VISITS_IN_TABLE = 4
MOST_CHARTS = 6
MOST_SAID = 2
SMALL_PERCENT = 30.0


def measure_choices(dated: Iterable[Dated], task: str) -> dict[str, str]:
    """The title of each of the task's measures, by name."""
    return {t.latest.name: t.latest.title for t in trends(_without_demos(dated, task)[0], task)}


def _without_demos(dated: Iterable[Dated], task: str) -> tuple[list[Dated], str]:
    """Those of the task, and what must be said. Simulated ones count only if all are."""
    own = [one for one in dated if one.outcome.task == task]
    if len(real := [one for one in own if not one.outcome.is_simulated]) == len(own):
        return own, ""
    if real:
        return real, tr("Simulated recordings are left out.")
    return own, tr("These results are of simulated data.")


def progress_result(dated: Iterable[Dated], task: str, measure: str = "") -> Result:
    """Of one measure by name, or else of the main ones."""
    own, of_demos = _without_demos(dated, task)
    every = trends(own, task)
    if not (shown := _chosen(every, measure)):
        raise AnalysisError(tr("No visit has a result of this task yet."))
    if not measure and not any(trend.latest.side for trend in shown):
        # A ratio does not tell which side it was that changed.
        sided = [trend for trend in every if trend.latest.side]
        shown += [trend for trend in sided if trend.latest.name == sided[0].latest.name]
    visits = sorted({point.when for trend in shown for point in trend.points})
    charts = trend_charts(shown, visits)
    if not measure:
        charts = timing_chart(own) or charts[:MOST_CHARTS]
    result = _compared(shown, own, visits[-VISITS_IN_TABLE:])
    return replace(result, charts=charts, warning=f"{of_demos} {result.warning}".strip())


def since_last_visit(earlier: Iterable[Dated], now: Dated) -> Result | None:
    """None if no earlier visit has the task. Of `earlier`, later days and this visit are left."""
    task = now.outcome.task
    before = [
        one
        for one in earlier
        if (one.outcome.task, one.outcome.is_simulated) == (task, now.outcome.is_simulated)
        and (one.day < now.day or (one.day == now.day and one.visit != now.visit))
    ]
    if not before:
        return None
    now = replace(now, visit="\U0010ffff")  # last, among the visits of its day
    last = max(map(when_of, before))
    both = [*(one for one in before if when_of(one) == last), now]
    if not (shown := _chosen(trends(both, task), "")):
        return None
    return replace(_compared(shown, both, [last, when_of(now)]), charts=timing_chart(both))


def _chosen(every: list[Trend], measure: str) -> list[Trend]:
    if measure:
        return [trend for trend in every if trend.latest.name == measure]
    main = {what_of(p.measure) for trend in every for p in trend.points if p.measure.is_main}
    return [trend for trend in every if what_of(trend.latest) in main] or every


def _compared(shown: list[Trend], dated: Sequence[Dated], visits: Sequence[When]) -> Result:
    today = visits[-1]
    changes = [trend.change_to(today) for trend in shown]
    table = [[tr("Measure"), *(day.isoformat() for day, _ in visits), tr("Change")]]
    table += [
        [_name(trend.latest, True), *(_cell(trend.at(when)) for when in visits), _mark(change)]
        for trend, change in zip(shown, changes, strict=True)
        if any(map(trend.at, visits))
    ]
    if len(visits) == 1:
        summary = tr("This is the first visit with this task, so there is nothing to compare yet.")
        table = [row[:-1] for row in table]
    else:
        # The sides that stand beside a ratio are not counted, so the report gives the same count.
        found = [change for change in changes if change]
        summary = _sentences([c for c in found if c.after.measure.is_main] or found)
    return Result(
        summary,
        [_row(point) for trend in shown for point in trend.points],
        table=table,
        caption=_caption(shown, dated, len(visits) > 1),
        warning=" ".join(_warnings(shown, today)),
    )


def _name(measure: Measure, with_unit: bool = False) -> str:
    name = ": ".join(filter(None, (wording.whose(measure), measure.title)))
    return f"{name} ({measure.unit})" if with_unit and measure.unit not in ("", "×") else name


def _cell(point: Point | None) -> str:
    if point is None:
        return "–"
    measure = point.measure
    text = wording.figure(measure.value, measure.unit)
    if len(measure.repeats) > 1:
        low, high = (wording.figure(end(measure.repeats), measure.unit) for end in (min, max))
        text += f" ({low}{' … ' if min(measure.repeats) < 0 else '–'}{high})"
    return f"{text} ?" if measure.warning else text


def _mark(change: Change | None) -> str:
    if change is None or change.is_spoilt:
        return "–"
    # Of the figures as they are shown, so that the row adds up.
    before, after = (
        wording.rounded(m.value, m.unit) for m in (change.before.measure, change.after.measure)
    )
    text = localised(f"{after - before:+f}") if after != before else "0"
    return f"{text} {'▲' if change.size > 0 else '▼'}" if change.is_marked else text


def _went(change: Change) -> str:
    then, now = change.before.measure, change.after.measure
    before, after = wording.with_unit(then), wording.with_unit(now)
    text = (
        phrase("{measure} is {after}, as it was on {day}.")
        if before == after
        else phrase("{measure} went from {before} to {after} since {day}.")
    )
    day = change.before.when[0].isoformat()
    return tr(text, measure=_name(now), before=before, after=after, day=day)


def _sentences(changes: list[Change]) -> str:
    if not (sound := [change for change in changes if not change.is_spoilt]):
        return tr("No measure of the latest visit can be compared with an earlier one.")
    marked = [change for change in sound if change.is_marked]
    judged = sum(change.can_be_judged for change in sound)
    if not judged:
        verdict = tr("With one repeat at a visit, a change cannot be told from chance.")
    elif not marked:
        verdict = tr("No measure changed by more than its repeats differ.")
    else:
        verdict = tr(
            "Measures that changed by more than their repeats differ: {count} of {all}.",
            count=len(marked),
            all=judged,
        )
    # Ratios and times travel between visits better than amplitudes do.
    said = [change for change in sound if not _is_amplitude(change.after.measure)] or sound
    said.sort(key=lambda change: (change.is_marked, _share(change)), reverse=True)
    return " ".join([*map(_went, said[:MOST_SAID]), verdict])


def _share(change: Change) -> float:
    """How large it is beside its values. From 1% to 2% is no large change."""
    measures = change.before.measure, change.after.measure
    least = SMALL_PERCENT if measures[0].unit == "%" else 1e-300
    return abs(change.size) / max(least, *(abs(measure.value) for measure in measures))


def _is_amplitude(measure: Measure) -> bool:
    return measure.unit in (*MICROVOLTS_IN, UNKNOWN_UNIT)


def _warnings(shown: list[Trend], today: When) -> list[str]:
    said = []
    kinds: dict[tuple[str, str, str], set[tuple[str, str]]] = {}
    for trend in shown:
        kinds.setdefault(what_of(trend.latest), set()).add((trend.latest.basis, trend.latest.unit))
    if apart := dict.fromkeys(_name(t.latest) for t in shown if len(kinds[what_of(t.latest)]) > 1):
        text = tr(
            "Visits with another reference or unit are not compared: {measures}.",
            measures="; ".join(list(apart)[:3]) + (" …" if len(apart) > 3 else ""),
        )
        said.append(text)
    for trend in shown:
        for point in trend.points:
            day, then = point.when[0].isoformat(), point.measure
            if then.warning:
                said.append(f"{day}: {then.warning}")
            if trend.at(today) and then.cleaning != trend.latest.cleaning:
                text = tr(
                    "The signal was cleaned differently on {day} ({then}) than on {latest} "
                    "({now}), which can change the numbers.",
                    day=day,
                    then=then.cleaning,
                    latest=today[0].isoformat(),
                    now=trend.latest.cleaning,
                )
                said.append(text)
    return list(dict.fromkeys(said))


def _caption(shown: list[Trend], dated: Sequence[Dated], has_change: bool) -> str:
    points = [point for trend in shown for point in trend.points]
    parts = []
    if any(len(point.measure.repeats) > 1 for point in points):
        parts.append(tr("The range of the repeats is in brackets."))
        if has_change:
            parts.append(tr("▲ and ▼ mark a change larger than that range at both visits."))
    if pooled := [point.measure for point in points if point.recordings > 1]:
        parts.append(tr("Several recordings of one visit are averaged."))
        parts += [tr("Counts and seconds are added up.")] * any(one.is_total for one in pooled)
    if has_change and any(_is_amplitude(point.measure) for point in points):
        parts.append(
            tr("Amplitudes change with electrode place and skin, so visits compare only roughly.")
        )
    if has_change and any(point.measure.name.startswith("mdf_percent") for point in points):
        parts.append(tr("The slope of median frequency repeats only moderately from day to day."))
    if days := sorted({one.day.isoformat() for one in dated if one.outcome.is_proposed}):
        parts.append(tr("Nobody has checked the phases of: {days}.", days=", ".join(days)))
    return " ".join(parts)


def _row(point: Point) -> Row:
    measure = point.measure
    return {
        "date": point.when[0].isoformat(),
        "measure": measure.name,
        "channel": measure.channel,
        "side": measure.side,
        "value": measure.value,
        "unit": measure.unit,
        "repeats": len(measure.repeats),
        "lowest": min(measure.repeats),
        "highest": max(measure.repeats),
        "basis": measure.basis,
        "warning": measure.warning,
    }
