import os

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


def pytest_addoption(parser):
    parser.addoption("--long", action="store_true", help="run the endurance tests at full length")


@pytest.fixture
def long(request):
    return request.config.getoption("--long")
