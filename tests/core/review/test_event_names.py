from dataclasses import replace

import pytest
from support import emg, recording_of, regular, reviewed

from emgstudio.core.analysis.cycles import chosen_cycles, moments_s, source_named
from emgstudio.core.review.event_names import with_event_names
from emgstudio.core.review.merging import Conflict, Merger, Version
from emgstudio.core.review.tracks import Cycles
from emgstudio.core.signal.recording import Event

BOTH = {"L": ["strike"], "R": ["Strike "]}


@pytest.fixture
def walk():
    events = [Event(1 + 0.5 * n, "RL"[n % 2]) for n in range(21)]
    return reviewed(recording_of(events=events, Soleus=emg(*regular(8))))[0]


def named(study, wanted):
    return study.at(with_event_names(study.state, study.events, wanted))


def test_pooling_both_feet_does_not_turn_strides_into_steps(walk):
    pooled = named(walk, BOTH | {"L": ["left", "strike"]})
    assert chosen_cycles(pooled) == chosen_cycles(walk) == Cycles("event", "R")
    assert len(moments_s(pooled, source_named(pooled, "strike"))) == 21
    assert [(e.title, e.code) for e in pooled.events[:2]] == [("strike (R)", "R"), ("left", "L")]


def test_cycles_follow_their_pool(walk):
    pooled = named(walk, BOTH)
    pooled = pooled.at(replace(pooled.state, cycles=Cycles("event", "strike", (0.5,))))
    renamed = named(pooled, {"L": ["step"], "R": ["step"]})
    assert renamed.state.cycles == Cycles("event", "step", (0.5,))
    assert named(pooled, {"L": ["strike"]}).state.cycles.name == "L"
    assert named(pooled, {}).state.cycles is None


def test_names_given_on_two_sides_are_merged(walk):
    def version(wanted):
        return Version(named(walk, wanted).state, (), 99)

    merger = Merger(version({}), 99)
    merged, _ = merger.merged(version({"L": ["left"]}), version(BOTH))
    assert dict(merged.state.event_names) == {"left": ("L",), "strike": ("L", "R")}
    with pytest.raises(Conflict):
        merger.merged(version({"L": ["first"]}), version({"R": ["first"]}))
