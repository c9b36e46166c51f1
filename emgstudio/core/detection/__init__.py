"""From a cleaned signal to bursts."""
