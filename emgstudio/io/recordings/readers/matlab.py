"""MATLAB files up to version 7. Version 7.3 is HDF5."""

import math

from emgstudio.core.foundation.deferred_scipy import scipy
from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import tr
from emgstudio.io.recordings.arrays.mat_elements import checked_objects
from emgstudio.io.recordings.arrays.named_arrays import signals_from
from emgstudio.io.recordings.source.reader import READERS, Reader, Signal, Source
from emgstudio.io.storage import limits


def _recognises(source: Source) -> bool:
    head = source.head
    if head[124:128] in (b"\0\x01IM", b"\x01\0MI"):
        return True
    # Version 4 has no signature, only a small type code.
    return source.suffix == ".mat" and head[1:4] == b"\0\0\0" and head[0] <= 52


def _read(source: Source) -> list[Signal]:
    objects = 0
    if source.head[126:128] in (b"IM", b"MI"):
        objects = checked_objects(source.path, "<" if source.head[126:128] == b"IM" else ">")
    if not objects:  # which have no shape, so that SciPy cannot list them
        shapes = [shape for _, shape, _ in scipy.io.whosmat(source.path, appendmat=False)]
        limits.check("samples", sum(math.prod(map(int, shape)) for shape in shapes))
    loaded = scipy.io.loadmat(source.path, appendmat=False, simplify_cells=True)
    variables = {
        name: value
        for name, value in loaded.items()
        if not name.startswith("__") and not isinstance(value, scipy.io.matlab.MatlabOpaque)
    }
    if not objects:
        return signals_from(variables, source)
    text = tr(
        "It holds MATLAB objects, such as tables or timeseries, which only MATLAB can read. Save "
        "their samples as plain arrays."
    )
    source.tell(text)
    try:
        return signals_from(variables, source)
    except ReadError as error:
        raise ReadError(f"{error} {text}") from None


READERS.add(Reader("MATLAB", 10, (".mat",), _recognises, _read))
