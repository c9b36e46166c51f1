import json

import pytest
from support import ROOT, emg, write_csv

from emgstudio.core.review.muscle_setups import Assignment
from emgstudio.io.recordings.reading import read_recording
from emgstudio.io.storage import user_data
from emgstudio.io.storage.equipment_muscles import last_given, remember

SAMPLE = ROOT / "tests" / "samples" / "version-1" / "muscles.json"
GIVEN = {"CH1": Assignment("Soleus", "left"), "CH2": Assignment(hidden=True)}


@pytest.fixture
def recording(tmp_path):
    return read_recording(write_csv(tmp_path / "a.csv", CH1=emg(), CH2=emg(seed=1)))


def put(text):
    user_data.make_room_for(path := user_data.place("muscles.json"))
    path.write_text(text, "utf-8")
    return path


def test_version_1_is_offered_for_the_same_inputs_only(recording, tmp_path):
    put(SAMPLE.read_text("utf-8"))
    assert last_given(recording) == GIVEN
    assert not last_given(read_recording(write_csv(tmp_path / "b.csv", CH1=emg())))


def test_no_label_or_typed_text_is_kept(recording):
    remember(recording, {"CH1": Assignment("Soleus of P-0001"), "CH2": Assignment("P-0001")})
    text = user_data.place("muscles.json").read_text("utf-8")
    assert "Soleus" in text and "P-0001" not in text and "CH1" not in text


@pytest.mark.parametrize(
    "entry", [3, {"version": 1}, {"version": 1, "inputs": [{"muscle": [], "side": 1, "hidden": 0}]}]
)
def test_a_damaged_entry_is_not_offered(recording, entry):
    put(json.dumps(dict.fromkeys(json.loads(SAMPLE.read_bytes()), entry)))
    assert not last_given(recording)


def test_a_newer_releases_entry_is_left_alone(recording):
    path = put(text := SAMPLE.read_text("utf-8").replace('"version": 1', '"version": 2'))
    remember(recording, GIVEN)
    assert not last_given(recording) and path.read_text("utf-8") == text
