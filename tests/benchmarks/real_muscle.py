"""The real-muscle figures of docs/accuracy.md, which need ../shared.

python tests/benchmarks/real_muscle.py
"""

import sys
from pathlib import Path
from unittest.mock import patch

sys.path.insert(0, str(Path(__file__).parents[1]))

import numpy as np
import pandas
from spoiling import KINDS, corrections, scoreboard, spoiled_channels

from emgstudio.core.detection.auto import contour, contractions, edges, energy, frames, hills, pace
from emgstudio.core.detection.auto.detector import find

TUNED = {
    energy: ["UPPER_LOW_HZ"],
    frames: ["FILL_BLUR_S"],
    pace: ["BLURRED_AWAY", "SLOW_UNLESS_SHOWN", "NEARBY_S"],
    contour: ["REST_SHARE", "REST_MEMORY_S"],
    hills: ["EDGE", "PARTING", "SHALLOW", "BODY", "LIFTED"],
    contractions: ["SHARE_OF_NEIGHBOURS", "NEIGHBOURS_S", "CLEAR_DB", "FULL_BLURS"],
    edges: ["UNSEEN", "OUTWARD", "STEP_TEMPER"],
}
TRIALS, WITHIN = 200, 1.4


def detect(channel):
    return find(channel.samples, channel.rate_hz, 1.0).spans / channel.rate_hz


def left_out(board):
    """Each recording is scored with the constants, of many drawn at random, that suit the rest."""
    channels, rng, rows = board.shared_channels(), np.random.default_rng(0), []
    for _ in range(TRIALS):
        for module, names in TUNED.items():
            for name in names:
                value = getattr(module, name) * WITHIN ** rng.uniform(-1, 1)
                patch.object(module, name, value).start()
        rows.append([board.judge(detect(c), c)[0].total() for c in channels])
        patch.stopall()
    names = [channel.name.split("/")[0] for channel in channels]
    mistakes = pandas.DataFrame(rows).T.groupby(names, sort=False).sum().T
    bursts = pandas.Series([len(c.active_s) for c in channels]).groupby(names, sort=False).sum()
    others = mistakes.rsub(mistakes.sum(axis=1), axis=0)
    own = mistakes[others == others.min()].mean()
    print((100 * own / bursts).round(1).to_string())
    every = 100 * mistakes.sum(axis=1) / bursts.sum()
    print(f"Each left out of the tuning: {100 * own.sum() / bursts.sum():.1f}")
    print(f"Not tuned at all: median {every.median():.1f}, nine in ten {every.quantile(0.9):.1f}")


if __name__ == "__main__":
    board = scoreboard("muscle")
    table, figures = board.run(board.studio("auto"), board.shared_channels())
    print(table.to_string(), board.summary(figures), sep="\n")
    for kinds in (*([kind] for kind in KINDS), KINDS):
        print(f"With {'+'.join(kinds)}: {corrections(spoiled_channels(kinds), detect):.1f}")
    left_out(board)
