"""A module for each command. Every one is imported for the command it registers."""
