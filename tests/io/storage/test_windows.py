"""Windows's rules for names, paths and encodings, as far as another system can act them out."""

import ast
import errno
import io
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import ROOT, command, emg, open_detected, rows_of, write_csv

from emgstudio.cli.main import main
from emgstudio.core.foundation.errors import WriteError
from emgstudio.io.batch.plan import Batch
from emgstudio.io.batch.running import run_batch
from emgstudio.io.exports.export import EXPORTS, Job, export
from emgstudio.io.exports.overwriting import check_target
from emgstudio.io.reviews import places
from emgstudio.io.storage import file_names
from emgstudio.io.storage.safe_text import for_file_name

DEVICES = {
    "CON",
    "PRN",
    "AUX",
    "NUL",
    *(f"{p}{n}" for p in ("COM", "LPT") for n in "0123456789¹²³"),
}


def is_allowed(name):
    return (
        0 < len(name.encode()) <= 255
        and name[-1] not in ". "
        and not any(c in '<>:"/\\|?*' or c < " " for c in name)
        and name.partition(".")[0].rstrip().upper() not in DEVICES
    )


@pytest.fixture
def windows(monkeypatch):
    """No folder is replaced, and long paths need a prefix, for which a second slash stands."""
    if sys.platform == "win32":
        return

    def limited(real):
        def call(*arguments, **options):
            for path in (str(a) for a in arguments[:2] if isinstance(a, str | Path)):
                if len(path) > 259 and not path.startswith("//"):
                    raise FileNotFoundError(errno.ENOENT, "too long", path)
            if real.__name__ == "replace" and Path(arguments[1]).is_dir():
                raise PermissionError(errno.EACCES, "is a folder")
            return real(*arguments, **options)

        return call

    def extended(path, room):
        return f"/{path}" if len(path) + room > 247 and not path.startswith("//") else path

    monkeypatch.setattr(file_names, "SYSTEM", "win32")
    monkeypatch.setattr(file_names, "extended", extended)
    for module, name in ((io, "open"), *((os, n) for n in ("stat", "replace", "mkdir", "scandir"))):
        monkeypatch.setattr(module, name, limited(getattr(module, name)))


def labelled(path, label, **options):
    opened = open_detected(path, **options)
    opened.review.annotate([opened.review.state.tracks[0].bursts[0].id], label=label)
    return opened


def label_in(path, **options):
    return open_detected(path, **options).review.state.tracks[0].bursts[0].label


@given(
    st.text(max_size=300) | st.sampled_from(sorted(DEVICES)).map(lambda name: f"{name.lower()}. ")
)
def test_any_text_makes_a_name_that_is_allowed(text):
    assert is_allowed(for_file_name(text)) and is_allowed(f"{for_file_name(text)}.csv")


def test_names_that_were_allowed_are_as_they_were(tmp_path):
    texts = ("Tíbial ant.", "nul", "COM²", "console", "筋" * 30, "?")
    names = ["Tíbial_ant", "_nul", "_COM²", "console", "筋" * 26, "unnamed"]
    assert list(map(for_file_name, texts)) == names
    assert places.beside(tmp_path / "a b.edf", "Ana").name == "a b.edf.Ana.review.json"
    assert places.beside(tmp_path / ("a" * 243)).name == "a" * 243 + ".review.json"


@pytest.mark.parametrize("name", ["NUL", "con.csv", "Com1 .a.b", "9:30.csv", "a?.csv", "a.", "a "])
def test_a_typed_name_is_refused_only_where_it_would_go_wrong(tmp_path, name, request):
    if sys.platform != "win32":
        check_target(tmp_path / name, True)
    request.getfixturevalue("windows")
    for path in (tmp_path / name, tmp_path / name / "inner.csv"):
        with pytest.raises(WriteError, match="Windows does not allow"):
            check_target(path, True)
    with pytest.raises(WriteError, match="Windows does not allow"):
        run_batch(Batch(tmp_path, tmp_path / name), lambda share: None)


def test_a_typed_name_may_be_long_but_not_too_long(tmp_path, capsys):
    words = "detect", write_csv(tmp_path / "a.csv"), "--out"
    assert not command(capsys, *words, tmp_path / ("a." + "b" * 253))[0]
    assert "too long" in command(capsys, *words, tmp_path / ("b" * 256))[2]


def test_a_review_is_protected_in_any_letter_case(tmp_path):
    (tmp_path / "A.CSV.REVIEW.JSON").touch()
    with pytest.raises(WriteError, match="review"):
        check_target(tmp_path / "A.CSV.REVIEW.JSON", True)


def test_raters_whose_names_differ_in_case_have_a_file_each(tmp_path):
    path, raters = write_csv(tmp_path / "a.csv"), ("Ana", "ana", "ANA")
    for rater in raters:
        opened = labelled(path, rater, rater=rater)
        opened.store.save(opened.saved())
    assert len({review.name.casefold() for review in places.reviews_in(tmp_path)}) == 3
    (tmp_path / "a.csv.Ana.review.json").unlink()
    assert [label_in(path, rater=rater) for rater in raters] == ["", "ana", "ANA"]


@pytest.mark.parametrize("rater", ["", "é" * 60])
def test_recordings_with_the_longest_names_keep_their_reviews_and_copies(tmp_path, rater):
    paths = [write_csv(tmp_path / f"{'a' * 250}{n}.csv", Biceps=emg(seed=n)) for n in (1, 2)]
    for path in paths:
        windows = [labelled(path, text, rater=rater) for text in (path.name[-5], "other")]
        notices = [window.store.save(window.saved()) for window in windows]
        assert notices[0] is None and "another window" in notices[1]
        assert places.copies_of(windows[0].store.path) == [windows[1].store.path]
        assert places.backup_of(windows[0].store.path).is_file()
    assert [label_in(path, rater=rater) for path in paths] == ["1", "2"]
    assert all(is_allowed(path.name) for path in tmp_path.iterdir())


@pytest.mark.parametrize(
    ("start", "prefixed"),
    [("C:\\", "\\\\?\\C:\\"), ("\\\\nas\\emg\\", "\\\\?\\UNC\\nas\\emg\\"), ("\\\\?\\C:\\",) * 2],
)
def test_only_a_long_path_gets_the_prefix(start, prefixed):
    assert file_names.extended(f"{start}a.csv") == f"{start}a.csv"
    assert file_names.extended(f"{start}a", room=250) == f"{prefixed}a"
    assert file_names.extended(start + "a" * 250) == prefixed + "a" * 250


def test_what_is_written_beside_a_deep_recording_may_pass_260_characters(tmp_path, windows):
    (folder := tmp_path / ("d" * (240 - len(str(tmp_path))))).mkdir()
    path = write_csv(folder / "a.csv", **{"m" * 99: emg()})
    first, second = (labelled(path, text * 99, rater="r" * 40) for text in "xy")
    assert first.store.save(first.saved()) is None
    assert "another window" in second.store.save(second.saved())
    assert label_in(path, rater="r" * 40) == "x" * 99
    runs = [run_batch(Batch(folder, folder / "emg-results"), lambda share: None) for _ in "12"]
    assert [(len(run.files), run.resumed) for run in runs] == [(1, 0), (1, 1)]
    for form in EXPORTS:
        target = folder / f"{form.name * 9}{form.suffix}"
        export(Job(first.now), form.name, target)
        with pytest.raises(WriteError, match="already"):
            export(Job(first.now), form.name, target)


@pytest.mark.parametrize("form", ["segments", "bids"])
def test_an_empty_folder_takes_an_export_whose_names_are_all_allowed(tmp_path, windows, form):
    opened = labelled(write_csv(tmp_path / "a.csv", CON=emg(), con_=emg(seed=1)), 'a:b?"/. ')
    (out := tmp_path / "out").mkdir()
    export(Job(opened.now), form, out)
    names = [path.name for path in out.rglob("*")]
    assert all(map(is_allowed, names)) and len({name.casefold() for name in names}) >= 8


def test_a_recording_on_another_drive_is_named_in_full(tmp_path, monkeypatch):
    def across_drives(*paths):
        raise ValueError("path is on mount 'D:', start on mount 'C:'")

    opened = labelled(write_csv(tmp_path / "a.csv"), "mine")
    (tmp_path / "other").mkdir()
    monkeypatch.setattr(os.path, "relpath", across_drives)
    opened.store.save_as(review := tmp_path / "other" / "b.review.json", opened.saved())
    monkeypatch.undo()
    assert label_in(review) == "mine"


@pytest.mark.parametrize("encoding", ["cp1252", "cp437"])
def test_a_redirected_table_is_utf_8_whatever_the_code_page(tmp_path, encoding):
    path = write_csv(tmp_path / "a.csv", NAME=emg())
    path.write_bytes(path.read_bytes().replace(b"NAME", "Bíceps 筋".encode()))
    done = subprocess.run(
        [sys.executable, "-X", "warn_default_encoding", "-m", "emgstudio", "detect", path],
        env=os.environ | {"PYTHONIOENCODING": encoding},
        capture_output=True,
        check=True,
    )
    assert [row["channel"] for row in rows_of(done.stdout.decode())] == ["Bíceps 筋"] * 3
    assert not re.search(rb"emgstudio[/\\][\w/\\]+\.py:\d+: EncodingWarning", done.stderr)


@pytest.mark.parametrize("words", [["methods"], ["info", "a.csv"], ["detect", "a.csv"]])
def test_a_console_that_lacks_a_letter_still_gets_the_rest(tmp_path, monkeypatch, words):
    class Console(io.BytesIO):
        def isatty(self):
            return True

    monkeypatch.chdir(tmp_path)
    path = write_csv(tmp_path / "a.csv", NAME=emg())
    path.write_bytes(path.read_bytes().replace(b"NAME", "筋".encode()))
    for name in ("stderr", "stdout"):
        monkeypatch.setattr(sys, name, io.TextIOWrapper(screen := Console(), "cp437"))
    assert main(words) == 0 and screen.getvalue().count(b"\n") >= 2


def test_a_pipe_that_was_closed_as_windows_reports_it(tmp_path, monkeypatch):
    class Closed(io.FileIO):
        broken = True

        def write(self, data):
            if self.broken:
                raise OSError(errno.EINVAL, "Invalid argument")
            return len(data)

    pipe = Closed(tmp_path / "pipe", "w")
    with io.TextIOWrapper(io.BufferedWriter(pipe), "cp1252") as stream:
        monkeypatch.setattr(sys, "stdout", stream)
        assert main(["methods"]) == 0
        pipe.broken = False


def test_all_text_that_is_opened_states_its_encoding():
    def is_unstated(call):
        name = getattr(call.func, "attr", getattr(call.func, "id", ""))
        owner = ast.unparse(call.func).rpartition(".")[0]
        if name in ("read_text", "write_text"):
            is_text = isinstance(call.func, ast.Attribute)
        else:
            modes = [a.value for a in call.args if isinstance(a, ast.Constant)]
            # Qt's objects and ours have an "open" too, which takes something else.
            is_other = owner in ("os", "archive", "self._source")
            is_file = name == "open" and not is_other and (modes or not call.args)
            is_text = name == "TextIOWrapper" or (is_file and "b" not in "".join(map(str, modes)))
        return is_text and "encoding" not in [keyword.arg for keyword in call.keywords]

    assert not [
        f"{path.name}:{node.lineno}"
        for path in (*(ROOT / "emgstudio").rglob("*.py"), *(ROOT / "packaging").glob("*.py"))
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.Call) and is_unstated(node)
    ]


def test_a_recording_may_itself_lie_past_260_characters(tmp_path, windows):
    path = tmp_path / ("d" * 250) / "a.csv"
    file_names.reachable(path.parent).mkdir()
    write_csv(tmp_path / "a.csv").replace(file_names.reachable(path))
    opened = labelled(path, "mine")
    assert opened.store.save(opened.saved()) is None and label_in(path) == "mine"
