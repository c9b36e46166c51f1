"""Recordings that stray from the textbook protocol, as those of a clinic do."""

import numpy as np
import pytest
from patients import RATE_HZ, carried, steps, study_of, values_of
from support import reviewed

from emgstudio.core.muscles.montage import namings
from emgstudio.core.signal.recording import Channel, Event, Recording
from emgstudio.core.simulation.activity import muscle_noise
from emgstudio.core.tasks.assessing import assess, phases_of
from emgstudio.core.tasks.task import TASKS

BACK = "Erector spinae"


def humming(level, events, hum_uv):
    samples = level * muscle_noise(np.random.default_rng(1), len(level), RATE_HZ)
    samples += hum_uv * np.sin(2 * np.pi * 50 * np.arange(len(level)) / RATE_HZ)
    channel = Channel("EMG", "emg", RATE_HZ, "µV", samples)
    return reviewed(Recording((channel,), tuple(Event(*e) for e in events)), bursts_s={})[0]


@pytest.mark.parametrize(
    "task, level, events, name",
    [
        (
            "flexion-relaxation",
            steps((5, 12), (3, 40), (3, 3), (3, 80), (4, 12)),
            [(5, "bend", 3), (8.1, "hang", 2.8)],
            "relaxation_ratio",
        ),
        ("endurance", steps((15, 12)), [(0, "hold", 15)], "mdf_start_hz"),
    ],
)
def test_hum_that_is_loud_only_in_a_phase_does_not_count(task, level, events, name):
    clean, found = (values_of(humming(level, events, uv), task)[name, "EMG"] for uv in (0, 8))
    assert found == pytest.approx(clean, rel=0.04)


def test_a_bend_that_takes_hardly_more_than_standing_is_not_mistaken_for_a_rise():
    level = steps(*[(4, 12), (3, 14), (3, 3), (3, 70)] * 2, (3, 12))
    found = values_of(study_of({(BACK, "left"): level}), "flexion-relaxation")
    assert found["flexion_extension_ratio", f"L {BACK}"] == pytest.approx(14 / 70, rel=0.03)
    assert found["relaxation_ratio", f"L {BACK}"] == pytest.approx(14 / 3, rel=0.03)


def test_hanging_is_where_the_side_that_relaxes_is_silent():
    times_s, corners_s = np.arange(18_000) / RATE_HZ, [4, 5, 6, 8, 11, 12, 13, 14]
    right = np.interp(times_s, corners_s, [10, 40, 40, 2, 2, 80, 80, 10])
    left = np.interp(times_s, corners_s, [10, 60, 60, 50, 50, 80, 80, 10])
    study = study_of({(BACK, "left"): left, (BACK, "right"): right})
    found = values_of(study, "flexion-relaxation")
    assert found["relaxation_ratio", f"R {BACK}"] == pytest.approx(20, rel=0.05)


def test_muscles_tested_in_turn_keep_their_own_efforts():
    peaks = {
        ("Soleus", "left"): (100, 20),
        ("Soleus", "right"): (200, 10),
        ("Masseter", "left"): (8, 80),
        ("Masseter", "right"): (9, 60),
    }
    levels = {key: steps((1, 3), (2, a), (2, 3), (2, b), (1, 3)) for key, (a, b) in peaks.items()}
    found = values_of(study_of(levels), "symmetry")
    assert found["peak", "R Soleus"] == pytest.approx(200, rel=0.02)
    ratios = [found["right_to_left_percent", muscle] for muscle in ("Soleus", "Masseter")]
    assert ratios == pytest.approx([200, 75], rel=0.02)


@pytest.mark.parametrize("rest", ["Rest", "Baseline 1", "repouso"])
def test_one_word_for_every_rest_and_one_for_every_hold(rest):
    labels = [rest, "flick", rest, "hold", rest, "hold", rest]
    edges_s = [0, 4, 5, 7, 12, 14, 40, 45]
    events = zip(edges_s, labels, np.diff(edges_s).tolist(), strict=False)
    study = study_of({("Pelvic floor", ""): steps((45, 5))}, [*events])
    assert [(p.label, p.time_s) for p in phases_of(study, TASKS["pelvic-floor"])] == [
        ("rest before", 0),
        ("flick", 4),
        ("hold", 7),
        ("endurance", 14),
        ("rest after", 40),
    ]


def test_the_jaw_compares_like_places_of_a_muscle():
    places = [("post", "left", 30), ("ant", "right", 150), ("ant", "left", 100)]
    channels = tuple(
        Channel(f"{side} {muscle}", "emg", RATE_HZ, "µV", samples, muscle, side)
        for place, side, rms in [*places, ("post", "right", 30)]
        for muscle, samples in [(f"Temporalis {place}", carried(steps((1, 3), (2, rms), (1, 3))))]
    )
    found = assess(reviewed(Recording(channels), bursts_s={})[0], TASKS["jaw"])
    (index,) = (one.value for one in found.outcome.measures if one.name == "asymmetry_percent")
    assert index == pytest.approx(20, abs=0.5)
    assert "these count: left Temporalis ant, right Temporalis ant" in found.outcome.doubts[-1]


@pytest.mark.parametrize("labels", ["RMM LMM RTA LTA", "MM_R MM_L TA_R TA_L", "MMD MME TAD TAE"])
def test_the_jaws_abbreviations_vouch_for_each_other(labels):
    found = namings([(label,) for label in labels.split()])
    assert [(one.muscle, one.side, one.is_inferred) for one in found] == [
        (muscle, side, True) for muscle in ("Masseter", "Temporalis") for side in ("right", "left")
    ]
    of_leg = namings([(label,) for label in [*labels.split(), "R Soleus"]])
    assert not {"Masseter", "Temporalis"} & {one.muscle for one in of_leg}
