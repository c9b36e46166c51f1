"""What is wrong with a channel's signal, where, and what would put it right."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from emgstudio.core.cleaning.faults import clipped, dropouts, is_rectified
from emgstudio.core.cleaning.filters import band_pass, block_mean, fill_gaps, moving_mean
from emgstudio.core.cleaning.heartbeat import find_heartbeat, heartbeat_waveform
from emgstudio.core.cleaning.mains import hum_waveform, loud_hum
from emgstudio.core.cleaning.settings import Cleaning
from emgstudio.core.parameters import Value
from emgstudio.core.pieces import Piece
from emgstudio.core.spans import Span, as_spans, bridge, lengths, runs, to_mask, touching, union
from emgstudio.core.text import phrase, tr

FAULTS = {
    "clipping": phrase("clipping"),
    "missing_samples": phrase("missing samples"),
    "mains_hum": phrase("mains hum"),
    "heartbeat": phrase("heartbeat"),
    "movement_artefact": phrase("movement artefact"),
    "low_snr": phrase("weak signal"),
    "low_rate": phrase("low rate"),
    "rectified": phrase("already rectified"),
}
LOWEST_SPECTRAL_RATE_HZ = 900.0
LOWEST_SNR_DB = 10.0
SPOILING_SHARE = 0.01  # of a burst's power
FIRMER_HIGH_PASS_HZ = 30.0


@dataclass(frozen=True, eq=False)
class Fault:
    name: str
    spans: np.ndarray = field(default_factory=lambda: as_spans([]))
    """Empty for a fault of the whole channel."""
    figure: float = 0.0
    """The number that the explanation quotes."""
    power: float | None = None
    """For interference: its mean power, which only spoils bursts that are not far stronger."""

    @staticmethod
    def together(faults: "list[Fault]") -> "Fault":
        """One fault on several channels, for one explanation."""
        return replace(faults[0], spans=np.vstack([fault.spans for fault in faults]))

    def explanation(self, rate_hz: float) -> str:
        count = len(self.spans)
        seconds = float(lengths(self.spans).sum()) / rate_hz
        return tr(_EXPLANATIONS[self.name], count=count, seconds=seconds, figure=self.figure)

    def remedy(self, cleaning: Cleaning) -> tuple[str, dict[str, Value]] | None:
        """A button's text and the cleaning that it sets, unless there is none or it is set."""
        if self.name == "mains_hum" and not self.is_cured(cleaning):
            return tr("Remove the hum"), {"mains": "auto"}
        if self.name == "heartbeat" and not self.is_cured(cleaning):
            return tr("Remove the heartbeat"), {"heartbeat": True}
        if (
            self.name == "movement_artefact"
            and cleaning.low_hz < FIRMER_HIGH_PASS_HZ < cleaning.high_hz
        ):
            return tr("Filter from 30 Hz"), {"low_hz": FIRMER_HIGH_PASS_HZ}
        return None

    def is_cured(self, cleaning: Cleaning) -> bool:
        if self.name == "mains_hum":
            return cleaning.mains in ("loud", "auto", f"{self.figure:g}")
        return self.name == "heartbeat" and cleaning.heartbeat

    def spoils(self, span: Span, rms: float, cleaning: Cleaning) -> bool:
        if self.is_cured(cleaning):
            return False
        if len(self.spans):
            return bool(len(self.spans[touching(self.spans, *span)]))
        return self.power is None or self.power > SPOILING_SHARE * rms**2


_EXPLANATIONS = {
    "clipping": phrase(
        "The amplifier reached its limit (stretches: {count}). Peaks are cut off there, so "
        "amplitudes read too low and frequencies too high. Record with less gain next time."
    ),
    "missing_samples": phrase(
        "The signal is missing or flat for {seconds:.3g} s in all (stretches: {count}), as when "
        "an electrode or a wireless link drops out."
    ),
    "mains_hum": phrase(
        "The signal picks up {figure:g} Hz hum from the mains. It adds to the amplitude of weak "
        "bursts and pulls their frequencies towards its own."
    ),
    "heartbeat": phrase(
        "A beat repeats {figure:.0f} times a minute, most likely the heart's (in walking, it can "
        "be each step's shock). It adds to the "
        "amplitude of weak bursts and lowers their frequencies."
    ),
    "movement_artefact": phrase(
        "Large, slow swings, as when a cable or an electrode moves (stretches: {count}). Filtering "
        "takes out most of them; check the bursts there."
    ),
    "low_snr": phrase(
        "The strongest activity is only {figure:.0f} dB above the background, so onsets are "
        "uncertain. Check the electrodes and the skin preparation."
    ),
    "low_rate": phrase(
        "At {figure:g} Hz the upper part of the EMG spectrum is not recorded, so mean and median "
        "frequency read too low. They need about 1000 Hz."
    ),
    "rectified": phrase(
        "The signal has no negative values: it was rectified or smoothed before it was saved. "
        "Timing and amplitude can be measured, but its frequencies are not the muscle's."
    ),
}


def assess(raw: np.ndarray, rate_hz: float) -> list[Fault]:
    faults = [Fault("low_rate", figure=rate_hz)] if rate_hz < LOWEST_SPECTRAL_RATE_HZ else []
    missing = ~np.isfinite(raw) | to_mask(dropouts(raw, rate_hz), len(raw))
    rectified = is_rectified(raw)
    at_limit = clipped(raw, rectified)
    if at_limit.any():
        faults.append(Fault("clipping", bridge(runs(at_limit), 0.25 * rate_hz)))
    if (lost := missing & ~at_limit).any():
        faults.append(Fault("missing_samples", runs(lost)))
    if rectified:
        faults.append(Fault("rectified"))
    elif rate_hz >= 100 and np.count_nonzero(~missing) >= rate_hz:
        step = max(1, int(rate_hz / 1000 + 0.1))
        slow = block_mean(fill_gaps(raw, missing), step)
        known = ~missing[: len(slow) * step : step]
        found = _interference(slow - slow[0], known, rate_hz / step)
        faults += [replace(fault, spans=fault.spans * step) for fault in found]
    return sorted(faults, key=lambda fault: list(FAULTS).index(fault.name))


def _interference(samples: np.ndarray, known: np.ndarray, rate_hz: float) -> list[Fault]:
    faults = []
    if hum := loud_hum(samples, rate_hz):
        waveform = hum_waveform(samples, rate_hz, hum)
        faults.append(Fault("mains_hum", figure=hum.nominal_hz, power=float(np.mean(waveform**2))))
        samples = samples - waveform
    if heartbeat := find_heartbeat(samples, rate_hz):
        waveform = heartbeat_waveform(samples, rate_hz, heartbeat)
        power = float(np.mean(band_pass(waveform[:200_000], rate_hz, 20.0, 450.0) ** 2))
        faults.append(Fault("heartbeat", figure=heartbeat.per_minute, power=power))
        samples = samples - waveform

    # Power in 50 ms blocks: of the muscle's band, and of the swings below it.
    size = round(0.05 * rate_hz)
    whole = block_mean(known.astype(float), size) > 0.999
    muscle = block_mean(band_pass(samples, rate_hz, 20.0, 450.0, order=3) ** 2, size)
    swings = band_pass(block_mean(samples, size), rate_hz / size, 1.0, 8.0, order=2) ** 2
    muscle, swings = (moving_mean(np.where(whole, power, np.nan), 5) for power in (muscle, swings))
    if np.count_nonzero(whole) < 20:
        return faults
    rest, active = np.quantile(muscle[whole], [0.1, 0.99])
    # It has to stand out from the usual sway, from the muscle at that time, and from its bursts.
    large = swings > np.maximum(max(16 * np.median(swings[whole]), 25 * rest, active), 4 * muscle)
    if large.any():
        spans = union(runs(large) + np.array([-2, 2])).clip(0, len(large))
        faults.append(Fault("movement_artefact", spans * size))
    snr_db = 10 * np.log10(max(active, 1e-300) / max(rest, 1e-300))
    # Noise alone spreads this far; with no activity at all there is no ratio to give.
    noise_db = 10 * np.log10(1 + 12 / np.sqrt(min(rate_hz / 2 - 20, 150) * 0.25))
    # Nor is there one for a hold that never rests: a background is steady, and the lowest level.
    steady = np.mean(muscle[whole] < 1.5 * rest) > 0.3 and rest < 2 * np.quantile(
        muscle[whole], 0.005
    )
    if steady and noise_db < snr_db < LOWEST_SNR_DB:
        faults.append(Fault("low_snr", figure=snr_db))
    return faults


def merged(parts: Sequence[tuple[Piece, list[Fault]]]) -> list[Fault]:
    """A long channel's faults from those of its pieces."""
    faults = []
    for name in FAULTS:
        found = [
            (piece, fault) for piece, listed in parts for fault in listed if fault.name == name
        ]
        if found:
            spans = union(np.vstack([fault.spans + piece.start for piece, fault in found]))
            faults.append(replace(found[0][1], spans=spans))
    return faults
