import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from support import open_detected, write_csv

from emgstudio.core.detection.settings import Settings
from emgstudio.io.storage import atomic, user_data
from emgstudio.io.storage.user_presets import save_preset, user_presets


def test_a_damaged_table_is_kept_when_a_new_one_replaces_it():
    save_preset("Knee", Settings.named("tke"))
    path = user_data.place("presets.json")
    path.write_bytes(damaged := path.read_bytes()[:-5])
    save_preset("Hip", Settings.named("rms"))
    assert list(user_presets()) == ["Hip"]
    assert [kept.read_bytes() for kept in path.parent.glob("presets.damaged-*")] == [damaged]


@pytest.mark.parametrize("lock", ["_lock", "_lock_file"], ids=["this system's", "as on Windows"])
def test_writers_at_the_same_time_lose_no_entry(lock, monkeypatch):
    monkeypatch.setattr(atomic, "_lock", getattr(atomic, lock))
    with ThreadPoolExecutor(8) as pool:
        list(pool.map(lambda n: user_data.store("table", str(n), n), range(64)))
    assert user_data.load_table("table") == {str(n): n for n in range(64)}


def test_a_review_in_the_data_folder_itself_does_not_wait_on_its_own_lock():
    user_data.make_room_for(path := user_data.place("arm.csv"))
    opened = open_detected(write_csv(path))
    saving = threading.Thread(target=opened.store.save, args=[opened.saved()], daemon=True)
    saving.start()
    saving.join(60)
    assert open_detected(path).store.exists and not saving.is_alive()
