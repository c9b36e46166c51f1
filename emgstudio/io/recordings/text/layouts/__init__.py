"""What vendors put around their tables. Every module is imported for its layouts."""
