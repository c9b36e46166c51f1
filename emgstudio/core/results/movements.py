"""How well movements can be named."""

from collections.abc import Sequence

from emgstudio.core.classification.features import Examples
from emgstudio.core.classification.segmenters import compare_segmenters
from emgstudio.core.classification.training import CLASSIFIERS, estimate
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import fixed, tr
from emgstudio.core.results.result import Chart, Result, caption
from emgstudio.core.study.study import Study


def accuracy_result(study: Study, examples: Examples, classifier: str = "mlp") -> Result:
    found = estimate(examples, classifier, study.check)
    (low, high), names = found.interval, list(found.labels)
    figures = {
        "accuracy": 100 * found.accuracy,
        "low": 100 * low,
        "high": 100 * high,
        "chance": 100 * found.chance,
    }
    summary = tr(
        "{accuracy:.0f}% of movements that were held out are named rightly (95% interval "
        "{low:.0f}–{high:.0f}%); chance is {chance:.0f}%.",
        **figures,
    )
    summary += " " + (
        tr("Whole recordings were held out.")
        if found.split_by == "recording"
        else tr("Whole repetitions were held out.")
    )
    table = [["", tr("Accuracy (%)")]]
    for name, title in CLASSIFIERS.items():
        try:
            table.append(
                [
                    tr(title),
                    fixed(
                        100
                        * (
                            found if name == classifier else estimate(examples, name, study.check)
                        ).accuracy,
                        1,
                    ),
                ]
            )
        except AnalysisError:
            table.append([tr(title), "–"])
    table.append([tr("Chance"), fixed(100 * found.chance, 1)])
    rows = [
        {
            "label": label,
            "predicted": predicted,
            "count": count,
            "accuracy": found.accuracy,
            "chance": found.chance,
            "classifier": classifier,
        }
        for label, counts in zip(names, found.confusion.tolist(), strict=True)
        for predicted, count in zip(names, counts, strict=True)
    ]
    chart = Chart(
        tr("Confusion matrix"),
        tr("Named as"),
        tr("True label"),
        x_names=names,
        y_names=names,
        matrix=found.confusion,
    )
    return Result(summary, rows, [chart], table, caption(study.state.analysed()))


def segmenters_result(studies: Sequence[Study], feature_set: str = "basic") -> Result:
    rows = compare_segmenters(studies, feature_set)
    table = [[tr("Segments from"), tr("Found"), tr("MLP (%)"), tr("LDA (%)"), tr("Chance (%)")]]
    for row in rows:
        name = tr("The lane") if row["segmenter"] == "labels" else row["segmenter"]
        table.append(
            [
                name,
                str(row["segments"]),
                *(fixed(100 * row[key], 1) for key in ("accuracy", "lda_accuracy", "chance")),
            ]
        )
    summary = tr("Accuracy on held-out repetitions, for the segments that each method finds.")
    if len(studies) > 1:
        summary = tr(
            "Accuracy on held-out movements of {count} recordings, for the segments that each "
            "method finds.",
            count=len(studies),
        )
    return Result(
        rows[0]["note"] or summary, rows, table=table, caption=caption(studies[0].state.analysed())
    )
