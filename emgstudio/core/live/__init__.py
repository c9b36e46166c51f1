"""Processing of samples as they arrive, from the past alone."""
