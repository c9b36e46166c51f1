import os
import sys
from pathlib import Path

os.environ["QT_QPA_PLATFORM"] = "offscreen"
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import platformdirs
import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def own_folders(tmp_path_factory, monkeypatch):
    """No test sees or changes the user's settings, presets or reviews."""
    home = tmp_path_factory.mktemp("home")
    for name, variable in (("data", "DATA"), ("config", "CONFIG"), ("log", "STATE")):
        monkeypatch.setenv(f"XDG_{variable}_HOME", str(home / name))  # for subprocesses
        monkeypatch.setattr(
            platformdirs, f"user_{name}_path", lambda *a, name=name, **k: home / name / "emgstudio"
        )
    monkeypatch.setenv("LANGUAGE", "en")
    return home


@pytest.fixture(scope="session", autouse=True)
def no_lab_streaming_layer():
    """liblsl would send to the network, so pylsl cannot be imported, here or in a subprocess.

    tests/io/live/test_lsl.py lifts this inside a network namespace that has only loopback.
    """
    folder = Path(__file__).parent / "without_lsl"
    with pytest.MonkeyPatch.context() as patch:
        patch.setitem(sys.modules, "pylsl", None)
        patch.syspath_prepend(folder)
        patch.setenv("PYTHONPATH", str(folder), prepend=os.pathsep)
        # For a subprocess with a path of its own: pylsl loads this, which is no library.
        patch.setenv("PYLSL_LIB", str(folder / "pylsl.py"))
        yield


def pytest_addoption(parser):
    parser.addoption("--long", action="store_true", help="run the endurance tests at full length")


@pytest.fixture
def long(request):
    return request.config.getoption("--long")
