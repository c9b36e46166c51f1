"""A module for each analysis, which is both a command and a name for `Review.analyse`."""
