"""The figures of docs/accuracy.md.

    python tests/benchmarks/accuracy.py [NAME ...]

`scoreboard`, `counts`, and the last line of `sampling`, need ../shared.
"""

import runpy
import sys
from dataclasses import replace
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

import numpy as np
import pandas
import spoiling
from support import real, reviewed

import emgstudio
from emgstudio.core.analysis.comparison import USUAL, against_truth, with_published
from emgstudio.core.analysis.variable_rate import thin
from emgstudio.core.classification.features import examples_of
from emgstudio.core.classification.training import estimate
from emgstudio.core.detection.base import CONDITIONERS
from emgstudio.core.detection.matching import match
from emgstudio.core.detection.settings import Settings
from emgstudio.core.results.eeg import figures
from emgstudio.core.simulation.demos import simulate
from emgstudio.core.simulation.eeg import eeg_with_emg
from emgstudio.core.simulation.fatiguing import cycling, hold
from emgstudio.core.simulation.published import Generator
from emgstudio.io.reviews.opening import Request, open_reviewed

RANGES = ("rest_low", "rest_high", "active_low", "active_high")


def helpers(name):
    return runpy.run_path(str(Path(__file__).parents[1] / "core" / name))


def scoreboard():
    board = spoiling.scoreboard("score")
    rows, bursts = [], []
    for seed in range(5):
        for number, (name, make) in enumerate(board.SCENARIOS.items()):
            case = make(np.random.default_rng([seed, number]))
            found = emgstudio.detect(case.samples, case.rate_hz)
            found_s = found[["onset_s", "offset_s"]].to_numpy()
            rows.append({"case": name, **board.compare(found_s, case)})
            if case.exact_edges and len(case.truth_s):
                bursts.append(judged(found, case.truth_s, case.rate_hz).assign(case=name))
    cases, each = pandas.DataFrame(rows).groupby("case", sort=False).mean(), pandas.concat(bursts)
    cases["held_percent"] = 100 * each.groupby("case").held.mean()
    print(cases.round(1), "\nMean of the cases:\n", cases.mean().round(2))
    least_sure = each.nsmallest(len(each) // 5, "confidence")
    print(f"Intervals hold {each.held.mean():.1%} of all edges.")
    print(
        f"The least sure fifth holds {least_sure.wrong.sum()} of {each.wrong.sum()} wrong bursts."
    )


def judged(found, truth_s, rate_hz):
    """Adds the share of each burst's intervals that hold the truth, and whether it is wrong."""
    rows, columns = match(found[["onset_s", "offset_s"]].to_numpy(), truth_s)
    true_s = np.full((len(found), 2), np.nan)
    true_s[rows] = np.round(truth_s[columns] * rate_hz) / rate_hz
    edges, low, high = (
        found[[f"onset{part}_s", f"offset{part}_s"]].to_numpy() for part in ("", "_low", "_high")
    )
    held = np.where(np.isnan(true_s), np.nan, (low <= true_s) & (true_s <= high)).mean(axis=1)
    return found.assign(held=held, wrong=~(np.abs(edges - true_s) <= 0.025).all(axis=1))


def published():
    names = with_published([*USUAL, "vote"])
    # The source's ranges are called variances, but its SPE row fits them as standard deviations.
    squared = {key: Generator.specs()[key].default ** 2 for key in RANGES}
    for methods, ranges in ((names, {}), (with_published(["entropy"]), squared)):
        runs = (against_truth(simulate("bursts", seed, ranges), methods) for seed in range(5))
        table = pandas.DataFrame([row for rows in runs for row in rows])
        print(ranges or "", table.groupby(["method", "signal"], sort=False).mean().round(1))
    channel = simulate("bursts", 0).recording.channels[0]
    found = emgstudio.detect(channel.samples, channel.rate_hz, "adaptive:published", bridge_ms=0)
    print(f"FVM as published, without bridging: {len(found)} pieces for 100 bursts")


def counts():
    test = helpers("detection/test_published.py")
    pairs = [f"{envelope}+{rule}" for rule in test["RULES"] for envelope in CONDITIONERS.names()]
    for name in with_published([*pairs, "vote"]):
        print(name, *(len(test["on_real"](case, name)[0]) for case in test["REAL"]))


def fitting():
    test = helpers("study/test_tuning.py")
    for name, settings in test["BADLY_SET"].items():
        counts = [test["corrections_around_five"](Settings.named(*settings), s) for s in range(3)]
        print(name, "before and after:", np.mean(counts, axis=0).round(1))


def fatigue():
    of = helpers("analysis/test_fatigue.py")["of"]
    for name, make, fall, length in (("hold", hold, 0.5, 90), ("cycling", cycling, 0.3, 160)):
        slopes = [of(make(s, fall, length), detect=True).lines["mdf"].slope for s in range(20)]
        errors = np.abs(np.array(slopes) / -fall - 1)
        claims = np.mean([of(make(s, 0, 40)).lines["mdf"].direction != 0 for s in range(300)])
        print(f"{name}: error {errors.mean():.1%}, worst {errors.max():.1%}; false {claims:.1%}")
    lines = [of(cycling(seed, 0.3, 160), detect=True).lines["mdf"] for seed in range(100)]
    bias = np.mean([line.slope for line in lines]) / -0.3 - 1
    held = sum(abs(line.slope + 0.3) < line.margin for line in lines)
    print(f"cycling, 100 seeds: bias {bias:.1%}; the interval holds the slope in {held}")


def noise():
    test = helpers("cleaning/test_steps.py")
    for cancel in ("wiener", "lms"):
        found = test["effect"](test["REFERENCE"], cancel=cancel, reference="ref")
        print(f"{cancel}: {found.snr_after_db - found.snr_before_db:.1f} dB")


def sampling():
    for recording in (cycling(0).recording, None):
        study, _ = reviewed(recording or emgstudio.read(real("opensignals-h5/biceps-fatigue.h5")))
        for window_ms in (60, 250):
            found = thin(study, study.state.tracks[0], window_ms)
            print(
                f"{study.recording.name}, {window_ms} ms: {found.mean_rate_hz:.0f} Hz, "
                f"{found.sdr_db:.1f} dB, r = {found.correlation:.3f}"
            )


def gestures():
    for classifier in ("mlp", "lda"):
        accuracies = []
        for seed in range(5):
            own = examples_of(
                open_reviewed(Request(f"simulation:gestures?seed={seed}")).now, "basic"
            )
            shuffled = replace(own, features=np.random.default_rng(seed).permutation(own.features))
            accuracies.append([estimate(one, classifier).accuracy for one in (own, shuffled)])
        print(classifier, "true and shuffled labels:", np.mean(accuracies, axis=0).round(3))


def eeg():
    test = helpers("analysis/test_eeg.py")

    def analysed(seed, **options):
        return figures(test["analysed"](test["study_of"](eeg_with_emg(seed, **options))))

    for lead_s in (0.5, 1.0, 1.5):
        found = pandas.DataFrame([analysed(seed, lead_s=lead_s) for seed in range(10)])
        worst_s, worst_hz = (found.erd_lead_s - lead_s).abs(), (found.coherence_peak_hz - 20).abs()
        print(f"lead {lead_s}: {(worst_s <= 0.2).sum()} of 10 within 0.2 s, worst", end=" ")
        print(f"{worst_s.max():.2f} s; coupling within {worst_hz.max():.1f} Hz")
    null = pandas.DataFrame([analysed(seed, drop=0, coupling=0) for seed in range(200)])
    claimed = null[["erd_drop_percent", "coherence_peak_hz"]].notna().any(axis=1)
    print(f"false: {claimed.mean():.1%}")


if __name__ == "__main__":
    pandas.set_option("display.width", 200, "display.max_columns", None, "display.max_rows", None)
    every = (scoreboard, published, counts, fitting, fatigue, noise, sampling, gestures, eeg)
    for run in (run for run in every if run.__name__ in (sys.argv[1:] or [run.__name__])):
        print(f"\n## {run.__name__}", flush=True)
        run()
