"""Contacts and toe-offs from each source, on simulated walks."""

from dataclasses import replace

import numpy as np
import pytest
from support import emg, with_track
from walks import RATE_HZ, Walk, hidden, rotated

from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.core.gait.evidence import times_of
from emgstudio.core.gait.footfalls import available_sources, found_footfalls
from emgstudio.core.gait.spelling import event_named, switch_named
from emgstudio.core.review.tracks import State
from emgstudio.core.signal.motion import LEGS, Motion
from emgstudio.core.signal.recording import Channel, Event, Recording
from emgstudio.core.signal.second_recording import join
from emgstudio.core.study.study import Study

WALK, TREADMILL = Walk(), Walk(treadmill=True, strides=12)


def assert_times(found_s, true_s, within_s, walk):
    """A step may be missed while the belt starts or stops."""
    if walk.treadmill and len(true_s):
        first = int(np.abs(true_s - found_s[0]).argmin())
        assert first <= 3 and first + len(found_s) >= len(true_s) - 2
        true_s = true_s[first : first + len(found_s)]
    assert found_s == pytest.approx(true_s, abs=within_s)


def assert_all(found, walk, contact_s, off_s, legs=LEGS):
    """Every step and no other. With no `off_s`, no toe-offs."""
    for side in legs:
        contacts_s, offs_s = (times_of(found.footfalls, side, k) for k in ("contact", "toe_off"))
        assert_times(contacts_s, walk.contacts_s(side), contact_s, walk)
        assert_times(offs_s, walk.offs_s(side) if off_s else [], off_s, walk)


SPELLINGS = {
    ("left", "contact"): "Left Foot Strike|LHS|L_IC|LON|lhs|HS_L|LeftHeelStrike|LFS|HSL|LHS2"
    "|Left initial contact|Contato inicial esquerdo|Toque do calcanhar E|Attaque du talon gauche"
    "|Contacto inicial izquierdo|Appoggio del tallone sinistro|Fersenkontakt links|L touchdown"
    "|Contato inicial do pé esquerdo|Initialer Bodenkontakt links|leftheelstrikes|LFC",
    ("right", "contact"): "R heel strike|RON|RHS|Right Foot Contact|rightHeelStrikes|CI D|RIC"
    "|Contact initial droit|Contatto iniziale dx|Choque de talón derecho|Rechter Fersenaufsatz",
    ("left", "toe_off"): "Left Foot Off|LTO|LOFF|L_FO|toe-off (left)|Retirada dos dedos esquerda"
    "|Décollement des orteils gauche|Despegue de los dedos izquierdo|Stacco delle dita sx",
    ("right", "toe_off"): "ROFF|RTO|R terminal contact|Zehenablösung rechts|Retirada do pé direito"
    "|Right lift off|Desprendimento do pé D",
    ("", "contact"): "heelStrikes|Foot Strike|HS|Contato inicial",
    ("", "toe_off"): "toeOffs|lift off|TO",
    None: "General Left-FP|General Foot Strike|General Event|Left heel off|Opposite foot off|on"
    "|Left|Right hand|Stim on|Left on|Left foot flat|contact|1|rest|Left-FP||Right toe down",
}


@pytest.mark.parametrize(("meaning", "titles"), SPELLINGS.items())
def test_the_spellings_of_events(meaning, titles):
    assert [title for title in titles.split("|") if event_named(title) != meaning] == []


def test_events_are_taken_as_they_are_and_imported_ones_count():
    study = WALK.study()
    assert found_footfalls(study).footfalls == () and available_sources(study) == []
    study = study.at(replace(study.state, events=tuple(WALK.events())))
    assert_all(found_footfalls(study), WALK, 1e-9, 1e-9)
    assert found_footfalls(study.at(study.state)) is found_footfalls(study)
    assert available_sources(study) == ["events"]
    with pytest.raises(EmgStudioError):
        found_footfalls(study, "camera")


def test_final_contact_beside_initial_contact_and_a_step_marked_twice():
    events = WALK.events("{side} IC", "{side} FC")
    events.append(Event(WALK.contacts_s("right")[2] - 0.02, "RON"))
    assert_all(found_footfalls(WALK.study(events=events)), WALK, 1e-9, 1e-9)


def test_events_of_no_leg_take_it_from_the_markers():
    events = WALK.events("Foot Strike", "Foot Off")
    assert_all(found_footfalls(WALK.study(WALK.motion(), events)), WALK, 1e-9, 1e-9)


@pytest.mark.parametrize("treadmill", [False, True])
@pytest.mark.parametrize(
    "options",
    [
        {},
        {"stride_s": 1.9, "stride_m": 0.6, "stance": 0.7},
        {"stride_s": 0.8, "stride_m": 1.6, "stance": 0.58},
        {"forefoot": True},
        {"frame_hz": 50.0},
        {"frame_hz": 250.0, "noise_m": 0.0015},
    ],
    ids=str,
)
def test_markers_in_any_axes(treadmill, options):
    walk = Walk(treadmill=treadmill, **options)
    for seed in range(3):
        motion = rotated(replace(walk, seed=seed).motion(parts=("heel", "toe")), seed)
        found = found_footfalls(walk.study(motion))
        assert_all(found, replace(walk, seed=seed), 0.04, 0.05)
        assert not found.notes


@pytest.mark.parametrize("walk", [WALK, TREADMILL])
def test_heels_alone_give_contacts_and_toes_alone_do_not(walk):
    assert_all(found_footfalls(walk.study(walk.motion(parts=("heel",)))), walk, 0.04, 0)
    study = walk.study(walk.motion(parts=("toe",)))
    assert not available_sources(study) and "only a toe" in found_footfalls(study).notes[0]


def test_standing_swaying_and_rising_on_tiptoe_are_no_steps():
    motion = replace(WALK, stride_m=0.01, noise_m=0.002).motion()
    motion.markers["left", "heel"][:, 2] += 0.06 * (1 - np.cos(WALK.times_s(100) * 7))
    motion.markers["right", "toe"][300:303] += 0.4  # mistaken for another marker
    assert found_footfalls(WALK.study(motion)).footfalls == ()


@pytest.mark.parametrize("walk", [WALK, TREADMILL])
@pytest.mark.parametrize("parts", [("heel",), ("toe",), ("heel", "toe")])
@pytest.mark.parametrize("length_s", [0.03, 0.12, 0.4, 1.3])
def test_a_drop_out_anywhere_makes_no_wrong_event(walk, parts, length_s):
    motion = walk.motion()
    for start_s in 5.1 + np.arange(0, 1.1, 0.07):
        study = walk.study(hidden(motion, "left", start_s, start_s + length_s, parts))
        found = found_footfalls(study).footfalls
        for kind, true_s in (("contact", walk.contacts_s), ("toe_off", walk.offs_s)):
            errors_s = np.abs(times_of(found, "left", kind)[:, None] - true_s("left"))
            assert errors_s.min(axis=1).max() < 0.05 and (errors_s < 0.05).sum(axis=0).max() == 1
            far = np.abs(true_s("left") - start_s - length_s / 2) > length_s / 2 + 0.2
            far[[0, 1, -2, -1]] &= not walk.treadmill
            assert (errors_s.min(axis=0)[far] < 0.05).all(), (start_s, kind)


@pytest.mark.parametrize("options", [{}, {"sign": 1, "offset_n": 45}, {"offset_n": 700}])
def test_plates_of_either_sign_and_any_zero(options):
    plates = WALK.plate_under(1, "right", 2, **options), WALK.plate_under(2, "left", 3, **options)
    found = found_footfalls(WALK.study(rotated(WALK.motion(plates), 1)), "plates")
    assert [f.side for f in found.footfalls] == ["right", "left", "right", "left"]
    true_s = [WALK.contacts_s("right")[2], WALK.contacts_s("left")[3]]
    true_s += [WALK.offs_s("right")[3], WALK.offs_s("left")[4]]
    assert [f.time_s for f in found.footfalls] == pytest.approx(true_s, abs=0.006)
    assert not found.notes


@pytest.mark.parametrize(
    ("edges_m", "words"),
    [
        ([(-0.3, 0.1), (0.1, 0.5)], "across two force plates"),
        ([(-0.1, 1.0)], "Both feet"),
        ([(-0.1, 0.73)], "Both feet"),
        ([(-0.435, 0.4)], "Both feet"),
        ([(0.1, 0.5)], "only partly"),
        ([(-0.3, 0.15)], "only partly"),
    ],
)
def test_an_unclean_step_gives_no_event_and_the_markers_stand_in(edges_m, words):
    heel_m = WALK.heel_m("left", 3)
    plates = [WALK.plate(n, (heel_m + a, heel_m + b)) for n, (a, b) in enumerate(edges_m, 1)]
    study = WALK.study(WALK.motion(plates))
    found = found_footfalls(study, "plates")
    assert not found.footfalls and len(found.notes) == 1 and words in found.notes[0]
    assert_all(found_footfalls(study), WALK, 0.04, 0.05)
    assert found_footfalls(study).notes == found.notes


def test_a_plate_without_markers_names_no_leg():
    found = found_footfalls(WALK.study(Motion({}, 100.0, (WALK.plate_under(1, "left", 2),))))
    assert not found.footfalls and "No markers" in found.notes[0]


@pytest.mark.parametrize("markers", ["all", "dropping out", "none"])
def test_a_split_belt_that_shakes_and_drifts(markers):
    drift_n = np.linspace(-25, 25, len(TREADMILL.times_s()))
    motion = TREADMILL.motion(TREADMILL.belts(noise_n=12, offset_n=drift_n))
    if markers == "dropping out":
        motion = hidden(motion, "left", 6, 9)
    if markers == "none":
        named = (replace(p, side=side) for p, side in zip(motion.plates, LEGS, strict=True))
        motion = Motion({}, 100.0, tuple(named))
    found = found_footfalls(TREADMILL.study(motion), "plates").footfalls
    for side in LEGS:
        assert times_of(found, side)[:12] == pytest.approx(
            TREADMILL.contacts_s(side)[:12], abs=0.01
        )
        offs_s = times_of(found, side, "toe_off")[-12:]
        assert offs_s == pytest.approx(TREADMILL.offs_s(side)[1:], abs=0.015)


def test_one_belt_under_both_feet_leaves_it_to_the_markers():
    found = found_footfalls(TREADMILL.study(TREADMILL.motion([TREADMILL.plate(1, (-1, 1))])))
    assert_all(found, TREADMILL, 0.04, 0.05)
    assert {f.source for f in found.footfalls} == {"markers"} and "Both feet" in found.notes[0]


def test_the_names_of_switches():
    names = {
        ("left", "foot"): "LFSW|L Foot Switch|Footswitch LT|Basografia sx|FSW_L|Left contact|L FSR",
        ("right", "heel"): "R heel|RHeel|Heel switch right|Calcanhar D|FSR R heel|Ferse rechts",
        ("left", "toe"): "L_Toe|Left toe switch|FSW L met 5",
        ("", "foot"): "FSW|Foot switch 1|FSR|Basography",
        None: "L heel strike|RHEE X|Heel acc|L toe extensor|Switch|R Soleus|LTO|EMG 1|",
    }
    for meaning, own in names.items():
        assert [name for name in own.split("|") if switch_named(name) != meaning] == []


def wired(walk, wiring, side):
    heel, toe, foot = (walk.switch(side, place, bounce=True) for place in ("heel", "toe", "foot"))
    return {
        "one": {"FSW": foot},
        "two": {"heel": heel, "toe": toe},
        "heel": {"heel": heel},
        "levels": {"basography": heel + 2 * toe},
        "fine levels": {"footswitch": heel + 12 * toe},
        "pressure": {
            "FSR": np.convolve(foot, np.ones(15) / 15, "same") * (2 + np.sin(walk.times_s() * 17))
        },
    }[wiring]


@pytest.mark.parametrize("wiring", ["one", "two", "heel", "levels", "fine levels", "pressure"])
@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("standing_s", [0.2, 2.0])
def test_switches_of_any_wiring_and_polarity(wiring, sign, standing_s):
    walk, rng = Walk(standing_s=standing_s), np.random.default_rng(0)
    switches = {
        f"{side} {name}": 3 + sign * level + rng.normal(0, 0.02, len(level))
        for side in LEGS
        for name, level in wired(walk, wiring, side).items()
    }
    found = found_footfalls(walk.study(switches=switches))
    assert_all(found, walk, 0.012, 0 if wiring == "heel" else 0.012)
    assert bool(found.notes) <= (standing_s < 1)


def test_a_switch_without_a_side_until_the_user_gives_one():
    switches = {f"FSW {n}": WALK.switch(side) for n, side in enumerate(LEGS, 1)}
    study = WALK.study(switches=switches)
    assert not found_footfalls(study).footfalls and "whose" in found_footfalls(study).notes[0]
    study, _ = with_track(study, "FSW 1", setup=replace(study.find("FSW 1").setup, name="FSW L"))
    assert_all(found_footfalls(study), WALK, 0.002, 0.002, ["left"])


def test_a_dead_switch_and_a_muscle_named_like_one():
    noise = emg(duration_s=WALK.duration_s)
    found = found_footfalls(WALK.study(switches={"L heel": noise, "R heel": 0 * noise}))
    assert not found.footfalls and len(found.notes) == 2


def test_a_lesser_source_fills_only_what_the_better_lack():
    events = [e for e in WALK.events() if e.time_s < 4.5]
    motion = WALK.motion([WALK.plate_under(1, "left", 1), WALK.plate_under(2, "left", 3)])
    study = WALK.study(motion, events, {"R FSW": WALK.switch("right")})
    found = found_footfalls(study)
    assert_all(found, WALK, 0.04, 0.05)
    left, right = (
        [f.source[0] for f in found.footfalls if (f.side, f.kind) == (side, "contact")]
        for side in LEGS
    )
    assert ("".join(left), "".join(right)) == ("eempmmm", "eesssss")
    assert available_sources(study) == ["events", "plates", "switch", "markers"]


def test_markers_whose_legs_are_swapped_are_not_mixed_in():
    markers = {(LEGS[side == "left"], part): m for (side, part), m in WALK.markers().items()}
    events = [e for e in WALK.events() if e.time_s < 6]
    found = found_footfalls(WALK.study(Motion(markers, 100.0), events))
    assert len(found.footfalls) == len(events) and "other way round" in found.notes[0]


@pytest.mark.parametrize("offset_s", [1.5, -4.0])
def test_the_motion_of_a_second_recording_moves_with_it(offset_s):
    first = Recording((Channel("EMG", "emg", RATE_HZ, "µV", emg(duration_s=20)),))
    second = WALK.study(WALK.motion([WALK.plate_under(1, "left", 3)])).recording
    joined = join(first, second, offset_s)
    found = found_footfalls(Study(joined, State.of(joined))).footfalls
    true_s = WALK.contacts_s("left") + offset_s
    assert times_of(found, "left") == pytest.approx(true_s[true_s > 0], abs=0.04)
    assert sum(f.source == "plates" for f in found) == 2
