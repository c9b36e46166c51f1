"""Looking into a zipped file, once it is seen to unpack to a sane size."""

import zipfile

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import tr
from emgstudio.io.recordings.source.reader import Source
from emgstudio.io.storage import limits

MOST_EXPANSION = 500  # tables of numbers pack about tenfold


def zip_members(source: Source) -> list[str]:
    if not source.head.startswith(b"PK\x03\x04") or not zipfile.is_zipfile(source.path):
        return []
    with zipfile.ZipFile(source.path) as archive:
        expanded = sum(member.file_size for member in archive.infolist())
        limits.check("expanded", expanded)
        if expanded > max(100_000_000, MOST_EXPANSION * source.path.stat().st_size):
            raise ReadError(tr("It unpacks to over 500 times its size, as no recording does."))
        return archive.namelist()
