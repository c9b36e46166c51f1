"""Writing bursts, segments and signals for other programs."""
