"""The self-contained app, built as the manual says. It takes minutes, so only with `--long`."""

import os
import shutil
import subprocess
import sys

import numpy as np
import openpyxl
import pypdf
import pytest
from made_files import WRITERS
from support import ROOT, command, emg, regular, rows_of, write_csv

from emgstudio.core.foundation.compiled import LONG

pytestmark = pytest.mark.skipif(sys.platform == "darwin", reason="there it is a bundle")


@pytest.fixture(scope="module")
def folder(request, tmp_path_factory):
    """Elsewhere than it was built. The build must not import pylsl, and here it cannot."""
    if not request.config.getoption("--long"):
        pytest.skip("the app is built with --long only")
    place = tmp_path_factory.mktemp("app")
    options = ["--distpath", place / "dist", "--workpath", place / "work"]
    subprocess.run([sys.executable, ROOT / "packaging" / "run.py", "--build", *options], check=True)
    shutil.rmtree(place / "work")
    return (place / "dist" / "emgstudio").rename(place / "Aplicação movida")


@pytest.fixture
def app(folder):
    def run(*words):
        program = folder / ("emgstudio-cli.exe" if os.name == "nt" else "emgstudio")
        return subprocess.check_output([program, *words], encoding="utf-8")

    return run


def files_in(folder):
    return {path: path.lstat().st_size for path in folder.rglob("*") if not path.is_dir()}


def test_it_is_small_and_has_what_live_sources_need(folder):
    files = files_in(folder)
    assert sum(files.values()) < 400e6
    assert any(path.parent.parts[-2:] == ("pylsl", "lib") and "lsl" in path.name for path in files)


def test_it_compiles_nothing_and_finds_the_same_bursts(app, folder, tmp_path, capsys):
    before, samples = files_in(folder), emg(*regular(LONG // 1500 + 1))
    assert not [path for path in before if {"numba", "llvmlite"} & set(path.parts)]
    samples[300] = 5000  # a spike has loops of its own
    path = write_csv(tmp_path / "long.csv", Biceps=samples)  # too long for the plain loops
    assert app("detect", path).splitlines() == command(capsys, "detect", path)[1].splitlines()
    assert files_in(folder) == before


@pytest.mark.parametrize("kind", WRITERS)
def test_it_reads_every_format(app, kind, tmp_path, capsys):
    suffix = {"mat73": "mat", "vectorized": "vhdr", "212": "hea"}.get(kind, kind)
    WRITERS[kind](path := tmp_path / f"arm.{suffix}")
    words = "info", path, "--rate", "1000"
    assert app(*words) == command(capsys, *words)[1]


def test_it_classifies(app, tmp_path):
    app("simulate", "gestures", "--out", path := tmp_path / "hand.edf")
    assert np.min([float(row["accuracy"]) for row in rows_of(app("classify", path))]) > 0.8


def test_it_writes_a_report_and_a_workbook(app, tmp_path):
    path = write_csv(tmp_path / "arm.csv")
    app("report", path, "--out", tmp_path / "arm.pdf", "--language", "pt")
    assert "Biceps" in "".join(
        p.extract_text() for p in pypdf.PdfReader(tmp_path / "arm.pdf").pages
    )
    app("export", path, "--format", "xlsx", "--out", tmp_path / "arm.xlsx")
    sheets = openpyxl.load_workbook(tmp_path / "arm.xlsx")
    assert any("Biceps" in row for sheet in sheets for row in sheet.values)
