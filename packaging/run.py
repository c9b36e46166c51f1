#!/usr/bin/env python3
"""Set up EMG Studio in its own environment, then run it.

    python3 packaging/run.py [ARGUMENTS]     start the app; the arguments are passed on
    python3 packaging/run.py --test [...]    run the tests; further arguments go to pytest
    python3 packaging/run.py --build         make the self-contained app, in dist/

The environment is .venv in the checkout, or the folder that EMGSTUDIO_VENV names. The app is
built in one of its own, build/venv, since it would take along what the tests install.
"""

import hashlib
import os
import runpy
import signal
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
ENVIRONMENT = Path(os.environ.get("EMGSTUDIO_VENV") or ROOT / ".venv").resolve()
if sys.argv[1:2] == ["--build"]:
    ENVIRONMENT = ROOT / "build" / "venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
WARM_UP = """
from emgstudio.core.detection import warm_up as detection
from emgstudio.core.foundation.compiled import compile_loops
from emgstudio.core.live import channels

detection.warm_up()
channels.warm_up()
compile_loops()
"""


def quietly(*command: object) -> bool:
    """Its output goes to stderr, since stdout may be a table that the user is saving."""
    return (
        subprocess.run([str(part) for part in command], stdout=sys.stderr, check=False).returncode
        == 0
    )


def set_up(extras: str) -> None:
    """Install, unless the same dependencies are there already."""
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()
    stamp = ENVIRONMENT / f"installed{extras}.txt"
    if PYTHON.exists() and stamp.exists() and stamp.read_text(encoding="utf-8") == wanted:
        return
    print("Setting up EMG Studio. This takes a few minutes, the first time only.", file=sys.stderr)
    has_pip = PYTHON.exists() and any(PYTHON.parent.glob("pip*"))
    if not has_pip and not quietly(sys.executable, "-m", "venv", ENVIRONMENT):
        sys.exit(
            "Python cannot make an environment. On Debian or Ubuntu: sudo apt-get install -y "
            "python3-venv"
        )
    if not quietly(
        PYTHON,
        "-m",
        "pip",
        "install",
        "--quiet",
        "--disable-pip-version-check",
        "-e",
        f"{ROOT}{extras}",
    ):
        sys.exit(
            "The installation failed; the lines above say why. It needs the internet this once."
        )
    if extras != "[app]":  # which compiles for every processor, as it is built
        quietly(PYTHON, "-c", WARM_UP)
    stamp.write_text(wanted, encoding="utf-8")


def main(arguments: list) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 - this is the one file that an older Python runs
        sys.exit(f"EMG Studio needs Python 3.11 or later; this is {sys.version.split()[0]}.")
    if arguments[:1] not in (["--test"], ["--build"]):
        set_up("")
        command = [str(PYTHON), "-m", "emgstudio", *arguments]
        if os.name != "nt":
            os.execv(PYTHON, command)  # so that signals reach the app itself
        # Ctrl+C reaches the app too, which saves and closes; this process must not end it first.
        signal.signal(signal.SIGINT, lambda *_: None)
        return subprocess.call(command)
    check = runpy.run_path(str(ROOT / "emgstudio" / "gui" / "kit" / "system_check.py"))
    building = arguments[0] == "--build"  # the app takes along the libraries that a screen needs
    if problem := check["missing_libraries"](on_screen=building):
        sys.exit(problem)
    if building:
        set_up("[app]")
        recipe = [str(PYTHON), "-m", "PyInstaller", "--noconfirm", "packaging/emgstudio.spec"]
        return subprocess.call([*recipe, *arguments[1:]], cwd=ROOT)
    set_up("[test]")
    # One more than the cores, since many tests wait on a timer or on another process.
    sharing = ["-n", str(min(4, (os.cpu_count() or 1) + 1)), "--dist", "worksteal"]
    return subprocess.call([str(PYTHON), "-m", "pytest", *sharing, *arguments[1:]], cwd=ROOT)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
