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
