"""What PyInstaller would put in the app, and the app never loads."""

import re
import subprocess
import sys
from pathlib import Path

Entry = tuple[str, str, str]
"""PyInstaller's: the name in the app, the file that it comes from, and its kind."""

MODULES = [
    # The loops come compiled
    "numba", "llvmlite",
    # Used by the libraries only where they find them
    "tkinter", "matplotlib", "dask", "distributed", "pytest", "_pytest", "IPython", "mypy", "PIL",
    "pygments", "setuptools", "pkg_resources", "readline", "curses", "sqlite3",
    # Nothing is fetched from the web
    "ssl", "_ssl", "PySide6.QtNetwork",
    "PySide6.QtTest", "PySide6.QtDBus",
    "pyqtgraph.examples", "pyqtgraph.opengl",
]  # fmt: skip
FILES = re.compile(
    r"""
    /plugins/(egldeviceintegrations|generic|networkinformation|tls|xcbglintegrations)/
    | /plugins/wayland-graphics-integration
    | /plugins/platforms/libq(eglfs|linuxfb|minimal|vkkhrdisplay|vnc)
    | /plugins/platformthemes/libqgtk3  # it would bring all of GTK, for a file dialog
    | virtualkeyboard | /imageformats/(lib)?qpdf | opengl32sw
    | /translations/(?!qtbase_pt_BR).*\.qm$
    """,
    re.VERBOSE,
)


def _is_unused(entry: Entry) -> bool:
    return bool(FILES.search(Path(entry[0]).as_posix()))


def needed_binaries(binaries: list[Entry]) -> list[Entry]:
    """On Linux, also without the libraries that only the unused ones were linked to."""
    kept = [entry for entry in binaries if not _is_unused(entry)]
    if sys.platform != "linux":
        return kept
    links = {entry: _linked_to(entry[1]) for entry in binaries}
    doubtful = set().union(*links.values())
    needed = {name for name, _, _ in kept if Path(name).name not in doubtful or "libpython" in name}
    while True:
        wanted = set().union(*(links[entry] for entry in kept if entry[0] in needed))
        more = {name for name, _, _ in kept if Path(name).name in wanted} - needed
        if not more:
            return [entry for entry in kept if entry[0] in needed]
        needed |= more


def needed_data(data: list[Entry], binaries: list[Entry]) -> list[Entry]:
    there = {name for name, _, _ in (*data, *binaries)}
    return [
        entry
        for entry in data
        if not _is_unused(entry) and (entry[2] != "SYMLINK" or entry[1] in there)
    ]


def _linked_to(path: str) -> set[str]:
    headers = subprocess.run(["objdump", "-p", path], capture_output=True, check=False).stdout
    return {name.decode() for name in re.findall(rb"NEEDED\s+(\S+)", headers)}
