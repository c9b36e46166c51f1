"""Files in and out: recordings, reviews and exports."""
