"""HDF5: OpenSignals, MATLAB 7.3, our own exports, and any other file of named arrays."""

from typing import Any

import numpy as np

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import tr
from emgstudio.io.recordings.arrays import variable_rate_file
from emgstudio.io.recordings.arrays.named_arrays import signals_from
from emgstudio.io.recordings.arrays.variables import WithAttributes
from emgstudio.io.recordings.source import opensignals_sensors
from emgstudio.io.recordings.source.reader import READERS, Reader, Signal, Source
from emgstudio.io.storage import limits

SIGNATURE = b"\x89HDF\r\n\x1a\n"


def _recognises(source: Source) -> bool:
    return any(source.head[at : at + 8] == SIGNATURE for at in (0, 512, 1024, 2048, 4096))


class _Walk:
    """Loads a file as nested dicts, within the limits and without leaving the file."""

    def __init__(self, file: Any, source: Source) -> None:
        self._file, self._source = file, source
        self._items = self._samples = self._bytes = 0

    def group(self, group: Any, depth: int = 0) -> dict[str, Any]:
        import h5py

        limits.check("nesting", depth)
        tree = self._attributes(group)
        for name in group:
            if name.startswith("#"):  # MATLAB's store of what cells refer to
                continue
            if not isinstance(group.get(name, getlink=True), h5py.HardLink):
                self._source.tell(tr('"{name}" is a link, and was not followed.', name=name))
                continue
            item = group[name]
            tree[name] = self._item(item, depth + 1)
            if isinstance(item, h5py.Dataset) and (attributes := self._attributes(item)):
                tree[name] = WithAttributes(tree[name], attributes)
        return tree

    def _attributes(self, item: Any) -> dict[str, Any]:
        return {
            k: item.attrs[k]
            for k in item.attrs
            if not k.startswith(("MATLAB_", "H5", "DIMENSION", "REFERENCE"))
        }

    def _item(self, item: Any, depth: int) -> Any:
        import h5py

        self._items += 1
        limits.check("items", self._items)
        limits.check("nesting", depth)
        if isinstance(item, h5py.Group):
            return self.group(item, depth)
        if not isinstance(item, h5py.Dataset) or not item.size or "MATLAB_empty" in item.attrs:
            return None
        if item.external or item.is_virtual:
            raise ReadError(
                tr('It refers to "{name}", which is outside its folder.', name=item.name)
            )
        self._samples += item.size
        self._bytes += item.size * item.dtype.itemsize
        limits.check("samples", self._samples)
        limits.check("expanded", self._bytes)
        if item.size > 1_000_000 and not item.id.get_storage_size():
            raise ReadError(
                tr('"{name}" is declared, but its values were never written.', name=item.name)
            )
        self._source.progress(0.0)
        value = item[()]
        if h5py.check_ref_dtype(item.dtype):
            cells = [self._item(self._file[reference], depth + 1) for reference in np.ravel(value)]
            return [
                cell[0] if isinstance(cell, list) and len(cell) == 1 else cell for cell in cells
            ]
        if item.attrs.get("MATLAB_class") in (b"char", "char"):
            return [
                row.astype("<u2").tobytes().decode("utf-16-le", "replace")
                for row in np.atleast_2d(value).T
            ]
        return value.T if "MATLAB_class" in item.attrs else value


def _text(value: Any) -> str:
    return value.decode(errors="replace") if isinstance(value, bytes) else str(value)


def _opensignals(devices: dict[str, dict[str, Any]], source: Source) -> list[Signal]:
    signals = []
    for address, device in devices.items():
        prefix = f"{address}: " if len(devices) > 1 else ""
        names = sorted(
            (n for n in device["raw"] if n.startswith("channel_")), key=lambda n: int(n[8:])
        )
        bits = np.ravel(device["resolution"])
        bits = np.broadcast_to(bits[-len(names) :], len(names))
        for name, resolution in zip(names, bits.tolist(), strict=True):
            item = device["raw"][name]
            counts, attributes = (
                (item.value, item.attributes) if isinstance(item, WithAttributes) else (item, {})
            )
            sensor = _text(attributes.get("sensor", ""))
            unit, convert = opensignals_sensors.calibration(
                _text(device.get("device", "")), sensor, resolution, source
            )
            samples = np.ravel([] if counts is None else counts).astype(float)
            label = _text(attributes.get("label", name))
            rate_hz = float(device["sampling rate"])
            samples = convert(samples) if convert else samples
            signals.append(
                Signal(prefix + label, samples, rate_hz, unit, opensignals_sensors.kind_of(sensor))
            )
    return signals


def _read(source: Source) -> list[Signal]:
    import h5py

    with h5py.File(source.path, "r", locking=False) as file:
        tree = _Walk(file, source).group(file)
    if _text(tree.get("format")) == variable_rate_file.FORMAT:
        return variable_rate_file.thinned_signals(tree, source)
    if _text(tree.get("format")) == "emgstudio-segments":
        raise ReadError(
            tr(
                "It holds exported segments, not a recording. Open the recording that they came "
                "from."
            )
        )
    devices = {
        k: v
        for k, v in tree.items()
        if isinstance(v, dict) and {"raw", "sampling rate", "resolution"} <= v.keys()
    }
    if devices:
        source.format = "OpenSignals HDF5"
        return _opensignals(devices, source)
    if source.head.startswith(b"MATLAB"):
        source.format = "MATLAB 7.3"
    return signals_from(tree, source)


READERS.add(Reader("HDF5", 5, (".h5", ".hdf5", ".hdf"), _recognises, _read))
