"""The figures of docs/accuracy.md for repeated corrections. Those on real muscle need ../shared.

python tests/benchmarks/repeated_corrections.py [simulated] [unrelated] [real] [speed]
"""

import contextlib
import sys
import time
from collections import Counter
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

import numpy as np
from repeating import KINDS, Shape, offered, outcome, prepared, unrelated
from spoiling import scoreboard
from support import recording_of, reviewed

from emgstudio.core.detection.settings import Settings
from emgstudio.core.foundation.errors import EditError
from emgstudio.core.repetitions.proposals import repeat
from emgstudio.core.review.review import Review

SEEDS = range(5000, 5060)  # not used in the tests, nor in choosing any constant
METHODS = ("auto", "rms+double", "tke+adaptive", "rms+double:published")


def drawn(seed):
    """The options of a recording with a shape of its own. Every other one has events."""
    rng = np.random.default_rng([seed, 1])
    between = rng.uniform
    burst_s = float(np.exp(between(np.log(0.25), np.log(1.5))))
    shape = Shape(
        burst_s=burst_s,
        period_s=0.3 + burst_s * between(3.6, 5),
        period_jitter=between(0.02, 0.15),
        length_jitter=between(0.06, 0.18),
        level_jitter_db=between(1.5, 3.5),
        snr_db=between(20, 30),
        ramp_s=burst_s * between(0.03, 0.1),
        rate_hz=float(rng.choice([1000, 1500, 2000])),
        second=(between(0.4, 0.8), between(0.3, 0.6), between(0.35, 0.7)),
        pause=between(0.2, 0.45),
        tail=(between(0.35, 0.7), between(0.2, 0.4)),
        weak_db=between(4, 8),
        dip=(between(0.12, 0.22), between(0.15, 0.28)),
        growth_db=between(0, 5),
    )
    return {"shape": shape, "events": bool(seed % 2)}


def on_simulations():
    for kind in KINDS:
        runs = np.array([outcome(kind, n, share=(0.3, 0.6, 0.9)[n % 3], **drawn(n)) for n in SEEDS])
        for name, part in (("all", runs), ("no events", runs[::2]), ("events", runs[1::2])):
            faulty, fixed, right, spoilt = part.sum(axis=0)
            short = np.count_nonzero(part[:, 1] < 0.9 * part[:, 0])
            print(
                f"{kind}, {name}: fixed {fixed} of {faulty} ({fixed / faulty:.1%}), spoilt "
                f"{spoilt} of {right}; under 90% in {short} of {np.count_nonzero(part[:, 0])}"
            )


def on_unrelated_corrections():
    for kind in KINDS:
        offers = [len(offered(*unrelated(kind, n, **drawn(n)))) for n in SEEDS]
        print(f"{kind}: offers in {np.count_nonzero(offers)} of {len(offers)}, of {sum(offers)}")


class User:
    """Corrects the earliest plain mistake, putting a marker midway between activity and rest."""

    def __init__(self, channel, method):
        self.channel, self.judge = channel, scoreboard("muscle").judge
        recording = recording_of(channel.rate_hz, m=channel.samples)
        self.study, self.review = reviewed(recording, Settings.named(method))
        self.start = self.review.state

    def mistakes(self, review):
        track = review.state.track("m")
        spans_s = np.reshape([track.seconds(b.span) for b in track.counted()], (-1, 2))
        return int(self.judge(spans_s, self.channel)[0].total())

    def tried(self, edit):
        """The mistakes that would be left after it."""
        trial = Review(self.review.state, last_id=self.review.last_id)
        with contextlib.suppress(EditError):
            edit(trial)
        return self.mistakes(trial)

    def wanted(self, track):
        rest_s, active_s = self.channel.rest_s, self.channel.active_s
        stops_s, starts_s = np.r_[rest_s[:, 1], active_s[:, 1]], np.r_[rest_s[:, 0], active_s[:, 0]]
        for start_s, stop_s in active_s:
            before_s = stops_s[stops_s <= start_s].max(initial=0)
            after_s = starts_s[starts_s >= stop_s].min(initial=track.size / track.rate_hz)
            yield track.span_at(((before_s + start_s) / 2, (stop_s + after_s) / 2))

    def options(self):
        """Each edit that might help, after its time."""
        track = self.review.state.track("m")
        bursts, wanted = track.counted(), list(self.wanted(track))
        active = [track.span_at(span_s) for span_s in self.channel.active_s]
        held = [[b for b in bursts if b.start < stop and b.stop > start] for start, stop in active]
        for burst in bursts:
            if not any(burst in own for own in held):
                yield burst.start, lambda r, b=burst: r.reject([b.id])
        for n, (own, (start, stop)) in enumerate(zip(held, wanted, strict=True)):
            if not own:
                yield start, lambda r, a=start, b=stop: r.add("m", a, b)
            elif len(own) > 1:
                yield start, lambda r, own=own: r.merge("m", [b.id for b in own])
            elif n + 1 < len(held) and own[0] in held[n + 1]:
                yield start, lambda r, b=own[0], at=(stop, wanted[n + 1][0]): _split(r, b, *at)
            else:
                for edges in ((start, None), (None, stop), (start, stop)):
                    yield start, lambda r, b=own[0], e=edges: _move(r, b, *e)

    def work(self, takes_offers):
        """Counts of what was done until no edit helps."""
        self.review, done = Review(self.start, last_id=self.review.last_id), Counter()
        while now := self.mistakes(self.review):
            in_order = (edit for _, edit in sorted(self.options(), key=lambda one: one[0]))
            if (edit := next((e for e in in_order if self.tried(e) < now), None)) is None:
                break
            edit(self.review)
            done["by hand"] += 1
            if takes_offers and (proposals := offered(self.study, self.review)):
                done["offers"] += 1
                now = self.mistakes(self.review)
                for one in proposals:
                    change = self.tried(lambda r, one=one: repeat(r, [one])) - now
                    done["wrong" if change > 0 else "right" if change else "neither"] += 1
                repeat(self.review, proposals)
        return done + Counter(left=self.mistakes(self.review))


def _move(review, burst, start, stop):
    track = review.state.track("m")
    under = track.between(burst.start if start is None else start, stop or burst.stop)
    review.delete([track.bursts[n].id for n in under if track.bursts[n].status == "rejected"])
    review.move_edges("m", burst.id, start, stop)


def _split(review, burst, stop, start):
    review.move_edges("m", review.split("m", burst.id, stop), start=start)


def on_real_muscle():
    for method in METHODS:
        alone, helped, channels = Counter(), Counter(), Counter()
        for channel in scoreboard("muscle").shared_channels():
            user = User(channel, method)
            without, with_offers = user.work(False), user.work(True)
            alone += without
            helped += with_offers
            saved = without["by hand"] - with_offers["by hand"] - with_offers["offers"]
            channels["better" if saved > 0 else "worse" if saved else "same"] += 1
        print(f"{method}: alone {dict(alone)}; with offers {dict(helped)}; {dict(channels)}")


def speed():
    for kind in KINDS:
        count = 1250 if kind in ("reject", "join") else 2000
        study, review, *_ = prepared(kind, 0, count=count, events=True)
        bursts, times_s = len(review.state.track("m").bursts), [time.perf_counter()]
        for _ in range(2):
            proposals = offered(study, review)
            times_s.append(time.perf_counter())
        repeat(review, proposals)
        first, again, made = np.diff([*times_s, time.perf_counter()])
        print(
            f"{kind}, {bursts} bursts: {len(proposals)} proposed in {first:.2f} s, again in "
            f"{again:.2f} s, made in {made:.2f} s"
        )


PARTS = {
    "simulated": on_simulations,
    "unrelated": on_unrelated_corrections,
    "real": on_real_muscle,
    "speed": speed,
}

if __name__ == "__main__":
    for part in sys.argv[1:] or PARTS:
        PARTS[part]()
