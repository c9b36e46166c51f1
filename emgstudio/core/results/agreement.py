"""Two raters side by side."""

import numpy as np

from emgstudio.core.analysis.agreement import Agreement, limits_of_agreement
from emgstudio.core.foundation.text import fixed, tr
from emgstudio.core.results.result import Chart, Guide, Result, Row, Series


def _row(name: str, found: list[Agreement]) -> Row:
    differences_ms = np.vstack([one.differences_ms for one in found])
    row: Row = {
        "channel": name,
        "matched": len(differences_ms),
        "only_a": sum(len(one.only_first) for one in found),
        "only_b": sum(len(one.only_second) for one in found),
        "disagreements": sum(len(one.differences()) for one in found),
        "kappa": found[0].kappa if len(found) == 1 else np.nan,
    }
    for edge, values in zip(("onset", "offset"), differences_ms.T, strict=True):
        row |= dict(
            zip(
                (f"{edge}_bias_ms", f"{edge}_low_ms", f"{edge}_high_ms"),
                limits_of_agreement(values),
                strict=True,
            )
        )
    return row


def agreement_result(found: list[Agreement], first: str, second: str) -> Result:
    rows = [_row(one.track.setup.name, [one]) for one in found]
    total = _row("", found)
    differences_ms = np.vstack([one.differences_ms for one in found])
    means_s = np.reshape(
        [np.add(a.span, b.span) / 2 / one.track.rate_hz for one in found for a, b in one.pairs],
        (-1, 2),
    )
    places = [(one.track.key, a.span) for one in found for a, _ in one.pairs]
    charts = []
    for n, (edge, title) in enumerate(
        (("onset", tr("Onsets (Bland-Altman)")), ("offset", tr("Offsets (Bland-Altman)")))
    ):
        lines = zip(
            ("bias", "low", "high"),
            (tr("mean (bias)"), *[tr("95% limits (±1.96 SD)")] * 2),
            (1, -1, -1),
            strict=True,
        )
        guides = [
            Guide(False, total[f"{edge}_{key}_ms"], text, colour)
            for key, text, colour in lines
            if np.isfinite(total[f"{edge}_{key}_ms"])
        ]
        points = Series("points", means_s[:, n], differences_ms[:, n], places=places)
        charts.append(
            Chart(title, tr("Mean of the two times (s)"), tr("B minus A (ms)"), [points], guides)
        )
    table = [[tr("Channel"), tr("Both"), tr("Only A"), tr("Only B"), tr("Kappa")]]
    table += [
        [
            one.track.setup.title,
            *(str(row[key]) for key in ("matched", "only_a", "only_b")),
            fixed(row["kappa"], 3),
        ]
        for one, row in zip(found, rows, strict=True)
    ]
    summary = tr(
        "Bursts marked by both: {both}; only by A: {a}; only by B: {b}. Disagreements to settle: "
        "{count}.",
        both=total["matched"],
        a=total["only_a"],
        b=total["only_b"],
        count=total["disagreements"],
    )
    lanes = {
        f"{letter}: {name}": {
            one.track.key: sorted(
                b.span for b in [*(p[n] for p in one.pairs), *(one.only_first, one.only_second)[n]]
            )
            for one in found
        }
        for n, (letter, name) in enumerate((("A", first), ("B", second)))
    }
    note = tr(
        "A is {first}; B is {second}. Kappa is over samples. Markers within 25 ms count as "
        "agreeing.",
        first=first,
        second=second,
    )
    return Result(summary, rows, charts, table, note, lanes)
