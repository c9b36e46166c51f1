"""The release, which exports and reports name."""

__version__ = "0.2.0"
