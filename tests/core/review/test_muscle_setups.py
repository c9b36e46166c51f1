import numpy as np
import pytest
from support import SHARED, emg, open_detected, write_csv

from emgstudio.core.analysis.symmetry import side_pairs
from emgstudio.core.results.normalisation import normalisation_result, symmetry_result
from emgstudio.core.results.result import SIDE_COLOURS
from emgstudio.core.review.muscle_setups import choice_notice, naming_notices
from emgstudio.core.review.tracks import Setup, State, Track
from emgstudio.io.recordings.reading import read_recording


def track(name, muscle="", side=""):
    return Track(name, 10, 1000.0, Setup(name, "emg", "µV", muscle=muscle, side=side))


def fresh(tmp_path, *names, **signals):
    signals = {name: emg(seed=n) for n, name in enumerate(names)} | signals
    recording = read_recording(write_csv(tmp_path / "a.csv", **signals))
    return recording, State.of(recording)


@pytest.mark.parametrize(
    ("old", "new", "is_twin"),
    [
        (("CH1", "TA", "right"), ("R_TA", "Tibialis anterior", "right"), True),
        (("CH1", "Tibial anterior", ""), ("EMG 4", "Tibialis anterior", ""), True),
        (("LBIC", "Biceps", "left"), ("LBIC", "Biceps femoris", "left"), True),
        (("LGRF", "GRF", "left"), ("LGRF", "Gluteus maximus", "left"), True),
        (("R_GM", "GM", "right"), ("R_GM", "Gastrocnemius medialis", "right"), True),
        (("SOL", "my calf lead", ""), ("SOL", "Soleus", ""), True),
        (("RSOL", "Soleus", "left"), ("RSOL", "Soleus", "right"), True),
        (("CH1", "Mine", ""), ("CH2", "mine", ""), True),
        (("CH1", "TA", "left"), ("CH1", "Tibialis anterior", "right"), False),
        (("CH1", "TA", ""), ("CH1", "Soleus", ""), False),
        (("CH1", "Biceps", ""), ("CH2", "Biceps femoris", ""), False),
        (("CH1", "GM", ""), ("CH2", "Gluteus medius", ""), False),
        (("CH1", "Vasto medial", ""), ("CH1", "Vastus lateralis", ""), False),
        (("R_TA", "Soleus", "right"), ("R_TA", "Tibialis anterior", "right"), False),
    ],
)
def test_a_muscle_is_found_again_however_it_was_spelt(old, new, is_twin):
    for one, other in ((track(*old), track(*new)), (track(*new), track(*old))):
        assert (one.twin_among([track("X", "Masseter"), other], alone=False) is other) == is_twin


def test_sides_pair_across_spellings_but_parts_of_a_muscle_keep_apart(tmp_path):
    tracks = [track("a", "TA", "left"), track("b", "Tibialis anterior", "right")]
    assert side_pairs(tracks) == [tuple(tracks)]
    _, state = fresh(tmp_path, "R VM prox", "R VM dist", "L VM dist", "L VM prox")
    pairs = [[one.key for one in pair] for pair in side_pairs(state.analysed())]
    assert pairs == [["L VM prox", "R VM prox"], ["L VM dist", "R VM dist"]]
    assert [t.key for t in state.tracks] == ["R VM prox", "L VM prox", "R VM dist", "L VM dist"]


def test_symmetry_of_two_spellings_has_the_colour_of_the_stronger_side(tmp_path):
    opened = open_detected(write_csv(tmp_path / "a.csv", A=2 * emg(), B=emg(seed=1)))
    opened.review.set_up(["A"], muscle="Sóleo", side="left")
    opened.review.set_up(["B"], muscle="Soleus", side="right")
    (bars,) = symmetry_result(opened.now).charts[0].series
    assert bars.colour == SIDE_COLOURS["left"]
    rows = normalisation_result(opened.now, opened.now.state.analysed()).rows
    assert [row["symmetry_percent"] for row in rows] == [pytest.approx(-67, abs=8)] * 2


def test_a_new_review_has_the_sides_together_and_tells_what_it_inferred(tmp_path):
    recording, state = fresh(tmp_path, "R_TA", "R_GM", "R_RF", "L_TA", "L_GM", "L_RF", "R Add Mag")
    assert [(t.key, t.setup.muscle) for t in state.analysed()] == [
        ("R_TA", "Tibialis anterior"),
        ("L_TA", "Tibialis anterior"),
        ("R_GM", "GM"),
        ("L_GM", "GM"),
        ("R_RF", "Rectus femoris"),
        ("L_RF", "Rectus femoris"),
        ("R Add Mag", "Adductor magnus"),
    ]
    assert not recording.assumptions
    (notice,) = naming_notices(recording, state)
    assert "R_TA, L_TA = Tibialis anterior" in notice and "RF" not in notice
    assert "R_GM, L_GM." in choice_notice(state)


def test_only_numbered_inputs_with_no_muscle_on_them_start_hidden(tmp_path):
    rng, size = np.random.default_rng(0), len(emg())
    drift = 3000 * np.sin(np.arange(size) / 700)
    inputs = {
        "ch3": rng.normal(0, 3, size),
        "ch4": emg(seed=4) / 20,
        "ch5": rng.normal(0, 100, size),  # one unbroken hold
        "ch6": emg(seed=6) + drift,
        "ch7": emg(((3.0, 3.3),), seed=7),
        "Popliteus": rng.normal(0, 3, size),
    }
    recording, state = fresh(tmp_path, "RSOL", "LSOL", **inputs)
    assert [t.key for t in state.tracks if t.setup.hidden] == ["ch3"]
    assert "ch3. To see one" in naming_notices(recording, state)[0]
    assert not any(t.setup.hidden for t in fresh(tmp_path, **inputs)[1].tracks)


def test_a_stored_review_keeps_its_muscles_order_and_hidden_channels(tmp_path):
    signals = {"R_TA": emg(), "R_SOL": emg(seed=1), "L_TA": emg(seed=2), "ch4": emg(())}
    opened = open_detected(path := write_csv(tmp_path / "a.csv", **signals))
    opened.review.set_up(["R_TA", "L_TA"], muscle="TA")
    opened.review.set_up(["ch4"], hidden=False)
    opened.review.reorder(list(signals))
    opened.store.save(opened.saved())
    again = open_detected(path)
    assert [t.setup for t in again.review.state.tracks] == [
        t.setup for t in opened.now.state.tracks
    ]
    assert not naming_notices(again.study.recording, again.review.state)


@pytest.mark.skipif(not (SHARED / "gait").exists(), reason="needs ../shared")
def test_a_laboratorys_walk_opens_on_its_ten_muscles_with_no_question():
    recording = read_recording(SHARED / "gait" / "walk-events.c3d")
    assert not recording.assumptions
    assert [t.key for t in State.of(recording).analysed()] == [
        f"{side}_{muscle}" for muscle in ("RF", "ST", "TA", "GL", "PE") for side in "RL"
    ]
