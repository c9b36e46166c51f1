"""`emgstudio gait`"""

import shutil
import warnings

import pytest
from support import SAMPLES, SHARED, command, needs_shared, open_detected, real, rows_of, write_csv

import emgstudio
from emgstudio.core.gait.usual_timing import ADULT, UsualTiming
from emgstudio.io.reviews.other_walks import visit_of, with_walks
from emgstudio.io.storage import user_data
from emgstudio.io.storage.clinic_timing import usual_timing


@pytest.fixture
def walk(capsys, tmp_path):
    command(capsys, "simulate", "walk", "--out", path := tmp_path / "walk.edf")
    return path


def test_the_demo_has_one_mistimed_muscle(capsys, walk):
    rows = rows_of(command(capsys, "gait", walk, "--measures")[1])
    outside = {r["channel"]: float(r["value"]) for r in rows if r["measure"] == "outside_usual"}
    assert outside.pop("L Soleus") > 25 and len(outside) == 7 and max(outside.values()) < 5
    table = emgstudio.open_review(walk).analyse("gait", channel="L Gastrocnemius")
    assert list(table.cycle_percent) == [*range(101)] and set(table.side) == {"left"}
    assert table.active_percent[20:45].min() == 100 and table.active_percent[60:].max() == 0


def test_strides_with_what_is_unknown_or_left_out(capsys, tmp_path):
    times = {"RHS": (0.5, 1.5, 2.5, 4.5, 5.5), "RTO": (1.1, 2.1)}
    lines = [f"{time_s},{name}" for name, own in times.items() for time_s in own]
    (events := tmp_path / "events.csv").write_text("\n".join(["time,label", *lines]))
    path = write_csv(tmp_path / "a.csv")
    _, out, err = command(capsys, "gait", path, "--strides", "--events", events)
    cells = [line.split(",")[:4] for line in out.splitlines()]
    assert cells[0] == ["side", "contact_s", "toe_off_s", "next_contact_s"]
    assert [row[1:] for row in cells[2:]] == [
        ["1.5", "2.1", "2.5"], ["2.5", "", ""], ["4.5", "", "5.5"], ["5.5", "", ""],
    ]  # fmt: skip
    assert "a contact is missing" in rows_of(out)[2]["left_out"] and "right 2.50 s" in err
    for flags, said in (([], "--onsets"), (["--from", "plates"], "force plates")):
        status, _, err = command(capsys, "gait", path, *flags)
        assert status == 1 and said in err and err.count("\n") == 1


def test_walks_are_pooled_only_while_they_are_the_same_recordings(capsys, walk):
    second = walk.with_name("second.edf")
    command(capsys, "simulate", "walk", "--seed", 1, "--out", second)
    assert rows_of(command(capsys, "gait", walk, "--also", second)[1])[0]["strides"] == "46"
    assert "same walk" in command(capsys, "gait", walk, "--also", walk)[2]
    opened = open_detected(walk)
    opened.review.apply("Pool", with_walks(opened, opened.now, [second]))
    opened.store.save(opened.saved())
    assert "Pooled with: second.edf" in command(capsys, "gait", walk)[2]
    command(capsys, "simulate", "walk", "--seed", 2, "--out", second, "--overwrite")
    status, _, err = command(capsys, "gait", walk)
    assert status == 1 and "now another recording" in err


def test_a_clinics_timing_of_version_1_is_used(capsys, walk):
    user_data.make_room_for(path := user_data.place("usual-timing.json"))
    shutil.copy(SAMPLES / "version-1" / "usual-timing.json", path)
    assert usual_timing() == UsualTiming("Our adults", 60, {"Soleus": ((5, 50), (80, 95))})
    assert "Usual timing: Our adults" in command(capsys, "gait", walk)[2]
    path.write_text('{"walking": {"version": 2}}')
    assert "newer EMG Studio" in command(capsys, "gait", walk)[2]
    curls = open_detected(write_csv(walk.with_name("curls.csv")))
    assert visit_of(curls, curls.now).usual is ADULT


@needs_shared
def test_real_calves_push_off_in_their_own_late_stance():
    for path, keys in (
        (SHARED / "gait" / "walk-events.c3d", ("L_GL", "R_GL")),
        (real("c3d/gait-16-muscles.c3d"), ("LSOL", "RSOL")),
    ):
        with warnings.catch_warnings(action="ignore"):
            table = emgstudio.open_review(path).analyse("gait").set_index("channel")
        for key in keys:
            on = table.loc[key].active_percent.to_numpy()
            assert on[38:46].min() == 100 and on[68:86].mean() < 30, key
