"""Speed and memory, each as a ratio to a baseline measured in the same run.

    python tests/benchmarks/run.py [NAME ...] [--peer PYTHON] [--folder DIR]

PYTHON is the interpreter of a separate environment with mne, mne-qt-browser and PySide6-Essentials.
The window's benchmarks need a display of at least 1600 x 900. The files take about 4.5 GB.
"""

import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
sys.path.insert(0, str(Path(__file__).parents[1]))

import recordings
from patient_folders import many_patients
from scipy import signal
from spoiling import spoiled
from support import emg, regular, write_csv

import emgstudio
from emgstudio.core.foundation.compiled import compile_loops
from emgstudio.io.patients.chosen import choose_clinic
from emgstudio.io.patients.clinic import Clinic
from emgstudio.io.storage import user_data

HERE = Path(__file__).parent
FRAME_MS = 1000 / 60


def best_s(work, repeats=3):
    times = []
    for _ in range(repeats):
        began = time.perf_counter()
        work()
        times.append(time.perf_counter() - began)
    return min(times)


def band_pass_s(samples, rate_hz):
    sections = signal.butter(4, [20, 450], "bandpass", fs=rate_hz, output="sos")
    return best_s(lambda: signal.sosfiltfilt(sections, samples))


def timed(*command):
    """Seconds and peak gigabytes of a process, measured by a small one that holds nothing."""
    script = (
        "import resource, subprocess, sys, time; t = time.perf_counter();"
        "subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, "
        "check=True);"
        "print(time.perf_counter() - t, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * "
        "1024 / 1e9)"
    )
    return tuple(
        map(
            float,
            subprocess.check_output([sys.executable, "-c", script, *map(str, command)]).split(),
        )
    )


def measured(script, *words, python=sys.executable):
    return json.loads(
        subprocess.check_output([python, HERE / script, *map(str, words)]).splitlines()[-1]
    )


def show(work, ours, baseline, unit, target):
    print(
        f"| {work} | {ours:.3g} {unit} | {baseline:.3g} {unit} "
        f"| {ours / baseline:.2f} | {target} |",
        flush=True,
    )


def auto(folder, peer):
    cases = {
        f"{minutes} min at {rate_hz} Hz": (
            recordings.muscle(60 * minutes, rate_hz, 30 * minutes, 0),
            rate_hz,
        )
        for rate_hz, minutes in ((1000, 2), (2000, 2), (2000, 20), (2000, 60))
    }
    cases |= {
        "strides at 1000 Hz": (emg(*regular(1000, 0.25, 0.55)), 1000),
        "hum and heartbeat": (spoiled(emg(*regular(400)), 1000, 100, ["hum", "heartbeat"]), 1000),
        "tremor at 1000 Hz": (emg(*regular(4000, 0.07, 0.125)), 1000),
    }
    for name, (samples, rate_hz) in cases.items():
        emgstudio.detect(samples[:9000], rate_hz)
        compile_loops()
        ours = best_s(lambda: emgstudio.detect(samples, rate_hz))  # noqa: B023
        baseline = band_pass_s(samples, rate_hz)
        show(f"`auto`, {name}, against a band-pass", 1000 * ours, 1000 * baseline, "ms", "10")


def csv(folder, peer):
    import pandas

    path = recordings.large_csv(folder)
    show(
        "Read a 500 MB CSV, against `pandas.read_csv`",
        best_s(lambda: emgstudio.read(path), 2),
        best_s(lambda: pandas.read_csv(path), 2),
        "s",
        "1.5",
    )


def detect_hours(folder, hours):
    path = recordings.edf(folder, hours, 16, 6000)
    return timed(sys.executable, "-m", "emgstudio", "detect", path)


def detect(folder, peer):
    seconds, gigabytes = zip(*(detect_hours(folder, 1) for _ in range(5)), strict=True)
    baseline = 16 * band_pass_s(recordings.muscle(3600, 2000, 375, 0), 2000)
    for name, pick in (("best", min), ("worst", max)):
        show(
            f"`detect`, 1 h of 16 channels, {name} of five, against a band-pass "
            f"({pick(gigabytes):.2f} GB)",
            pick(seconds),
            baseline,
            "s",
            "7; 1 GB",
        )


def long_detect(folder, peer):
    (hour_s, _), (ten_s, gigabytes) = detect_hours(folder, 1), detect_hours(folder, 10)
    show(f"`detect`, 10 h, against 1 h ({gigabytes:.2f} GB)", ten_s, hour_s, "s", "12; 3 GB")


def eeg(folder, peer):
    path = recordings.edf(folder, 1, 6, 1800, eeg=60, rate_hz=2500)
    seconds, gigabytes = timed(
        sys.executable, "-m", "emgstudio", "eeg", path, "--eeg", "EEG 1", "--emg", "EMG 1"
    )
    show(
        f"`eeg`, 1 h of 66 channels ({seconds:.1f} s), against the samples' size in memory",
        gigabytes,
        66 * 3600 * 2500 * 8 / 1e9,
        "GB",
        "2 GB",
    )


def start(folder, peer):
    ours, bare = (
        min(measured("start.py", which, time.time()) for _ in range(5))
        for which in ("ours", "bare")
    )
    show("Start to a usable window, against an empty pyqtgraph plot", ours, bare, "s", "1.5")


def cpu_s(*words):
    """Of a Python process that finds no compiled loops, as on the first run after installing."""
    with tempfile.TemporaryDirectory() as empty:
        environment = os.environ | {"NUMBA_CACHE_DIR": empty, "XDG_DATA_HOME": empty}
        before = os.times()
        command = [sys.executable, *map(str, words)]
        done = subprocess.run(command, env=environment, capture_output=True, check=True)
        whole_s = sum(os.times()[2:4]) - sum(before[2:4])
        return float(done.stdout) if words[0] == HERE / "start.py" else whole_s


def first_bursts(folder, peer):
    paths = [folder / name for name in ("walk.edf", "walk.csv", "short.csv")]
    for path in paths[:2]:
        cpu_s("-m", "emgstudio", "simulate", "walk", "--out", path, "--overwrite")
    write_csv(paths[2], Biceps=emg(*regular(20)), Triceps=emg(*regular(20), seed=1))
    works = {"baseline": ["-c", "import scipy.signal"]}
    for path in paths:
        works[f"`detect` of {path.name}"] = ["-m", "emgstudio", "detect", path]
        works[f"From Home to the bursts of {path.name}"] = [HERE / "start.py", "then", path]
        works[f"From starting to the bursts of {path.name}"] = [HERE / "start.py", "with", path]
    rounds = [[cpu_s(*words) for words in works.values()] for _ in range(5)]
    baseline, *ours = map(statistics.median, zip(*rounds, strict=True))
    for work, seconds in zip(list(works)[1:], ours, strict=True):
        show(f"{work}, against importing scipy.signal", seconds, baseline, "s of CPU", "1.7")


def store(folder, peer):
    clinic = Clinic(many_patients(folder / "patients"))
    records = list(clinic.folder.glob("p-*/*.json"))
    read_s = best_s(lambda: [json.loads(path.read_bytes()) for path in records], 1)
    (clinic.folder / ".cache" / "patients.json").unlink(missing_ok=True)
    against = "against reading every record"
    show(f"5,000 patients: rebuild the list, {against}", best_s(clinic.refresh, 1), read_s, "s", "")
    show(f"5,000 patients: look for changes, {against}", best_s(clinic.refresh), read_s, "s", "")
    show(f"5,000 patients: list them, {against}", best_s(clinic.patients), read_s, "s", "0.1")
    patients = clinic.patients()
    key_s = max(best_s(partial(clinic.search, patients, "joao conc"[:n]), 1) for n in range(1, 10))
    show(
        "5,000 patients: slowest key of a search, against a frame",
        1000 * key_s,
        FRAME_MS,
        "ms",
        "3",
    )


def home(folder, peer):
    (empty := folder / "no patients").mkdir(exist_ok=True)
    full = many_patients(folder / "patients")
    Clinic(full).refresh()
    runs = {empty: [], full: []}
    for clinic in (empty, full) * 5:
        choose_clinic(clinic)
        runs[clinic].append(measured("home.py", time.time()))
    for name, work in (("start", "Start"), ("return", "Return")):
        ours, bare = (min(run[name] for run in runs[clinic]) for clinic in (full, empty))
        show(f"{work} to Home with 5,000 patients listed, against none", ours, bare, "s", "2")
    key_ms = statistics.median(run["slowest key"] for run in runs[full])
    show("Their search: slowest key until painted, against a frame", key_ms, FRAME_MS, "ms", "6")
    user_data.store("clinic", "chosen", None)


def window(folder, peer):
    for bursts in (3000, 30_000):
        path = recordings.edf(folder, 1, 8, bursts)
        ours = measured("window.py", path)
        theirs = measured("peer.py", path, bursts, python=peer) if peer and bursts == 3000 else None
        for view, milliseconds in ours["pages"].items():
            show(
                f"{bursts:,} bursts: {view}, against bare pyqtgraph",
                milliseconds,
                ours["bare"],
                "ms",
                "1.5",
            )
        if theirs:
            show(
                "Slowest of those, against mne-qt-browser's page of 10 s",
                max(ours["pages"].values()),
                theirs["10"],
                "ms",
                "0.2",
            )
            show(
                "A page of 600 s, against mne-qt-browser's",
                ours["pages"]["page of 600 s"],
                theirs["600"],
                "ms",
                "",
            )
            show(
                "Open until the signal shows, against mne-qt-browser",
                ours["open"],
                theirs["open"],
                "s",
                "0.2",
            )
        for work, milliseconds in ours["edits"].items():
            show(
                f"{bursts:,} bursts: {work}, against a frame",
                milliseconds,
                FRAME_MS,
                "ms",
                "4" if "parameter" in work else "2",
            )


def long_window(folder, peer):
    ours = measured("window.py", recordings.edf(folder, 10, 16, 6000), "busy")
    cases = {
        "detecting": (f"while detecting ({ours['gigabytes']:.2f} GB)", "3; 3 GB"),
        "control": ("with nothing to do, beside busy programs", ""),
    }
    for key, (case, target) in cases.items():
        median, *others = ours[key]
        for name, page_ms, aim in zip(
            ("99th percentile", "longest"), others, ("", target), strict=True
        ):
            work = f"10 h in the window, {case}: {name} page, against the median"
            show(work, page_ms, median, "ms", aim)


def live(folder, peer):
    ours = measured("live.py", folder)
    for name, milliseconds in zip(("median", "95th percentile"), ours["delay ms"], strict=True):
        show(f"Live: arrival to pixels, {name}, against a frame", milliseconds, FRAME_MS, "ms", "3")
    for name, key in (("checking", "core checking"), ("recording", "core")):
        show(f"Live: CPU while {name} (load {ours['load']:.1f})", ours[key], 1, "cores", "0.5")
    lost = ours["dropped"] + ours["missing in the file"]
    show("Live: samples lost, against those of a 2 s block", lost, 64_000, "samples", "0")
    first, *_, last = ours["megabytes"]
    show("Live: memory after an hour, against ten minutes", last, first, "MB", "1.05")


def main():
    runs = auto, csv, detect, long_detect, eeg, start, first_bursts, store, home
    runs += window, long_window, live
    every = {run.__name__: run for run in runs}
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(every))
    parser.add_argument("--peer")
    parser.add_argument("--folder", type=Path, help="keep the generated recordings here")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        os.environ.update({f"XDG_{name}_HOME": scratch for name in ("DATA", "CONFIG", "STATE")})
        print("| Work | Ours | Baseline | Ratio | Target |\n|---|---|---|---|---|")
        for name in arguments.names or every:
            every[name](arguments.folder or Path(scratch), arguments.peer)


if __name__ == "__main__":
    main()
