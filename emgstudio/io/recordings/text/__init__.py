"""The one parser of tables in text, however people and vendors save them."""
