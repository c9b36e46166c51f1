import struct
import tracemalloc
import zipfile
import zlib

import h5py
import made_files
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import write_csv

import emgstudio
from emgstudio.core.foundation.errors import Cancelled, ReadError
from emgstudio.io.recordings.reading import read_recording

CHANGES = st.lists(
    st.tuples(
        st.integers(0, 1400),
        st.integers(0, 6),
        st.sampled_from(
            [b"", b"\0", b"\xff\xff", b"9999999", b"-1", b",", b"\n", b'"', b"1e308", b" ", b"x"]
        ),
    ),
    max_size=5,
)


def refused(path, words, **answers):
    with pytest.raises(ReadError, match=words) as caught:
        emgstudio.read(path, **answers)
    assert path.name in str(caught.value) and "\n" not in str(caught.value)


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("a.csv", b"", "empty"),
        (
            "a.txt",
            b"Terms of use\nVersion 3 June 2007\n"
            + (b"1 2 3 4\n" + b"some more words here\n" * 30) * 3,
            "no table of numbers",
        ),
        ("a.csv", b"\n \n", "empty"),
        ("a.txt", b"Dear colleague,\nsee the file.\n", "no table of numbers"),
        ("a.csv", b"time,emg\n", "no table of numbers"),
        ("a.edf", bytes(range(256)), "not EDF"),
        ("a.bin", bytes(range(256)), "not one that"),
        ("a.csv", b"time\n" + b"".join(b"0.00%d\n" % n for n in range(9)), "no column of samples"),
        ("a.csv", b"time (s),a\n0,1\n0.001,2\n0.002,1\n0.003,5\n90000000,3\n", "gap"),
        ("a.edf", b"0       " + b" " * 300, "damaged or cut short"),
    ],
)
def test_the_message_names_the_cause(tmp_path, name, content, words):
    (tmp_path / name).write_bytes(content)
    refused(tmp_path / name, words)


def test_a_missing_file_and_a_folder(tmp_path):
    refused(tmp_path / "gone.edf", "no such file")
    refused(tmp_path, "folder")


@pytest.mark.parametrize("name", ["../data.eeg", "/etc/passwd", "C:\\data.eeg", "link.eeg"])
def test_a_header_cannot_refer_outside_its_folder(tmp_path, name):
    (tmp_path / "in").mkdir()
    (tmp_path / "data.eeg").write_bytes(bytes(800))
    (tmp_path / "in" / "link.eeg").symlink_to(tmp_path / "data.eeg")
    made_files.brainvision(tmp_path / "in" / "a.vhdr", data_file=name)
    refused(tmp_path / "in" / "a.vhdr", "outside its folder")


def test_hdf5_cannot_reach_other_files(tmp_path):
    made_files.hdf5(tmp_path / "other.h5")
    with h5py.File(tmp_path / "link.h5", "w") as file:
        file["emg"] = h5py.ExternalLink(tmp_path / "other.h5", "session/Biceps")
    refused(tmp_path / "link.h5", "no array of samples")
    with h5py.File(tmp_path / "raw.h5", "w") as file:
        file.create_dataset("emg", (99,), "u1", external=[(str(tmp_path / "other.h5"), 0, 99)])
    refused(tmp_path / "raw.h5", "outside its folder")


def test_pickled_arrays_are_never_loaded(tmp_path):
    np.save(tmp_path / "a.npy", np.array([{"emg": 1}], object))
    refused(tmp_path / "a.npy", "never loaded")


def huge_hdf5(path):
    with h5py.File(path, "w") as file:
        file.create_dataset("emg", (10**11,), "f8", chunks=(1000,))


def looping_hdf5(path):
    with h5py.File(path, "w") as file:
        group = file.create_group("a")
        group["again"] = group


def huge_npy(path):
    with path.open("wb") as file:
        np.lib.format.write_array_header_1_0(
            file, {"descr": "<f8", "fortran_order": False, "shape": (10**11,)}
        )


def zip_bomb(path):
    with (
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive,
        archive.open("xl/workbook.xml", "w") as member,
    ):
        for _ in range(120):
            member.write(bytes(1 << 20))


def huge_mat(path):
    packed = zlib.compress(struct.pack("<II", 14, 4_000_000_000))
    path.write_bytes(
        b"MATLAB 5.0".ljust(124) + b"\0\x01IM" + (struct.pack("<II", 15, len(packed)) + packed) * 3
    )


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (huge_hdf5, "limit"),
        (looping_hdf5, "nesting"),
        (huge_npy, "limit"),
        (zip_bomb, "500 times"),
        (huge_mat, "unpacked"),
        (lambda path: path.write_text(("1," * 50_000 + "\n") * 3), "channels"),
        (lambda path: path.write_text("x" * 9_000_000), "header"),
    ],
)
def test_input_beyond_a_limit_is_refused_before_it_is_allocated(tmp_path, make, words):
    make(tmp_path / "big")
    tracemalloc.start()
    refused(tmp_path / "big", words, rate_hz=1000)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 100e6


@pytest.fixture(scope="module", params=["csv", "edf", "c3d", "vhdr", "hea", "npz"])
def sound(request, tmp_path_factory):
    path = tmp_path_factory.mktemp("damaged") / "file"
    made_files.WRITERS.get(request.param, write_csv)(path)
    return path, path.read_bytes()[:30_000]


@settings(max_examples=80)
@given(changes=CHANGES, kept=st.floats(0, 2))
@pytest.mark.filterwarnings("ignore::UserWarning")
def test_damaged_files_load_or_are_explained(sound, changes, kept):
    path, data = sound[0], bytearray(sound[1])
    for at, length, patch in changes:
        at %= len(data)
        data[at : at + (length if data[:1] not in b"0\x02" else len(patch))] = patch
    path.write_bytes(data[: round(kept * len(data))])
    try:
        recording = emgstudio.read(path, 1000)
    except ReadError as error:
        assert str(error).startswith("Cannot open file. ") and "\n" not in str(error)
    else:
        assert sum(channel.samples.size for channel in recording.channels) < 5_000_000
        assert all(
            channel.rate_hz > 0 and not np.isinf(channel.samples).any()
            for channel in recording.channels
        )


def test_reading_reports_progress_and_can_be_cancelled(tmp_path, monkeypatch):
    monkeypatch.setattr("emgstudio.io.recordings.text.decoding.BLOCK_BYTES", 20_000)
    path, shares = write_csv(tmp_path / "a.csv"), []
    read_recording(path, progress=shares.append)
    assert len(shares) > 5 and shares == sorted(shares) and shares[-1] == 1

    def cancel(share):
        raise Cancelled

    with pytest.raises(Cancelled):
        read_recording(path, progress=cancel)
