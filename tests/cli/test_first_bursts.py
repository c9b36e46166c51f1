"""A small file waits for no compiler, and for no library that it can do without."""

import subprocess
import sys

from support import emg, write_csv

SCRIPT = """
import sys
from emgstudio.cli.main import main
from emgstudio.core.foundation import compiled

compiled.PATIENCE_S = 60  # however slow this computer is
main(["detect", sys.argv[1]])
print(*sys.modules)
"""


def test_detect_imports_only_what_it_uses(tmp_path):
    write_csv(path := tmp_path / "arm.csv", Biceps=emg())
    printed = subprocess.check_output([sys.executable, "-c", SCRIPT, path], encoding="utf-8")
    _, *bursts, modules = printed.splitlines()
    assert len(bursts) == 3
    heavy = {"numba", "pandas", "h5py", "sklearn", "PySide6"}
    heavy |= {f"scipy.{part}" for part in ("signal", "stats", "optimize", "ndimage", "special")}
    others = {"emgstudio.api.analyses.gait", "emgstudio.io.live", "emgstudio.io.exports.workbook"}
    assert not (heavy | others) & set(modules.split())
