"""Real processes, each with its own user's folder, and no lock of the system between them."""

import os
import signal
import subprocess
import sys
import time
from dataclasses import replace
from datetime import date

import pytest
from support import emg, write_csv

from emgstudio.io.patients import shared_lock
from emgstudio.io.reviews.places import fingerprint

START = """
import os, sys
from dataclasses import replace
from datetime import date
from emgstudio.io.patients.clinic import Clinic
clinic, key, me, count = Clinic(sys.argv[1]), sys.argv[2], sys.argv[3], int(sys.argv[4])
"""
WORK = """
print(flush=True), input()
for n in range(count):
    before = clinic.patient(key)
    clinic.add_patient(name=f"{me} {n}")
    clinic.add_visit(key, date(2026, 1, 1))
    after = replace(before, name=f"<{me}{n}>", notes=f"{before.notes}\\n{me}-{n}")
    clinic.save_patient(before, after)
    clinic.refresh()
    print(n, flush=True)
"""
# For each step in turn that changes the disk, a process that is killed just before it.
KILLED = """
import itertools, shutil, signal
def kill_at(step):
    steps = itertools.count()
    def hook(event, arguments):
        changes = event in ("os.rename", "os.remove", "os.rmdir", "os.mkdir")
        if (changes or event == "open" and arguments[1] in ("w", "x")) and next(steps) == step:
            os.kill(os.getpid(), signal.SIGKILL)
    sys.addaudithook(hook)
PREPARE
for step in range(0, 999, count):
    clinic = Clinic(shutil.copytree(sys.argv[1], f"{sys.argv[1]}-{step}"))
    if not os.fork():
        kill_at(step)
        ACTION
        os._exit(0)
    if not os.wait()[1]:
        break
"""


def computer(script, clinic, patient, name, count, home=None):
    own = {"XDG_DATA_HOME": str(home)} if home else {}
    words = sys.executable, "-c", START + script, clinic.folder, patient.id, name, str(count)
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    return subprocess.Popen(words, env=os.environ | own, text=True, **pipes)


@pytest.mark.parametrize("kills", [False, True])
def test_computers_at_work_together_lose_nothing(
    clinic, patient, tmp_path, long, kills, monkeypatch
):
    count, patience = 100 if long else 5, "import emgstudio.io.patients.shared_lock as s\n"
    patience += f"s.ABANDONED_S = {1.5 if kills else 15}\n"
    monkeypatch.setattr(shared_lock, "ABANDONED_S", 0.1)
    computers = {
        n: computer(patience + WORK, clinic, patient, n, count, tmp_path / n) for n in "abc"
    }
    for one in computers.values():
        one.stdout.readline()
    for one in computers.values():
        one.stdin.write("\n"), one.stdin.flush()
    said = dict.fromkeys(computers, "")
    if kills:
        said["c"] = computers["c"].stdout.readline()
        computers["c"].kill()
    for name, one in computers.items():
        with one:
            said[name] += one.stdout.read()
    assert [computers[name].returncode for name in "ab"] == [0, 0]
    done = [(name, n) for name in computers for n in said[name].split()]
    patients, record = clinic.refresh(), clinic.patient(patient.id)
    assert {f"{name} {n}" for name, n in done} <= {p.name for p in patients}
    assert sorted(p.code for p in patients) == [f"P-{n + 1:04d}" for n in range(len(patients))]
    assert len(done) <= len(clinic.visits(patient.id)) <= len(done) + kills
    assert {f"{name}-{n}" for name, n in done} <= {*record.notes.splitlines()}
    names = [f"<{name}{n}>" for name, n in done if int(n) == count - 1]
    assert record.name in names or kills
    assert not clinic.damaged() and len(done) > 2 * count


def after_each_kill(action, clinic, patient, path, long, prepare=""):
    script = KILLED.replace("PREPARE", prepare).replace("ACTION", action)
    with computer(script, clinic, patient, path, 1 if long else 4) as one:
        assert one.wait() == 0
    copies = [type(clinic)(folder) for folder in clinic.folder.parent.glob("clinic-*")]
    assert len(copies) > 4
    return copies


forks = pytest.mark.skipif(not hasattr(signal, "SIGKILL"), reason="it forks")


@forks
def test_a_half_copied_recording_is_never_listed(clinic, patient, visit, tmp_path, long):
    path = write_csv(tmp_path / "a.csv", Biceps=emg([], 1))
    write_csv(tmp_path / "a.csv.csv", Biceps=emg([], 1, seed=1))
    action = f"clinic.file_recordings(key, {visit.id!r}, [me, me + '.csv'])"
    counts, imports = set(), "from emgstudio.io.patients.copying import *; arrival_of(me, float)"
    for copy in after_each_kill(action, clinic, patient, path, long, imports):
        recordings = copy.visit(patient.id, visit.id).recordings
        counts.add(len(recordings))
        for filed in recordings[:1] or copy.file_recordings(patient.id, visit.id, [path]):
            assert fingerprint(copy.path_of(patient.id, visit.id, filed)) == fingerprint(path)
    assert counts == {0, 2}


@forks
def test_a_kill_leaves_no_half_patient(clinic, patient, visit, file, tmp_path, long):
    (filed,) = file(path := write_csv(tmp_path / "a.csv"))
    action = "clinic.delete_patient(key), clinic.add_patient('New')"
    counts = set()
    for copy in after_each_kill(action, clinic, patient, path, long):
        listed = copy.patients()
        assert listed == copy.refresh() and not copy.damaged()
        counts.add(tuple(p.code for p in listed))
        if patient in listed:
            assert (copy.folder / filed.relative_to(clinic.folder)).exists()
        else:
            held = (p.read_bytes() for p in copy.folder.rglob("*") if p.is_file())
            assert not any(b"Concei" in data or b"Biceps" in data for data in held)
    assert counts == {("P-0001",), (), ("New",)}


def test_another_computers_lock_is_waited_for_and_then_taken(clinic, patient, monkeypatch):
    monkeypatch.setattr(shared_lock, "ABANDONED_S", 0.2)
    (held := clinic.folder / ".lock" / "held").mkdir()
    (held / "another").touch()
    began = time.monotonic()
    clinic.save_patient(patient, replace(patient, name="X"))
    assert time.monotonic() - began > 0.2 and not held.exists()
    assert clinic.add_visit(patient.id, date(2026, 1, 1))
