"""Writing safely: atomic files, locks, names, limits, and the tables in the user's own folder."""
