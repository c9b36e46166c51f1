"""Loading liblsl, which by default searches the network, so that it stays where the user chose.

It reads its configuration once in a process, and falls back on its defaults without a word.
"""

import atexit
import os
import shutil
import sys
import tempfile
import threading
from pathlib import Path
from typing import Any

from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.core.foundation.text import tr

_QUIET = "[log]\nlevel = -3\n"
THIS_COMPUTER = f"""[ports]
IPv6 = disable
[multicast]
ResolveScope = machine
ListenAddress = 127.0.0.1
MachineAddresses = {{127.0.0.1}}
AddressesOverride = {{127.0.0.1}}
Interfaces = {{127.0.0.1}}
TTLOverride = 0
[lab]
KnownPeers = {{127.0.0.1}}
{_QUIET}"""
LOCAL_NETWORK = f"""[multicast]
ResolveScope = link
[lab]
KnownPeers = {{127.0.0.1}}
{_QUIET}"""

_lock = threading.Lock()
_loaded_with: str | None = None


def library(local_network: bool) -> Any:
    """pylsl, or an `EmgStudioError` if it cannot be held to that choice."""
    global _loaded_with
    wanted = LOCAL_NETWORK if local_network else THIS_COMPUTER
    with _lock:
        if _loaded_with not in (None, wanted) or (not _loaded_with and sys.modules.get("pylsl")):
            raise EmgStudioError(
                tr("To change where streams are looked for, start EMG Studio again.")
            )
        if not _loaded_with:
            os.environ["LSLAPICFG"] = str(_written(wanted))
        try:
            import pylsl

            if not _loaded_with:
                # Given both ways: the file may be cleared away, or have a name it cannot open.
                pylsl.set_config_content(wanted)
        except (ImportError, RuntimeError, AttributeError) as error:
            detail = " ".join(str(error).split())[:160]
            text = tr("Lab Streaming Layer cannot be loaded ({detail}).", detail=detail)
            raise EmgStudioError(text) from None
        _loaded_with = wanted
        return pylsl


def _written(configuration: str) -> Path:
    try:
        folder = Path(tempfile.mkdtemp(prefix="emgstudio-lsl-"))
        atexit.register(shutil.rmtree, folder, ignore_errors=True)
        (path := folder / "lsl_api.cfg").write_text(configuration, "ascii")
        if path.read_text("ascii") == configuration:
            return path
    except (OSError, UnicodeError):
        pass
    raise EmgStudioError(
        tr(
            "Lab Streaming Layer was not started, since the settings that say where it may look "
            "could not be written. Is the disk full?"
        )
    )
