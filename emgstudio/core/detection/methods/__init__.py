"""Detection methods. Every module here is imported for the methods it registers."""
