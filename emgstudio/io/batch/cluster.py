"""Running one function over many files on a Dask cluster, which may stop at any moment."""

import contextlib
import logging
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.core.foundation.text import tr

PATIENCE_S = 10.0
"""How long a scheduler may stay silent, or without workers."""
LOOK_EVERY_S = 1.0


def results_from(
    address: str, work: Callable[[str], Any], paths: list[Path], check: Callable[[], None]
) -> Iterator[tuple[Path, Any]]:
    """Each file's result as it comes, or None for a file that kept killing its worker."""
    with _unlogged(), _connected(address) as client:
        with _answering(address):
            waiting = {client.submit(work, str(path), pure=False): path for path in paths}
        looked = staffed = time.monotonic()
        while waiting:
            check()
            # Finished ones first, so that none is lost to the error of another.
            ended = [future for future in waiting if future.done()]
            for future in sorted(ended, key=lambda future: future.status != "finished"):
                yield waiting.pop(future), _result(future, address)
            if waiting and time.monotonic() - looked > LOOK_EVERY_S:
                with _answering(address):
                    workers = client.nthreads(callback_timeout=PATIENCE_S)
                looked = time.monotonic()
                if workers:
                    staffed = looked
                elif looked - staffed > PATIENCE_S:
                    raise _ended(tr("The cluster at {address} has no workers.", address=address))
            time.sleep(0 if ended else 0.1)


def _result(future: Any, address: str) -> Any:
    from distributed import KilledWorker

    with _answering(address):
        if future.status != "error":
            return future.result(6 * PATIENCE_S)
        error = future.exception(PATIENCE_S)
    if isinstance(error, KilledWorker):
        return None
    text = tr(
        "The cluster at {address} cannot run EMG Studio. Install this version on its scheduler "
        "and its workers.",
        address=address,
    )
    raise EmgStudioError(text) from error


def _ended(cause: str) -> EmgStudioError:
    rest = tr("The files that are done are kept; run it again to do the rest.")
    return EmgStudioError(f"{cause} {rest}")


@contextlib.contextmanager
def _answering(address: str) -> Iterator[None]:
    try:
        yield
    except Exception as error:  # which one depends on the moment at which the line was cut
        raise _ended(tr("The cluster at {address} has stopped.", address=address)) from error


@contextlib.contextmanager
def _connected(address: str) -> Iterator[Any]:
    try:
        from distributed import Client
    except ImportError:
        text = tr(
            "A cluster needs the optional extra: pip install '.[cluster]' in the project's folder."
        )
        raise EmgStudioError(text) from None
    try:
        client = Client(address, timeout=PATIENCE_S, set_as_default=False)
    except (OSError, ValueError) as error:
        text = tr("The cluster at {address} does not answer.", address=address)
        raise EmgStudioError(text) from error
    try:
        yield client
    finally:
        with contextlib.suppress(Exception):  # there may be nobody left to take leave of
            client.close(PATIENCE_S)


@contextlib.contextmanager
def _unlogged() -> Iterator[None]:
    """Dask prints a traceback for each attempt to reach a scheduler that has gone."""

    def nothing(record: logging.LogRecord) -> bool:
        return False

    names = ("distributed.client", "distributed.batched", "distributed.core", "tornado.application")
    loggers = [logging.getLogger(name) for name in names]
    for logger in loggers:
        logger.addFilter(nothing)
    try:
        yield
    finally:
        for logger in loggers:
            logger.removeFilter(nothing)
