# PyInstaller's recipe for the self-contained app; `python3 packaging/run.py --build` runs it.
# The Windows and macOS branches are untried.
import importlib.util
import shutil
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_submodules
from PySide6.QtGui import QImageReader
from PySide6.QtCore import QSize

here = Path(SPECPATH)
root = here.parent
sys.path.insert(0, str(root))

icon = str(Path(workpath) / "icon.png")
drawing = QImageReader(str(root / "resources" / "icon.svg"))
drawing.setScaledSize(QSize(512, 512))
drawing.read().save(icon)

# Found without importing pylsl, which would load the library that searches the network.
pylsl = Path(importlib.util.find_spec("pylsl").origin).parent
liblsl = [
    (str(path), "pylsl/lib")
    for path in (pylsl / "lib").iterdir()
    if path.suffix in (".so", ".dll", ".dylib")
]
if not liblsl:
    raise SystemExit("This pylsl comes without liblsl. Install its wheel for this system.")

analysis = Analysis(
    [str(here / "frozen.py")],
    pathex=[str(root)],
    binaries=liblsl,
    # PyInstaller's hook for Qt brings qtbase_pt_BR.qm, which translates Qt's own dialogs.
    datas=[
        (str(root / "resources"), "resources"),
        (str(root / "docs" / "*.md"), "docs"),
        (str(root / "LICENSE"), "."),
    ],
    # Readers, methods, panes and the parts of SciPy are all imported by name.
    hiddenimports=collect_submodules("emgstudio")
    + [f"scipy.{part}" for part in "fft interpolate io linalg ndimage signal special".split()]
    + ["pylsl", "serial", "serial.tools.list_ports"],
    excludes=["tkinter", "matplotlib", "dask", "distributed", "pytest", "IPython", "mypy"],
    # As source files, since numba keeps compiled code only for functions that have one.
    module_collection_mode={"emgstudio": "py"},
)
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
