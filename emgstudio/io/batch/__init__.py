"""A folder of recordings, each detected and saved with its review, and one table of them all."""
