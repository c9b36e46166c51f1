"""A module for each export. Every one is imported for the format it registers."""
