"""A recording, and what its samples alone tell: spans, events, bursts, shapes and pyramids."""
