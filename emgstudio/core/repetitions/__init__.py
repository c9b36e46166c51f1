"""A muscle's repetitions side by side: as rows to look at, and as places to correct alike."""
