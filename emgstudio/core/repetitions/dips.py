"""Bursts to split, each at its own dip."""

import numpy as np

from emgstudio.core.repetitions.likeness import LEVEL_DB, Scene, alike, length_trait
from emgstudio.core.repetitions.strength import Strength, best_run, contrast, decibels, evidence
from emgstudio.core.signal.spans import Span

DIP_S, DIP_SHARE = 0.03, 0.06  # of the burst; the narrowest that is looked for
MARGIN = 0.15  # of the burst, at each end
LEAST_DEPTH_DB = 5.0
CHANCE_NATS, SURE_NATS = 3.5, 8.0
"""A dip between these counts only if the user has split at dips hardly clearer."""
SLACK_S = 0.03
POSITION = 0.1


def to_split(scene: Scene) -> dict[int, Span]:
    """The first part's offset and the second's onset, in samples, by the burst's index as found."""
    examples, strength = scene.examples, scene.strength
    cuts = {
        n: strength.frames(np.array((found.now[0].stop, found.now[1].start)))
        for n, found in enumerate(examples.found)
        if found.verdict == "split" and len(found.now) == 2
    }
    if len(cuts) < 2:
        return {}
    cases = [
        (n, *dip)
        for n in np.flatnonzero(examples.are("open", "accepted", "moved", "split")).tolist()
        if (dip := _dip(strength, *scene.frames[n].tolist()))
    ]
    slack = strength.count(SLACK_S)
    shown = {
        n: (a, b) for n, a, b in cases if n in cuts and a - slack <= cuts[n].mean() <= b + slack
    }
    if len(shown) < 2:
        return {}
    indices, firsts, lasts = np.array(cases).T
    starts, stops = scene.frames[indices].T
    before, after = strength.levels_db(starts, firsts), strength.levels_db(lasts, stops)
    depths_db = np.minimum(before, after) - strength.levels_db(firsts, lasts)
    traits = np.column_stack(
        (
            depths_db / (1.3 * LEVEL_DB),
            (before - after) / (1.5 * LEVEL_DB),
            np.maximum(before, after) / (2 * LEVEL_DB),
            length_trait(lasts - firsts, slack),
            length_trait(stops - starts),
            ((firsts + lasts) / 2 - starts) / (stops - starts) / POSITION,
            scene.place(firsts),
        )
    )
    corrected = np.isin(indices, list(shown))
    lulls_s, wholes_s = (lasts - firsts) * strength.frame_s, (stops - starts) * strength.frame_s
    nats = contrast(10 ** (depths_db / 10), wholes_s - lulls_s, 1.0, lulls_s)
    is_real = nats >= np.clip(np.median(nats[corrected]) / 2, CHANCE_NATS, SURE_NATS)
    chosen = alike(traits, corrected, examples.are("accepted")[indices] & is_real) & is_real
    # The user may have only cut, or have drawn the two markers apart as well.
    opened = np.median([np.diff(cuts[n])[0] / (b - a) for n, (a, b) in shown.items()]) > 0.4
    share = np.median([(cuts[n].mean() - a) / (b - a) for n, (a, b) in shown.items()]).clip(0, 1)
    if not opened:
        firsts = lasts = np.round(firsts + share * (lasts - firsts)).astype(int)
    rows = np.column_stack((indices, firsts * strength.step, lasts * strength.step))
    return {n: (a, b) for n, a, b in rows[chosen & examples.are("open")[indices]].tolist()}


def _dip(strength: Strength, start: int, stop: int) -> Span | None:
    """The clearest lull with activity on both sides, if there is one."""
    length = stop - start
    width = max(strength.count(DIP_S), round(DIP_SHARE * length))
    margin = max(width, round(MARGIN * length))
    if length <= 2 * margin + width:
        return None
    total = strength.total[start : stop + 1] - strength.total[start]
    at = np.arange(margin, length - margin - width)
    sides = np.minimum(total[at] / at, (total[-1] - total[at + width]) / (length - at - width))
    lulls = (total[at + width] - total[at]) / width
    deepest = int(np.argmin(lulls / np.maximum(sides, 1e-3)))
    strong, weak = float(sides[deepest]), float(lulls[deepest])
    power = strength.power(start + margin // 2, stop - margin // 2)
    for _ in range(2):
        first, last = (start + margin // 2 + n for n in best_run(-evidence(power, strong, weak)))
        strong = min(strength.mean(start, first), strength.mean(last, stop))
        weak = strength.mean(first, last)
        if last == first or decibels(strong / max(weak, 1e-3)) < LEAST_DEPTH_DB:
            return None
    return first, last
