"""The values that each method's and envelope's source gives, with our own additions turned off."""

from emgstudio.core.foundation.parameters import Value

_UNBRIDGED: dict[str, Value] = {"bridge_ms": 0, "fragment_percent": 0}
_FVM: dict[str, Value] = {"window_ms": 10}
_TKE: dict[str, Value] = {"smoothing_hz": 50}
# The bridging is ours. Without it, FVM's 10 ms window breaks every burst apart.
_TPA: dict[str, Value] = {
    "level_from": "maximum",
    "share_percent": 10,
    "bridge_ms": 100,
    "shortest_ms": 30,
    "fragment_percent": 0,
}

PUBLISHED: dict[str, dict[str, Value]] = {
    "rms": {"window_ms": 60},
    "average": {"window_ms": 60},
    "linear": {"smoothing_hz": 50},
    "variance": _FVM,
    "tke": _TKE,
    "entropy": {"window_ms": 64, "step_ms": 4, "length": 2, "tolerance": 0.25},
    "single": _UNBRIDGED | {"level_from": "rest"},
    "double": _UNBRIDGED | {"shortest_ms": 30},
    "adaptive": _TPA,
    "vote": _FVM | _TKE | _TPA,
    "edta": {
        "baseline_ms": 100,
        "baseline_rank": 1,
        "deviations": 1,
        "on_ms": 50,
        "off_ms": 50,
        "shortest_ms": 500,
        "outlier": 2,
        "join_ms": 0,
        "fragment_percent": 0,
    },
    "consensus": {"shortest_ms": 2000, "longest_s": 6, "each_by": "edta"},
    "mtd1": {"factor": 0.9},
    "mtd2": {"ratio": 30, "times_mean": 5, "divisor": 5},
}
"""By the stage's name. The source of MTD3 and MTD4 gives no values."""
