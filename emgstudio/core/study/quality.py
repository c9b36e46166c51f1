"""What is wrong with a channel's signal, where, and what would put it right."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from emgstudio.core.cleaning.filters import band_pass, block_any, block_mean, fill_gaps, moving_mean
from emgstudio.core.cleaning.heartbeat import find_heartbeat, heartbeat_waveform
from emgstudio.core.cleaning.mains import hum_waveform, loud_hum
from emgstudio.core.cleaning.settings import Cleaning
from emgstudio.core.detection.pieces import Piece
from emgstudio.core.foundation.parameters import Value
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.recording import Recording
from emgstudio.core.signal.shapes import form_of
from emgstudio.core.signal.spans import (
    Span,
    as_spans,
    bridge,
    lengths,
    runs,
    subtract,
    to_mask,
    touching,
    union,
)
from emgstudio.core.study import damage

RUINED = "ruined"
FAULTS = {
    RUINED: phrase("ruined channel"),
    "clipping": phrase("clipping"),
    "missing_samples": phrase("missing samples"),
    "mains_hum": phrase("mains hum"),
    "heartbeat": phrase("heartbeat"),
    "movement_artefact": phrase("movement artefact"),
    "low_snr": phrase("weak signal"),
    "low_rate": phrase("low rate"),
    "rectified": phrase("already rectified"),
}
CAUSES = {
    "rails": phrase("clipping from limit to limit"),
    "knocks": phrase("knocks and movement artefact"),
    "loose_lead": phrase("mostly hum, as from a loose lead"),
    "no_signal": phrase("no signal"),
}
LOWEST_SPECTRAL_RATE_HZ = 900.0
LOWEST_RATE_FOR_KNOCKS_HZ = 190.0  # under it, too little of the muscle's band is left to compare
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
    ruin: damage.Ruin | None = None
    """For a ruined channel: why."""

    @staticmethod
    def together(faults: "list[Fault]", rates_hz: Sequence[float] = ()) -> "Fault":
        """One fault on several channels, for one explanation. Time that they share counts once.

        It is in the first one's samples. Without `rates_hz`, all have the same rate.
        """
        factors = [rates_hz[0] / rate_hz for rate_hz in rates_hz] or [1.0] * len(faults)
        spans = np.vstack([f.spans * factor for f, factor in zip(faults, factors, strict=True)])
        return replace(faults[0], spans=union(np.round(spans).astype(np.int64)))

    def explanation(self, rate_hz: float) -> str:
        if self.ruin:
            return tr(_EXPLANATIONS[self.name], cause=tr(CAUSES[self.ruin.cause]))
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
    RUINED: phrase(
        "Its bursts and numbers are not the muscle's: {cause}. Check the electrodes, the lead and "
        "the gain, and record again."
    ),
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
        "Knocks or large, slow swings, as when a cable or an electrode moves (stretches: {count}). "
        "Filtering takes out only part of them; check the bursts there."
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
        "The signal was rectified or smoothed before it was saved. "
        "Timing and amplitude can be measured, but its frequencies are not the muscle's."
    ),
}


def assess(raw: np.ndarray, rate_hz: float, envelope: bool | None = None) -> list[Fault]:
    """`envelope` is whether the signal is one, if that is known."""
    form = form_of(raw, rate_hz) if envelope is None else "envelope" if envelope else "raw"
    if form == "envelope":
        return _of_envelope(raw, rate_hz)
    faults = [Fault("low_rate", figure=rate_hz)] if rate_hz < LOWEST_SPECTRAL_RATE_HZ else []
    missing = damage.lost_samples(raw, rate_hz)
    rectified = form == "rectified"
    at_limit = damage.at_rails(raw, rate_hz, rectified)
    if at_limit.any():
        faults.append(Fault("clipping", bridge(runs(at_limit), 0.25 * rate_hz)))
    if (lost := missing & ~at_limit).any():
        faults.append(Fault("missing_samples", runs(lost)))
    ruin = damage.railed(raw, at_limit, rate_hz) or damage.without_signal(raw, missing, rate_hz)
    if rectified:
        faults.append(Fault("rectified"))
    elif rate_hz >= 100 and np.count_nonzero(~missing) >= rate_hz:
        step = max(1, int(rate_hz / 1000 + 0.1))
        slow = block_mean(fill_gaps(raw, missing), step)
        known = ~missing[: len(slow) * step : step]
        slow = np.subtract(slow, slow[0], out=slow if step > 1 else None)
        found, drowned = _interference(slow, known, rate_hz / step)
        faults += [replace(fault, spans=fault.spans * step) for fault in found]
        if drowned and not ruin:
            ruin = replace(drowned, extent=(drowned.extent[0] * step, drowned.extent[1] * step))
    if ruin:
        faults.append(Fault(RUINED, ruin=ruin))
    return sorted(faults, key=lambda fault: list(FAULTS).index(fault.name))


def _of_envelope(envelope: np.ndarray, rate_hz: float) -> list[Fault]:
    """One that stands still may be at rest or logged in steps, so only a gap is a loss."""
    clipping = bridge(runs(damage.at_rails(envelope, rate_hz, True)), 0.25 * rate_hz)
    found = Fault("clipping", clipping), Fault("missing_samples", runs(np.isnan(envelope)))
    return [*(fault for fault in found if len(fault.spans)), Fault("rectified")]


def _interference(
    samples: np.ndarray, known: np.ndarray, rate_hz: float
) -> tuple[list[Fault], damage.Ruin | None]:
    faults, mains = [], None
    if hum := loud_hum(samples, rate_hz):
        mains = hum_waveform(samples, rate_hz, hum)
        faults.append(Fault("mains_hum", figure=hum.nominal_hz, power=float(np.mean(mains**2))))
        samples = samples - mains
    heartbeat = find_heartbeat(samples, rate_hz)
    if heartbeat and not damage.follows_muscle(samples, rate_hz, heartbeat):
        waveform = heartbeat_waveform(samples, rate_hz, heartbeat)
        power = float(np.mean(band_pass(waveform[:200_000], rate_hz, 20.0, 450.0) ** 2))
        faults.append(Fault("heartbeat", figure=heartbeat.per_minute, power=power))
        samples = samples - waveform

    # Power in 50 ms blocks: of the muscle's band, and of the swings below it.
    size = round(damage.BLOCK_S * rate_hz)
    whole = ~block_any(~known, size)
    in_band = damage.block_power(samples, rate_hz, 20.0, 450.0)
    swings = band_pass(block_mean(samples, size), rate_hz / size, 1.0, 8.0, order=2) ** 2
    muscle, swings = (moving_mean(np.where(whole, each, np.nan), 5) for each in (in_band, swings))
    if np.count_nonzero(whole) < 20:
        return faults, None
    rest, active = np.quantile(muscle[whole], [0.1, 0.99])
    # It has to stand out from the usual sway, from the muscle at that time, and from its bursts.
    large = swings > np.maximum(max(16 * np.median(swings[whole]), 25 * rest, active), 4 * muscle)
    ruin = None
    if rate_hz >= LOWEST_RATE_FOR_KNOCKS_HZ:
        bands = damage.Bands(samples, in_band, whole, rate_hz)
        ruin = bands.knocked() or bands.loose(mains)
        large |= to_mask(bands.knocks, len(large))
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
    return faults, ruin


def merged(parts: Sequence[tuple[Piece, list[Fault]]]) -> list[Fault]:
    """A long channel's faults from those of its pieces."""
    faults = []
    for name in FAULTS:
        found = [
            (piece, fault) for piece, listed in parts for fault in listed if fault.name == name
        ]
        if not found or (name == RUINED and 2 * len(found) < len(parts)):
            continue
        spans = union(np.vstack([fault.spans + piece.start for piece, fault in found]))
        edges = [piece.start + edge for piece, f in found if f.ruin for edge in f.ruin.extent]
        first = found[0][1]
        ruin = first.ruin and replace(first.ruin, extent=(min(edges), max(edges)))
        faults.append(replace(first, spans=spans, ruin=ruin))
    return faults


def without_pauses(faults: list[Fault], recording: Recording, track: Track) -> list[Fault]:
    """A pause is no loss of signal. Its event shows it, and it has no samples to measure."""
    paused = as_spans(
        track.span_at((pause.time_s, pause.time_s + pause.duration_s))
        for pause in damage.pauses(recording)
    )
    kept = []
    for fault in faults:
        if fault.name != "missing_samples" or not len(paused):
            kept.append(fault)
        # By a sample more, as an export's annotations may be rounded.
        elif len(spans := subtract(fault.spans, union(paused + np.array([-1, 1])))):
            kept.append(replace(fault, spans=spans))
    return kept


def standing(faults: list[Fault], track: Track) -> list[Fault]:
    """Only a muscle can be ruined, and it no longer is once the ruined part is excluded whole."""

    def stands(ruin: damage.Ruin) -> bool:
        left = subtract(as_spans([ruin.extent]), as_spans(track.excluded))
        return track.setup.kind == "emg" and bool(
            lengths(left).sum() > min(0.5 * track.rate_hz, 0.1 * (ruin.extent[1] - ruin.extent[0]))
        )

    return [fault for fault in faults if not fault.ruin or stands(fault.ruin)]


def grouped(found: Iterable[tuple[Track, Fault]]) -> list[list[tuple[Track, Fault]]]:
    """Those that one explanation does for, the gravest first."""
    groups: dict[tuple[int, str], list[tuple[Track, Fault]]] = {}
    for track, fault in found:
        kind = list(FAULTS).index(fault.name), fault.ruin.cause if fault.ruin else ""
        groups.setdefault(kind, []).append((track, fault))
    return [groups[kind] for kind in sorted(groups)]
