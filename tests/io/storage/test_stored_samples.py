"""The stored formats of docs/review-file.md whose samples no test of their own feature opens."""

import dataclasses
import json
import shutil

import numpy as np
import platformdirs
import pytest
from support import SAMPLES, open_detected

from emgstudio.core.detection.settings import Settings
from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.gait.usual_timing import ADULT
from emgstudio.core.review.tracks import Effort, Reference
from emgstudio.core.tasks.assessing import assess
from emgstudio.core.tasks.task import TASKS
from emgstudio.gui.live import source_box, takes
from emgstudio.gui.live.feedback.setup import _remembered
from emgstudio.io.patients.history import _decoded
from emgstudio.io.recordings import known_layouts
from emgstudio.io.recordings.reading import read_recording
from emgstudio.io.recordings.source.answers import Answers
from emgstudio.io.recordings.source.reader import Preview
from emgstudio.io.reviews.format import Encoder, decode
from emgstudio.io.storage import user_data
from emgstudio.io.storage.clinic_timing import save_usual_timing, usual_timing
from emgstudio.io.storage.letterhead import stored_letterhead
from emgstudio.io.storage.user_presets import user_presets

FIRST, SECOND = SAMPLES / "version-1", SAMPLES / "version-2"
EVERY_FIELD = SECOND / "every-field" / "arm.csv.review.json"


def install(sample):
    user_data.make_room_for(path := user_data.place(sample.name))
    return shutil.copyfile(sample, path)


def test_a_review_with_every_optional_field(tmp_path):
    shutil.copy(EVERY_FIELD, tmp_path)
    opened = open_detected(shutil.copy(FIRST / "arm.csv", tmp_path))
    plain, scaled = read_recording(FIRST / "arm.csv"), opened.study.recording
    np.testing.assert_allclose(scaled.channel("ch1").samples, plain.channels[0].samples * 2 / 4)
    effort = Effort(((1.0, 1.5),), 0.5, 2.0, (-300, 310, None, None))
    reference = Reference("mvc", None, 200, "mvc.csv", effort=effort, faults=("clipping",))
    assert opened.review.state.track("ch1").reference == reference and not opened.notices
    saved = decode(EVERY_FIELD.read_bytes())
    assert opened.review.state == saved.state == decode(Encoder().encode(saved)).state


def test_that_sample_lacks_no_field():
    saved = decode(EVERY_FIELD.read_bytes())
    state, tracks = saved.state, saved.state.tracks
    bursts = [burst for track in tracks for burst in track.bursts]
    lone = [[one] for one in (state, state.gait, state.assessment, saved.parts[0].answers)]
    for group in (*lone, tracks, bursts, [track.reference for track in tracks]):
        for field in dataclasses.fields(group[0]):
            is_set = any(getattr(one, field.name) != field.default for one in group)
            assert is_set or field.name in ("pair", "unit"), field.name  # as in release 0.1


def test_presets_and_import_answers_of_release_0_1():
    install(FIRST / "presets.json")
    install(FIRST / "layouts.json")
    stored = json.loads((FIRST / "presets.json").read_bytes())["mine"]["parameters"]
    assert Settings.to_dict(user_presets()["mine"])["parameters"].items() >= stored.items()
    read_recording(path := FIRST / "arm.csv", preview=(preview := Preview()))
    assert known_layouts.offered(path, preview) == Answers(2000, True, gain=500)


@pytest.mark.parametrize(
    ("name", "read"), [("usual-timing.json", usual_timing), ("letterhead.json", stored_letterhead)]
)
def test_a_table_that_is_cut_short_is_not_taken_for_none(name, read):
    path = install(FIRST / name)
    path.write_bytes(path.read_bytes()[:40])
    with pytest.raises(ReadError, match="damaged"):
        read()
    save_usual_timing(ADULT)
    assert usual_timing() is ADULT


def test_a_live_recording_with_remainders():
    (channel,) = read_recording(SECOND / "remainders.edf").channels
    np.testing.assert_array_equal(channel.samples, np.arange(200) * 1_000_003 % 2**24 - 2**23)


def test_an_exercises_events(tmp_path):
    study = open_detected(shutil.copy(SECOND / "exercise.edf", tmp_path)).now
    found = {one.name: one.value for one in assess(study, TASKS["biofeedback"]).outcome.measures}
    assert found["hold_on_target_percent"] == pytest.approx(100 * (1.78 + 0.34) / 4)
    assert (found["hold_repetitions"], found["hold_target"], found["reference"]) == (1, 30, 200)


def test_a_cached_outcome():
    outcome, said = _decoded((SECOND / "outcome.json").read_bytes(), "sample")
    assert [round(one.value) for one in outcome.measures] == [101, 201, 199] and said


def test_an_unfinished_recording(monkeypatch):
    install(SECOND / "unfinished recordings.json")
    monkeypatch.chdir(SECOND)
    (take,) = takes.unfinished()
    assert (take.what, take.time.hour, take.patient_id) == ("symmetry", 9, "p-8bf5ba5453bc")
    assert take.muscles == {"EMG 1": {"muscle": "Soleus", "side": "left"}}


def test_what_the_record_page_remembers(qtbot, monkeypatch):
    monkeypatch.setattr(source_box, "serial_ports", dict)
    (folder := platformdirs.user_config_path("emgstudio")).mkdir(parents=True)
    shutil.copy(SECOND / "window.ini", folder)
    qtbot.addWidget(box := source_box.SourceBox())
    assert (box.key, box.rate.value(), box.baud.key) == ("serial:COM3", 500, 57600)
    assert takes.folder().name == "Recordings" and _remembered("relax/work", 5) == 7
    box.jobs.close()
