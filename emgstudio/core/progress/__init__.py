"""One patient's measures over the visits."""
