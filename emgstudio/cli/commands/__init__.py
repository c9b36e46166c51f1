"""A module for each command, and one for all the analyses. Each registers itself."""
