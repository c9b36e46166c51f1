"""What the lanes can show."""

from emgstudio.core.foundation.text import phrase

MODES = {
    "cleaned": phrase("Cleaned signal"),
    "raw": phrase("Raw signal"),
    "envelope": phrase("Envelope"),
    "spectrogram": phrase("Spectrogram"),
    "removed": phrase("Removed noise"),
}
