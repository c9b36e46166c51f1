"""What programs are written against. Entries may be added to the record, and none taken away."""

import inspect
import json
import shlex
from operator import attrgetter

import pytest
from support import SAMPLES, command

import emgstudio
from emgstudio.cli.command import COMMANDS, Parser
from emgstudio.core.cleaning.settings import Cleaning
from emgstudio.core.detection.base import CONDITIONERS, METHODS
from emgstudio.core.detection.presets import PRESETS

RECORD = json.loads((SAMPLES / "interfaces.json").read_text())


def arguments_of(function):
    return [
        str(p.replace(annotation=p.empty)) for p in inspect.signature(function).parameters.values()
    ]


def words_of(name):
    """A command's flags, and each choice that a flag offers."""
    COMMANDS[name].declare(parser := Parser(add_help=False))
    return [
        word
        for action in parser._actions
        for word in (*action.option_strings, *(f"{action.dest}={c}" for c in action.choices or ()))
    ]


def settings():
    stages = {stage.name: stage for stage in (*METHODS, *CONDITIONERS)} | {"cleaning": Cleaning}
    return {name: list(stage.specs()) for name, stage in stages.items()} | {"presets": [*PRESETS]}


def columns_of(capsys, line):
    status, out, err = command(capsys, *shlex.split(line))
    assert status == 0, err
    return list(json.loads(out)) if out.startswith("{") else out.partition("\n")[0].split(",")


@pytest.mark.parametrize("name", RECORD["functions"])
def test_a_function_keeps_its_arguments(name):
    assert set(RECORD["functions"][name]) <= set(now := arguments_of(attrgetter(name)(emgstudio)))
    assert [word for word in now if word in RECORD["functions"][name]] == RECORD["functions"][name]


def test_the_classes_keep_their_attributes():
    review = emgstudio.open_review(SAMPLES / "version-1" / "arm.csv")
    recording = review.recording
    made = [review, recording, recording.channels[0], emgstudio.Event(1.0, "cue")]
    for one in made:
        assert isinstance(one, getattr(emgstudio, name := type(one).__name__))
        assert set(RECORD["classes"][name]) <= set(dir(one))
    with pytest.raises(emgstudio.EmgStudioError, match="Biceps"):
        recording.channel("no such muscle")


@pytest.mark.parametrize("name", RECORD["commands"])
def test_a_command_keeps_its_flags(name):
    assert set(RECORD["commands"][name]) <= set(words_of(name))


def test_methods_keep_their_names_and_parameters():
    now = settings()
    assert all(set(keys) <= set(now[name]) for name, keys in RECORD["settings"].items())


def test_tables_keep_their_columns_in_order(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for line, columns in RECORD["columns"].items():
        assert columns_of(capsys, line)[: len(columns)] == columns, line
    for name, columns in RECORD["files"].items():
        heading = (tmp_path / name).read_text().partition("\n")[0]
        assert heading.split(",")[: len(columns)] == columns, name
