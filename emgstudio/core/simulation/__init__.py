"""Signals whose true bursts are known."""
