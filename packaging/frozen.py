"""Where the self-contained app starts."""

import multiprocessing
import os
import sys

if __name__ == "__main__":
    for name in ("stdout", "stderr"):  # a windowed program on Windows has neither
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: SIM115, PTH123
    import emgstudio_loops  # type: ignore[import-not-found]  # noqa: F401 - see machine_code.py

    multiprocessing.freeze_support()  # a batch's workers are this same program
    from emgstudio.cli.main import main

    sys.exit(main())
