# PyInstaller's recipe for the self-contained app; `python3 packaging/run.py --build` runs it.
# The Windows and macOS branches are untried.
import importlib.metadata
import os
import shutil
import subprocess
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_submodules
from PySide6.QtGui import QImageReader
from PySide6.QtCore import QSize

here = Path(SPECPATH)
root = here.parent
sys.path[:0] = [str(root), str(here)]

import unused

SCIPY_PARTS = "fft interpolate io linalg ndimage optimize signal special".split()

icon = str(Path(workpath) / "icon.png")
drawing = QImageReader(str(root / "resources" / "icon.svg"))
drawing.setScaledSize(QSize(512, 512))
drawing.read().save(icon)

loops = Path(workpath) / "loops"
shutil.rmtree(loops, ignore_errors=True)
loops.mkdir()
compiling = [sys.executable, here / "machine_code.py", loops]
if subprocess.run(compiling, env=os.environ | {"PYTHONPATH": str(root)}).returncode:
    raise SystemExit("The loops were not compiled. That needs a C compiler and Python's headers.")

# pylsl goes in as plain files. As a module PyInstaller would import it, and with it the library
# that searches the network.
pylsl = Path(importlib.metadata.distribution("pylsl").locate_file("pylsl"))
liblsl = [path for path in (pylsl / "lib").iterdir() if path.suffix in (".so", ".dll", ".dylib")]
if not liblsl:
    raise SystemExit("This pylsl comes without liblsl. Install its wheel for this system.")

analysis = Analysis(
    [str(here / "frozen.py")],
    pathex=[str(root), str(loops)],
    binaries=[(str(path), "pylsl/lib") for path in liblsl],
    # PyInstaller's hook for Qt brings qtbase_pt_BR.qm, which translates Qt's own dialogs.
    datas=[
        (str(root / "resources"), "resources"),
        (str(root / "docs" / "*.md"), "docs"),
        (str(root / "LICENSE"), "."),
        (str(pylsl / "*.py"), "pylsl"),
        (str(pylsl / "lib" / "*.py"), "pylsl/lib"),
    ],
    # Readers, methods, panes and the parts of SciPy are all imported by name.
    hiddenimports=collect_submodules("emgstudio")
    + [f"scipy.{part}" for part in SCIPY_PARTS]
    + ["serial", "serial.tools.list_ports"]
    + ["ctypes.util", "platform", "socket"],  # for pylsl
    excludes=["pylsl", *unused.MODULES],
)
analysis.binaries = unused.needed_binaries(analysis.binaries)
analysis.datas = unused.needed_data(analysis.datas, analysis.binaries)

has_console = {"emgstudio": sys.platform == "linux"}
if sys.platform == "win32":  # there a windowed program prints nothing, so commands get their own
    has_console["emgstudio-cli"] = True
archive = PYZ(analysis.pure)
programs = [
    EXE(
        archive,
        analysis.scripts,
        exclude_binaries=True,
        name=name,
        console=console,
        icon=None if sys.platform == "linux" else icon,
    )
    for name, console in has_console.items()
]
folder = COLLECT(*programs, analysis.binaries, analysis.datas, name="emgstudio")
if sys.platform == "darwin":
    BUNDLE(folder, name="EMG Studio.app", icon=icon, bundle_identifier="emgstudio")
elif sys.platform == "linux":
    shutil.copy(here / "add-to-menu.sh", folder.name)
