"""What the Record page says of its source."""

from pathlib import Path

from emgstudio.core.foundation.text import quantity, tr
from emgstudio.gui.live.feed import Feed
from emgstudio.gui.live.takes import DEMO
from emgstudio.io.live.reception import Status


def instead_of_signals(feed: Feed) -> str:
    if feed.is_ready:
        return tr("No channel is ticked.")
    status = feed.status
    if status.state in ("running", "ended"):
        return tr("Getting ready… After installing, this takes ten seconds or so, only once.")
    if status.state == "failed":
        return f"{status.text} {tr('To try again, choose the source again.')}"
    return status.text


def without_feed(unasked: str, is_saving: bool, refusal: str) -> str:
    """`unasked` is a stream that has not been looked for yet."""
    if unasked:
        return tr("Press “Find an amplifier” to connect to {name}.", name=unasked[4:])
    return tr("Saving the recording…") if is_saving else refusal


def alarms(feed: Feed) -> list[str]:
    status = feed.status
    is_bad = feed.is_ready and status.state in ("lost", "failed")
    return [status.text * is_bad, status.write_error, status.rate_warning]


def notices(feed: Feed, source_key: str, before: Status | None) -> list[str]:
    return [_about_replay(source_key), feed.problem, *losses(feed.status, before)]


def _about_replay(source_key: str) -> str:
    kind, _, address = source_key.partition(":")
    if kind == "replay":
        return tr("This is a replay of {name}: nobody is recorded.", name=Path(address).name)
    text = tr("This is a demo: nobody is recorded, and its rests may be shorter than real ones.")
    return text if kind == DEMO else ""


def receiving(feed: Feed) -> str:
    if not feed.is_ready or feed.status.state == "ended":
        return feed.status.text if feed.is_ready else ""
    rate, measured_hz = quantity(feed.rate_hz, "Hz", 5), feed.status.measured_hz
    if measured_hz and (layout := feed.acquisition.layout) and layout.rate_from == "measured":
        rate = quantity(measured_hz, "Hz", 4)
        return tr("Channels: {count}, measured at {rate}.", count=len(feed.setups), rate=rate)
    text = tr("Channels: {count}, at {rate}.", count=len(feed.setups), rate=rate)
    if measured_hz:
        text += " " + tr("Measured: {rate}.", rate=quantity(measured_hz, "Hz", 4))
    return text


def losses(status: Status, before: Status | None) -> list[str]:
    """Since `before`, or else since the source was connected."""
    garbled = status.garbled - (before.garbled if before else 0)
    lost_s = status.lost_s - (before.lost_s if before else 0)
    told = []
    if garbled:
        told.append(tr("Lines that could not be read: {count}.", count=garbled))
    if lost_s >= 0.05:
        told.append(tr("Signal lost, and left as a gap: {seconds:.1f} s.", seconds=lost_s))
    return told
