"""Excel workbooks and NumPy files."""

import csv
import datetime
import io
import math
import zipfile
from typing import IO, Any

import numpy as np

from emgstudio.core.errors import ReadError
from emgstudio.core.text import tr
from emgstudio.io import limits
from emgstudio.io.arrays import signals_from
from emgstudio.io.reader import READERS, Reader, Signal, Source
from emgstudio.io.text.table import read_table

NPY_SIGNATURE = b"\x93NUMPY"
MOST_EXPANSION = 500  # tables of numbers pack about tenfold


def _members(source: Source) -> list[str]:
    if not source.head.startswith(b"PK\x03\x04") or not zipfile.is_zipfile(source.path):
        return []
    with zipfile.ZipFile(source.path) as archive:
        expanded = sum(member.file_size for member in archive.infolist())
        limits.check("expanded", expanded)
        if expanded > max(100_000_000, MOST_EXPANSION * source.path.stat().st_size):
            raise ReadError(tr("It unpacks to over 500 times its size, as no recording does."))
        return archive.namelist()


def _cell(value: Any) -> Any:
    if isinstance(value, datetime.datetime | datetime.time):
        return value.strftime("%H:%M:%S.%f")
    if isinstance(value, datetime.timedelta):
        return value.total_seconds()
    return " ".join(value.split()) if isinstance(value, str) else value


def _read_workbook(source: Source) -> list[Signal]:
    """The sheet with the most numbers goes through the parser of text tables."""
    import openpyxl

    tables: dict[str, bytes] = {}
    with source.path.open("rb") as file:
        for sheet in openpyxl.load_workbook(file, read_only=True, data_only=True).worksheets:
            stated_rows, text = sheet.max_row or 1, io.StringIO()
            sheet.reset_dimensions()  # some writers state them wrongly
            writer = csv.writer(text, delimiter="\t", lineterminator="\n")
            for number, row in enumerate(sheet.iter_rows(values_only=True), 1):
                limits.check("channels", len(row) / 2)
                limits.check("items", number / 20)
                writer.writerow(map(_cell, row))
                if number % 2000 == 0:
                    source.progress(min(1, number / stated_rows))
            if text.getvalue().strip():
                tables[sheet.title] = text.getvalue().encode()
    if not tables:
        raise ReadError(tr("It holds no samples."))
    title = max(tables, key=lambda name: sum(map(tables[name].count, b"0123456789")))
    if len(tables) > 1:
        source.tell(tr('Of its sheets, "{name}" has the most numbers and was read.', name=title))
    signals = read_table(io.BytesIO(tables[title]), len(tables[title]), source)
    source.format = "Excel" if source.format == "Excel" else f"{source.format} (Excel)"
    return signals


def _array(file: IO[bytes], size: int, name: str, source: Source) -> np.ndarray | None:
    first = np.lib.format.read_magic(file) == (1, 0)
    read_header = (
        np.lib.format.read_array_header_1_0 if first else np.lib.format.read_array_header_2_0
    )
    shape, _, dtype = read_header(file)
    if dtype.hasobject:
        source.tell(tr('"{name}" holds Python objects, which are never loaded.', name=name))
        return None
    limits.check("samples", math.prod(shape))
    if math.prod(shape) * dtype.itemsize > size:
        raise ReadError(tr("Its file of samples is cut short."))
    file.seek(0)
    return np.lib.format.read_array(file, allow_pickle=False)


def _read_numpy(source: Source) -> list[Signal]:
    arrays = {}
    if source.head.startswith(NPY_SIGNATURE):
        with source.path.open("rb") as file:
            arrays["data"] = _array(file, source.path.stat().st_size, source.path.stem, source)
    else:
        with zipfile.ZipFile(source.path) as archive:
            for member in archive.infolist():
                with archive.open(member) as packed:
                    name = member.filename.removesuffix(".npy")
                    arrays[name] = _array(packed, member.file_size, name, source)
    if all(array is None for array in arrays.values()):
        raise ReadError(" ".join(source.notices))
    return signals_from(arrays, source)


def _is_numpy(source: Source) -> bool:
    members = _members(source)
    packed = bool(members) and all(name.endswith(".npy") for name in members)
    return packed or source.head.startswith(NPY_SIGNATURE)


READERS.add(
    Reader("Excel", 40, (".xlsx",), lambda s: "xl/workbook.xml" in _members(s), _read_workbook)
)
READERS.add(Reader("NumPy", 40, (".npy", ".npz"), _is_numpy, _read_numpy))
