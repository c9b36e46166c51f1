import json
import os
import subprocess
import sys

import made_files
import numpy as np
import pytest
from support import THREE, command, emg, needs_shared, open_detected, real, rows_of, write_csv

import emgstudio
from emgstudio.core.detection.settings import Settings
from emgstudio.io.reviews.opening import open_reviewed
from emgstudio.io.storage.user_presets import save_preset


@pytest.fixture
def path(tmp_path):
    return write_csv(tmp_path / "arm.csv")


def table(capsys, *words):
    status, out, err = command(capsys, *words)
    assert status == 0, err
    return rows_of(out)


def test_detect_prints_what_the_api_finds_and_writes_nothing(capsys, path, own_folders):
    status, out, err = command(capsys, "detect", path)
    assert (status, err) == (0, "") and out.startswith("channel,onset_s,offset_s")
    found = [
        (float(row["onset_s"]), float(row["offset_s"]))
        for row in rows_of(out)
        if row["channel"] == "Biceps"
    ]
    np.testing.assert_allclose(found, THREE, atol=0.01)
    np.testing.assert_array_equal(
        found,
        emgstudio.detect(emgstudio.read(path).channels[0].samples, 1000)[["onset_s", "offset_s"]],
    )
    assert list(path.parent.iterdir()) == [path] and not list(own_folders.iterdir())


def test_detect_takes_a_channel_a_method_parameters_and_presets(capsys, path):
    rows = table(
        capsys,
        "detect",
        path,
        "--channel",
        "triceps",
        "--method",
        "rms+single",
        "--set",
        "shortest_ms=800,5",
    )
    assert [(row["channel"], row["method"]) for row in rows] == [("Triceps", "rms+single")]
    save_preset("Mine", Settings.named("tke"))
    assert {row["method"] for row in table(capsys, "detect", path, "--preset", "mine")} == {
        "tke+double"
    }


def test_out_writes_the_same_and_never_overwrites_unasked(capsys, path):
    printed, out = command(capsys, "detect", path)[1], path.with_name("table.csv")
    assert (
        command(capsys, "detect", path, "--out", out) == (0, "", "")
        and out.read_text(encoding="utf-8") == printed
    )
    assert "already exists" in command(capsys, "detect", path, "--out", out)[2]
    assert command(capsys, "detect", path, "--out", out, "--overwrite")[0] == 0
    assert "recording itself" in command(capsys, "detect", path, "--out", path, "--overwrite")[2]


def test_notices_go_to_stderr(capsys, tmp_path):
    status, out, err = command(
        capsys, "detect", write_csv(tmp_path / "slow.csv", 250, a=emg(rate_hz=250))
    )
    assert status == 0 and "lowered" in err and len(rows_of(out)) == 3


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ("detect missing.csv", "no such file"),
        ("detect bare.txt", "--rate"),
        ("detect bare.txt --rate 0", "0.001 Hz"),
        ("detect bare.txt --rate x", "not a number"),
        ("detect bare.txt --rate 5 --channel ch1", "too low"),
        ("detect arm.csv --channel Calf", "Biceps, Triceps"),
        ("detect arm.csv --method best", "no method"),
        ("detect arm.csv --set size=3", "no parameter"),
        ("detect arm.csv --set size", "KEY=VALUE"),
        ("detect", "required"),
        ("detect arm.csv --out no/where.csv", "Cannot write"),
        ("info arm.csv --encoding rot13", "not a text encoding"),
        ("fatigue arm.csv", "at least four"),
        ("cycles arm.csv --cycles heel", "not one of"),
        ("classify arm.csv", "no movements"),
        ("export arm.csv --format csv --out o --span 5 2", "span"),
        ("simulate --out a.wav", ".edf or .csv"),
        ("agree arm.csv arm.csv", "no review"),
        ("batch arm.csv --out o", "not a folder"),
        ("eeg arm.csv --eeg Biceps --emg Biceps", "EEG channel"),
        ("--bogus", "unrecognized"),
    ],
)
def test_an_error_is_one_line_and_a_failure(capsys, path, monkeypatch, words, said):
    monkeypatch.chdir(path.parent)
    np.savetxt("bare.txt", emg())
    status, out, err = command(capsys, *words.split())
    assert status != 0 and out == "" and err.count("\n") == 1 and said in err


def test_info_and_help(capsys, path):
    assert command(capsys, "info", path)[1].splitlines()[2].split() == [
        "Biceps",
        "emg",
        "1000",
        "µV",
        "7000",
    ]
    assert (
        "fatigue" in command(capsys, "--help")[1]
        and "window_ms=60" in command(capsys, "methods")[1]
    )


def test_the_api_and_the_commands_load_no_qt(path):
    script = (
        "import sys, emgstudio; assert 'numpy' not in sys.modules; from emgstudio.cli.main import "
        "main;"
        "c = emgstudio.read(sys.argv[1]).channels[0]; emgstudio.detect(c.samples, c.rate_hz); "
        "main(['detect', sys.argv[1]]);"
        "sys.exit(any(name.startswith(('PySide6', 'pyqtgraph')) for name in sys.modules))"
    )
    assert (
        subprocess.run(
            [sys.executable, "-c", script, path], capture_output=True, check=False
        ).returncode
        == 0
    )


@pytest.mark.skipif(not sys.platform.startswith("linux"), reason="only Linux can lack a display")
def test_without_a_display_the_window_says_so():
    bare = {
        k: v
        for k, v in os.environ.items()
        if k not in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    }
    ran = subprocess.run(
        [sys.executable, "-m", "emgstudio", "--demo"],
        capture_output=True,
        text=True,
        env=bare,
        check=False,
    )
    assert (
        ran.returncode == 1
        and ran.stderr.count("\n") == 1
        and ("no display" in ran.stderr or "Install them" in ran.stderr)
    )


@pytest.mark.skipif(
    not sys.platform.startswith("linux"), reason="only Linux needs system libraries"
)
def test_a_missing_library_names_its_install_command(monkeypatch):
    from emgstudio.gui.kit import system_check

    monkeypatch.setattr(system_check, "_loads", lambda library: library != "libEGL.so.1")
    monkeypatch.setattr(system_check.shutil, "which", lambda tool: tool == "apt-get")
    assert system_check.missing_libraries(on_screen=False).endswith("apt-get install -y libegl1")


def test_export_uses_the_saved_review_and_agree_compares_two(capsys, path):
    first = open_detected(path)
    first.review.move_edges("Biceps", first.review.state.track("Biceps").bursts[0].id, start=900)
    first.store.save(first.saved())
    command(
        capsys,
        "export",
        path,
        "--format",
        "csv",
        "--out",
        out := path.with_name("o.csv"),
        "--channel",
        "Biceps",
    )
    assert next(row["onset_s"] for row in rows_of(out.read_text(encoding="utf-8"))) == "0.9"
    second = open_reviewed(first.for_rater("B"))
    second.store.save(second.saved())
    biceps, triceps = table(capsys, "agree", first.store.path, second.store.path)
    assert (biceps["matched"], biceps["disagreements"], triceps["kappa"]) == ("3", "1", "1")


def simulated(capsys, tmp_path, kind, suffix=".edf"):
    path = tmp_path / f"{kind}{suffix}"
    assert table(capsys, "simulate", kind, "--out", path)[0].keys() == {
        "channel",
        "onset_s",
        "offset_s",
    }
    assert emgstudio.read(path).simulated
    return path


def test_each_analysis_of_simulated_cycling(capsys, tmp_path):
    path, lateralis = simulated(capsys, tmp_path, "cycling"), ("--channel", "R Vastus lateral")
    rows = table(capsys, "fatigue", path, *lateralis, "--cycles", "Crank")
    assert list(rows[0])[:6] == [
        "channel",
        "measure",
        "intercept",
        "slope_per_s",
        "slope_low",
        "slope_high",
    ]
    assert [row["measure"] for row in rows] == ["mnf", "mdf", "rms", "dimitrov"] and float(
        rows[1]["slope_per_s"]
    ) == pytest.approx(-0.3, rel=0.1)
    assert float(
        table(capsys, "delay", path, "--channel", "R Vastus mediali", "--from", "R Vastus lateral")[
            0
        ]["mean_ms"]
    ) == pytest.approx(20, abs=3)
    assert table(capsys, "cycles", path, *lateralis)[20]["active_percent"] == "100"
    assert (
        float(
            table(capsys, "cocontraction", path, *lateralis, "--channel", "R Vastus mediali")[0][
                "falconer_winter_percent"
            ]
        )
        > 70
    )
    assert 70 < float(table(capsys, "spectrum", path, *lateralis)[0]["mdf_hz"]) < 100
    (row,) = table(capsys, "normalise", path, *lateralis, "--value", "360")
    assert float(row["mean_rms_percent"]) == pytest.approx(50, abs=5)
    assert (
        table(
            capsys, "normalise", path, *lateralis, "--reference", "peak", "--from", path, "--bursts"
        )[0]["reference"]
        == "trial peak (cycling.edf)"
    )
    assert (
        "next to nothing"
        in table(
            capsys,
            "denoise",
            path,
            *lateralis,
            "--set",
            "cancel=wiener",
            "--set",
            "reference=R Biceps femoris",
        )[0]["warnings"]
    )
    assert (
        len(table(capsys, "compress", path, *lateralis, "--sweep", "--save", tmp_path / "thin.h5"))
        == 8
    )
    assert (
        table(capsys, "compare", path, *lateralis, "--methods", "auto", "double")[0]["matched"]
        == "120"
    )
    assert len(table(capsys, "compare", "--methods", "auto", "tke", "--set", "cycles=10")) == 10


def test_classify_answers_in_one_table_and_its_model_can_be_applied(capsys, tmp_path):
    path, model = simulated(capsys, tmp_path, "gestures"), tmp_path / "hand.model.json"
    rows = table(capsys, "classify", path, "--save-model", model)
    assert [row["segmenter"] for row in rows] == [
        "labels",
        "mtd1",
        "mtd2",
        "mtd3",
        "mtd4",
        "consensus",
    ]
    assert all(float(row["accuracy"]) > 0.8 and 40 <= int(row["segments"]) <= 80 for row in rows)
    assert (
        np.mean(
            [
                row["label"] == row["suggested_label"]
                for row in table(capsys, "classify", path, "--model", model)
            ]
        )
        > 0.95
    )


def test_the_published_preset_goes_with_a_method(capsys, path):
    def found(*words):
        return table(capsys, "detect", path, "--method", "adaptive", *words)

    by_hand = ("--set", "window_ms=10", "--set", "share_percent=10", "--set", "fragment_percent=0")
    assert found("--preset", "published") == found(*by_hand) != found()
    assert len(found("--preset", "Published", "--set", "bridge_ms=0")) > 2 * len(found())
    status, _, errors = command(capsys, "detect", path, "--preset", "published")
    assert status and "auto has no published values" in errors
    save_preset("Published", Settings.named("tke"))
    assert table(capsys, "detect", path, "--preset", "published")[0]["method"] == "tke+double"


def test_compare_shows_the_published_forms_beside_the_defaults(capsys, path):
    asked = ("--methods", "auto", "tke", "--preset", "published")
    for source in (("--set", "cycles=5"), (path,)):
        rows = table(capsys, "compare", *source, *asked)
        names = {row["method"] for row in rows} | {row.get("other", "auto") for row in rows}
        assert names == {"auto", "tke+double", "tke+double:published"}


def test_classify_compares_the_segmenters_over_all_the_recordings(capsys, tmp_path):
    first, second = tmp_path / "first.edf", tmp_path / "second.edf"
    for seed, file in enumerate((first, second)):
        table(capsys, "simulate", "gestures", "--seed", seed, "--out", file)
    two = ("--channel", "Forearm 1", "--channel", "Forearm 4")
    alone = [table(capsys, "classify", file, *two) for file in (first, second)]
    *rows, last = table(capsys, "classify", first, *two, "--also", second)
    for row, *parts in zip(rows, *alone, strict=True):
        for column in ("segments", "labelled"):
            assert int(row[column]) == sum(int(part[column]) for part in parts)
        assert float(row["accuracy"]) > 2 * float(row["chance"])
    assert last == rows[0] | {"segmenter": "labels, all recordings"}


def test_eeg_prints_json(capsys, tmp_path):
    found = json.loads(
        command(
            capsys,
            "eeg",
            simulated(capsys, tmp_path, "eeg", ".csv"),
            "--eeg",
            "C3",
            "--emg",
            "R Flexor digitorum",
        )[1]
    )
    assert (found["movements"], found["erd_lead_s"], found["coherence_peak_hz"]) == (
        60,
        pytest.approx(1, abs=0.2),
        pytest.approx(20, abs=2),
    )
    assert found["erd_percent"] < -40 and 0 < found["coherence_limit"] < 0.02


@needs_shared
@pytest.mark.parametrize(("name", "count"), [("biceps-bursts.h5", 9), ("biceps-fatigue.h5", 30)])
def test_the_real_contractions_are_counted(capsys, name, count):
    assert len(table(capsys, "detect", real(f"opensignals-h5/{name}"))) == count


def test_no_output_replaces_a_review_or_any_file_of_the_recording(capsys, path, tmp_path):
    opened = open_detected(path)
    opened.store.save(opened.saved())
    made_files.brainvision(header := tmp_path / "data.vhdr")
    before = {file: file.read_bytes() for file in tmp_path.iterdir()}
    for words in (
        ("detect", path, "--out", opened.store.path),
        ("fatigue", opened.store.path, "--out", path),
        ("agree", opened.store.path, opened.store.path, "--out", path),
        ("detect", header, "--out", tmp_path / "data.eeg"),
        ("compress", path, "--add", header, "--save", tmp_path / "data.eeg"),
        ("classify", header, "--also", path, "--save-model", path),
    ):
        status, _, err = command(capsys, *words, "--overwrite")
        assert status == 1 and "Choose another name" in err, words
    assert {file: file.read_bytes() for file in tmp_path.iterdir()} == before


def test_an_added_recording_is_given_its_own_rate(capsys, path, tmp_path):
    np.savetxt(bare := tmp_path / "bare.txt", emg(rate_hz=2000))
    assert "--add-rate" in command(capsys, "detect", path, "--add", bare)[2]
    rows = table(capsys, "detect", path, "--add", bare, "--add-rate", 2000, "--channel", "ch1")
    np.testing.assert_allclose([float(row["onset_s"]) for row in rows], [1, 3, 5], atol=0.01)


def test_normalise_takes_no_task_for_an_mvc_in_silence(capsys, path, tmp_path):
    status, out, err = command(capsys, "normalise", path, "--reference", "mvc", "--bursts")
    assert (status, rows_of(out)[0]["reference"]) == (0, "peak of this task") and "no MVC" in err
    command(capsys, "export", path, "--format", "edf", "--out", copy := tmp_path / "mvc.edf")
    status, _, err = command(capsys, "normalise", path, "--from", copy)
    assert status and "same signal" in err
    weak = write_csv(tmp_path / "weak.csv", Biceps=emg(strength=40, seed=2))
    for words in ((), ("--bursts",)):
        assert "well over 100% MVC" in command(capsys, "normalise", path, "--from", weak, *words)[2]
