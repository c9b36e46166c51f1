"""The header of an EDF+ or BDF+ file, for exports and for live recordings."""

from collections.abc import Mapping, Sequence

from emgstudio.core.foundation.errors import WriteError
from emgstudio.core.foundation.text import tr
from emgstudio.io.recordings.readers.edf import FIELDS


def edf_header(
    signals: Sequence[Mapping[str, object]],
    count: int,
    record_s: str,
    equipment: str,
    bits: int = 16,
) -> bytes:
    """Of `count` records. Each signal is described by keys of `FIELDS`.

    It names no patient and no date.
    """
    fields: list[tuple[object, int]] = [
        ("X X X X", 80),
        (f"Startdate X X X {equipment or 'X'}", 80),
        ("01.01.85", 8),
        ("00.00.00", 8),
        (256 * (len(signals) + 1), 8),
        ("BDF+C" if bits == 24 else "EDF+C", 44),
        (count, 8),
        (record_s, 8),
        (len(signals), 4),
        *((one.get(key, ""), size) for key, size in FIELDS.items() for one in signals),
    ]
    version = b"\xffBIOSEMI" if bits == 24 else _field(0, 8)
    return version + b"".join(_field(value, size) for value, size in fields)


def _field(value: object, size: int) -> bytes:
    if len(str(value)) > size:
        raise WriteError(tr("These signals do not fit the EDF format ({detail}).", detail=value))
    return str(value).ljust(size).encode("ascii")
