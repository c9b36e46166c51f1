"""Naming movements from the pattern of their muscles."""
