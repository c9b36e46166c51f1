"""A small recording in each binary format, written by another library or by its rules."""

import struct

import c3d
import edfio
import h5py
import numpy as np
import openpyxl
from scipy import io
from support import emg

SAMPLES = np.round([emg([(0.5, 1)], 2, seed=seed) for seed in (1, 2)])
NAMES = ["Biceps", "Triceps"]


def edf(path, signal=edfio.EdfSignal, container=edfio.Edf):
    signals = [
        signal(x, 1000, label=name, physical_dimension="uV")
        for name, x in zip(NAMES, SAMPLES, strict=True)
    ]
    patient = edfio.Patient(name="Surname_Given")
    container(signals, patient=patient, annotations=[edfio.EdfAnnotation(0.5, None, "go")]).write(
        path
    )


def bdf(path):
    edf(path, edfio.BdfSignal, edfio.Bdf)


def c3d_file(path):
    writer = c3d.Writer(point_rate=100, analog_rate=1000)
    writer.add_frames(
        [(np.zeros((1, 5), np.float32), SAMPLES[:, n : n + 10] / 1000) for n in range(0, 2000, 10)]
    )
    writer.set_point_labels(["toe"])
    writer.set_analog_labels(NAMES)
    writer.analog_group.add_str("UNITS", "", "mVmV", 2, 2)
    writer.set_start_frame(101)
    writer.header.encode_events([(1.5, "go")])
    with path.open("wb") as file:
        writer.write(file)


def matlab(path):
    trial = {"data": SAMPLES.T, "Fs": 1000, "labels": np.array(NAMES, object), "units": "uV"}
    io.savemat(path, {"trial": trial}, appendmat=False, do_compression=True)


def matlab_73(path):
    def chars(group, name, text):
        made = group.create_dataset(name, data=np.array([[ord(c)] for c in text], np.uint16))
        made.attrs["MATLAB_class"] = np.bytes_("char")
        return made.ref

    with h5py.File(path, "w", userblock_size=512) as file:
        for name, value in (("data", SAMPLES), ("fs", [[1000.0]])):
            file.create_dataset(name, data=value).attrs["MATLAB_class"] = np.bytes_("double")
        store = file.create_group("#refs#")
        file.create_dataset(
            "labels", data=[[chars(store, name, name)] for name in NAMES], dtype=h5py.ref_dtype
        )
        chars(file, "unit", "uV")
    with path.open("r+b") as file:
        file.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\x02IM")


def hdf5(path):
    with h5py.File(path, "w") as file:
        file.attrs["sampling_rate"] = 1000
        for name, samples in zip(NAMES, SAMPLES, strict=True):
            file.create_dataset(f"session/{name}", data=samples / 1e6).attrs["units"] = "V"


def numpy_archive(path):
    with path.open("wb") as file:
        np.savez(file, emg=SAMPLES, time=np.arange(2000) / 1000, channel_names=NAMES, unit="uV")


def workbook(path):
    book = openpyxl.Workbook()
    book.active.append(["Notes on the visit"])
    sheet = book.create_sheet("data")
    for row in (
        ["Trial 1"],
        [],
        ["Time (s)", *(f"{name} (uV)" for name in NAMES)],
        *np.c_[np.arange(2000) / 1000, SAMPLES.T].tolist(),
    ):
        sheet.append(row)
    book.save(path)


def brainvision(path, orientation="MULTIPLEXED", data_file="data.eeg"):
    path.write_text(
        "Brain Vision Data Exchange Header File Version 1.0\n[Common "
        f"Infos]\nDataFile={data_file}\nMarkerFile=data.vmrk\n"
        f"DataFormat=BINARY\nDataOrientation={orientation}\nNumberOfChannels=2\nSamplingInterval=1000\n"
        "[Binary Infos]\nBinaryFormat=INT_16\n[Channel "
        "Infos]\nCh1=Biceps,,0.5\nCh2=Triceps,,0.0005,mV\n"
    )
    (path.parent / "data.vmrk").write_text(
        "Brain Vision Data Exchange Marker File\n[Marker Infos]\nMk1=Stimulus,go,501,1,0\n"
    )
    (2 * (SAMPLES.T if orientation == "MULTIPLEXED" else SAMPLES)).astype("<i2").tofile(
        path.parent / "data.eeg"
    )


def wfdb(path, stored=16):
    lines = [f"data.dat {stored} 1000(10)/mV 12 0 0 0 0 {name}" for name in NAMES]
    path.write_text("\n".join(["# a comment", "data 2 1000 2000", *lines]) + "\n")
    first, second = (SAMPLES + 10).astype(np.int64)
    if stored == 212:
        data = np.c_[first & 255, (first >> 8 & 15) | (second >> 8 & 15) << 4, second & 255].astype(
            "u1"
        )
    else:
        data = np.c_[first, second].astype("<i2")
    data.tofile(path.parent / "data.dat")


def xdf(path):
    def chunk(tag, content):
        return b"\x04" + struct.pack("<IH", len(content) + 2, tag) + content

    def stream(number, xml, count, samples):
        mark = struct.pack("<I", number)
        return chunk(2, mark + f"<info>{xml}</info>".encode()) + chunk(
            3, mark + b"\x04" + struct.pack("<I", count) + samples
        )

    channels = "".join(
        f"<channel><label>{name}</label><unit>microvolts</unit></channel>" for name in NAMES
    )
    tags = ("name", "type", "channel_count", "nominal_srate", "channel_format")
    described = "".join(f"<{tag}>{{}}</{tag}>" for tag in tags)
    rows = b"".join(
        b"\x08" + struct.pack("<d2f", 50 + n / 1000, *row) for n, row in enumerate(SAMPLES.T)
    )
    path.write_bytes(
        b"XDF:"
        + chunk(1, b"<info><version>1.0</version></info>")
        + stream(
            1,
            described.format("Amp", "EMG", 2, 1000, "float32")
            + f"<desc><channels>{channels}</channels></desc>",
            2000,
            rows,
        )
        + stream(
            2,
            described.format("Cues", "Markers", 1, 0, "string"),
            1,
            b"\x08" + struct.pack("<d", 50.5) + b"\x01\x02go",
        )
    )


def wav(path):
    io.wavfile.write(path, 1000, SAMPLES.T.astype(np.int16))


WRITERS = {
    "edf": edf,
    "bdf": bdf,
    "c3d": c3d_file,
    "mat": matlab,
    "mat73": matlab_73,
    "h5": hdf5,
    "npz": numpy_archive,
    "xlsx": workbook,
    "vhdr": brainvision,
    "vectorized": lambda path: brainvision(path, "VECTORIZED"),
    "hea": wfdb,
    "212": lambda path: wfdb(path, 212),
    "xdf": xdf,
    "wav": wav,
}
