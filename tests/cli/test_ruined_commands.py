import json

import numpy as np
import pytest
from spoilt_signals import CLEAN
from support import command, rows_of, write_csv


@pytest.mark.parametrize("name", ["detect", "spectrum", "fatigue", "normalise", "denoise"])
def test_a_command_warns_of_a_ruined_channel_and_flags_its_rows(capsys, tmp_path, name):
    path = write_csv(tmp_path / "a.csv", Good=CLEAN, Bad=CLEAN.clip(-60, 60))
    status, out, err = command(capsys, name, path)
    assert status == 0 and "Ruined: Bad (clipping" in err
    found = {(row["channel"], "ruined" in row["flags"]) for row in rows_of(out)}
    assert found == {("Good", False), ("Bad", True)}


@pytest.mark.parametrize("elsewhere", [False, True])
def test_a_ruined_channel_gives_no_reference(capsys, tmp_path, elsewhere):
    path = write_csv(tmp_path / "mvc.csv", Good=CLEAN[::-1], Bad=CLEAN.clip(-60, 60))
    task = write_csv(tmp_path / "task.csv", Good=CLEAN, Bad=CLEAN)
    given = [task, "--from", path] if elsewhere else [path, "--reference", "mvc"]
    refusal = "ruined channel of mvc.csv: Bad (clipping"
    status, out, err = command(capsys, "normalise", *given)
    assert status == 0 and refusal in err
    assert [bool(row["reference"]) for row in rows_of(out)] == [True, False]
    status, out, err = command(capsys, "normalise", *given, "--channel", "Bad")
    assert status != 0 and refusal in err and not out


@pytest.mark.parametrize("table", [[], ["--bursts"]])
def test_a_clipped_mvc_is_warned_of(capsys, tmp_path, table):
    mvc = write_csv(tmp_path / "mvc.csv", a=(3 * CLEAN[::-1]).clip(-550, 550))
    task = write_csv(tmp_path / "task.csv", a=CLEAN)
    status, out, err = command(capsys, "normalise", task, "--from", mvc, *table)
    assert status == 0 and err.count("a, MVC (mvc.csv): clipping") == 1
    assert {row["flags"] for row in rows_of(out)} == {"spoilt_reference"}


@pytest.mark.parametrize(("muscle", "flags"), [("Good", ""), ("Bad", "ruined")])
def test_eeg_says_when_its_muscle_is_ruined(capsys, tmp_path, muscle, flags):
    brain = np.random.default_rng(0).normal(0, 10, len(CLEAN))
    path = write_csv(tmp_path / "a.csv", Good=CLEAN, Bad=CLEAN.clip(-60, 60), C3=brain)
    found = json.loads(command(capsys, "eeg", path, "--eeg", "C3", "--emg", muscle)[1])
    assert list(found.items())[-1] == ("flags", flags)
