"""NumPy files, plain and zipped."""

import math
import zipfile
from typing import IO

import numpy as np

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import tr
from emgstudio.io.recordings.arrays.named_arrays import signals_from
from emgstudio.io.recordings.source.reader import READERS, Reader, Signal, Source
from emgstudio.io.recordings.source.zipped import zip_members
from emgstudio.io.storage import limits

NPY_SIGNATURE = b"\x93NUMPY"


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
    members = zip_members(source)
    packed = bool(members) and all(name.endswith(".npy") for name in members)
    return packed or source.head.startswith(NPY_SIGNATURE)


READERS.add(Reader("NumPy", 40, (".npy", ".npz"), _is_numpy, _read_numpy))
