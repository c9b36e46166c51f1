"""The report on pages: laid out once, and painted alike into the PDF and the preview."""
