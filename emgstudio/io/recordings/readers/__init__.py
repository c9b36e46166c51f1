"""A module for each format. Every one is imported for the reader it registers."""
