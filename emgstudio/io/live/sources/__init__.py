"""The places that live samples come from, one to a file."""
