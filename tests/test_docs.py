"""The manual's examples run, and its lists are complete."""

import re
import shlex
import subprocess
import sys

import pytest
from support import ROOT, SAMPLES, command

import emgstudio
from emgstudio.cli.command import COMMANDS
from emgstudio.gui.shell.actions import TABLE, Action
from emgstudio.io.exports.export import EXPORT_COLUMNS, EXPORTS
from emgstudio.io.patients.clinic import Clinic

USE_THE_ADDITIONS = """
import sys, emgstudio
sys.path.insert(0, sys.argv[1])
from driving import Driver
from PySide6.QtWidgets import QApplication
from support import emg
open("a.f32", "wb").write(b"F32!" + (emg() / 1000).astype("<f4").tobytes())
assert len(emgstudio.detect(emgstudio.read("a.f32").channels[0].samples, 1000, "rms+median")) == 3
application = QApplication([])
app = Driver().open("a.f32")
assert app.pane("count").result.summary == "Bursts: 3" and app.close()
"""


def page(name):
    return (ROOT / "docs" / f"{name}.md").read_text("utf-8")


def blocks(text, language):
    return re.findall(rf"```{language}\n(.*?)```", text, re.S)


def examples(name, language):
    return "".join(blocks(page(name), language))


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_the_commands(capsys, qapp, tmp_path):
    from emgstudio.gui.kit.language import apply_language

    (tmp_path / "patients").mkdir()
    Clinic("patients").add_patient()
    lines = [shlex.split(line)[1:] for line in examples("command-line", "sh").splitlines()]
    for words in lines:
        status, _, errors = command(capsys, *words)
        apply_language("en")
        assert status == 0, (words, errors)
    assert {words[0] for words in lines} == set(COMMANDS.names())


def test_the_python_examples(capsys):
    command(capsys, "simulate", "walk", "--out", "walk.edf")
    exec(examples("python", "python"), names := {})
    assert len(names["bursts"]) == len(names["other"]) > 20
    assert all(re.search(rf"`{name}\b", page("python")) for name in emgstudio.__all__)
    assert all(f"`{name}" in page("python") for name in dir(emgstudio.Review) if name[0] != "_")
    assert list(names["saved"].status[:3]) == ["edited", "rejected", "accepted"]


def test_the_examples_of_release_0_1(capsys, qapp, long):
    """A command that today's manual still shows is run above, and here only with `--long`."""
    from emgstudio.gui.kit.language import apply_language

    then = (SAMPLES / "version-1" / "examples.txt").read_text("utf-8")
    covered = [] if long else examples("command-line", "sh").splitlines()
    lines = "".join(blocks(then, "sh")).splitlines()
    needed = " ".join(["walk.edf", *(line for line in lines if line not in covered)]).split()
    for line in lines:
        words = shlex.split(line)[1:]
        if line not in covered or (words[0] == "simulate" and words[-1] in needed):
            status, _, errors = command(capsys, *words)
            apply_language("en")
            assert status == 0, (line, errors)
    exec("".join(blocks(then, "python")), names := {})
    assert len(names["bursts"]) == len(names["other"]) > 20


@pytest.mark.parametrize("path", ["docs/architecture.md", "tests/samples/version-1/additions.txt"])
def test_a_detector_a_reader_and_a_pane_are_added_as_shown(path):
    script = "".join(blocks((ROOT / path).read_text("utf-8"), "python")) + USE_THE_ADDITIONS
    ran = subprocess.run([sys.executable, "-c", script, ROOT / "tests"], capture_output=True)
    assert ran.returncode == 0, ran.stderr.decode()


def test_every_key_export_and_column_is_listed():
    actions = [item for menu in TABLE.values() for item in menu if isinstance(item, Action)]
    keys = {key for action in actions for key in action.keys.split()}
    assert set(re.findall("`(.+?)`", page("shortcuts"))) == keys
    assert set(re.findall("`(.+?)`", page("formats"))) >= {*EXPORT_COLUMNS, *EXPORTS.names()}


def test_every_link_leads_somewhere():
    for path in (ROOT / "README.md", *(ROOT / "docs").glob("*.md")):
        for target in re.findall(r"\]\(([^)#]+)", path.read_text("utf-8")):
            assert (path.parent / target).exists(), (path.name, target)
