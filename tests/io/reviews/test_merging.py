"""A script and a window saving one review."""

import random
from contextlib import suppress

import pytest
from support import emg, open_detected, regular, write_csv

import emgstudio
from emgstudio.core.detection.settings import Settings
from emgstudio.core.foundation.errors import EditError
from emgstudio.core.review.history import history_lines
from emgstudio.core.review.review import SCRIPT
from emgstudio.core.study.pending_detection import complete
from emgstudio.io.reviews.finding import load


@pytest.fixture(params=["no review yet", "a saved review"])
def path(tmp_path, request):
    path = write_csv(tmp_path / "arm.csv", A=emg(*regular(8)), B=emg(*regular(8), seed=1))
    if request.param == "a saved review":
        save(open_detected(path, who="earlier"))
    return path


def save(opened):
    return opened.store.save(opened.saved())


def statuses(opened, key="A"):
    return "".join(burst.status[0] for burst in opened.review.state.track(key).bursts)


def id_of(opened, number, key="A"):
    return opened.review.state.track(key).bursts[number - 1].id


def copies(path):
    return list(path.parent.glob("*copy*"))


def test_both_keep_their_edits_in_one_file_and_go_on(path):
    window, script = open_detected(path, who="person"), open_detected(path, who=SCRIPT)
    window.review.reject([id_of(window, 1)])
    window.review.add("A", 12_300, 12_500)
    assert save(window) is None
    script.review.accept([id_of(script, 2)])
    script.review.add("B", 12_300, 12_500)
    script.review.delete([id_of(script, 8)])
    assert "both sets" in save(script)
    window.review.undo()
    window.review.move_edges("A", id_of(window, 3), start=4100)
    window.review.exclude(["B"], 0.1, 0.2)
    assert "both sets" in save(window)
    script.review.reject([id_of(script, 4)])
    save(script)
    both = open_detected(path)
    assert (statuses(both), statuses(both, "B"), copies(path)) == ("raerddd", "dddddddda", [])
    assert both.review.state.track("B").excluded == ((100, 200),)
    track = both.review.state.track("A")
    told = [history_lines(both.review.log, track, burst)[1:] for burst in track.bursts[:5]]
    assert [[line.split(", ")[1].partition(" →")[0] for line in lines] for lines in told] == [
        ["person: Reject"], ["script: Accept"], ["person: Move marker"], ["script: Reject"], [],
    ]  # fmt: skip


def test_a_change_of_method_on_one_side_keeps_the_other_sides_edit(path):
    window, script = open_detected(path, who="person"), emgstudio.open_review(path)
    window.review.configure({"A": Settings.named("rms+double")})
    complete(window.study, window.review)
    save(window)
    script.reject("A", 2)
    with pytest.warns(UserWarning, match="both sets"):
        script.save()
    table = emgstudio.open_review(path).bursts("A")
    assert list(table.burst) == [1, 3, 4, 5, 6, 7, 8] and set(table.method) == {"rms+double"}


def test_changing_the_same_burst_keeps_both_reviews(path):
    window, script = open_detected(path, who="person"), emgstudio.open_review(path)
    window.review.reject([id_of(window, 1)])
    save(window)
    script.move("A", 1, onset_s=1.2)
    with pytest.warns(UserWarning, match="copy-1"):
        copy = script.save()
    assert statuses(open_detected(path))[0] == "r" and statuses(open_detected(copy))[0] == "e"


@pytest.mark.parametrize("seed", range(8))
def test_no_edit_is_ever_lost(path, seed):
    rng = random.Random(seed)
    sides = [open_detected(path, who=who) for who in ("person", SCRIPT)]
    for _ in range(14):
        review, key = (side := rng.choice(sides)).review, rng.choice("AB")
        first, second = review.state.track(key).bursts[(at := rng.randrange(5)) : at + 2]
        with suppress(EditError):
            match rng.randrange(7):
                case 0:
                    review.reject([first.id])
                case 1:
                    review.move_edges(key, first.id, stop=first.stop + rng.randrange(-300, 900))
                case 2:
                    review.split(key, first.id, first.start + 100)
                case 3:
                    review.merge(key, [first.id, second.id])
                case 4:
                    review.add(key, first.stop + 100, first.stop + 200)
                case 5:
                    review.annotate([first.id], label=review.who)
                case _:
                    review.undo()
        save(side)
        for one in sides:
            if one.store.path.exists():
                assert touched(one.review.state) <= touched(load(one.store.path).saved.state)


def touched(state):
    bursts = ((t.key, b) for t in state.tracks for b in t.bursts if not b.is_untouched)
    return {(key, b.span, fact) for key, b in bursts for fact in (b.status, b.label) if fact}
