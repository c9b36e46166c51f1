"""Errors, text, parameters, registries, compiled loops and caches: what the core is built on."""
