"""The markers and force plates of a C3D file. Nothing wrong with them keeps the EMG closed."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np

from emgstudio.core.foundation.text import tr
from emgstudio.core.gait.spelling import side_and_rest
from emgstudio.core.signal.motion import LEGS, Motion, Part, Plate
from emgstudio.io.recordings.readers.c3d_parameters import Numbers, strings
from emgstudio.io.recordings.readers.marker_names import Marker, marker_named
from emgstudio.io.recordings.source.reader import Source

METRES_IN = {"mm": 0.001, "m": 1.0, "cm": 0.01, "in": 0.0254}
FOOT_M = (0.06, 0.45)
BETWEEN_FEET_M = (0.08, 0.8)
PLATE_DIAGONAL_M = (0.32, 3.2)
CHANNELS_OF_TYPE = {1: 6, 2: 6, 3: 8, 4: 6}
Markers = dict[tuple[str, Part], np.ndarray]


@contextmanager
def _or_telling(source: Source, notice: str) -> Iterator[None]:
    try:
        yield
    except Exception:  # damaged parameters can make the library raise anything at all
        source.tell(notice)


def _markers_lost() -> str:
    return tr("Its motion markers cannot be read, and are left out.")


def gait_points(file: Any, source: Source) -> dict[int, Marker]:
    """The points that gait needs, by their place in a frame."""
    with _or_telling(source, _markers_lost()):
        labels = strings(file, "POINT:LABELS", int(file.point_used))
        return {at: marker for at, label in enumerate(labels) if (marker := marker_named(label))}
    return {}


def motion_of(
    numbers: Numbers,
    named: list[Marker],
    words: np.ndarray,
    channels: np.ndarray,
    frame_hz: float,
    source: Source,
) -> Motion | None:
    """`words` has the four words of each of `named`, by frame."""
    markers: Markers = {}
    plates, metres, count = [], METRES_IN["mm"], 0
    if not 0 < frame_hz < np.inf:
        return None
    with _or_telling(source, _markers_lost()):
        metres = METRES_IN.get(strings(numbers.file, "POINT:UNITS", 1)[0].lower(), metres)
        chosen = _chosen(named, _positions(words, float(numbers.file.point_scale)), source)
        metres = _marker_unit(chosen, metres)
        markers = {key: positions * metres for key, positions in chosen.items()}
    with _or_telling(source, tr("Its force plates cannot be read, and are left out.")):
        stated = int((numbers.listed("FORCE_PLATFORM:USED") or [0])[0])
        count = min(stated, len(channels))
    rate_hz = frame_hz * channels.shape[1] / len(words)
    for index in range(count):
        lost = tr("Force plate {number} cannot be read, and is left out.", number=index + 1)
        with _or_telling(source, lost):
            plates.append(_plate(numbers, index, channels, rate_hz, metres))
    return Motion(markers, frame_hz, tuple(plates)) if markers or plates else None


def _positions(words: np.ndarray, scale: float) -> np.ndarray:
    positions = words[..., :3].astype(float) * (scale if scale > 0 else 1)
    # A negative residual is the format's mark of an unseen point; some writers put zeros instead.
    unseen = (words[..., 3] < 0) | ~positions.any(axis=2) | ~(np.abs(positions) < 1e6).all(axis=2)
    positions[unseen] = np.nan
    return positions


def _chosen(named: list[Marker], positions: np.ndarray, source: Source) -> Markers:
    """For each part, the best of its markers that is seen about as often as any."""
    seen = np.isfinite(positions[..., 0]).sum(axis=0)
    present = [(marker, at) for at, marker in enumerate(named) if seen[at]]
    people = {marker.person for marker, _ in present if marker.part == "heel"} or {
        marker.person for marker, _ in present if marker.part in ("toe", "ankle")
    }
    if len(people) > 1:
        source.tell(tr("It has the foot markers of several people, so none of them are used."))
        return {}
    rivals: dict[tuple[str, Part], list[int]] = {}
    for marker, at in present:
        if marker.person in people:
            rivals.setdefault((marker.side, marker.part), []).append(at)
    return {
        key: positions[:, min(own, key=lambda n: (seen[n] < 0.8 * seen[own].max(), named[n].rank))]
        for key, own in rivals.items()
    }


def _marker_unit(markers: Markers, stated: float) -> float:
    pairs: list[tuple[tuple[str, Part], tuple[str, Part], tuple[float, float]]] = [
        (("left", "heel"), ("left", "toe"), FOOT_M),
        (("right", "heel"), ("right", "toe"), FOOT_M),
        (("left", "heel"), ("right", "heel"), BETWEEN_FEET_M),
    ]
    for first, second, limits_m in pairs:
        if first in markers and second in markers:
            apart = np.linalg.norm(markers[first] - markers[second], axis=1)
            if np.isfinite(apart).any():
                return _unit(float(np.nanmedian(apart)), limits_m, stated)
    return stated


def _unit(length: float, limits_m: tuple[float, float], stated: float) -> float:
    """In metres. Files leave the unit out or misstate it, so it must make `length` plausible."""
    fitting = (m for m in (stated, *METRES_IN.values()) if limits_m[0] <= length * m <= limits_m[1])
    return next(fitting, stated)


def _plate(
    numbers: Numbers, index: int, channels: np.ndarray, rate_hz: float, metres: float
) -> Plate:
    def own(key: str, size: int) -> np.ndarray:
        return np.array(numbers.listed(f"FORCE_PLATFORM:{key}")[index * size :][:size], float)

    file, kind = numbers.file, int(own("TYPE", 1)[0])
    listed = own("CHANNEL", int(file.get("FORCE_PLATFORM:CHANNEL").dimensions[0]))
    rows = listed[: CHANNELS_OF_TYPE[kind]].astype(int) - 1
    if len(rows) < CHANNELS_OF_TYPE[kind] or rows.min() < 0:
        raise ValueError(rows)
    vertical = rows[4 if kind == 3 else 2]
    if kind == 4:
        matrix = own("CAL_MATRIX", 36).reshape(6, 6)
        by_row = strings(file, "FORCE_PLATFORM:MATRIX_STORE", 1)[0].upper() == "BYROW"
        force_n = (matrix[2] if by_row else matrix[:, 2]) @ channels[rows]
    else:
        is_kilo = strings(file, "ANALOG:UNITS", len(channels))[vertical].lower() == "kn"
        force_n = channels[rows[4:] if kind == 3 else [vertical]].sum(axis=0) * 1000**is_kilo
    force_n[~(np.abs(force_n) < 1e6)] = np.nan
    corners = own("CORNERS", 12)
    corners = corners.reshape(4, 3) if len(corners) == 12 else np.full((4, 3), np.nan)
    metres = _unit(float(np.linalg.norm(corners[2] - corners[0])), PLATE_DIAGONAL_M, metres)
    label = strings(file, "ANALOG:LABELS", len(channels))[vertical]
    return Plate(index + 1, corners * metres, force_n, rate_hz, _side(label))


def _side(label: str) -> str:
    """Of "Left Fz" or "RFz", but not of "Reaction Fz"."""
    (side, _), *glued = side_and_rest(label)
    sides = (side, *(side for side, rest in glued if rest[0] in ("f", "fz", "grf")))
    return next((side for side in sides if side in LEGS), "")
