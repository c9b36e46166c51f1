"""Recording as it happens: sources, their timing, and the writing of what they send."""
