"""Envelopes. Every module here is imported for the conditioners it registers."""
