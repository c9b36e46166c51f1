"""The Excel workbook: which sheets it has, what their columns mean, and how they look."""
